"""A file gives the same records in whichever format LibreOffice saves it."""

import pytest
from conftest import PROJECT, libreoffice, parsed

WORKBOOKS = ["xlsx-dates-numbers.xlsx", "xlsx-hidden-sheet-total.xlsx", "xlsx-merged-author.xlsx"]
DOCUMENTS = ["textbox.docx", "docx-table-columns.docx", "docx-footnote-star.docx", "docx-superscript-edition.docx"]


def said(record):
    """LibreOffice shows a date that Excel has made in its own way."""
    is_converted = any(warning.startswith("converted-cell") for warning in record["warnings"])
    return (record["title"], len(record["warnings"])) if is_converted else record


@pytest.mark.parametrize(
    "names, format",
    [(WORKBOOKS, format) for format in ["xls", "ods", "fods"]]
    + [(DOCUMENTS, format) for format in ["doc", "odt", "rtf"]],
)
def test_another_format_gives_the_same_records(tmp_path, names, format):
    first, *others = (PROJECT / "samples/faults" / name for name in names)
    libreoffice(tmp_path, first.name, first.read_bytes(), "--convert-to", format, *others)
    for original in [first, *others]:
        assert [said(record) for record in parsed(tmp_path / "out" / f"{original.stem}.{format}")] == [
            said(record) for record in parsed(original)
        ], original.name
