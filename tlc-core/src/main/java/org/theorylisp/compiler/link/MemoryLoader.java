package org.theorylisp.compiler.link;

import org.theorylisp.compiler.emit.ClassFiles;
import org.theorylisp.runtime.abi.Program;

/** Loads one unit's classes. They are unloaded once nothing refers to them. */
public final class MemoryLoader extends ClassLoader {
    private final ClassFiles files;

    public MemoryLoader(ClassFiles files) {
        super(Program.class.getClassLoader());
        this.files = files;
    }

    public Program program() {
        try {
            return (Program) loadClass(files.mainClass().replace('/', '.'))
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(String.valueOf(e.getCause()), e);
        }
    }

    /** The unit's own classes come first, which spares a search of the class path for each. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytes = files.classes().get(name.replace('.', '/'));
        if (bytes == null) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
        }
    }
}
