@echo off
rem Installs xles and its Excel add-in for this user, with a Python of its own. Needs no admin rights.
rem XLES_HOME chooses the folder. XLES_UV and XLES_PYTHON name a uv.exe and a python.exe to use as they are.
rem Paths may hold ampersands and brackets, so each stands in quotes and none inside a bracketed block.
rem A crash has a negative exit code, which "if errorlevel" takes for success, so codes are compared with 0.
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="
rem Without the patch number, uv would reach Python through a junction and a launcher that Defender may block.
set "PYTHON_VERSION=3.12.14"
rem The hash is the one that uv's makers list for this release, in known-checksums.json of astral-sh/setup-uv.
set "UV_RELEASE=0.12.9"
set "UV_SHA256=ddbfcee1ac615a0499f6aa97b5ec8ebdf3ee4a7714a48055ec2ba0030e3cf810"
set "UV_ADDRESS=https://github.com/astral-sh/uv/releases/download/%UV_RELEASE%/uv-x86_64-pc-windows-msvc.zip"
set "TOOLS=%SystemRoot%\System32"
set "POWERSHELL=%TOOLS%\WindowsPowerShell\v1.0\powershell.exe"
if not defined XLES_HOME set "XLES_HOME=%LOCALAPPDATA%\xles"
set "PYTHON=%XLES_HOME%\env\Scripts\python.exe"
set "UV_FOLDER=%XLES_HOME%\uv\%UV_RELEASE%"
set "UV=%UV_FOLDER%\uv.exe"
if defined XLES_UV set "UV=%XLES_UV%"
set "UV_PYTHON_INSTALL_DIR=%XLES_HOME%\python"
set "UV_NO_CACHE=1"
set "UV_LINK_MODE=copy"
rem Trust the certificates that Windows trusts: company networks sign traffic with their own.
set "UV_SYSTEM_CERTS=1"

pushd "%~dp0.."
if not exist "pyproject.toml" goto not_extracted
if exist "%XLES_HOME%\made-by-xles.txt" goto finish_removal
if exist "%XLES_HOME%\env" goto no_folder
if exist "%XLES_HOME%\python" goto no_folder
if exist "%XLES_HOME%\uv" goto no_folder
if not exist "%XLES_HOME%" mkdir "%XLES_HOME%"
echo uninstall.cmd removes the folders env, python and uv from here.>"%XLES_HOME%\made-by-xles.txt"
if not exist "%XLES_HOME%\made-by-xles.txt" goto no_folder

:finish_removal
rem What an unfinished uninstall.cmd left may look whole and not be.
if not exist "%XLES_HOME%\half-removed.txt" goto look_for_excel
if exist "%XLES_HOME%\env" rmdir /s /q "%XLES_HOME%\env"
if exist "%XLES_HOME%\python" rmdir /s /q "%XLES_HOME%\python"
if exist "%XLES_HOME%\env" goto in_use
if exist "%XLES_HOME%\python" goto in_use
del "%XLES_HOME%\half-removed.txt"

:look_for_excel
rem Excel holds files that an upgrade replaces. On a first install, step 4 looks for it.
if not exist "%PYTHON%" goto find_proxy
"%PYTHON%" -I -c "import ctypes, sys; sys.exit(77 if ctypes.windll.user32.FindWindowW('XLMAIN', None) else 0)"
if "%ERRORLEVEL%"=="77" goto excel_is_open

:find_proxy
rem uv and curl cannot run a proxy script, so Windows is asked which proxy the script chooses.
if defined HTTPS_PROXY goto get_uv
set "PROXY_FOR=%UV_ADDRESS%"
if defined UV_DEFAULT_INDEX set "PROXY_FOR=%UV_DEFAULT_INDEX%"
set "PROXY_FILE=%XLES_HOME%\proxy.txt"
"%POWERSHELL%" -NoProfile -Command "try { $to = [Uri]$env:PROXY_FOR; $via = [Net.WebRequest]::GetSystemWebProxy().GetProxy($to); if ($via -and $via -ne $to) { Set-Content -LiteralPath $env:PROXY_FILE -Encoding Ascii -Value $via.AbsoluteUri } } catch {}"
if not exist "%PROXY_FILE%" goto get_uv
set /p HTTPS_PROXY=<"%PROXY_FILE%"
del "%PROXY_FILE%"

