import gc
import re
import tracemalloc
from pathlib import Path

import kwic360
from kwic360.query.matcher import Matcher
from tests.commands import card, command, saved
from tests.query.searching import document

SALT = document("1", authors="Li", title="Salt", terms=["SAL", "PERU"], notes="ESP")
TIN = document("2", title="Tin", terms=["ESTAÑO", "PERU"])
COPPER = document("3", title="Copper", terms="COBRE")
CARDS = SALT + TIN + COPPER


def job(searches, cards=CARDS, parm="", more=()):
    """SYSIN starts at line 7."""
    saved("\n".join(cards), "cards")
    deck = [
        "//TEST JOB",
        f"//SEARCH EXEC PGM=KWICQ,PARM='{parm}'",
        "//SYSPRINT DD SYSOUT=A",
        "//NEWFILE DD PATH='cards'",
        "//HITFILE DD PATH='hits'",
        "//SYSIN DD *",
        *searches,
        "/*",
        *more,
    ]
    return saved("\n".join(deck), "job.jcl")


def submitted(deck):
    return kwic360.submit(deck, home=Path("home"), spool=Path("spool")).steps


def searched(*arguments, **options):
    return submitted(job(*arguments, **options))[0]


def hits():
    return Path("hits").read_text("utf-8").splitlines()


def cited(listing):
    """The references listed under each search."""
    parts = re.split(r"(?m)^SEARCH (.*)\n", listing.partition("KWICQ TOTALS")[0])[1:]
    pairs = zip(parts[::2], parts[1::2], strict=True)
    return {name: re.findall(r"(?m)^\d+", text) for name, text in pairs}


def totals(step):
    lines = step.listing("SYSPRINT").partition("KWICQ TOTALS")[2]
    return {label: int(n) for label, n in re.findall(r"(?m)^(\S.*?) +(\d+)$", lines)}


def test_each_search_lists_its_own_hits_and_hitfile_has_each_document_once():
    step = searched(["A: PERU", "NONE: ORO", "B: ESTAÑO", "C: estaño"])
    assert step.code == 0
    assert cited(step.listing("SYSPRINT")) == {"A": ["1", "2"], "NONE": [], "B": ["2"], "C": ["2"]}
    assert hits() == SALT + TIN


def test_nolist_gives_the_counts_alone_on_one_page():
    listing = searched(["A: PERU", "B: COBRES"], parm="NOLIST").listing("SYSPRINT")
    assert listing.split("\f")[0].splitlines()[2:] == [
        *["SEARCH A", "  PERU", "", "         2  PERU", "         2  IN ALL, OF 3 SEARCHED", ""],
        *["SEARCH B", "  COBRES", "", "         0  COBRES"],
        "              This descriptor occurs nowhere. Nearest:",
        "                COBRE",
        "         0  IN ALL, OF 3 SEARCHED",
    ]
    assert hits() == SALT + TIN


def test_the_totals_account_for_every_card_of_an_update():
    deletions = [card("", reference, 1, "D") for reference in "12"]
    changed = card("Second card only", "4", 2, "2")
    step = searched(["ALL: REFERENCE > 0"], [*deletions, "", *TIN, changed])
    assert totals(step) == {
        "CARDS READ": 7,
        "CARDS SEARCHED": 4,
        "D CARDS": 2,
        "BLANK CARDS": 1,
        "SEARCHES": 1,
        "DOCUMENTS SEARCHED": 2,
        "DOCUMENTS FOUND": 2,
        "CARDS WRITTEN TO HITFILE": 4,
    }
    assert (step.code, hits()) == (0, [*TIN, changed])


def test_a_month_with_no_accessions_is_no_error():
    step = searched(["A: PERU"], [])
    assert (step.code, hits(), totals(step)["DOCUMENTS SEARCHED"]) == (0, [], 0)


WRONG = ["A: PERU AND", "   OR SAL", "GOOD: SAL", "B: ANY ANDES", "  C: SAL", "D:", "SAL"]


def test_one_run_reports_every_wrong_search_at_its_card_and_keeps_no_output():
    step = searched(WRONG, more=["//ANYFILE DD *", "ANDES: /PERU"])
    assert (step.code, Path("hits").exists()) == (12, False)
    places = []
    for error in step.errors:
        reason, echo, caret = error.split("\n")
        places.append((int(reason.split(":")[1]), echo[caret.index("^") :]))
    assert places == [(16, "/PERU"), (8, "OR SAL"), (11, ": SAL"), (12, ""), (13, "SAL")]


