(defun (sum-to limit)
  (let ((sum 0) (step (lambda (i) (when (<= i limit) (set! sum (+ sum i)) (step (+ i 1))))))
    (begin (step 1) sum)))
(sum-to 10)
