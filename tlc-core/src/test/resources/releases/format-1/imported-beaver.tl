; A Turing machine, imported from 1RB1LB_1LA0LC_1RZ1LD_1RD0RA.
; A transition writes or moves, so a step that does both ends in a state whose name starts with ~.
; Call it as (beaver (make-two-way-tape)).

; rules: bbchallenge
; blank: "0"
(define beaver
  (automaton\1
    (A ({= blank} 1 ~right-B)
       ({= 1} <- B))
    (B ({= blank} 1 ~left-A)
       ({= 1} blank ~left-C))
    (C ({= blank} 1 ~right-Z)
       ({= 1} <- D))
    (D ({= blank} 1 ~right-D)
       ({= 1} blank ~right-A))
    (Z ({#t} . halt))
    (~right-B ({#t} -> B))
    (~left-A ({#t} <- A))
    (~left-C ({#t} <- C))
    (~right-Z ({#t} -> Z))
    (~right-D ({#t} -> D))
    (~right-A ({#t} -> A))))
