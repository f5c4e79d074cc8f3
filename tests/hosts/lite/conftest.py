import json

import pytest

from xles.hosts import workbooks
from xles.xlsx.package import Package


@pytest.fixture(scope="session")
def workbook():
    return workbooks.build("xles-lite.xlsx")


@pytest.fixture(scope="session")
def stored(workbook):
    """What Lite would find in the workbook, by following its links as Excel does."""
    package = Package(workbook)
    (panes,) = package.related("", "webextensiontaskpanes").values()
    (extension,) = package.related(panes, "webextension").values()
    found = package.xml(extension).iterfind("{*}properties/{*}property")
    return {item.get("name"): json.loads(item.get("value")) for item in found}
