package com.acme;

import org.theorylisp.runtime.Machine;

/** Says which of its arguments the machine accepts. */
public class Main {
    public static void main(String[] words) {
        Machine machine = new WordRules().endsInB();
        for (String word : words) {
            System.out.println(word + ": " + machine.accepts(word));
        }
    }
}
