-- TODO: return provider_id, name and action
SELECT * FROM provider_master;
