"""Internal. The OS/360 utilities: SORT, IEBGENER, IEBPTPCH, IEHPROGM and IEFBR14."""
