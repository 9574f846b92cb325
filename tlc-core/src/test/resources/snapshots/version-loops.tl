(defun (grow sum) (if (> sum 10) sum (grow (+ sum (random)))))
(grow 0)
