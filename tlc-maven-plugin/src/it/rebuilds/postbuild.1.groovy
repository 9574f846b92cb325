assert context.probe.call() == [context.greeting + ' 1', '2']

def log = context.project.log()
assert log.contains('[INFO] a macro speaks')
assert log.contains('calculator.tl can reach `eval` or `load`')
assert log.count('need the dependency') == 1
assert !log.contains('marked as @threadSafe') && !log.contains('marked as thread-safe')

context.firstOutputs = context.project.outputs()
assert context.firstOutputs.keySet().containsAll(['app/target/classes/it/OldName.class', 'rules/target/classes/it/Calculator.class'])
