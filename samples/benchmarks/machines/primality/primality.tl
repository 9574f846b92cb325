; A prime test in unary by trial division, built from four levels of smaller machines. Prints the primes' count and sum.
; The tape holds the number in "1"s, a "/", and the divisor in "d"s. Crossed off, they are "x" and "e".
(define LIMIT 285)

; Stops on the leftmost such symbol, or on the blank at the right end.
(defun (leftmost symbol)
  (automaton\1 [symbol]
    (rewind:blankOnL)
    (enter:R)
    (look ({= symbol} . halt) ({= blank} . halt) ({else} -> self))))
; Stops on the blank at the right end.
(defun (replace-all old new)
  (automaton\1 [old new]
    (rewind:blankOnL)
    (enter:R)
    (look ({= old} new self) ({= blank} . halt) ({else} -> self))))
(define find-stroke (leftmost "1"))
(define find-divisor (leftmost "d"))
(define restore-number (replace-all "x" "1"))
(define restore-divisor (replace-all "e" "d"))

(define take-stroke
  (automaton\1
    (find:find-stroke ({= "1"} "x" halt) ({= blank} . halt))))
(define first-divisor
  (automaton\1
    (end:blankOnR)
    (slash:(W "/"))
    (after-slash:R)
    (one:(W "d"))
    (after-one:R)
    (two:(W "d") ({#t} . halt))))
(define next-divisor
  (automaton\1
    (number:restore-number)
    (divisor:restore-divisor)
    (grow:(W "d") ({#t} . halt))))

; Stops on the "/" if the divisor could be taken off, and else on a blank.
(define subtract
  (automaton\1
    (pick:find-divisor ({= "d"} "e" take) ({= blank} . restore))
    (take:take-stroke ({= "x"} . pick) ({= blank} . halt))
    (restore:restore-divisor)
    (done:(onL "/") ({#t} . halt))))

; Stops on the "/" if nothing is left over, and else on a blank.
(define divide
  (automaton\1
    (again:subtract ({= "/"} . rest) ({= blank} . halt))
    (rest:find-stroke ({= "1"} . again) ({= blank} . exact))
    (exact:(onL "/") ({#t} . halt))))

(define prime-test
  (automaton\1
    (start:first-divisor)
    (once:subtract)
    (smaller:find-stroke ({= blank} . accept) ({= "1"} . trial))
    (trial:divide ({= "/"} . reject) ({= blank} . advance))
    (advance:next-divisor ({#t} . once))))

(defun (prime? n) (= (get-decision (prime-test (make-tape %(times n (list "1"))))) 1))
(define primes (filter prime? (range 2 LIMIT)))
(println (length primes) " " (fold + 0 primes))
