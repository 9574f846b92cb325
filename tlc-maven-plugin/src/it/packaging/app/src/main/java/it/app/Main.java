package it.app;

import it.app.hidden.Calculator;
import it.app.hidden.Secrets;
import it.rules.Bracket;
import it.rules.EvenOnes;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import org.theorylisp.compiler.ActinideSession;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.compiler.TheoryScriptEngineFactory;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.TheoryException;

/** Uses all that needs reflection, from a module that exports and opens nothing. */
public class Main {
    private interface Step {
        long next(long n);
    }

    public static void main(String[] arguments) throws Exception {
        if (arguments[0].equals("read")) {
            try (ObjectInputStream in = new ObjectInputStream(new FileInputStream("machine.ser"))) {
                Machine machine = (Machine) in.readObject();
                System.out.println("read " + machine.accepts("zoo") + " " + machine.accepts("ooz"));
            }
            return;
        }
        System.out.println("module " + Main.class.getModule().getName());
        Secrets secrets = new Secrets();
        try {
            secrets.firstOf(7);
        } catch (TheoryException e) {
            System.out.println("error " + e.file() + ":" + e.line() + ":" + e.column());
        }
        System.out.println("lambda " + secrets.twice((Step) n -> 3 * n, 1));
        try (ObjectOutputStream out = new ObjectOutputStream(new FileOutputStream("machine.ser"))) {
            out.writeObject(secrets.startingWith("z"));
        }

        Machine evenOnes = new EvenOnes().evenOnes();
        System.out.println("jff " + evenOnes.accepts("1001") + " " + evenOnes.accepts("10"));
        Machine bracket = new Bracket().bracket();
        System.out.println("yaml " + bracket.run(bracket.tapeOf("a")).tapes().get(0).text());

        System.out.println("eval " + new Calculator().calculate("(+ base 2)"));
        System.out.println("compiler " + new ScriptCompiler().compile("x.tl", "(define x 3)").start().get("x"));
        ScriptEngine engine = new ScriptEngineManager().getEngineByName("tlc");
        // It is this mention of the factory that keeps it in a minimized jar.
        boolean ours = engine.getFactory() instanceof TheoryScriptEngineFactory;
        System.out.println("engine " + engine.eval("(length (range 0 4))") + " " + ours);
        System.out.println("actinide " + ActinideSession.standard(Environment.standard()).run("(+ 2 3)"));
    }
}
