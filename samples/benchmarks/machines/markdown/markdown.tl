; Counts the words of a Markdown text in prose, headings, quotations and code. A variable holds the mode, and a flag says whether a word is open.
(define PASSES 330)
(define mode "prose")
(define in-word #f)
(define prose-words 0)
(define heading-words 0)
(define quoted-words 0)
(define code-words 0)

(defun (switch-to new-mode) (set! mode new-mode) (set! in-word #f))
(defun (open-word)
  (set! in-word #t)
  (cond ((= mode "prose") (inc! prose-words))
        ((= mode "heading") (inc! heading-words))
        ((= mode "quotation") (inc! quoted-words))
        (else (inc! code-words))))

(define count-words
  (automaton\1
    (line-start
      ({= mode "code"} . line)
      ({= "#"} -> line) {(switch-to "heading")}
      ({= ">"} -> line) {(switch-to "quotation")}
      ({else} . line) {(switch-to "prose")})
    (line
      ({= blank} . halt)
      ({= (newline)} -> line-start) {(set! in-word #f)}
      ({= " "} -> self) {(set! in-word #f)}
      ({and = $1 "`" = mode "prose"} -> self) {(switch-to "code")}
      ({and = $1 "`" = mode "code"} -> self) {(switch-to "prose")}
      ({not in-word} -> self) {(open-word)}
      ({else} -> self))))

(define seed 2024)
(defun (draw n) (set! seed (modulo (* seed 48271) 2147483647)) (modulo seed n))
(define words (vector "a" "the" "state" "of" "machine" "reads" "its" "tape," "and" "transition" "halts." "`run it`" "`x`"))
(define openings (vector "" "" "" "" "# " "> "))
(defun (make-line)
  (let ((text (vector-ref openings (draw 6))) (left (+ 3 (draw 10))))
    (while (> left 0)
      (strcat! text (vector-ref words (draw 13)) " ")
      (dec! left))
    text))
(define document (string-join (map (lambda (i) (make-line)) (range 0 12000)) (newline)))
(define tape (make-tape-noblank %(string->list document)))

(for-each (lambda (pass) (switch-to "prose") (count-words tape)) (range 0 PASSES))
(println prose-words " " heading-words " " quoted-words " " code-words)
