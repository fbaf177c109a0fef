"""Worksheets of the knitting machines, a package per family of designs."""
