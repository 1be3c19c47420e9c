"""Searches, sampled from the records with a seed."""

import random
import re
from collections.abc import Callable
from difflib import SequenceMatcher
from urllib.parse import urlencode

from .corpus import CYRILLIC, Record, without_diacritics

Words = Callable[[Record], list[str]]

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
    """One word, two words, a name, a name and a word. Common words come as often as titles have them."""
    chance = random.Random(seed)
    queries = []
    for at, record in enumerate(sample(records, count, chance)):
        one, other = chance.sample(title_words(record), 2)
        name = " ".join(re.findall(r"\w+", family(record))) or one
        queries.append([one, f"{one} {other}", name, f"{name} {one}"][at % 4])
    return queries


def mixed(records: list[Record], count: int, seed: int) -> list[str]:
    """The parameters of seven kinds of search, in equal shares."""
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


def spaced_words(record: Record) -> list[str]:
    """Whatever stands between spaces, without the punctuation around it: also `Niger-Congo` and `1954-76`."""
    return re.findall(r"\w(?:\S*\w)?", record["title"].lower())


def known_item(record: Record, words: Words) -> str:
    longest = sorted(words(record), key=len, reverse=True)[:2]
    return without_diacritics(" ".join([family(record), *longest]))


def bare_words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", without_diacritics(text.casefold().replace("ı", "i")))


def is_same_work(one: Record, other: Record) -> bool:
    """They share a word of a name, and the titles are equal but for a subtitle or a few letters, not numbers."""
    names = [{word for word in bare_words(" ".join(each["authors"])) if len(word) > 1} for each in (one, other)]
    titles = sorted((bare_words(each["title"]) for each in (one, other)), key=len)
    if not names[0] & names[1] and one["authors"][:1] != other["authors"][:1]:
        return False
    if titles[0] == titles[1] or (titles[1][: len(titles[0])] == titles[0] and one["year"] == other["year"]):
        return True
    numbers = [[word for word in title if re.fullmatch(r"[ivx]+|.*\d.*", word)] for title in titles]
    likeness = SequenceMatcher(None, "".join(titles[0]), "".join(titles[1]), autojunk=False).ratio()
    return numbers[0] == numbers[1] and one["year"] == other["year"] and likeness >= 0.9


def give_the_same_query(one: Record, other: Record, words: Words) -> bool:
    """Then no ranking can put both first."""
    return bool(other["authors"]) and sorted(known_item(one, words).split()) == sorted(known_item(other, words).split())
