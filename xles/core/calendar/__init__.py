"""The automatic forecast with a calendar: several seasons, holidays, closed days and drivers."""
