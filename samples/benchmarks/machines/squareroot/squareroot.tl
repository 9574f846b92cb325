; Whole square roots in unary, from base machines: it takes 1, 3, 5 and so on from the number until that runs out.
; The root grows to the right of the "#", by one "r" for each odd number. Prints the sum of the roots up to a bound.
(define BOUND 1650)

; Rubs out the number's first stroke and comes back to the "#". When none is left it rejects, which stops its caller too.
(define take-one
  (automaton\1
    (to-front:blankOnL)
    (first-stroke:R ({= "1"} blank next) ({= "#"} . reject))
    (come-back:(onR "#"))))

(define take-two (automaton\1 (once:take-one) (twice:take-one)))

; Takes one stroke, and two more for each "r", which it ticks as "s".
(define take-odd
  (automaton\1
    (single:take-one)
    (pick:(nonR "s") ({= "r"} "s" pair) ({= blank} . halt))
    (pair:take-two ({#t} . pick))))

(define untick (automaton\1 (back:L ({= "s"} "r" self) ({= "#"} . halt))))

(define square-root
  (automaton\1
    (start:(onR "#"))
    (subtract:take-odd)
    (grow:(W "r"))
    (tidy:untick ({#t} . subtract))))

(defun (root-of n)
  (let ((tape (car (get-tapes (square-root (make-tape %(times n (list "1")) "#"))))))
    (length (filter {or = $1 "r" = $1 "s"} (get-contents tape)))))
(println (fold + 0 (map root-of (range 1 (+ BOUND 1)))))
