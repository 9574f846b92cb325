; Subset sum by exhaustive search on three tapes: the weights in unary, a bit for each that says whether it is chosen, and the
; target in unary. The bits count up in binary. Prints how many targets can be met, and the sum of the first choices that do so.
(define TARGETS 108)
(define weights (list 6 9 15 12 21 18 27 24 33 30 39 36 45 42 50 77))
(define subset-sum
  (automaton\3
    (start ({#t} -> -> -> item))
    (item ({= $1 blank} . . . check) ({= $2 1} . . . add) ({#t} . . . skip))
    (add ({= $1 ","} -> -> . item) ({= $3 blank} . . <- rewind-weights) ({#t} -> . -> self))
    (skip ({= $1 ","} -> -> . item) ({#t} -> . . self))
    (check ({= $3 blank} . . . accept) ({#t} <- <- . rewind-weights))
    (rewind-weights ({= $1 blank} . . . next) ({#t} <- . . self))
    (rewind-choice ({= $2 blank} . . . next) ({#t} . <- . self))
    (rewind-target ({= $3 blank} . -> . count) ({#t} . . <- self))
    (count ({= $2 1} . 0 . carry) ({= $2 0} . 1 . return) ({= $2 blank} . . . reject))
    (carry ({#t} . -> . count))
    (return ({= $2 blank} . . . start) ({#t} . <- . self))))

(defun (unary n) (times n (list "|")))
(defun (value bits)
  (if (or (null? bits) (null? (car bits))) 0 (+ (car bits) (* 2 (value (cdr bits))))))
(define weight-tape (make-tape %(append %(map (lambda (w) (append (unary w) (list ","))) weights))))

(define met 0)
(define choices 0)
(for-each (lambda (target)
            (let ((result (subset-sum weight-tape (make-tape %(zeros (length weights))) (make-tape %(unary target)))))
              (when (= (get-decision result) 1)
                (inc! met)
                (set! choices (+ choices (value (cddr (get-contents (cadr (get-tapes result))))))))))
          (range 1 (+ TARGETS 1)))
(println met " " choices)
