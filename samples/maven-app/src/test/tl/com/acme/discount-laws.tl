(include "com/acme/discounts.tl")

; The counts below the limit at which one more of an item makes the bill smaller.
(defun (bargains price limit)
  (filter (lambda (n) (< (discounted (+ n 1) (* price (+ n 1))) (discounted n (* price n))))
          (range 1 limit)))
