import gzip
import os
import tempfile
import threading
from pathlib import Path

import pytest

from kwic360.cli import main
from kwic360.formats.format import Reading, Run
from kwic360.jobs import punch
from kwic360.jobs.sources import Sources
from kwic360.library.report import Report
from tests.commands import card, command, punched, saved


def sheet(*ids):
    return "id,title\n" + "".join(f"{id},Title {n}\n" for n, id in enumerate(ids, 1))


def references(deck):
    return {cards["2"][0]: reference for reference, cards in deck.documents.items()}


def test_the_deck_goes_to_standard_output_in_ebcdic_order():
    deck = punched("id,title,author\n9,Año,Paz\nB,Tin,\na,Salt,\n")
    assert deck.lines == [
        card("Salt", "a", 1, "2"),
        card("Tin", "B", 1, "2"),
        card("Paz", "9", 1, "1"),
        card("Año", "9", 1, "2"),
    ]
    assert deck.messages.splitlines() == [
        "source: CSV in utf-8; 3 records.",
        "3 records read: 3 punched, 0 left out; 0 warnings.",
    ]


def test_an_id_that_is_too_long_or_taken_goes_on_card_0():
    deck = punched(sheet("twelve-chars", "thirteen-char", "twelve-chars", "", "ключ"))
    assert deck.documents == {
        "twelve-chars": {"2": ["Title 1"]},
        "00001": {"0": ["thirteen-char"], "2": ["Title 2"]},
        "00002": {"0": ["twelve-chars"], "2": ["Title 3"]},
        "00003": {"2": ["Title 4"]},
        "00004": {"0": ["klyuch"], "2": ["Title 5"]},
    }
    assert "source:4: warning: the id 'twelve-chars' is already a reference" in deck.messages


def test_references_that_have_left_memory_are_still_taken(monkeypatch):
    monkeypatch.setattr("kwic360.punching.references.MOST_IN_MEMORY", 2)
    deck = punched(sheet("a", "00001", "b", "a", "b", "c"))
    assert list(references(deck).values()) == ["a", "b", "c", "00001", "00002", "00003"]


def test_a_number_never_takes_an_id_that_comes_later():
    assert references(punched(sheet("", "00001"))) == {"Title 1": "00002", "Title 2": "00001"}


def test_files_share_one_set_of_references_and_a_deck_keeps_its_own():
    files = saved(sheet("7", ""), "a.csv"), saved(card("OLD", "7", 1, "2"), "b.cards")
    deck = command("punch", *files)
    assert references(deck) == {"OLD": "7", "Title 1": "00001", "Title 2": "00002"}
    assert "'7' is already a reference in b.cards" in deck.messages


def test_two_decks_with_one_reference_are_reported():
    files = saved(card("SALT", "7", 1, "2"), "a"), saved(card("TIN", "7", 1, "2"), "b")
    assert "b: warning: reference 7 is also in a" in command("punch", *files).messages


@pytest.mark.parametrize(
    ("after", "numbers"),
    [
        ("41", ["00042", "00043"]),
        ("0000041", ["0000042", "0000043"]),
        ("99998", ["099999", "100000"]),
    ],
)
def test_numbering_continues_from_a_number(after, numbers):
    assert list(punched("Salt\nTin\n", "--after", after).documents) == numbers


def test_numbering_continues_from_a_deck_and_avoids_its_references():
    saved(
        "\n".join([card("A", "1041", 1, "2"), card("B", "k", 1, "2"), card("C", "9", 2, "2")]),
        "old",
    )
    deck = punched(sheet("k", "new", ""), "--after", "old")
    assert references(deck) == {"Title 1": "1042", "Title 2": "new", "Title 3": "1043"}


def test_numbering_continues_from_a_data_set():
    assert command("ds", "import", saved(card("A", "00041", 1, "2"), "old"), "MASTER").status == 0
    assert list(punched("Salt", "--after", "MASTER").documents) == ["00042"]


def test_numbers_past_twelve_digits_are_refused():
    assert "does not fit the 12 columns" in punched("Salt", "--after", "9" * 12).messages


def test_every_record_can_be_numbered():
    assert punched(sheet("k"), "--number").documents == {"00001": {"0": ["k"], "2": ["Title 1"]}}


def test_an_update_starts_each_document_with_a_d_card():
    assert punched(sheet("k"), "--update").lines == [
        card("", "k", 1, "D"),
        card("Title 1", "k", 1, "2"),
    ]


