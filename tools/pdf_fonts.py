"""One copy of each font for a PDF that was bound from many prints.

Every print embeds the glyphs that it uses. Chromium keeps their numbers, so the subsets can be laid over each other.
"""

import io
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from fontTools.ttLib import TTFont
from pypdf import PdfWriter
from pypdf.generic import NameObject, NumberObject


def _descriptors(resources: Any) -> Iterator[Any]:
    for font in resources.get("/Font", {}).values():
        for descendant in font.get_object().get("/DescendantFonts", ()):
            yield descendant.get_object()["/FontDescriptor"]
    for form in resources.get("/XObject", {}).values():
        yield from _descriptors(form.get_object().get("/Resources", {}))


def _open(program: bytes) -> TTFont:
    font = TTFont(io.BytesIO(program), recalcBBoxes=False, recalcTimestamp=False)
    font.setGlyphOrder([f"g{number}" for number in range(font["maxp"].numGlyphs)])
    return font


def _union(programs: list[bytes]) -> bytes | None:
    """A font with the glyphs of all these, or None if they disagree about a glyph."""
    whole, *others = sorted(map(_open, programs), key=lambda font: -font["maxp"].numGlyphs)
    glyphs = whole["glyf"].glyphs
    for font in others:
        for name, glyph in font["glyf"].glyphs.items():
            if outline := getattr(glyph, "data", None):
                if getattr(glyphs[name], "data", outline) != outline:
                    return None
                glyphs[name], whole["hmtx"][name] = glyph, font["hmtx"][name]
    buffer = io.BytesIO()
    whole.save(buffer)
    return buffer.getvalue()


def share_fonts(writer: PdfWriter) -> None:
    users: dict[str, dict[int, Any]] = defaultdict(dict)
    for page in writer.pages:
        for descriptor in _descriptors(page["/Resources"]):
            if "/FontFile2" in descriptor:
                users[descriptor["/FontName"].rpartition("+")[2]][id(descriptor)] = descriptor
    for group in users.values():
        first, *others = group.values()
        if others and (program := _union([each["/FontFile2"].get_data() for each in group.values()])):
            first["/FontFile2"].set_data(program)
            first["/FontFile2"][NameObject("/Length1")] = NumberObject(len(program))
            for descriptor in others:
                descriptor[NameObject("/FontFile2")] = first.raw_get("/FontFile2")
