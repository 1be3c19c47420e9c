"""A file gives the same records in whichever format LibreOffice saves it, and our CSV survives it."""

import json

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


# Commas, semicolons and tabs all part cells, as in LibreOffice's dialog.
OPENED = "--infilter=CSV:44/59/9,34,76,1,,{language},false,{special_numbers}"
SAVED_AS_CSV = "csv:Text - txt - csv (StarCalc):44,34,76"
TEMPTING = ["4/2", "(2)", "110", "1,079", "1.079", "007", "2.10", "3-4", "4:2", "50%", "5.", "May 1968", "a; b", "true"]


def tempting_records():
    """Invented records, with each text that a spreadsheet converts in each column that can have it."""
    for number, text in enumerate(TEMPTING, 1):
        fields = dict.fromkeys(["issue", "pages", "edition", "series", "publisher", "isbn"], text)
        work = {"kind": "article", "authors": ["Ридов, Ана"], "source": "Ридски збор", "year": 1950 + number}
        classes = ["2.1", "5"][: number % 3]
        yield work | fields | {"number": number, "title": "За родот", "notes": [text], "classes": classes}
        yield work | {"number": 100 + number, "title": text, "pages": "1–9"}
    common = {"kind": "chapter", "title": "Членот", "collection": "1/11", "accessed": "2020-04-05", "year": 1968}
    yield common | {"number": 20, "date": "1968-05-02", "classes": ["5"], "keywords": ["член", "род"]}
    yield common | {"number": 21, "year_text": "May 1968"}
    yield common | {"number": 22, "year_text": "(1968)"}


@pytest.mark.parametrize("language, special_numbers", [(1033, "false"), (1033, "true"), (1031, "true"), (2057, "true")])
def test_our_csv_comes_back_from_a_spreadsheet_unchanged(empty, tmp_path, language, special_numbers):
    empty.succeed("import", PROJECT / "samples/bmj-2.docx", PROJECT / "samples/bmj-3.docx")
    empty.add("\n".join(json.dumps(record) for record in tempting_records()), 1)
    before, opened = empty.records(), OPENED.format(language=language, special_numbers=special_numbers)
    for format in [SAVED_AS_CSV, "ods", "xlsx", "xls"]:
        libreoffice(tmp_path, "ours.csv", empty.export("csv"), opened, "--convert-to", format)
        said = empty.succeed("import", tmp_path / "out" / f"ours.{format.split(':')[0]}").decode()
        assert empty.records() == before, format
        assert f"0 new, 0 changed, {len(before)} unchanged" in said, format


def test_rows_that_a_spreadsheet_has_split_are_refused(empty, tmp_path):
    empty.succeed("import", PROJECT / "samples/bmj-2.docx")
    before, opened = empty.records(), OPENED.format(language=1033, special_numbers="false")
    # Earlier releases did not quote a cell with semicolons.
    unquoted = empty.export("csv").replace(b'"2.1.; 1.1.; 3.5."', b"2.1.; 1.1.; 3.5.")
    for format in [SAVED_AS_CSV, "xlsx"]:
        libreoffice(tmp_path, "old.csv", unquoted, opened, "--convert-to", format)
        ran = empty.run("import", tmp_path / "out" / f"old.{format.split(':')[0]}")
        assert "line 2: Left out: this row is longer than the header" in ran.stderr.decode(), format
        assert empty.records() == before, format
