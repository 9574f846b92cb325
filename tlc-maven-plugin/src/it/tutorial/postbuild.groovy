assert context.start.call() == context.shown
