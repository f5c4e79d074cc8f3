"""Reads the sheets of xlsx, xlsm, xlsb, xls and ods workbooks."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from xml.etree.ElementTree import ParseError

from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from xles.core.errors import KindError, NumberError, XlesError
from xles.core.notes import Notes
from xles.reading.contents.grid import Grid
from xles.reading.formats.sheet_parts import SheetParts, check_extents, lacks_results
from xles.reading.limits import MAX_SHEET_CELLS, MAX_UNPACKED_BYTES, check_cells

_LOCKED = "The workbook is protected by a password. Open it, save a copy without one, and read the copy."
_DAMAGED = "The workbook is cut off or damaged. Download or save it again."
_FORMATS = {"xl/workbook.xml": "xlsx", "xl/workbook.bin": "xlsb", "content.xml": "ods"}


class Workbook:
    def __init__(self, data: bytes) -> None:
        self._parts: SheetParts | None = None
        self.format = "xls"
        self.notes = Notes()
        with explained():
            if data.startswith(b"PK"):
                self._check_archive(zipfile.ZipFile(io.BytesIO(data)))
            elif "EncryptedPackage".encode("utf-16-le") in data:
                raise KindError(_LOCKED)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [sheet for sheet in self._book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        self.sheets = [sheet.name for sheet in sheets]
        self.visible = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]

    def grid(self, name: str) -> Grid:
        with explained():
            hidden = self._parts.study(name) if self._parts else None
            sheet = self._book.get_sheet_by_name(name)
            last_row, last_column = sheet.end or (0, 0)
            check_cells((last_row + 1) * (last_column + 1), MAX_SHEET_CELLS)
            rows: list[list[object]] = sheet.to_python(skip_empty_area=False)  # type: ignore[assignment]
        for (row, column), text in hidden.cells.items() if hidden else ():
            rows += [[] for _ in range(row + 1 - len(rows))]
            rows[row] += [None] * (column + 1 - len(rows[row]))
            rows[row][column] = text
        grid = Grid.of(rows)
        grid.name = name
        if hidden:
            grid.styles = hidden.styles
            grid.formulas = hidden.formulas
        return grid

    def _check_archive(self, archive: zipfile.ZipFile) -> None:
        members = archive.infolist()
        if any(member.flag_bits & 1 for member in members):
            raise KindError(_LOCKED)
        paths = {member.filename.replace("\\", "/").lower() for member in members}
        self.format = next((name for path, name in _FORMATS.items() if path in paths), "")
        if not self.format:
            raise KindError(
                "The file is a zip archive and not a workbook. Unpack it, and read the table inside."
            )
        if (size := sum(member.file_size for member in members)) > MAX_UNPACKED_BYTES:
            raise NumberError(
                f"The workbook unpacks to {size / 1e6:,.0f} MB, and xles reads at most "
                f"{MAX_UNPACKED_BYTES / 1e6:,.0f} MB. Save the one sheet as CSV."
            )
        if self.format == "ods" and b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise KindError(_LOCKED)
        check_extents(archive)
        if self.format == "ods" and lacks_results(archive):
            self.notes.warning(
                "Some formulas have no stored result and read as blank. Open the file and save it."
            )
        if self.format == "xlsx":
            self._parts = SheetParts(archive)


@contextmanager
def explained() -> Iterator[None]:
    """Turns the many ways in which a workbook can fail to open into sentences."""
    try:
        yield
    except XlesError:
        raise
    except PasswordError:
        raise KindError(_LOCKED) from None
    except (CalamineError, zipfile.BadZipFile, zlib.error, ParseError, EOFError, OSError) as error:
        raise KindError(_DAMAGED) from error
    except (LookupError, ValueError, NotImplementedError, OverflowError) as error:
        raise KindError(_DAMAGED) from error
    except BaseException as error:
        # A panic in calamine's Rust has no importable class.
        if type(error).__name__ == "PanicException":
            raise KindError(_DAMAGED) from error
        raise
