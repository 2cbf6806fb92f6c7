"""A home that may not be written, as on a CD or in another's folder, can still be read."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from kwic360.storage import home
from tests.storage.support import snapshot
from tests.submitting import HOME

pytestmark = pytest.mark.skipif(os.name == "nt", reason="needs POSIX permissions")

LISTING = """\
//J JOB
// EXEC SORT
//SORTIN DD DSN=LIB.BIB(0),DISP=OLD
//SORTOUT DD DSN=&&SORTED,DISP=(NEW,PASS)
 SORT FIELDS=(1,60,CH,A)
// EXEC SORT
//SORTIN DD DSN=&&SORTED,DISP=OLD
//SORTOUT DD PATH='sorted.txt'
 SORT FIELDS=COPY
"""
# In one process, which is what takes the time.
EACH = "import shlex, sys, kwic360.cli as c; print([c.main(shlex.split(a)) for a in sys.argv[1:]])"


def bound_by_permissions():
    """What to put before a command, so that root may not write what is marked read-only."""
    if os.getuid():
        return []
    prefix = ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"]
    if not shutil.which("setpriv") or subprocess.run([*prefix, "true"], check=False).returncode:
        pytest.skip("needs setpriv, or a user who is not root")
    return prefix


def start(*commands):
    for path in [HOME, *HOME.rglob("*")]:
        path.chmod(0o555 if path.is_dir() else 0o444)
    command = [*bound_by_permissions(), sys.executable, "-c", EACH, *commands]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


def test_it_is_listed_searched_printed_and_exported_but_not_changed(either_version):
    Path("list.jcl").write_text(LISTING)
    before = snapshot(), set(HOME.rglob("*"))
    reading = [
        "ds list",
        "ds show SHELF(SECOND)",
        "ds verify",
        "ds backup copy",
        "search LIB.BIB(0) 'TEXT TITLE = SEA'",
        "export LIB.BIB(0) -o out.ris",
        "submit list.jcl",
        "index LIB.BIB(0) -o index",
        "punch out.ris --after LIB.BIB(0) -o cards.txt",
    ]
    output, messages = start(*reading, "ds delete UNUSED").communicate()
    assert output.splitlines()[-1] == str([0] * len(reading) + [12]), messages
    assert "is read-only, so nothing in it can be changed" in messages
    assert "\nTWO\n" in output
    for text in [
        output,
        *(Path(n).read_text() for n in ("out.ris", "sorted.txt")),
    ]:
        assert "THE SEA" in text.upper()
    assert (snapshot(), set(HOME.rglob("*"))) == before


def test_its_reader_waits_for_the_owner_who_is_writing(version_2):
    Path("list.jcl").write_text(LISTING)
    with home.visit(HOME, {"LIB.BIB": True}):
        reader = start("submit list.jcl")
        assert "LIB.BIB" in next(line for line in reader.stderr if "aiting" in line)
    assert reader.communicate()[0].endswith("[0]\n")
