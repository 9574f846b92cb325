; A Turing machine, imported from names.yaml.
; A transition writes or moves, so a step that does both ends in a state whose name starts with ~.
; Call it as (names (make-two-way-tape %(string->list word))).

; rules: turingmachine.io
; blank: " "
; state: go-right "go right"
; state: all-done-really "all done (really)"
(define names
  (automaton\1
    (go-right ({= "1"} "0" ~right-go-right)
              ({= blank} <- all-done-really)
              ({#t} . halt))
    (all-done-really ({#t} . halt))
    (~right-go-right ({#t} -> go-right))))
