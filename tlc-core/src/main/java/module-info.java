/**
 * The compiler, for applications and build tools. With this module present, compiled programs can use {@code eval} and
 * {@code load}, and {@code javax.script} finds an engine for Theory Lisp.
 */
module org.theorylisp.compiler {
    requires transitive java.scripting;
    requires transitive org.theorylisp.runtime;
    requires java.xml;
    requires org.apache.commons.io;
    requires org.objectweb.asm;
    requires static java.desktop;
    requires static java.management;
    requires static org.jspecify;
    requires static org.snakeyaml.engine;

    exports org.theorylisp.compiler;

    provides javax.script.ScriptEngineFactory with
            org.theorylisp.compiler.TheoryScriptEngineFactory;
    provides org.theorylisp.runtime.abi.Evaluator with
            org.theorylisp.compiler.driver.RunTimeCompiler;
    provides org.theorylisp.runtime.abi.actinide.FormEvaluator with
            org.theorylisp.compiler.driver.RunTimeFormCompiler;
}
