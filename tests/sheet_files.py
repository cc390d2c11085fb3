"""Writes the same cells as CSV, .xlsx, .xls or .ods."""

import csv
import re
import zipfile
from dataclasses import dataclass, field
from xml.sax.saxutils import escape

import openpyxl
import xlwt

WORKBOOKS = ("xlsx", "xls", "ods")
KINDS = ("csv", *WORKBOOKS)
LEFT, UP = "<", "^"  # a cell that is merged with its neighbour
_SPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "table", "text", "style")
)


@dataclass
class Page:
    """A cell such as 6.5@kW is a number whose format shows the unit."""

    rows: list
    title: str = "Sheet1"
    is_hidden: bool = False
    hidden_rows: list = field(default_factory=list)
    hidden_columns: list = field(default_factory=list)

    def cells(self):
        """Row, column, value, the unit shown, and how many rows and columns it spans."""
        for r, row in enumerate(self.rows):
            for c, text in enumerate(row):
                if text not in ("", LEFT, UP):
                    value, _, unit = text.partition("@")
                    across = len(re.match("<*", "".join(x[:1] or " " for x in row[c + 1 :]))[0])
                    under = "".join("".join(x[c : c + 1])[:1] or " " for x in self.rows[r + 1 :])
                    down = len(re.match(r"\^*", under)[0])
                    is_number = re.fullmatch(r"[0-9]+(\.[0-9]+)?", value)
                    yield r, c, float(value) if is_number else value, unit, down + 1, across + 1


def page(text, title="Sheet1", **settings):
    """Rows end at a line break or at //, and cells at |."""
    return Page([[c.strip() for c in line.split("|")] for line in re.split("\n|//", text)], title, **settings)


def write(path, *pages):
    {"csv": _csv, "xlsx": _xlsx, "xls": _xls, "ods": _ods}[path.suffix[1:]](path, pages)
    return path


def _csv(path, pages, delimiter=","):
    (only,) = pages
    width = max(map(len, only.rows))
    with path.open("w", newline="", encoding="utf-8") as file:
        for row in only.rows:
            cells = ["" if cell in (LEFT, UP) else cell.replace("@", " ") for cell in row]
            csv.writer(file, delimiter=delimiter).writerow(cells + [""] * (width - len(row)))


def _xlsx(path, pages):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for one in pages:
        sheet = book.create_sheet(one.title)
        sheet.sheet_state = "hidden" if one.is_hidden else "visible"
        for r, c, value, unit, down, across in one.cells():
            sheet.cell(r + 1, c + 1, value).number_format = f'0.0 "{unit}"' if unit else "General"
            if down * across > 1:
                sheet.merge_cells(None, r + 1, c + 1, r + down, c + across)
        for r in one.hidden_rows:
            sheet.row_dimensions[r + 1].hidden = True
        for c in one.hidden_columns:
            sheet.column_dimensions[chr(65 + c)].hidden = True
    book.save(path)


def _xls(path, pages):
    book = xlwt.Workbook()
    for one in pages:
        sheet = book.add_sheet(one.title)
        sheet.visibility = int(one.is_hidden)
        for r, c, value, unit, down, across in one.cells():
            style = xlwt.easyxf(num_format_str=f'0.0 "{unit}"' if unit else "General")
            value = xlwt.Formula(value[1:]) if str(value).startswith("=") else value
            if down * across > 1:
                sheet.write_merge(r, r + down - 1, c, c + across - 1, value, style)
            else:
                sheet.write(r, c, value, style)
        for r in one.hidden_rows:
            sheet.row(r).hidden = True
        for c in one.hidden_columns:
            sheet.col(c).hidden = True
    book.save(str(path))


def _ods_cell(value, unit, down, across):
    spans = f'table:number-rows-spanned="{down}" table:number-columns-spanned="{across}"'
    if str(value).startswith("="):
        return f'<table:table-cell table:formula="of:{value}" office:value-type="float" office:value="0"/>'
    kind = f'"float" office:value="{value}"' if isinstance(value, float) else '"string"'
    shown = escape(f"{value:.1f} {unit}" if isinstance(value, float) else value)
    return f"<table:table-cell office:value-type={kind} {spans}><text:p>{shown}</text:p></table:table-cell>"


def _ods(path, pages):
    def hidden(at, among):
        return ' table:visibility="collapse"' * (at in among)

    xml = f'<office:document-content {_SPACES}><style:style style:name="True">'
    xml += '<style:table-properties table:display="false"/></style:style><office:spreadsheet>'
    padding = '<table:table-cell table:number-columns-repeated="16000"/></table:table-row>'
    for one in pages:
        cells = {(r, c): _ods_cell(*rest) for r, c, *rest in one.cells()}
        xml += f'<table:table table:name="{one.title}" table:style-name="{one.is_hidden}">'
        xml += "".join(f"<table:table-column{hidden(c, one.hidden_columns)}/>" for c in range(9))
        for r, row in enumerate(one.rows):
            xml += f"<table:table-row{hidden(r, one.hidden_rows)}>"
            xml += "".join(cells.get((r, c), "<table:table-cell/>") for c in range(len(row))) + padding
        xml += f'<table:table-row table:number-rows-repeated="1048000">{padding}</table:table>'
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", xml + "</office:spreadsheet></office:document-content>")
