; A Turing machine built from smaller ones. It rubs out the first letter of a word,
; checks that the last is the same, rubs that out too, and goes round again.
(include "automata.tl")

; From the first letter: erases it and its partner, and comes back to the blank before the rest.
; A reject here ends the outer machine as well.
(defun (strike letter)
  (automaton\1 [letter]
    (erase-first:(W blank))
    (past-end:blankOnR)
    (last:L ({= blank} . accept) ({= letter} blank home) ({#t} . reject))
    (home:blankOnL)))

(define palindrome
  (automaton\1
    (first:R ({= blank} . accept) ({= "a"} . strike-a) ({= "b"} . strike-b))
    (strike-a:(strike "a") ({#t} . first))
    (strike-b:(strike "b") ({#t} . first))))

(defun (report word)
  (let ((result (palindrome (make-tape %(string->list word)))))
    (println word (if (= (get-decision result) 1) " is" " is not") " a palindrome")))

(report "abba")
(report "ababa")
(report "abab")
