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
(define-record-type rule (make-rule event) rule? (event rule-event))
(define rules (vector (make-rule "GO")))
(define exits (make-hash-table))
(hash-table-set! exits "STOP" #t)
(define door
  (automaton\1
    (shut ((lambda (e) (= e (rule-event (vector-ref rules 0)))) -> open))
    (open ((lambda (e) (hash-table-ref/default exits e #f)) -> done))
    (done ({#t} . accept))))
(defun (only wanted) (automaton\1 [wanted] (s ({= wanted} . accept))))
(define name (regex "[a-z][a-z0-9]*"))
