<#-- The template of licences/README.txt, which the licence plugin fills from the libraries' POMs. -->
tlc includes the libraries below: ASM, Commons IO and picocli inside lib/tlc.jar, and the others, unchanged, in lib/ext.
The source of each is on Maven Central, beside its jar, with the classifier "sources".
The jars in lib/ext keep their own notices, as about*.html or under META-INF. Commons-IO-NOTICE.txt is that of Commons IO.

A jar that `tlc compile` writes holds none of them, unless the program can reach `eval` or `load`. Then it holds part of
ASM, and whoever passes it on has to pass on ASM.txt too.

This product includes software developed by the Apache Software Foundation (http://www.apache.org/).
<#-- A BSD licence names its own copyright holder, so each has its own text. These two jars hold none. -->
<#assign bsdTexts = {"org.ow2.asm": "ASM", "org.jline": "JLine"}>
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${library.name}
  Artifact: ${library.groupId}:${library.artifactId}:${library.version}
<#list entry.getValue() as licence>
  Licence:  ${licence}, in ${(licence == "BSD-3-Clause")?then(bsdTexts[library.groupId], licence)}.txt
</#list>
<#-- Maven appends a module's name to the address that it inherits. -->
  Source:   ${library.scm.url?remove_ending("/" + library.artifactId)?replace("git@github.com:", "https://github.com/")}
</#list>
