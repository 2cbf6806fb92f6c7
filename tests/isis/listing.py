"""Runs INDEX and PRINT on some records, and reads what they made."""

from pathlib import Path

from kwic360.library.field_cards import cards_of, records_of
from kwic360.library.record import Record
from kwic360.records.blocks import block_of
from tests.submitting import submit


def record(reference, **fields):
    """``v70="a|b"`` gives the tag 70 two occurrences."""
    return Record(
        reference, [(tag[1:], text) for tag, texts in fields.items() for text in texts.split("|")]
    )


def _step(program, statements, newfile, outfile, parm, more):
    Path(f"{program}.txt").write_text(statements, encoding="utf-8")
    raw = "FILEDATA=BINARY,LRECL=80"
    return (
        f"//{program} EXEC PGM={program}{parm and f',PARM=({parm})'}\n//SYSPRINT DD SYSOUT=A\n"
        f"//SYSIN DD PATH='{program}.txt'\n//NEWFILE DD {newfile}\n"
        + f"//OUTFILE DD {outfile.format(raw)}\n" * bool(outfile)
        + more
    )


def job(records, index=None, print_=None, parm="", more="", outfile=True, first="", **options):
    """``parm`` and ``more`` are for the last step, which writes the file that ``written`` reads."""
    cards = "".join(f"{card}\n" for each in records for card in cards_of(each))
    Path("cards.txt").write_text(cards, encoding="utf-8")
    steps, newfile = [], "PATH='cards.txt'"
    if index is not None and print_ is not None:
        steps.append(_step("INDEX", index, newfile, "DSN=&&KEYS,DISP=(NEW,PASS)", "", ""))
        newfile = "DSN=&&KEYS,DISP=(OLD,DELETE)"
    last = ("INDEX", index) if print_ is None else ("PRINT", print_)
    steps.append(_step(*last, newfile, "PATH='out.bin',{}" * outfile, parm, more))
    return submit("//TEST JOB\n" + first + "".join(steps), **options)


def written():
    return list(records_of([block_of(Path("out.bin").read_bytes(), 80)], str))


def errors(result):
    return "\n".join([*result.errors, *(error for step in result.steps for error in step.errors)])


def pages(result):
    """Those of the last step, without their headings and without the totals."""
    assert not errors(result)
    text = Path(next(iter(result.steps[-1].listings.values()))).read_text("utf-8")
    return [page.removesuffix("\n").split("\n")[2:] for page in text.split("\f")[:-1]]
