DROP TABLE IF EXISTS heaviest;

-- TODO: create the table heaviest, and fill it from this one
SELECT depot_id, parcel_id, kg FROM parcels;
