import java.nio.file.Files

def project = context.project
Files.delete(project.file('app/src/main/tl/it/first.tl'))
Files.delete(project.file('app/src/main/tl/it/second.tl'))
assert project.file('app/target').toFile().deleteDir()
