"""The same titles as cards for us and as lines for ptx and sort. All is streamed, because a child's
peak memory starts from that of this process."""

import re
import string
from collections import defaultdict, deque
from collections.abc import Iterator
from contextlib import closing
from itertools import groupby, islice, repeat
from pathlib import Path

from kwic360.formats import recognition
from kwic360.formats.format import Reading
from kwic360.formats.source import Source
from kwic360.library import iso2709, tapes
from kwic360.library.field_cards import CardWriter
from kwic360.library.record import Record
from kwic360.library.report import Report
from kwic360.records import ebcdic
from kwic360.records.layouts import CARD, kwic_layout

ROOT = Path(__file__).resolve().parents[1]
STOP_CARDS = ROOT / "decks" / "stop-english.txt"

_ABSTRACT_WORDS = 150

PC, FC = 40, 70
RECORD = kwic_layout(PC, FC)
_SORT = f"  SORT FIELDS=({RECORD.right.first},{FC},CH,A)"

KWICA_STEP = f"""//KWICA EXEC PGM=KWICA,PARM='KWIC,NOLIST,PC={PC},FC={FC}'
//NEWIN DD PATH='&DECK'
//STOPFIL DD PATH='stop-cards.txt'
//SYSPRINT DD SYSOUT=A"""
_FIELD_CARDS = "PATH='&DECK..bin',FILEDATA=BINARY,LRECL=80"
_OUTPUTS = "//OUTFILE DD DSN=&&OUT,DISP=(NEW,PASS)\n//SYSPRINT DD SYSOUT=A"

JOBS = {
    "kwic.jcl": f"""{KWICA_STEP}
//KWICFIL DD DSN=&&KWIC,DISP=(NEW,PASS)
//SORT EXEC SORT
//SORTIN DD DSN=&&KWIC,DISP=(OLD,DELETE)
//SORTOUT DD DSN=&&SORTED,DISP=(NEW,PASS)
{_SORT}
//KWICD EXEC PGM=KWICD,PARM='NEW,PC={PC},FC={FC}'
//NEWFILE DD DSN=&&SORTED,DISP=(OLD,DELETE)
//SYSPRINT DD SYSOUT=A""",
    "records.jcl": f"{KWICA_STEP}\n//KWICFIL DD PATH='records.bin',FILEDATA=BINARY",
    # Like sort's output, a temporary data set is written in full and is not synced.
    "sort.jcl": f"""//SORT EXEC SORT
//SORTIN DD PATH='records.bin',FILEDATA=BINARY,LRECL={RECORD.length}
//SORTOUT DD DSN=&&SORTED,DISP=(NEW,PASS)
{_SORT}""",
    "create.jcl": "// EXEC KWICNEW,NAME=C,STOP='stop-cards.txt'",
    "update.jcl": "// EXEC KWICUPD,NAME=C,DECK='&DECK'",
    "back.jcl": "// EXEC KWICBACK,NAME=C",
    "INDEX.jcl": f"""// EXEC PGM=INDEX
//NEWFILE DD {_FIELD_CARDS}
{_OUTPUTS}
//SYSIN DD *
KEY=AUTHOR,FIELD=(70,71)
KEY=TITLE,FIELD=24""",
    "PRINT.jcl": f"""// EXEC PGM=PRINT
//NEWFILE DD {_FIELD_CARDS}
//FORMATS DD PATH='bench.pft'
//SYSPRINT DD SYSOUT=A""",
    "MODIFY.jcl": f"""// EXEC PGM=MODIFY,PARM='BASE=CDS'
//OLDFILE DD {_FIELD_CARDS}
//NEWIN DD PATH='&DECK..txt'
{_OUTPUTS}""",
}


def is_deck(path: Path) -> bool:
    with closing(Source(str(path), Path())) as source:
        return recognition.recognise(source, Reading()).name == "cards"


def documents(deck: str) -> Iterator[tuple[str, list[str]]]:
    with Path(deck).open(encoding="utf-8") as cards:
        for reference, group in groupby(cards, lambda card: card[CARD.reference.span]):
            yield reference, list(group)


def write_jobs_and_stop_lists() -> None:
    for name, steps in JOBS.items():
        Path(name).write_text(f"//BENCH JOB\n{steps}\n")
    Path("stop-cards.txt").write_bytes(STOP_CARDS.read_bytes())
    # KWICA passes over words of under three letters by itself.
    short = [a + b for a in string.ascii_uppercase for b in ["", *string.ascii_uppercase]]
    Path("stop-words.txt").write_text("\n".join([*STOP_CARDS.read_text().split(), *short, ""]))


