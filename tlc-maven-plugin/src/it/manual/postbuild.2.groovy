def generated = context.project.outputs().keySet().findAll { it.endsWith('.java') }
assert generated == ['Sum', 'WordRules'].collect { "target/generated-sources/tlc/com/acme/${it}.java".toString() }.toSet()
