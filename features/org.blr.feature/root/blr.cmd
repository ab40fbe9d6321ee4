@echo off
rem Starts BLR Workbench. It writes only to the user's own cache and data folders.
setlocal
set "BLR_JAVA="
if defined JAVA_HOME call :accept "%JAVA_HOME%"
for %%J in (java.exe) do if not "%%~$PATH:J"=="" call :accept "%%~dp$PATH:J.."
for /d %%D in ("%ProgramFiles%\Eclipse Adoptium\*" "%ProgramFiles%\Java\*" "%ProgramFiles%\Microsoft\jdk*" "%ProgramFiles%\Zulu\*") do call :accept "%%~D"
if not defined BLR_JAVA (
    echo blr: Java 21 or later is needed. Install one, such as Temurin, or set JAVA_HOME. 1>&2
    exit /b 1
)
for %%F in ("%~dp0plugins\org.blr.launcher_*.jar") do set "BLR_LAUNCHER=%%~F"
rem The product writes UTF-8, which a console shows properly only in code page 65001. chcp would eat redirected input.
set "BLR_CODE_PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul 2^>nul') do set "BLR_CODE_PAGE=%%P"
if defined BLR_CODE_PAGE chcp 65001 <nul >nul
"%BLR_JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=60 --enable-native-access=ALL-UNNAMED %BLR_JAVA_OPTS% -cp "%BLR_LAUNCHER%;%~dp0equinox-unsigned.jar" org.blr.launcher.Main %*
set "BLR_STATUS=%ERRORLEVEL%"
if defined BLR_CODE_PAGE chcp %BLR_CODE_PAGE% <nul >nul
exit /b %BLR_STATUS%

:accept
if defined BLR_JAVA exit /b
if not exist "%~1\release" exit /b
for /f "usebackq tokens=1,2 delims==" %%K in ("%~1\release") do if "%%K"=="JAVA_VERSION" (
    for /f "delims=.-+" %%V in ("%%~L") do if %%V GEQ 21 set "BLR_JAVA=%~1\bin\java.exe"
)
exit /b
