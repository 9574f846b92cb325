; Prices a barrier option by simulating a year of monthly share prices, with a random generator of its own.
(define state 2024)
(define modulus 2147483647)

(defun (uniform)
  (begin (set! state (modulo (* state 16807) modulus))
         (/ (* 1.0 state) modulus)))

; Near enough to a normal variate.
(defun (shock) (* (sqrt 3) (- (+ (uniform) (uniform) (uniform) (uniform)) 2)))

(define drift 0.004)
(define volatility 0.06)
(define strike 100)
(define barrier 80)
(define knocked-out 0)

(defun (payoff price months)
  (cond ((< price barrier) (begin (inc! knocked-out) 0))
        ((zero? months) (if (> price strike) (- price strike) 0))
        (else (payoff (* price (+ 1 drift (* volatility (shock)))) (- months 1)))))

(defun (average trials experiment)
  (let ((sum 0) (done 0))
    (begin
      (while (< done trials)
        (set! sum (+ sum (experiment)))
        (inc! done))
      (/ sum trials))))

(define fair-price (average 4400000 (lambda () (payoff 100 12))))
(println (to-integer (* fair-price 10000)) " " knocked-out)
