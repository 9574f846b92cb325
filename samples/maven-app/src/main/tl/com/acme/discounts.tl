; Ten or more of an item cost a tenth less.
(defun (discounted count cents)
  (if (>= count 10) (- cents (quotient cents 10)) cents))
