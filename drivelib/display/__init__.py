"""Typesetting, plots, panels and the Sphinx extension."""
