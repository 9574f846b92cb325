; Turns a binary numeral into a decimal one. It takes each bit in turn, and doubles the digits to the left of the "=".
(define to-decimal
  (automaton\1
    (take ({= "o"} "x" back-0) ({= "i"} "x" back-1) ({= blank} . halt) ({else} -> self))
    (back-0 ({= "="} <- carry-0) ({else} <- self))
    (back-1 ({= "="} <- carry-1) ({else} <- self))
    (carry-0 ({= 0} 0 left-0) ({= 1} 2 left-0) ({= 2} 4 left-0) ({= 3} 6 left-0) ({= 4} 8 left-0)
             ({= 5} 0 left-1) ({= 6} 2 left-1) ({= 7} 4 left-1) ({= 8} 6 left-1) ({= 9} 8 left-1)
             ({= blank} -> take))
    (carry-1 ({= 0} 1 left-0) ({= 1} 3 left-0) ({= 2} 5 left-0) ({= 3} 7 left-0) ({= 4} 9 left-0)
             ({= 5} 1 left-1) ({= 6} 3 left-1) ({= 7} 5 left-1) ({= 8} 7 left-1) ({= 9} 9 left-1)
             ({= blank} 1 take))
    (left-0 ({#t} <- carry-0))
    (left-1 ({#t} <- carry-1))))

(define seed 3)
(defun (random-bit)
  (set! seed (modulo (* seed 48271) 2147483647))
  (if (even? seed) "o" "i"))
(defun (digit-sum bits)
  (let ((result (to-decimal (make-two-way-tape "=" %(map (lambda (i) (random-bit)) (range 0 bits))))))
    (fold + 0 (filter integer? (get-contents (car (get-tapes result)))))))
(println (fold + 0 (map (lambda (i) (digit-sum 4000)) (range 0 20))))
