; Sums up web server logs in the common or combined format, of any size.
;
;   tlc compile log-summary.tl -o log-summary.jar
;   java -jar log-summary.jar access.log ...        (with no file it reads its input)

(define-record-type request (make-request client path status bytes) request?
  (client request-client) (path request-path) (status request-status) (bytes request-bytes))

; 192.0.2.1 - - [01/Mar/2025:10:00:00 +0000] "GET /a?b=1 HTTP/1.1" 200 512 "referrer" "agent"
; Gives #f for any other line.
(defun (parse-request line)
  (let ((parts (string-split (string-replace line #"\\\"" "%22") #"\"")))
    (if (< (length parts) 3)
        #f
        (let* ((before (string-split (car parts)))
               (asked (string-split (cadr parts)))
               (after (string-split (caddr parts)))
               (status (if (< (length after) 2) #f (string->number (car after)))))
          (if (and (pair? before) (integer? status))
              (make-request (car before)
                            (if (< (length asked) 2) "-" (car (string-split (cadr asked) "?")))
                            status
                            (let ((bytes (string->number (cadr after)))) (if (integer? bytes) bytes 0)))
              #f)))))

(define statuses (make-hash-table))
(define paths (make-hash-table))
(define clients (make-hash-table))
(define requests 0)
(define sent 0)
(define skipped 0)

(defun (count! table key) (hash-table-update!/default table key (lambda (n) (+ n 1)) 0))

(defun (add-line! line)
  (let ((request (parse-request line)))
    (cond ((request? request)
           (inc! requests)
           (set! sent (+ sent (request-bytes request)))
           (count! statuses (request-status request))
           (count! paths (request-path request))
           (count! clients (request-client request)))
          ((!= (string-trim line) "") (inc! skipped)))))

(defun (print-top title table)
  (println (newline) title " (" (hash-table-size table) ")")
  (let ((ranked (sort (lambda (a b) (> (cdr a) (cdr b))) (hash-table->alist table))))
    (for-each (lambda (entry rank) (println (format "%9d %5.1f%%  %s" (cdr entry) (/ (* 100 (cdr entry)) requests) (car entry))))
              ranked
              (range 0 5))))

(defun (main files)
  (if (null? files) (for-each-line add-line!) (for-each (lambda (file) (for-each-line add-line! file)) files))
  (println (format "%d requests, %.1f kB sent" requests (/ sent 1000)))
  (print-top "Statuses" statuses)
  (print-top "Paths" paths)
  (print-top "Clients" clients)
  (when (> skipped 0) (display-error "lines that are no requests: " skipped)))

(when (not (testing?))
  (try (main (command-line)) (catch (message) (display-error "log-summary: " message) (exit 2))))

(define-test "a request is read without its query"
  (assert-equal (make-request "::1" "/a" 304 0) (parse-request #"::1 - - [date] \"GET /a?b=\\\"1 HTTP/1.1\" 304 -")))

(define-test "other lines are not"
  (assert-equal #f (parse-request #"AH00163: \"resuming\" normal operations")))
