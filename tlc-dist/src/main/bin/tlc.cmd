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
rem The JVM refuses a second collector, and the young generation has to suit the heap, so both give way to the user's options.
set "TLC_COLLECTOR=-XX:+UseSerialGC"
set "TLC_YOUNG=-Xmn384m -XX:InitialRAMPercentage=3 -XX:MinHeapFreeRatio=95 -XX:MaxHeapFreeRatio=100"
set "TLC_VARIABLES=TLC_JAVA_OPTS= JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS="
set | findstr /b /i "%TLC_VARIABLES%" | findstr /l "UseSerialGC +UseG1GC +UseParallelGC +UseZGC +UseShenandoahGC +UseEpsilonGC +AggressiveHeap @ XX:Flags= VMOptionsFile=" >nul && set "TLC_COLLECTOR=" && set "TLC_YOUNG="
set | findstr /b /i "%TLC_VARIABLES%" | findstr /l "Xmx Xmn HeapSize= NewSize= NewRatio= MaxRAM HeapFreeRatio= Xmaxf Xminf" >nul && set "TLC_YOUNG="
"%TLC_JAVA%" %TLC_COLLECTOR% %TLC_YOUNG% -XX:StackReservedPages=0 -XX:-UsePerfData -Xlog:disable %TLC_JAVA_OPTS% -jar "%~dp0..\lib\tlc.jar" %*
exit /b %ERRORLEVEL%
