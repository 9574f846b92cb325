(include "outer.inc")

(define doubled (* 2 level))
