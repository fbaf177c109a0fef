"""The largest table that is read."""

from drivelib.errors import InputError

MOST_BYTES = 100_000_000
MOST_UNPACKED_BYTES = 500_000_000
MOST_ROWS = 500_000
MOST_COLUMNS = 500
MOST_CELLS = 20_000_000
ROWS_ABOVE_HEADER = 100


def within(count: int, most: int, what: str) -> None:
    if count > most:
        raise InputError(f"it has {count:,} {what}, and the limit is {most:,}. Split it into smaller files.")


def check_size(rows: int, columns: int) -> None:
    within(rows - ROWS_ABOVE_HEADER > MOST_ROWS and rows, MOST_ROWS, "rows")
    within(columns, MOST_COLUMNS, "columns")
    within(rows * columns, MOST_CELLS, "cells")
