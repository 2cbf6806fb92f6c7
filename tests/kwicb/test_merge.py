"""Each row of the merge rules, and each card that stops a merge."""

import pytest

from tests.indexing.running import run
from tests.submitting import card

HEADING, AUTHOR = card("HEADING", "2", "&"), card("ROJAS", "2", "1")
FIRST, SECOND, OTHER = card("EL", "2"), card("AGUA", "2", "2", 2) + "FREE", card("SOL", "4")
MASTER = [HEADING, AUTHOR, FIRST, SECOND, OTHER]

DELETE, NEW_HEADING = card("", "2", "D"), card("NEW", "2", "&")
NEW_FIRST, NEW_SECOND, NEW_THIRD = (card("NEW", "2", "2", n) for n in (1, 2, 3))
ADDED = [card("NEW", ref) for ref in "135"]


def merge(new, cum=MASTER, parm="MER"):
    return run("KWICB", parm, NEWFILE=new, CUMFILE=cum)


@pytest.mark.parametrize(
    ("new", "outfile", "chgfile"),
    [
        ([], MASTER, []),
        (ADDED, [ADDED[0], *MASTER[:4], ADDED[1], OTHER, ADDED[2]], ADDED),
        ([NEW_SECOND], [*MASTER[:3], NEW_SECOND, OTHER], [*MASTER[:3], NEW_SECOND]),
        ([NEW_THIRD], [*MASTER[:4], NEW_THIRD, OTHER], [*MASTER[:4], NEW_THIRD]),
        ([OTHER], MASTER, [OTHER]),
        ([DELETE], [OTHER], []),
        (
            [NEW_HEADING, DELETE, NEW_FIRST],
            [NEW_HEADING, NEW_FIRST, OTHER],
            [NEW_HEADING, NEW_FIRST],
        ),
    ],
    ids=["nothing", "add", "replace", "extend", "the same", "delete", "delete and replace"],
)
def test_an_update_gives_this_master_and_these_changed_documents(new, outfile, chgfile):
    ran = merge(new)
    assert (ran.code, ran.cards("OUTFILE"), ran.cards("CHGFILE")) == (0, outfile, chgfile)


def test_a_d_card_that_matches_nothing_removes_nothing_and_is_a_warning():
    ran = merge(["", card("", "3", "D")])
    assert (ran.code, ran.cards("OUTFILE")) == (4, MASTER)
    assert ran.messages == [
        "newfile:2: NEWFILE card 2 (reference 3): the D card deletes nothing, since CUMFILE has no "
        "such document. Check the reference."
    ]


def test_a_d_card_in_cumfile_is_only_carried():
    ran = merge([NEW_SECOND], [DELETE, FIRST])
    assert (ran.code, ran.cards("OUTFILE")) == (0, [DELETE, FIRST, NEW_SECOND])


@pytest.mark.parametrize("ddname", ["NEWFILE", "CUMFILE"])
def test_a_gap_in_a_merged_document_is_a_warning_that_names_the_card(ddname):
    files = [[AUTHOR, NEW_THIRD], [FIRST]]
    ran = merge(*files) if ddname == "NEWFILE" else merge(*reversed(files))
    assert (ran.code, ran.cards("OUTFILE")) == (4, [AUTHOR, FIRST, NEW_THIRD])
    assert ran.messages == [
        f"{ddname.lower()}:2: {ddname} card 2 (reference 2): after the merge, "
        "title card 03 follows 01; card 02 is missing. Fill the gap, or renumber. "
        "KWICA would reject this document."
    ]


@pytest.mark.parametrize("ddname", ["NEWFILE", "CUMFILE"])
@pytest.mark.parametrize(
    ("bad", "reason"),
    [
        (AUTHOR, "out of order. Sort {} first, with SORT FIELDS=(61,12,CH,A,75,1,CH,A,73,2,CH,A)"),
        (NEW_FIRST, "the card before it has the same reference, class and number."),
        (card("X", ""), "the reference is blank."),
        (card("X", "3", "X"), "X is not a class."),
        (card("X", "3", " ").rstrip(), "the class is blank."),
        (card("X", "3", "2", 0), "the sequence number is '00'."),
        (card("X", "3", "D", 2), "one D card only, numbered 01."),
    ],
)
def test_a_bad_card_in_either_file_is_listed_and_no_master_is_written(ddname, bad, reason):
    ran = run("KWICB", "MER", **{"NEWFILE": ADDED, "CUMFILE": MASTER, ddname: [FIRST, bad, OTHER]})
    assert (ran.code, ran.files) == (12, {})
    (message,) = ran.messages
    assert message.startswith(f"{ddname.lower()}:2: {ddname} card 2")
    assert reason.format(ddname) in message
    assert f"\n  {bad}\n" in ran.listing


