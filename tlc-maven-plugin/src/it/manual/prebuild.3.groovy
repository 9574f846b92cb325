context.manual.copyFiles('Errors', context.project)
