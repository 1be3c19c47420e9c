"""How well `bmj parse` reads labelled references. A score may rise, and must not fall. `pytest -s` prints them."""

import hashlib
import json
import re
import subprocess
import unicodedata
from collections import Counter, defaultdict
from xml.etree import ElementTree

import pytest
from conftest import BMJ, PROJECT, corpus


def plain(text):
    return "".join(filter(str.isalnum, unicodedata.normalize("NFC", str(text or "")).casefold()))


def untagged(text):
    """A labelled line can have a tag in it, which is no text."""
    return re.sub(r"</?[a-z]+>", "", text)


def read(lines, folder):
    """The record of each line, or None. The lines are one file, as their page had them."""
    (folder / "list.txt").write_text("\n\n".join(lines))
    parsed = subprocess.run([BMJ, "parse", folder / "list.txt"], capture_output=True, text=True, check=False)
    records = {plain(record["text"]): record for record in map(json.loads, parsed.stdout.split("\n")[:-1])}
    return [records.get(plain(untagged(line))) for line in lines]


def families(record):
    return [plain(name if name in record["bodies"] else name.split(",")[0]) for name in record["authors"]]


def faults(case, record):
    def digits(pages):
        return re.findall(r"\d+", pages or "")

    def agrees(key, found, form=plain):
        return found in map(form, [case[key], *case.get("alt", {}).get(key, [])])

    title = plain(record["title"])
    checks = {
        "authors": agrees("authors", families(record), lambda names: list(map(plain, names))),
        "title": agrees("title", title) or agrees("title", title + plain("".join(record["parallel_titles"]))),
        "container": agrees("container", plain(record["source"])),
        "year": agrees("year", plain(record["year"])),
        "pages": not case["container"] or agrees("pages", digits(record["pages"]), digits),
    }
    return [field for field, holds in checks.items() if not holds]


def by_source(path):
    sources = defaultdict(list)
    for case in map(json.loads, path.read_text().split("\n")[:-1]):
        sources[case["source"]].append(case)
    return sources


KINDS = by_source(PROJECT / "samples/faults/references.jsonl")


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_of_fault_is_read_rightly(kind, tmp_path):
    cases = KINDS[kind]
    above = ["Lindner, Karl. 1999. Mühlennamen. Graz: Talverlag."] if "repeated" in kind else []
    records = read(above + [case["line"] for case in cases], tmp_path)[len(above) :]
    for case, record in zip(cases, records, strict=True):
        assert record and faults(case, record) == [], case["line"]
        for key in ["place", "publisher", "url"]:
            assert plain(record[key]) == plain(case.get(key, record[key])), case["line"]


@pytest.mark.parametrize(
    ("is_held_out", "least_right", "most_silent", "most_warned"), [(False, 74, 2, 11), (True, 93, 5, 15)]
)
def test_real_lists_are_read_no_worse(is_held_out, least_right, most_silent, most_warned, tmp_path):
    counts = Counter()
    for source, cases in by_source(corpus("references/typed.jsonl")).items():
        if (hashlib.sha256(source.encode()).digest()[0] % 5 < 2) == is_held_out:
            for case, record in zip(cases, read([case["line"] for case in cases], tmp_path), strict=True):
                counts[record and (not faults(case, record), bool(record["warnings"]))] += 1
    right, warned, silent = counts[True, False] + counts[True, True], counts[True, True], counts[False, False]
    print(f"\n{right} of {counts.total()} right, {warned} of them warned, {silent} wrong in silence")
    assert (right >= least_right, silent <= most_silent, warned <= most_warned, counts[None]) == (True, True, True, 0)


def anystyle_faults(sequence, record):
    def labelled(tag):
        return untagged(" ".join(part.text for part in sequence.findall(tag)))

    names = re.findall(r"[^\W\d]{2,}", re.split(r",|;| and | & ", labelled("author"))[0])
    first = families(record)[:1]
    year = re.search(r"\d{4}", labelled("date"))
    periodical = re.sub(r"^(In|in|dans|en)\b", "", labelled("journal"))
    checks = {
        "author": bool(first) and any(plain(name) in first[0] for name in names) if names else not first,
        "title": plain(record["title"] + "".join(record["parallel_titles"])) == plain(labelled("title")),
        "periodical": not periodical or plain(record["source"]) == plain(periodical),
        "year": record["year"] == (year and int(year[0])),
    }
    return [field for field, holds in checks.items() if not holds]


def test_western_styles_are_read_no_worse(tmp_path):
    """Every fifth of AnyStyle's references, which the training leaves out. Each has its own style, so is a file."""
    sequences = list(ElementTree.parse(corpus("references/anystyle-core.xml")).getroot())[::5]
    right = 0
    for sequence in sequences:
        [record] = read([" ".join(" ".join(part.text for part in sequence).split())], tmp_path)
        right += bool(record) and not anystyle_faults(sequence, record)
    print(f"\n{right} of {len(sequences)} right")
    assert right >= 270
