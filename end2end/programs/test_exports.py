import codecs
import csv
import io
import json
import re
import subprocess
from xml.etree import ElementTree

import jsonschema
import openapi_spec_validator
import pybtex.database
import pymarc
import pytest
import rispy
from conftest import assert_valid, corpus


def test_pybtex_reads_bibtex(site):
    entries = pybtex.database.parse_bytes(site.export("bibtex"), "bibtex").entries
    for (key, entry), record in zip(entries.items(), site.records(), strict=True):
        assert key == f"bmj-{record['volume']}-{record['number']}"
        assert entry.fields.get("year", "") == str(record["year_text"] or record["year"] or "")
        assert len(entry.persons.get("author", [])) == len(record["authors"]) + record["et_al"]
        title = entry.fields.get("title", "")
        assert "\\text" in title or title.replace("\\", "").replace("{}", "") == record["title"]
    assert str(entries["bmj-2-1107"].persons["author"][0]) == "Миличиќ, Владимир"
    assert entries["bmj-4-1"].fields["title"] == r'<b>\&amp;]]> -{}- "x" 50\% \$\_\#'


def test_rispy_reads_ris(site):
    for entry, record in zip(rispy.loads(site.export("ris").decode()), site.records(), strict=True):
        found = entry.get("title", ""), entry.get("authors", []), entry.get("year")
        authors = [name + "," * (name in record["bodies"]) for name in record["authors"]]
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


def test_csl_json_fits_its_schema(site):
    schema = json.loads(corpus("schemas/csl-data.json").read_text())
    jsonschema.validate(json.loads(site.export("csl-json"))[:400], schema)


@pytest.mark.parametrize("format, schema", [("marcxml", "oai-marc/MARC21slim.xsd"), ("edm", "edm/EDM.xsd")])
def test_xmllint_accepts(site, format, schema):
    assert_valid(site.export(format), schema)


def test_crossref_deposits_are_valid_and_name_what_they_leave_out(site):
    for flags, dois in [([], ["10.5555/<3>"]), (["--kind", "book,chapter"], ["10.5555/1", "10.5555/2"])]:
        ran = site.run("export", "--format", "crossref", "--volume", "4", *flags)
        assert [doi.text for doi in ElementTree.fromstring(ran.stdout).iterfind(".//{*}doi")] == dois
        assert (b"4/4 is left out: its DOI" in ran.stderr and b"4/1 is left out" in ran.stderr) == (not flags)
        assert_valid(ran.stdout, "crossref-5.3.1/crossref5.3.1.xsd")
    assert_valid(site.export("crossref"), "crossref-5.3.1/crossref5.3.1.xsd")
    without = site.run("export", "--format", "crossref", "--volume", "2")
    assert (without.returncode, without.stdout, without.stderr.count(b"it has no DOI")) == (1, b"", 10)


def libreoffice(site, name, content, *flags):
    (site.folder / name).write_bytes(content)
    profile = f"-env:UserInstallation={(site.folder / 'office').as_uri()}"
    subprocess.run(["soffice", profile, "--headless", *flags, "--outdir", "out", name], cwd=site.folder, check=True)


def test_libreoffice_opens_the_volume_and_saves_the_same_records(site):
    libreoffice(site, "volume.docx", site.export("docx", "--volume", "2"), "--convert-to", "odt")
    parsed = [json.loads(line) for line in site.succeed("parse", site.folder / "out/volume.odt").splitlines()]
    assert sorted(parsed, key=lambda record: record["number"]) == site.records("--volume", "2")


def test_the_printed_volume_has_contents_running_heads_and_rising_numbers(empty):
    lines = [f"Видоески-Трскин, Божидар: Запис {n}. – МЈ 4, {1990 - n % 3}, 1–2." for n in range(1, 121)]
    empty.add("\n".join(f"{n} {line}" for n, line in enumerate(lines, 1)), 4)
    empty.succeed("volume", "renumber", "4")
    libreoffice(empty, "volume.docx", empty.export("docx"), "--convert-to", "pdf")
    pages = subprocess.check_output(["pdftotext", "-layout", empty.folder / "out/volume.pdf", "-"], text=True).split("\f")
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
