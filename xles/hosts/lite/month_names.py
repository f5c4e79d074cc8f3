"""The names of months and weekdays in other languages, for Lite, which would otherwise download all of Babel.

They are Unicode CLDR's, as xles.periods.words derives them through Babel. The table is kept in a file so
that the script does not change with Babel's version. `python -m xles.hosts.lite.month_names` renews it.
"""

import json
from importlib import metadata
from pathlib import Path
from typing import Any

from xles.periods import words

MODULE = "xles/periods/words.py"
TABLE = Path(__file__).with_suffix(".json")


def from_babel() -> dict[str, Any]:
    months, weekdays = words._foreign_names()
    return {
        "babel": metadata.version("babel"),
        "months": [sorted(name for name in months if months[name] == number) for number in range(1, 13)],
        "weekdays": sorted(weekdays),
    }


def override() -> str:
    """Source that, at the end of MODULE, takes the place of its one use of Babel."""
    return f"""

@cache
def _foreign_names():
    table = {TABLE.read_text("utf-8").strip()}
    return {{name: n for n, names in enumerate(table["months"], 1) for name in names}}, set(table["weekdays"])
"""


if __name__ == "__main__":
    TABLE.write_text(json.dumps(from_babel(), ensure_ascii=False) + "\n", "utf-8")
