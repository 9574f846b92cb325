; Accepts any number of a's, and then one b.
(define ends-in-b
  (automaton\1
    (start ({= "a"} -> self) ({= "b"} -> end))
    (end   ({= blank} . accept))))
