@echo off
rem Starts Downcomer. JAVA_HOME chooses the Java, and DOWNCOMER_OPTS adds options for it.
setlocal
set "HERE=%~dp0.."
set "JAR=%HERE%\lib\downcomer.jar"
set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" goto nojava
if not defined JAVA_HOME where /q java.exe || goto nojava

rem Class-data sharing: the first call saves the classes of a sample run, parsed and verified.
rem Java ignores an archive that does not fit. Delete the folder after an upgrade of Downcomer or Java.
set "CACHE=%LOCALAPPDATA%\downcomer"
if exist "%CACHE%" goto run
mkdir "%CACHE%" 2>nul
"%JAVA%" "-XX:ArchiveClassesAtExit=%CACHE%\downcomer.jsa" -cp "%JAR%" org.downcomer.cli.Main run "%HERE%\columns\poling-c.yaml" >nul 2>&1

:run
"%JAVA%" "-XX:SharedArchiveFile=%CACHE%\downcomer.jsa" -Xshare:auto -Xlog:disable -XX:-UsePerfData %DOWNCOMER_OPTS% -cp "%JAR%" org.downcomer.cli.Main %*
exit /b %ERRORLEVEL%

:nojava
echo downcomer: no Java found; install Java 17 or newer, or set JAVA_HOME to it 1>&2
exit /b 1
