import attrs
import pytest
from hypothesis import given
from hypothesis import strategies as st

from kwic360.errors import Line
from kwic360.system import parm


@attrs.frozen(kw_only=True)
class Sample:
    mer: bool = parm.flag()
    cum: bool = parm.flag(needs="MER")
    stop: bool = parm.flag(excludes="GO")
    go: bool = parm.flag()
    psize: int = parm.number(60, 10, 99)
    pc: int = parm.number(23, 1, 99, only_with="GO")
    core: bool = parm.ignored()
    title: str = parm.text("INDEX")


def parse(text):
    parameters, errors = parm.parse(Sample, "PGM", text, lambda name: Line(name, 1).at())
    return parameters, [error.reason for error in errors]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", Sample()),
        ("CUM,PSIZE=10,MER", Sample(mer=True, cum=True, psize=10)),
        (" mer , psize = 99,,", Sample(mer=True, psize=99)),
        ("GO,PC=5", Sample(go=True, pc=5)),
        ("GO,PC=05,PC=5,GO", Sample(go=True, pc=5)),
        ("PC=500", Sample()),
        ("CORE=MAX", Sample(core=True)),
        ("'MER,GO'", Sample(mer=True, go=True)),
        ("TITLE=Año = 1972,GO", Sample(title="Año = 1972", go=True)),
        ("TITLE='A, B''S',GO", Sample(title="A, B'S", go=True)),
        ("GO,'TITLE=A, B''S'", Sample(title="A, B'S", go=True)),
        ("TITLE=L'eau,GO", Sample(title="L'eau", go=True)),
        ("TITLE=Łódź", Sample(title="Lódz")),
    ],
)
def test_parameters_are_read_in_any_order_and_spelling(text, expected):
    assert parse(text) == (expected, [])


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("PSIZE=9", "PSIZE must be from 10 to 99, not 9."),
        ("PSIZE=100", "PSIZE must be from 10 to 99, not 100."),
        ("PSIZE", "PSIZE needs = and a number from 10 to 99."),
        ("PSIZE=6O", "PSIZE needs = and a number from 10 to 99."),
        ("PSIZE=-20", "PSIZE needs = and a number from 10 to 99."),
        ("PSIZE=20,PSIZE=30", "PSIZE is given twice, with different values. Remove one."),
        ("MER=1", "MER takes no value. Remove the = and what follows it."),
        ("CUM", "CUM needs MER. Add MER, or remove CUM."),
        ("GO,STOP", "STOP contradicts GO. Remove one of them."),
        ("TITLE=", "TITLE needs = and some text."),
    ],
)
def test_a_wrong_parameter_is_named_with_its_mend(text, reason):
    assert parse(text)[1] == [f"PGM's parameter {reason}"]


def test_a_misspelling_gets_the_nearest_word_and_a_stranger_the_whole_list():
    assert parse("PSIZ=60,XYZZY")[1] == [
        "PGM does not know the parameter PSIZ. Did you mean PSIZE?",
        "PGM does not know the parameter XYZZY. "
        "It knows MER, CUM, STOP, GO, PSIZE=10..99, PC=1..99, CORE, TITLE=text.",
    ]


def test_a_bare_comma_in_a_text_is_met_with_how_to_quote_it():
    (reason,) = parse("TITLE=LIMA, 1972")[1]
    assert reason.endswith("If it is part of TITLE, quote that: PARM=(...,'TITLE=A, B').")


pieces = st.sampled_from([*"',= ", "PSIZE", "TITLE", "GO", "PC", "7", "٣", "\n"])


@given(st.lists(pieces | st.text(max_size=3)).map("".join))
def test_any_text_gives_values_in_range_and_never_a_traceback(text):
    parameters, _ = parse(text)
    assert 10 <= parameters.psize <= 99
    assert 1 <= parameters.pc <= 99
    assert parameters.title.encode("cp037")
