package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Text;

/** The builtins through which a program looks at code. */
public final class Reflection {
    private Reflection() {}

    public static Object eval(Context context, Object code, Object inFrame) {
        return context.instance()
                .evaluator()
                .eval(context, Strings.text(code, "eval").toString(), (Boolean) inFrame);
    }

    public static void load(Context context, Object file, Object inFrame, Object callingFile) {
        context.instance()
                .evaluator()
                .load(context, Strings.text(file, "load").toString(), (Boolean) inFrame, callingFile.toString());
    }

    /** The list holds the names that count as defined although they have no cell. */
    public static boolean isDefined(Context context, Object name, Object predefined) {
        String text = Strings.text(name, "defined?").toString();
        int slot = context.instance().slot(text);
        context.seeAllNames();
        return (slot >= 0
                        ? context.lookUp(slot).ref != Cell.UNBOUND
                        : context.instance().global(text) != null)
                || Lists.contains(predefined, name)
                || context.instance().isPredefined(name.toString());
    }

    public static Object peekToken(Object stream) {
        return Text.of(tokens(stream, "peek-tkn").peek());
    }

    public static Object popToken(Object stream) {
        return Text.of(tokens(stream, "pop-tkn").pop());
    }

    public static Object previousToken(Object stream) {
        return Text.of(tokens(stream, "prev-tkn").previous());
    }

    public static Object parse(Object stream) {
        return Text.of(tokens(stream, "parse").parse());
    }

    public static Object transcribe(Object rules, Object stream) {
        return Text.of(tokens(stream, "syntax-rules").transcribe(rules.toString()));
    }

    private static TokenStream tokens(Object value, String operation) {
        if (value instanceof TokenStream stream) {
            return stream;
        }
        throw Failure.expected(operation, "a macro's token stream", value);
    }
}
