"""Makes xles.xlam without Excel, from the sources in addin/ and the functions' own signatures."""

import re
import tempfile
from pathlib import Path
from xml.sax.saxutils import quoteattr

from pyopenvba import ExcelFile, VBAModuleKind  # type: ignore[import-untyped]

from xles.hosts.addin import vba
from xles.hosts.addin.launch import Launch
from xles.hosts.addin.stamp import STAMP_LINK, STAMP_PART, STAMP_TYPE, Stamp
from xles.hosts.parts import declare, link
from xles.resources import data_folder
from xles.udfs import FUNCTIONS
from xles.version import __version__
from xles.xlsx.package import Package

RIBBON_PART = "customUI/customUI14.xml"
_RIBBON_LINK = "http://schemas.microsoft.com/office/2007/relationships/ui/extensibility"
_KINDS = {".bas": VBAModuleKind.standard, ".cls": VBAModuleKind.other}


def build_addin(launch: Launch) -> bytes:
    package = Package(_with_modules(modules(launch)))
    package.parts[RIBBON_PART] = ribbon_xml().encode()
    package.parts[STAMP_PART] = Stamp(__version__, launch).xml().encode()
    link(package, "_rels/.rels", _RIBBON_LINK, RIBBON_PART)
    link(package, "_rels/.rels", STAMP_LINK, STAMP_PART)
    declare(package, STAMP_PART, STAMP_TYPE)
    # The blank add-in of pyOpenVBA names its own author.
    core = re.sub("(<dc:creator>|<cp:lastModifiedBy>)[^<]*", r"\1xles", package.text("docProps/core.xml"))
    package.parts["docProps/core.xml"] = core.encode()
    return package.to_bytes()


def modules(launch: Launch) -> dict[str, str]:
    """The source of each VBA module, by file name, with the classes last."""
    generated = {
        "XlesFunctions.bas": vba.wrappers(FUNCTIONS.values()),
        "XlesWizard.bas": vba.descriptions(FUNCTIONS.values()),
        "XlesSettings.bas": vba.settings(launch),
    }
    written = (path for suffix in _KINDS for path in sorted(data_folder("addin").glob(f"*{suffix}")))
    return generated | {path.name: path.read_text("ascii") for path in written}


def templates() -> dict[str, Path]:
    """The workbooks of the Templates menu, by file name. The one for xlwings Lite needs another add-in."""
    found = sorted(data_folder("workbooks").glob("[!~]*.xlsx"))
    return {path.name: path for path in found if path.name != "xles-lite.xlsx"}


def ribbon_xml() -> str:
    buttons = "".join(
        f'  <button id="xlesTemplate{number}" label={quoteattr(_title(path).replace("&", "&&"))} '
        f'tag={quoteattr(name)} onAction="XlesTemplate"/>\n          '
        for number, (name, path) in enumerate(templates().items(), 1)
    )
    return (data_folder("addin") / "ribbon.xml").read_text("utf-8").replace("</menu>", buttons + "</menu>")


def _title(workbook: Path) -> str:
    return Package(workbook.read_bytes()).xml("docProps/core.xml").findtext("{*}title") or workbook.stem


def _with_modules(sources: dict[str, str]) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "xles.xlam")
        with ExcelFile.create_new(path) as addin:
            project = addin.vba_project()
            project.delete_module("Module1")
            for name, source in sources.items():
                stem, lines = Path(name).stem, source.replace("\n", "\r\n")
                if stem in project.module_names():
                    addin.set_module(stem, lines)
                else:
                    project.add_module(stem, lines, kind=_KINDS[Path(name).suffix])
            addin.save()
        return path.read_bytes()
