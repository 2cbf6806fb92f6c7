"""Whole processes, run in turn, with their wall time and peak memory."""

import os
import resource
import statistics
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

import attrs

_SAMPLE_SECONDS = 0.1
# Fields of /proc/PID/stat, counted from after the name.
_PARENT, _PAGES = 1, 21


@attrs.frozen
class Command:
    """``after`` undoes a run, outside the time that is measured."""

    arguments: Sequence[str | Path]
    after: Callable[[], object] = lambda: None


@attrs.frozen
class Measure:
    seconds: float
    mebibytes: float
    # The share of the processor time wanted that went to other virtual machines.
    stolen: float = 0


def _busy_and_stolen_ticks() -> tuple[int, int]:
    stat = Path("/proc/stat")
    if not stat.exists():
        return 0, 0
    user, nice, system, _, _, _, _, stolen = map(int, stat.read_text().split()[1:9])
    return user + nice + system, stolen


def run(arguments: Sequence[str | Path], output: str = "stdout.txt") -> Measure:
    Path(output).unlink(missing_ok=True)
    with Path(output).open("wb") as stdout, Path("stderr.txt").open("wb") as stderr:
        environment = os.environ | {"LC_ALL": "C"}
        start = time.perf_counter()
        process = subprocess.Popen(arguments, stdout=stdout, stderr=stderr, env=environment)
        try:
            with _watching(process.pid) as together:
                _, status, usage = os.wait4(process.pid, 0)
                seconds = time.perf_counter() - start
        except KeyboardInterrupt:
            # It must be gone before its folder is removed.
            process.terminate()
            process.wait()
            raise
    process.returncode = os.waitstatus_to_exitcode(status)
    # 8 says that a record of the source was left out, which does not spoil a measurement.
    if process.returncode not in (0, 8):
        sys.exit(f"{' '.join(map(str, arguments))} failed:\n{Path('stderr.txt').read_text()}")
    return Measure(seconds, max([_peak(usage), *together]))


@contextmanager
def _watching(pid: int) -> Iterator[list[float]]:
    """Samples of the memory of a process and its children, whose peaks the system does not add."""
    samples: list[float] = []
    ended = threading.Event()

    def watch() -> None:
        while not ended.wait(_SAMPLE_SECONDS):
            with suppress(OSError):
                later = [n for n in os.listdir("/proc") if n.isdigit() and int(n) >= pid]  # noqa: PTH208
                stats = {int(n): _stat(n) for n in later}
                family = [s for n, s in stats.items() if pid in (n, int(s[_PARENT]))]
                samples.append(sum(int(s[_PAGES]) for s in family) * resource.getpagesize() / 2**20)

    threading.Thread(target=watch).start()
    try:
        yield samples
    finally:
        ended.set()


def _stat(pid: str) -> list[str]:
    return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()


def _peak(usage: resource.struct_rusage) -> float:
    return usage.ru_maxrss / (1 << (20 if sys.platform == "darwin" else 10))


def shown_peak(measure: Measure) -> str:
    """A child starts with the peak of this process, so a lower one cannot be seen."""
    hidden = measure.mebibytes <= _peak(resource.getrusage(resource.RUSAGE_SELF))
    return f"{'<=' * hidden}{measure.mebibytes:.0f}"


def in_turn(commands: Sequence[Command], runs: int) -> list[Measure]:
    """For each command, its median time and its highest peak."""
    taken: list[list[Measure]] = [[] for _ in commands]
    before = _busy_and_stolen_ticks()
    for _ in range(runs):
        for command, measures in zip(commands, taken, strict=True):
            measures.append(run(command.arguments))
            command.after()
    busy, stolen = (now - then for now, then in zip(_busy_and_stolen_ticks(), before, strict=True))
    share = stolen / max(1, busy + stolen)
    return [
        Measure(statistics.median(m.seconds for m in each), max(m.mebibytes for m in each), share)
        for each in taken
    ]
