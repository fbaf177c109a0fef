"""The unmodified drives of the knitting machines, as drive files."""

from pathlib import Path

from drivelib.errors import unknown


def drive_file(name: str) -> Path:
    """The drive file of the KO-2, Vanit, PA-8-33 or Kokett-2. The case of the name does not matter.

    >>> drive_file("KO-2").name
    'ko-2.toml'
    """
    files = {path.stem: path for path in sorted(Path(__file__).with_name("drives").glob("*.toml"))}
    if (path := files.get(str(name).lower())) is None:
        raise unknown("machine", name, files)
    return path
