context.project.write('app/src/main/java/it/Added.java', 'package it; class Added {}')
