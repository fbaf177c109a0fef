"""The tables of the notation page, made from the worksheets."""

from html import escape

from drivelib.display.markup import mathml, scrolling, text_with_math
from drivelib.publishing.errata import Links, sheet_link
from drivelib.worksheet import Worksheet, units
from drivelib.worksheet.evaluate import usual_range
from drivelib.worksheet.quantities import Input, Step


def _row(quantity: Input | Step) -> str:
    role = f"{quantity.origin}; usually {usual_range(quantity)}" if isinstance(quantity, Input) else "result"
    return (
        f"<tr><td>{mathml(quantity.symbol)}</td><td>{text_with_math(quantity.description)}<br>"
        f'<span class="dl-id">{quantity.name}</span></td><td>{escape(units.pretty(quantity.unit))}</td>'
        f"<td>{escape(role)}</td></tr>"
    )


def notation_table(sheet: Worksheet, links: Links) -> str:
    head = "<tr><th>Symbol</th><th>Meaning and name</th><th>Unit</th><th>Role</th></tr>"
    rows = "".join([*map(_row, sheet.inputs.values()), *map(_row, sheet.steps.values())])
    table = f'<table class="dl-table dl-notation"><thead>{head}</thead><tbody>{rows}</tbody></table>'
    origin = f"<p>{sheet_link(sheet, links, sheet.id)}, after {escape(sheet.source)}.</p>"
    return f'{origin}<div class="dl">{scrolling(table, f"Notation of {sheet.id}")}</div>'
