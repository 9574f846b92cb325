(defun (keep n) (let ((entry (list n (* n n)))) (if (> n 9) entry (if (> n 3) (keep (* n 2)) (cons entry null)))))
(keep (length (command-line)))
