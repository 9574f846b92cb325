; Turns a word w into w followed by its reverse, with a machine that is built from the library's base machines.
; It doubles a short word many times over, and prints the length and a checksum of the result.
(defun (carry letter)
  (automaton\1 [letter]
    (lift:(W "*"))
    (go:blankOnR)
    (drop:(W letter))
    (return:(onL "*"))
    (restore:(W letter))))
(define carry-a (carry "a"))
(define carry-b (carry "b"))
(define carry-c (carry "c"))

(define reflect
  (automaton\1
    (to-end:blankOnR)
    (pick:L ({= "a"} . take-a) ({= "b"} . take-b) ({= "c"} . take-c) ({= blank} . halt))
    (take-a:carry-a ({else} . pick))
    (take-b:carry-b ({else} . pick))
    (take-c:carry-c ({else} . pick))))

(define result (rep 11 (lambda (tape) (car (get-tapes (reflect tape)))) (make-tape %(string->list "abacbbcaacbcabccabbacab"))))
(define word (filter string? (get-contents result)))
(println (length word) " " (fold (lambda (sum letter) (modulo (+ (* sum 31) (car (s2i letter))) 1000003)) 0 word))
