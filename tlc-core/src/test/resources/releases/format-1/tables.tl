; A machine too large for one method, which runs from a packed table, and a long run, which uses the window cache.
(define-syntax ring
  (lambda (stream)
    (strcat "(automaton\1 "
            (fold strcat "" (map (lambda (n) (strcat "(s" n " ({= 1} -> s" (modulo (+ n 1) 600) ") ({= blank} " n " halt))"))
                                 (range 0 600)))
            ")")))
(last (car (get-tapes ((ring) (make-tape-noblank %(ones 1234))))))
(define counter
  (automaton\1
    (carry ({= 1} 0 on) ({= 0} 1 back) ({= blank} . accept))
    (on    ({#t} -> carry))
    (back  ({= "^"} -> carry) ({#t} <- self))))
(get-decision (counter (cons 2 (cdr (make-tape-noblank "^" %(zeros 18))))))
