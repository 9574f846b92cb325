package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;

/** The procedures on hash tables. An operand that may be left out is then void. */
public final class HashTables {
    private HashTables() {}

    public static boolean isTable(Object value) {
        return value instanceof HashTable;
    }

    public static Object make() {
        return new HashTable();
    }

    /** Takes a list of keys and values in turn. */
    public static Object ofParts(Object list) {
        Object[] parts = Pair.items(list, "hash-table");
        if (parts.length % 2 != 0) {
            throw new Failure(RuntimeErrors.KEY_WITHOUT_VALUE, Printer.brief(parts[parts.length - 1]));
        }
        HashTable table = new HashTable();
        table.fill(parts);
        return table;
    }

    /** Of several entries for one key the first counts, as it does in a search of the list. */
    public static Object ofPairs(Object list) {
        HashTable table = new HashTable();
        for (Object item : Pair.items(list, "alist->hash-table")) {
            Pair entry = ListLibrary.entry(item, "alist->hash-table");
            if (table.find(entry.car()) == HashTable.ABSENT) {
                table.put(entry.car(), entry.cdr(), 0);
            }
        }
        return table;
    }

    public static Object copy(Object table) {
        HashTable copy = new HashTable();
        copy.fill(of(table, "hash-table-copy").parts());
        return copy;
    }

    public static long size(Object table) {
        return of(table, "hash-table-size").size();
    }

    public static boolean contains(Object table, Object key) {
        return of(table, "hash-table-exists?").find(key) != HashTable.ABSENT;
    }

    public static @Nullable Object get(Context context, Object table, Object key, Object otherwise) {
        HashTable entries = of(table, "hash-table-ref");
        int entry = entries.find(key);
        if (entry != HashTable.ABSENT) {
            return entries.get(entry, context);
        }
        if (otherwise == Atom.VOID) {
            throw new Failure(RuntimeErrors.NO_SUCH_KEY, Printer.brief(key));
        }
        return Context.finish(Procedure.of(otherwise).call0(context, 0), context);
    }

    public static @Nullable Object getOr(Context context, Object table, Object key, @Nullable Object ref, long bits) {
        HashTable entries = of(table, "hash-table-ref/default");
        int entry = entries.find(key);
        return entry == HashTable.ABSENT ? Wide.result(ref, bits, context) : entries.get(entry, context);
    }

    /** For Java: null if the key is absent. */
    public static @Nullable Object find(Object table, Object key) {
        HashTable entries = of(table, "hash-table-ref");
        int entry = entries.find(key);
        return entry == HashTable.ABSENT ? null : entries.value(entry);
    }

    public static void set(Object table, Object key, @Nullable Object ref, long bits) {
        of(table, "hash-table-set!").put(key, ref, bits);
    }

    public static void update(
            Context context, Object table, Object key, Object function, @Nullable Object ref, long bits) {
        HashTable entries = of(table, "hash-table-update!/default");
        int entry = entries.find(key);
        long moves = entries.moves();
        Object old = entry == HashTable.ABSENT ? Wide.result(ref, bits, context) : entries.get(entry, context);
        Object updated = Context.finish(Procedure.of(function).call1(context, 0, old, context.bits), context);
        if (entry != HashTable.ABSENT && entries.moves() == moves) {
            entries.set(entry, updated, context.bits);
        } else {
            entries.put(key, updated, context.bits);
        }
    }

    public static void delete(Object table, Object key) {
        of(table, "hash-table-delete!").delete(key);
    }

    public static Object keys(Object table) {
        return column(of(table, "hash-table-keys"), 0);
    }

    public static Object values(Object table) {
        return column(of(table, "hash-table-values"), 1);
    }

    private static Object column(HashTable table, int offset) {
        Object[] parts = table.parts();
        Object list = Atom.NULL;
        for (int i = parts.length - 2; i >= 0; i -= 2) {
            list = new Pair(parts[i + offset], list);
        }
        return list;
    }

    public static Object toPairs(Object table) {
        Object[] parts = of(table, "hash-table->alist").parts();
        Object list = Atom.NULL;
        for (int i = parts.length - 2; i >= 0; i -= 2) {
            list = new Pair(new Pair(parts[i], parts[i + 1]), list);
        }
        return list;
    }

    /** Goes over the entries as they were at the start, so the procedure may change the table. */
    public static void walk(Context context, Object table, Object function) {
        Object[] parts = of(table, "hash-table-walk").parts();
        for (int i = 0; i < parts.length; i += 2) {
            Procedure.value(Procedure.of(function).call2(context, 0, parts[i], 0, parts[i + 1], 0), context);
        }
    }

    public static Object fold(Context context, Object table, Object function, Object seed) {
        Object[] parts = of(table, "hash-table-fold").parts();
        Object result = seed;
        for (int i = 0; i < parts.length; i += 2) {
            result = Procedure.value(
                    Procedure.of(function).call3(context, 0, parts[i], 0, parts[i + 1], 0, result, 0), context);
        }
        return result;
    }

    private static HashTable of(Object value, String operation) {
        if (value instanceof HashTable table) {
            return table;
        }
        throw Failure.expected(operation, "a hash table", value);
    }
}
