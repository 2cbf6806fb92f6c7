"""The librarian's things: tagged records, worksheets, bases, citations and names."""
