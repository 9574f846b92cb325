import org.theorylisp.maven.InvokedProject
import org.theorylisp.maven.Manual

def project = new InvokedProject(basedir, localRepositoryPath, tlcVersion)
def page = new Manual(tutorialFile)
['A machine', 'Inside a Java application', 'With Maven'].each { page.copyFiles(it, project) }

def goals = project.file('invoker.properties').toFile().text.find(~/invoker.goals = (.*)/) { it[1] }
def lines = page.snippet('With Maven', 'console').readLines()
def commands = lines.findAll { it.startsWith('$ ') }.collect { it.substring(2).replace('"', '').tokenize() }
def build = commands.indexOf("mvn -q $goals".tokenize())
assert build > 0 && commands.size() == build + 2

for (words in commands.take(build)) {
    if (words.take(2) == ['mkdir', '-p']) {
        words.drop(2).each { assert project.file(it).toFile().mkdirs() }
    } else {
        assert words[0] == 'cp'
        java.nio.file.Files.copy(project.file(words[1]), project.file(words[2]).resolve(words[1]))
    }
}

assert commands.last().take(2) == ['java', '-cp']
context.start = { project.java(commands.last()[2].tokenize(':'), commands.last()[3]) }
context.shown = lines.findAll { !it.startsWith('$ ') }
true
