"""A script that prints the cells of a workbook, as a line of JSON for each row.

A few bytes of a workbook can ask for any amount of memory, and python-calamine then ends the
process. So it has a process of its own, with limits.
"""

import datetime
import json
import re
import sys
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import suppress
from decimal import ROUND_HALF_UP, Decimal
from itertools import islice
from pathlib import Path
from xml.etree import ElementTree

MOST_MEMORY = 2 << 30
MOST_SECONDS = 120
DAMAGED, LOCKED, TOO_LARGE = 3, 4, 5

# Those of Excel's own formats that show a cell otherwise than we would.
_BUILT_IN = {"2": "0.00", "9": "0%", "10": "0.00%", "16": "d-mmm", "17": "mmm-yy"}
_DIGITS = re.compile(r"(0[0 -]*)(?:\.(0+))?(%?)")
_MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec"

Look = tuple[int, int, str]
"""A cell's row and column, from 0, and its format as Excel writes one."""


def shown(cell: object, look: str = "") -> str:
    """A whole date is always as ISO has it, since 02/05/87 could be misread."""
    if look and isinstance(cell, datetime.date):
        if look == "dm":
            return f"{cell.day}-{_MONTHS[3 * cell.month - 3 :][:3]}"
        return cell.isoformat()[: {"y": 4, "my": 7}.get(look, 10)]
    is_number = isinstance(cell, int | float) and not isinstance(cell, bool)
    if is_number and 0 <= (number := Decimal(str(cell))) < 10**15 and _DIGITS.fullmatch(look):
        return _digits(number, look)
    if isinstance(cell, float):
        # A spreadsheet shows 15 digits, and no ".0".
        return f"{cell:.15g}"
    if isinstance(cell, datetime.datetime) and cell.time() == datetime.time():
        return cell.date().isoformat()
    return str(cell).upper() if isinstance(cell, bool) else str(cell)


def _digits(number: Decimal, look: str) -> str:
    whole, _, decimals = look.removesuffix("%").partition(".")
    number *= 100 if look.endswith("%") else 1
    rounded = number.quantize(Decimal(10) ** -min(len(decimals), 9), ROUND_HALF_UP)
    digits, point, fraction = f"{rounded:f}".partition(".")
    places = whole.count("0")
    digits = digits.zfill(places)
    last = iter(digits[-places:])
    filled = digits[:-places] + re.sub("0", lambda _: next(last), whole)
    return filled + point + fraction + "%" * look.endswith("%")


def _look(code: str) -> str:
    """A format of digits, or the parts that it shows of a date; empty if it changes nothing."""
    code = re.sub(r'\[[^]]*\]|_.|\\|"(?=[ -]")|(?<="[ -])"', "", code[:200].partition(";")[0])
    if _DIGITS.fullmatch(code):
        return code * (code != "0")
    letters = re.sub('"[^"]*"', "", code).lower()
    parts = "".join(part for part in "dhmy" if part in letters)
    return parts * (parts in ("y", "my", "dm"))


def _events(archive: zipfile.ZipFile, member: str) -> Iterator[tuple[str, dict[str, str], str]]:
    """Each element's name, attributes and text, without namespaces, as it ends."""
    with archive.open(member) as file:
        for _, element in ElementTree.iterparse(file):
            given = {key.rpartition("}")[2]: value for key, value in element.items()}
            yield element.tag.rpartition("}")[2], given, element.text or ""
            element.clear()


