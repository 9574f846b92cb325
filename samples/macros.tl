; Three ways to extend the language.
(include "library.tl")

; By example: an ellipsis repeats what it follows.
(define-syntax-rule (for (name from to) body ...)
  (let ((name from)) (while (< name to) body ... (inc! name))))

(for (i 1 4) (println i " squared is " (* i i)))

; By rules, which are tried in order. `into` must appear literally.
(define-syntax pipe
  (syntax-rules (into)
    ((pipe value) value)
    ((pipe value into (step argument ...)) (step argument ... value))
    ((pipe value into step more ...) (pipe (pipe value into step) more ...))))

(pipe (range 1 11) into (filter {> 5}) into (map {* 2}) into (reduce +))

; By a procedure that reads tokens and gives text. This one turns words into a list of strings.
(define-syntax words
  (lambda (tokens)
    (let ((text "(list"))
      (begin
        (while (!= (peek-tkn tokens) ")")
          (strcat! text " " (quotation-mark) (pop-tkn tokens) (quotation-mark)))
        (strcat text ")")))))

(words if let -> lambda)

; Work done once, by the compiler.
(define-constexpr factorial (lambda (n) (if (= n 0) 1 (* n (factorial (- n 1))))))
(constexpr (factorial 25))
