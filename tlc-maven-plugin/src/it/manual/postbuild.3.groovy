def folder = basedir.canonicalPath.replace(File.separator, '/')
def shown = context.manual.snippet('Errors', 'text').replace('.../', folder + '/')
assert context.project.log().normalize().contains(shown)
