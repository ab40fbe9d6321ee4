@echo off
rem Starts BLR Workbench. It writes only to the user's own cache and data folders.
setlocal DisableDelayedExpansion
set "BLR_PRODUCT=%~dp0"
set "BLR_JAVA="
if defined JAVA_HOME call :accept "%JAVA_HOME%\bin\java.exe"
call :accept java.exe
for %%V in ("Eclipse Adoptium" Java Microsoft Zulu "Amazon Corretto") do call :search "%ProgramFiles%\%%~V"
if not defined BLR_JAVA (
    echo blr: Java 21 or later is needed. Install one, such as Temurin, or set JAVA_HOME. 1>&2
    exit /b 1
)

rem java.exe replaces each letter that the system's code page lacks, and could then read another file. So the arguments
rem go by the environment, which keeps every letter, and the product by its short name if it has one.
set BLR_ARGUMENTS=%*
for /f "delims=" %%F in ('dir /b "%BLR_PRODUCT%plugins\org.blr.launcher_*.jar"') do set "BLR_LAUNCHER=%%F"
set "BLR_CLASSES=%~sdp0plugins\%BLR_LAUNCHER%;%~sdp0equinox-unsigned.jar"
"%BLR_JAVA%" -XX:MaxRAMPercentage=60 --enable-native-access=ALL-UNNAMED %BLR_JAVA_OPTS% -Dblr.arguments=environment -cp "%BLR_CLASSES%" org.blr.launcher.Main
set "BLR_STATUS=%ERRORLEVEL%"
if not "%BLR_STATUS%"=="1" exit /b %BLR_STATUS%
"%BLR_JAVA%" --dry-run -cp "%BLR_CLASSES%" org.blr.launcher.Main <nul >nul 2>nul
if errorlevel 1 echo blr: Java cannot read the product's folder. If its path has letters of another language, move it, or use blr.exe from the archive with Java. 1>&2
exit /b 1

:search
if defined BLR_JAVA exit /b
if not exist "%~1" exit /b
set "BLR_VENDOR=%~1"
for /f "delims=" %%D in ('dir /b /ad "%BLR_VENDOR%"') do call :accept "%BLR_VENDOR%\%%D\bin\java.exe"
exit /b

rem This option prints a line such as: openjdk full version "21.0.1+12". It starts no virtual machine.
:accept
if defined BLR_JAVA exit /b
set "BLR_CANDIDATE=%~1"
set "BLR_VERSION=0"
for /f "tokens=2,4" %%V in ('call "%BLR_CANDIDATE%" -fullversion 2^>^&1') do if "%%V"=="full" set "BLR_VERSION=%%~W"
for /f "delims=.-+" %%V in ("%BLR_VERSION%") do if %%V GEQ 21 set "BLR_JAVA=%BLR_CANDIDATE%"
exit /b