def _excel_looks(archive: zipfile.ZipFile, sheet: str) -> Iterator[Look]:
    codes, looks = dict(_BUILT_IN), {}
    styles: list[str] = []
    for name, given, _ in _events(archive, "xl/styles.xml"):
        if name == "numFmt":
            codes[given["numFmtId"]] = given["formatCode"]
        elif name == "xf":
            styles.append(_look(codes.get(given.get("numFmtId", ""), "")))
        elif name == "cellStyleXfs":
            styles = []
        elif name == "cellXfs":
            looks = {str(n): look for n, look in enumerate(styles) if look}
    if not looks:
        return
    sheets = _events(archive, "xl/workbook.xml")
    ids = {given["name"]: given["id"] for name, given, _ in sheets if name == "sheet"}
    links = _events(archive, "xl/_rels/workbook.xml.rels")
    target = {given.get("Id"): given.get("Target", "") for _, given, _ in links}[ids[sheet]]
    for name, given, _ in _events(archive, target[1:] if target[:1] == "/" else f"xl/{target}"):
        if name == "c" and (look := looks.get(given.get("s", "0"))):
            letters, column = given["r"].rstrip("0123456789"), 0
            for letter in letters:
                column = 26 * column + ord(letter) - ord("@")
            yield int(given["r"][len(letters) :]) - 1, column - 1, look


def _open_looks(archive: zipfile.ZipFile, number: int) -> Iterator[Look]:
    """LibreOffice saves each cell's text beside its value, and that tells the format."""
    table, row, column, text = 0, 0, 0, ""
    cells: list[tuple[int, str]] = []
    for name, given, inner in _events(archive, "content.xml"):
        if name == "p":
            text = inner
        elif name in ("table-cell", "covered-table-cell"):
            end = column + int(given.get("number-columns-repeated", 1))
            if table == number and (look := _look_of_text(text, given)):
                cells += [(n, look) for n in range(column, end)]
            column, text = end, ""
        elif name == "table-row":
            end = row + int(given.get("number-rows-repeated", 1))
            yield from ((n, *cell) for n in range(row, end if cells else row) for cell in cells)
            row, column, cells = end, 0, []
        elif name == "table":
            table, row = table + 1, 0


def _look_of_text(text: str, given: dict[str, str]) -> str:
    if date := given.get("date-value"):
        words = re.findall(r"\w+", text)
        has_year = date[:4] in words or (date[2:4] in words and date[2:4] != date[8:10])
        return {1: "y" * has_year, 2: "my" if has_year else "dm"}.get(len(words), "")
    # A comma before three digits may be a mark of thousands, and so may a point.
    if "value" not in given or re.search(r"[.,]\d{3}\b", text):
        return ""
    return _look(re.sub(r"\d", "0", text).replace(",", ".").replace(" %", "%"))


def _looks(path: str, number: int, name: str) -> Iterator[Look]:
    """In the order of the rows. python-calamine gives no formats, and .xls is too hard to read."""
    # What python-calamine could read is not refused for the sake of a format.
    failures = zipfile.BadZipFile, ElementTree.ParseError, KeyError, ValueError
    with suppress(*failures), zipfile.ZipFile(path) as archive:
        is_open = "content.xml" in archive.namelist()
        yield from _open_looks(archive, number) if is_open else _excel_looks(archive, name)


class _Merged:
    """A cell that is merged downwards, as an author's is beside each title, belongs to each row."""

    def __init__(self, ranges: Iterable[tuple[tuple[int, int], tuple[int, int]]]) -> None:
        self._starting: dict[int, list[tuple[int, int]]] = {}
        self._held: dict[int, tuple[int, str]] = {}
        for (row, column), (last_row, _) in ranges:
            self._starting.setdefault(row, []).append((column, last_row))

    def filled(self, row: int, texts: list[str]) -> list[str]:
        # With nothing of its own, it only makes the row above it taller.
        for column, (last_row, text) in self._held.items() if any(texts) else ():
            if row <= last_row:
                texts[column] = text
        for column, last_row in self._starting.get(row, ()):
            if column < len(texts):
                self._held[column] = last_row, texts[column]
        return texts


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
            looks = _looks(path, number, about.name)
            due = next(looks, None)
            merged = _Merged(getattr(sheet, "merged_cell_ranges", None) or ())
            for n, row in enumerate(islice(sheet.iter_rows() if sheet.start else (), most_rows)):
                cells = [*before, *row]
                texts = list(map(shown, cells))
                while due and due[0] <= n:
                    if due[0] == n and due[1] < len(cells):
                        texts[due[1]] = shown(cells[due[1]], due[2])
                    due = next(looks, None)
                print(json.dumps(merged.filled(n, texts)))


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
