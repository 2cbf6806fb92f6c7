"""Formats and field select tables as files, for a command that is given one."""

from pathlib import Path

import attrs

from kwic360.errors import Kwic360Error
from kwic360.formats.isis_master import any_case
from kwic360.pft.lexer import LONGEST_FORMAT, Source
from kwic360.records import code_pages
from kwic360.records.text import END_OF_FILE, encoding_of

COMMAND_LINE = "--pft"
_MOST_BYTES = 4 * LONGEST_FORMAT


@attrs.frozen
class FormatFiles:
    """``data`` is the folder of the records. ``encoding`` is for a file that is not Unicode."""

    data: Path
    encoding: str | None = None

    def given(self, text: str) -> Source:
        """``@FILE`` alone may be any file, since the user and not a format names it."""
        if text.startswith("@") and _exists(text[1:].strip()):
            source = self.read(Path(text[1:].strip()))
            if not source.text.strip():
                raise Kwic360Error(f"{source.name} is empty. Write a format in it.")
            return source
        if text.lower().endswith(".pft") and not text.startswith("@") and _exists(text):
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
        with path.open("rb") as file:
            data = file.read(_MOST_BYTES + 1)
        if len(data) > _MOST_BYTES:
            raise Kwic360Error(f"{path} is over a format's limit of {LONGEST_FORMAT:,} characters.")
        encoding = encoding_of(lambda: [data])
        if not encoding.startswith("utf"):
            encoding = self.encoding or code_pages.encoding_of(lambda: [data], str(path))
        try:
            text = data.decode(encoding).strip("\ufeff" + END_OF_FILE)
        except UnicodeError as error:
            raise Kwic360Error(
                f"{path} is not in {encoding} ({error}). Save it as UTF-8."
            ) from None
        return Source(str(path), text.replace("\r\n", "\n").replace("\r", "\n"))


def _exists(name: str) -> bool:
    """A format that is typed out may be too long for the name of a file."""
    try:
        return Path(name).exists() and not Path(name).is_dir()
    except OSError:
        return False
