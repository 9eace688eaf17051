SELECT ticket, 'member'
FROM prize_draw
WHERE prize = 'mug';
