; Makes a checker for each spelling rule of the kind "i before e, except after c", and counts the made-up words that break it.
(define ROUNDS 135)

; Rejects a word with `second` just before `first`, unless they follow `exception`: there it rejects the other order.
(defun (spelling-rule first second exception)
  (automaton\1 [first second exception]
    (plain ({= blank} . accept) ({= exception} -> excepted) ({= second} -> saw-second) ({else} -> self))
    (saw-second ({= first} . reject) ({else} . plain))
    (excepted ({= first} -> saw-first) ({= second} -> plain) ({else} . plain))
    (saw-first ({= second} . reject) ({else} . plain))))

(define onsets (string-split "b c d f g h l m n p r s t w br ch gr pl rec st th"))
(define vowels (string-split "a e i o u ai au ea ei ia ie oa ou ua uo"))
(define codas (string-split "c d f g l m n p r s t v ld nt st ght"))
(define endings (string-split "e s y ed er ies ing ial ous eat ier ual"))

(defun (count-broken checker)
  (let ((broken 0))
    (for-each (lambda (onset)
      (for-each (lambda (vowel)
        (for-each (lambda (coda)
          (for-each (lambda (ending)
            (let ((word (strcat onset vowel coda ending)))
              (when (= (get-decision (checker (make-tape-noblank %(string->list word)))) -1) (inc! broken))))
            endings))
          codas))
        vowels))
      onsets)
    broken))

(for-each
  (lambda (letters)
    (let ((total 0))
      (for-each (lambda (i) (set! total (+ total (count-broken (spelling-rule %(string->list letters)))))) (range 0 ROUNDS))
      (println letters " " total)))
  (list "iec" "eat" "oug" "aip" "uaf" "aor"))
