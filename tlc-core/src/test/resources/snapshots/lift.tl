(defun (bump) (inc! count))
(defun (twice count) (begin (bump) (bump) count))
(twice 1)