def test_one_run_lists_the_bad_cards_of_both_files():
    assert len(merge([OTHER, FIRST, FIRST], [card("", "1", "X"), OTHER, AUTHOR]).messages) == 4


@pytest.mark.parametrize(
    ("parm", "texts"), [("NEW", ["NEW"]), ("CUM", ["EL", "SOL"]), ("NEW,CUM", ["EL", "NEW", "SOL"])]
)
def test_new_and_cum_list_the_surviving_cards_of_their_own_file(parm, texts):
    ran = merge([NEW_SECOND], MASTER[1:], f"MER,P2,{parm}")
    assert [line[14:] for line in ran.lines if line] == texts


def test_a_d_card_alone_withdraws_a_document_if_there_is_one():
    totals = merge([DELETE, card("", "3", "D")]).totals
    assert [totals[f"DOCUMENTS {what}"] for what in ("ADDED", "CHANGED", "WITHDRAWN")] == [0, 0, 1]


@pytest.mark.parametrize(
    ("new", "parm", "code"),
    [
        ([card("EL SOL DEL SUR", "1")], "MER,AUDIT", 4),
        ([card("EL SOL DEL SUR", "1")], "MER", 0),
        ([card("Más água", "1")], "MER,AUDIT", 0),
        ([card("", "1", "D"), card("EL SOL DEL SUR", "1")], "MER,AUDIT", 4),
        ([card("", "1", "D"), card("EL SOL DEL SUR", "1")], "MER", 0),
        ([card("", "1", "D"), card("EL TRIGO DEL NORTE", "1")], "MER,AUDIT", 4),
        ([card("", "1", "D"), card("Las aguas del norte", "1")], "MER,AUDIT", 0),
        (
            [card("", "1", "D"), card("Informe:", "1"), card("agua y norte", "1", "2", 2)],
            "MER,AUDIT",
            0,
        ),
    ],
)
def test_audit_warns_of_a_title_that_is_replaced_by_an_unrelated_one(new, parm, code):
    assert merge(new, [card("EL AGUA DEL NORTE", "1")], parm).code == code


def test_the_totals_account_for_every_card():
    assert merge([ADDED[0], "", DELETE, NEW_FIRST, OTHER], [*MASTER, "", ""]).totals == {
        "CARDS READ FROM NEWFILE": 5,
        "CARDS READ FROM CUMFILE": 7,
        "BLANK CARDS": 3,
        "D CARDS": 1,
        "CARDS DELETED": 4,
        "CARDS REPLACED": 1,
        "DOCUMENTS ADDED": 1,
        "DOCUMENTS CHANGED": 2,
        "DOCUMENTS WITHDRAWN": 0,
        "CARDS WRITTEN TO OUTFILE": 3,
        "CARDS PRINTED": 0,
        "LINES PRINTED": 0,
        "CARDS WRITTEN TO CHGFILE": 3,
    }


@pytest.mark.parametrize(
    ("new", "counts"),
    [
        ([HEADING, DELETE, AUTHOR, FIRST, SECOND], [0, 0, 1, 0]),
        ([FIRST], [0, 0, 1, 0]),
        ([HEADING, DELETE, AUTHOR, FIRST], [0, 1, 0, 0]),
        ([FIRST, NEW_SECOND, OTHER], [0, 1, 1, 0]),
        ([DELETE, card("", "3", "D"), card("", "5", "D"), card("NEW", "5")], [1, 0, 0, 1]),
    ],
)
def test_audit_counts_a_document_as_changed_only_if_it_differs(new, counts):
    totals = merge(new, parm="MER,AUDIT").totals
    kinds = ("ADDED", "CHANGED", "UNCHANGED", "WITHDRAWN")
    assert [totals.get(f"DOCUMENTS {kind}", 0) for kind in kinds] == counts


@pytest.mark.parametrize(("parm", "code"), [("", 4), ("P1,P2", 4), ("NEW,P2", 0), ("MER", 0)])
def test_a_step_that_neither_lists_nor_writes_is_warned_of(parm, code):
    ran = merge(ADDED, parm=parm)
    assert ran.code == code
    assert ["neither to list nor to write" in text for text in ran.messages] == [True] * bool(code)


def test_since_needs_a_generation():
    ran = merge(ADDED, parm="MER,SINCE=1")
    assert (ran.code, "SINCE needs a generation" in ran.messages[0]) == (12, True)
