"""The papers, and where the lines of a listing fall on each. All lengths are in points."""

import attrs

from kwic360.system.printer import LINE_WIDTH, PAGE_DEPTH

INCH, MM = 72, 72 / 25.4
GREEN_BAR = "greenbar"
# Short edge, long edge.
SIZES = {GREEN_BAR: (11 * INCH, 14.875 * INCH), "a4": (210 * MM, 297 * MM), "letter": (612, 792)}

# Every character is given this part of its size in width, so 12 points is 10 to the inch.
PITCH = 0.6
_CHAIN_SIZE, _FORM_LINES = 12, 66

# Both long edges clear a hole punch, so the sheets bind whether printed on one side or on two.
_LONG_MARGIN, _SHORT_MARGIN = 18 * MM, 13 * MM
_LARGEST_SIZE, _LOOSEST = 11, 1.25
_NARROWEST = 72
_WORTH_TURNING = 1.1


@attrs.frozen(kw_only=True)
class Sheet:
    """``left`` and ``top`` are the corner of the first line, from the lower left of the paper."""

    width: float
    height: float
    left: float
    top: float
    size: float
    leading: float

    def size_for(self, columns: int) -> float:
        """A page of messages may be wider than the listing that it follows."""
        return min(self.size, (self.width - 2 * self.left) / (PITCH * max(columns, 1)))

    def top_of(self, row: int) -> float:
        return self.top - row * self.leading


def sheet_for(paper: str, columns: int, lines: int) -> Sheet:
    short, long = SIZES[paper]
    lines = max(lines, PAGE_DEPTH)
    if paper == GREEN_BAR:
        return _fanfold(long, short, max(columns, LINE_WIDTH), lines)
    columns = max(columns, _NARROWEST)
    upright = _cut(short, long, _LONG_MARGIN, _SHORT_MARGIN, columns, lines)
    turned = _cut(long, short, _SHORT_MARGIN, _LONG_MARGIN, columns, lines)
    return turned if turned.size > upright.size * _WORTH_TURNING else upright


def _fanfold(width: float, height: float, columns: int, lines: int) -> Sheet:
    """Ten characters and six lines to the inch, as on a 1403; closer only if it must be."""
    form = _FORM_LINES if lines <= _FORM_LINES else lines + _FORM_LINES - PAGE_DEPTH
    leading = height / form
    return Sheet(
        width=width,
        height=height,
        left=(width - LINE_WIDTH * PITCH * _CHAIN_SIZE) / 2,
        top=height - (form - lines) // 2 * leading,
        size=min(leading, _CHAIN_SIZE * LINE_WIDTH / columns),
        leading=leading,
    )


def _cut(width: float, height: float, side: float, end: float, columns: int, lines: int) -> Sheet:
    room = (height - 2 * end) / lines
    size = min(_LARGEST_SIZE, room, (width - 2 * side) / (PITCH * columns))
    return Sheet(
        width=width,
        height=height,
        left=(width - columns * PITCH * size) / 2,
        top=height - end,
        size=size,
        leading=min(room, size * _LOOSEST),
    )
