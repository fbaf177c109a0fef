"""Writing a file whole or not at all."""

import os
import secrets
from pathlib import Path

from drivelib.errors import InputError


def write_whole(path: str | os.PathLike[str], content: bytes) -> None:
    target = Path(path).resolve()
    partial = target.with_name(f".{secrets.token_hex(8)}.part")
    try:
        try:
            partial.write_bytes(content)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{path}: cannot be written ({error.strerror}).") from None
