"""What a format says, once it has been read. A node that can fail keeps its token."""

from enum import Enum
from typing import TypeAlias

from attrs import frozen

from kwic360.pft.lexer import Token

LAST = -1


class Type(Enum):
    TEXT = "a text"
    NUMBER = "a number"
    TRUTH = "a condition"


@frozen
class Selector:
    """``v70[2..4]^a*4.2``. ``between`` is the first occurrence and the last."""

    tag: str
    between: tuple[int, int] | None = None
    code: str = ""
    skip: int = 0
    keep: int | None = None


@frozen
class Constant:
    value: str | float


@frozen
class Variable:
    name: str


@frozen
class Output:
    """The text that some items make."""

    items: "Items"


@frozen
class Part:
    text: "Expression"
    skip: int
    keep: int | None


@frozen
class Call:
    token: Token
    arguments: tuple["Expression", ...]


@frozen
class Occurrences:
    """``p``, ``a`` or ``nocc``."""

    function: str
    selector: Selector


@frozen
class Chain:
    """Operators of one strength, from left to right. ``sets`` is for a mode or a variable."""

    first: "Expression"
    rest: tuple[tuple[Token, "Expression"], ...]
    sets: bool = False


@frozen
class Not:
    condition: "Expression"


Expression: TypeAlias = (
    Selector | Constant | Variable | Output | Part | Call | Occurrences | Chain | Not
)


@frozen
class Literal:
    text: str


@frozen
class Command:
    """Spacing, a mode, ``break`` or ``continue``."""

    key: str
    number: int = 0


@frozen
class Repeatable:
    """``|text|``. With ``+`` it stands only between occurrences."""

    text: str
    between: bool = False


@frozen
class Field:
    """``"lead" |before| v1(indent) |after| "closing"``, or the same with ``d1`` or ``n1``."""

    token: Token
    selector: Selector
    lead: tuple[Literal | Command, ...] = ()
    before: Repeatable | None = None
    indent: tuple[int, int] = (0, 0)
    after: Repeatable | None = None
    closing: str | None = None


@frozen
class Show:
    text: Expression


@frozen
class Mfn:
    number: Expression
    digits: int


@frozen
class Width:
    columns: Expression


@frozen
class Group:
    token: Token
    items: "Items"
    tags: frozenset[str]


@frozen
class If:
    condition: Expression
    then: "Items"
    otherwise: "Items"


@frozen
class Select:
    subject: Expression
    cases: tuple[tuple[Expression, "Items"], ...]
    otherwise: "Items"


@frozen
class While:
    token: Token
    condition: Expression
    items: "Items"


@frozen
class Assignment:
    name: str
    value: Expression


@frozen
class Ref:
    mfn: Expression
    items: "Items"


Item: TypeAlias = (
    Literal | Command | Field | Show | Mfn | Width | Group | If | Select | While | Assignment | Ref
)
Items: TypeAlias = tuple[Item, ...]
