-- These are the cities that the parcels come from. `sender` and `recipient` have the same fields, so check the first
-- step of the path.
SELECT p.parcel_id, p.recipient.name, p.sender.address.city
FROM parcels AS p;
