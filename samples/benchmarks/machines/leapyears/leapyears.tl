; A finite automaton that reads a year in decimal and accepts the Gregorian leap years. Prints how many there are up to a bound.
; A state's name tells how many zeros end the digits so far (none, one, or more) and how often two divides them.
(define LAST-YEAR 34000000)
(defun (two-or-six? digit) (or (= digit 2) (= digit 6)))
(define leap-year
  (automaton\1
    (four-hundred ({= blank} . accept) ({= 0} -> four-hundred) (odd? -> odd) (two-or-six? -> two) ({else} -> four))
    (two-hundred ({= blank} . reject) ({= 0} -> four-hundred) (odd? -> odd) (two-or-six? -> two) ({else} -> four))
    (hundred ({= blank} . reject) ({= 0} -> two-hundred) (odd? -> odd) (two-or-six? -> two) ({else} -> four))
    (forty ({= blank} . accept) ({= 0} -> four-hundred) (odd? -> odd) (two-or-six? -> two) ({else} -> four))
    (twenty ({= blank} . accept) ({= 0} -> two-hundred) (odd? -> odd) (two-or-six? -> two) ({else} -> four))
    (ten ({= blank} . reject) ({= 0} -> hundred) (odd? -> odd) (two-or-six? -> two) ({else} -> four))
    (four ({= blank} . accept) ({= 0} -> forty) (odd? -> odd) (two-or-six? -> two) ({else} -> four))
    (two ({= blank} . reject) ({= 0} -> twenty) (odd? -> odd) (two-or-six? -> two) ({else} -> four))
    (odd ({= blank} . reject) ({= 0} -> ten) (odd? -> odd) (two-or-six? -> four) ({else} -> two))))

(defun (digits n rest)
  (if (zero? n) rest (digits (quotient n 10) (cons (modulo n 10) rest))))

(let ((year 1) (leaps 0))
  (while (<= year LAST-YEAR)
    (when (= (get-decision (leap-year (make-tape-noblank %(digits year null)))) 1) (inc! leaps))
    (inc! year))
  (println leaps))
