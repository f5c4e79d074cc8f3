"""Serves the page on the loopback address, until some time after the last one closes."""

import logging
import secrets
import signal
import sys
import threading
import time
import webbrowser
from contextlib import suppress
from typing import Any

from waitress.server import create_server

from xles.hosts.app.files import Handed
from xles.hosts.app.guards import ADDRESS, guarded
from xles.hosts.app.routes import make_routes
from xles.hosts.app.tabs import Tabs
from xles.reading.limits import MAX_FILE_BYTES

_TICK = 0.5


def start(tabs: Tabs) -> tuple[str, Any]:
    """The page's address and the server, which runs on a thread of its own."""
    key = secrets.token_urlsafe(24)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server: Any = create_server(
        guarded(make_routes(tabs), key),
        host=ADDRESS,
        port=0,
        threads=12,
        ident="xles",
        max_request_body_size=MAX_FILE_BYTES + 1,
        # Beyond these sizes, waitress would keep a request or an answer in a temporary file.
        inbuf_overflow=sys.maxsize,
        outbuf_overflow=sys.maxsize,
        recv_bytes=1 << 18,
        channel_request_lookahead=1,  # so that it notices when the page hangs up
    )
    threading.Thread(target=server.run, daemon=True).start()
    return f"http://{ADDRESS}:{server.effective_port}/{key}/", server


def serve(handed: Handed | None, opens_browser: bool, jobs: int) -> None:
    """Only the first line of output must arrive: whoever started the app may have gone after it."""
    tabs = Tabs(handed, jobs)
    address, _ = start(tabs)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt):
        # In one write, since print would send its own line end apart where output is unbuffered.
        sys.stdout.write(f"xles is at {address}\nIt ends soon after you close the page, or with Ctrl+C.\n")
        sys.stdout.flush()
        if opens_browser:  # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        while tabs.pass_time(_TICK):
            time.sleep(_TICK)
    tabs.pass_time(float("inf"))
