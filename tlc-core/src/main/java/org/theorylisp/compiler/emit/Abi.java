package org.theorylisp.compiler.emit;

import org.theorylisp.compiler.analysis.Representation;

/** The names by which compiled code knows the runtime. */
final class Abi {
    static final String OBJECT = "java/lang/Object";
    static final String OBJECT_TYPE = "Ljava/lang/Object;";
    static final String STRING_TYPE = "Ljava/lang/String;";
    static final String ARRAY_TYPE = "[Ljava/lang/Object;";
    static final String WIDE_TYPE = OBJECT_TYPE + "J";

    private static final String PACKAGE = "org/theorylisp/runtime/abi/";

    static final String AUTOMATON = PACKAGE + "Automaton";
    static final String CELL = PACKAGE + "Cell";
    static final String CONSTANTS = PACKAGE + "Constants";
    static final String CONTEXT = PACKAGE + "Context";
    static final String CORE = PACKAGE + "Core";
    static final String DETOURS = PACKAGE + "Detours";
    static final String PROCEDURE = PACKAGE + "Procedure";
    static final String PROGRAM = PACKAGE + "Program";
    static final String SCAN = PACKAGE + "Scan";
    static final String SMALL = PACKAGE + "Small";
    static final String SPILLED = PACKAGE + "Spilled";
    static final String TABLE = PACKAGE + "TransitionTable";
    static final String TAPE = PACKAGE + "Tape";
    static final String WIDE = PACKAGE + "Wide";
    static final String FAILURE = "org/theorylisp/runtime/value/Failure";

    static final String CELL_TYPE = "L" + CELL + ";";
    static final String CONTEXT_TYPE = "L" + CONTEXT + ";";
    static final String PROCEDURE_TYPE = "L" + PROCEDURE + ";";
    static final String TAPE_TYPE = "L" + TAPE + ";";

    private Abi() {}

    /** As a parameter or a field; a wide value is two. */
    static String descriptor(Representation representation) {
        return switch (representation) {
            case OBJECT, RESULT -> OBJECT_TYPE;
            case WIDE -> WIDE_TYPE;
            case DOUBLE -> "D";
            case BOOLEAN -> "Z";
            case LONG -> "J";
            case NOTHING -> "V";
        };
    }

    /** Of {@code Procedure.call0} and its like. */
    static String callDescriptor(int count) {
        return "(" + CONTEXT_TYPE + "I" + WIDE_TYPE.repeat(count) + ")" + OBJECT_TYPE;
    }
}
