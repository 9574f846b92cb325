(defun (slope line) (if (= (car line) "flat") 0 (/ (- (cdr line) 1) (car line))))
(map slope (list (cons 2.0 0.5) (cons "flat" 1)))
