"""Runs each tiny deck under tests/decks, and compares what it did with what its comments expect.

    //* exit: 16              the exit status; 0 if not given
    //* steps: 0 skipped SB37 each step's code, abend or state (jcl-error, not-run)
    //* error: 4: some words  the next error is on that line (if given), and has those words
    //* warning: 4: words     likewise; a deck must expect every error and warning that it gets
    //* log: words            the job log has them, outside its listing of the deck
    //* catalog: A.B C        all the cataloged names afterwards
    //* sysout: 2.SYSUT2      the lines of a listing, by step number, follow in "//* |" cards
    //* data: NAME            so do the records of a data set
    //* file: out.txt         and the lines of a file
    //* given: in.txt         the lines of a file that is made before the job
    //* set: NAME=VALUE       as --set;  "check: yes" is --check;  "proclib: DIR" is --proclib

In a "//* |" card, \\f stands for a form feed.
"""

import re
from pathlib import Path

import pytest

from tests import submitting

DECKS = Path(__file__).parent / "decks"
_KEYS = "exit|steps|error|warning|log|catalog|sysout|data|file|given|set|check|proclib"


def directives(deck):
    found = []
    for line in deck.splitlines():
        if directive := re.fullmatch(rf"//\* ({_KEYS}):(.*)", line):
            found.append((directive[1], directive[2].strip(), []))
        elif line.startswith("//* |"):
            found[-1][2].append(line[5:].replace("\\f", "\f"))
    return found


def assert_messages(messages, expected):
    assert len(messages) == len(expected), messages
    for message, wanted in zip(messages, expected, strict=True):
        line, words = re.fullmatch(r"(?:(\d+): )?(.*)", wanted).groups()
        assert words in message.split("\n")[0]
        assert not line or re.match(rf"[^:]+:{line}: ", message), message


def outcome(step):
    return step.abend or (step.state.replace(" ", "-") if step.code is None else str(step.code))


@pytest.mark.parametrize(
    "path", sorted(DECKS.rglob("*.jcl")), ids=lambda path: str(path.relative_to(DECKS))
)
def test_a_deck_does_what_its_comments_say(path):
    deck = path.read_text(encoding="utf-8")
    said = directives(deck)
    assert said, "a deck must expect something"

    def values(key):
        return [value for found, value, _ in said if found == key]

    for key, name, lines in said:
        if key == "given":
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            Path(name).write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
    result = submitting.submit(
        deck,
        symbols=dict(value.split("=", 1) for value in values("set")),
        proclib=values("proclib"),
        check=bool(values("check")),
    )

    assert_messages(result.errors, values("error"))
    warnings = [text for part in (*result.jobs, *result.steps) for text in part.warnings]
    assert_messages(warnings, values("warning"))
    assert result.exit_status == int(next(iter(values("exit")), 0))
    for key, value, lines in said:
        match key:
            case "steps":
                assert [outcome(step) for step in result.steps] == value.split()
            case "log":
                logs = "".join((job.spool / "JOBLOG.txt").read_text("utf-8") for job in result.jobs)
                assert value in re.sub(" +", " ", re.sub("(?m)^//.*", "", logs))
            case "catalog":
                assert submitting.cataloged() == value.split()
            case "sysout":
                number, ddname = value.split(".")
                assert result.steps[int(number) - 1].listing(ddname).split("\n")[:-1] == lines
            case "data":
                assert submitting.lines(value) == lines
            case "file":
                assert Path(value).read_text(encoding="utf-8").split("\n")[:-1] == lines
