"""What is measured, against what, and the target: one entry of ``rows`` for each line."""

import math
import shutil
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path

import attrs
import inputs
from measure import Command, run

KWIC360 = Path(sys.executable).with_name("kwic360")
SHARED = inputs.ROOT.parent / "shared"
CDS, FORMAT = SHARED / "data" / "isis-cds.iso", SHARED / "isis" / "bench.pft"
PTX = Command(["ptx", "-r", "-R", "-w", "125", "-i", "stop-words.txt", "titles.txt"])
# As someone would type it, for titles that are not in capitals.
TYPED = Command(["ptx", "-f", "-r", "-R", "-w", "132", "-i", "stop-words.txt", "typed-titles.txt"])
BEEBE = SHARED / "data" / "beebe-font.bib"
TIMES, MOST_GROWTH, MOST_MEBIBYTES = 10, 13, 512
# An issue of DOCPAL Resúmenes.
ABSTRACTS = 700


@attrs.frozen
class Row:
    """``pair`` makes the inputs, and gives our command and the one that it is set against.

    ``most`` is the target for their ratio. If it goes ``by_size``, a small source has none.
    """

    name: str
    pair: Callable[[], list[Command]]
    most: float | None = None
    mebibytes: float = math.inf
    by_size: bool = False
    large: bool = False
    more_runs: int = 1
    needs: Path | None = None


def against_ptx(
    work: str, ours: Callable[[], Command], most: float, needs: Path | None = None
) -> Row:
    return Row(f"{work}, against ptx", lambda: [ours(), PTX], most, by_size=True, needs=needs)


def growth(
    work: str,
    ours: Callable[[int], Command],
    needs: Path | None = None,
    mebibytes: float = MOST_MEBIBYTES,
) -> Row:
    """``ours`` is given how many times the usual size to work on."""
    name = f"{work} at {TIMES} times, against once"
    return Row(
        name, lambda: [ours(TIMES), ours(1)], MOST_GROWTH, mebibytes, large=True, needs=needs
    )


def rows(source: Path, short_job: Path, copies: int) -> list[Row]:
    key = inputs.RECORD.right
    sort = Command(["sort", "-s", "-t", "\x01", f"-k1.{key.first},1.{key.last}", "records.txt"])
    numpy = Command([sys.executable, "-c", "import numpy"])
    return [
        Row("index of titles, KWIC only, against ptx -f", titles, 1.25, by_size=True),
        Row("index, against ptx -f", lambda: [index(source), TYPED], 4.5, by_size=True),
        against_ptx("KWIC job", lambda: kwic(1), 0.75),
        Row("SORT, against sort", lambda: [job("sort.jcl"), sort], 1.25, by_size=True),
        Row("punch of BibTeX, against bib2xml", bibtex, 2, needs=BEEBE),
        against_ptx("duplicates", lambda: Command([KWIC360, "duplicates", source]), 10),
        against_ptx("list", lambda: listing(copies), 3, FORMAT),
        against_ptx(f"journal of {ABSTRACTS}", lambda: journal(1), 10),
        Row(
            f"{short_job.name}, against import numpy",
            lambda: [job(short_job), numpy],
            3,
            more_runs=3,
        ),
        growth("KWIC job", kwic),
        growth("index", lambda times: index(source, times)),
        growth("update", update),
        growth("journal", journal, mebibytes=1536),
        growth("INDEX", lambda times: isis("INDEX", copies * times), FORMAT),
        growth("PRINT", lambda times: isis("PRINT", copies * times), FORMAT),
        growth("MODIFY", lambda times: isis("MODIFY", copies * times), FORMAT),
    ]


def removing(*folders: str) -> Callable[[], None]:
    def remove() -> None:
        for folder in folders:
            shutil.rmtree(folder, ignore_errors=True)

    return remove


def job(name: str | Path, deck: str = "", home: str = "home") -> Command:
    symbol = ["--set", f"DECK={deck}"] if deck else []
    return Command([KWIC360, "submit", name, "--home", home, *symbol], removing("spool"))


def index(source: Path, times: int = 1) -> Command:
    return Command([KWIC360, "index", *[source] * times, "-o", "index"], removing("index"))


def titles() -> list[Command]:
    ours = [KWIC360, "index", "bare-titles.txt", "--only", "kwic", "-o", "index"]
    return [Command(ours, removing("index")), TYPED]


def bibtex() -> list[Command]:
    return [Command([KWIC360, "punch", BEEBE]), Command(["bib2xml", BEEBE])]


def journal(times: int) -> Command:
    name = f"abstracts{times}.ris"
    inputs.write_abstracts("deck.txt", name, ABSTRACTS * times)
    return Command([KWIC360, "journal", name, "--format", "pdf"], removing("journal"))


def update(times: int) -> Command:
    """Build a collection, and give the job that changes one document in a hundred of it."""
    deck, changes, home = f"deck{times}.txt", f"update{times}.txt", f"collection{times}"
    inputs.write_repeated("deck.txt", deck, times)
    inputs.write_update(deck, changes)
    run(job("create.jcl", home=home).arguments)
    run(job("update.jcl", deck, home).arguments)
    back = job("back.jcl", home=home).arguments
    return Command(job("update.jcl", changes, home).arguments, lambda: run(back))


def kwic(times: int) -> Command:
    if times == 1:
        return job("kwic.jcl", "title-cards.txt")
    inputs.write_repeated("title-cards.txt", "many-titles.txt", times)
    return job("kwic.jcl", "many-titles.txt")


def listing(copies: int) -> Command:
    with Path("cds.iso").open("wb") as file:
        file.writelines([CDS.read_bytes()] * copies)
    return Command([KWIC360, "list", "cds.iso", "--pft", f"@{FORMAT}", "--width", "80"])


def isis(program: str, copies: int) -> Command:
    return job(f"{program}.jcl", tagged_file(copies))


@cache
def tagged_file(copies: int) -> str:
    """The name, less its endings, of some field cards and of transactions on them."""
    shutil.copyfile(FORMAT, "bench.pft")
    inputs.write_field_cards(CDS, f"cds{copies}", copies)
    return f"cds{copies}"
