(while (< (random) 0.9) (display "."))
