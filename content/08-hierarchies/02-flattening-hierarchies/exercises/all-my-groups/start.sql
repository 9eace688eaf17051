-- TODO: return person_name and group_names
SELECT * FROM company_tree;
