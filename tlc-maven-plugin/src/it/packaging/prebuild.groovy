import org.theorylisp.maven.InvokedProject

context.project = new InvokedProject(basedir, localRepositoryPath, tlcVersion)
true
