@echo off
rem Runs tlc with the Java in JAVA_HOME, or else on the PATH. TLC_JAVA_OPTS adds JVM options.
setlocal DisableDelayedExpansion

set "TLC_JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%TLC_JAVA%" goto run
set "TLC_JAVA=java.exe"
where /q java.exe && goto run
>&2 echo tlc: error: Java 17 or later is needed: set JAVA_HOME, or put java on the PATH
exit /b 2

:run
"%TLC_JAVA%" -XX:+UseSerialGC -Xmn128m -XX:-UsePerfData -Xlog:disable %TLC_JAVA_OPTS% -jar "%~dp0..\lib\tlc.jar" %*
exit /b %ERRORLEVEL%
