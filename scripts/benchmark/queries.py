"""Generates repeatable queries from a seeded sample of the records."""

import random
import re
from collections import defaultdict
from urllib.parse import urlencode

from .corpus import CYRILLIC, Record, without_diacritics

LATIN = {cyrillic: latin for latin, cyrillic in CYRILLIC.items()} | {ord("ќ"): "kj", ord("ш"): "sh", ord("џ"): "dzh"}


def title_words(record: Record) -> list[str]:
    return re.findall(r"[^\W\d_]{3,}", record["title"].lower())


def family(record: Record) -> str:
    return str(record["authors"][0]).split(",")[0].lower()


def searchable(records: list[Record]) -> list[Record]:
    return [record for record in records if record["authors"] and len(title_words(record)) > 1]


def sample(records: list[Record], count: int, chance: random.Random) -> list[Record]:
    return chance.sample(searchable(records), count)


def plain(records: list[Record], count: int, seed: int) -> list[str]:
    """Returns queries of four kinds in turn: one title word, two title words, a name, and a name with a word."""
    chance = random.Random(seed)
    queries = []
    for at, record in enumerate(sample(records, count, chance)):
        one, other = chance.sample(title_words(record), 2)
        name = " ".join(re.findall(r"\w+", family(record))) or one
        queries.append([one, f"{one} {other}", name, f"{name} {one}"][at % 4])
    return queries


def mixed(records: list[Record], count: int, seed: int) -> list[str]:
    """Returns the query strings of seven kinds of search, in equal shares."""
    chance = random.Random(seed)
    queries = []
    for at, record in enumerate(sample(records, count, chance)):
        words = title_words(record)
        one, other = chance.sample(words, 2)
        start, longest = chance.randrange(len(words) - 1), without_diacritics(max(words, key=len))
        years = [("years", "after"), ("year", str((record["year"] or 1950) - 10))]
        kinds = [
            [("q", one)],
            [("q", f"{one} {other}")],
            [("q", record["authors"][0]), ("field", "author")],
            [("q", f'"{words[start]} {words[start + 1]}"')],
            [("q", longest[at % 2 :][:5])],
            [("q", longest.translate(CYRILLIC) if longest.isascii() else longest.translate(LATIN))],
            [("q", one), ("field", "title"), ("q", family(record)), ("field", "author"), *years],
        ]
        queries.append(urlencode(kinds[at % len(kinds)]))
    return queries


def with_a_typo(word: str, chance: random.Random) -> str:
    """Returns the word with one letter dropped, added, changed, or swapped with the next."""
    letters = "abcdefghijklmnopqrstuvwxyz" if word.isascii() else "".join(sorted(set(word))) + word[0]
    at, letter = chance.randrange(len(word) - 1), chance.choice(letters)
    endings = [word[at + 1 :], letter + word[at:], letter + word[at + 1 :], word[at + 1] + word[at] + word[at + 2 :]]
    return word[:at] + chance.choice([ending for ending in endings if ending != word[at:]])


def known_items(records: list[Record], count: int, seed: int) -> list[tuple[Record, str, str]]:
    """Returns records, each with two queries: its first author with two title words, and the same with a typo."""
    chance, items = random.Random(seed), []
    for record in sample(records, count, chance):
        one, other = chance.sample(title_words(record), 2)
        items.append(
            (record, f"{family(record)} {one} {other}", f"{family(record)} {with_a_typo(one, chance)} {other}")
        )
    return items


def plain_title(title: str) -> list[str]:
    return re.findall(r"[^\W_]+", without_diacritics(title.casefold()))


def tell_apart(records: list[Record], asked: list[str]) -> list[bool]:
    """Says for each query whether at most ten records have all its words in their first author's name and title."""
    having: dict[str, set[int]] = defaultdict(set)
    for at, record in enumerate(searchable(records)):
        for word in plain_title(f"{family(record)} {record['title']}"):
            having[word].add(at)
    return [len(set.intersection(*(having[word] for word in plain_title(words)))) <= 10 for words in asked]
