package org.theorylisp.compiler.lang.theory.library;

import static org.theorylisp.compiler.ir.Effects.FAILS;
import static org.theorylisp.compiler.ir.Effects.HIGHER_ORDER;
import static org.theorylisp.compiler.ir.Effects.NONE;
import static org.theorylisp.compiler.ir.Effects.READS;
import static org.theorylisp.compiler.ir.Effects.STATEFUL;
import static org.theorylisp.compiler.ir.Type.ANY;
import static org.theorylisp.compiler.ir.Type.BOOLEAN;
import static org.theorylisp.compiler.ir.Type.OBJECT;
import static org.theorylisp.compiler.ir.Type.OTHER;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.runtime.abi.HashTables;
import org.theorylisp.runtime.abi.ListLibrary;
import org.theorylisp.runtime.abi.NumberLibrary;
import org.theorylisp.runtime.abi.NumberText;
import org.theorylisp.runtime.abi.Outside;
import org.theorylisp.runtime.abi.Printf;
import org.theorylisp.runtime.abi.Testing;
import org.theorylisp.runtime.abi.TextLibrary;
import org.theorylisp.runtime.abi.Vectors;

/**
 * The procedures that scripts need. Each is declared once, in a row that gives calls, the procedure value, {@code check},
 * completion and its line of docs/library.md. In a usage, brackets mark an argument that may be left out, and an ellipsis any number.
 */
public final class ScriptLibrary {
    private static final int INTEGER = Type.SMALL | Type.UNBOXED;
    private static final int LOOKS = FAILS | READS;

    private final List<Row> rows = new ArrayList<>();
    private String topic = "";

    /**
     * One procedure.
     *
     * @param builtin null if it is written in library.tl
     */
    public record Row(
            String topic,
            String usage,
            String meaning,
            @Nullable Builtin builtin) {}

    private ScriptLibrary() {}

    public static List<Row> rows() {
        ScriptLibrary library = new ScriptLibrary();
        library.vectors();
        library.hashTables();
        library.text();
        library.listsAndNumbers();
        library.outside();
        return library.rows;
    }

    static void addTo(Map<String, Builtin> table) {
        for (Row row : rows()) {
            if (row.builtin() != null) {
                table.put(row.builtin().name(), row.builtin());
            }
        }
    }

    // A new container counts as read from somewhere, since no two are the same.
    private void vectors() {
        topic = "Vectors";
        Class<?> owner = Vectors.class;
        row("vector item ...", owner, "ofList", OTHER, LOOKS, "A new vector.");
        add("make-vector length [item]", Primitives.MAKE_VECTOR, "One that is full of the item, or of void.");
        row("vector? value", owner, "isVector", BOOLEAN, NONE, "");
        add(
                "vector-length vector",
                new Primitive("vector-length", owner, "length", INTEGER, LOOKS, Intrinsic.NONE).measuring(),
                "");
        add(
                "vector-ref vector index",
                new Primitive("vector-ref", owner, "get", ANY, LOOKS, Intrinsic.LOAD_ITEM),
                "Counting from 0.");
        add(
                "vector-set! vector index item",
                new Primitive("vector-set!", owner, "set", OTHER, STATEFUL, Intrinsic.STORE_ITEM),
                "");
        row("vector-fill! vector item", owner, "fill", OTHER, STATEFUL, "");
        row("vector-copy vector [from] [to]", owner, "copy", OTHER, LOOKS, "");
        row("vector->list vector", owner, "toList", OTHER, LOOKS, "");
        row("list->vector list", owner, "ofList", OTHER, LOOKS, "");
        row("vector-map f vector", owner, "map", OTHER, HIGHER_ORDER, "A new vector.");
        calls(0, 1);
        row("vector-for-each f vector", owner, "forEach", OTHER, HIGHER_ORDER, "");
        calls(0, 1);
    }

