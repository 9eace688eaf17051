-- TODO: explore, then replace this with your query
SHOW TABLES;
