"""How ``index`` and the cataloged procedures make and sort their indexes.

Stored collections hold records of these widths, so PC and FC can never change.
"""

from kwic360.records.layouts import CARD_ORDER, KWOC, kwic_layout, sort_statement

PC, FC = 40, 77
DELIMITERS = "\"'`«»[]{}<>¿¡"

SORT_CARDS = sort_statement(*CARD_ORDER)
SORT_TERMS = sort_statement((KWOC.term, "AQ"), KWOC.reference)
SORT_KWIC = sort_statement((kwic_layout(PC, FC).right, "AQ"))

# Every job has these symbols, which is how the procedures get the values above.
SYMBOLS = {
    "K360PC": str(PC),
    "K360FC": str(FC),
    "K360DLM": DELIMITERS,
    "K360CARD": SORT_CARDS,
    "K360TERM": SORT_TERMS,
    "K360KWIC": SORT_KWIC,
}
