; Shuffles two words onto a third tape, taking an "a" from the first when it can, and else a letter of the second.
(define shuffle
  (automaton\3
    (pick ({= $1 "a"} -> . "a" put) ({= $1 blank} . . . accept) ({= $2 blank} . . . accept)
          ({= $2 "a"} . -> "c" put) ({else} -> -> "b" put))
    (put ({#t} . . -> pick))))
(defun (word n seed letters)
  (if (= n 0) letters (word (- n 1) (modulo (* seed 48271) 2147483647) (cons (if (< (modulo seed 7) 3) "b" "a") letters))))
(define one (make-tape-noblank %(word 1500 1 null)))
(define two (make-tape-noblank %(word 1500 5 null)))
(defun (count n sum) (if (= n 0) sum (count (- n 1) (+ sum (car (at 2 (get-tapes (shuffle one two (make-tape-noblank)))))))))
(println (count 250000 0))
