DROP TABLE IF EXISTS dispatch_board;

-- TODO: create dispatch_board, and insert each truck's newest load
SELECT * FROM truck_loads;
