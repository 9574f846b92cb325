; Rule 110 on a row of cells. A state holds the cell before and this one; a variable counts the generations.
(define generation 0)
(define rule-110
  (automaton\1
    (begin-row ({= generation 9000} . halt) (zero? -> s00) (one? -> s01))
    (s00 (zero? <- w0-00) (one? <- w1-01) (null? <- rewind))
    (s01 (zero? <- w1-10) (one? <- w1-11) (null? <- rewind))
    (s10 (zero? <- w0-00) (one? <- w1-01) (null? <- rewind))
    (s11 (zero? <- w1-10) (one? <- w0-11) (null? <- rewind))
    (w0-00 ({#t} 0 next)) (to-00:R ({#t} -> s00))
    (w1-01 ({#t} 1 next)) (to-01:R ({#t} -> s01))
    (w1-10 ({#t} 1 next)) (to-10:R ({#t} -> s10))
    (w1-11 ({#t} 1 to-11))
    (w0-11 ({#t} 0 next)) (to-11:R ({#t} -> s11))
    (rewind:(onL left-end) ({#t} -> begin-row) {(inc! generation)})))
(define result (rule-110 (make-tape-noblank %(zeros 15000) 1 0)))
(println (length (filter one? (get-contents (car (get-tapes result))))))
