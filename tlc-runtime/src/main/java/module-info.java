/**
 * What compiled Theory Lisp needs in order to run. Applications use the package {@code org.theorylisp.runtime}; the
 * others are exported for generated code and the compiler.
 */
module org.theorylisp.runtime {
    requires static java.management;
    requires static org.jspecify;

    exports org.theorylisp.runtime;
    exports org.theorylisp.runtime.abi;
    exports org.theorylisp.runtime.abi.actinide;
    exports org.theorylisp.runtime.abi.muon;
    exports org.theorylisp.runtime.abi.lisp15;
    exports org.theorylisp.runtime.actinide;
    exports org.theorylisp.runtime.host;
    exports org.theorylisp.runtime.report;
    exports org.theorylisp.runtime.tape;
    exports org.theorylisp.runtime.value;

    uses org.theorylisp.runtime.abi.Evaluator;
    uses org.theorylisp.runtime.abi.actinide.FormEvaluator;
}
