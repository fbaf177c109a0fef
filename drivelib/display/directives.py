"""The directives that fill the notation and errata pages from the worksheets."""

import re
from pathlib import Path

from docutils import nodes
from sphinx.util.docutils import SphinxDirective
from sphinx.util.osutil import relative_uri

from drivelib import catalogue
from drivelib.display import errata
from drivelib.display.notation import notation_table


class FromSheets(SphinxDirective):
    def links(self) -> dict[str, str]:
        """A panel of each worksheet in the chapters, seen from this page."""
        links: dict[str, str] = {}
        for page in sorted(self.env.found_docs):
            if page.startswith("notebooks/"):
                text = Path(self.env.doc2path(page)).read_text(encoding="utf-8")
                for id in re.findall(r'drivelib\.panel\(\s*"([^"]+)"', text):
                    address = relative_uri(f"{self.env.docname}.html", f"{page}.html")
                    links.setdefault(id, f"{address}#panel-{id.replace('.', '-')}")
        return links


class Notation(FromSheets):
    """A section for each worksheet, with its symbols and names."""

    def run(self) -> list[nodes.Node]:
        sections: list[nodes.Node] = []
        links = self.links()
        for sheet in catalogue.all_sheets():
            section = nodes.section(ids=[nodes.make_id(f"notation-{sheet.id}")])
            section += nodes.title(text=sheet.title)
            section += nodes.raw("", notation_table(sheet, links), format="html")
            sections.append(section)
        return sections


class Errata(FromSheets):
    """One list of the errata: findings, concerns, misprints or values."""

    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        return [nodes.raw("", getattr(errata, self.arguments[0])(self.links()), format="html")]
