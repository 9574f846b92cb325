; A Mealy machine, imported from mealy.jff.
; Call it as (mealy (make-tape-noblank %(string->list word))).

; rules: JFLAP transducer
(define mealy
  (automaton\1
    (q ({= "0"} -> q) {display "1"}
       ({= "1"} -> q) {display "0"}
       ({= blank} . accept)
       ({#t} . reject))))
