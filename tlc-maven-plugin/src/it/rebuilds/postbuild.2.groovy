assert context.project.outputs() == context.firstOutputs
assert !(context.project.log() =~ /Compiling \d/)
