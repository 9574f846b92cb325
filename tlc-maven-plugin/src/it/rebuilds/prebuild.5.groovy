def project = context.project
project.write('app/src/main/tl/it/first.tl', '\n  )')
project.write('app/src/main/tl/it/second.tl', '(include "missing.tl")')
project.write('rules/main sources/it/twin.tl', '1')
project.write('rules/test sources/it/twin.tl', '2')
