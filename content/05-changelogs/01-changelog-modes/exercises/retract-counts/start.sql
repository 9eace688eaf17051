DROP TABLE IF EXISTS open_by_product;

-- TODO: create open_by_product, and fill it from this table
SELECT * FROM open_orders;
