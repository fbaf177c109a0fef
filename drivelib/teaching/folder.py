"""Writing a set of exercises to a folder."""

from pathlib import Path

from drivelib.errors import InputError, quoted
from drivelib.files import write_whole
from drivelib.tables.grid import FilePath
from drivelib.tables.headings import heading
from drivelib.tables.writing import as_blocks, csv_bytes
from drivelib.teaching import handouts
from drivelib.teaching.exercise_set import RECORD, ExerciseSet, load
from drivelib.teaching.moodle import moodle_xml

FORM = "answers.csv"
KEY = "key.csv"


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


def earlier_set(folder: FilePath) -> ExerciseSet | None:
    try:
        return load(folder) if (Path(folder) / RECORD).exists() else None
    except OSError as error:
        raise _unusable(folder, error) from None


def _unusable(folder: FilePath, error: OSError) -> InputError:
    return InputError(f"{folder}: cannot be used as a folder ({error.strerror}).")


def save(
    exercises: ExerciseSet, folder: FilePath, earlier: ExerciseSet | None, decimal_comma: bool = False
) -> tuple[list[str], list[str]]:
    """The names of the files, and any warnings. The `earlier` set is replaced, but never answers that are filled in."""
    folder, warnings = Path(folder), []
    files = {
        RECORD: exercises.record().encode(),
        "tasks.html": handouts.tasks(exercises, decimal_comma).encode(),
        "solutions.html": handouts.solutions(exercises, decimal_comma).encode(),
        KEY: _key(exercises, decimal_comma),
        "moodle.xml": moodle_xml(exercises),
        FORM: _form(exercises, decimal_comma),
    }
    try:
        for name in (name for name in files if not earlier and (folder / name).exists()):
            raise InputError(f"{folder / name}: this file is not from a set of exercises. Give another folder.")
        changed = _changed(exercises, earlier) if earlier else []
        if earlier and (folder / FORM).exists() and (folder / FORM).read_bytes() not in _blank_forms(earlier):
            if changed or list(exercises.asked) != list(earlier.asked):
                fault = f"change or drop the task of {_some(changed)}" if changed else "ask for other results"
                raise InputError(
                    f"{folder / FORM}: it has answers, and the new set would {fault}. Give another folder."
                )
            del files[FORM]
            warnings.append(f"{FORM} has been filled in and is kept, so add a row for any new student")
        elif changed:
            warnings.append(f"this replaces an earlier set, and changes or drops the task of {_some(changed)}")
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise _unusable(folder, error) from None
    for name, content in files.items():
        write_whole(folder / name, content)
    return list(files), warnings


def _blank_forms(exercises: ExerciseSet) -> list[bytes]:
    return [_form(exercises, decimal_comma) for decimal_comma in (False, True)]


def _changed(new: ExerciseSet, earlier: ExerciseSet) -> list[str]:
    """Those of the earlier set who are left out, or have other data."""
    kept = new.students if new.sheet is earlier.sheet else {}
    return [name for name, old in earlier.students.items() if name not in kept or kept[name].inputs != old.inputs]


def _some(names: list[str]) -> str:
    return ", ".join(map(quoted, names[:3])) + f" and {len(names) - 3} more" * (len(names) > 3)


def protect(folder: FilePath, output: FilePath) -> None:
    """Marks must not take the place of a set's own file."""
    for path in (Path(folder) / name for name in (KEY, FORM)):
        if path.exists() and Path(output).exists() and path.samefile(output):
            raise InputError(f"{output}: this file belongs to the set, and is never overwritten. Give another name.")
