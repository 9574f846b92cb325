assert context.probe.call() == [context.greeting + ' 5', '10']
