"""A workbook of one plain table. The usual libraries make an object of each cell, and take several times as long."""

import re
import zipfile
from collections.abc import Iterable, Sequence
from typing import IO, Any
from xml.sax.saxutils import escape

from drivelib.errors import InputError, quoted
from drivelib.tables.grid import letters

LONGEST_CELL = 32_767
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATION = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def _relations(**targets: str) -> str:
    items = "".join(
        f'<Relationship Id="{kind}" Type="{_RELATION}/{kind}" Target="{to}"/>' for kind, to in targets.items()
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{items}</Relationships>'


_PARTS = {
    "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="xml" ContentType="application/xml"/>'
    f'<Override PartName="/xl/workbook.xml" ContentType="{_TYPE}.sheet.main+xml"/>'
    f'<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{_TYPE}.worksheet+xml"/>'
    f'<Override PartName="/xl/styles.xml" ContentType="{_TYPE}.styles+xml"/></Types>',
    "_rels/.rels": _relations(officeDocument="xl/workbook.xml"),
    "xl/_rels/workbook.xml.rels": _relations(worksheet="worksheets/sheet1.xml", styles="styles.xml"),
    "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATION}"><sheets>'
    '<sheet name="Variants" sheetId="1" r:id="worksheet"/></sheets></workbook>',
    "xl/styles.xml": f'<styleSheet {_MAIN}><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>'
    '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<fills count="2"><fill><patternFill patternType="none"/>'
    '</fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders>'
    '<cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="2"><xf xfId="0"/>'
    '<xf xfId="0" fontId="1" applyFont="1"/></cellXfs>'
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
}


def _content(cell: Any) -> str:
    """The rest of a cell's element, after its address."""
    if isinstance(cell, float):
        return f"><v>{cell:.15g}</v></c>"
    if len(text := str(cell)) > LONGEST_CELL:
        raise InputError(f"{quoted(text)} is longer than the {LONGEST_CELL:,} characters of an .xlsx cell. Write CSV.")
    text = escape(_UNSAFE.sub(lambda match: f"_x{ord(match[0]):04X}_", text))
    return f' t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>' if text else "/>"


def _rows(block: Sequence[Sequence[Any]], first: int, style: str = "") -> str:
    columns = []
    for cells in block:
        if cells.count(cells[0]) == len(cells):
            columns.append([_content(cells[0])] * len(cells))
        else:
            columns.append([f"><v>{cell:.15g}</v></c>" if type(cell) is float else _content(cell) for cell in cells])
    row = "".join(f'<c r="{letters(i)}{{0}}"{style}{{{i + 1}}}' for i in range(len(columns)))
    numbers = map(str, range(first, first + len(block[0])))
    return "".join(map(f'<row r="{{0}}">{row}</row>'.format, numbers, *columns))


def write_workbook(file: IO[bytes], header: Sequence[str], blocks: Iterable[Sequence[Sequence[Any]]]) -> None:
    widths = "".join(
        f'<col min="{i}" max="{i}" width="{min(max(len(name) + 3, 14), 50)}" customWidth="1"/>'
        for i, name in enumerate(header, 1)
    )
    frozen = '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView>'
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, xml in _PARTS.items():
            with archive.open(name, "w") as part:
                part.write(xml.encode())
        with archive.open("xl/worksheets/sheet1.xml", "w") as sheet:
            sheet.write(f"<worksheet {_MAIN}>{frozen}</sheetViews><cols>{widths}</cols><sheetData>".encode())
            sheet.write(_rows([[name] for name in header], 1, ' s="1"').encode())
            first = 2
            for block in blocks:
                sheet.write(_rows(block, first).encode())
                first += len(block[0])
            sheet.write(b"</sheetData></worksheet>")
