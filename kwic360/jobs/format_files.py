"""Formats and field select tables as files, for a command that is given one."""

from contextlib import closing
from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error
from kwic360.formats import source as files
from kwic360.formats.isis_master import any_case
from kwic360.pft.lexer import LONGEST_FORMAT, Source
from kwic360.records.text import encoding_of

COMMAND_LINE = "--pft"
_MOST_BYTES = 4 * LONGEST_FORMAT


@attrs.frozen
class FormatFiles:
    """``data`` is the folder of the records. ``encoding`` is for a file that is not Unicode."""

    data: Path
    work: Path
    encoding: str | None = None

    def given(self, text: str) -> Source:
        """``@FILE`` alone may be any file, since the user and not a format names it."""
        if text.startswith("@") and Path(text[1:].strip()[:1000]).exists():
            return self.read(Path(text[1:].strip()))
        if (
            text.lower().endswith(".pft")
            and not text.startswith("@")
            and Path(text[:255]).is_file()
        ):
            raise Kwic360Error(f"{text} is a file, not a format. Give {COMMAND_LINE} @{text}.")
        if text.startswith(("@/", "@..")) and len(text.replace(",", " ").split()) == 1:
            raise Kwic360Error(f"there is no file {text[1:]}.")
        return Source(COMMAND_LINE, text)

    def include(self, name: str, parent: Source) -> Source:
        folder = self.data if parent.name == COMMAND_LINE else Path(parent.name).parent
        try:
            path = any_case(folder / name) or any_case(folder / f"{name}.pft")
        except (OSError, ValueError):
            path = None
        if not path:
            raise Kwic360Error(f"there is no file {folder / name}.")
        if not path.resolve().is_relative_to(folder.resolve()):
            raise Kwic360Error(f"{path} is a link out of this format's folder. Copy the file in.")
        return self.read(path)

    def read(self, path: Path) -> Source:
        with closing(files.Source(str(path), self.work)) as file:
            if file.size > _MOST_BYTES:
                raise Kwic360Error(
                    f"{path} is too long: a format has {LONGEST_FORMAT:,} characters."
                )
            if self.encoding and not _is_unicode(file):
                file.given_encoding = self.encoding
            text = "".join(file.texts())
        return Source(str(path), text.replace("\r\n", "\n").replace("\r", "\n"))


def _is_unicode(file: files.Source) -> bool:
    return encoding_of(file.chunks).startswith("utf")
