@echo off
rem Runs Gatehold from a checkout, building it first if its sources have changed.
setlocal
set "GATEHOLD_ROOT=%~dp0"
set "APP=%~dp0target\app"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo error: Gatehold needs JDK 17 or later on the PATH or in JAVA_HOME. 1>&2
  exit /b 1
)
if not exist "%APP%\built" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:GATEHOLD_ROOT; $built = (Get-Item target\app\built).LastWriteTimeUtc; $all = @(Get-Item pom.xml, src\main, resources, sample-scenarios) + @(Get-ChildItem -Recurse src\main, resources, sample-scenarios); if ($all | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1
if errorlevel 1 (
  echo error: building Gatehold needs Maven on the PATH. 1>&2
  exit /b 1
)
echo Building Gatehold... 1>&2
if exist "%APP%" rmdir /s /q "%APP%"
mkdir "%APP%"
echo.>"%APP%\started"
call mvn --batch-mode --quiet -Dquick --file "%GATEHOLD_ROOT%pom.xml" package 1>&2
if errorlevel 1 (
  echo error: the build failed. It needs JDK 17 or later and, the first time, Maven Central. 1>&2
  exit /b 1
)
"%JAVA%" -XX:+UseParallelGC -XX:ArchiveClassesAtExit="%APP%\classes.jsa" -cp "%APP%\gatehold.jar" org.gatehold.app.ClassArchive "%GATEHOLD_ROOT%sample-scenarios" "%APP%\trial" >nul 2>&1
ren "%APP%\started" built

:run
"%JAVA%" -XX:+UseParallelGC -Xms384m -Xmn128m -XX:MaxTenuringThreshold=1 -XX:InitialTenuringThreshold=1 -XX:SharedArchiveFile="%APP%\classes.jsa" -Xlog:cds=off -Xlog:cds+dynamic=off -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%APP%\gatehold.jar" %*
exit /b %ERRORLEVEL%
