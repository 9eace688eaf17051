CREATE TABLE purchases (order_id STRING, item STRING);

CREATE TABLE shipments (order_id STRING, carrier STRING);

CREATE TABLE carriers (carrier STRING, depot STRING);
