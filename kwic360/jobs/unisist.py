"""``export --format unisist``: the job by which ISOCONV makes the tape."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from kwic360.errors import Kwic360Error
from kwic360.jobs import jcl, workroom
from kwic360.jobs.sources import Sources
from kwic360.library import conversions
from kwic360.library.base import CITATION, built_in_names
from kwic360.library.description import Description
from kwic360.library.record import BASE, Record
from kwic360.runner.results import StepResult
from kwic360.storage import disk
from kwic360.system.step import REJECTED

_JOB = [
    "//UNISIST  JOB",
    *jcl.step(
        "TAPE",
        "ISOCONV",
        ["INTO=UNISIST", "TO=ISO", "NOLIST"],
        NEWFILE="PATH='&RECORDS',FILEDATA=BINARY",
        OUTFILE="PATH='&TAPE',FILEDATA=BINARY",
    ),
]


def tape(sources: Sources, folder: Path) -> Iterator[bytes]:
    files = {"RECORDS": folder / "records", "TAPE": folder / "tape"}
    uncited: Counter[str] = Counter()
    sources.write_field_cards(files["RECORDS"], partial(_record, sources, uncited))
    result = workroom.submit(
        "the conversion", jcl.text_of(_JOB), folder, files, memory=sources.memory // 2
    )
    for error in result.errors:
        sources.report.say(error.removeprefix("NEWFILE "))
    if result.exit_status > REJECTED:
        raise Kwic360Error(f"no tape was made.{workroom.advice(result, folder)}")
    _account_for(result.steps[0], sources, uncited)
    yield from disk.chunks(files["TAPE"], disk.work_file_in(folder))


def _record(sources: Sources, uncited: Counter[str], description: Description) -> Record:
    """ISOCONV knows a base by its name, so one that the user has described goes by its citation."""
    base = description.base
    is_known = base.name in built_in_names() and not sources.run.reading.tags
    if description.is_tagged and not is_known:
        uncited.update(
            conversions.uncited(description, "Add a [citation] to the base, or give --tag.")
        )
        description = Description(description.origin, description.reference, description.citation)
    record = description.record
    fields = (field for field in record.fields if field[0] != BASE)
    return Record(record.reference, ((BASE, base.name if is_known else CITATION), *fields))


def _account_for(step: StepResult, sources: Sources, uncited: Counter[str]) -> None:
    report, left_out = sources.report, step.totals["RECORDS LEFT OUT"]
    report.converted -= left_out
    report.left_out += left_out
    for warning in step.warnings:
        origin, _, reason = warning.removeprefix("NEWFILE ").partition(": ")
        report.warn(origin, reason)
    by_tag = uncited + Counter(
        {
            label.removeprefix(conversions.NOT_CARRIED): count
            for label, count in step.totals.items()
            if label.startswith(conversions.NOT_CARRIED)
        }
    )
    if counts := [f"{tag} ({by_tag[tag]:,})" for tag in conversions.in_order(by_tag)]:
        report.say(f"Fields not carried to UNISIST, by tag: {', '.join(counts)}.")
