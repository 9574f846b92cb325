(defun (indent) (display depth))
(defun (nested depth) (begin (indent) (let ((depth 1)) (indent)) depth))
(defun (again k n) (k k n))
(again again (nested 0))
