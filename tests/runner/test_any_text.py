"""Whatever the readers of JCL and PARM are given, they give a result or say where it is wrong."""

import re
from pathlib import Path

import attrs
from hypothesis import given
from hypothesis import strategies as st

import kwic360
from kwic360.errors import Line
from kwic360.runner import keywords
from kwic360.system import operands
from tests import submitting

DECKS = [
    re.sub(r"(?m)^//\*.*\n", "", path.read_text(encoding="utf-8"))
    for path in sorted((submitting.ROOT / "tests" / "decks" / "jcl").rglob("*.jcl"))
]
PIECES = st.sampled_from(
    [
        *",()'=&*. \n\t\r\f\0\x1a\xa0ßİ",
        *("//", "/*", "//*", "\n// ", "\n//\n", ",\n//  ", "&&", "''", "*.", "(+1)", " " * 55),
        *(
            " JOB ",
            " EXEC ",
            " DD ",
            " PROC ",
            " PEND ",
            " SET ",
            "DATA",
            "DUMMY",
            "EVEN",
            "9" * 20,
        ),
        *(f"{keyword}=" for keyword in sorted(keywords.ALL)),
    ]
)
TEXT = st.lists(PIECES | st.text(max_size=3), max_size=30).map("".join)
PARAMETERS = st.sampled_from(
    [
        *",=' &()",
        *("NEW", "MER", "CUM", "KWIC", "GO", "STOP", "PC=", "FC=", "PSIZE=", "LSIZE=", "TITLE="),
        *("0", "18", "99", "9" * 30),
    ]
)


@st.composite
def mutated_decks(draw):
    deck = draw(st.sampled_from(DECKS))
    cards = st.sampled_from(draw(st.sampled_from(DECKS)).splitlines(keepends=True) or [""])
    for _ in range(draw(st.integers(1, 4))):
        at = draw(st.integers(0, len(deck)))
        if draw(st.booleans()):
            deck = deck[:at] + draw(st.just("") | PIECES) + deck[at + draw(st.integers(0, 8)) :]
        else:
            before, newline, after = deck[at:].partition("\n")
            deck = deck[:at] + before + newline + draw(cards) + after
    return deck


def assert_located(content):
    """--check reads all that a run does, and leaves nothing for the next example."""
    Path("job.jcl").write_bytes(content)
    result = kwic360.submit("job.jcl", check=True)
    assert result.errors or result.exit_status == 0
    # An abend names its data set, and has no card.
    steps = [step for step in result.steps if not step.abend]
    for error in (error for part in (*result.jobs, *steps) for error in part.errors):
        assert re.match(r".+\.jcl:[0-9]+: |reading stopped at|\S+ has \d+ lines? that", error)
        assert error.replace("\n", "").isprintable()


@given(st.binary(max_size=200))
def test_any_bytes_give_a_result_or_a_located_error(content):
    assert_located(content)


@given(
    st.sampled_from(["", "//J JOB ", "//J JOB\n// EXEC ", "//J JOB\n// EXEC SORT\n//D DD "]), TEXT
)
def test_any_text_gives_a_result_or_a_located_error(start, text):
    assert_located((start + text).encode())


@given(mutated_decks())
def test_a_mutated_deck_gives_a_result_or_a_located_error(deck):
    assert_located(deck.encode())


@given(
    st.sampled_from(["KWICA", "KWICB", "KWICC", "KWICD", "KWICQ", "SORT", "IEBGENER"]),
    st.lists(PARAMETERS | st.text(st.characters(categories=["L", "N", "P"]), max_size=3)),
)
def test_any_parm_is_read_or_refused_by_its_step(program, pieces):
    Path("job.jcl").write_text(f"//J JOB\n// EXEC PGM={program},PARM='&P'\n")
    result = kwic360.submit("job.jcl", symbols={"P": "".join(pieces)[:1000]}, check=True)
    (step,) = result.steps
    assert all(error.startswith("job.jcl:2: ") for error in step.errors)


@attrs.frozen
class Quoted:
    text: str


def written(value):
    if isinstance(value, list):
        return f"({','.join(map(written, value))})"
    return "'" + value.text.replace("'", "''") + "'" if isinstance(value, Quoted) else value


def read(operand):
    if operand.inner is not None:
        return [read(item) for item in operand.inner]
    return Quoted(operand.string) if operand.quoted else operand.text


@given(
    st.recursive(
        st.text("AB1.*&+", max_size=4) | st.builds(Quoted, st.text("a ,()'=", max_size=6)),
        lambda values: st.lists(values, min_size=1, max_size=4),
        max_leaves=12,
    )
)
def test_operands_are_read_back_as_they_were_written(value):
    field = operands.OperandField.joined([(f"KEY={written(value)}", Line("deck", 1).at(1))])
    (operand,) = operands.parse(field)
    assert (operand.key, read(operand)) == ("KEY", value)
