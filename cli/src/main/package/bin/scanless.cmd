@echo off
rem Runs scanless from the folder above this one. docs\install.md lists the variables that it reads.
rem No path is expanded inside parentheses, since "Program Files (x86)" would close them.
setlocal EnableExtensions DisableDelayedExpansion
for %%H in ("%~dp0..") do set "SL_HOME=%%~fH"

set "SL_JAVA="
if defined JAVA_HOME set "SL_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%J in (java.exe) do set "SL_JAVA=%%~$PATH:J"
if not defined SL_JAVA goto noJava
if not exist "%SL_JAVA%" goto noJava

rem An archive of classes fits one Java and one set of jars.
set "SL_CACHE=%LOCALAPPDATA%\scanless"
if defined SCANLESS_CACHE set "SL_CACHE=%SCANLESS_CACHE%"
for %%J in ("%SL_JAVA%") do set "SL_KEY=%%~tJ"
set "SL_KEY=%SL_KEY: =%"
set "SL_KEY=%SL_KEY::=%"
set "SL_KEY=%SL_KEY:/=%"
set /p SL_SUM=<"%SL_HOME%\lib\checksum.txt"
set "SL_ARCHIVE=%SL_CACHE%\%SL_HOME::=%\%SL_KEY%-%SL_SUM%.jsa"
set "SL_SHARING=-Xshare:auto"
if exist "%SL_ARCHIVE%" goto shared

rem Only Java 17 and later can load this class, and without arguments it does nothing.
"%SL_JAVA%" -cp "%SL_HOME%\lib\*" org.scanless.cli.ClassArchive >nul 2>nul
if errorlevel 1 goto noJava
if "%SL_CACHE%"=="none" goto run
if defined SCANLESS_WAIT goto wait
rem javaw has no console, so the prompt comes back while it works.
start "" /low "%SL_JAVA:~0,-4%w.exe" -XX:TieredStopAtLevel=1 -cp "%SL_HOME%\lib\*" org.scanless.cli.ClassArchive "%SL_ARCHIVE%" "%SL_HOME%\samples" <nul >nul 2>nul
goto run

:wait
"%SL_JAVA%" -XX:TieredStopAtLevel=1 -cp "%SL_HOME%\lib\*" org.scanless.cli.ClassArchive "%SL_ARCHIVE%" "%SL_HOME%\samples" <nul >nul 2>nul
goto run

:shared
for %%A in ("%SL_ARCHIVE%") do if not "%%~zA"=="0" set "SL_SHARING=-XX:SharedArchiveFile=%%~A"

:run
rem A short run ends before the optimizing JIT compiler pays for itself. The program is the second argument.
set "SL_TUNING=-XX:TieredStopAtLevel=1"
if 1%~z2 gtr 130000000 set "SL_TUNING="

"%SL_JAVA%" "%SL_SHARING%" -Xlog:disable -XX:-UsePerfData %SL_TUNING% -Djava.awt.headless=true -Djdk.console=java.base %JAVA_OPTS% -cp "%SL_HOME%\lib\*" org.scanless.cli.Main %*
exit /b %ERRORLEVEL%

:noJava
echo scanless: error: there is no Java 17 or later; install it, or point JAVA_HOME to it 1>&2
exit /b 2
