@echo off
rem Runs switchgen on Windows, from the unpacked archive or from a checkout after `mvn package`.
setlocal
set "JAR=%~dp0lib\switchgen.jar"
if not exist "%JAR%" set "JAR=%~dp0target\switchgen.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -jar "%JAR%" %*
if not errorlevel 9009 exit /b %ERRORLEVEL%
echo error: java is not on the PATH; install a JDK 17 or newer 1>&2
exit /b 3
