CREATE TABLE tag_events (event_no INT, id STRING, tenant_id STRING);
