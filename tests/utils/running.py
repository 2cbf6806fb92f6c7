"""Run one utility on raw records."""

import tempfile
from pathlib import Path

import attrs

from kwic360 import StepResult
from tests import submitting

SORT_DDS = "SORTIN", "SORTOUT", "SYSOUT"
UTILITY_DDS = "SYSUT1", "SYSUT2", "SYSPRINT"


@attrs.frozen
class Run:
    step: StepResult
    output: bytes

    def records(self, lrecl):
        assert self.step.code == 0, self.step.errors
        return divided(self.output, lrecl)

    def pages(self):
        assert self.step.code == 0, self.step.errors
        return [page.split("\n")[:-1] for page in self.output.decode().split("\f")]


def divided(data, length):
    return [data[start : start + length] for start in range(0, len(data), length)]


def continued(statement):
    """The cards of a statement that has no commas in quotes: one for each item."""
    return " " + statement.replace(",", ",\n ")


def run(program, cards, inputs, lrecl, output="FILEDATA=BINARY", **options):
    """``inputs`` is a list of records, or such lists by ddname. ``output`` is for its DD."""
    source, target, messages = SORT_DDS if program == "SORT" else UTILITY_DDS
    deck = ["//J JOB", f"// EXEC PGM={program}", f"//{messages} DD SYSOUT=A"]
    for name, records in (inputs if isinstance(inputs, dict) else {source: inputs}).items():
        Path(name).write_bytes(b"".join(records))
        deck.append(f"//{name} DD PATH='{name}',FILEDATA=BINARY,LRECL={lrecl}")
    deck += [f"//{target} DD PATH='out',{output}", "//SYSIN DD PATH='cards'"]
    Path("cards").write_text(cards + "\n", encoding="utf-8")
    (out := Path("out")).unlink(missing_ok=True)
    result = submitting.submit("\n".join(deck), spool=tempfile.mkdtemp(dir="."), **options)
    assert result.steps, result.errors
    return Run(result.steps[0], out.read_bytes() if out.exists() else b"")


def sort(statements, inputs, lrecl, **options):
    return run("SORT", "\n".join(map(continued, statements)), inputs, lrecl, **options)
