assert context.probe.call('spin') == [context.greeting + ' 5', '10', 'B=A', '144', 'stopped']

def outputs = context.project.outputs().keySet()
assert outputs.contains('app/target/classes/it/NewName.class')
assert outputs.findAll { it.contains('OldName') || it.startsWith('rules/') }.isEmpty()

context.builtFromTop = context.project.compiledCode('app')
assert context.builtFromTop.size() > 5
