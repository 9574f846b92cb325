; The five-state busy beaver of Marxen and Buntrock: 47,176,870 steps on a blank tape.
; A transition here writes or moves, so a step that does both goes through a helper state.
(include "automata.tl")

(define beaver
  (automaton\1
    (a ({= blank} 1 right-b) ({= 1} <- c))
    (b ({= blank} 1 right-c) ({= 1} -> b))
    (c ({= blank} 1 right-d) ({= 1} blank left-e))
    (d ({= blank} 1 left-a)  ({= 1} <- d))
    (e ({= blank} 1 halt)    ({= 1} blank left-a))
    (right-b ({#t} -> b))
    (right-c ({#t} -> c))
    (right-d ({#t} -> d))
    (left-a  ({#t} <- a))
    (left-e  ({#t} <- e))))

; Tapes end on the left, so the head starts far enough from that end.
(define margin 12300)
(define tape (list margin left-end %(times margin (list blank))))

(define cells (get-contents (car (get-tapes (beaver tape)))))
(println (length (filter {= 1} cells)) " ones")
