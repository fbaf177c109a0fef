"""What the book needs from Sphinx: MathML, the page script, fresh results and the notation page."""

import hashlib
import os
import re
from importlib import resources
from pathlib import Path
from typing import Any

from docutils import nodes
from fontTools import subset
from sphinx.application import Sphinx
from sphinx.util import logging
from sphinx.util.docutils import SphinxDirective
from sphinx.util.math import get_node_equation_number

from drivelib import __version__
from drivelib.display.markup import BOOK_FLAG, STATIC, mathml
from drivelib.files import write_whole
from drivelib.publishing import citations, reference, typography
from drivelib.publishing.design_directives import DesignOverview, Designs, DesignTable
from drivelib.publishing.directives import Errata, Notation
from drivelib.publishing.kernels import run_side_by_side
from drivelib.publishing.lookup_directives import Sections, Terms, WithPanels
from drivelib.publishing.notebooks import is_notebook, notebook
from drivelib.publishing.search_entries import index_panels

logger = logging.getLogger(__name__)
SCRIPTS = [
    f"{name}.js"
    for name in (
        "numbers operations slices sheet plot passing panel explore animation finder answers fit theme search".split()
    )
]
DIRECTIVES: dict[str, type[SphinxDirective]] = {
    "notation": Notation,
    "errata": Errata,
    "sections": Sections,
    "with-panels": WithPanels,
    "terms": Terms,
    "designs": Designs,
    "design-table": DesignTable,
    "design-overview": DesignOverview,
    "api-module": reference.Module,
    "api-results": reference.Results,
    "formulas": reference.Formulas,
    "commands": reference.Commands,
}


def library_digest(package: Path) -> str:
    """Changes whenever code or data that a page may have run changes."""
    digest = hashlib.sha256()
    for path in sorted(package.rglob("*")):
        if path.suffix in (".py", ".toml"):
            digest.update(path.relative_to(package).as_posix().encode() + path.read_bytes())
    return digest.hexdigest()


def _typeset(node: nodes.Element, tex: str, block: bool) -> str:
    try:
        return mathml(tex, block)
    except ValueError as error:
        logger.warning(str(error), location=node)
        return ""


def _inline_math(translator: Any, node: nodes.math) -> None:
    # SymPy's output arrives as inline TeX that starts with \displaystyle.
    tex = node.astext()
    translator.body.append(_typeset(node, tex, block=False))
    raise nodes.SkipNode


def _display_math(translator: Any, node: nodes.math_block) -> None:
    """Equations separated by \\qquad become separate elements, so that they wrap on a phone."""
    tex = node.astext()
    parts = [tex] if r"\begin" in tex else tex.split(r"\qquad")
    number = (
        f'<span class="dl-number">({get_node_equation_number(translator, node)})</span>' if node.get("number") else ""
    )
    pieces = "".join(f'<span class="dl-piece">{_typeset(node, part, block=True)}</span>' for part in parts)
    translator.body.append(f"{translator.starttag(node, 'div', CLASS='dl-equation')}<div>{pieces}</div>{number}</div>")
    raise nodes.SkipNode


def _drop_thebe(app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: object) -> None:
    """Jupyter Book always adds Thebe, which the book does not use and which declares a constant twice."""
    for kind in ("script_files", "css_files"):
        context[kind][:] = [
            asset
            for asset in context[kind]
            if not re.search("thebe", f"{asset.filename} {asset.attributes.get('body', '')}", re.IGNORECASE)
        ]


def _typeset_text(app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: object) -> None:
    if "body" in context:
        context["body"] = typography.typeset(context["body"])


def _write_math_font(app: Sphinx, error: Exception | None) -> None:
    """Browsers need an OpenType math font to stretch roots and brackets, and many systems have none."""
    target = Path(app.outdir) / "_static" / "math.woff"
    if error or app.builder.format != "html" or target.exists():
        return
    options = subset.Options(flavor="woff", layout_features=["*"], name_IDs=["*"])  # the names hold its licence
    font = subset.load_font(str(resources.files("ziamath.fonts") / "STIXTwoMath-Regular.ttf"), options)
    subsetter = subset.Subsetter(options)
    blocks = [(0x20, 0x500), (0x2000, 0x2400), (0x27E6, 0x2800), (0x1D400, 0x1D504), (0x1D6A4, 0x1D756)]
    subsetter.populate(unicodes=[code for block in blocks for code in range(*block)])
    subsetter.subset(font)
    for letters in font["cmap"].tables:
        letters.cmap[ord("-")] = font.getBestCmap()[ord("−")]
    partial = target.with_suffix(".part")
    subset.save_font(font, str(partial), options)
    partial.replace(target)


def _offer_notebook(app: Sphinx, doctree: nodes.document) -> None:
    """Write the page as a notebook, and put a link to it under the title."""
    name, page = app.env.docname, Path(app.env.doc2path(app.env.docname))
    if name.startswith("notebooks/") and is_notebook(page):
        target = Path(app.outdir) / f"{name}.ipynb"
        target.parent.mkdir(parents=True, exist_ok=True)
        write_whole(target, notebook(page))
        link = f'<p class="dl-download"><a href="{target.name}" download>Download as a notebook</a></p>'
        next(doctree.findall(nodes.section)).insert(1, nodes.raw("", link, format="html"))


def _add_static_files(app: Sphinx, config: Any) -> None:
    config.html_static_path.append(str(STATIC))


def setup(app: Sphinx) -> dict[str, Any]:
    # The matrices are tiny, so more threads would only spin and slow the other kernels.
    os.environ.update({BOOK_FLAG: "1", "TQDM_DISABLE": "1", "OPENBLAS_NUM_THREADS": "1"})
    # Sphinx runs a page again only when its text changes. This value makes a change to the library count too.
    app.add_config_value("drivelib_digest", library_digest(STATIC.parents[1]), "env")
    citations.register()
    app.add_html_math_renderer("mathml", (_inline_math, None), (_display_math, None))
    for name, directive in DIRECTIVES.items():
        app.add_directive(name, directive)
    app.connect("autodoc-skip-member", reference.skip_tuple_fields)
    for name in ("drivelib", "designs", "book", "print"):
        app.add_css_file(f"{name}.css")
    for script in SCRIPTS:
        app.add_js_file(script, loading_method="defer")
    app.connect("config-inited", _add_static_files)
    app.connect("builder-inited", run_side_by_side)
    app.connect("doctree-read", _offer_notebook)
    app.connect("doctree-read", index_panels)
    app.connect("html-page-context", _drop_thebe, priority=900)
    app.connect("html-page-context", _typeset_text)
    app.connect("build-finished", _write_math_font)
    return {"version": __version__, "parallel_read_safe": True, "parallel_write_safe": True}
