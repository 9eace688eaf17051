DROP TABLE IF EXISTS group_rosters;

-- TODO: create group_rosters, and keep it filled
SELECT * FROM groups_users_rec;
