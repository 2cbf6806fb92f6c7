import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.indexing.running import kwica
from tests.submitting import card, entries


def lines(titles, parm):
    cards = [card(title, f"{n:02}") for n, title in enumerate(titles)]
    return entries(kwica(f"KWIC,MIXED,{parm}", cards).listing)


@pytest.mark.parametrize(
    ("title", "marked"),
    [
        ("Tin", "Tin.="),
        ("Tin.", "Tin.="),
        ("Tin.=", "Tin.="),
        ("Tin?", "Tin?="),
        ("Tin=", "Tin=.="),
    ],
)
def test_a_title_gets_what_it_lacks_of_the_mark(title, marked):
    assert lines([title], "ENDMARK")[0].split() == [marked, "00"]


def test_the_end_that_wraps_round_to_the_left_keeps_its_mark():
    title = "A salt of the old and far seas"
    assert lines([title], "PC=12,FC=10")[0] == "e old and A  salt of th  00"
    assert lines([title], "PC=12,FC=10,ENDMARK")[0] == "ar seas.= A  salt of th  00"


@given(st.lists(st.integers(1, 13), min_size=1, max_size=3), st.integers(1, 30), st.integers(1, 30))
def test_a_mark_stands_wherever_a_title_runs_into_its_own_start(sizes, pc, fc):
    titles = [" ".join(["Xxx", *["abc"] * size]) for size in sizes]
    for line in lines(titles, f"PC={pc},FC={fc},ENDMARK"):
        for field in (line[:pc], line[pc + 1 : pc + 1 + fc]):
            before, start, _ = field.partition("X")
            assert not (start and before.strip()) or before.rstrip().endswith("=")
        assert line.count("=") <= 1


def test_the_other_files_are_not_marked():
    made = [kwica(f"KWIC,KWOC,BIB{more}", [card("TIN", "1")]).files for more in ("", ",ENDMARK")]
    assert [name for name in made[0] if made[0][name] != made[1][name]] == ["KWICFIL"]
