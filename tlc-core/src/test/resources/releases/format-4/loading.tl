(load "part.tl")
(println (twice 21))
