"""Selectors and their literals, compiled. Most of a format's time is spent here."""

from collections.abc import Callable
from typing import TypeAlias

from kwic360.pft import tree
from kwic360.pft.modes import heading, sentence, upper
from kwic360.pft.run import Action, Run, Stopped

Cut: TypeAlias = Callable[[str], str]
Lead: TypeAlias = list[tuple[bool, Action]]
"""The prefixes and the spacing before a selector, each with whether it is a prefix."""

_NOTHING = tree.Repeatable("")


def cutter(selector: tree.Selector) -> Cut | None:
    """What the subfield, offset and length leave of an occurrence; None if they leave it all."""
    small, capital = "^" + selector.code.lower(), "^" + selector.code.upper()
    skip, keep = selector.skip, selector.keep
    part = slice(skip, None if keep is None else skip + keep)

    def subfield(text: str) -> str:
        if small in text:
            return text.partition(small)[2].partition("^")[0]
        return text.partition(capital)[2].partition("^")[0] if capital in text else ""

    def opening(text: str) -> str:
        return (text[2:] if text[:1] == "^" else text).partition("^")[0]

    whole = opening if selector.code == "*" else subfield if selector.code else None
    if not skip and keep is None:
        return whole
    return (lambda text: whole(text)[part]) if whole else (lambda text: text[part])


def _chosen(between: tuple[int, int], occurrences: int) -> range:
    first, last = (occurrences if end == tree.LAST else end for end in between)
    return range(max(first, 1) - 1, min(last, occurrences))


def full_texts(
    selector: tree.Selector, *, in_pass: bool = True, drives: bool = True
) -> Callable[[Run], list[str]]:
    """The full occurrences that a selector sees. One that ``drives`` can ask for another pass."""
    tag, between, cut = selector.tag, selector.between, cutter(selector)

    def texts_of(run: Run) -> list[str]:
        if tag not in run.fields:
            return []
        texts, occurrence = run.fields[tag], run.occurrence
        if not (occurrence or between or cut or "" in texts):
            return texts
        if occurrence and drives and len(texts) > occurrence:
            run.more = True
        if between:
            texts = [texts[n] for n in _chosen(between, len(texts))]
        elif occurrence and in_pass:
            texts = texts[occurrence - 1 : occurrence]
        if len(texts) == 1:
            text = cut(texts[0]) if cut else texts[0]
            return [text] if text else []
        return list(filter(None, map(cut, texts) if cut else texts))

    return texts_of


def absent(field: tree.Field, lead: Lead) -> Action:
    """``"text"n26``."""
    texts_of = full_texts(field.selector, drives=False)
    before = field.before or _NOTHING

    def act(run: Run) -> None:
        if not texts_of(run):
            for _, action in lead:
                action(run)
            run.place(upper(before.text) if run.upper else before.text)

    return act


def present(field: tree.Field, lead: Lead) -> Action:
    """``"text"d26``."""
    texts_of = full_texts(field.selector, drives=False)
    tag, cut, between = field.selector.tag, cutter(field.selector), field.selector.between
    before = field.before or _NOTHING

    def act(run: Run) -> None:
        if texts := texts_of(run):
            earlier = range(run.occurrence - 2, -1, -1)
            first = bool(between) or not _any_full(run.fields[tag], earlier, cut)
            for is_prefix, action in lead:
                if first or not is_prefix:
                    action(run)
            for _ in texts[first and before.between :]:
                run.place(upper(before.text) if run.upper else before.text)

    return act


def _any_full(texts: list[str], among: range, cut: Cut | None) -> bool:
    return any(cut(texts[n]) if cut else texts[n] for n in among)


def printed(field: tree.Field, lead: Lead) -> Action:
    """``"a" |b| v1 |c| "d"``."""
    tag, between, cut = field.selector.tag, field.selector.between, cutter(field.selector)
    indent, token = field.indent, field.token
    before, after = field.before or _NOTHING, field.after or _NOTHING
    spacing = [action for is_prefix, action in lead if not is_prefix]
    leading = [action for _, action in lead]
    # Each pair is for an occurrence that is not the first (or the last), and for one that is.
    heads = before.text, "" if before.between else before.text
    tails = after.text, ("" if after.between else after.text) + (field.closing or "")
    suffixed = (
        bool(field.after),
        field.closing is not None or not (after is _NOTHING or after.between),
    )
    margin = indent[0]
    has_literals = any(heads + tails)
    minds_first = bool(lead) or before.between
    minds_last = tails[0] != tails[1] or suffixed[0] != suffixed[1]

    def show(run: Run, text: str, first: bool, last: bool) -> None:
        if leading:
            for action in leading if first and text else spacing:
                action(run)
        if not text:
            return
        piece = f"{heads[first]}{text}{tails[last]}" if has_literals else text
        if run.heading:
            if "^" in piece or "<" in piece or ">" in piece:
                piece = heading(piece)
            if run.data and not suffixed[last]:
                piece = sentence(piece)
        if run.upper:
            piece = upper(piece)
        # This is the first case of ``place``, without the price of a call.
        size = run.size
        if size == run.start and margin:
            size += margin
        if (end := size + len(piece)) < run.edge and "\n" not in piece and piece:
            run.pieces.append(piece if size == run.size else " " * margin + piece)
            run.size = end
            return
        try:
            run.place(piece, indent)
        except Stopped as stopped:
            raise Stopped(str(stopped), token) from None

    def show_all(run: Run, texts: list[str]) -> None:
        if between:
            chosen = _chosen(between, len(texts))
            texts = [text if n in chosen else "" for n, text in enumerate(texts)]
        if cut:
            texts = list(map(cut, texts))
        last = len(texts) - 1
        while last and not texts[last]:
            last -= 1
        first = True
        for n, text in enumerate(texts):
            show(run, text, first, n == last)
            if text:
                first = False

    def show_one(run: Run, texts: list[str], n: int) -> None:
        text = cut(texts[n]) if cut else texts[n]
        first = not (text and minds_first and _any_full(texts, range(n - 1, -1, -1), cut))
        last = not (text and minds_last and _any_full(texts, range(n + 1, len(texts)), cut))
        show(run, text, first, last)

    def act(run: Run) -> None:
        if tag not in run.fields:
            return
        texts, occurrence = run.fields[tag], run.occurrence
        if len(texts) == 1 and occurrence < 2 and not between:
            text = cut(texts[0]) if cut else texts[0]
            if text or spacing:
                show(run, text, True, True)
            return
        if len(texts) > occurrence > 0:
            run.more = True
        if between or not occurrence:
            show_all(run, texts)
        elif occurrence <= len(texts):
            show_one(run, texts, occurrence - 1)

    return act
