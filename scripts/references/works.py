"""The works that are written out as references: real ones from the corpus, and invented Slavic ones."""

import random
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

Record = dict[str, Any]
Name = tuple[str, str]


def read_lists() -> dict[str, list[str]]:
    text = Path(__file__).with_name("words.txt").read_text()
    return {name: items.split("|") for name, items in re.findall(r"^\[(.+)\]\n(.+)", text, re.M)}


LISTS = read_lists()


@dataclass
class Work:
    kind: str
    title: str
    year: str
    authors: list[Name] = field(default_factory=list)
    editors: list[Name] = field(default_factory=list)
    source: str = ""
    place: str = ""
    publisher: str = ""
    is_slavic: bool = False


def names(forms: list[str]) -> list[Name]:
    parted = (form.split(", ") for form in forms)
    return [(parts[0], parts[1]) for parts in parted if len(parts) == 2 and parts[1][:1].isupper()]


def is_clean(text: str | None, longest: int) -> bool:
    return bool(text) and len(text or "") <= longest and not re.search(r"[\\{}\t=<>]|\d{4}|//", text or "")


class Works:
    """Draws works at random, with the parts of real ones shuffled."""

    def __init__(self, records: list[Record], chance: random.Random) -> None:
        self.chance = chance
        self.titles = [r["title"].rstrip(". ") for r in records if is_clean(re.sub(r"\d", "", r["title"]), 170)]
        self.titles = [title for title in self.titles if title[:1].isupper() and not title.startswith("Change Req")]
        self.persons = sorted({name for record in records for name in names(record["authors"] + record["editors"])})
        slavic = re.compile(
            r"[а-я]{4}|jazy?k|jezi[kc]|język|\b(na|v|vo|i|w|u)\b.*[čšžłęść]|sk(ogo|ij|ix|oj|ich|iego)\b"
        )
        self.slavic_titles = [title for title in self.titles if slavic.search(title)]

        def values(key: str, kinds: set[str], longest: int) -> list[str]:
            found = Counter(r[key] for r in records if r["kind"] in kinds and is_clean(r[key], longest))
            usable = (value for value in found if value[0].isupper() and (key == "source" or ":" not in value))
            return [value.rstrip(".") for value in usable for _ in range(min(found[value], 4))]

        self.periodicals = values("source", {"article"}, 80)
        self.collections = values("source", {"chapter"}, 130)
        self.places = values("place", {"book", "chapter"}, 30)
        self.publishers = values("publisher", {"book", "chapter", "thesis"}, 60)

    def listed(self, name: str) -> str:
        makers: dict[str, Callable[[], str]] = {
            "person": lambda: self.chance.choice(["{1} {0}", "{1:.1}. {0}"]).format(*self.person(True)),
            "title": self.invented_title,
            "n": lambda: str(self.chance.randint(1, 60)),
        }
        item = self.chance.choice(LISTS[name])
        return re.sub(r"{(\w+)}", lambda slot: makers.get(slot[1], lambda: self.listed(slot[1]))(), item)

    def person(self, is_slavic: bool) -> Name:
        family, given = self.chance.choice(self.persons)
        if not is_slavic:
            return family, given
        if self.chance.random() < 0.6:
            family = self.listed("family")
        if self.chance.random() < 0.1:
            family += self.chance.choice(["-", "-", " ", " - "]) + self.listed("family")
        middle = self.chance.choices(["", self.listed("patronymic"), self.listed("given")[0] + "."], [7, 2, 1])[0]
        return family, f"{self.listed('given')} {middle}".strip()

    def invented_title(self) -> str:
        if self.chance.random() < 0.4:
            return self.listed("whole title")
        if self.chance.random() < 0.5:
            start, end = self.listed("whole title").split(), self.listed("whole title").split()
            return " ".join(start[: self.chance.randint(1, 5)] + end[self.chance.randint(1, 4) :]).rstrip(",:;.–- ")
        return " ".join([self.listed("head"), *(self.listed("tail") for _ in range(self.chance.choice([1, 1, 2, 3])))])

    def title(self, is_slavic: bool) -> str:
        def one() -> str:
            if is_slavic and self.chance.random() < 0.7:
                return self.invented_title()
            return str(self.chance.choice(self.slavic_titles if is_slavic else self.titles))

        title, year = one(), self.chance.randint(1800, 1990)
        endings = [
            ". {}",
            ". {}",
            ". {}",
            ": {}",
            ": {}",
            ", {}",
            " [{}]",
            " ({})",
            " – {}",
            ", {}",
            " : {}",
            " I",
            ", II",
            "?",
            f" {year}–{year + 9}",
        ]
        endings += [
            f" ({year}-{year + 30})",
            " „{}“",
            ". Ч. 1",
            ", том 2",
            ". Т. 1",
            f" во {year} година",
            f" ({year} г.)",
            " 1-10",
            ". Т. 2. {}",
            ", {} и {}",
        ]
        if len(title) < 70 and self.chance.random() < 0.3:
            second, ending = one()[:60].rsplit(" ", 1)[0].rstrip(",:;. "), self.chance.choice(endings)
            is_lower = ending in (", {}", " : {}") or (ending in (" ({})", " – {}") and self.chance.random() < 0.6)
            title += ending.format(second[0].lower() + second[1:] if is_lower else second, second.split()[-1])
        return title

    def draw(self, is_slavic: bool) -> Work:
        chance = self.chance

        def either(name: str, real: list[str]) -> str:
            return self.listed(name) if is_slavic and chance.random() < 0.75 else chance.choice(real)

        def persons(counts: list[int]) -> list[Name]:
            return [self.person(is_slavic) for _ in range(chance.choice(counts))]

        kind = chance.choices(["book", "article", "chapter", "thesis", "page"], [38, 34, 21, 4, 3])[0]
        year = str(chance.choice([chance.randint(1850, 2026), chance.randint(1950, 2026)]))
        work = Work(kind, self.title(is_slavic), year, persons([1] * 12 + [2, 2, 2, 3, 3, 5]), is_slavic=is_slavic)
        work.editors, work.publisher = persons([1, 1, 2, 3]), either("publisher", self.publishers)
        work.place = either("place", self.places)
        if chance.random() < 0.06:
            # Some place names are invented, so that the tagger learns places that are in no list.
            work.place = self.person(is_slavic)[0][: chance.randint(4, 8)].strip(" -") + chance.choice(["", "a", "o"])
        if chance.random() < 0.07:
            work.place += chance.choice(["–", " – ", "; ", ", ", "/", "-"]) + either("place", self.places)
        if kind == "article":
            work.source = either("periodical", self.periodicals)
            if chance.random() < 0.1:
                work.source = " ".join(self.title(is_slavic).split()[: chance.randint(1, 3)]).rstrip(",:;.")
        elif kind == "chapter":
            work.source = either("collection", self.collections) if chance.random() < 0.7 else self.title(is_slavic)
        return work


