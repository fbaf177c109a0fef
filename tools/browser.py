"""Starting the Chromium that is already on this machine."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import Browser, sync_playwright

NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
MISSING = """No Chromium on PATH. Install Chromium, Chrome or Edge (on Debian, sudo apt install chromium; elsewhere see
https://www.google.com/chrome). If you have one, as on most Windows and macOS machines, set DRIVELIB_CHROMIUM to the
path of its program, such as chrome.exe or msedge.exe."""


def find_chromium() -> str | None:
    """The browser named by DRIVELIB_CHROMIUM, or else the first on PATH."""
    return os.environ.get("DRIVELIB_CHROMIUM") or next(filter(None, map(shutil.which, NAMES)), None)


@contextmanager
def chromium() -> Iterator[Browser]:
    path = find_chromium()
    if path is None:
        raise SystemExit(MISSING)
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=path) as browser:
        yield browser
