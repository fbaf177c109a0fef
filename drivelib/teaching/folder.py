"""Writing a set of exercises to a folder."""

from pathlib import Path

from drivelib.errors import InputError
from drivelib.files import write_whole
from drivelib.tables.grid import FilePath
from drivelib.tables.headings import heading
from drivelib.tables.writing import as_blocks, csv_bytes
from drivelib.teaching import handouts
from drivelib.teaching.exercise_set import RECORD, ExerciseSet, load
from drivelib.teaching.moodle import moodle_xml

FORM = "answers.csv"


def _key(exercises: ExerciseSet, decimal_comma: bool) -> bytes:
    quantities = [*exercises.sheet.inputs.values(), *exercises.asked]
    checks = [f"check: {check.description}" for check in exercises.sheet.conditions("check")]
    rows = [
        [name, *(result[q.name] for q in quantities), *("pass" if check.passed else "fail" for check in result.checks)]
        for name, result in exercises.students.items()
    ]
    return csv_bytes(["student", *map(heading, quantities), *checks], as_blocks(rows), decimal_comma)


def _form(exercises: ExerciseSet, decimal_comma: bool) -> bytes:
    rows = [[name, *[""] * len(exercises.asked)] for name in exercises.students]
    return csv_bytes(["student", *map(heading, exercises.asked)], as_blocks(rows), decimal_comma)


def save(exercises: ExerciseSet, folder: FilePath, decimal_comma: bool = False) -> list[str]:
    """Returns the names of the files. An earlier set is replaced, but never answers that have been filled in."""
    folder = Path(folder)
    files = {
        RECORD: exercises.record().encode(),
        "tasks.html": handouts.tasks(exercises, decimal_comma).encode(),
        "solutions.html": handouts.solutions(exercises, decimal_comma).encode(),
        "key.csv": _key(exercises, decimal_comma),
        "moodle.xml": moodle_xml(exercises),
        FORM: _form(exercises, decimal_comma),
    }
    try:
        earlier = load(folder) if (folder / RECORD).exists() else None
        for name in (name for name in files if not earlier and (folder / name).exists()):
            raise InputError(f"{folder / name}: this file is not from a set of exercises. Give another folder.")
        if earlier and (folder / FORM).exists() and (folder / FORM).read_bytes() not in _blank_forms(earlier):
            del files[FORM]
            if not _keeps(exercises, earlier):
                raise InputError(f"{folder / FORM}: these answers belong to another set. Give another folder.")
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{folder}: cannot be used as a folder ({error.strerror}).") from None
    for name, content in files.items():
        write_whole(folder / name, content)
    return list(files)


def _blank_forms(exercises: ExerciseSet) -> list[bytes]:
    return [_form(exercises, decimal_comma) for decimal_comma in (False, True)]


def _keeps(new: ExerciseSet, earlier: ExerciseSet) -> bool:
    """Whether everyone in the earlier set still has the same data."""
    return all(
        name in new.students and new.students[name].inputs == old.inputs for name, old in earlier.students.items()
    )
