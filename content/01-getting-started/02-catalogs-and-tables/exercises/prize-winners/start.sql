SELECT ticket, 'user'
FROM prize_draw
WHERE prize = 'mug';
