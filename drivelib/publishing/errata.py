"""The lists of the errata page, made from the worksheets. `links` gives the address of each sheet's panel."""

from collections.abc import Mapping
from html import escape
from itertools import groupby

from drivelib import audit, catalogue
from drivelib.display.markup import mathml, text_with_math
from drivelib.worksheet import UNNUMBERED, Worksheet, units
from drivelib.worksheet.numbers import figures

Links = Mapping[str, str]


def sheet_link(sheet: Worksheet, links: Links, text: str) -> str:
    return f'<a href="{escape(links[sheet.id])}">{escape(text)}</a>' if sheet.id in links else escape(text)


def _remarks(kind: str, links: Links) -> str:
    entries = [
        f"<dt>{text_with_math(headline)}</dt>"
        f"<dd><p>{text_with_math(text)} {sheet_link(sheet, links, sheet.source)}.</p></dd>"
        for sheet in catalogue.all_sheets()
        for headline, text in getattr(sheet, kind)
    ]
    return f'<dl class="simple">{"".join(entries)}</dl>'


def findings(links: Links) -> str:
    return _remarks("findings", links)


def concerns(links: Links) -> str:
    return _remarks("concerns", links)


def _place(equation: str) -> str:
    return "In the text" if equation == UNNUMBERED else f"({equation})" if equation[:1].isdigit() else equation


def _heading(sheet: Worksheet, links: Links, columns: int) -> str:
    title = sheet_link(sheet, links, sheet.title)
    return f'<tr><th colspan="{columns}">{title} <small>{escape(sheet.source)}</small></th></tr>'


def misprints(links: Links) -> str:
    groups = []
    for sheet in catalogue.all_sheets():
        rows = [
            f"<tr><td>{escape(_place(at))}</td><td>{text_with_math(text)}</td></tr>"
            for at, text in sorted(sheet.misprints, key=lambda misprint: catalogue.natural_order(misprint[0]))
        ]
        if rows:
            heading = _heading(sheet, links, 2)
            groups.append(f"<tbody>{heading}{''.join(rows)}</tbody>")
    return f'<div class="dl"><table class="dl-table dl-errata">{"".join(groups)}</table></div>'


def _comparison(row: audit.Comparison) -> str:
    unit = units.standing_alone(row.step.unit)
    cells = (
        f"<td>{text_with_math(row.step.description)} {mathml(row.step.symbol)}"
        f"{escape(', ' + unit if unit else '')}</td>"
        f"<td>{escape(row.printed.digits)}</td><td>{figures(row.recomputed)}</td>"
    )
    if row.agrees:
        return f"<tr>{cells}</tr>"
    cause = f"<b>Differs: {row.printed.cause}.</b> {text_with_math(row.printed.why)}"
    return f'<tr class="dl-wrong">{cells}</tr><tr class="dl-wrong dl-cause"><td colspan="3">{cause}</td></tr>'


def values(links: Links) -> str:
    groups = [
        f"<tbody>{_heading(sheet, links, 3)}{''.join(map(_comparison, rows))}</tbody>"
        for sheet, rows in groupby(audit.comparisons(), lambda row: row.sheet)
    ]
    head = "<thead><tr><th>Quantity</th><th>Printed</th><th>Ours</th></tr></thead>"
    return f'<div class="dl"><table class="dl-table dl-errata">{head}{"".join(groups)}</table></div>'
