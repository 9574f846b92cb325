def code = context.project.compiledCode('app')
assert code == context.builtFromTop
assert code['target/classes/it/Pairs$tl$SWAP.class'].contains('src/main/tl/it/pairs.MX')
assert code.findAll { name, bytes -> bytes.contains('app/src') }.isEmpty()
