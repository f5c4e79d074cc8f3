"""xles-lite.xlsx: how to begin, a self-test, and the script, stored where Lite keeps a workbook's code.

That place is undocumented. Its names and versions are those of workbooks that Lite saved in 2025.
"""

import json
from xml.sax.saxutils import quoteattr

from xles.books import sheets
from xles.books.saving import without_results
from xles.books.style import Look
from xles.hosts import selftest
from xles.hosts.lite.script import PACKAGES, lite_script
from xles.hosts.parts import declare, link
from xles.version import __version__
from xles.xlsx.package import Package

PREFIX = "_xldudf_"
"""Excel stores a web add-in's function with this before its name."""
EXTENSION_PART = "xl/webextensions/webextension1.xml"

_STORE_ID = "wa200008175"
_SETTINGS = {"pyodideVersion": "0.27.5", "addinVersion": "1.0.0.0-35"}
_LITES_OWN = ("xlwings", "python-dotenv", "pyodide-http", "black")
_SCHEMAS = "http://schemas.microsoft.com/office"
_OPEN_XML = "http://schemas.openxmlformats.org"

_BEGIN = (
    "1. Install xlwings Lite, once. In Excel choose Home > Add-ins, search for xlwings Lite, and press Add. "
    "It is free, and needs Microsoft 365, Office 2021 or later, or Excel for the web.",
    "2. Press its button on the Home tab, and agree to trust this workbook. The first start downloads "
    "Python and takes a while. Your figures are calculated on this computer.",
    "3. Check that the self-test below says PASS.",
    "4. Put your history on a new sheet, say in B2:B61, and type =AUTOFORECAST(B2:B61, 12) to forecast 12 "
    "periods. The table below has an example of each function. Save the workbook under your own name.",
)
_TROUBLE = (
    "Every row fails, or Lite shows only its own sample code: paste all of the file xles-lite.py into "
    f"main.py in Lite's editor, add the lines {' and '.join(PACKAGES)} to requirements.txt, and restart "
    "Lite. If #NAME? stays, select a result and press F2, then Enter. Do the same to use xles in another "
    "workbook.",
    f'"{selftest.BLANK.subject}" fails with 12.5: this Excel sends blank cells as 0, which would spoil a '
    "forecast with no warning. End each range at its last value, and type =NA() into each gap.",
    '"A true error" fails: this Excel shows errors from xles as text, which IFERROR does not catch.',
    selftest.OTHER_LANGUAGES,
)


def lite_workbook() -> bytes:
    book = sheets.new_book("xles for xlwings Lite")
    sheet = sheets.add_sheet(book, "Start", selftest.WIDTHS)
    subtitle = f"Every xles function in Excel for Mac, the web and Windows. Version {__version__}."
    sheets.put_title(sheet, "xles for xlwings Lite", subtitle)
    row = 4
    for title, paragraphs in ("How to begin", _BEGIN), ("If something is wrong", _TROUBLE), ("Self-test", ()):
        sheets.put_section(sheet, f"A{row}:F{row}", title)
        for number, paragraph in enumerate(paragraphs, row + 1):
            sheets.put_paragraph(sheet, f"A{number}:F{number}", paragraph)
        row += len(paragraphs) + 2
    sheets.put(
        sheet, f"A{row}", "Empty results have not been calculated: press Enable Editing.", Look.SUBTITLE
    )
    # Excel would hand Lite every one of a whole column's million cells.
    listed = [check for check in selftest.checks() if check != selftest.WHOLE_COLUMN]
    selftest.put_checks(book, listed, f"A{row - 1}", row + 2, PREFIX)
    return _with_code(Package(without_results(book)))


def _with_code(package: Package) -> bytes:
    code = {"main.py": lite_script(), "requirements.txt": "\n".join([*_LITES_OWN, *PACKAGES, ""])}
    properties = "".join(
        f"<we:property name={quoteattr(name)} value={quoteattr(json.dumps(value))}/>"
        for name, value in (_SETTINGS | code).items()
    )
    reference = f'<we:reference id="{_STORE_ID}" version="1.0.0.0" store="{{}}" storeType="OMEX"/>'
    package.parts[EXTENSION_PART] = (
        f'<we:webextension xmlns:we="{_SCHEMAS}/webextensions/webextension/2010/11" '
        f'id="{{6D1C3F0A-52B7-4E89-9A41-7C0E5B2D8F36}}">{reference.format("en-US")}'
        f"<we:alternateReferences>{reference.format(_STORE_ID)}</we:alternateReferences>"
        f"<we:properties>{properties}</we:properties><we:bindings/><we:snapshot/>"
        f'<we:extLst><a:ext xmlns:a="{_OPEN_XML}/drawingml/2006/main" '
        'uri="{D87F86FE-615C-45B5-9D79-34F1136793EB}"><we:containsCustomFunctions/></a:ext></we:extLst>'
        "</we:webextension>"
    ).encode()
    panes = "xl/webextensions/taskpanes.xml"
    package.parts[panes] = (
        f'<wetp:taskpanes xmlns:wetp="{_SCHEMAS}/webextensions/taskpanes/2010/11">'
        '<wetp:taskpane dockstate="right" visibility="1" width="350" row="0">'
        f'<wetp:webextensionref xmlns:r="{_OPEN_XML}/officeDocument/2006/relationships" r:id="rId1"/>'
        "</wetp:taskpane></wetp:taskpanes>"
    ).encode()
    links = "xl/webextensions/_rels/taskpanes.xml.rels"
    package.parts[links] = (
        f'<Relationships xmlns="{_OPEN_XML}/package/2006/relationships"></Relationships>'.encode()
    )
    for source, kind, part, target in (
        ("_rels/.rels", "webextensiontaskpanes", panes, panes),
        (links, "webextension", EXTENSION_PART, "webextension1.xml"),
    ):
        link(package, source, f"{_SCHEMAS}/2011/relationships/{kind}", target)
        declare(package, part, f"application/vnd.ms-office.{kind}+xml")
    return package.to_bytes()
