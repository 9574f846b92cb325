assert context.project.log().contains('Found 1 warning, and failOnWarning is set')
