"""Measure kwic360 against GNU ptx and sort, and against itself at ten times the size."""

import argparse
import compileall
import os
import platform
import shutil
import sys
import tempfile
from contextlib import chdir
from pathlib import Path

import inputs
from measure import Measure, in_turn, run, shown_peak
from rows import KWIC360, PTX, SHARED, TIMES, Row, job, rows

from kwic360.cli.options import number
from kwic360.storage.signals import cancellable

FEWEST_TITLES = 50_000


def report(row: Row, pair: list[Measure], most: float | None) -> None:
    ours, other = pair
    ratio = ours.seconds / other.seconds
    holds = most and ratio <= most and ours.mebibytes <= row.mebibytes
    verdict = f"{most:8}  {'holds' if holds else 'FALLS SHORT'}" if most else ""
    print(
        f"{row.name:44}{ours.seconds:7.2f}{shown_peak(ours):>6}"
        f"{other.seconds:9.2f}{shown_peak(other):>6}{ours.stolen:8.0%}{ratio:8.2f}{verdict}",
        flush=True,
    )


def bench(
    source: Path, short_job: Path, runs: int, large_runs: int, copies: int, only: str
) -> None:
    inputs.write_jobs_and_stop_lists()
    run([KWIC360, "punch", source, "-o", "deck.txt"])
    if large_runs and inputs.is_deck(source):
        sys.exit(
            f"{source} is a deck, whose references would collide at {TIMES} times the size. "
            "Export it as RIS first, or give BENCHFLAGS='--large-runs 0'."
        )
    titles = inputs.write_titles("deck.txt")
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

    for row in rows(source, short_job, copies):
        times = large_runs if row.large else runs * row.more_runs
        if not times or only.lower() not in row.name.lower():
            continue
        if row.needs and not row.needs.exists():
            print(f"{row.name:44}needs {row.needs}")
            continue
        pair = row.pair()
        if not shutil.which(other := pair[1].arguments[0]):
            print(f"{row.name:44}needs {other}")
            continue
        report(row, in_turn(pair, times), None if small and row.by_size else row.most)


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
    parser.add_argument(
        "--copies", type=number(1, 10_000), default=400, help="of UNESCO's base, for the ISIS rows"
    )
    parser.add_argument("--only", default="", metavar="TEXT", help="the rows whose names have it")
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
        bench(
            source,
            short_job,
            arguments.runs,
            arguments.large_runs,
            arguments.copies,
            arguments.only,
        )


if __name__ == "__main__":
    try:
        with cancellable():
            main()
    except KeyboardInterrupt:
        sys.exit("Cancelled.")
