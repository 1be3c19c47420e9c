"""Reads AnyStyle's labelled references. Every fifth is left out of the training data and used for evaluation."""

import re
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from .styles import Piece

LABELS = {
    "title": "Title",
    "journal": "Periodical",
    "container-title": "Collection",
    "collection-title": "Series",
    "volume": "Issue",
    "pages": "Pages",
    "location": "Place",
    "publisher": "Publisher",
    "edition": "Edition",
}
NAMES = {"author", "editor", "translator", "director", "producer"}
# The parser removes these parts from a line before it runs the tagger.
TAKEN_OUT = {"citation-number", "url", "doi", "isbn"}


def for_training(corpus: Path) -> Iterator[list[Piece]]:
    for number, sequence in enumerate(ElementTree.parse(corpus / "references/anystyle-core.xml").getroot()):
        pieces: list[Piece] = []
        is_early = True
        for part in (part for part in sequence if part.tag not in TAKEN_OUT):
            label = LABELS.get(part.tag, "Opening" if is_early else "Note")
            if part.tag in NAMES:
                label = "Heading" if is_early else "Statement"
            elif part.tag == "date":
                label = "EarlyYear" if is_early else "Year"
            elif is_early and label == "Collection":
                label = "Title"
            is_early &= label not in ("Title", "Periodical")
            opening = r"[\s\"“‘'«(\[]*" + (r"(?:(?:[Ii]n|dans|en)\b:? )?" if label != "Title" else "")
            before, text, after = re.findall(rf"(?s)^({opening})(.*?)([\s.,;:\"”’'»)\]]*)$", part.text or "")[0]
            closing = (
                re.match(r"\W*?[)\]]", after)
                if text.count("(") + text.count("[") > text.count(")") + text.count("]")
                else None
            )
            if closing:
                text, after = text + closing[0], after[closing.end() :]
            pieces += [("", before), (label, " ".join(text.split())), ("", after + " ")]
        if number % 5:
            yield pieces