def test_an_update_finds_the_number_that_a_long_id_was_given():
    punched(sheet("k", "the-first-long-id", "the-second-long-id"), "-o", "old")
    deck = punched(sheet("a-new-long-id", "the-second-long-id", "k"), "--update", "--after", "old")
    assert references(deck) == {"Title 1": "00003", "Title 2": "00002", "Title 3": "k"}
    assert "0 warnings" in deck.messages


def test_an_update_that_numbers_blindly_is_warned_of():
    assert "Name that file with --after" in punched("Salt", "--update").messages


@pytest.mark.parametrize("output", ["source", "./source", "link", "old"])
def test_the_output_never_replaces_an_input(output):
    saved(card("A", "1", 1, "2"), "old")
    Path("link").symlink_to("source")
    deck = punched("Salt", "--after", "old", "-o", output)
    assert deck.status == 12
    assert "is also an input" in deck.messages
    assert (Path("source").read_text(), Path("old").read_text()) == ("Salt", card("A", "1", 1, "2"))


def test_a_failure_leaves_the_old_output_and_no_work_file(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    saved("old", "deck")
    bad = saved(card("SALT", "1", 1, "2") + "\n" + card("T\tN", "2", 1, "2"), "bad")
    outcome = command("punch", saved(gzip.compress(b"Salt")), bad, "-o", "deck")
    assert outcome.status == 12
    assert "bad:2: a tab has no column" in outcome.messages
    assert Path("deck").read_text() == "old"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["bad", "deck", "source"]


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_can_be_read():
    os.mkfifo("pipe")
    threading.Thread(target=saved, args=(gzip.compress(b"Salt"), "pipe"), daemon=True).start()
    assert command("punch", "pipe").titles == ["Salt"]


def test_little_memory_gives_the_same_deck():
    text = sheet(*(n * 7919 % 1000 for n in range(300)))
    assert punched(text, "--memory", "4K").lines == punched(text).lines


def test_warnings_past_a_hundred_are_counted_unless_all_are_asked_for():
    text = sheet(*["k"] * 151)
    assert punched(text).messages.count("warning:") == 100
    assert "150 warnings" in punched(text).messages
    assert punched(text, "--all-warnings").messages.count("warning:") == 150


@pytest.mark.parametrize(
    ("option", "reason"),
    [
        ("--column=titel=x", "there is no field titel"),
        ("--column=title", "say where title is found"),
        ("--tag=title=abcde", "not a list of tags"),
        ("--encoding=zip", "zip is not an encoding"),
    ],
)
def test_a_wrong_option_is_explained(option, reason):
    assert reason in punched("Salt", option).messages


def test_a_work_deck_passes_cards_through_and_tells_progress_in_source_bytes():
    cards = [card("TIN", "2", 1, "X"), card("", "1", 1, "D"), card("AÑO", "1", 5, "2") + "FREE"]
    names = saved(gzip.compress(b"Salt\n" * 5000)), saved("\n".join(cards), "cards")
    given = Sources(names, Run(Reading(), Report(print)), Path("datasets"))
    told = []
    punch.to_file(given, Path("deck"), told.append)
    text = Path("deck").read_text("cp037")
    lines = [text[n : n + 80].rstrip() for n in range(0, len(text), 80)]
    assert (lines[:3], len(lines), given.report.status) == (cards, 5003, 0)
    assert sum(told) == sum(Path(name).stat().st_size for name in names)


@pytest.mark.parametrize(
    ("entries", "in_order"),
    [
        ("@misc{a, title = {Salt}} @misc{b, title = {Tin}, author = {Paz, Ana}}", True),
        ("@misc{b, title = {Salt}} @misc{a, title = {Tin}}", False),
        ("@misc{longer-than-a-reference, title = {Salt}} @misc{a, title = {Tin}}", True),
        ("@misc{longer-than-a-reference, title = {Salt}} @misc{9, title = {Tin}}", False),
    ],
)
def test_a_work_deck_says_whether_it_is_in_card_order(entries, in_order):
    names = (saved(entries.replace(" @", "\n@")),)
    given = Sources(names, Run(Reading(), Report(print)), Path("datasets"))
    assert punch.to_file(given, Path("deck")) is in_order


def test_a_bibliography_is_not_replaced_by_cards(capsys):
    for name in ("a.bib", "b.bib"):
        Path(name).write_text("@book{a, title = {Salt}}")
    assert main(["punch", "a.bib", "-o", "b.bib"]) == 12
    assert "would be replaced by cards" in capsys.readouterr().err
    assert Path("b.bib").read_text() == "@book{a, title = {Salt}}"
