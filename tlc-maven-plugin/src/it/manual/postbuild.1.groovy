def printed = context.project.run(['target/classes'], 'com.acme.Main')
assert printed == context.manual.snippet('A first project', 'text').readLines()

def log = context.project.log()
assert !log.contains('need the dependency')

def rows = context.manual.section('Parameters').findAll(~/(?m)^\| (`.*?) \|/) { it[1] }
def documented = rows.collectMany { it.replace('`', '').split(', ').toList() }
def inHelp = log.findAll(~/(?m)^ {4}([a-z]\w+)( \(Default:.*)?\s*$/) { it[1] }
assert inHelp.toSet() - ['detail', 'goal', 'indentSize', 'lineLength'] == documented.toSet()
