import java.util.jar.JarFile

def project = context.project
assert project.log() =~ /\[WARNING\] .*\/unused.tl:\[1,24\] `misspelt` is bound nowhere \[unbound-name\]/
assert project.file('rules/generated/it/rules/EvenOnes.java').toFile().exists()

def expected = [
    'error src/main/tl/it/app/hidden/secrets.tl:2:3', 'lambda 9', 'jff true false', 'yaml ((a',
    'eval 42', 'compiler 3', 'engine 4 true', 'actinide [5]']

def modules = ['app/target/app-1.jar', 'app/target/dependency'].join(File.pathSeparator)
project.tool('jlink', '--module-path', modules, '--add-modules', 'it.app', '--output', 'image')
def image = [project.file('image/bin/java').toString(), '--module', 'it.app/it.app.Main']
assert project.execute(image + 'write') == ['module it.app'] + expected
assert project.execute(image + 'read') == ['read true false']
assert !project.execute([image[0], '--list-modules']).any { it.startsWith('java.desktop') }

def small = 'app/target/small.jar'
assert project.java([small], 'it.app.Main', 'write') == ['module null'] + expected
assert project.java([small], 'it.app.Main', 'read') == ['read true false']
new JarFile(project.file(small).toFile()).withCloseable { assert it.getEntry('it/rules/Unused$tl.class') == null }
true
