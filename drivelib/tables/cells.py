"""Reading a column of a table as numbers. A cell that could be read in two ways is refused."""

import datetime
import re
from collections.abc import Iterable
from typing import Any

import numpy as np

from drivelib.errors import InputError, quoted
from drivelib.tables import headings
from drivelib.tables.grid import Grid, letters
from drivelib.worksheet.quantities import Quantity
from drivelib.worksheet.reading import read, split

_PLAIN = re.compile(r"[+-]?\d{1,30}(?:\.\d{0,30})?(?:[eE][+-]?\d{1,2})?", re.ASCII)
_COMMA_DECIMAL = re.compile(r"\s*[+-]?(?![1-9]\d{0,2},\d{3}\s*$)[\d\s.]*\d,\d+(?![\d,.])")
_THREE_AFTER = {mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}\{mark}\d{{3}}(?![\d.,eE])") for mark in ".,"}
# Marks between thousands are beyond doubt where there are two, or a decimal mark of the other kind follows.
_GROUPED = re.compile(
    r"[+-]?[1-9]\d{0,2}(?:([,.])\d{3}(?:(?:\1\d{3})+|(?=(?!\1)[.,]\d))|(?:(['’])\d{3})+)(?!\d|\1)(?:[.,]\d+)?"
)


class Numbers:
    """`decimal_comma` says that a comma always marks decimals."""

    def __init__(self, grid: Grid, columns: Iterable[int], decimal_comma: bool = False) -> None:
        self._grid, self._declared = grid, decimal_comma
        cells = (row[column] for column in columns for row in grid.rows)
        self._uses_commas = decimal_comma or any(
            isinstance(cell, str) and "," in cell and _COMMA_DECIMAL.match(cell) for cell in cells
        )

    def _unambiguous(self, text: str) -> str:
        if grouped := _GROUPED.match(text):
            return grouped[0].replace(grouped[1] or grouped[2], "").replace(",", ".") + text[grouped.end() :]
        if self._declared and _THREE_AFTER[","].match(text):
            return text.replace(",", ".", 1)
        if self._uses_commas and (number := _THREE_AFTER["."].match(text)):
            readings = f"{number[0].replace('.', '')} or {number[0].replace('.', ',')}"
            raise InputError(f"among decimal commas, {quoted(number[0])} could mean {readings}; write the one you mean")
        return text

    def _read(self, cell: Any, quantity: Quantity, factor: float) -> float:
        if isinstance(cell, datetime.date | datetime.time | datetime.timedelta):
            raise InputError(f"the spreadsheet has turned this into the date or time {cell}")
        if isinstance(cell, str):
            if not (cell := cell.strip()):
                raise InputError("the cell is empty, or holds a formula that has no value")
            cell = self._unambiguous(cell)
            if split(cell)[1]:
                return read(cell, quantity.unit)
        return _scaled(read(cell, ""), factor)

    def column(self, column: int, quantity: Quantity, unit: str) -> tuple[Any, dict[int, str]]:
        """Values in the quantity's unit, NaN where a cell cannot be read, and the fault of each such row."""
        grid = self._grid
        try:
            factor = headings.factor(unit, quantity)
            if grid.has_percent_format and (unit or quantity.unit) in ("%", "percent"):
                raise InputError(
                    "the workbook has cells in percent format, where 30 % is stored as 0.3. "
                    "Give those cells a plain number format, or save it as CSV."
                )
        except InputError as fault:
            raise InputError(f"column {letters(column)} ({grid.header[column]}): {fault}") from None
        values, faults = np.full(len(grid.rows), np.nan), {}
        for i, row in enumerate(grid.rows):
            cell = row[column]
            if type(cell) is float or (type(cell) is str and not self._uses_commas and _PLAIN.fullmatch(cell)):
                values[i] = _scaled(float(cell), factor)
            else:
                try:
                    values[i] = self._read(cell, quantity, factor)
                except InputError as fault:
                    faults[i] = f"{grid.place(i, column)}: {fault}"
        return values, faults


def _scaled(value: float, factor: float) -> float:
    """Fifteen digits drop the noise of the conversion."""
    return value if factor == 1 else float(f"{value * factor:.15g}")


def take_unit_row(grid: Grid, columns: dict[int, tuple[Quantity, str]]) -> None:
    """Units often have a row of their own under the header. Move them into `columns`."""
    cells = {column: grid.rows[0][column] for column in columns} if grid.rows else {}
    if not all(isinstance(cell, str) and not re.match(r"\s*[-+.,]?\d(?!/)", cell) for cell in cells.values()):
        return
    written = {column: text for column, cell in cells.items() if (text := cell.strip().strip("[]()"))}
    faults = []
    for column, unit in written.items():
        try:
            headings.factor(unit, columns[column][0])
        except InputError as fault:
            faults.append(f"{grid.place(0, column)}: {fault}")
    if len(faults) == sum(unit not in "-–—" for unit in written.values()):
        return  # not units, but a bad row
    if faults:
        raise InputError(faults[0])
    columns |= {column: (columns[column][0], unit) for column, unit in written.items()}
    del grid.rows[0], grid.numbers[0]
