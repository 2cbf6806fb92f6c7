"""What a citation leaves behind of a tagged record is named, wherever the record came from."""

import pytest

from tests.commands import IMPRINT, command, punched, saved

CARD = "BASE carisplan\nRECORD 1\n19 = Water\n58 = Shelf 12\n"
UNNUMBERED = "BASE carisplan\n19 = Water\n58 = Shelf 12\n"
COMMANDS = [["punch"], ["export", "--format", "ris"]]


@pytest.mark.parametrize("words", COMMANDS)
@pytest.mark.parametrize("options", [[], ["--merge-duplicates"]])
@pytest.mark.parametrize("sheet", [CARD, UNNUMBERED])
def test_a_field_of_a_worksheet_is_named_once(words, options, sheet):
    messages = command(*words, saved(sheet), *options).messages
    assert messages.count("source: fields not used: 58.") == 1


@pytest.mark.parametrize("words", COMMANDS)
def test_a_field_of_a_collection_is_named(words):
    assert "not used" not in command("collection", "add", "CARDS", saved(CARD)).messages
    assert "CARDS: fields not used: 58." in command(*words, "CARDS").messages


@pytest.mark.parametrize("format", ["worksheet", "isis"])
@pytest.mark.parametrize("options", [[], ["--merge-duplicates"]])
def test_none_is_named_where_the_whole_record_is_kept(format, options):
    exported = command("export", saved(CARD), "--format", format, *options)
    assert b"Shelf 12" in exported.output
    assert "not used" not in exported.messages


@pytest.mark.parametrize(
    "words",
    [
        "journal decks/docpal.txt --format txt",
        "search decks/loans.txt --base decks/loans.toml V10>A",
    ],
)
def test_none_is_named_where_a_job_reads_the_tags_themselves(words):
    command("samples", ".")
    outcome = command(*words.split())
    assert outcome.status == 0
    assert "not used" not in outcome.messages


@pytest.mark.parametrize(
    ("text", "is_named"), [("Plain title", True), ("Salt^bflats", True), ("10^aSalt", False)]
)
def test_text_outside_the_subfields_that_a_base_takes_is_named(text, is_named):
    base = saved('[fields]\n1 = "title"\n[citation]\ntitle = "1^ab"\n', "mine.toml")
    messages = punched(f"RECORD 1\n1 = {text}\n", "--base", base).messages
    assert ("fields not used: 1 outside its subfields." in messages) == is_named


@pytest.mark.parametrize("imprint", ["Paris, Dunod (1960)", "Paris^bDunod^c1960"])
def test_cds_takes_a_first_subfield_that_has_no_code(imprint):
    deck = punched(f"BASE cds\nRECORD 1\n24 = Salt\n26 = {imprint}\n")
    assert [text.replace(":", ",") for text in deck.texts(IMPRINT)] == ["Paris, Dunod (1960)"]
    assert "not used" not in deck.messages