    private void hashTables() {
        topic = "Hash tables";
        Class<?> owner = HashTables.class;
        row("make-hash-table", owner, "make", OTHER, READS, "An empty table.");
        row("hash-table key-or-value ...", owner, "ofParts", OTHER, LOOKS, "A table of keys and values in turn.");
        row("hash-table? value", owner, "isTable", BOOLEAN, NONE, "");
        row("hash-table-size table", owner, "size", INTEGER, LOOKS, "");
        row("hash-table-exists? table key", owner, "contains", BOOLEAN, LOOKS, "");
        row("hash-table-ref table key [f]", owner, "get", ANY, HIGHER_ORDER, "For an absent key `(f)`, or an error.");
        calls(2, 0);
        row("hash-table-ref/default table key default", owner, "getOr", ANY, LOOKS, "");
        row("hash-table-set! table key value", owner, "set", OTHER, STATEFUL, "");
        written("hash-table-update! table key f [g]", "Sets the key to `(f (hash-table-ref table key g))`.");
        row("hash-table-update!/default table key f default", owner, "update", OTHER, HIGHER_ORDER, "Likewise.");
        calls(2, 1);
        row("hash-table-delete! table key", owner, "delete", OTHER, STATEFUL, "An absent key is no error.");
        row("hash-table-keys table", owner, "keys", OTHER, LOOKS, "A list.");
        row("hash-table-values table", owner, "values", OTHER, LOOKS, "A list.");
        row("hash-table->alist table", owner, "toPairs", OTHER, LOOKS, "A list of `(cons key value)`.");
        row("alist->hash-table list", owner, "ofPairs", OTHER, LOOKS, "A key's first entry counts.");
        row("hash-table-copy table", owner, "copy", OTHER, LOOKS, "");
        row(
                "hash-table-walk table f",
                owner,
                "walk",
                OTHER,
                HIGHER_ORDER,
                "`(f key value)`, on the entries as they were at the start.");
        calls(1, 2);
        row(
                "hash-table-fold table f seed",
                owner,
                "fold",
                OBJECT,
                HIGHER_ORDER,
                "Likewise, with `(f key value so-far)`.");
        calls(1, 3);
    }

    private void text() {
        topic = "Text";
        Class<?> owner = TextLibrary.class;
        row(
                "string->number string [radix]",
                NumberText.class,
                "parse",
                Type.NUMBER | Type.FALSE | Type.UNBOXED | Type.BOXED,
                FAILS,
                "`#f` if it is none. Takes `010` (ten), `-1/2`, `1e-9`, `#xff` and `+inf.0`, and no spaces.");
        row(
                "number->string number [radix]",
                NumberText.class,
                "print",
                OTHER,
                FAILS,
                "The shortest text that reads back.");
        row("format template value ...", Printf.class, "format", OTHER, LOOKS, "A string, [as in C](#format).");
        row(
                "string-split string [separator]",
                owner,
                "split",
                OTHER,
                FAILS,
                "The list of the parts between separators, empty ones too. With none, of the words between white space.");
        row(
                "string-join list [separator]",
                owner,
                "join",
                OTHER,
                LOOKS,
                "Of any values. The separator is otherwise a space.");
        row("string-trim string", owner, "trim", OTHER, FAILS, "Without the white space at both ends.");
        row(
                "string-contains string part [from]",
                owner,
                "search",
                Type.SMALL | Type.FALSE | Type.BOXED,
                FAILS,
                "The first index of the part, or `#f`.");
        row("string-prefix? prefix string", owner, "isPrefix", BOOLEAN, FAILS, "");
        row("string-suffix? suffix string", owner, "isSuffix", BOOLEAN, FAILS, "");
        row("string-replace string part new", owner, "replace", OTHER, FAILS, "Replaces every occurrence.");
        row("string-upcase string", owner, "upcase", OTHER, FAILS, "By Unicode's rules, in any locale.");
        row("string-downcase string", owner, "downcase", OTHER, FAILS, "");
        row("string<? a b", owner, "less", BOOLEAN, FAILS, "By code points.");
        row("string<=? a b", owner, "lessOrEqual", BOOLEAN, FAILS, "");
        row("string=? a b", owner, "equal", BOOLEAN, FAILS, "");
        row("string>=? a b", owner, "greaterOrEqual", BOOLEAN, FAILS, "");
        row("string>? a b", owner, "greater", BOOLEAN, FAILS, "");
    }

