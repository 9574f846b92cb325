(defun (first-of list)
  (car list))

(defun (twice f x) (f (f x)))

(defun (starting-with letter)
  (automaton\1 [letter]
    (start ({= letter} . accept))))
