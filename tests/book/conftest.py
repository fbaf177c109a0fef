import os

import pytest

from tools import book
from tools.browser import chromium, find_chromium


@pytest.fixture(scope="session")
def browser():
    if not find_chromium():
        reason = "no Chromium on PATH; install one or set DRIVELIB_CHROMIUM to run the browser tests"
        (pytest.fail if os.environ.get("DRIVELIB_REQUIRE_BROWSER") else pytest.skip)(reason)
    with chromium() as running:
        yield running


@pytest.fixture(scope="session")
def site(browser):
    """The built book. Workers that run side by side must not each build it, so build it first and say so."""
    if not os.environ.get("DRIVELIB_BOOK_IS_BUILT"):
        done = book.build(book.ROOT, "-W", "--keep-going", "-q")
        assert done.returncode == 0, done.stderr[-3000:]
    return book.ROOT / "_build" / "html"


@pytest.fixture
def visit(browser):
    """Open an address in a new window. A script error or an outside request fails the test."""
    faults, contexts = [], []

    def note(request):
        if not request.url.startswith(("file:", "data:")):
            faults.append(f"outside request: {request.url}")

    def open_page(address, **options):
        contexts.append(browser.new_context(offline=True, **options))
        contexts[-1].on("request", note)
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.goto(address if isinstance(address, str) else address.as_uri())
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults
