"""An xlsx file as its zipped parts. Parts that are not changed are written back byte for byte."""

import codecs
import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from urllib.parse import unquote
from xml.etree import ElementTree

from xles.xlsx.areas import Area
from xles.xlsx.cell import decode_text
from xles.xlsx.parts import LEVEL, Deflated, Parts

_RELATIONSHIP_TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

ZipDate = tuple[int, int, int, int, int, int]
_UNSEALED: ZipDate = 2020, 1, 1, 0, 0, 0
"""A date to which seal.py gives no meaning."""


@dataclass(frozen=True)
class Table:
    name: str
    sheet: str
    area: Area
    columns: tuple[str, ...]
    has_header: bool
    has_totals: bool


class Package:
    def __init__(self, data: bytes) -> None:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            self.parts = Parts({name: archive.read(name) for name in archive.namelist()})
        self.workbook_part = next(iter(self.related("", "officeDocument").values()), "xl/workbook.xml")

    def to_bytes(self, *, compress: bool = True, date: ZipDate = _UNSEALED) -> bytes:
        """The file. Its parts carry one fixed date, so the same content gives the same bytes."""
        buffer = io.BytesIO()
        method = zipfile.ZIP_DEFLATED if compress else zipfile.ZIP_STORED
        with zipfile.ZipFile(buffer, "w") as archive:
            for name, content in self.parts.held.items():
                entry = zipfile.ZipInfo(name, date)
                if compress and isinstance(content, Deflated):
                    _write_deflated(archive, buffer, entry, content)
                else:
                    archive.writestr(entry, self.parts[name], method, LEVEL)
        return buffer.getvalue()

    def text(self, part: str) -> str:
        """An XML part, ready to be stored again as UTF-8."""
        content = self.parts[part]
        if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            return re.sub("(?i)utf-16", "UTF-8", content.decode("utf-16"), count=1)
        return content.decode()

    def xml(self, part: str) -> ElementTree.Element:
        return ElementTree.fromstring(self.parts[part])

    def related(self, part: str, kind: str) -> dict[str, str]:
        """The parts of one kind that `part` points to, by relationship id."""
        if _links_of(part) not in self.parts:
            return {}
        folder = posixpath.join("/", posixpath.dirname(part))
        return {
            link.attrib["Id"]: posixpath.normpath(posixpath.join(folder, unquote(link.attrib["Target"])))[1:]
            for link in self.xml(_links_of(part))
            if link.attrib["Type"].endswith(f"/{kind}")
        }

    def add_part(self, name: str, kind: str, content: str) -> str:
        """Add a part beside the workbook's own, link it from there, and return its full name."""
        part = posixpath.join(posixpath.dirname(self.workbook_part), name)
        self.parts[part] = content.encode()
        links = _links_of(self.workbook_part)
        taken = {link.get("Id") for link in self.xml(links)}
        free = next(f"rId{n}" for n in range(1, len(taken) + 2) if f"rId{n}" not in taken)
        self._append(links, f'Relationship Id="{free}" Type="{_RELATIONSHIP_TYPES}/{kind}" Target="{name}"')
        if f'"/{part}"' not in self.text("[Content_Types].xml"):
            content_type = f"application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"
            self._append("[Content_Types].xml", f'Override PartName="/{part}" ContentType="{content_type}"')
        return part

    def remove_parts(self, kind: str) -> None:
        """Remove the workbook's parts of one kind, and all mention of them."""
        for link, part in self.related(self.workbook_part, kind).items():
            self.parts.pop(part, None)
            for index, mention in (_links_of(self.workbook_part), link), ("[Content_Types].xml", f"/{part}"):
                element = rf"""<[^<>]*["']{re.escape(mention)}["'][^<>]*?(/>|>\s*</[^<>]*>)"""
                self.parts[index] = re.sub(element, "", self.text(index)).encode()

    def _append(self, part: str, element: str) -> None:
        before, _, closing = self.text(part).rpartition("</")
        prefix = closing[: closing.find(":") + 1]
        self.parts[part] = f"{before}<{prefix}{element}/></{closing}".encode()

    @cached_property
    def workbook(self) -> ElementTree.Element:
        return self.xml(self.workbook_part)

    @cached_property
    def tabs(self) -> dict[str, str]:
        """The relationship id of every sheet, chart sheets too, by name and in order."""
        return {
            decode_text(sheet.attrib["name"]): "".join(v for k, v in sheet.items() if k.endswith("}id"))
            for sheet in self.workbook.iterfind("{*}sheets/{*}sheet")
        }

    @cached_property
    def sheets(self) -> dict[str, str]:
        """The part of each worksheet, by name and in order."""
        parts = self.related(self.workbook_part, "worksheet")
        return {name: parts[link] for name, link in self.tabs.items() if link in parts}

    def tables(self) -> Iterator[Table]:
        for sheet, sheet_part in self.sheets.items():
            for part in self.related(sheet_part, "table").values():
                table = self.xml(part)
                columns = table.iterfind("{*}tableColumns/{*}tableColumn")
                yield Table(
                    name=table.attrib["displayName"],
                    sheet=sheet,
                    area=Area.parse(table.attrib["ref"]),
                    columns=tuple(decode_text(column.attrib["name"]) for column in columns),
                    has_header=table.get("headerRowCount") != "0",
                    has_totals=table.get("totalsRowCount", "0") != "0",
                )


def _write_deflated(
    archive: zipfile.ZipFile, file: io.BytesIO, entry: zipfile.ZipInfo, content: Deflated
) -> None:
    """zipfile takes nothing that is deflated already, so it is stored and its header is then corrected."""
    archive.writestr(entry, content.stream(), zipfile.ZIP_STORED)
    entry.compress_type = zipfile.ZIP_DEFLATED
    entry.file_size, entry.CRC = content.checksum
    file.seek(entry.header_offset)
    file.write(entry.FileHeader(zip64=False))
    file.seek(0, io.SEEK_END)


def _links_of(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")
