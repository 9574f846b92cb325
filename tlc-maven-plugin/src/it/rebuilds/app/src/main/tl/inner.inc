(define level 1)
