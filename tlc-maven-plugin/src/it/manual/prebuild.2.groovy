def project = context.project
def pom = project.file('pom.xml').toFile().getText('UTF-8')
project.write('pom.xml', pom.replace('<executions>', context.manual.snippet('Parameters', 'xml') + '<executions>'))
project.write('shared/base.tl', '(define base 40)')
project.write('src/main/tl/com/acme/parts/extra.tl', '(define extra 2)')
project.write('src/main/tl/com/acme/sum.tl', '(include "base.tl") (include "parts/extra.tl") (+ base extra)')
context.manual.copyFiles('Checking', project)
