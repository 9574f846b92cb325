import org.theorylisp.maven.InvokedProject
import org.theorylisp.maven.Manual

context.project = new InvokedProject(basedir, localRepositoryPath, tlcVersion)
context.manual = new Manual(manualFile)
context.manual.copyFiles('A first project', context.project)
