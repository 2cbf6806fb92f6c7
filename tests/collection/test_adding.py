"""``collection add``, ``withdraw``, ``undo`` and ``log``, and a collection as a source."""

from pathlib import Path

import pytest

from kwic360.jobs.collection import updating
from kwic360.storage import home
from tests import submitting
from tests.collection import support
from tests.collection.keeping import FISH, RAIN, SALT, add, counts, items, keep, ris, titles
from tests.commands import command, saved
from tests.storage.support import contents

MINE = '[fields]\n1 = "heading"\n2 = "writer"\n3 = "shelf"\n[citation]\ntitle = 1\nauthors = 2\n'
CDS = "BASE cds\nRECORD c1\n24 = Salt flats of the Atacama desert\n70 = Smith, Ann\n50 = Ill.\n"


def generations():
    return len(home.cataloged(submitting.HOME).groups["LIB"].generations)


def test_overlapping_exports_double_nothing_and_the_accessions_are_only_the_new():
    assert add(SALT, RAIN) == (2, 0, 0, 0)
    assert add(RAIN | {"TI": RAIN["TI"].upper() + "."}, FISH, FISH) == (1, 0, 1, 0)
    assert titles() == {"00001": SALT["TI"], "00002": RAIN["TI"], "00003": FISH["TI"]}
    assert titles("--new") == {"00003": FISH["TI"]}


def test_a_second_smith2020_does_not_erase_the_first():
    add(SALT | {"ID": "smith2020"})
    other = SALT | {"ID": "smith2020", "TI": "Salt flats of the Kalahari desert"}
    assert add(other, options=["--replace"]) == (1, 0, 0, 0)
    assert titles() == {"smith2020": SALT["TI"], "00001": other["TI"]}
    assert add(other, SALT | {"ID": "smith2020"}) == (0, 0, 2, 0)


def test_a_known_record_fills_in_empty_fields_and_with_replace_wins_but_erases_nothing():
    add(SALT | {"AB": "Old.", "VL": "3"})
    assert add(SALT | {"AB": "New.", "DO": "10.1000/1"}) == (0, 1, 0, 0)
    assert [(i["abstract"], i["DOI"], i["volume"]) for i in items()] == [("Old.", "10.1000/1", "3")]
    assert add(SALT | {"AB": "New."}, options=["--replace"]) == (0, 1, 0, 0)
    assert [(i["abstract"], i["DOI"], i["volume"]) for i in items()] == [("New.", "10.1000/1", "3")]


def test_descriptors_that_a_known_record_does_not_get_are_named():
    add(SALT)
    assert "does not get" not in keep("add", ris(SALT | {"KW": "Salt"})).messages
    assert "descriptors" not in keep("add", ris(SALT | {"KW": "SALT"})).messages
    later = ris(SALT | {"KW": "Chile"})
    assert (
        "00001 keeps its own descriptors, and does not get 'Chile'" in keep("add", later).messages
    )
    assert "does not get" not in keep("add", later, "--replace").messages
    assert [item["keyword"] for item in items()] == ["Chile"]


def test_a_doubtful_pair_is_added_and_named():
    add(SALT)
    outcome = keep("add", ris(SALT | {"TI": f"Erratum: {SALT['TI']}"}))
    assert counts(outcome) == (1, 0, 0, 0)
    assert "00002 may be 00001 again" in outcome.messages


def test_a_reference_is_not_given_again_after_a_withdrawal_or_an_undo():
    add(SALT | {"ID": "key"}, RAIN)
    assert counts(keep("withdraw", "KEY", "1")) == (0, 0, 0, 2)
    add(FISH | {"ID": "key"})
    assert list(titles()) == ["00002"]
    assert counts(keep("undo")) == (0, 0, 0, 1)
    add(RAIN | {"ID": "2"})
    assert titles() == {"00003": RAIN["TI"]}
    assert "key is no longer in LIB" in keep("withdraw", "key").messages


