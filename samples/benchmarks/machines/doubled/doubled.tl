; A one-tape machine for the words ww. It finds the middle by marking both ends in turn, and then compares the halves.
; Each trial word is tried as it is and with one letter changed. Prints the words accepted and the sum of the final head positions.
(define LONGEST 860)
(define doubled
  (automaton\1
    (start ({#t} -> mark-left))
    (mark-left ({= "a"} "A" step-in) ({= "b"} "B" step-in) ({= blank} . accept) ({#t} . rewind))
    (step-in ({#t} -> go-right))
    (go-right ({= "a"} -> self) ({= "b"} -> self) ({#t} <- mark-right))
    (mark-right ({= "a"} "X" go-left) ({= "b"} "Y" go-left) ({#t} . reject))
    (go-left ({= "A"} -> mark-left) ({= "B"} -> mark-left) ({#t} <- self))
    (rewind ({= blank} -> take) ({= "-"} -> take) ({#t} <- self))
    (take ({= "A"} "-" want-a) ({= "B"} "-" want-b) ({= "+"} . accept))
    (want-a ({= "X"} "+" rewind) ({= "Y"} . reject) ({#t} -> self))
    (want-b ({= "Y"} "+" rewind) ({= "X"} . reject) ({#t} -> self))))

(define seed 7)
(defun (random-letter)
  (set! seed (modulo (* seed 48271) 2147483647))
  (if (even? (quotient seed 16)) "a" "b"))
(defun (changed word place)
  (map (lambda (letter i) (cond ((!= i place) letter) ((= letter "a") "b") (else "a")))
       word (range 0 (length word))))

(define accepted 0)
(define heads 0)
(defun (judge word)
  (let ((result (doubled (make-tape %word))))
    (when (= (get-decision result) 1) (inc! accepted))
    (set! heads (+ heads (get-head (car (get-tapes result)))))))

(for-each (lambda (n)
            (let ((half (map (lambda (i) (random-letter)) (range 0 n))))
              (judge (append half half))
              (judge (append half (changed half (modulo seed n))))))
          (range 1 (+ LONGEST 1)))
(println accepted " " heads)
