"""A script that prints the cells of a workbook, as a line of JSON for each row.

A few bytes of a workbook can ask for any amount of memory, and python-calamine then ends the
process. So it has a process of its own, with limits.
"""

import datetime
import json
import sys
from contextlib import suppress
from itertools import islice
from pathlib import Path

MOST_MEMORY = 2 << 30
MOST_SECONDS = 120
DAMAGED, LOCKED, TOO_LARGE = 3, 4, 5


def shown(cell: object) -> str:
    if isinstance(cell, float):
        # A spreadsheet shows 15 digits, and no ".0".
        return f"{cell:.15g}"
    if isinstance(cell, datetime.datetime) and cell.time() == datetime.time():
        return cell.date().isoformat()
    return str(cell).upper() if isinstance(cell, bool) else str(cell)


def _print(path: str, most_rows: int | None, wanted: int | None) -> None:
    """Each sheet that is not hidden starts with an object that has its number and its name."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    # Given a path, it would go by the file's ending.
    with Path(path).open("rb") as file:
        book = CalamineWorkbook.from_filelike(file)
    for number, about in enumerate(book.sheets_metadata):
        is_shown = (
            about.typ == SheetTypeEnum.WorkSheet and about.visible == SheetVisibleEnum.Visible
        )
        if is_shown and wanted in (None, number):
            sheet = book.get_sheet_by_index(number)
            print(json.dumps({"number": number, "name": about.name}))
            before = [""] * (sheet.start or (0, 0))[1]
            for row in islice(sheet.iter_rows() if sheet.start else (), most_rows):
                print(json.dumps(before + list(map(shown, row))))


def main(path: str, what: str, number: str) -> int:
    from python_calamine import PasswordError

    if sys.platform != "win32":
        import resource

        limits = {"RLIMIT_AS": MOST_MEMORY, "RLIMIT_CPU": MOST_SECONDS, "RLIMIT_CORE": 0}
        for name, most in limits.items():
            with suppress(ValueError, OSError):
                resource.setrlimit(getattr(resource, name), (most, most))
    try:
        _print(path, *((int(number), None) if what == "starts" else (None, int(number))))
    except PasswordError:
        return LOCKED
    except BaseException as error:
        # A panic in Rust is no Exception.
        return TOO_LARGE if isinstance(error, MemoryError) or "limit" in str(error) else DAMAGED
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
