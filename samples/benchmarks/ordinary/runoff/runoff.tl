; Instant-runoff elections, with the library's dictionaries and sets.
(define seed 5)
(defun (next-random limit)
  (set! seed (modulo (* seed 48271) 2147483647))
  (modulo seed limit))

(define candidates (list "Ada" "Brook" "Cyril" "Dana" "Emil" "Fay" "Gus"))

(defun (random-ballot)
  (let ((chosen null))
    (for-each (lambda (i) (set-put! chosen (at (next-random 7) candidates))) (range 0 5))
    (reverse chosen)))

(defun (zero-counts names) (map (lambda (name) (cons name 0)) names))

(defun (first-choice ballot standing)
  (cond ((null? ballot) #f)
        ((list-contains standing (car ballot)) (car ballot))
        (else (first-choice (cdr ballot) standing))))

(defun (tally ballots standing)
  (let ((votes (zero-counts standing)))
    (for-each (lambda (ballot)
                (let ((choice (first-choice ballot standing)))
                  (when (string? choice)
                    (dict-put! votes (choice (+ 1 (dict-get votes choice)))))))
              ballots)
    votes))

(defun (winner ballots standing)
  (let ((ranked (sort (lambda (a b) (> (cdr a) (cdr b))) (tally ballots standing))))
    (if (> (* 2 (cdar ranked)) (reduce + (map cdr ranked)))
        (caar ranked)
        (winner ballots (filter {!= (car (last ranked))} standing)))))

(define wins (zero-counts candidates))
(for-each (lambda (district)
            (let ((elected (winner (map (lambda (voter) (random-ballot)) (range 0 301)) candidates)))
              (dict-put! wins (elected (+ 1 (dict-get wins elected))))))
          (range 0 4000))
(for-each (lambda (entry) (println (car entry) " " (cdr entry))) wins)
