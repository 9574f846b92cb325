def generated = context.project.outputs().keySet().findAll { it.endsWith('.java') }
assert generated == ['Greeter', 'Sum', 'WordRules'].collect { "target/generated-sources/tlc/com/acme/${it}.java".toString() }.toSet()

def folder = basedir.canonicalPath.replace(File.separator, '/')
def shown = context.manual.snippet('Checking', 'text').replace('.../', folder + '/')
assert context.project.log().normalize().contains(shown)
