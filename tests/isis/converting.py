"""Runs ISOCONV on files in the working directory."""

from pathlib import Path

from kwic360.library.field_cards import cards_of, records_of
from kwic360.records.blocks import block_of
from tests.submitting import submit


def punched(records, name="in.txt"):
    cards = "".join(f"{card}\n" for record in records for card in cards_of(record))
    Path(name).write_text(cards, encoding="utf-8")
    return name


def read(name):
    return list(records_of([block_of(Path(name).read_bytes(), 80)], str))


def _dd(name):
    binary = {".txt": "", ".bin": ",FILEDATA=BINARY,LRECL=80"}.get(name[-4:], ",FILEDATA=BINARY")
    return f"PATH='{name}'{binary}"


def isoconv(newfile, outfile, parm="", cards=None, more="", **options):
    """A name in .txt is text, one in .bin has raw cards, and any other has bytes."""
    if cards is not None:
        Path("deck.txt").write_text(cards, encoding="utf-8")
        more += "//SYSIN DD PATH='deck.txt'\n"
    [step] = submit(
        f"//TEST JOB\n//CONVERT EXEC PGM=ISOCONV{parm and f',PARM=({parm})'}\n"
        f"//SYSPRINT DD SYSOUT=A\n//NEWFILE DD {_dd(newfile)}\n//OUTFILE DD {_dd(outfile)}\n{more}",
        **options,
    ).steps
    return step


def not_carried(step):
    label = "FIELDS NOT CARRIED, TAG "
    return {key.removeprefix(label): n for key, n in step.totals.items() if key.startswith(label)}
