; The puzzle of the wolf, the goat and the cabbage as a finite automaton. A letter is a crossing: "m" for the man alone, or his
; passenger's initial. A state is named for those on the near bank. Tries every plan of each length, and counts those that succeed.
(define ferry
  (automaton\1
    (mwgc ({= "g"} -> wc) ({else} . reject))
    (wc ({= "m"} -> mwc) ({= "g"} -> mwgc) ({else} . reject))
    (mwc ({= "m"} -> wc) ({= "w"} -> c) ({= "c"} -> w) ({else} . reject))
    (c ({= "w"} -> mwc) ({= "g"} -> mgc) ({else} . reject))
    (w ({= "c"} -> mwc) ({= "g"} -> mwg) ({else} . reject))
    (mgc ({= "g"} -> c) ({= "c"} -> g) ({else} . reject))
    (mwg ({= "g"} -> w) ({= "w"} -> g) ({else} . reject))
    (g ({= "m"} -> mg) ({= "w"} -> mwg) ({= "c"} -> mgc) ({else} . reject))
    (mg ({= "m"} -> g) ({= "g"} -> nobody) ({else} . reject))
    (nobody ({= "g"} -> mg) ({= blank} . accept) ({else} . reject))))

(define crossings (list "m" "w" "g" "c"))
(defun (successes plan missing)
  (if (= missing 0)
      (if (= (get-decision (ferry (make-tape-noblank %plan))) 1) 1 0)
      (fold (lambda (sum crossing) (+ sum (successes (cons crossing plan) (- missing 1)))) 0 crossings)))

(for-each (lambda (size) (println size " " (successes null size))) (range 7 13))
