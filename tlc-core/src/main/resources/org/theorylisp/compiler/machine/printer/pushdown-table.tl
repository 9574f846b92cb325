(define @/by-empty-stack (= (at 1 @/table) "empty-stack"))
(define @/bottom (at 2 @/table))
(define @/states (cdr (cddr @/table)))
