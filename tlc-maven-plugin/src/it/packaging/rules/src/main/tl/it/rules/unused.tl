(defun (never-called) (misspelt 1))
