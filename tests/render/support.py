"""Listings from the real programs, and PDFs read back as a viewer would."""

import re
from functools import cache
from pathlib import Path

import attrs
from pypdf import PdfReader
from pypdf.generic import ContentStream

from tests.commands import command
from tests.submitting import card, submit

# In filing order: É is under E, and Ñ after N.
TITLES = ["Abejas", "Économie rurale", "Economía", "Nubes", "Ñandú", "Oro (y plata)"]
LETTERS = ["A", "E", "N", "Ñ", "O", "P", "R"]


def deck_of(titles):
    return [card(title, f"{n:05}") for n, title in enumerate(titles, 1)]


def listed(program, parm="", cards=None, pc=23, fc=36):
    """The file that KWICB, KWICC or KWICD prints, with these parameters, from some cards."""
    context = f"PC={pc},FC={fc}"
    made, ddname, keys, parm = {
        "KWICB": ("BIB", "BIBFILE", "61,12,CH,A,75,1,CH,A,73,2,CH,A", f"P1,P2,{parm}"),
        "KWICC": ("KWOC", "KWOCFIL", "1,60,AQ,A,61,12,CH,A", f"MIXED,{parm}"),
        "KWICD": (f"KWIC,{context}", "KWICFIL", f"{27 + pc},{fc},AQ,A", f"MIXED,{context},{parm}"),
    }[program]
    Path("cards.txt").write_text("\n".join(cards or deck_of(TITLES)), encoding="utf-8")
    result = submit(f"""//TEST JOB
//MAKE EXEC PGM=KWICA,PARM='MIXED,{made}'
//SYSPRINT DD SYSOUT=A
//NEWIN DD PATH='cards.txt'
//{ddname} DD DSN=&&MADE,DISP=(NEW,PASS)
//STOPFIL DD *
999999999999
//ORDER EXEC PGM=SORT
//SYSOUT DD SYSOUT=A
//SORTIN DD DSN=&&MADE,DISP=OLD
//SORTOUT DD DSN=&&SORTED,DISP=(NEW,PASS)
//SYSIN DD *
  SORT FIELDS=({keys})
//LIST EXEC PGM={program},
//  PARM='NEW,{parm.rstrip(",")}'
//SYSPRINT DD SYSOUT=A
//NEWFILE DD DSN=&&SORTED,DISP=OLD
""")
    assert result.exit_status <= 4, [result.errors, *(step.errors for step in result.steps)]
    return result.steps[-1].listings["SYSPRINT"]


def pages_of(path):
    return [page.split("\n")[:-1] for page in path.read_text("utf-8").split("\f")]


def decoded(codes, font):
    if "/ToUnicode" not in font:
        return codes.decode("cp1252")
    return codes.decode("latin-1").translate(_characters(font["/ToUnicode"].get_data()))


@cache
def _characters(table):
    return {int(a, 16): int(b, 16) for a, b in re.findall(rb"<(\w\w)> <(\w{4})>", table)}


@attrs.frozen
class Sheet:
    """What one page shows. ``box`` holds all its type: left, bottom, right, top."""

    paper: tuple[float, float]
    lines: list[str]
    bold: list[str]
    size: float
    leading: float
    box: tuple[float, float, float, float]
    foot: str

    @classmethod
    def of(cls, page):
        fonts = page["/Resources"]["/Font"]
        lines, bold, foot = [""], [], ""
        for operands, operator in ContentStream(page.get_contents(), page.pdf, "bytes").operations:
            if operator == b"BT":
                # The lines are the last text on the page, and only a foot comes before them.
                lines, foot = [""], "".join(lines) or foot
            elif operator == b"Tf":
                font, size = fonts[operands[0]], float(operands[1])
            elif operator == b"TL":
                leading = float(operands[0])
            elif operator == b"Td":
                x, y = map(float, operands)
            elif operator == b"T*":
                lines.append("")
            elif operator == b"Tj":
                text = decoded(bytes(operands[0]), font)
                lines[-1] += text
                bold += [text] * font["/BaseFont"].endswith("-Bold")
        right = x + 0.6 * size * max(map(len, lines))
        box = x, y - leading * (len(lines) - 1) - 0.2 * size, right, y + 0.7 * size
        paper = round(float(page.mediabox.width)), round(float(page.mediabox.height))
        return cls(paper, lines, bold, size, leading, box, foot)

    @property
    def margins(self):
        """The least at the sides, and the least at the head and foot."""
        left, bottom, right, top = self.box
        return min(left, self.paper[0] - right), min(bottom, self.paper[1] - top)


class Document:
    def __init__(self, path, messages=""):
        self.reader = PdfReader(path, strict=True)
        self.sheets = [Sheet.of(page) for page in self.reader.pages]
        self.messages = messages

    @property
    def pages(self):
        return [sheet.lines for sheet in self.sheets]

    @property
    def bookmarks(self):
        return [mark.title for mark in self.reader.outline if not isinstance(mark, list)]

    def bookmark(self, title):
        """Its page, from 0, and the height that it scrolls to."""
        [mark] = [m for m in self.reader.outline if not isinstance(m, list) and m.title == title]
        return self.reader.get_destination_page_number(mark), float(mark.top)


def printed(path, *options):
    outcome = command("print", path, "-o", "out.pdf", *options)
    assert outcome.status == 0, outcome.messages
    return Document("out.pdf", outcome.messages)


def text_file(text, encoding="utf-8"):
    path = Path("notes.txt")
    path.write_bytes(text.encode(encoding))
    return path
