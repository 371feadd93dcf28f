@echo off
rem Runs isowatch from the jars in ..\lib. JAVA_OPTS goes to the JVM.
setlocal

set "JARS=%~dp0..\lib"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

set "COMMON=-XX:+ExitOnOutOfMemoryError --enable-native-access=ALL-UNNAMED"
set "SERVICE=-XX:MaxGCPauseMillis=50 -XX:InitiatingHeapOccupancyPercent=70"
set "BRIEF=-XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=4000 -XX:Tier4CompileThreshold=80000 -XX:Tier4BackEdgeThreshold=200000"
set "BRIEF=%BRIEF% -XX:MaxInlineLevel=4 -XX:FreqInlineSize=80 -XX:InlineSmallCode=600 -XX:LoopOptsCount=5 -XX:-UseLoopPredicate -XX:+IgnoreUnrecognizedVMOptions"
set "MAIN=org.isowatch.app.cli.Isowatch"
set "OPTIONS="
if "%~1"=="serve" set "OPTIONS=%SERVICE%"
if "%~1"=="assess" set "OPTIONS=%BRIEF%"
if /i "%~n0"=="isowatch-agent" set "MAIN=org.isowatch.ingest.agent.AgentMain"

"%JAVA%" %COMMON% %OPTIONS% "-Disowatch.serve.options=%COMMON% %SERVICE%" %JAVA_OPTS% -classpath "%JARS%;%JARS%\*" %MAIN% %*
exit /b %ERRORLEVEL%
