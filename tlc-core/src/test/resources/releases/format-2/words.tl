(define allowed (list "x" "y"))
(defun (allowed? c) (list-contains allowed c))
(define ends-in-ab
  (automaton\1
    (none ({= "a"} -> a) ({= "b"} -> none))
    (a    ({= "a"} -> a) ({= "b"} -> ab))
    (ab   ({= "a"} -> a) ({= "b"} -> none) ({= blank} . accept))))
(define even-ones
  (automaton\1
    (even ({= 0} -> even) ({= 1} -> odd) ({= blank} . accept))
    (odd  ({= 0} -> odd) ({= 1} -> even))))
(defun (ending last weight)
  (automaton\1 [last weight]
    (s (allowed? -> s) ({= last} -> t))
    (t ({& = $1 blank > weight 1/2} . accept))))
(defun (twice f x) (f (f x)))
(defun (spin) (while #t (void)))
(defun (fail x) (car x))