def test_a_check_of_the_job_finds_a_wrong_search():
    outcome = command("submit", "--check", job(["A: PERU AND"]))
    assert outcome.status
    assert "search A: expected a descriptor" in outcome.output.decode() + outcome.messages


def test_sysin_without_a_search_is_an_error():
    step = searched(["* Nothing yet"])
    assert step.code == 12
    assert "SYSIN has no search" in step.errors[0]


def test_a_missing_sysin_is_reported_once():
    deck = job([])
    saved(Path(deck).read_text().replace("//SYSIN", "//SYSON"), deck)
    [error] = submitted(deck)[0].errors
    assert "needs the DD SYSIN" in error


def test_a_file_out_of_order_gets_the_sort_statement():
    step = searched(["A: PERU"], TIN + SALT)
    assert (step.code, Path("hits").exists()) == (12, False)
    [error] = step.errors
    assert "NEWFILE card 4 (reference 1)" in error
    assert "SORT FIELDS=(61,12,CH,A,75,1,CH,A,73,2,CH,A)" in error


def test_every_faulty_card_is_reported_for_what_it_is():
    cards = [*SALT, SALT[-1], card("Lost", "", 1, "2"), *TIN, card("Odd", "2", 1, "X")]
    step = searched(["A: PERU"], cards)
    assert step.code == 12
    reasons = ["is repeated", "reference is blank", "X is not a class"]
    assert all(reason in error for reason, error in zip(reasons, step.errors, strict=True))


def test_the_hits_make_a_selective_bibliography_with_its_own_index():
    deck = job(
        ["A: SAL OR COBRE"],
        more=[
            "//INDEX EXEC PGM=KWICA,PARM='DESC'",
            "//SYSPRINT DD SYSOUT=A",
            "//NEWIN DD DSN=&&HITS,DISP=(OLD,PASS)",
            "//DESFIL DD DUMMY",
            "//LIST EXEC PGM=KWICB,PARM='NEW,P2'",
            "//SYSPRINT DD SYSOUT=A",
            "//NEWFILE DD DSN=&&HITS,DISP=(OLD,DELETE)",
        ],
    )
    saved(Path(deck).read_text().replace("PATH='hits'", "DSN=&&HITS,DISP=(NEW,PASS)"), deck)
    steps = submitted(deck)
    assert [step.code for step in steps] == [0, 0, 0]
    assert re.search(r"WRITTEN TO DESFIL +3\n", steps[1].listing("SYSPRINT"))
    assert re.findall(r"(?m)^\d +(\w+)$", steps[2].listing("SYSPRINT")) == ["Salt", "Copper"]


def test_the_command_searches_a_cataloged_data_set():
    deck = job(["A: PERU"])
    saved(Path(deck).read_text().replace("PATH='hits'", "DSN=LIB.HITS,DISP=(NEW,CATLG)"), deck)
    submitted(deck)
    outcome = command("search", "LIB.HITS", "ESTAÑO OR COBRE", "--home", "home", "--references")
    assert (outcome.status, outcome.lines) == (0, ["2"])


def numbered(count):
    """Every document has a descriptor and a title word of its own."""
    return [
        line
        for n in range(count)
        for line in document(f"{n:06}", title=[f"W{n}", "more"], terms=[f"T{n}", f"REST {n % 3}"])
    ]


def test_hit_lists_that_go_through_work_files_are_whole_and_in_order():
    deck = job([f"S{rest}: REST {rest}" for rest in range(3)], numbered(7000))
    assert command("submit", deck, "--memory", "64K", "--spool", "spool").status == 0
    [listing] = Path("spool").rglob("*SYSPRINT*")
    assert cited(listing.read_text("utf-8")) == {
        f"S{rest}": [f"{n:06}" for n in range(rest, 7000, 3)] for rest in range(3)
    }


def test_memory_does_not_grow_with_the_file(monkeypatch):
    held = []
    match = Matcher.match

    def watched(matcher, shelf):
        held.append(tracemalloc.get_traced_memory()[0])
        return match(matcher, shelf)

    monkeypatch.setattr(Matcher, "match", watched)
    deck = job(["ALL: REST$", "NONE: T1X OR TITLE = W1X"], numbered(40_000))
    # In a long run the collector seldom comes, so what only it could free counts as held.
    gc.disable()
    tracemalloc.start()
    try:
        assert command("submit", deck, "--memory", "1M").status == 0
    finally:
        tracemalloc.stop()
        gc.enable()
    assert len(held) >= 10
    assert max(held[5:]) - max(held[:5]) < 500_000
