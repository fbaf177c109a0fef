"""The pages of the book, from its table of contents."""

import re

from tools.book import ROOT

PAGES = re.findall(r"(?:root|file): (\S+)", (ROOT / "_toc.yml").read_text())
TEXTS = {name: (ROOT / f"{name}.md").read_text(encoding="utf-8") for name in PAGES}
CHAPTERS = [name for name in PAGES if name.startswith("notebooks/")]
WITH_PANELS = [name for name in PAGES if "drivelib.panel(" in TEXTS[name]]
