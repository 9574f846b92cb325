(fold (lambda (sum n) (+ sum n)) 0 (filter (lambda (n) (> n 2)) (map (lambda (n) (* n n)) (range 0 9))))
