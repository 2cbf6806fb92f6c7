"""Listings as PDF and HTML, made from the printer's pages."""
