package it;

final class Greeting {
    static String text() {
        return (String) new Greeter().greet();
    }
}
