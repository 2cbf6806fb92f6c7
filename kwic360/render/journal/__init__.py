"""The abstract journal, set from its galleys: as text, as a PDF, and as one page of HTML."""
