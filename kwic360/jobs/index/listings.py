"""The six listings: which step prints each, under what heading, and in lines of what kind."""

from pathlib import Path

import attrs

from kwic360.indexing.house_style import FC, PC
from kwic360.records.layouts import BIBLIOGRAPHY_LINE, kwic_line_layout
from kwic360.render.kinds import Bibliography, Counts, Kind, Kwic, Kwoc
from kwic360.render.listing import Listing
from kwic360.runner.results import Result, StepResult
from kwic360.system.printer import LINE_WIDTH


@attrs.frozen
class Form:
    """The job's PARMs follow from this, so nothing has to be guessed from what was printed."""

    step: str
    heading: str
    tab: str
    kind: Kind
    width: int = LINE_WIDTH

    def file_in(self, result: Result) -> Path:
        return self._step_in(result).listings["SYSPRINT"]

    def printed_in(self, result: Result) -> Listing:
        lines = self._step_in(result).totals["LINES PRINTED"]
        return Listing.told(self.file_in(result), self.kind, self.width, lines)

    def _step_in(self, result: Result) -> StepResult:
        return next(step for step in result.steps if step.name == self.step)


LISTINGS = {
    "bibliography": Form(
        "BIBLIO",
        "BIBLIOGRAPHY",
        "Bibliography",
        Bibliography(labelled=True),
        BIBLIOGRAPHY_LINE.length,
    ),
    "authors": Form("AUTHORS", "AUTHOR INDEX", "Authors", Kwoc()),
    "subjects": Form("SUBJECTS", "SUBJECT INDEX", "Subjects", Kwoc()),
    "kwoc": Form("KWOC", "KWOC INDEX", "KWOC", Kwoc()),
    "kwic": Form("KWIC", "KWIC INDEX", "KWIC", Kwic(PC), kwic_line_layout(PC, FC).length),
    "frequencies": Form("FREQ", "WORD FREQUENCIES", "Frequencies", Counts()),
}
