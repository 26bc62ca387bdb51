@echo off
rem Runs Wronski. JAVA_HOME picks the Java; WRONSKI_JAVA_OPTS adds options to it, such as -Xmx256m.
setlocal DisableDelayedExpansion
set "WRONSKI_JAVA=java"
if defined JAVA_HOME set "WRONSKI_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%WRONSKI_JAVA%" goto run
if not defined JAVA_HOME where java >nul 2>nul && goto run
echo wronski: Java 17 or later is needed. Install it, or set JAVA_HOME to its folder. 1>&2
exit /b 2

:run
rem The quick compiler alone is best for a command that ends by itself.
set "WRONSKI_OPTIONS=-XX:TieredStopAtLevel=1"
for %%c in (batch serve) do if "%~1"=="%%c" set "WRONSKI_OPTIONS="

rem Wronski writes UTF-8, so the console is switched to that while it runs.
set "WRONSKI_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "WRONSKI_PAGE=%%p"
chcp 65001 <nul >nul
"%WRONSKI_JAVA%" -XX:+UseSerialGC %WRONSKI_OPTIONS% -XX:+IgnoreUnrecognizedVMOptions --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow -Djruby.compile.mode=OFF %WRONSKI_JAVA_OPTS% -cp "%~dp0..\wronski.jar;%~dp0..\lib\*" dev.wronski.cli.Main %*
set "WRONSKI_CODE=%ERRORLEVEL%"
if defined WRONSKI_PAGE chcp %WRONSKI_PAGE% <nul >nul
exit /b %WRONSKI_CODE%
