(defun (calculate text) (eval text))
