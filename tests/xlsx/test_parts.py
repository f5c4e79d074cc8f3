"""Parts that are held deflated, against zipfile's and calamine's reading of the file."""

import io
import zipfile

import numpy as np
import pytest
from python_calamine import CalamineWorkbook

from xles.books import bulk, saving, sheets
from xles.xlsx import seal
from xles.xlsx.parts import Deflated


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("compress", [True, False])
def test_what_was_written_in_any_sizes_comes_out_of_the_zip(seed, compress):
    random = np.random.default_rng(seed)
    whole = Deflated()
    written = b""
    for _ in range(seed):
        run = Deflated()
        for size in random.choice([0, 1, 40_000, 100_000, 150_000], random.integers(5)):
            content = random.integers(48, 58, size, np.uint8).tobytes()
            run.write(content)
            written += content
        whole.extend(run)
    book = sheets.new_book("")
    sheets.add_sheet(book, "One")
    package = saving.package_of(book)
    package.parts["large"] = whole
    package.parts["after"] = b"small"
    with zipfile.ZipFile(io.BytesIO(package.to_bytes(compress=compress))) as archive:
        assert archive.read("large") == package.parts["large"] == written
        assert archive.read("after") == b"small"


def test_rows_put_in_any_order_read_back_in_theirs_under_a_seal(tmp_path):
    book = sheets.new_book("")
    sheet = sheets.add_sheet(book, "One")
    rows = bulk.Rows(sheet)
    for row in [*range(3_002, 6_001), *range(1, 3_001)]:
        rows.put(row, [(float(row), 0), (f"é{row}", 0)])
    sheets.put(sheet, "A3001", 3_001)
    sheets.put(sheet, "B3001", "é3001")
    path = tmp_path / "book.xlsx"
    path.write_bytes(seal.sealed(saving.package_of(book)))
    read = CalamineWorkbook.from_path(path).get_sheet_by_name("One").to_python()
    assert read == [[row, f"é{row}"] for row in range(1, 6_001)]
    assert seal.can_be_remade(path)


def test_a_row_cannot_be_put_twice():
    book = sheets.new_book("")
    rows = bulk.Rows(sheets.add_sheet(book, "One"))
    for row in 1, 2, 3, 2:
        rows.put(row, [(1.0, 0)])
    with pytest.raises(RuntimeError, match="Row 2 of One"):
        saving.package_of(book)
