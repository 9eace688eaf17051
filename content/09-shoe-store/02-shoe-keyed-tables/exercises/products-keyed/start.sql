DROP TABLE IF EXISTS shoe_products_keyed;

-- TODO: create the table, and start the job that fills it
