package com.acme;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.InputMismatchException;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.theorylisp.runtime.Lexer;
import org.theorylisp.runtime.Match;

/** Lists the tokens of a file of rules, or counts the addresses in a log. Neither holds the whole file. */
public final class Scan {
    private enum Kind {
        KEYWORD,
        NAME,
        NUMBER,
        DURATION,
        STRING,
        OPERATOR
    }

    private Scan() {}

    public static void main(String[] words) {
        if (words.length != 2 || !(words[0].equals("tokens") || words[0].equals("addresses"))) {
            System.err.println("Usage: tokens FILE, or addresses FILE");
            System.exit(2);
        }
        try (InputStream file = Files.newInputStream(Path.of(words[1]))) {
            if (words[0].equals("tokens")) {
                listTokens(file);
            } else {
                countAddresses(file);
            }
        } catch (InputMismatchException noToken) {
            System.err.println(words[1] + ":" + noToken.getMessage());
            System.exit(1);
        } catch (IOException | UncheckedIOException unreadable) {
            System.err.println("Cannot read " + words[1]);
            System.exit(1);
        }
    }

    private static void listTokens(InputStream rules) {
        RuleSyntax syntax = new RuleSyntax();
        Lexer<Kind> lexer = new Lexer<Kind>()
                .token(Kind.KEYWORD, syntax.keyword()) // It comes before NAME, so it wins where both match as much.
                .token(Kind.NAME, syntax.name())
                .token(Kind.NUMBER, syntax.number())
                .token(Kind.DURATION, syntax.duration())
                .token(Kind.STRING, syntax.quoted())
                .token(Kind.OPERATOR, syntax.operator())
                .skip(syntax.space())
                .skip(syntax.comment());
        for (Lexer.Cursor<Kind> token = lexer.scan(rules); token.next(); ) {
            System.out.println(token.line() + ":" + token.column() + " " + token.kind() + " " + token.text());
        }
    }

    private static void countAddresses(InputStream log) {
        new LogPatterns()
                .address()
                .findAll(log)
                .collect(Collectors.groupingBy(Match::text, TreeMap::new, Collectors.counting()))
                .forEach((address, count) -> System.out.println(count + " " + address));
    }
}
