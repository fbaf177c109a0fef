"""Marking a table of answers. A step counts if it is right, and is noted if it follows from an earlier mistake."""

from collections import Counter
from collections.abc import Collection, Mapping
from typing import NamedTuple

import numpy as np

from drivelib.errors import InputError, nearest, quoted
from drivelib.tables.cells import Numbers
from drivelib.tables.grid import FilePath, naming, read_grid
from drivelib.tables.headings import Headings, key
from drivelib.tables.variants import matched_columns, overlong_rows
from drivelib.teaching.exercise_set import ExerciseSet
from drivelib.teaching.roster import is_name_heading, name_columns, name_in
from drivelib.teaching.slips import slip
from drivelib.worksheet.evaluate import advance, starting_values
from drivelib.worksheet.numbers import with_unit
from drivelib.worksheet.quantities import Step


class Mark(NamedTuple):
    """`carried` counts the wrong steps that follow rightly from the student's own earlier numbers."""

    student: str
    right: int
    carried: int
    out_of: int
    first_wrong: str
    remark: str


class Marks(NamedTuple):
    marks: list[Mark]
    warnings: list[str]
    errors: list[str]  # rows and cells that could not be read


def mark_one(exercises: ExerciseSet, student: str, answers: Mapping[str, float | None]) -> Mark:
    """An answer is None where it is left out, and NaN where it cannot be read."""
    solution = exercises.students[student]
    own = starting_values(exercises.sheet, solution.inputs)
    right = carried = 0
    faults: list[tuple[str, str]] = []
    gaps: list[tuple[str, str]] = []
    with np.errstate(all="ignore"):
        for step, _ in advance(exercises.sheet, own):
            if not isinstance(step, Step) or step.name not in answers:
                continue
            given, expected = answers[step.name], solution[step.name]
            if given is None or not np.isfinite(given):
                gaps.append((step.name, "not answered" if given is None else "cannot be read"))
                continue
            follows = abs(given - own[step.name]) <= exercises.tolerance(own[step.name])
            # Rounding that was allowed in earlier steps can grow past the tolerance in this one.
            if abs(given - expected) <= exercises.tolerance(expected) or (follows and not faults):
                right += 1
            else:
                carried += bool(follows)
                remark = f"{with_unit(given, step.unit)} should be {with_unit(expected, step.unit)}"
                faults.append((step.name, "; ".join(filter(None, (remark, slip(given, expected))))))
            own[step.name] = np.float64(given)
    first, remark = next(iter(faults + gaps), ("", ""))
    return Mark(student, right, carried, len(answers), first, remark)


def _words(name: str) -> tuple[str, ...]:
    return tuple(sorted(map(key, name.split())))


def _by_words(names: Collection[str]) -> dict[tuple[str, ...], str]:
    """A surname may come first or last, where that leaves no doubt."""
    sharing = Counter(map(_words, names))
    return {_words(name): name for name in names if sharing[_words(name)] == 1}


def mark(exercises: ExerciseSet, path: FilePath, decimal_comma: bool = False, encoding: str | None = None) -> Marks:
    known = Headings({step.name: step for step in exercises.asked})
    grid = read_grid(path, lambda text: is_name_heading(text) or known.match(text) is not None, encoding)
    with naming(path):
        columns, names = matched_columns(grid, known), name_columns(grid)
        if not names:
            raise InputError('no column is headed "student" or "name". Put one of those over the names.')
        if not columns:
            raise InputError(f"no heading names a result. Choose from: {', '.join(s.name for s in exercises.asked)}")
        numbers = Numbers(grid, columns, decimal_comma)
        read = {column: numbers.column(column, *columns[column]) for column in columns}
    missing = [step.name for step in exercises.asked if step not in (quantity for quantity, _ in columns.values())]
    found = Marks(
        [], grid.warnings + [f"no column gives {', '.join(missing)}, which is not marked"] * bool(missing), []
    )
    by_key = {key(name): name for name in exercises.students}
    by_words = _by_words(exercises.students)
    overlong = overlong_rows(grid)
    for i, row in enumerate(grid.rows):
        name = name_in(row, names)
        if not (student := by_key.get(key(name)) or by_key.get(f"variant{key(name)}") or by_words.get(_words(name))):
            guess = nearest(name, exercises.students)
            hint = f". Did you mean {guess}" * bool(guess)
            fault = f"{quoted(name)} is not in this set{hint}" if name else "it has no name"
            found.errors.append(f"row {grid.numbers[i]}: {fault}")
        elif i in overlong:
            found.errors.append(overlong[i])
        else:
            filled = [column for column in columns if str(row[column]).strip()]
            found.errors.extend(read[column][1][i] for column in filled if i in read[column][1])
            answers = {q.name: float(read[c][0][i]) if c in filled else None for c, (q, _) in columns.items()}
            found.marks.append(mark_one(exercises, student, answers))
    marked = [each.student for each in found.marks]
    found.warnings.extend(f"{name} has more than one row" for name in exercises.students if marked.count(name) > 1)
    found.marks.extend(
        Mark(name, 0, 0, len(columns), "", "no answers") for name in exercises.students if name not in marked
    )
    return found
