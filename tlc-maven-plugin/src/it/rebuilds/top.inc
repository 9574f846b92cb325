(define found-where-maven-starts #t)
