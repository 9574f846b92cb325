module it.app {
    requires it.rules;
    requires org.theorylisp.compiler;
}
