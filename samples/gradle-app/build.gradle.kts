// After `mvn install` in tlc's root folder: gradle run --args="aab aba"

import org.theorylisp.compiler.ClassCompiler
import org.theorylisp.compiler.Language

buildscript {
    repositories {
        mavenLocal { content { includeGroup("org.theorylisp") } }
        mavenCentral()
    }
    dependencies {
        classpath("org.theorylisp:tlc-core:0.1.0")
        classpath("org.snakeyaml:snakeyaml-engine:3.2") // Only for machines in YAML.
    }
}

plugins {
    application
}

repositories {
    mavenLocal { content { includeGroup("org.theorylisp") } }
    mavenCentral()
}

dependencies {
    implementation("org.theorylisp:tlc-runtime:0.1.0")
}

application {
    mainClass = "com.acme.Main"
}

/** Compiles each program and machine in a folder to a Java source and the classes that it runs. */
@CacheableTask
abstract class CompileTlc : DefaultTask() {
    @get:InputDirectory
    @get:PathSensitive(PathSensitivity.RELATIVE)
    abstract val sourceDirectory: DirectoryProperty

    @get:OutputDirectory
    abstract val javaDirectory: DirectoryProperty

    @get:OutputDirectory
    abstract val classDirectory: DirectoryProperty

    @TaskAction
    fun compile() {
        val root = sourceDirectory.get().asFile
        val java = javaDirectory.get().asFile.apply { deleteRecursively() }
        val classes = classDirectory.get().asFile.apply { deleteRecursively() }
        val errors = linkedSetOf<String>()
        for (file in root.walk().filter { it.isFile }.sorted()) {
            val language =
                if (ClassCompiler.isMachineFile(file.toPath())) Language.THEORY_LISP
                else Language.ofFileName(file.name) ?: continue
            val name = ClassCompiler.classNameFor(file.relativeTo(root).toPath())
            val javaFile = java.resolve(name.replace('.', '/') + ".java")
            if (javaFile.exists()) errors += "$file: another file has already given the class $name\n"

            val limits = false
            val made = ClassCompiler.compile(file.toPath(), language, name, root.toPath(), listOf(), limits)
            print(made.output())
            made.diagnostics().mapTo(errors) { it.report() }
            javaFile.apply { parentFile.mkdirs() }.writeText(made.javaSource())
            for ((path, bytes) in made.classFiles()) {
                classes.resolve(path).apply { parentFile.mkdirs() }.writeBytes(bytes)
            }
        }
        if (errors.isNotEmpty()) throw GradleException(errors.joinToString(""))
    }
}

val compileTlc = tasks.register<CompileTlc>("compileTlc") {
    sourceDirectory = layout.projectDirectory.dir("src/main/tl")
    javaDirectory = layout.buildDirectory.dir("generated/sources/tlc")
    classDirectory = layout.buildDirectory.dir("generated/classes/tlc")
}

sourceSets.main {
    java.srcDir(compileTlc.flatMap { it.javaDirectory })
    resources.srcDir(compileTlc.flatMap { it.classDirectory })
}
