; A CSV summary: rows of "id,region,product,quantity,price" are split, parsed and totalled by region.
(define seed 1)
(defun (draw bound)
  (set! seed (modulo (* seed 48271) 2147483647))
  (modulo seed bound))

(define regions (vector "north" "south" "east" "west" "centre"))
(defun (row id)
  (strcat id "," (vector-ref regions (draw 5)) ",item-" (draw 1000) "," (+ 1 (draw 20)) "," (draw 500) "." (+ 10 (draw 90))))
(define rows (map row (range 0 100000)))

(define-record-type summary (make-summary orders units revenue dearest) summary?
  (orders orders set-orders!) (units units set-units!) (revenue revenue set-revenue!) (dearest dearest set-dearest!))

(define summaries (make-hash-table))
(defun (add-row! line)
  (let* ((fields (string-split line ","))
         (region (cadr fields))
         (quantity (string->number (list-ref fields 3)))
         (price (string->number (list-ref fields 4))))
    (when (not (hash-table-exists? summaries region)) (hash-table-set! summaries region (make-summary 0 0 0.0 0.0)))
    (let ((s (hash-table-ref summaries region)))
      (set-orders! s (+ (orders s) 1))
      (set-units! s (+ (units s) quantity))
      (set-revenue! s (+ (revenue s) (* quantity price)))
      (set-dearest! s (max (dearest s) price)))))
(for-each (lambda (pass) (for-each add-row! rows)) (range 0 50))

(vector-for-each
  (lambda (region)
    (let ((s (hash-table-ref summaries region)))
      (println (format "%-6s %d %d %.2f %.2f" region (orders s) (units s) (revenue s) (dearest s)))))
  regions)
