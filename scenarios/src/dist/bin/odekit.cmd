@echo off
rem Runs odekit with the Java in JAVA_HOME, or else on the PATH. ODEKIT_OPTS holds further JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
rem The shell script beside this file explains the options.
set "OPTIONS=-XX:+IgnoreUnrecognizedVMOptions -Xss16m -Xlog:disable -Djava.awt.headless=true"
set "OPTIONS=%OPTIONS% -XX:-PrintWarnings -XX:+NeverActAsServerClassMachine -XX:+TieredCompilation -Xmn16m"
"%JAVA%" %OPTIONS% %ODEKIT_OPTS% -cp "%~dp0..\lib\*" org.odekit.scenarios.internal.cli.Main %*
exit /b %ERRORLEVEL%
