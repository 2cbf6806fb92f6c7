"""However a collection came to hold its documents, its five files are the same."""

import datetime
import shutil
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kwic360.cli import main
from kwic360.storage import home
from tests import submitting
from tests.collection.support import create, current, document, generations, update, update_job

REFERENCES = st.sampled_from(["1", "2", "10", "A", "a", "É"])
WORDS = st.sampled_from(["agua", "Agua,", "AGUA", "água", "año", "ano", "the", "l'eau", "río"])
TEXTS = st.lists(WORDS, min_size=1, max_size=4).map(" ".join)
CLASSES = st.sampled_from("&-124")
DOCUMENTS = st.dictionaries(CLASSES, st.lists(TEXTS, min_size=1, max_size=2), min_size=1)
REINDEX = "//J JOB\n// EXEC KWICIDX,NAME=LIB"
GO_BACK = "//J JOB\n// EXEC KWICBACK,NAME=LIB"
# Where the dates lie in each file.
DATES = {"BIB": (0, 0), "AUT": (72, 78), "DESC": (72, 78), "KWOC": (72, 78), "KWIC": (12, 18)}


def cards_of(reference, texts):
    return [
        submitting.card(text, reference, card_class, sequence)
        for card_class, several in texts.items()
        for sequence, text in enumerate(several, 1)
    ]


def draw_update(data, documents):
    """Change the plain ``documents``, and give the deck that says the same."""
    deck = []
    for reference in data.draw(st.lists(REFERENCES, min_size=1, max_size=4, unique=True)):
        kind = data.draw(st.sampled_from(["cards", "one card", "delete", "delete and replace"]))
        if kind.startswith("delete"):
            documents.pop(reference, None)
            deck.append(submitting.card("", reference, "D"))
        if kind == "one card":
            card_class, text = data.draw(CLASSES), data.draw(TEXTS)
            texts = documents.setdefault(reference, {}).setdefault(card_class, [])
            sequence = data.draw(st.integers(1, len(texts) + 1))
            texts[sequence - 1 : sequence] = [text]
            deck.append(submitting.card(text, reference, card_class, sequence))
        elif kind != "delete":
            new = data.draw(DOCUMENTS)
            for card_class, texts in new.items():
                documents.setdefault(reference, {}).setdefault(card_class, [])[: len(texts)] = texts
            deck += cards_of(reference, new)
    return data.draw(st.permutations(deck))


def undated(files):
    return {
        file: [record[: DATES[file][0]] + record[DATES[file][1] :] for record in records]
        for file, records in files.items()
    }


