; What to look for in a server's log.

(define-constexpr octet "(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)")

; An IPv4 address.
(define address (regex (strcat octet "(\." octet "){3}")))
