import codecs
import csv
import io
import json
import re
import subprocess
from datetime import datetime, timedelta
from xml.etree import ElementTree

import jsonschema
import openapi_spec_validator
import pybtex.database
import pymarc
import pytest
import rispy
from conftest import assert_valid, corpus, libreoffice


def test_pybtex_reads_bibtex(site):
    entries = pybtex.database.parse_bytes(site.export("bibtex"), "bibtex").entries
    for (key, entry), record in zip(entries.items(), site.records(), strict=True):
        assert key == f"bmj-{record['volume']}-{record['number']}"
        assert entry.fields.get("year", "") == str(record["year_text"] or record["year"] or "")
        assert len(entry.persons.get("author", [])) == len(record["authors"]) + record["et_al"]
        title = entry.fields.get("title", "")
        assert "\\text" in title or re.sub(r"[\\{}]", "", title) == record["title"]
    assert str(entries["bmj-2-1107"].persons["author"][0]) == "Миличиќ, Владимир"
    assert entries["bmj-4-1"].fields["title"] == r'<b>\&amp;]]> -{}- "x" 50\% \$\_\#'


def test_bibtex_keeps_the_capitals_of_a_title(empty):
    titles = ['The Macedonian verb in Ohrid: ISO 9 & "R" at 50%', "Глаголот во Охрид"]
    empty.add(
        json.dumps([{"type": "article-journal", "title": title, "author": [{"family": "Doe"}]} for title in titles]), 1
    )
    (empty.folder / "ours.bib").write_bytes(empty.export("bibtex"))
    (empty.folder / "paper.aux").write_text("\\citation{*}\n\\bibdata{ours}\n\\bibstyle{plain}\n")
    for program, wanted in [("bibtex", titles[:1]), ("bibtexu", titles)]:
        subprocess.run([program, "paper"], cwd=empty.folder, check=False, capture_output=True)
        printed = re.sub(r"[\\{}]", "", " ".join((empty.folder / "paper.bbl").read_text().split()))
        assert all(title in printed for title in wanted), printed


def test_bibtex_reads_the_whole_export(site):
    (site.folder / "all.bib").write_bytes(site.export("bibtex"))
    (site.folder / "all.aux").write_text("\\citation{*}\n\\bibdata{all}\n\\bibstyle{unsrt}\n")
    ran = subprocess.run(["bibtex", "-terse", "all"], cwd=site.folder, check=False, capture_output=True)
    assert ran.returncode == 0, ran.stdout[-2000:]
    assert (site.folder / "all.bbl").read_bytes().count(b"\\bibitem{") == len(site.records())


def test_rispy_reads_ris(site):
    for entry, record in zip(rispy.loads(site.export("ris").decode()), site.records(), strict=True):
        found = entry.get("title", ""), entry.get("authors", []), entry.get("year")
        authors = [name + "," * (name in record["bodies"]) for name in record["authors"]]
        assert "name_of_database" not in entry
        assert found == (record["title"], authors, record["year"] and str(record["year"]))


def test_pymarc_reads_marcxml(site):
    entries = pymarc.parse_xml_to_array(io.BytesIO(site.export("marcxml")), strict=True)
    for entry, record in zip(entries, site.records(), strict=True):
        authors = [
            ", ".join(field.get_subfields("a", "c"))
            for field in entry.get_fields("100", "110", "700", "710")
            if field["4"] == "aut"
        ]
        assert (entry.title, sorted(authors)) == (record["title"] or record["text"], sorted(record["authors"]))
        assert (len(entry["008"].data), entry["008"].data[7:11]) == (40, str(record["year"] or "uuuu"))


def test_marc_has_the_usual_forms(empty):
    article = {"kind": "article", "number": 1, "title": "The verb", "source": "Speech", "issue": "4/2", "year": 1953}
    book = {"kind": "book", "number": 2, "title": "L’aoriste", "language": "French; Macedonian"}
    empty.add(json.dumps(article | {"pages": "45–47", "language": "en-GB"}) + "\n" + json.dumps(book), 1)
    article, book = pymarc.parse_xml_to_array(io.BytesIO(empty.export("marcxml")))
    assert article["773"].get_subfields("g") == ["Vol. 4, no. 2 (1953), p. 45-47"]
    assert [entry["245"].indicator2 for entry in (article, book)] == ["4", "2"]
    assert [(entry["008"].data[35:38], entry["041"].get_subfields("a")) for entry in (article, book)] == [
        ("eng", ["eng"]),
        ("fre", ["fre", "mac"]),
    ]
    assert abs(datetime.now() - datetime.strptime(article["008"].data[:6], "%y%m%d")) < timedelta(days=2)


def test_csl_json_fits_its_schema(site):
    schema = json.loads(corpus("schemas/csl-data.json").read_text())
    jsonschema.validate(json.loads(site.export("csl-json"))[:400], schema)


@pytest.mark.parametrize("format, schema", [("marcxml", "oai-marc/MARC21slim.xsd"), ("edm", "edm/EDM.xsd")])
def test_xmllint_accepts(site, format, schema):
    assert_valid(site.export(format), schema)


