(defun (tree depth) (if (= depth 0) null (list depth (tree (- depth 1)) (tree (- depth 1)))))
(defun (rightmost node) (if (null? (car (cddr node))) (car node) (rightmost (car (cddr node)))))
(rightmost (tree 3))
