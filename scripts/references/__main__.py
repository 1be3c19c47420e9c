"""Prints the tagger's training data. The arguments are the corpus folder and a file of its records as JSON lines."""

import json
import random
import sys
from pathlib import Path

from . import anystyle
from .styles import Piece, Reference
from .works import Works, word_lists

INVENTED = 110_000
# Real lines are repeated, because they are few and more valuable than invented ones.
COPIES_OF_A_REAL_LINE = 10


def row(pieces: list[Piece]) -> str:
    return "\t".join(f"{label}{'' if label.endswith('*') else '='}{text}" for label, text in pieces if text)


def main(corpus: Path, parsed: Path) -> None:
    records = [json.loads(line) for line in parsed.read_text().split("\n") if line]
    chance = random.Random(1967)
    works = Works(records, chance)
    rows = word_lists(records)
    rows += [row(Reference(works, works.draw(chance.random() < 0.68), chance).written()) for _ in range(INVENTED)]
    rows += COPIES_OF_A_REAL_LINE * [row(pieces) for pieces in anystyle.for_training(corpus)]
    print("\n".join(rows))


main(Path(sys.argv[1]), Path(sys.argv[2]))
