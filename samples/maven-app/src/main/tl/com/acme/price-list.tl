(include "discounts.tl")

(define prices (list (cons "tea" 250) (cons "coffee" 320) (cons "cake" 475)))

; The names of the items on sale.
(define items (map car prices))

; What that many of an item cost, in cents.
(defun (cost item count)
  (discounted count (* count (dict-get prices item))))
