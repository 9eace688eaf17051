DROP TABLE IF EXISTS dispatches;

-- TODO: create dispatches, then fill it
