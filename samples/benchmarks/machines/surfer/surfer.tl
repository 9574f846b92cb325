; A Markov chain for a visitor who clicks through a shop's web site, and at last buys or leaves.
; Prints the percentage of visits that end in a sale, and each page's percentage of the views.
(define views (make-vector 6 0))
(defun (view! page) (vector-set! views page (+ (vector-ref views page) 1)))
(define visit
  (automaton\0
    (home:P {(view! 0)} ({p 0.45} search) ({p 0.35} product) ({p 0.1} help) ({else} reject))
    (search:P {(view! 1)} ({p 0.25} self) ({p 0.6} product) ({p 0.1} home) ({else} reject))
    (product:P {(view! 2)} ({p 0.3} search) ({p 0.2} self) ({p 0.25} reviews) ({p 0.2} basket) ({else} reject))
    (reviews:P {(view! 3)} ({p 0.55} product) ({p 0.2} basket) ({p 0.2} search) ({else} reject))
    (basket:P {(view! 4)} ({p 0.35} accept) ({p 0.4} search) ({p 0.15} help) ({else} reject))
    (help:P {(view! 5)} ({p 0.5} home) ({p 0.3} basket) ({else} reject))))

(define visits 5000000)
(defun (count-sales left sales)
  (if (= left 0)
      sales
      (count-sales (- left 1) (if (= (get-decision (visit)) 1) (+ sales 1) sales))))
(defun (percent part whole) (quotient (* 100 part) whole))

(println (percent (count-sales visits 0) visits))
(define all-views (fold + 0 (vector->list views)))
(println (string-join (map (lambda (n) (percent n all-views)) (vector->list views))))
