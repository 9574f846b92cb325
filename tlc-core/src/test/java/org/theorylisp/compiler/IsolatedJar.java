package org.theorylisp.compiler;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.jar.JarFile;
import org.apache.commons.io.IOUtils;
import org.theorylisp.compiler.link.Relocation;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Runner;

/** Runs a jar without the cost of a process, in a class loader that has none of tlc but what the jar carries. */
final class IsolatedJar {
    private IsolatedJar() {}

    static Outcome run(Path jar, String input) throws IOException, ReflectiveOperationException {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        try (JarFile file = new JarFile(jar.toFile());
                Loader loader = new Loader(jar)) {
            Class<?> main =
                    loader.loadClass(file.getManifest().getMainAttributes().getValue("Main-Class"));
            if (!main.getSuperclass().getName().equals(Program.class.getName())) {
                loader.relocation = new Relocation(main.getName());
            }
            InputStream typed = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
            int status = (int) loader.loadClass(Launcher.class.getName())
                    .getMethod("launch", Class.class, InputStream.class, OutputStream.class, OutputStream.class)
                    .invoke(null, main, typed, output, errors);
            return new Outcome(
                    output.toString(StandardCharsets.UTF_8), errors.toString(StandardCharsets.UTF_8), status);
        }
    }

    /** Adds the {@link Launcher} to the jar's classes, linked against the runtime wherever the jar has that. */
    private static final class Loader extends URLClassLoader {
        Relocation relocation;

        Loader(Path jar) throws IOException {
            super(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (!name.startsWith(IsolatedJar.class.getName())) {
                return super.findClass(name);
            }
            try {
                byte[] plain = IOUtils.resourceToByteArray(
                        name.replace('.', '/') + ".class", IsolatedJar.class.getClassLoader());
                byte[] bytes = relocation == null ? plain : relocation.classFile(plain);
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }

    /** Stands in for {@link Program#launch}, which would take this process's streams and end it. */
    public static final class Launcher {
        private Launcher() {}

        public static int launch(Class<?> main, InputStream input, OutputStream output, OutputStream errors)
                throws ReflectiveOperationException {
            Constructor<?> constructor = main.getDeclaredConstructor();
            constructor.setAccessible(true);
            Program program = (Program) constructor.newInstance();
            Host host = Host.of(input, output, errors);
            Instance instance = new Instance();
            return new Runner(host) {
                @Override
                protected int work() {
                    new Context(instance, host).run(program);
                    return 0;
                }

                @Override
                public Class<?> named(String name) {
                    return instance.classNamed(name);
                }
            }.runToEnd(false);
        }
    }
}
