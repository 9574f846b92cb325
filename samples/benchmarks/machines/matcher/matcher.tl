; Counts the places at which a pattern on the second tape occurs in a text on the first, by backing up after each try.
(define found 0)
(define matcher
  (automaton\2
    (compare ({null? $2} <- <- back) {(inc! found)}
             ({null? $1} . . halt)
             ({= $1 $2} -> -> self)
             ({else} <- <- back))
    (back ({= $2 left-end} -> -> slide) ({else} <- <- self))
    (slide ({#t} -> . compare))))
(defun (word n seed letters)
  (if (= n 0) letters
    (word (- n 1) (modulo (* seed 48271) 2147483647) (cons (if (= (modulo seed 16) 0) "b" "a") letters))))
(define text (make-tape-noblank "c" %(word 200000 1 null)))
(defun (pattern n) (make-tape-noblank %(times n (list "a")) "b"))
(define decisions (map (lambda (n) (get-decision (matcher (cons 2 (get-contents text)) (pattern n)))) (range 1 60)))
(println found)
