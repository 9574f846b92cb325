(constexpr (begin (println "a macro speaks") 1))
