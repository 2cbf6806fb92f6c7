"""Measure kwic360 against GNU ptx and sort, and against itself at ten times the size."""

import argparse
import compileall
import os
import platform
import shutil
import sys
import tempfile
from collections.abc import Callable
from contextlib import chdir
from pathlib import Path

import inputs
from measure import Command, Measure, in_turn, run, shown_peak

from kwic360.cli.options import number
from kwic360.storage.signals import cancellable

KWIC360 = Path(sys.executable).with_name("kwic360")
SHARED = inputs.ROOT.parent / "shared"
PTX = Command(["ptx", "-r", "-R", "-w", "125", "-i", "stop-words.txt", "titles.txt"])
TIMES, MOST_GROWTH, MOST_MEBIBYTES = 10, 13, 512
FEWEST_TITLES = 50_000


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


def update(times: int) -> Command:
    """Build a collection, and give the job that changes one document in a hundred of it."""
    deck, changes, home = f"deck{times}.txt", f"update{times}.txt", f"collection{times}"
    inputs.write_repeated("deck.txt", deck, times)
    inputs.write_update(deck, changes)
    run(job("create.jcl", home=home).arguments)
    run(job("update.jcl", deck, home).arguments)
    back = job("back.jcl", home=home).arguments
    return Command(job("update.jcl", changes, home).arguments, lambda: run(back))


def report(work: str, pair: list[Measure], most: float | None, bounded: bool = False) -> None:
    ours, other = pair
    ratio = ours.seconds / other.seconds
    holds = most and ratio <= most and not (bounded and ours.mebibytes > MOST_MEBIBYTES)
    verdict = f"{most:8}  {'holds' if holds else 'FALLS SHORT'}" if most else ""
    print(
        f"{work:44}{ours.seconds:7.2f}{shown_peak(ours):>6}"
        f"{other.seconds:9.2f}{shown_peak(other):>6}{ours.stolen:8.0%}{ratio:8.2f}{verdict}",
        flush=True,
    )


def bench(source: Path, short_job: Path, runs: int, large_runs: int) -> None:
    inputs.write_jobs_and_stop_lists()
    run([KWIC360, "punch", source, "-o", "deck.txt"])
    if large_runs and inputs.is_deck(source):
        sys.exit(
            f"{source} is a deck, whose references would collide at {TIMES} times the size. "
            "Export it as RIS first, or give BENCHFLAGS='--large-runs 0'."
        )
    titles = inputs.write_titles("deck.txt", "title-cards.txt", "titles.txt")
    run(job("records.jcl", "title-cards.txt").arguments)
    records = inputs.write_records_as_lines("records.bin", "records.txt")
    run(PTX.arguments, "ptx.txt")
    with Path("ptx.txt").open("rb") as lines:
        print(
            f"{titles:,} titles: {records:,} KWIC records, {sum(1 for _ in lines):,} lines of ptx"
        )
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    large = f", and {large_runs} at {TIMES} times the size" if large_runs else ""
    print(f"Runs for each median: {runs}{large}")
    if small := titles < FEWEST_TITLES:
        print(f"Under {FEWEST_TITLES:,} titles, starting Python weighs too much to judge by ptx.")
    print(f"\n{'':44}{'kwic360':>13}{'against':>15}")
    print(f"{'':44}{'s':>7}{'MiB':>6}{'s':>9}{'MiB':>6}{'stolen':>8}{'ratio':>8}{'target':>8}")

    kwic = job("kwic.jcl", "title-cards.txt")
    report("KWIC job, against ptx", in_turn([kwic, PTX], runs), None if small else 1.0)
    report(
        "  with all the other cards too", in_turn([job("kwic.jcl", "deck.txt"), PTX], runs), None
    )
    key = inputs.RECORD.right
    sort = Command(["sort", "-s", "-t", "\x01", f"-k1.{key.first},1.{key.last}", "records.txt"])
    report("SORT, against sort", in_turn([job("sort.jcl"), sort], runs), None if small else 1.25)
    report("index, against ptx", in_turn([index(source), PTX], runs), None if small else 10)
    numpy = Command([sys.executable, "-c", "import numpy"])
    report(f"{short_job.name}, against import numpy", in_turn([job(short_job), numpy], 3 * runs), 3)
    if not large_runs:
        return
    inputs.write_repeated("title-cards.txt", "many-titles.txt", TIMES)
    pairs: dict[str, Callable[[], list[Command]]] = {
        "KWIC job": lambda: [job("kwic.jcl", "many-titles.txt"), kwic],
        "index": lambda: [index(source, TIMES), index(source)],
        "update": lambda: [update(TIMES), update(1)],
    }
    for work, pair in pairs.items():
        name = f"{work} at {TIMES} times, against once"
        report(name, in_turn(pair(), large_runs), MOST_GROWTH, bounded=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "source",
        type=Path,
        nargs="?",
        default=SHARED / "data" / "corpus.tsv.gz",
        help="any bibliography that punch reads, other than a deck",
    )
    parser.add_argument("--runs", type=number(1, 1000), default=5)
    parser.add_argument(
        "--large-runs", type=number(0, 1000), default=3, help="0 leaves the large rows out"
    )
    arguments = parser.parse_args()
    if not arguments.source.is_file():
        parser.error(
            f"there is no file {arguments.source}. Name one: make bench SOURCE=library.bib"
        )
    if not shutil.which("ptx"):
        parser.error("ptx is not on the PATH. Install GNU coreutils.")
    # Installing a wheel compiles it; an editable install may not have been.
    compileall.compile_dir(inputs.ROOT / "kwic360", quiet=1)
    source, original = arguments.source.resolve(), SHARED / "clades1972" / "ejemplo.jcl"
    with tempfile.TemporaryDirectory(prefix="kwic360-bench-") as folder, chdir(folder):
        # Without the manual's own job, our sample of the same citations stands in.
        shutil.copytree(inputs.ROOT / "decks", "decks")
        short_job = original if original.is_file() else inputs.ROOT / "jcl" / "clades.jcl"
        bench(source, short_job, arguments.runs, arguments.large_runs)


if __name__ == "__main__":
    try:
        with cancellable():
            main()
    except KeyboardInterrupt:
        sys.exit("Cancelled.")
