"""Writing a table as CSV or xlsx, so that text stays text."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from drivelib.errors import InputError
from drivelib.files import whole_file
from drivelib.tables.grid import FilePath
from drivelib.tables.workbook import write_workbook

Block = Sequence[Sequence[Any]]  # the columns of some rows; a cell is a float, a text, or another value to show as text
_FORMULA = re.compile(r"(?![+-]?[\d.,]*\Z|[+-][\d.,]+[eE][+-]?\d+\Z)(?:\s*[=+\-@]|[\t\r])")


def _csv_cell(cell: Any, decimal_comma: bool) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}".replace(".", ",") if decimal_comma else f"{cell:.15g}"
    text = str(cell)
    return f"'{text}" if _FORMULA.match(text) else text  # a spreadsheet would run it as a formula


def _csv_column(column: Sequence[Any], decimal_comma: bool) -> list[str]:
    if column.count(column[0]) == len(column):
        return [_csv_cell(column[0], decimal_comma)] * len(column)
    if decimal_comma:
        return [_csv_cell(cell, True) for cell in column]
    return [f"{cell:.15g}" if type(cell) is float else _csv_cell(cell, False) for cell in column]


def csv_text(header: Sequence[str], blocks: Iterable[Block], decimal_comma: bool = False) -> Iterator[str]:
    """With decimal commas, semicolons separate the cells."""

    def lines(block: Block) -> str:
        text = io.StringIO()
        rows = zip(*(_csv_column(column, decimal_comma) for column in block), strict=True)
        csv.writer(text, delimiter=";" if decimal_comma else ",").writerows(rows)
        return text.getvalue()

    yield lines([[name] for name in header])
    yield from map(lines, blocks)


def csv_bytes(header: Sequence[str], blocks: Iterable[Block], decimal_comma: bool = False) -> bytes:
    """Excel needs a byte-order mark to see UTF-8. Other readers stumble on one, so plain ASCII goes without."""
    pieces = [piece.encode() for piece in csv_text(header, blocks, decimal_comma)]
    return b"".join([codecs.BOM_UTF8 * (not all(piece.isascii() for piece in pieces)), *pieces])


def table_format(path: FilePath) -> str:
    if (suffix := Path(path).suffix.lower()) not in (".csv", ".xlsx"):
        raise InputError(f"{path}: a table's name must end in .csv or .xlsx.")
    return suffix


def write_table(path: FilePath, header: Sequence[str], blocks: Iterable[Block], decimal_comma: bool = False) -> None:
    suffix = table_format(path)
    with whole_file(path) as file:
        if suffix == ".xlsx":
            write_workbook(file, header, blocks)
        else:
            file.write(csv_bytes(header, blocks, decimal_comma))


def as_blocks(rows: Sequence[Sequence[Any]]) -> list[Block]:
    return [list(zip(*rows, strict=True))] if rows else []
