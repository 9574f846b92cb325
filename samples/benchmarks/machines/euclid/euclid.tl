; Euclid's algorithm in unary. On a^m b^n it pairs off letters, drops the pairs' copies from the longer side, and goes round again.
(define euclid
  (automaton\1
    (find-a ({= "a"} "A" find-b) ({= "A"} -> self) ({= "-"} -> self) ({else} . a-spent))
    (find-b ({= "b"} "B" rewind) ({= blank} <- b-spent) ({else} -> self))
    (rewind:blankOnL ({#t} -> find-a))
    ; No a is left. If no b is either, they were equal; else the marked b's go.
    (a-spent ({= "b"} <- drop-b) ({= blank} . accept) ({else} -> self))
    (drop-b ({= "B"} "-" self) ({= "A"} "a" self) ({= blank} -> find-a) ({else} <- self))
    ; No b is left, and one a too many is marked.
    (b-spent ({= "B"} "b" self) ({= "A"} "a" drop-a) ({else} <- self))
    (drop-a ({= "A"} "-" self) ({= blank} -> find-a) ({else} <- self))))

(defun (gcd-by-machine m n)
  (let ((tape (make-tape-noblank blank %(times m (list "a")) %(times n (list "b"))))
        (result (euclid (cons 2 (get-contents tape)))))
    (length (filter {= "A"} (get-contents (car (get-tapes result)))))))

(define total 0)
(for-each (lambda (m) (for-each (lambda (n) (set! total (+ total (gcd-by-machine m n)))) (range 200 260)))
          (range 300 336))
(println total)
