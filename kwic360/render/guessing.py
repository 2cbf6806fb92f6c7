"""What kind of listing a bare text file is. Whoever ran the program need not guess."""

from collections.abc import Sequence

from kwic360.records.layouts import (
    BIBLIOGRAPHY_LINE,
    DEFAULT_PC,
    kwic_line_layout,
    kwoc_line_layout,
)
from kwic360.render.kinds import (
    COUNT_HEADS,
    Bibliography,
    Counts,
    Kind,
    Kwic,
    Kwoc,
    Plain,
    Searches,
    is_term,
    label_of,
)

_WIDEST_CONTEXT = 99


def kind_of(program: str | None, width: int | None, lines: Sequence[str]) -> Kind:
    """Judge by the program that signed the totals, or else by the columns of the first lines.

    ``width`` is that of the dated heading, which is as wide as the program's line.
    """
    if program in ("KWICA", "KWICD"):
        pc = _pc_of(lines, width)
        return Kwic(pc, filed=program == "KWICD") if pc else Plain()
    if lines and COUNT_HEADS.match(lines[0].lstrip()):
        return Counts()
    bibliography = Bibliography(labelled=any(map(label_of, lines)))
    if program:
        signed: dict[str, Kind] = {"KWICB": bibliography, "KWICC": Kwoc(), "KWICQ": Searches()}
        return signed.get(program, Plain())
    if width is None or not lines:
        return Plain()
    if len(lines) > 1 and (pc := _pc_of(lines, width)):
        return Kwic(pc)
    if _is_bibliography(lines, width):
        return bibliography
    return Kwoc() if _is_kwoc(lines, width) else Plain()


def _pc_of(lines: Sequence[str], width: int | None) -> int | None:
    """In every line the gutter is a blank between words, left of the gap before the reference."""
    ranks: dict[int, tuple[bool, bool]] = {}
    for pc in range(1, _WIDEST_CONTEXT + 1):
        layout = kwic_line_layout(pc, 1)
        if not lines or (width and layout.length > width):
            break
        left, gutter, right = layout.left.span, layout.gutter.span, layout.right.span
        if all(
            line[gutter] == " "
            and line[right].isalnum()
            and not line[left][-1].isalpha()
            and " " * layout.gap.length in line[right.stop :]
            for line in lines
        ):
            # In a listing of a line or two, the start of a title would pass too.
            in_context = any(line[left][-2:].strip() for line in lines)
            ranks[pc] = in_context, pc == DEFAULT_PC
    return max(ranks, key=ranks.__getitem__, default=None)


def _is_bibliography(lines: Sequence[str], width: int) -> bool:
    layout = BIBLIOGRAPHY_LINE
    # Only a heading card prints in the gap.
    cited = sum(line[layout.gap.span].isspace() for line in lines)
    return width == layout.length and cited * 2 > sum(map(bool, lines))


def _is_kwoc(lines: Sequence[str], width: int) -> bool:
    layout = kwoc_line_layout(width)
    titles = [line for line in lines if line and not is_term(line)]
    return any(line[layout.reference.span] for line in titles) and not any(
        (line[layout.indent.span] + line[layout.gap.span]).strip() for line in titles
    )
