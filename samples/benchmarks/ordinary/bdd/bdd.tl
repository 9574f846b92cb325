; Binary decision diagrams for the output bits of multiplier circuits, with a table of unique nodes and a memo table.
(define-record-type node (make-node id level low high) node?
  (id node-id) (level node-level) (low node-low) (high node-high))

(define never (make-node 0 1000 null null))
(define always (make-node 1 1000 null null))
(define unique (make-hash-table))
(define computed (make-hash-table))

(defun (branch level low high)
  (if (eq? low high)
      low
      (let ((key (list level (node-id low) (node-id high))))
        (when (not (hash-table-exists? unique key))
          (hash-table-set! unique key (make-node (+ 2 (hash-table-size unique)) level low high)))
        (hash-table-ref unique key))))

(defun (when-off f level) (if (= (node-level f) level) (node-low f) f))
(defun (when-on f level) (if (= (node-level f) level) (node-high f) f))

(defun (ite f g h)
  (cond ((eq? f always) g)
        ((eq? f never) h)
        ((eq? g h) g)
        (else
         (let* ((key (list (node-id f) (node-id g) (node-id h)))
                (known (hash-table-ref/default computed key #f)))
           (if (node? known)
               known
               (let* ((top (min (node-level f) (node-level g) (node-level h)))
                      (low (ite (when-off f top) (when-off g top) (when-off h top)))
                      (high (ite (when-on f top) (when-on g top) (when-on h top)))
                      (result (branch top low high)))
                 (hash-table-set! computed key result)
                 result))))))

(defun (input level) (branch level never always))
(defun (both f g) (ite f g never))
(defun (differ f g) (ite f (ite g never always) g))

(defun (multiplier width)
  (let ((bits (make-vector (* 2 width) never)))
    (for-each
     (lambda (i)
       (let ((carry never))
         (for-each
          (lambda (j)
            (let* ((term (both (input i) (input (+ width j))))
                   (old (vector-ref bits (+ i j)))
                   (half (differ old term)))
              (vector-set! bits (+ i j) (differ half carry))
              (set! carry (ite half carry old))))
          (range 0 width))
         (vector-set! bits (+ i width) carry)))
     (range 0 width))
    bits))

(defun (size f seen)
  (if (or (< (node-id f) 2) (hash-table-exists? seen (node-id f)))
      0
      (begin
        (hash-table-set! seen (node-id f) #t)
        (+ 1 (size (node-low f) seen) (size (node-high f) seen)))))

(define made 0)
(define kept 0)
(for-each
 (lambda (trial)
   (set! unique (make-hash-table))
   (set! computed (make-hash-table))
   (let ((seen (make-hash-table)))
     (vector-for-each (lambda (bit) (set! kept (+ kept (size bit seen))))
                      (multiplier (+ 4 (modulo trial 4)))))
   (set! made (+ made (hash-table-size unique))))
 (range 0 220))
(println made " nodes made, " kept " kept")
