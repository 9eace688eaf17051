-- This is the first element of each message. A truck can send several messages, so unnest them and rank by `ts_ms`.
SELECT t.truck_id, t.loads[1].good_id, t.loads[1].ts_ms
FROM truck_loads AS t;
