"""Writes Lite's main.py: a wrapper for each function of the registry, and the modules packed into a text."""

import base64
import bz2
import hashlib
import json
import textwrap

from xles.hosts.lite.modules import ENTRY, sources
from xles.udfs import FUNCTIONS
from xles.udfs.registry import Function
from xles.version import __version__

PACKAGES = ("numpy", "holidays")
_WIDTH = 108
_SEAL = "# SHA-256 of the lines above: "

_HEAD = f"""# xles {__version__} for xlwings Lite: smoothing and automatic forecasting. MIT licence.
#
# 1. Paste all of this file into main.py in xlwings Lite's editor, in place of the sample code.
# 2. Add the lines {" and ".join(PACKAGES)} to requirements.txt, and restart xlwings Lite.
# 3. Type a formula such as =AUTOFORECAST(B2:B61, 12).
#
# Written by `xles templates`. The text at the end holds the modules of xles that the functions need, as
# JSON packed with bzip2. Nothing here uses the network.
# ruff: noqa
# fmt: off

import base64
import bz2
import importlib
import json
import sys
import tempfile
from pathlib import Path

from xlwings import arg, func


def _load(packed):
    folder = tempfile.mkdtemp(prefix="xles-")
    for name, source in json.loads(bz2.decompress(base64.b64decode(packed))).items():
        Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
        Path(folder, name).write_text(source, "utf-8")
    # Lite runs this file again after each edit, which may have pasted another version.
    for name in [name for name in sys.modules if name.split(".")[0] == "xles"]:
        del sys.modules[name]
    sys.path.insert(0, folder)
    return importlib.import_module("{ENTRY}").compute
"""


def lite_script() -> str:
    """The text is the same on every machine: unlike zlib, bzip2 has no builds that pack differently."""
    packed = base64.b64encode(bz2.compress(json.dumps(sources()).encode())).decode()
    lines = "\n".join(packed[start : start + _WIDTH] for start in range(0, len(packed), _WIDTH))
    wrappers = "".join(map(_wrapper, FUNCTIONS.values()))
    return _sealed(f'{_HEAD}{wrappers}\n\n_compute = _load("""\n{lines}\n""")\n')


def is_as_written(script: str) -> bool:
    """Whether this is the script of some version of xles, with no change of a user's."""
    return script == _sealed(script.rpartition(_SEAL)[0])


def _sealed(text: str) -> str:
    return f"{text}{_SEAL}{hashlib.sha256(text.encode()).hexdigest()}\n"


def _wrapper(function: Function) -> str:
    """`ndim` keeps a row apart from a column, and `err_to_str` an error cell apart from a blank."""
    marks = "".join(
        f'@arg("{a.name}", ndim=2, err_to_str=True, doc={_text(a.description)})\n' for a in function.arguments
    )
    parameters = ", ".join(a.name + "=None" * a.optional for a in function.arguments)
    return f"""

@func
{marks}def {function.name}({parameters}):
    {_text(function.summary)}
    return _compute("{function.name}", {", ".join(a.name for a in function.arguments)})
"""


def _text(description: str) -> str:
    """A literal in ASCII, which survives any editor and clipboard."""
    return ascii(textwrap.shorten(description, 255, placeholder="..."))
