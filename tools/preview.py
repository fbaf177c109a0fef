"""Build one page by itself and photograph it: python -m tools.preview notebooks/knitting/brakes.md

The pictures land in _build/preview/NAME/. Links to other pages cannot resolve here; the full build checks them.
"""

import argparse
import re
import shutil
import sys
from pathlib import Path

from playwright.sync_api import Page

from tools import book
from tools.book import ROOT
from tools.browser import chromium

VIEWS = {"desktop": (1280, "light"), "phone": (390, "dark")}
SLICE = 1500  # pixels of page in one picture

CLIPPED = """() => [...document.querySelectorAll('.dl-piece, .dl-scroll, .pst-scrollable-table-container')]
    .filter(e => e.scrollWidth > e.clientWidth + 2).map(e => e.textContent.trim().replace(/\\s+/g, ' ').slice(0, 50))"""


def build(page: Path, name: str, folder: Path) -> Path:
    source = folder / "source"
    book.small_book(source, {name: page.read_text(encoding="utf-8")})
    done = book.build(source, "-q")
    if done.returncode:
        sys.exit(done.stderr[-3000:])
    print(*(line for line in done.stderr.splitlines() if re.search("WARNING:|ERROR:", line)), sep="\n")
    return source / "_build" / "html" / f"{name}.html"


def photograph(tab: Page, prefix: Path) -> None:
    tab.add_style_tag(content="#pst-back-to-top, .bd-header-article { display: none !important }")
    tab.evaluate("document.querySelectorAll('.toggle-hidden').forEach(e => e.classList.remove('toggle-hidden'))")
    tab.wait_for_timeout(600)  # the solutions slide open
    for text in tab.evaluate(CLIPPED):
        print(f"{prefix.name}: needs sideways scrolling: {text}")
    height = tab.evaluate("document.documentElement.scrollHeight")
    tab.set_viewport_size({"width": tab.evaluate("innerWidth"), "height": height})
    box = tab.locator("article.bd-article").bounding_box()
    assert box
    for number, top in enumerate(range(0, int(box["height"]), SLICE), 1):
        path = prefix.with_name(f"{prefix.name}-{number}.png")
        height = min(SLICE, box["height"] - top)
        tab.screenshot(
            path=path,
            clip={"x": box["x"], "y": box["y"] + top, "width": box["width"], "height": height},
        )
        print(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("page", type=Path)
    parser.add_argument("--site", type=Path, help="take the page from this built book, and do not build it")
    options = parser.parse_args()
    page, folder = options.page, ROOT / "_build" / "preview" / options.page.stem
    name = page.resolve().relative_to(ROOT).with_suffix("").as_posix()
    shutil.rmtree(folder, ignore_errors=True)
    built = options.site.resolve() / f"{name}.html" if options.site else build(page, name, folder)
    with chromium() as browser:
        for view, (width, theme) in VIEWS.items():
            tab = browser.new_page(viewport={"width": width, "height": 900})
            tab.add_init_script(f"localStorage.setItem('mode', '{theme}'); localStorage.setItem('theme', '{theme}')")
            tab.on("pageerror", lambda error: print("script error:", error))
            tab.goto(built.as_uri())
            photograph(tab, folder / view)


if __name__ == "__main__":
    main()
