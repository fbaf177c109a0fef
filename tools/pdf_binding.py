"""Binding the prints of the book's pages into one PDF, with bookmarks and links between them."""

import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any
from urllib.parse import unquote

from pypdf import PdfReader, PdfWriter
from pypdf.generic import ArrayObject, Fit, NameObject

from tools.pdf_contents import Entry
from tools.pdf_fonts import share_fonts

SCHEME = "book:"  # pdf.js writes a link within the book as book:NAME#ID
SPARE_DIGITS = re.compile(rb"(\.\d\d)\d+(?=[-\d. ]* [mlc]\n)")  # in the points of a path
Place = tuple[int, Fit]  # the index of a page, and the view of it


@dataclass(frozen=True)
class Printed:
    entry: Entry
    number: int  # of its first page
    pdf: PdfReader
    headings: list[list[str]]  # the tag, id and text of each


def _places(prints: Sequence[Printed]) -> dict[str, Place]:
    """Chromium leaves the top margin out of a position, which gives a heading some room above it."""
    places = {}
    for each in prints:
        places[each.entry.name] = each.number - 1, Fit.xyz(0, float(each.pdf.pages[0].mediabox.top))
        for name, spot in each.pdf.named_destinations.items():
            index = each.number - 1 + (each.pdf.get_destination_page_number(spot) or 0)
            places[f"{each.entry.name}#{unquote(name.removeprefix('/'))}"] = index, Fit.xyz(0, spot.top)
    return places


def _find(places: dict[str, Place], address: str) -> Place:
    """What is not printed, such as a folded cell, has no place of its own, so its page stands for it."""
    return places.get(address) or places[address.partition("#")[0]]


def _join_links(writer: PdfWriter, places: dict[str, Place]) -> None:
    for page in writer.pages:
        for reference in page.annotations or ():
            link: Any = reference.get_object()
            address = link["/A"].get("/URI", "") if "/A" in link else ""
            if address.startswith(SCHEME):
                index, view = _find(places, unquote(address.removeprefix(SCHEME)))
                del link["/A"]
                target = writer.pages[index].indirect_reference
                link[NameObject("/Dest")] = ArrayObject([target, view.fit_type, *view.fit_args])


def _add_bookmarks(writer: PdfWriter, prints: Sequence[Printed], places: dict[str, Place]) -> None:
    def mark(title: str, address: str, parent: Any, is_open: bool = False) -> Any:
        index, view = _find(places, address)
        return writer.add_outline_item(title=title, page_number=index, parent=parent, fit=view, is_open=is_open)

    writer.add_outline_item(title="Contents", page_number=1)
    parts: dict[str, Any] = {"": None}
    chapters: dict[str, Any] = {}
    for each in prints:
        entry = each.entry
        if entry.part not in parts:
            parts[entry.part] = mark(entry.part, entry.name, None, is_open=True)
        page = section = mark(entry.title, entry.name, chapters.get(entry.chapter, parts[entry.part]))
        if not entry.chapter:
            chapters[entry.title] = page
        for tag, anchor, text in each.headings:
            item = mark(text, f"{entry.name}#{anchor}", page if tag == "H2" else section)
            section = item if tag == "H2" else section


def _shorten_paths(writer: PdfWriter) -> None:
    """Drawings are most of the file. They are made to two decimals, but Chromium writes them to eight figures."""
    for page in writer.pages:
        stream: Any = page["/Contents"]
        stream.set_data(SPARE_DIGITS.sub(rb"\1", stream.get_data()))


def bind(title: str, front: PdfReader, prints: Sequence[Printed]) -> bytes:
    writer = PdfWriter()
    for reader in (front, *(each.pdf for each in prints)):
        for page in reader.pages:
            writer.add_page(page)
    places = _places(prints)
    _join_links(writer, places)
    _add_bookmarks(writer, prints, places)
    _shorten_paths(writer)
    share_fonts(writer)
    writer.add_metadata({"/Title": title})
    writer.page_mode = "/UseOutlines"
    writer.compress_identical_objects()
    buffer = io.BytesIO()
    writer.write(buffer)
    return buffer.getvalue()
