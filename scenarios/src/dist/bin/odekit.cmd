@echo off
rem Runs odekit with the Java in JAVA_HOME, or else on the PATH. ODEKIT_OPTS holds further JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -XX:+UseSerialGC -Xmn16m -XX:-UsePerfData -Xss16m -Djava.awt.headless=true %ODEKIT_OPTS% -cp "%~dp0..\lib\*" org.odekit.scenarios.internal.cli.Main %*
exit /b %ERRORLEVEL%
