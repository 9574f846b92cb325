; A Moore machine, imported from moore.jff.
; Call it as (moore (make-tape-noblank %(string->list word))).

; rules: JFLAP transducer
(define moore
  (automaton\1
    (even {display "E"}
      ({= "a"} -> odd)
      ({= blank} . accept)
      ({#t} . reject))
    (odd {display "O"}
      ({= "a"} -> even)
      ({= blank} . accept)
      ({#t} . reject))))
