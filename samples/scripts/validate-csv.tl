; Checks the fields of a CSV file with finite machines, and prints a line for each fault.
;
;   tlc compile validate-csv.tl -o validate-csv.jar
;   java -jar validate-csv.jar orders.csv id=integer price=decimal shipped=date email=email
;
; The first line names the columns. The status is 1 if there are faults, and 2 if nothing could be checked.

(defun (digit? c) (and (string? c) (string<=? "0" c) (string<=? c "9")))
(defun (plain? c) (and (string? c) (not (list-contains (list "@" "." " " ",") c))))

(define integer
  (automaton\1
    (sign   ({= "-"} -> first) ({#t} . first))
    (first  (digit? -> more) ({#t} . reject))
    (more   (digit? -> self) ({= blank} . accept) ({#t} . reject))))

(define decimal
  (automaton\1
    (sign     ({= "-"} -> first) ({#t} . first))
    (first    (digit? -> whole) ({#t} . reject))
    (whole    (digit? -> self) ({= "."} -> point) ({= blank} . accept) ({#t} . reject))
    (point    (digit? -> fraction) ({#t} . reject))
    (fraction (digit? -> self) ({= blank} . accept) ({#t} . reject))))

; YYYY-MM-DD, with a month up to 12 and a day up to 31.
(define date
  (automaton\1
    (y1      (digit? -> next) ({#t} . reject))
    (y2      (digit? -> next) ({#t} . reject))
    (y3      (digit? -> next) ({#t} . reject))
    (y4      (digit? -> next) ({#t} . reject))
    (dash    ({= "-"} -> month) ({#t} . reject))
    (month   ({= "0"} -> month-0) ({= "1"} -> month-1) ({#t} . reject))
    (month-0 ({= "0"} . reject) (digit? -> dash-2) ({#t} . reject))
    (month-1 ({= "0"} -> dash-2) ({= "1"} -> dash-2) ({= "2"} -> dash-2) ({#t} . reject))
    (dash-2  ({= "-"} -> day) ({#t} . reject))
    (day     ({= "0"} -> day-0) ({= "1"} -> day-1) ({= "2"} -> day-1) ({= "3"} -> day-3) ({#t} . reject))
    (day-0   ({= "0"} . reject) ({#t} . day-1))
    (day-1   (digit? -> end) ({#t} . reject))
    (day-3   ({= "0"} -> end) ({= "1"} -> end) ({#t} . reject))
    (end     ({= blank} . accept) ({#t} . reject))))

(define email
  (automaton\1
    (start  (plain? -> user) ({#t} . reject))
    (user   (plain? -> self) ({= "."} -> start) ({= "@"} -> at) ({#t} . reject))
    (at     (plain? -> host) ({#t} . reject))
    (host   (plain? -> self) ({= "."} -> dot) ({#t} . reject))
    (dot    (plain? -> domain) ({#t} . reject))
    (domain (plain? -> self) ({= "."} -> dot) ({= blank} . accept) ({#t} . reject))))

(define machines (hash-table "integer" integer "decimal" decimal "date" date "email" email))

(defun (accepts? machine text) (= 1 (get-decision (machine (make-tape-noblank %(string->list text))))))

; The fields of a row, or #f if a quoted one is still open. Inside quotes, two quotes stand for one.
(defun (split-row row separator)
  (let ((fields null) (field "") (quoted #f) (closed #f))
    (for-each
      (lambda (c)
        (let ((was-closed closed))
          (set! closed (and quoted (= c #"\"")))
          (cond (closed (set! quoted #f))
                (quoted (strcat! field c))
                ((= c separator) (push! fields field) (set! field ""))
                ((and (= c #"\"") was-closed) (strcat! field c) (set! quoted #t))
                ((and (= c #"\"") (= (string-trim field) "")) (set! field "") (set! quoted #t))
                (else (strcat! field c)))))
      (string->list row))
    (if quoted #f (map string-trim (reverse (cons field fields))))))

; Whichever of comma, semicolon and tab the header has most of.
(defun (separator-of header)
  (car (sort (lambda (a b) (> (length (string-split header a)) (length (string-split header b)))) (list "," ";" #"\t"))))

(define-record-type rule (make-rule column index kind) rule? (column rule-column) (index rule-index) (kind rule-kind))

(defun (read-rule argument columns)
  (let ((parts (string-split argument "=")))
    (when (not (hash-table-exists? machines (last parts)))
      (error (format "%s should be COLUMN=KIND, with one of: %s" argument (string-join (hash-table-keys machines)))))
    (when (not (list-contains columns (car parts)))
      (error (format "there is no column %s among: %s" (car parts) (string-join columns ", "))))
    (make-rule (car parts) (indexof (car parts) columns) (last parts))))

(define faults 0)
(defun (fault! place message) (inc! faults) (println place ": " message))

(defun (check-row place fields width rules)
  (if (!= (length fields) width)
      (fault! place (format "%d fields, where the header has %d" (length fields) width))
      (for-each
        (lambda (rule)
          (let ((text (list-ref fields (rule-index rule))))
            (when (not (accepts? (hash-table-ref machines (rule-kind rule)) text))
              (fault! place (format #"%s is \"%s\", which is no %s" (rule-column rule) text (rule-kind rule))))))
        rules)))

(defun (validate file arguments)
  (let ((number 0) (first-line 1) (open "") (separator ",") (header null) (checks null))
    (for-each-line
      (lambda (line)
        (inc! number)
        (when (= open "") (set! first-line number))
        (when (null? header) (set! separator (separator-of line)))
        (strcat! open line)
        ; A line without a quote cannot close a field that is open.
        (let ((cells (if (and (< first-line number) (= #f (string-contains line #"\""))) #f (split-row open separator))))
          (set! open (if (pair? cells) "" (strcat open (newline))))
          (cond ((or (not (pair? cells)) (= (string-join cells "") "")) (void))
                ((null? header)
                 (set! header cells)
                 (set! checks (map (lambda (argument) (read-rule argument cells)) arguments)))
                (else (check-row (strcat file ":" first-line) cells (length header) checks)))))
      file)
    (when (!= open "") (fault! (strcat file ":" first-line) "a quote is never closed"))
    (when (null? header) (error (strcat file " has no header")))))

(when (not (testing?))
  (try (if (null? (command-line))
           (error "give a file, and then COLUMN=KIND for each column to check")
           (validate (car (command-line)) (cdr (command-line))))
       (catch (message) (display-error "validate-csv: " message) (exit 2)))
  (exit (min faults 1)))

(define-test "quotes hide separators and quotes"
  (assert-equal (list "a,b" #"say \"no\"" "") (split-row #"\"a,b\", \"say \"\"no\"\"\"," ","))
  (assert-equal #f (split-row #"a,\"b" ",")))

(define-test "dates"
  (assert-equal (list #t #f #f #f) (map (lambda (text) (accepts? date text)) (list "2024-02-29" "2024-13-01" "2024-1-1" ""))))
