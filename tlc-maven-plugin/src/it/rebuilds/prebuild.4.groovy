import java.nio.file.Files

def project = context.project
project.write('app/src/main/tl/inner.inc', '(define level 5)')
Files.move(project.file('app/src/main/tl/it/old-name.tl'), project.file('app/src/main/tl/it/new-name.tl'))
Files.delete(project.file('rules/main sources/it/calculator.tl'))
