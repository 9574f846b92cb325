; An epidemic in a village as a Markov chain whose chances depend on variables: each event is an infection or a recovery.
; Prints the mean percentage of the village that falls ill, for three numbers of contacts that a patient has.
(define OUTBREAKS 10000)
(define VILLAGE 1000)
(define FIRST-CASES 10)
(define healthy 0)
(define ill 0)

(defun (infection-chance contacts)
  (let ((pressure (/ (* contacts healthy) VILLAGE)))
    (/ pressure (+ pressure 1))))

(defun (epidemic contacts)
  (automaton\0 [contacts]
    (arrival {(begin (set! healthy (- VILLAGE FIRST-CASES)) (set! ill FIRST-CASES))})
    (event:P ({p (infection-chance contacts)} infection) ({else} recovery))
    (infection {(begin (dec! healthy) (inc! ill))} ({#t} event))
    (recovery {(dec! ill)} ({zero? ill} halt) ({else} event))))

(defun (report contacts)
  (let ((outbreak (epidemic contacts)) (cases 0))
    (for-each (lambda (i) (outbreak) (set! cases (+ cases (- VILLAGE healthy)))) (range 0 OUTBREAKS))
    (println (format "%.0f contacts: %.0f%%" contacts (/ (* 100.0 cases) (* VILLAGE OUTBREAKS))))))
(for-each report (list 2.0 3.0 4.0))
