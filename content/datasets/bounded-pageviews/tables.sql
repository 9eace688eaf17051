CREATE TABLE pageviews (
  url STRING,
  user_id STRING,
  browser STRING,
  ts TIMESTAMP(3)
) WITH (
  'connector' = 'faker',
  'number-of-rows' = '500',
  'rows-per-second' = '250',
  'fields.url.expression' = '/#{GreekPhilosopher.name}.html',
  'fields.user_id.expression' = '#{numerify ''user_##''}',
  'fields.browser.expression' = '#{Options.option ''chrome'',''firefox'',''safari''}',
  'fields.ts.expression' = '#{date.past ''5'',''1'',''SECONDS''}'
);

CREATE TABLE visits (
  url STRING,
  user_id STRING,
  browser STRING,
  seconds_on_page INT
);
