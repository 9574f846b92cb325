(defun (each f items) (if (null? items) null (cons (f (car items)) (each f (cdr items)))))
(defun (scaled k items) (each (lambda [k] (n) (* k n)) items))
(scaled (length (command-line)) (list 1 2))
