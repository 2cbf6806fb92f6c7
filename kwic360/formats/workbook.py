"""A workbook, which is refused by name."""

from kwic360.errors import Kwic360Error
from kwic360.formats.format import Contents, Format, Run
from kwic360.formats.source import Source


def read(source: Source, run: Run) -> Contents:
    raise Kwic360Error(f"{source.name} is {FORMAT.label}. Save it as CSV.")


FORMAT = Format(name="workbook", label="a workbook", read=read)
