CREATE TABLE orders (order_id STRING, customer_id INT, product_id STRING, price DOUBLE);

CREATE TABLE flight_events (flight_id STRING, status STRING, evt_type STRING);
