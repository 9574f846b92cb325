; A Turing machine, imported from morphett.txt.
; A transition writes or moves, so a step that does both ends in a state whose name starts with ~.
; Call it as (morphett (make-two-way-tape %(string->list word))).

; rules: Morphett
; blank: "_"
; state: q0 "0"
(define morphett
  (automaton\1
    (q0 ({= "1"} "x" ~right-q0)
        ({= blank} . halt-accept)
        ({#t} . halt))
    (halt-accept ({#t} . accept))
    (~right-q0 ({#t} -> q0))))
