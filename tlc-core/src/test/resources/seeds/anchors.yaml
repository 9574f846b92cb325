name: anchors # A comment.
source code: |
  input: "a1"
  blank: 0
  start state: 1
  table:
    1: &row
      a: {write: "\t", R: 2}
      [0, '1']: {L: accept}
    2: *row
    accept: {}
