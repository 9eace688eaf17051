-- This is the last element of each message. A truck can send several messages, in any order, so unnest them and rank
-- by `ts_ms`.
SELECT t.truck_id, t.loads[CARDINALITY(t.loads)].good_id, t.loads[CARDINALITY(t.loads)].ts_ms
FROM truck_loads AS t;
