; A Turing machine, imported from turing.jff.
; A transition writes or moves, so a step that does both ends in a state whose name starts with ~.
; Call it as (turing (make-two-way-tape %(string->list word))).

; rules: JFLAP Turing machine
; blank: "□"
(define turing
  (automaton\1
    (go ({= "a"} "b" ~right-go)
        ({= blank} <- back)
        ({#t} . reject))
    (back ({= blank} -> done)
          ({!= blank} <- back)
          ({#t} . reject))
    (done ({#t} . accept))
    (~right-go ({#t} -> go))))
