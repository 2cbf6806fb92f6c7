"""COND: a test reads "code operator RC", and one that is true skips the step."""

import operator
from collections.abc import Callable, Mapping

import attrs

from kwic360.system.operands import Operand

MOST_TESTS = 8

_OPERATORS = ("GT", "GE", "EQ", "LT", "LE", "NE")
_AFTER_ABEND = ("EVEN", "ONLY")
_HIGHEST_CODE = 4095


@attrs.frozen
class Test:
    """``steps`` are the numbers of the steps that it names; with none it tests them all."""

    code: int
    operator: str
    steps: tuple[int, ...] = ()

    def holds(self, codes: Mapping[int, int]) -> bool:
        compare = getattr(operator, self.operator.lower())
        return any(compare(self.code, codes[n]) for n in self.steps or codes if n in codes)


@attrs.frozen
class Cond:
    tests: tuple[Test, ...] = ()
    after_abend: str = ""

    def holds(self, codes: Mapping[int, int]) -> bool:
        """``codes`` has the code of each step that ended normally, by its number."""
        return any(test.holds(codes) for test in self.tests)

    def why_skipped(self, codes: Mapping[int, int], abended: bool) -> str:
        if abended and not self.after_abend:
            return "an earlier step ended abnormally"
        if not abended and self.after_abend == "ONLY":
            return "it runs ONLY after an abend"
        return "its COND is true" if self.holds(codes) else ""


def cond_of(operand: Operand | None, steps_named: Callable[[Operand], list[int]] | None) -> Cond:
    """On a JOB statement there are no ``steps_named``, nor EVEN or ONLY."""
    if not (operand and operand.text):
        return Cond()
    items = operand.items
    if len(items) > 1 and items[0].inner is None and items[0].word not in _AFTER_ABEND:
        items = (operand,)
    words = [item for item in items if item.word in _AFTER_ABEND and steps_named]
    if words[1:]:
        raise words[1].error("give EVEN or ONLY once, and not both.")
    tests = [item for item in items if item not in words]
    if len(tests) > MOST_TESTS:
        raise tests[MOST_TESTS].error(f"COND has {MOST_TESTS} tests at most. Use fewer.")
    return Cond(tuple(_test(item, steps_named) for item in tests), words[0].word if words else "")


def _test(operand: Operand, steps_named: Callable[[Operand], list[int]] | None) -> Test:
    form = "(code,operator,step)" if steps_named else "(code,operator)"
    if len(operand.items) < 2:
        raise operand.error(f"a test has the form {form}, such as (4,LT).")
    code, relation, *step = operand.positional(3 if steps_named else 2, form)
    number = code.number(0, _HIGHEST_CODE, "COND's code")
    if step and step[0].word in _AFTER_ABEND:
        mend = f"Write COND=(({number},{relation.word[:30]}),{step[0].word})."
        raise step[0].error(f"{step[0].word} is no part of a test. {mend}")
    steps = steps_named(step[0]) if steps_named and step[0].text else []
    return Test(number, relation.choice(_OPERATORS, "COND's operator"), tuple(steps))
