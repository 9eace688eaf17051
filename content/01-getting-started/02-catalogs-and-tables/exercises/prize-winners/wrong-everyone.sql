-- The names are right now, but every winner is listed. Keep the condition `prize = 'mug'`.
SELECT ticket, `member`
FROM prize_draw;
