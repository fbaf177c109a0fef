"""Worksheets of the sewing machines, a package per subject."""
