; A Markov chain for a barber's shop with room for four: the shares of time that it is empty or full, and the custom lost.
(define CUSTOMERS 20000000)
(define ARRIVES 0.3)
(define LEAVES 0.4)

(define minutes 0)
(define idle 0)
(define crowded 0)
(define served 0)
(define lost 0)

(define shop
  (automaton\0
    (empty:P {(begin (inc! minutes) (inc! idle))}
      ({>= served CUSTOMERS} halt)
      ({p ARRIVES} one)
      ({else} self))
    (one:P {(inc! minutes)} ({p ARRIVES} two) ({p LEAVES} empty) {(inc! served)} ({else} self))
    (two:P {(inc! minutes)} ({p ARRIVES} three) ({p LEAVES} one) {(inc! served)} ({else} self))
    (three:P {(inc! minutes)} ({p ARRIVES} full) ({p LEAVES} two) {(inc! served)} ({else} self))
    (full:P {(begin (inc! minutes) (inc! crowded))}
      ({p ARRIVES} self) {(inc! lost)}
      ({p LEAVES} three) {(inc! served)}
      ({else} self))))

(defun (percent part whole) (/ (* 100.0 part) whole))

(define result (shop))
(println (format "empty %.0f%%, full %.0f%%, lost %.0f%%"
                 (percent idle minutes) (percent crowded minutes) (percent lost (+ lost served))))
