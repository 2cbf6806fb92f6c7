"""The catalog's format. The stored homes are never made again: every release must open them."""

import binascii
import random
import sqlite3
from pathlib import Path

import attrs
import pytest

from kwic360.cli import main
from kwic360.storage import backup, catalog, home
from kwic360.storage.volume import DataSet, Dsname, Group, Volume
from tests import submitting
from tests.collection import support
from tests.storage.support import contents, execute, file_of, flip, snapshot, version

CATALOG = submitting.HOME / "catalog.db"
DO_NOTHING = "//J JOB\n// EXEC PGM=IEFBR14"


def titles(name):
    return [line[:60].rstrip() for line in submitting.lines(name) if line.endswith("012")]


def test_a_stored_home_opens_whole(either_version):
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


def test_a_stored_collection_can_be_updated(either_version):
    assert support.update([submitting.card("", "1", "D")]).exit_status == 0
    assert titles("LIB.BIB(0)") == ["El año", "The sea"]
    assert [len(records) for records in support.current().values()] == [6, 2, 2, 2, 2]
    assert support.generations() == (3, 4)


def test_a_version_2_home_has_its_labels_and_checksums(version_2):
    master = home.cataloged(submitting.HOME).data_sets["MAESTRO"]
    assert (master.volume_serial, master.expires) == ("OLD001", "1999-12-31")
    assert master.extents[""].checksum == binascii.crc32("PADRE".ljust(80).encode("cp037"))


def test_version_1_is_migrated_by_the_first_write_and_not_by_reading(version_1):
    before, data = snapshot(), contents()
    assert submitting.submit(f"{DO_NOTHING}\n//A DD DSN=LIB.STOP,DISP=OLD").exit_status == 0
    assert snapshot() == before
    assert main(["ds", "delete", "UNUSED"]) == 0
    checksums = {name: e.checksum for name, e in home.cataloged(submitting.HOME).extents()}
    assert (version(), checksums) == (2, {n: binascii.crc32(d) for n, d in data.items()})


def test_a_lost_file_does_not_bar_the_migration_and_is_summed_once_it_is_back(version_1):
    (path := file_of("LIB.STOP")).rename("lost")
    assert main(["ds", "delete", "UNUSED"]) == 0
    assert main(["ds", "verify"]) == 8
    Path("lost").rename(path)
    assert backup.verify(submitting.HOME).unproven == 1
    assert main(["ds", "delete", "SPARE"]) == 0
    assert backup.verify(submitting.HOME).unproven == 0


def test_a_job_that_began_before_the_migration_undoes_none_of_it(version_1):
    with home.visit(submitting.HOME, {"SHELF": True}) as early:
        assert main(["ds", "delete", "LIB.STOP"]) == 0
        after = early.volume.copy()
        after.keep(after.data_sets["SHELF"].without("FIRST"))
        early.commit(after)
    survey = backup.verify(submitting.HOME)
    assert (survey.findings, survey.unproven) == ([], 0)
    assert {"LIB.STOP", "SHELF(FIRST)", "SHELF(SECOND)"} & contents().keys() == {"SHELF(SECOND)"}


@pytest.mark.parametrize(
    "sql",
    [
        "DROP TABLE groups",
        "ALTER TABLE extents DROP COLUMN size",
        "PRAGMA user_version = -1",
        "UPDATE data_sets SET lrecl = 'eighty'",
        "UPDATE data_sets SET lrecl = -80",
        "UPDATE data_sets SET written = CAST(x'ff' AS TEXT)",
        "UPDATE extents SET file = x'00'",
        "UPDATE groups SET generations = 'SHELF'",
        "DELETE FROM data_sets WHERE name = 'SHELF'",
    ],
)
def test_a_damaged_catalog_gets_a_message_and_is_left_alone(either_version, capsys, sql):
    execute(sql)
    before = snapshot()
    for command in ("list", "verify", "show LIB.STOP", "delete UNUSED", "backup copy"):
        assert main(["ds", *command.split()]) == 12
        assert "It is damaged. Restore it from a backup." in capsys.readouterr().err
    assert "Restore it" in submitting.submit(DO_NOTHING).errors[0]
    assert snapshot() == before


def test_nothing_is_written_through_a_damaged_index(version_2, capsys):
    ((page,),) = execute("SELECT rootpage FROM sqlite_master WHERE name LIKE '%index_data_sets%'")
    ((size,),) = execute("PRAGMA page_size")
    flip(CATALOG, 8 * CATALOG.read_bytes().index(b"MAESTRO", (page - 1) * size))
    before = snapshot()
    assert [main(["ds", *c.split()]) for c in ("list", "verify", "delete MAESTRO")] == [0, 12, 12]
    assert capsys.readouterr().err.count("Restore it") == 2
    assert snapshot() == before


def test_no_flipped_bit_in_the_catalog_gives_a_traceback(version_2):
    sound, statuses = CATALOG.read_bytes(), set()
    used = [position for position, byte in enumerate(sound) if byte]
    for position in random.Random(1).sample(used, 60):
        flip(CATALOG, 8 * position + position % 8)
        statuses |= {main(["ds", *c.split()]) for c in ("list", "verify", "delete UNUSED")}
        CATALOG.write_bytes(sound)
    assert {0, 12} <= statuses <= {0, 8, 12}


def test_the_catalog_asks_macos_for_a_full_sync(monkeypatch):
    db = sqlite3.connect(":memory:", isolation_level=None)
    monkeypatch.setattr(sqlite3, "connect", lambda *_, **__: db)
    with catalog.Catalog(Path()).transaction():
        assert db.execute("PRAGMA fullfsync").fetchall() == [(1,)]
    db.close()


def test_volume_serial_and_expiry_are_stored_listed_and_kept_by_a_rewrite(either_version, capsys):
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


def test_a_newer_format_is_refused_and_left_alone(either_version, capsys):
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
def test_a_lost_catalog_is_reported_and_its_data_files_are_kept(either_version, content, words):
    files = sorted((submitting.HOME / "data").iterdir())
    CATALOG.unlink()
    if content is not None:
        CATALOG.write_bytes(content)
    assert words in submitting.submit(DO_NOTHING).errors[0]
    assert sorted((submitting.HOME / "data").iterdir()) == files


def test_a_catalog_cannot_name_a_file_outside_its_home(either_version):
    execute("UPDATE extents SET file = '../../stop.txt' WHERE name = 'LIB.STOP'")
    assert "has a data file outside" in submitting.submit(DO_NOTHING).errors[0]


def test_a_home_may_be_moved(either_version):
    submitting.HOME.rename("elsewhere")
    assert submitting.lines("SHELF(FIRST)", Path("elsewhere")) == ["ONE"]


def test_generation_numbers_start_again_after_9999():
    volume = Volume(groups={"G": Group("G", 2, scratch=True)})
    volume.keep(DataSet("G.G9999V00"))
    for _ in range(2):
        volume.keep(DataSet(volume.generation(Dsname.parse("G(+1)"))))
    assert volume.groups["G"].generations == ("G.G0001V00", "G.G0002V00")
    assert sorted(volume.data_sets) == ["G.G0001V00", "G.G0002V00"]
