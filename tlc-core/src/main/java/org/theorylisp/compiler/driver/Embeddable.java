package org.theorylisp.compiler.driver;

import java.nio.file.Path;
import org.theorylisp.compiler.emit.ClassFiles;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.link.Facade;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.abi.Instance;

/** A program compiled for Java to call. */
public record Embeddable(SourceProgram program, ClassFiles classes) {
    public static Embeddable compile(SourceProgram program, String className, Pipeline pipeline) {
        Unit unit = program.lowerForJava(pipeline.target().optimize());
        return new Embeddable(
                program, pipeline.compile(unit, className.replace('.', '/') + Script.PROGRAM_SUFFIX, new Instance()));
    }

    public Facade facade(String className, Path source) {
        return Facade.of(className, String.valueOf(source.getFileName()), program.definitions());
    }
}
