star-wildcard:
  kind: predict
  example: like-star
  prompt: Two of the four tables end in `_raw`. How many will `LIKE '*_raw'` find?
  choices:
    - text: Two
      why: It would in a terminal, where a star matches anything. SQL's wildcards are different.
    - text: None
      correct: true
      why: No name starts with a real star.
    - text: It fails with a syntax error
      why: The pattern is valid. It just doesn't mean what it seems to.