def test_crossref_deposits_are_valid_and_name_what_they_leave_out(site):
    for flags, dois in [([], ["10.5555/(3)"]), (["--kind", "book,chapter"], ["10.5555/1", "10.5555/1", "10.5555/2"])]:
        ran = site.run("export", "--format", "crossref", "--volume", "4", *flags)
        assert [doi.text for doi in ElementTree.fromstring(ran.stdout).iterfind(".//{*}doi")] == dois
        assert (b"4/4 is left out: its DOI" in ran.stderr and b"4/1 is left out" in ran.stderr) == (not flags)
        assert_valid(ran.stdout, "crossref-5.3.1/crossref5.3.1.xsd")
    assert_valid(site.export("crossref"), "crossref-5.3.1/crossref5.3.1.xsd")
    without = site.run("export", "--format", "crossref", "--volume", "2")
    assert (without.returncode, without.stdout, without.stderr.count(b"it has no DOI")) == (1, b"", 10)


def test_a_deposit_keeps_crossrefs_own_rules(empty):
    article = {"kind": "article", "title": "Verbs", "source": "Speech", "year": 1999, "issn": "1234-5679"}
    records = [
        article | {"doi": "10.5555/1", "url": "https://example.org/a%20b c?d=100%"},
        article | {"doi": "10.5555/2", "issn": None},
        article | {"doi": "10.5555/<3>"},
        article | {"doi": "10.5555/4", "url": "www.example.org"},
        article | {"doi": "10.5555/5", "kind": "chapter", "publisher": "Reed"},
    ]
    empty.add("\n".join(json.dumps(record | {"number": at}) for at, record in enumerate(records, 1)), 1)
    ran = empty.run("export", "--format", "crossref", "--base-url", "https://example.org")
    deposit = ElementTree.fromstring(ran.stdout)
    assert [found.text for found in deposit.iterfind(".//{*}resource")] == ["https://example.org/a%20b%20c?d=100%25"]
    assert re.fullmatch(r"20\d{15}", deposit.findtext(".//{*}timestamp"))
    reasons = zip(ran.stderr.decode().splitlines(), ["no ISSN", "a character", "http", "its book"], strict=True)
    assert all(reason in line for line, reason in reasons), ran.stderr.decode()
    assert_valid(ran.stdout, "crossref-5.3.1/crossref5.3.1.xsd")


def test_libreoffice_opens_the_volume_and_saves_the_same_records(site):
    libreoffice(site.folder, "volume.docx", site.export("docx", "--volume", "2"), "--convert-to", "odt")
    parsed = [json.loads(line) for line in site.succeed("parse", site.folder / "out/volume.odt").splitlines()]
    assert sorted(parsed, key=lambda record: record["number"]) == site.records("--volume", "2")


def test_the_printed_volume_has_contents_running_heads_and_rising_numbers(empty):
    lines = [f"Видоески-Трскин, Божидар: Запис {n}. – МЈ 4, {1990 - n % 3}, 1–2." for n in range(1, 121)]
    empty.add("\n".join(f"{n} {line}" for n, line in enumerate(lines, 1)), 4)
    empty.succeed("volume", "renumber", "4")
    libreoffice(empty.folder, "volume.docx", empty.export("docx"), "--convert-to", "pdf")
    pages = subprocess.check_output(["pdftotext", "-layout", empty.folder / "out/volume.pdf", "-"], text=True).split(
        "\f"
    )
    assert "ЈАЗИК 4" in pages[0] and "Запис" not in pages[0]
    assert re.findall(r"(?m)^ *(\d+) +Видоески", "".join(pages)) == [str(n) for n in range(1, 121)]
    contents = dict(re.findall(r"(?m)^(\S.*?)\s*\.{3,}\s*(\d+)$", pages[-2]))
    assert list(contents) == ["1988", "1989", "1990", "ИНДЕКС НА АВТОРИ"]
    for heading, page in contents.items():
        assert re.match(rf"\s*БМЈ 4 +{heading}\s+{heading}\s", pages[int(page) - 1])
    assert not re.search(r"Божидар\d", "".join(pages))


def test_csv_has_a_byte_order_mark_and_no_formulas(empty):
    titles = ["=1+1", "+1", "-ица", "@a", "Членот"]
    empty.add(json.dumps([{"title": title} for title in titles]), 1)
    exported = empty.export("csv")
    assert exported.startswith(codecs.BOM_UTF8)
    rows = csv.DictReader(io.StringIO(exported.decode("utf-8-sig")))
    assert [row["title"] for row in rows] == ["'=1+1", "'+1", "'-ица", "'@a", "Членот"]


def test_the_api_answers_as_its_description_says(site):
    description = json.loads(site.get("/api/v1/openapi.json"))
    openapi_spec_validator.validate(description)
    for template, operations in description["paths"].items():
        number = 1107 if "records" in template else 2
        path = template.format(volume=2, number=number, code="2.5", name="Smith,%20J.")
        schema = operations["get"]["responses"]["200"]["content"]["application/json"]["schema"]
        jsonschema.validate(json.loads(site.get(path)), schema | {"components": description["components"]})
