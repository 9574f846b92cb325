; A one-tape machine that sorts a word over a, b and c by swapping neighbours, pass after pass, until a pass swaps none.
; Prints the lengths of the runs of equal letters in the result.
(define bubble
  (automaton\1
    ; No swap yet in this pass. A state is named for the letter before the head.
    (clean-a ({= "a"} -> self) ({= "b"} -> clean-b) ({= "c"} -> clean-c) ({= blank} . accept))
    (clean-b ({= "a"} "b" back-a) ({= "b"} -> self) ({= "c"} -> clean-c) ({= blank} . accept))
    (clean-c ({= "a"} "c" back-a) ({= "b"} "c" back-b) ({= "c"} -> self) ({= blank} . accept))
    (after-b ({= "a"} "b" back-a) ({= "b"} -> self) ({= "c"} -> after-c) ({= blank} <- rewind))
    (after-c ({= "a"} "c" back-a) ({= "b"} "c" back-b) ({= "c"} -> self) ({= blank} <- rewind))
    (back-a ({else} <- put-a))
    (put-a ({else} "a" forward))
    (back-b ({else} <- put-b))
    (put-b ({else} "b" forward))
    (forward ({else} -> resume))
    (resume ({= "b"} -> after-b) ({= "c"} -> after-c))
    (rewind ({= left-end} -> clean-a) ({else} <- self))))

(define seed 17)
(defun (random-letter i)
  (set! seed (modulo (* seed 16807) 2147483647))
  (charat "abc" (modulo seed 3)))
(defun (runs letters size)
  (cond ((null? (cdr letters)) (list size))
        ((= (car letters) (cadr letters)) (runs (cdr letters) (+ size 1)))
        (else (cons size (runs (cdr letters) 1)))))

(define result (bubble (make-tape-noblank %(map random-letter (range 0 18000)))))
(println (string-join (runs (filter string? (get-contents (car (get-tapes result)))) 1)))
