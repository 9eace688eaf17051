DROP TABLE IF EXISTS dispatches;

-- Create dispatches, then fill it.
