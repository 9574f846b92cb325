(define base 40)
(defun (calculate text) (eval text))
