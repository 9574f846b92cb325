def facade = 'app/target/classes/it/Greeter.class'
assert context.project.outputs()[facade] > context.firstOutputs[facade]
assert !(context.project.log() =~ /Compiling \d+ Theory Lisp/)
assert context.probe.call() == [context.greeting + ' 1', '2']
