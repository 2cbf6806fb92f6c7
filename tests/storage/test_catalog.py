"""The catalog's format. ``home-version-1`` is never made again: every release must open it."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import attrs
import pytest

from kwic360.cli import main
from kwic360.storage import home
from kwic360.storage.volume import DataSet, Dsname, Group, Volume
from tests import submitting
from tests.collection import support

CATALOG = submitting.HOME / "catalog.db"
DO_NOTHING = "//J JOB\n// EXEC PGM=IEFBR14"


@pytest.fixture(autouse=True)
def version_1(own_directory):
    shutil.copytree(Path(__file__).with_name("home-version-1"), submitting.HOME)


def titles(name):
    return [line[:60].rstrip() for line in submitting.lines(name) if line.endswith("012")]


def execute(sql):
    with closing(sqlite3.connect(CATALOG)) as db, db:
        db.execute(sql)


def snapshot():
    return {path: path.read_bytes() for path in [CATALOG, *(submitting.HOME / "data").iterdir()]}


def test_a_version_1_home_opens_whole():
    assert titles("LIB.BIB(0)") == ["Water and land", "El año", "The sea"]
    assert titles("LIB.BIB(-1)") == ["Water and land", "El año"]
    assert [line[:5] for line in submitting.lines("LIB.KWOC(0)")] == [
        "AÑO  ",
        "LAND ",
        "SEA  ",
        "WATER",
    ]
    assert (submitting.lines("SHELF(FIRST)"), submitting.lines("SHELF(SECOND)")) == (
        ["ONE"],
        ["TWO"],
    )
    assert submitting.lines("UNUSED") == []
    assert home.cataloged(submitting.HOME).groups["SPARE"] == Group("SPARE", 3, empty=True)
    assert support.generations() == (2, 3)


def test_a_version_1_collection_can_be_updated():
    assert support.update([submitting.card("", "1", "D")]).exit_status == 0
    assert titles("LIB.BIB(0)") == ["El año", "The sea"]
    assert [len(records) for records in support.current().values()] == [6, 2, 2, 2, 2]
    assert support.generations() == (3, 4)


def test_volume_serial_and_expiry_are_stored_listed_and_kept_by_a_rewrite(capsys):
    with home.visit(submitting.HOME, {"SHELF": True}) as visit:
        after = visit.volume.copy()
        shelf = after.data_sets["SHELF"]
        after.keep(attrs.evolve(shelf, volume_serial="OLD001", expires="1999-12-31"))
        visit.commit(after)
    Path("card.txt").write_text("THREE\n")
    assert main(["ds", "import", "card.txt", "SHELF(THIRD)"]) == 0
    assert main(["ds", "delete", "SHELF(FIRST)"]) == 0
    assert main(["ds", "list", "SHELF"]) == 0
    assert "volume OLD001  expires 1999-12-31  members: SECOND THIRD" in capsys.readouterr().out


def test_a_newer_format_is_refused_and_left_alone(capsys):
    execute("PRAGMA user_version = 3")
    before = snapshot()
    assert "format version 3" in submitting.submit(DO_NOTHING).errors[0]
    assert main(["ds", "list"]) == 12
    assert "Install a newer kwic360" in capsys.readouterr().err
    assert snapshot() == before


@pytest.mark.parametrize(
    ("content", "words"),
    [(None, "is missing or empty"), (b"", "is missing or empty"), (b"junk" * 99, "Restore it")],
)
def test_a_lost_catalog_is_reported_and_its_data_files_are_kept(content, words):
    files = sorted((submitting.HOME / "data").iterdir())
    CATALOG.unlink()
    if content is not None:
        CATALOG.write_bytes(content)
    assert words in submitting.submit(DO_NOTHING).errors[0]
    assert sorted((submitting.HOME / "data").iterdir()) == files


def test_a_catalog_cannot_name_a_file_outside_its_home():
    execute("UPDATE extents SET file = '../../stop.txt' WHERE name = 'LIB.STOP'")
    assert "has a data file outside" in submitting.submit(DO_NOTHING).errors[0]


def test_a_home_may_be_moved():
    submitting.HOME.rename("elsewhere")
    assert submitting.lines("SHELF(FIRST)", Path("elsewhere")) == ["ONE"]


def test_generation_numbers_start_again_after_9999():
    volume = Volume(groups={"G": Group("G", 2, scratch=True)})
    volume.keep(DataSet("G.G9999V00"))
    for _ in range(2):
        volume.keep(DataSet(volume.generation(Dsname.parse("G(+1)"))))
    assert volume.groups["G"].generations == ("G.G0001V00", "G.G0002V00")
    assert sorted(volume.data_sets) == ["G.G0001V00", "G.G0002V00"]
