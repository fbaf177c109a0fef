"""The names in a class list."""

import unicodedata
from itertools import count

from drivelib.errors import InputError, quoted
from drivelib.tables.grid import FilePath, Grid, as_text, naming, read_grid
from drivelib.tables.headings import key

# In order of preference. The parts of a name are joined in the order of their columns.
WHOLE_NAMES = "student studentname fullname студент піб пiб фио".split()
NAME_PARTS = (
    "name names surname lastname familyname firstname givenname forename "
    "прізвище імʼя імя побатькові фамилия имя отчество nachname vorname nom prénom"
).split()
LONGEST_NAME = 200


def is_name_heading(text: str) -> bool:
    return key(text) in (*WHOLE_NAMES, *NAME_PARTS)


def name_columns(grid: Grid) -> list[int]:
    keys = [key(text) for text in grid.header]
    whole = [keys.index(known) for known in WHOLE_NAMES if known in keys]
    return whole[:1] or [column for column, text in enumerate(keys) if text in NAME_PARTS]


def name_in(row: list[object], columns: list[int]) -> str:
    """An accent may be stored apart from its letter. Joining them gives a student the same variant either way."""
    words = unicodedata.normalize("NFC", " ".join(as_text(row[column]) for column in columns)).split()
    return " ".join("".join(filter(str.isprintable, word)) for word in words)


def read_roster(path: FilePath, encoding: str | None = None) -> tuple[list[str], list[str]]:
    """The names, and any warnings."""
    grid = read_grid(path, is_name_heading, encoding)
    warnings, columns = list(grid.warnings), name_columns(grid)
    with naming(path):
        if not columns:
            if sum(map(bool, grid.header)) > 1:
                raise InputError('no column is headed "name" or "student". Put one of those over the names.')
            warnings.append(f"the class list has no header, so its first row, {quoted(max(grid.header))}, is a name")
            columns = [grid.header.index(max(grid.header))]
            grid.rows, grid.numbers = [grid.header, *grid.rows], [grid.header_number, *grid.numbers]
        names, seen = [], set[str]()
        for number, row in zip(grid.numbers, grid.rows, strict=True):
            if not key(name := name_in(row, columns)) or len(name) > LONGEST_NAME:
                raise InputError(f"row {number}: {quoted(name)} is not a name. Give 1 to {LONGEST_NAME} characters.")
            if key(name) in seen:
                name = next(new for n in count(2) if key(new := f"{name} ({n})") not in seen)
                warnings.append(f"row {number} repeats a name, so that student is called {quoted(name)}")
            seen.add(key(name))
            names.append(name)
        if not names:
            raise InputError("it has a header but no names.")
    return names, warnings
