(define opened 0)
(define door
  (automaton\1
    (shut ({= "GO"} -> open) {(inc! opened)} ({= blank} . accept))
    (open ({= "STOP"} -> shut))))
