import org.theorylisp.maven.InvokedProject

def project = new InvokedProject(basedir, localRepositoryPath, tlcVersion)
context.project = project
context.probe = { String... arguments ->
    project.run(['app/target/classes', 'app/target/test-classes'], 'it.Probe', *arguments)
}
context.greeting = 'gr\u00fc\u00dfe \u4e16\u754c'
true
