(include "outer.inc")

; Says grüße, in 世界.
(defun (greet) (strcat "grüße 世界 " level))

(defun (spin n) (spin n))
