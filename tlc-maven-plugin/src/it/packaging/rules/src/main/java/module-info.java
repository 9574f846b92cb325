module it.rules {
    requires transitive org.theorylisp.runtime;

    exports it.rules;
}
