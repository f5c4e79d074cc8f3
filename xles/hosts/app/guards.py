"""Keeps other programs and other web pages away from the data."""

import secrets
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from werkzeug.wrappers import Request, Response

if TYPE_CHECKING:
    from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

ADDRESS = "127.0.0.1"

# plotly fills an empty style element through the CSS object model. This is the hash of nothing.
# Its styles for maps stay refused, as the browser's console says.
_EMPTY_STYLE = "'sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU='"
_HEADERS = {
    "Content-Security-Policy": (
        f"default-src 'none'; script-src 'self'; style-src 'self' {_EMPTY_STYLE}; img-src 'self'; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
}
_REFUSAL = "This is not the address of the xles app. Start the app again, and use the page that it opens."


def guarded(application: "WSGIApplication", key: str) -> "WSGIApplication":
    """Serves `application` under /key/ to its own page, and refuses every other request."""

    def guard(environ: "WSGIEnvironment", start_response: "StartResponse") -> Iterable[bytes]:
        def start(status: str, headers: list[tuple[str, str]], *error: Any) -> Any:
            own = [header for header in headers if header[0] not in _HEADERS]
            return start_response(status, [*own, *_HEADERS.items()], *error)

        given, slash, rest = environ.get("PATH_INFO", "").removeprefix("/").partition("/")
        if not (secrets.compare_digest(given.encode(), key.encode()) and _is_own(Request(environ))):
            return Response(_REFUSAL, 403, mimetype="text/plain")(environ, start)
        return application(environ | {"SCRIPT_NAME": f"/{key}", "PATH_INFO": slash + rest}, start)

    return guard


def _is_own(request: Request) -> bool:
    """Another site can make its name lead here, but cannot forge Host, nor Origin."""
    host = f"{ADDRESS}:{request.environ['SERVER_PORT']}"
    return request.headers.get("Host") == host and request.origin in (None, f"http://{host}")
