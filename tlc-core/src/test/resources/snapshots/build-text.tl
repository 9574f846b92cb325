; `out` is built in place. `seen` is read on the way, and so is not.
(defun (digits n)
  (let ((out "") (seen ""))
    (while (< (strlen seen) n) (strcat! out n ",") (strcat! seen "x"))
    out))
(digits (strlen (read-line)))
