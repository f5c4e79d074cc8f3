"""Windows names, links and locks files in its own way."""

from tests.support import wine

SCRIPT = """
from pathlib import Path
from xles.core.errors import XlesError
from xles.files import Output

def write(data):
    Output(Path("out.xlsx")).write(data, lambda path: path.read_bytes() != b"mine")

write(b"first")
write(b"second")
with open("out.xlsx", "rb"):
    try:
        write(b"while open")
    except XlesError as error:
        print(error)
write(b"mine")
write(b"third")
write(b"fourth")
"""


def test_files_are_replaced_kept_and_refused_while_open(installed, tmp_path):
    (tmp_path / "write.py").write_text(SCRIPT)
    with wine.alone():
        code, said = installed.run(f"{wine.PYTHON} write.py", folder=tmp_path)
    assert (code, "open in another program" in said) == (0, True), said
    written = {path.name: path.read_bytes() for path in tmp_path.iterdir() if path.name != "write.py"}
    assert written == {"out.xlsx": b"mine", "out-2.xlsx": b"third", "out-3.xlsx": b"fourth"}
