; A Turing machine, imported from increment.yaml.
; A transition writes or moves, so a step that does both ends in a state whose name starts with ~.
; Call it as (increment (make-two-way-tape %(string->list word))).

; rules: turingmachine.io
; blank: " "
; input: "1011"
(define increment
  (automaton\1
    ; to end
    (to-end ({= "0"} -> to-end)
            ({= "1"} -> to-end)
            ({= blank} <- carry)
            ({#t} . halt))
    (carry ({= "1"} "0" ~left-carry)
           ({= "0"} "1" ~left-accept-state)
           ({= blank} "1" ~left-accept-state)
           ({#t} . halt))
    ; accept
    (accept-state ({#t} . accept))
    (~left-carry ({#t} <- carry))
    (~left-accept-state ({#t} <- accept-state))))
