"""The pages that are open, and when the last of them has gone."""

import secrets
import threading
from dataclasses import dataclass

from xles.hosts.app.files import Handed
from xles.hosts.app.tab import Tab

CLOSED = 60
"""Seconds for which a closed page's files are kept, in case it was only reloaded."""
SILENT = 1_800
"""The same for a page that stopped calling without a goodbye. A browser slows a hidden page's timers."""
UNOPENED = 600
"""Seconds to wait for the first page."""


@dataclass
class _Held:
    tab: Tab
    seconds_left: float = SILENT
    is_closed: bool = False


class Tabs:
    """Time is counted as it is told, so that the hours in which a laptop sleeps do not count."""

    def __init__(self, handed: Handed | None, jobs: int) -> None:
        self._handed = handed
        self._jobs = jobs
        self._held: dict[str, _Held] = {}
        self._waiting: float = UNOPENED
        self._lock = threading.Lock()

    def open(self, like: str | None) -> tuple[str, Tab]:
        with self._lock:
            earlier = self._held.get(like or "")
            tab = Tab(self._jobs, self._handed, earlier.tab if earlier else None)
            name = secrets.token_hex(8)
            self._held[name] = _Held(tab)
            self._waiting = 0
            return name, tab

    def heard_from(self, name: str) -> Tab | None:
        """A request that arrives after its page's goodbye does not bring the page back."""
        held = self._held.get(name)
        if held is None or held.is_closed:
            return None
        held.seconds_left = SILENT
        return held.tab

    def close(self, name: str) -> None:
        if held := self._held.get(name):
            held.is_closed = True
            held.seconds_left = CLOSED
            held.tab.stop()

    def pass_time(self, seconds: float) -> bool:
        """Forget the pages whose time is up. Returns whether the app is still wanted."""
        with self._lock:
            self._waiting -= seconds
            for name, held in list(self._held.items()):
                held.seconds_left -= seconds
                if held.seconds_left <= 0:
                    self._held.pop(name).tab.stop()
            return bool(self._held) or self._waiting > 0
