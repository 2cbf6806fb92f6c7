"""What a command was told to read: files, standard input, or cataloged data sets."""

from pathlib import Path

import attrs

from kwic360.formats.reading import Run
from kwic360.library.report import Report


@attrs.frozen
class Sources:
    names: tuple[str, ...]
    run: Run
    home: Path
    memory: int

    @property
    def report(self) -> Report:
        return self.run.report
