@echo off
rem Removes the add-in and the Start menu entry, and then all that install.cmd fetched. Workbooks are not touched.
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="
if not defined XLES_HOME set "XLES_HOME=%LOCALAPPDATA%\xles"
set "ADDIN=%APPDATA%\Microsoft\Excel\XLSTART\xles.xlam"
set "ENTRY=%APPDATA%\Microsoft\Windows\Start Menu\Programs\xles.lnk"
set "PYTHON=%XLES_HOME%\env\Scripts\python.exe"
set "RESULT=1"

rem Exit code 2 is a refusal, with its reason printed. Where Python is broken, the files are deleted directly.
if exist "%XLES_HOME%\half-removed.txt" goto delete_addin
if not exist "%PYTHON%" goto delete_addin
"%PYTHON%" -I -m xles addin uninstall
if "%ERRORLEVEL%"=="2" goto finish

:delete_addin
if exist "%ADDIN%" del "%ADDIN%"
if exist "%ADDIN%" goto excel_is_open
if exist "%ENTRY%" del "%ENTRY%"

rem XLES_HOME may be a folder that holds other things, so only what install.cmd made there is removed.
rem Both notes stay until all of it is gone, so that either script can finish the job.
if not exist "%XLES_HOME%\made-by-xles.txt" goto removed
echo uninstall.cmd did not finish. Run it or install.cmd again.>"%XLES_HOME%\half-removed.txt"
if exist "%XLES_HOME%\env" rmdir /s /q "%XLES_HOME%\env"
if exist "%XLES_HOME%\python" rmdir /s /q "%XLES_HOME%\python"
if exist "%XLES_HOME%\uv" rmdir /s /q "%XLES_HOME%\uv"
if exist "%XLES_HOME%\env" goto in_use
if exist "%XLES_HOME%\python" goto in_use
if exist "%XLES_HOME%\uv" goto in_use
del "%XLES_HOME%\half-removed.txt"
del "%XLES_HOME%\made-by-xles.txt"
rmdir "%XLES_HOME%" 2>nul

:removed
echo xles is removed.
set "RESULT=0"
goto finish

:in_use
echo Some files of xles are still in use. Close Excel and the xles window, or restart the computer.
echo Then double-click uninstall.cmd again.
goto finish

:excel_is_open
echo Excel is open. Save your work, close every Excel window, and double-click uninstall.cmd again.

:finish
pause
exit /b %RESULT%
