(defun (safe-head list) (try (car list) (catch (e) e)))
(safe-head null)
