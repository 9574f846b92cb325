def log = context.project.log()
assert log.contains('[ERROR] COMPILATION ERROR :')
assert log =~ /\[ERROR\] .*\/it\/first.tl:\[2,3\] \S/
assert log =~ /\[ERROR\] .*\/it\/second.tl:\[1,\d+\] .*missing.tl/
assert log.contains('[INFO] 2 errors')
assert log =~ /test sources\/it\/twin.tl: duplicate class: it.Twin also comes from .*main sources\/it\/twin.tl/