def test_a_change_of_nothing_takes_no_generation_and_leaves_new_as_it_was():
    add(SALT)
    add(RAIN)
    before = contents()
    assert add(SALT, RAIN) == (0, 0, 2, 0)
    assert contents() == before
    assert list(titles("--new")) == ["00002"]


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["add", "in.ris"], (1, 0, 0, 0)),
        (["withdraw", "1"], (0, 0, 0, 1)),
        (["undo"], (0, 0, 0, 1)),
    ],
)
def test_a_dry_run_counts_and_changes_nothing(words, expected):
    add(SALT)
    ris(RAIN)
    before = contents()
    assert counts(keep(*words, "--dry-run")) == expected
    assert contents() == before


def test_a_dry_run_makes_no_home():
    assert add(SALT, options=["--dry-run"]) == (1, 0, 0, 0)
    assert not submitting.HOME.exists()


def test_the_jobs_that_are_shown_are_ordinary_ones():
    for program, record in (("ENTRY", SALT), ("MODIFY", RAIN)):
        shown = keep("add", ris(record), "--show-jcl", "--dry-run").output.decode()
        assert f"PGM={program}" in shown
        symbols = ["--set", "CHANGES=c", "--set", "UPDATE=u"]
        saved("RECORD x\ntitle = T", "c")
        saved(b"", "u")
        assert command("submit", saved(shown, "job"), "--check", *symbols).status == 0
        assert keep("add", "in.ris", "--show-jcl").output.decode() == shown


def test_the_log_new_and_since_outlast_the_generations(monkeypatch):
    monkeypatch.setattr(updating, "GENERATIONS", 2)
    for month, record in enumerate((SALT, RAIN, FISH), 1):
        add(record, options=["--date", f"2025-0{month}-15"])
    assert add(SALT | {"VL": "1"}, options=["--date", "2025-04-15"]) == (0, 1, 0, 0)
    assert generations() == 2
    assert list(titles("--since", "2025-03")) == ["00001", "00003"]
    assert counts(keep("undo")) == (0, 1, 0, 0)
    assert list(titles("--since", "2025-02-15")) == ["00002", "00003"]
    assert list(titles("--new")) == ["00003"]
    assert "has rolled off" in keep("undo").messages
    log = keep("log").lines[1:]
    assert [line.split()[1] for line in log[:4]] == [f"2025-0{n}-15" for n in (1, 2, 3, 4)]
    assert log[3].endswith("add in.ris (undone)") and log[4].endswith("undo 4 (add in.ris)")


def test_when_nothing_is_new_the_message_says_why():
    add(SALT, RAIN)
    keep("withdraw", "1")
    outcome = command("index", "LIB", "--new")
    assert (outcome.status, "withdraw 00001" in outcome.messages) == (12, True)
    assert "in.ris is not one" in command("index", "in.ris", "--new").messages


def test_deleting_a_damaged_generation_takes_back_its_update():
    add(SALT)
    add(RAIN)
    assert command("ds", "delete", "LIB(0)").status == 0
    assert list(titles("--new")) == ["00001"]
    add(FISH)
    keep("undo")
    add(RAIN)
    assert list(titles("--since", "2000")) == ["00001", "00004"]


def test_a_backup_is_the_whole_collection():
    add(SALT)
    add(RAIN)
    assert command("ds", "backup", "copy").status == 0
    assert counts(keep("undo", "--home", "copy")) == (0, 0, 0, 1)
    add(FISH, options=["--home", "copy"])
    assert list(titles("--home", "copy")) == ["00001", "00003"]
    assert list(titles()) == ["00001", "00002"]


def test_a_record_keeps_its_base_while_another_fills_it_in():
    assert counts(keep("add", saved(CDS))) == (1, 0, 0, 0)
    assert add(SALT | {"TY": "BOOK", "DO": "10.1000/1"}, RAIN) == (1, 1, 0, 0)
    text = command("export", "LIB", "--format", "worksheet").output.decode()
    assert "50 = Ill." in text and "doi = 10.1000/1" in text
    assert [item.get("DOI") for item in items()] == ["10.1000/1", None]


