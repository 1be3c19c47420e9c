"""Builds the files that the benchmark imports. Only the size "real" is real data; the others are derived from it."""

import gzip
import json
import random
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Record = dict[str, Any]

CYRILLIC = str.maketrans(
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ",
    "абцдефгхијклмнопќрстувшџѕзАБЦДЕФГХИЈКЛМНОПЌРСТУВШЏЅЗ",
)


def without_diacritics(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))


def real_bibtex(corpus: Path) -> str:
    return gzip.decompress((corpus / "bibtex/glottolog-69k.bib.gz").read_bytes()).decode()


def varied_copy(bibtex: str, copy: int) -> str:
    """Returns a copy in which each entry has another year and an extra title word, and half have another author."""
    chance = random.Random(copy)
    words = re.findall(r"\b[a-z]{5,}\b", " ".join(re.findall(r" title = (.*)", bibtex)))
    ending = "bdfgklmnp"[copy - 1]

    def vary(found: re.Match[str]) -> str:
        start, value = found.groups()
        if "title" in start:
            return f"{start}{chance.choice(words).title()}{'' if chance.random() < 0.8 else ending + 'a'} {value}"
        if "year" in start:
            return f"{start}{int(value) - copy}" if value.isdecimal() else found[0]
        return found[0] + (ending + "o") * (chance.random() < 0.5)

    renamed = re.sub(r"(?m)^(@\w+\{)", rf"\1copy{copy}-", bibtex)
    return re.sub(r"(?m)^( +(?:title|year|author) = \{)(\w+)", vary, renamed)


def like_the_bibliography(cyrillic: list[Record], latin: list[Record], count: int) -> Iterator[str]:
    """Yields the real Cyrillic records, then Latin ones, two thirds of them respelt in Cyrillic. Each gets a class."""
    chance = random.Random(1)
    for number, record in enumerate(cyrillic + chance.sample(latin, count - len(cyrillic)), 1):
        fields = {key: record[key] for key in ["title", "authors", "editors", "source", "place", "publisher"]}
        if number > len(cyrillic) and number % 3:
            fields = {key: respelt(value) for key, value in fields.items()}
        fields |= {key: record[key] for key in ["kind", "year", "issue", "pages"]}
        classes = [f"{chance.randint(1, 6)}.{chance.randint(1, 9)}"]
        yield json.dumps(fields | {"number": number, "classes": classes})


def respelt(value: str | list[str] | None) -> Any:
    if isinstance(value, list):
        return [respelt(item) for item in value]
    return value and without_diacritics(value).translate(CYRILLIC)


def searched_text(record: Record) -> str:
    """Returns the text that bmj searches in a record, for the other engines to index."""
    lists = ["authors", "editors", "translators", "contributors", "notes", "keywords", "parallel_titles"]
    texts = (
        "title responsibility edition place publisher source issue year pages series language doi isbn issn annotation"
    )
    values = [record[key] for key in texts.split()] + [item for key in lists for item in record[key]]
    return " ".join(re.findall(r"\w+", " ".join(str(value) for value in values if value)))


def renumbered(volume: str) -> str:
    """Returns a new edition with a record inserted first, a typo in every hundredth title, and updated indexes."""
    lines = []
    for line in volume.splitlines():
        name, tab, numbers = line.partition("\t")
        if tab and re.fullmatch(r"[\d, ]+", numbers):
            line = name + tab + ", ".join(str(int(number) + 1) for number in numbers.split(", "))
        elif found := re.match(r"(\d+) (.*)", line):
            number, text = int(found[1]), found[2]
            if number % 100 == 0:
                text = re.sub(r"(: \S*?[^\W\d]{3})([^\W\d])([^\W\d])", r"\1\3\2", text, count=1)
            if number == 1:
                lines.append("1 Ридов, Ана: Членот во езерските говори. – Збор 4, 1953, 1–9.")
            line = f"{number + 1} {text}"
        lines.append(line)
    return "\n".join(lines)
