"""A deck runs alike however an editor, a file transfer or a web page has saved it."""

from pathlib import Path

import pytest

import kwic360

DECK = """\
//COPY     JOB (1),'A. NAME',CLASS=A,
//             NOTIFY=&SYSUID
//* Sort two words.
//SORT     EXEC PGM=SORT           the only step
//SYSOUT   DD SYSOUT=*
//SORTOUT  DD SYSOUT=*,            the result
//             DCB=(LRECL=4)
//SORTIN   DD *
BAÑO
AÑO
/*
//SYSIN    DD *
  SORT FIELDS=(1,4,
               CH,A)
"""


def each_card(change):
    return "".join(f"{change(card, n)}\n" for n, card in enumerate(DECK.splitlines(), 1)).encode()


SAVED = {
    "plain": DECK.encode(),
    "no final newline": DECK.rstrip().encode(),
    "CRLF": DECK.replace("\n", "\r\n").encode(),
    "CR": DECK.replace("\n", "\r").encode(),
    "Ctrl-Z": f"{DECK}\x1a".encode(),
    "Ctrl-Z on the last card": f"{DECK.rstrip()}\x1a".encode(),
    "Ctrl-Z and a line end": f"{DECK}\x1a\r\n".encode(),
    "byte-order mark": DECK.encode("utf-8-sig"),
    "UTF-16": DECK.encode("utf-16"),
    "Windows-1252": DECK.encode("cp1252"),
    "sequence numbers": each_card(lambda card, n: f"{card:72}{n * 100:08}"),
    "blanks past column 80": each_card(lambda card, n: f"{card:133}"),
    "blank lines": each_card(lambda card, n: f"\n{card}" if card.startswith("//") else card),
    "no-break spaces": each_card(lambda card, n: card.replace(" ", "\xa0")),
    "lower case": each_card(lambda card, n: card if "Ñ" in card else card.lower()),
}


@pytest.mark.parametrize("form", SAVED)
def test_a_deck_runs_alike_in_every_form(form):
    Path("job.jcl").write_bytes(SAVED[form])
    result = kwic360.submit("job.jcl")
    assert result.errors == ()
    (step,) = result.steps
    assert (result.jobs[0].warnings, step.warnings) == ((), ())
    assert step.listing("SORTOUT") == "AÑO\nBAÑO\n"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (DECK.encode("cp037"), "in EBCDIC"),
        (each_card(lambda card, n: f"\x1b[32m{card}\x1b[0m"), "colour codes"),
        (b"%PDF-1.4\n\x00\x01\n", "a deck starts with a JOB statement"),
    ],
    ids=["EBCDIC", "colour codes", "PDF"],
)
def test_a_file_that_is_not_plain_text_is_one_error(content, cause):
    Path("job.jcl").write_bytes(content)
    (error,) = kwic360.submit("job.jcl").errors
    assert error.startswith("job.jcl:1: ")
    assert cause in error
