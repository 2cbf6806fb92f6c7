"""The manual's own job prints the manual's own listings."""

import pytest

import kwic360
from tests import submitting


def as_scanned(line):
    """The scan lost the columns, and the = of some titles."""
    return " ".join(line.replace(".=", ".").split())


@pytest.fixture
def steps(shared):
    result = kwic360.submit(shared / "clades1972" / "ejemplo.jcl")
    return {step.name: step for step in result.steps}


def test_all_14_steps_end_with_code_0_twice_in_a_row(shared):
    for _ in range(2):
        result = kwic360.submit(shared / "clades1972" / "ejemplo.jcl")
        assert [step.code for step in result.steps] == [0] * 14
        assert result.exit_status == 0


@pytest.mark.parametrize(
    ("step", "name", "count"),
    [("STEPH", "authors", 38), ("STEPJ", "subjects", 24), ("STEPL", "kwoc", 35)],
)
def test_the_kwoc_listings_are_those_of_1972(shared, steps, step, name, count):
    expected = (shared / "clades1972" / "expected" / f"{name}.txt").read_text().splitlines()
    assert len(expected) == count
    printed = submitting.entries(steps[step].listing())
    assert list(map(as_scanned, printed)) == list(map(as_scanned, expected))


def test_the_kwic_listing_is_that_of_1972(shared, steps):
    rows = (shared / "clades1972" / "expected" / "kwic.tsv").read_text().splitlines()[1:]
    printed = submitting.entries(steps["STEPN"].listing())
    assert len(rows) == 12
    for line, row in zip(printed, rows, strict=True):
        left, right, wrapped, reference = row.split("\t")
        # PC=18 and FC=99.
        assert line[:18].strip() == left
        assert line[19:118].split() == f"{right} {wrapped}".split()
        assert line[19:].startswith(right)
        assert line[120:] == reference
