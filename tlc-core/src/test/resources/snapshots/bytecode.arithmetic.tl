(defun (next n) (+ n 1))
(defun (half x) (* x 0.5))
(half (sqrt (next (current-seconds))))
