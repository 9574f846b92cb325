(defun (mean a b) (/ (+ a b) 2.0))
(defun (count-pairs list n) (if (= list null) n (count-pairs (cdr list) (+ n 1))))
(mean 1.0 (count-pairs (command-line) 0))
