DROP TABLE IF EXISTS shoe_loyalty_levels;

-- TODO: create the table, and start the job that fills it
