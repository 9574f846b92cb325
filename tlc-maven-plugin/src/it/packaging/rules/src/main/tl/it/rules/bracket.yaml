# Writes two marks to the left of the word, where a one-way tape has no cells.
blank: ' '
start state: first
table:
  first:
    a: {L: second}
  second:
    ' ': {write: '(', L: third}
  third:
    ' ': {write: '(', R: done}
  done:
