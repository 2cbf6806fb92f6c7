"""Worksheets in the user's editor. What was typed there is never lost."""

import os
import shlex
import shutil
import subprocess
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from kwic360.errors import Kwic360Error
from kwic360.jobs import output_files
from kwic360.library import worksheet
from kwic360.library.base import CITATION, NO_BASE
from kwic360.library.description import Description
from kwic360.library.record import BASE, Record
from kwic360.library.report import Report
from kwic360.storage.places import ON_WINDOWS

_HELP = """\
* Correct the fields, save the file and leave the editor. Keep the lines BASE and RECORD.
* A line that starts with a blank goes on from the one before.
"""
_OVERRULING = "* A field that has a name, such as title, overrules those that have numbers.\n"
_MEND = "Set EDITOR to one that waits until you have done, such as nano or 'code --wait'."
_EDITORS = ("notepad", "editor", "nano", "vi")


def worksheets_of(documents: Iterable[Description]) -> Iterator[str]:
    yield _HELP
    for document in documents:
        record, base = document.record, document.base
        if document.is_tagged:
            record = Record(record.reference, (f for f in record.fields if f[0] != BASE))
        elif record.first(BASE):
            base = NO_BASE
        yield _OVERRULING * (base.name != CITATION) + f"BASE {base.name}\n"
        yield worksheet.text_of(record, base)


@contextmanager
def edited(path: Path, collection: str, report: Report, keep: bool) -> Iterator[Report]:
    """Run the editor. The typing is saved if the ``with`` block fails, or if asked to ``keep``.

    The report that is given names its lines by where they would be saved.
    """
    original, failed = path.read_bytes(), True

    def say(message: str) -> None:
        if not message.startswith(f"{path}: "):
            report.say(message.replace(str(path), str(_free_name(collection))))

    try:
        _run_editor(path)
        if path.exists() and path.read_bytes() == original:
            report.say(f"Nothing was typed. If the editor is still open, it is too late. {_MEND}")
        yield Report(say, all_warnings=True)
        failed = False
    finally:
        if (failed or keep) and path.exists() and (typed := path.read_bytes()) != original:
            output_files.write_output(saved := _free_name(collection), [typed])
            report.say(
                f"Your typing is in {saved}. To use it, when it is right: "
                f"kwic360 collection apply {collection} {saved}"
            )


def _run_editor(path: Path) -> None:
    asked = os.environ.get("EDITOR") or os.environ.get("VISUAL")
    if not (asked or ON_WINDOWS or os.isatty(0)):
        raise Kwic360Error(f"there is no terminal to run an editor in. {_MEND}")
    asked = asked or next(filter(shutil.which, _EDITORS), _EDITORS[-1])
    try:
        words = [asked] if shutil.which(asked) else shlex.split(asked, posix=not ON_WINDOWS)
        program, *options = (word.strip('"') for word in words)
        status = subprocess.call([shutil.which(program) or program, *options, str(path)])
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise Kwic360Error(f"cannot run the editor {asked}: {reason}. {_MEND}") from None
    if status:
        raise Kwic360Error(f"the editor {asked} ended with status {status}. Nothing was changed.")


def _free_name(collection: str) -> Path:
    """In the current folder, or failing that in the user's own."""
    folder = Path() if os.access(".", os.W_OK) else Path.home()
    paths = (folder / f"{collection.lower()}-edit-{n}.wks" for n in count(1))
    return next(path for path in paths if not path.exists())
