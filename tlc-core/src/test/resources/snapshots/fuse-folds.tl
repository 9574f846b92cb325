(defun (norm items) (fold + 0 (map (lambda (x) (* x x)) items)))
(norm (map string->number (command-line)))