def write_titles(deck: str) -> int:
    """The title cards alone; and a title a line: bare, after its reference, and in capitals."""
    count = 0
    with (
        Path("title-cards.txt").open("w", encoding="utf-8") as title_cards,
        Path("bare-titles.txt").open("w", encoding="utf-8") as bare,
        Path("typed-titles.txt").open("w", encoding="latin-1") as typed,
        Path("titles.txt").open("w", encoding="latin-1") as in_capitals,
    ):
        for reference, cards in documents(deck):
            if cards := [card for card in cards if card[CARD.card_class.span] == "2"]:
                count += 1
                title_cards.writelines(cards)
                title = " ".join(card[CARD.text.span].strip() for card in cards)
                capitals = ebcdic.decode(ebcdic.encode(title).translate(ebcdic.PLAIN_CAPITALS))
                word = reference.strip().replace(" ", "-")
                bare.write(f"{title}\n")
                typed.write(f"{word} {title}\n")
                in_capitals.write(f"{word} {capitals}\n")
    return count


def write_repeated(deck: str, name: str, times: int) -> None:
    """Each document so many times over, each time with a new reference."""
    span, number = CARD.reference.span, 0
    with Path(name).open("w", encoding="utf-8") as output:
        for _ in range(times):
            for _, cards in documents(deck):
                reference = f"{(number := number + 1):09}".ljust(CARD.reference.length)
                output.writelines(c[: span.start] + reference + c[span.stop :] for c in cards)


def write_update(deck: str, name: str) -> None:
    """Delete and replace one document in a hundred."""
    with Path(name).open("w", encoding="utf-8") as output:
        for number, (reference, cards) in enumerate(documents(deck)):
            if number % 100 == 0:
                output.writelines([f"{'':{CARD.text.length}}{reference}01D\n", *cards])


def write_field_cards(export: Path, name: str, copies: int) -> None:
    """A CDS/ISIS export so many times over, and transactions on one record in a hundred."""
    report = Report(print)
    envelopes = iso2709.envelopes(iter([export.read_bytes()]), export.name, report)
    records = [tapes.isis_record(each, "cp850", report) for each in envelopes]
    with Path(f"{name}.bin").open("wb") as master, Path(f"{name}.txt").open("w") as changes:
        cards = CardWriter(lambda block: master.write(block.tobytes()))
        for number, record in enumerate(record for _ in range(copies) for record in records):
            cards.add(Record(f"{number:09}", record.fields))
            if number % 100 == 0:
                changes.write(f"MODIFY {number:09}\nADD 70 = Added, A.\n")
        cards.flush()


def write_records_as_lines(records: str, name: str) -> int:
    count = 0
    with Path(records).open("rb") as source, Path(name).open("wb") as lines:
        while record := source.read(RECORD.length):
            count += 1
            lines.write(record.translate(ebcdic.TO_PRINT) + b"\n")
    return count


def write_abstracts(deck: str, name: str, count: int) -> None:
    """Documents from all through the deck, as RIS. Each one's abstract is the titles before it."""
    step = max(1, sum(1 for _ in documents(deck)) // count)
    endless = (cards for _ in repeat(None) for _, cards in documents(deck))
    words: deque[str] = deque(maxlen=_ABSTRACT_WORDS)
    with Path(name).open("w", encoding="utf-8") as file:
        for n, cards in enumerate(islice(endless, count * step)):
            texts: dict[str, list[str]] = defaultdict(list)
            for card in cards:
                texts[card[CARD.card_class.span]].append(card[CARD.text.span].strip())
            title = " ".join(texts["2"])
            words.extend(title.split())
            if n % step == step - 1:
                terms = (term for text in texts["4"] for term in re.split("/|  ", text))
                fields = [
                    ("TY", "RPRT"),
                    *(("AU", author) for author in texts["1"]),
                    ("TI", title),
                    ("T3", " ".join(texts["3"])),
                    *(("KW", term) for term in terms if term.strip()),
                    ("AB", " ".join(words)),
                    ("DO", f"10.1000/{n}"),
                    ("ER", ""),
                ]
                file.writelines(f"{tag}  - {text}\n" for tag, text in fields)
