package it;

import java.util.Map;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.TheoryException;

public final class Probe {
    public static void main(String[] arguments) throws Exception {
        System.out.write((Greeting.text() + "\n" + new Fixture().getDoubled() + "\n").getBytes("UTF-8"));
        if (arguments.length > 0) {
            System.out.println(new Pairs().swap(Map.entry("A", "B")));
            System.out.println(new Squares().square(12));
            Greeter limited = new Greeter(Environment.standard().withStepLimit(10_000));
            try {
                limited.spin(1);
            } catch (TheoryException stopped) {
                System.out.println("stopped");
            }
        }
        System.out.flush();
    }
}
