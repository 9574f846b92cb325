; Reads lines of digits and commas, and sums the numbers in variables.
(define value 0)
(define total 0)
(define summer
  (automaton\1
    (gap ({= ","} -> self) (null? . accept) ({else} . digits) )
    (digits ({= 0} -> self) {(set! value (* value 2))}
            ({= 1} -> self) {(set! value (+ (* value 2) 1))}
            ({else} . gap) {(begin (set! total (+ total value)) (set! value 0))})))
(defun (word n seed letters)
  (if (= n 0) letters (word (- n 1) (modulo (* seed 48271) 2147483647) (cons (if (= (modulo n 9) 0) "," (modulo seed 2)) letters))))
(define text (make-tape-noblank %(word 2000 1 null)))
(defun (count n sum) (if (= n 0) sum (count (- n 1) (+ sum (get-decision (summer text))))))
(println (count 300000 0) " " total)
