@echo off
rem Opens the desk at a double click. The window stays after an error, so that it can be read.
py "%~dp0run.py" desk %*
rem 9009 is for a command that was not found.
if errorlevel 9009 echo error: Python was not found. Install Python 3.11 or later from python.org, with its "py" launcher, and try again.
if errorlevel 1 pause
