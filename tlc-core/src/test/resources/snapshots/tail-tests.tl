; The first is sure to give a boolean. The second may give whatever `last` is.
(defun (short? items) (or (null? items) (short? (cdr items))))
(defun (ends? items last) (if (null? items) last (and (pair? items) (ends? (cdr items) last))))
(list (short? (command-line)) (ends? (command-line) (read-line)))