@settings(max_examples=settings.default.max_examples // 2)
@given(st.data())
def test_updates_give_the_files_of_one_load_and_twice_is_as_once(data):
    shutil.rmtree(submitting.HOME, ignore_errors=True)
    create("LIB")
    create("FRESH")
    documents = {}
    for month in range(1, data.draw(st.integers(1, 4)) + 1):
        deck, date = draw_update(data, documents), datetime.date(1972, month, 1)
        assert update(deck, date=date).exit_status == 0
    once = current()
    assert update(deck, date=date).exit_status == 0
    assert current() == once

    final = [card for reference, texts in documents.items() for card in cards_of(reference, texts)]
    assert update(final, "FRESH").exit_status == 0
    assert undated(once) == undated(current("FRESH"))
    assert sorted(submitting.lines("LIB.BIB(0)")) == sorted(final)
    assert submitting.submit(REINDEX).exit_status == 0
    assert undated(current()) == undated(once)


@pytest.fixture
def collection():
    create(generations=3)
    assert update(document("1", "WATER AND LAND") + document("2", "THE SEA")).exit_status == 0


def test_a_withdrawn_document_leaves_every_index(collection):
    assert update([submitting.card("", "1", "D")]).exit_status == 0
    terms = {file: [r[:60].decode("cp037").strip() for r in current()[file]] for file in DATES}
    assert terms["AUT"] == ["AUTHOR OF 2"]
    assert terms["DESC"] == ["SUBJECT OF 2"]
    assert terms["KWOC"] == ["SEA"]
    assert [record[:12].decode("cp037").strip() for record in current()["KWIC"]] == ["2"]


@pytest.mark.parametrize(
    ("bad", "status", "words"),
    [
        (submitting.card("A GAP", "1", "2", 3), 8, "card 02 is missing"),
        (submitting.card("CLASS", "1", "X"), 12, "X is not a class"),
        (submitting.card("NO REFERENCE", ""), 12, "the reference is blank"),
        (submitting.card("TWICE", "3"), 12, "the same reference, class and number"),
        (submitting.card("A\tTAB", "4"), 16, "a tab has no column"),
    ],
)
def test_a_deck_with_one_bad_card_changes_nothing(collection, bad, status, words):
    before = current()
    result = update([*document("3", "A GOOD ONE"), bad])
    assert result.exit_status == status
    assert words in "\n".join(result.errors)
    assert (generations(), current()) == ((1,), before)


def test_the_oldest_generation_rolls_off_and_the_one_before_stays(collection):
    for reference in "345":
        before = current()
        update(document(reference, "MORE"))
    assert generations() == (2, 3, 4)
    assert current(generation=-1) == before
    assert len(list((submitting.HOME / "data").iterdir())) == 5 * 3 + 1


def test_going_back_undoes_one_update_but_never_the_only_one(collection):
    first = current()
    update([submitting.card("", "1", "D")])
    assert submitting.submit(GO_BACK).exit_status == 0
    assert current() == first
    assert submitting.submit(GO_BACK).exit_status == 16
    assert (generations(), current()) == ((1,), first)


def file_of(name):
    (extent,) = home.cataloged(submitting.HOME).data_sets[name].extents.values()
    return extent.path


@pytest.mark.parametrize("file", DATES)
def test_there_is_no_going_back_to_a_damaged_generation(collection, file):
    update(document("3", "MORE"))
    file_of(f"LIB.{file}.G0001V00").unlink()
    assert "is damaged" in submitting.submit(GO_BACK).errors[0]
    assert generations() == (1, 2)


def test_a_lost_index_is_made_again_from_the_master(collection):
    before = current()
    file_of("LIB.KWIC.G0001V00").unlink()
    assert submitting.submit(REINDEX).exit_status == 0
    assert (generations(), current()) == ((1, 2), before)


def test_a_new_document_under_a_taken_reference_is_warned_of(collection):
    (warning,) = [text for step in update(document("1", "OTHER")).steps for text in step.warnings]
    assert "(reference 1): this title has no word in common" in warning
    assert "'WATER AND LAND'" in warning


def test_the_terminal_says_whether_the_collection_changed(collection, capsys):
    Path("job.jcl").write_text(update_job("update.txt"))
    main(["submit", "job.jcl"])
    assert "Cataloged: LIB.AUT.G0002V00 LIB.BIB.G0002V00" in capsys.readouterr().out
    Path("update.txt").write_text("NOT A CARD")
    main(["submit", "job.jcl"])
    assert "No cataloged data set was changed." in capsys.readouterr().out


def test_creating_a_collection_again_harms_nothing(collection):
    before = current()
    result = submitting.submit("//J JOB\n// EXEC KWICNEW,NAME=LIB,STOP='stop.txt'")
    assert "LIB.STOP exists already" in result.errors[0]
    assert current() == before


@pytest.mark.parametrize("harm", ["cut", "cut by a whole record", "missing"])
def test_a_damaged_data_file_is_reported_and_not_misread(collection, harm):
    path = file_of("LIB.BIB.G0001V00")
    whole = path.read_bytes()
    path.unlink()
    if harm != "missing":
        path.write_bytes(whole[: -1 if harm == "cut" else -80])
    result = update(document("3", "MORE"))
    assert result.exit_status == 16
    assert "LIB.BIB.G0001V00 is damaged" in result.errors[0]
    assert generations() == (1,)
