(include "top.inc")

(defun (calculate text) (eval text))
