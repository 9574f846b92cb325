(defun (double n) ({+ n n}))
(double (length (command-line)))
