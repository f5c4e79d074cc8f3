"""How many forecasts a report can hold, on its sheets and in this computer's memory."""

import os
import sys
from contextlib import suppress
from pathlib import Path

from xles.core.errors import NumberError
from xles.core.limits import MAX_VALUES

# Peak memory of reports on 20 to 10,000 monthly series, with horizons of 4 to 1,500. Those without Working
# sheets take less for each forecast, since they load no formula engine.
_BYTES_PER_FORECAST = 3_300
_BYTES_PER_WORKING_ROW = 25_000
_BYTES_PER_SERIES = 34_000
_RESIDENT_AT_START = 150_000_000
_MAPPED_AT_START = 500_000_000

_ALWAYS_TRIED = 200_000_000
"""Below this, the estimate is too rough to refuse on."""
_MODEST_MEMORY = 2_000_000_000 - _MAPPED_AT_START
"""Advice must hold on a small computer too, since not every system tells its memory."""
_ADVISED_SHARE = 0.75
"""Of that memory. The rest is for totals and for an earlier report."""
_CONTAINER_LIMITS = "/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"


def check_size(series_count: int, horizon: int, details: int = 0) -> None:
    """Refuse a report that cannot be finished, and advise a horizon with which it can. So many series as
    `details` get a Working sheet."""
    fixed = series_count * _BYTES_PER_SERIES
    per_period = series_count * _BYTES_PER_FORECAST + min(details, series_count) * _BYTES_PER_WORKING_ROW
    needed = fixed + horizon * per_period
    spare = max(spare_memory(), _ALWAYS_TRIED)
    if series_count * horizon >= MAX_VALUES:
        problem = "do not fit on one sheet"
    elif needed > spare:
        problem = f"need about {needed / 1e9:.1f} GB of memory, and {spare / 1e9:.1f} GB can be had"
    else:
        return
    text = f"{series_count:,} series of {horizon:,} forecasts each {problem}."
    advised = int((_ADVISED_SHARE * min(spare, _MODEST_MEMORY) - fixed) // per_period)
    if advised < 1:
        raise NumberError(text, "Choose fewer series with {by} or {value}, or split the file.")
    raise NumberError(text, f"Use {{horizon:{advised}}} or less, or split the file.")


def spare_memory() -> float:
    """The bytes that a report may take, within the limits of the computer, a container and the process."""
    limits = [float("inf")]
    if sys.platform != "win32":
        import resource

        with suppress(OSError, ValueError):
            limits.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") - _RESIDENT_AT_START)
        for file in _CONTAINER_LIMITS:
            with suppress(OSError, ValueError):  # Where there is no limit, there is no file or no number.
                limits.append(int(Path(file).read_text()) - _RESIDENT_AT_START)
        for kind in resource.RLIMIT_AS, resource.RLIMIT_DATA:
            if (cap := resource.getrlimit(kind)[0]) != resource.RLIM_INFINITY:
                limits.append(cap - _MAPPED_AT_START)
    return min(limits)