    private void listsAndNumbers() {
        topic = "Lists and numbers";
        Class<?> owner = ListLibrary.class;
        row("for-each f list more ...", owner, "forEach", OTHER, HIGHER_ORDER, "As `map`, for the effects.");
        calls(0, Builtin.ONE_FOR_EACH_LIST);
        add(
                "apply f argument more ...",
                Primitives.APPLY,
                "The last argument is a list of further ones. It is a tail call.");
        calls(0, Builtin.UNKNOWN_COUNT);
        row("assoc key list", owner, "assoc", OTHER | Type.FALSE, LOOKS, "The first pair with the key, or `#f`.");
        row("member item list", owner, "member", OTHER | Type.FALSE, LOOKS, "The list from the item on, or `#f`.");
        row("list-ref list index", owner, "item", OBJECT, FAILS, "");
        row("list-tail list count", owner, "tail", OBJECT, FAILS, "Without the first items.");
        for (String selector : List.of("caar pair", "cdar pair", "caddr list", "cdddr list", "cadddr list")) {
            written(selector, "");
        }
        row(
                "eq? a b",
                owner,
                "isSame",
                BOOLEAN,
                LOOKS,
                "Whether they are one vector, table, record or procedure; else as `=`.");
        owner = NumberLibrary.class;
        row("even? integer", owner, "isEven", BOOLEAN, FAILS, "");
        row("odd? integer", owner, "isOdd", BOOLEAN, FAILS, "");
        row(
                "expt base exponent",
                owner,
                "power",
                Type.NUMBER | Type.BOXED,
                FAILS,
                "Exact if the base is and the exponent is an integer; else as `pow`.");
        row("gcd integer ...", owner, "gcd", Type.EXACT | Type.BOXED, FAILS, "");
    }

    private void outside() {
        topic = "The outside";
        Class<?> owner = Outside.class;
        row("read-file name", owner, "readFile", OTHER, STATEFUL, "All its text, with its line ends as they are.");
        row(
                "read-lines [name]",
                owner,
                "readLines",
                OTHER,
                STATEFUL,
                "The list of its lines, or of the input's, without their ends.");
        row(
                "for-each-line f [name]",
                owner,
                "forEachLine",
                OTHER,
                HIGHER_ORDER,
                "Calls `f` on each of those, and holds one at a time.");
        calls(0, 1);
        row(
                "write-file name string",
                owner,
                "writeFile",
                OTHER,
                STATEFUL,
                "Makes or replaces the file, whole or not at all.");
        row(
                "append-file name string",
                owner,
                "appendFile",
                OTHER,
                STATEFUL,
                "Adds to its end, and makes it if need be.");
        row("file-exists? name", owner, "exists", BOOLEAN, STATEFUL, "True of a folder too.");
        row("display-error value ...", owner, "displayError", OTHER, STATEFUL, "As `println`, on standard error.");
        row("get-environment-variable name", owner, "variable", OTHER | Type.FALSE, STATEFUL, "A string, or `#f`.");
        topic = "Tests";
        row(
                "assert-equal expected actual",
                Testing.class,
                "assertEqual",
                OTHER,
                LOOKS,
                "Fails, and shows both, unless they are `=`.");
        row("testing?", Testing.class, "isTesting", BOOLEAN, READS, "Whether `tlc test` runs the program.");
    }

    private void row(String usage, Class<?> owner, String method, int result, int effects, String meaning) {
        add(usage, new Primitive(usage.split(" ", -1)[0], owner, method, result, effects, Intrinsic.NONE), meaning);
    }

    /** Its prefix arity is the count of its required arguments, or if it takes any number 2, as for {@code +}; 1 for output. */
    private void add(String usage, Primitive primitive, String meaning) {
        String[] words = usage.split(" ", -1);
        boolean variadic = usage.endsWith("...");
        int optional = 0;
        for (String word : words) {
            optional += word.startsWith("[") ? 1 : 0;
        }
        int required = words.length - 1 - optional - (variadic ? 2 : 0);
        int prefixArity = variadic && required == 0 ? primitive.may(Effects.WRITES) ? 1 : 2 : required;
        rows.add(new Row(
                topic,
                usage,
                meaning,
                new Builtin(words[0], Library.SCRIPTS, prefixArity, required, optional, variadic, primitive, -1, 0)));
    }

    private void written(String usage, String meaning) {
        rows.add(new Row(topic, usage, meaning, null));
    }

    /** Says which argument the last row's procedure calls, and with how many. */
    private void calls(int index, int count) {
        Row row = rows.remove(rows.size() - 1);
        rows.add(new Row(
                topic,
                row.usage(),
                row.meaning(),
                Objects.requireNonNull(row.builtin()).calling(index, count)));
    }
}