def test_a_base_of_the_users_own_is_needed_only_once():
    sheet = saved("RECORD m1\n1 = Old maps\n2 = Ortiz, Ana\n3 = B-12\n")
    options = ["--base", saved(MINE, "mine.toml")]
    assert counts(keep("add", sheet, *options)) == (1, 0, 0, 0)
    add(SALT)
    assert titles() == {"m1": "Old maps", "00001": SALT["TI"]}
    assert b"03 = B-12" in command("export", "LIB", "--format", "worksheet").output
    assert counts(keep("add", sheet, *options)) == (0, 0, 1, 0)
    assert counts(keep("apply", saved("MODIFY m1\nREP heading = New maps\n"), *options))[1] == 1
    assert titles()["m1"] == "New maps"
    text = command("export", "LIB", "--format", "worksheet").output.decode()
    sheet = saved(text.replace("01 = New maps", "01 = Newer maps"))
    assert "m1 will print as before" in keep("apply", sheet).messages


def test_a_master_of_1972_is_added_with_its_references_and_its_numbering_goes_on():
    support.create()
    support.update([*support.document("0007", "WATER"), *support.document("0040", "THE SEA")])
    assert "collection add LIB 'LIB.BIB(0)'" in keep("log").messages
    assert counts(keep("add", "LIB.BIB(0)")) == (2, 0, 0, 0)
    assert command("punch", "LIB").output == command("punch", "LIB.BIB(0)").output
    assert counts(keep("add", "LIB.BIB(0)", ris(SALT))) == (1, 0, 2, 0)
    assert list(titles()) == ["0007", "0040", "0041"]


def test_other_commands_take_the_name_even_beside_a_folder_of_that_name():
    add(SALT, FISH)
    assert command("index", "lib", "-o", "lib", "--only", "kwic").status == 0
    assert command("search", "lib", "TITLE = ANCHOVY", "--references").lines == ["00002"]
    assert command("collection", "list").lines[0].split()[:3] == ["LIB", "2", "documents"]
    assert keep("list").lines[1].split()[:3] == ["00002", "Łoś", "2021:"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["add", "my papers", "in.ris"], "cannot name a collection"),
        (["add", "LIB.LOG", "in.ris"], "is no collection"),
        (["add", "LIB", "in.ris", "absent.ris"], "no file absent.ris"),
        (["withdraw", "LIB", "1", "9"], "no document '9'"),
        (["undo", "LIP"], "Did you mean LIB?"),
    ],
)
def test_a_mistake_is_named_and_changes_nothing(words, message):
    add(SALT)
    ris(RAIN)
    before = contents()
    outcome = command("collection", *words)
    assert (outcome.status, contents()) == (12, before)
    assert message in outcome.messages


def test_a_flipped_bit_goes_into_no_new_generation():
    add(SALT)
    [extent] = home.cataloged(submitting.HOME).data_sets["LIB.G0001V00"].extents.values()
    data = Path(extent.path).read_bytes()
    Path(extent.path).write_bytes(bytes([data[0] ^ 1]) + data[1:])
    assert (keep("add", ris(RAIN)).status, generations()) == (12, 1)


@pytest.mark.parametrize("harm", [Path.unlink, lambda p: p.write_bytes(p.read_bytes()[::-1])])
def test_undo_does_not_give_up_a_sound_generation_for_a_damaged_one(harm):
    add(SALT)
    add(RAIN)
    [extent] = home.cataloged(submitting.HOME).data_sets["LIB.G0001V00"].extents.values()
    harm(extent.path)
    outcome = keep("undo")
    assert outcome.status == 12 and "not undone, since LIB.G0001V00" in outcome.messages
    assert len(titles()) == 2


def test_undo_does_not_take_back_two_updates_where_a_generation_was_deleted():
    for record in (SALT, RAIN, FISH):
        add(record)
    command("ds", "delete", "LIB(-1)")
    assert "cannot be undone" in keep("undo").messages
    assert len(titles()) == 3


def test_commands_at_the_same_time_take_turns():
    files = [ris(record, name=f"{n}.ris") for n, record in enumerate((SALT, RAIN, FISH))]
    processes = [support.start("collection", "add", "LIB", file) for file in files]
    assert [process.communicate()[0].count("1 added") for process in processes] == [1, 1, 1]
    assert sorted(titles().values()) == sorted(each["TI"] for each in (SALT, RAIN, FISH))
