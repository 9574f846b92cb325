def log = context.project.log()
assert log.contains('[ERROR] COMPILATION ERROR :')
assert log =~ /\[ERROR\] .*\/it\/first.tl:\[2,3\] this `\)` closes nothing/
assert log =~ /\[ERROR\] .*\/it\/second.tl:\[1,\d+\] cannot find the file "missing.tl"/
assert log.contains('[INFO] 2 errors')
assert log =~ /test sources\/it\/twin.tl: duplicate class: it.Twin also comes from .*main sources\/it\/twin.tl/
