CREATE TABLE parcels (
  parcel_id STRING,
  sender ROW<name STRING, address ROW<city STRING, postcode STRING>>,
  recipient ROW<name STRING, address ROW<city STRING, postcode STRING>>,
  stops ARRAY<ROW<city STRING, lg DOUBLE, lat DOUBLE>>
);
