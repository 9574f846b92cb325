(defun (count-while test n) (if (test n) (count-while test (+ n 1)) n))
(count-while (lambda (n) (< n 10)) 0)
