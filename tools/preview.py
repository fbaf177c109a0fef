"""Build a page by itself and photograph it: python -m tools.preview notebooks/knitting/brakes.md

The pictures land in _build/preview/NAME/. Each shows a stretch of the page in the light theme and in the dark.
Links to other pages cannot resolve here; the full build checks them.
"""

import argparse
import io
import re
import shutil
import sys
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser, Page

from tools import blemishes, book
from tools.book import ROOT
from tools.browser import chromium

VIEWS = {"desktop": (1280, 1), "phone": (390, 2)}  # the window's width, and the stretches in one picture
STRETCH = 1500  # pixels of page
GUTTER = 8
STILL = """html { scroll-behavior: auto !important } body { padding-bottom: 100vh } * { transition: none !important }
    #pst-back-to-top, .bd-header-article { display: none !important }"""
SPANS = "all => all.map(e => e.getBoundingClientRect()).map(box => [box.top + scrollY, box.bottom + scrollY])"


def build(page: Path, name: str, folder: Path) -> Path:
    source = folder / "source"
    book.small_book(source, {name: page.read_text(encoding="utf-8")})
    done = book.build(source, "-q")
    if done.returncode:
        sys.exit(done.stderr[-3000:])
    print(*(line for line in done.stderr.splitlines() if re.search("WARNING:|ERROR:", line)), sep="\n")
    return source / "_build" / "html" / f"{name}.html"


def cuts(tab: Page) -> Iterator[int]:
    """Where to cut the page, so that figures and lines stay whole."""
    ((top, end),) = tab.locator("article.bd-article").evaluate_all(SPANS)
    whole = tab.locator("article :is(figure, svg, p, tr, h2, h3, summary, .dl-step, .dl-equation)").evaluate_all(SPANS)
    while top < end:
        yield int(top)
        limit = top + STRETCH - 1
        top = min([above for above, below in whole if top + STRETCH / 2 < above < limit < below], default=limit)
    yield int(end) + 1


def stretches(tab: Page, theme: str) -> Iterator[Image.Image]:
    tab.evaluate("theme => document.documentElement.dataset.theme = theme", theme)
    box = tab.locator("article.bd-article").bounding_box()
    assert box
    for top, bottom in pairwise(cuts(tab)):
        tab.evaluate("top => scrollTo(0, top)", top)
        shot = tab.screenshot(clip={"x": box["x"], "y": 0, "width": box["width"], "height": bottom - top})
        yield Image.open(io.BytesIO(shot))


def side_by_side(pictures: list[Image.Image]) -> Image.Image:
    pitch = pictures[0].width + GUTTER
    sheet = Image.new("RGB", (pitch * len(pictures), max(picture.height for picture in pictures)), "grey")
    for column, picture in enumerate(pictures):
        sheet.paste(picture, (column * pitch, 0))
    return sheet


def photograph(browser: Browser, built: Path, folder: Path) -> None:
    for view, (width, in_a_picture) in VIEWS.items():
        with browser.new_page(viewport={"width": width, "height": STRETCH}) as tab:
            tab.on("pageerror", lambda error: print("script error:", error))
            tab.goto(built.as_uri())
            tab.add_style_tag(content=STILL)
            tab.locator(".toggle-hidden").evaluate_all("all => all.forEach(e => e.classList.remove('toggle-hidden'))")
            tab.locator("details.sd-dropdown").evaluate_all("all => all.forEach(e => e.open = true)")
            tab.locator("h1").first.dispatch_event("click")  # wide formulas are fitted after a click
            tab.wait_for_timeout(400)
            for blemish in blemishes.sideways(tab) + blemishes.crowded_labels(tab):
                print(f"{folder.name}, {view}: {blemish}")
            pairs = list(zip(list(stretches(tab, "light")), stretches(tab, "dark"), strict=True))
        for number, first in enumerate(range(0, len(pairs), in_a_picture), 1):
            path = folder / f"{view}-{number}.png"
            side_by_side([shot for pair in pairs[first : first + in_a_picture] for shot in pair]).save(path)
        print(f"{folder}/{view}-1.png to {path.name}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pages", type=Path, nargs="+")
    parser.add_argument("--site", type=Path, help="take the pages from this built book, and do not build them")
    options = parser.parse_args()
    with chromium() as browser:
        for page in options.pages:
            name, folder = page.resolve().relative_to(ROOT).with_suffix("").as_posix(), ROOT / "_build" / "preview"
            folder /= page.stem
            shutil.rmtree(folder, ignore_errors=True)
            folder.mkdir(parents=True)
            built = options.site.resolve() / f"{name}.html" if options.site else build(page, name, folder)
            photograph(browser, built, folder)


if __name__ == "__main__":
    main()
