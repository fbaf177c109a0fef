"""The order of the book's pages, and the PDF's title page and table of contents."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path
from urllib.parse import urljoin

import yaml
from bs4 import BeautifulSoup

from drivelib import __version__
from drivelib.errors import InputError
from tools.book import ROOT


@dataclass(frozen=True)
class Entry:
    name: str  # the path in the site, without .html
    title: str
    part: str  # empty for the opening page
    chapter: str  # empty for the page that opens a chapter

    @property
    def above(self) -> str:
        return " · ".join(filter(None, (self.part, self.chapter)))


def _settings(file: str) -> dict[str, str]:
    return yaml.safe_load((ROOT / file).read_text(encoding="utf-8"))


def book_title() -> str:
    return _settings("_config.yml")["title"]


def read_contents(site: Path, only: Sequence[str] = ()) -> list[Entry]:
    """The pages in reading order, from the built book's side bar. `only` picks some by name or path."""
    root = _settings("_toc.yml")["root"]
    opening = site / f"{root}.html"
    if not opening.is_file():
        raise InputError(f"{site}: no built book here. Run python tasks.py book first.")
    entries, chapter = [], ""
    for link in BeautifulSoup(opening.read_bytes(), "html.parser").select("nav.bd-links li > a"):
        name = urljoin(root, str(link["href"])).removesuffix(".html")
        title, lists = " ".join(link.get_text().split()), link.find_parents("ul")
        caption = lists[-1].find_previous_sibling("p")
        nested = len(lists) > 1
        chapter = chapter if nested else title
        entries.append(Entry(name, title, caption.get_text() if caption else "", chapter if nested else ""))
    return _pick(entries, only) if only else entries


def _pick(entries: list[Entry], names: Sequence[str]) -> list[Entry]:
    stems = {Path(name).stem for name in names}  # file names are unique in the book
    if unknown := stems - {Path(entry.name).name for entry in entries}:
        raise InputError(f"{', '.join(sorted(unknown))}: no such page. Give names from _toc.yml, such as brakes.")
    return [entry for entry in entries if Path(entry.name).name in stems]


def front_matter(title: str, entries: Sequence[Entry], numbers: Sequence[int]) -> str:
    name, subtitle = title.split(": ", 1)
    rows, part = [], ""
    for entry, number in zip(entries, numbers, strict=True):
        if entry.part != part:
            part = entry.part
            rows.append(f"<h2>{escape(part)}</h2>")
        rows.append(
            f'<a class="{"page" if entry.chapter else "chapter"}" href="{entry.name}.html">'
            f"<span>{escape(entry.title)}</span><span>{number}</span></a>"
        )
    return (
        f'<header class="title-page"><h1>{escape(name)}</h1><p>{escape(subtitle[0].upper() + subtitle[1:])}</p>'
        f"<p>{escape(_settings('_config.yml')['author'])}<br>Version {__version__}</p>"
        "<p>This is the printed form of a book that runs. Each panel stands here as a worked example, and each moving "
        "figure as one frame. The sliders, the answer fields, the folded code and the drive files are in the web "
        f'edition.</p></header><nav class="contents-list"><h1>Contents</h1>{"".join(rows)}</nav>'
    )
