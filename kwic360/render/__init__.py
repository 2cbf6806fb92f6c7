"""Internal. Listings as PDF and HTML, made from the printer's pages. It serves ``cli`` only."""
