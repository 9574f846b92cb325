(defun (even-length? list) (if (null? list) #t (odd-length? (cdr list))))
(defun (odd-length? list) (if (null? list) #f (even-length? (cdr list))))
(even-length? (command-line))
