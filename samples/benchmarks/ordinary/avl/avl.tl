; Counts random keys in a balanced tree, and now and then takes out the smallest.
; A tree is null or (key count height left right).
(defun (key-of tree) (car tree))
(defun (count-of tree) (cadr tree))
(defun (height tree) (if (null? tree) 0 (at 2 tree)))
(defun (left tree) (at 3 tree))
(defun (right tree) (at 4 tree))

(defun (node key count l r) (list key count (+ 1 (max (list (height l) (height r)))) l r))
(defun (with-children tree l r) (node (key-of tree) (count-of tree) l r))

(defun (rotate-right tree)
  (let ((l (left tree))) (with-children l (left l) (with-children tree (right l) (right tree)))))
(defun (rotate-left tree)
  (let ((r (right tree))) (with-children r (with-children tree (left tree) (left r)) (right r))))
(defun (tilt tree) (- (height (left tree)) (height (right tree))))

(defun (balance tree)
  (cond ((> (tilt tree) 1)
         (rotate-right (if (< (tilt (left tree)) 0) (with-children tree (rotate-left (left tree)) (right tree)) tree)))
        ((< (tilt tree) -1)
         (rotate-left (if (> (tilt (right tree)) 0) (with-children tree (left tree) (rotate-right (right tree))) tree)))
        (else tree)))

(defun (insert tree key)
  (cond ((null? tree) (node key 1 null null))
        ((< key (key-of tree)) (balance (with-children tree (insert (left tree) key) (right tree))))
        ((> key (key-of tree)) (balance (with-children tree (left tree) (insert (right tree) key))))
        (else (node key (+ (count-of tree) 1) (left tree) (right tree)))))

(defun (remove-smallest tree)
  (if (null? (left tree))
      (right tree)
      (balance (with-children tree (remove-smallest (left tree)) (right tree)))))

(defun (fold-tree f so-far tree)
  (if (null? tree)
      so-far
      (fold-tree f (f (fold-tree f so-far (left tree)) (key-of tree) (count-of tree)) (right tree))))

(define seed 3)
(defun (next-random limit)
  (begin (set! seed (modulo (* seed 48271) 2147483647))
         (modulo seed limit)))

(defun (trial)
  (let ((tree (fold (lambda (t i)
                      (let ((grown (insert t (next-random 4000))))
                        (if (zero? (modulo i 5)) (remove-smallest grown) grown)))
                    null
                    (range 0 5000))))
    (+ (height tree) (fold-tree (lambda (sum key count) (+ sum (* key count))) 0 tree))))

(println (rep 400 (lambda (total) (+ total (trial))) 0))
