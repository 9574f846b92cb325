(costs tea 40)
(costs soup 65)
(defun price [item]
  (with [(let :item item) (where (costs :item :cents))] :cents))
(list (price (quote soup)) (quote [done "text" 1.5]))