def word_lists(records: list[Record]) -> list[str]:
    """The words that the corpus has twice or more as a given name, a family name, a place, or in lower case."""
    counts: dict[str, Counter[str]] = {kind: Counter() for kind in ["GivenName", "FamilyName", "Place", "Common"]}
    for family, given in {name for record in records for name in names(record["authors"] + record["editors"])}:
        counts["GivenName"].update(re.findall(r"\w{3,}", given))
        counts["FamilyName"].update(re.findall(r"\w{3,}", family))
    for record in records:
        place = record["place"] or (record["publisher"] or "").rpartition(":")[0]
        counts["Place"].update(re.findall(r"\w{3,}", place) if len(place) < 25 else [])
        counts["Common"].update(word for word in re.findall(r"[^\W\d]{3,}", record["title"]) if word.islower())
    counts["Place"] = Counter({word: n for word, n in counts["Place"].items() if counts["Common"][word.lower()] < 3})
    for kind, name in [
        ("GivenName", "given"),
        ("GivenName", "patronymic"),
        ("Place", "place"),
        ("FamilyName", "family"),
    ]:
        counts[kind].update(2 * re.findall(r"\w{3,}", " ".join(LISTS[name])))
    in_titles = re.findall(r"[^\W\d]{3,}", " ".join(LISTS["tail"] + LISTS["whole title"]))
    counts["Common"].update(2 * [word for word in in_titles if word.islower()])
    return [f"{kind}:{word}" for kind, words in counts.items() for word in sorted(words) if words[word] > 1]
