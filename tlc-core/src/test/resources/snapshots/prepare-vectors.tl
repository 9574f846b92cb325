(define counts (make-vector 3 0))
(define means (make-vector 3 0))
(vector-set! counts 1 (+ (vector-ref counts 1) 1))
(vector-set! means 1 (/ (+ (vector-ref means 1) (random)) (vector-ref counts 1)))
