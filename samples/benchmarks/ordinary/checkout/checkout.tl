; A supermarket, second by second: each customer joins the shortest queue, or leaves if all are long.
(define seed 11)
(defun (next-random limit)
  (set! seed (modulo (* seed 48271) 2147483647))
  (modulo seed limit))

(define-record-type customer (make-customer arrival items) customer?
  (arrival customer-arrival) (items customer-items set-customer-items!))
(define-record-type till (make-till speed queue served) till?
  (speed till-speed) (queue till-queue set-till-queue!) (served till-served set-till-served!))

(define tills (vector-map (lambda (speed) (make-till speed null 0)) (vector 1 1 2 2 3 1)))
(define clock 0)
(define total-wait 0)
(define lost 0)

(defun (shortest-till)
  (let ((best (vector-ref tills 0)) (i 1))
    (while (< i (vector-length tills))
      (when (< (length (till-queue (vector-ref tills i))) (length (till-queue best)))
        (set! best (vector-ref tills i)))
      (inc! i))
    best))

(defun (arrive shopper)
  (let ((chosen (shortest-till)))
    (if (>= (length (till-queue chosen)) 4)
        (inc! lost)
        (set-till-queue! chosen (append (till-queue chosen) (list shopper))))))

(defun (serve desk)
  (when (pair? (till-queue desk))
    (let ((shopper (car (till-queue desk))))
      (set-customer-items! shopper (- (customer-items shopper) (till-speed desk)))
      (when (<= (customer-items shopper) 0)
        (set! total-wait (+ total-wait (- clock (customer-arrival shopper))))
        (set-till-served! desk (+ (till-served desk) 1))
        (set-till-queue! desk (cdr (till-queue desk)))))))

(while (< clock 15000000)
  (when (< (next-random 100) 30)
    (arrive (make-customer clock (+ 1 (next-random 60)))))
  (vector-for-each serve tills)
  (inc! clock))

(println "served " (string-join (map till-served (vector->list tills))))
(println "lost " lost ", waited " total-wait)
