@echo off
rem Runs mdsp.jar. JAVA_HOME picks the Java, and JAVA_OPTS passes it options such as -Xmx2g.
setlocal
set "MDSP_JAVA=java"
if defined JAVA_HOME set "MDSP_JAVA=%JAVA_HOME%\bin\java.exe"
"%MDSP_JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\mdsp.jar" %*
set "MDSP_STATUS=%ERRORLEVEL%"
if not "%MDSP_STATUS%"=="9009" exit /b %MDSP_STATUS%
echo mdsp: Java is missing. Install Java 17 or newer, or point JAVA_HOME at it. 1>&2
exit /b 2
