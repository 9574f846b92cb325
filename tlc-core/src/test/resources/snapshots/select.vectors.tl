(defun (count-marked! marks rows counts i)
  (when (vector-ref marks i)
    (vector-set! counts i (+ 1 (vector-ref (vector-ref rows i) 0)))))
(for-each (lambda (i) (count-marked! (vector #t) (vector (vector 7)) (vector 0) i)) (list 0))
