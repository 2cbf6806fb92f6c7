"""Masters for ENTRY and MODIFY, and the steps that are run on them."""

from pathlib import Path

from kwic360.library.field_cards import cards_of, records_of
from kwic360.library.record import Record
from kwic360.records.blocks import block_of
from tests.submitting import submit

CARD = """\
02 = L
03 = m
13 = PALMER, R.
19 = {title}
33 = 19790000
76 = /Trade/
87 = JM TT
"""
RAW = "FILEDATA=BINARY,LRECL=80"


def card(reference, title="Caribbean dependence"):
    return f"RECORD {reference}\n{CARD.format(title=title)}\n"


def book(title="Caribbean dependence"):
    """The fields of ``card``."""
    return [
        ("2", "L"), ("3", "m"), ("13", "PALMER, R."), ("19", title), ("33", "19790000"),
        ("76", "/Trade/"), ("87", "JM"), ("87", "TT"),
    ]  # fmt: skip


def save(master, name="old"):
    references = sorted(master, key=lambda reference: reference.ljust(12).encode("cp037"))
    cards = (card for each in references for card in cards_of(Record(each, master[each])))
    Path(name).write_bytes("".join(cards).encode("cp037"))


def loaded(name="new"):
    cards = block_of(Path(name).read_bytes(), 80)
    keys = [bytes(card[60:76]) for card in cards]
    assert keys == sorted(set(keys))
    return {record.reference: list(record.fields) for record in records_of([cards], str)}


def run(program, text, master=None, parm="", more="", **options):
    """With ``master`` None, the file "old" stays as it is."""
    if master is not None:
        save(master)
    Path("new").unlink(missing_ok=True)
    Path("in.txt").write_bytes(text if isinstance(text, bytes) else text.encode())
    oldfile = f"PATH='old',{RAW}" if Path("old").exists() else "DUMMY"
    jcl = f"""//T JOB
//RUN EXEC PGM={program}{f",PARM='{parm}'" * bool(parm)}
//SYSPRINT DD SYSOUT=A
//NEWIN DD PATH='in.txt'
//OLDFILE DD {oldfile}
//OUTFILE DD PATH='new',{RAW}
{more}"""
    (step,) = submit(jcl, **options).steps
    return step
