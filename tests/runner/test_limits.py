"""A deck may reach each documented limit. Past one it is refused, with one error."""

import io

import pytest

from kwic360 import Kwic360Error
from kwic360.runner import deck
from tests import submitting

STEP = "//A EXEC PGM=IEFBR14\n"


def continued(operands):
    return ",\n// ".join(operands) + "\n"


def statement_of(length):
    """A JOB statement whose operands have just this length."""
    cards, rest = divmod(length - len("(Z)"), 50)
    return "//K JOB " + continued(["(" + "A" * 49, *["A" * 49] * (cards - 1), "A" * rest + "Z)"])


def value_of(length):
    return f"// SET A={'X' * 32}\n// SET B={'&A' * 16}\n// SET C=&B&B.{'X' * (length - 1024)}\n"


# The limit, the cards of a job that has so many, and the words of the refusal.
LIMITS = {
    "steps": (1000, lambda n: STEP * n, "over 1,000 steps"),
    "jobs": (1000, lambda n: STEP + f"//K JOB\n{STEP}" * (n - 1), "over 1,000 jobs"),
    "DDs": (
        5000,
        lambda n: STEP + "".join(f"//D{each} DD DUMMY\n" for each in range(n)),
        "over 5,000 DDs",
    ),
    "concatenation": (
        5000,
        lambda n: STEP + "//D DD *\n" + "// DD *\n" * (n - 1),
        "over 5,000 DDs",
    ),
    "statement": (32_000, lambda n: STEP + statement_of(n) + STEP, "over 32,000 characters"),
    "nesting": (
        32,
        lambda n: STEP + "//D DD " + continued(["SPACE=" + "(" * n, ")" * n]),
        "nest more than 32 deep",
    ),
    "value": (1024, lambda n: value_of(n) + STEP, "over 1,024 characters"),
    # SYSUID is the first.
    "symbols": (
        1000,
        lambda n: "// SET " + continued(f"S{each}=1" for each in range(n - 1)) + STEP,
        "over 1,000 symbols",
    ),
}


@pytest.mark.parametrize("name", LIMITS)
def test_a_limit_may_be_reached_but_not_passed(name):
    most, cards, words = LIMITS[name]
    assert submitting.submit("//J JOB\n" + cards(most), check=True).errors == ()
    (error,) = submitting.submit("//J JOB\n" + cards(most + 1), check=True).errors
    assert words in error


PAST = {
    "over 2,000,000 lines": "\n" * 2_000_000,
    "expanded, the deck has over 50,000 statements": (
        f"//P PROC\n{STEP}" + "// SET\n" * 100 + "// PEND\n" + "// EXEC P\n" * 500
    ),
    "over 4,000,000 characters": value_of(1024) + STEP + f"//STEPLIB DD DSN={'&C' * 25}\n" * 160,
    "expanded, the deck has over 4,000,000": (
        value_of(1024) + STEP + "//D DD *,SYMBOLS=JCLONLY\n" + "&C" * 4000
    ),
    "PARM is over 1,024 characters": value_of(1024) + "// EXEC PGM=IEFBR14,PARM=&C.X\n",
    "the value is over 1,024 characters": "// SET A=X\n" + "// SET A=&A&A\n" * 11 + STEP,
    "symbols make the statement over 32,000": (
        value_of(1024) + "//A EXEC PGM=IEFBR14," + continued(["PARM=(A", "&C" * 32 + ")"])
    ),
    "a path has 1 to 1,024 characters": value_of(1024) + STEP + "//D DD PATH='&C.X'\n",
}


@pytest.mark.parametrize("words", PAST)
def test_a_deck_that_is_or_expands_past_a_limit_is_refused(words):
    (error,) = submitting.submit("//J JOB\n" + PAST[words], check=True).errors
    assert words in error


def test_statements_are_counted_even_in_a_procedure_that_is_never_called(monkeypatch):
    monkeypatch.setattr(deck, "MOST_STATEMENTS", 10)
    (error,) = submitting.submit(f"//J JOB\n//P PROC\n{STEP * 10}// PEND\n{STEP}").errors
    assert error.startswith("job.jcl:11: the deck has over 10 statements")


def test_reading_stops_at_100_errors():
    errors = submitting.submit("//J JOB\n" + "// EXEC PGM=NONE\n" * 150, check=True).errors
    assert len(errors) == 101
    assert errors[-1].startswith("reading stopped at 100 errors")


def test_a_deck_that_is_too_large_is_not_read_to_its_end(monkeypatch):
    monkeypatch.setattr(deck, "LARGEST_DECK", 1 << 20)
    stream = io.BytesIO(b"//*\n" * (1 << 20))
    with pytest.raises(Kwic360Error, match="over 1 MiB"):
        deck.Deck.of_stream(stream, "<stdin>").lines()
    assert stream.read(1)
