-- TODO: replace this with a view and a join
SELECT currency, fee, $rowtime FROM fee_changes;