:get_uv
echo Step 1 of 4: fetching uv, the program that installs Python.
if exist "%UV%" goto get_python
if defined XLES_UV goto no_program
if not exist "%UV_FOLDER%" mkdir "%UV_FOLDER%"
if not exist "%UV_FOLDER%" goto no_folder
pushd "%UV_FOLDER%"
if exist uv.zip del uv.zip
rem curl serves where PowerShell is forbidden.
"%POWERSHELL%" -NoProfile -Command "$ProgressPreference = 'SilentlyContinue'; Invoke-WebRequest -UseBasicParsing -Uri $env:UV_ADDRESS -OutFile uv.zip"
if not exist uv.zip "%TOOLS%\curl.exe" --fail --location --silent --show-error --output uv.zip "%UV_ADDRESS%"
set "FETCHED=nothing"
if not exist uv.zip goto fetched
set "FETCHED=other"
"%TOOLS%\certutil.exe" -hashfile uv.zip SHA256 >hash.txt
"%SystemRoot%\System32\find.exe" "%UV_SHA256%" hash.txt >nul
if not "%ERRORLEVEL%"=="0" goto fetched
set "FETCHED=uv"
"%TOOLS%\tar.exe" -xf uv.zip
if not "%ERRORLEVEL%"=="0" if exist uv.exe del uv.exe

:fetched
if exist uv.zip del uv.zip
if exist hash.txt del hash.txt
popd
if "%FETCHED%"=="other" goto wrong_hash
if not exist "%UV%" goto no_download

:get_python
echo Step 2 of 4: fetching Python.
rem A 64-bit Intel Python serves every Excel, 32-bit and ARM too, because it runs as a separate program.
if defined XLES_PYTHON goto own_python
"%UV%" venv --quiet --no-project --allow-existing --managed-python --python "cpython-%PYTHON_VERSION%-windows-x86_64-none" "%XLES_HOME%\env"
if not "%ERRORLEVEL%"=="0" goto no_download
goto get_xles

:own_python
"%UV%" venv --quiet --no-project --allow-existing --python "%XLES_PYTHON%" "%XLES_HOME%\env"
if not "%ERRORLEVEL%"=="0" goto no_program

:get_xles
echo Step 3 of 4: installing xles. This can take a few minutes.
"%UV%" pip sync --quiet --reinstall --require-hashes --only-binary :all: --python "%PYTHON%" addin\requirements.txt
if not "%ERRORLEVEL%"=="0" goto no_download
"%UV%" pip install --quiet --reinstall --no-deps --no-build-isolation --python "%PYTHON%" .
if not "%ERRORLEVEL%"=="0" goto no_download

echo Step 4 of 4: adding xles to Excel and the Start menu.
"%PYTHON%" -I -m xles addin install
if not "%ERRORLEVEL%"=="0" goto stopped
"%PYTHON%" -I -m xles addin doctor
if not "%ERRORLEVEL%"=="0" goto stopped
echo.
echo xles is installed. Open Excel and look for the xles tab, or choose xles in the Start menu.
set "RESULT=0"
goto finish

:not_extracted
echo install.cmd needs the rest of the xles folder. Right-click the zip file that you downloaded, choose
echo Extract All, and double-click install.cmd in the addin folder of what comes out.
goto failed

:excel_is_open
echo Excel is open. Save your work and close every Excel window.
goto failed

:in_use
echo Files of an earlier xles are still in use. Close Excel and the xles window, or restart the computer.
goto failed

:no_folder
echo The folder "%XLES_HOME%" holds other things or cannot be written to.
echo If it holds only the remains of an earlier xles, delete it. Otherwise set XLES_HOME to a new folder.
goto failed

:no_program
echo XLES_UV must be the path of uv.exe, and XLES_PYTHON that of a 64-bit python.exe, 3.11 or later.
goto failed

:wrong_hash
echo The download of uv does not have the expected SHA-256 hash, so it was deleted without being run.
echo At work, a filter may have sent a page of its own instead. Ask IT, or set XLES_UV to an approved uv.exe.
goto failed

:no_download
echo A download or its installation failed. Check the internet connection and the free space on the disk,
echo and close the xles window if one is open. At work, send IT the part For IT of docs\addin.md.
goto failed

:stopped
echo Python stopped with the code %ERRORLEVEL%. Where it gave no reason, a security program may have ended it.

:failed
echo.
echo xles is not ready. Put right what is described above, then double-click install.cmd again.
set "RESULT=1"

:finish
popd
pause
exit /b %RESULT%
