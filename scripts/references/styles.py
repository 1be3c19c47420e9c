"""Writes a work as a reference in a random style, with each piece labelled."""

import random
import re
from typing import TypeVar

from .works import Name, Work, Works

T = TypeVar("T")
# A piece is a label and its text. The punctuation between fields has an empty label.
Piece = tuple[str, str]

QUOTES = ["„“", "„“", "“”", '""', "«»", "„”", "‘’", "''"]
NAME_FORMS = {
    "inverted": ["{f}, {g}", "{f}, {g}", "{f}, {i}", "{f}, {i}", "{f}, {t}", "{F}, {g}", "{F}, {i}", "{f} , {g}"],
    "bare": ["{f} {i}", "{f} {i}", "{f} {i}", "{f} {t}", "{f} {t}", "{f} {b}", "{f} {g}", "{F} {g}", "{F} {i}"],
    "natural": ["{g} {f}", "{g} {f}", "{g} {f}", "{i} {f}", "{i} {f}", "{t} {f}", "{t}{f}", "{g} {F}"],
}


class Reference:
    def __init__(self, works: Works, work: Work, chance: random.Random) -> None:
        self.works, self.work, self.chance = works, work, chance
        self.pieces: list[Piece] = []
        self.has_italics = self.odds(0.2)
        families = {"year": 32, "comma": 24, "gost": 20, "stop": 20, "card": 4}
        if not work.is_slavic:
            families = {"year": 58, "comma": 17, "gost": 3, "stop": 21, "card": 1}
        self.family = chance.choices(list(families), list(families.values()))[0]
        self.stop = {"comma": ", ", "year": self.pick(". ", ". ", ". ", ", "), "card": self.pick(". - ", ". – ")}.get(
            self.family, self.pick(". ", ". ", ". – ", ". — ", ". - ") if self.family == "gost" else ". "
        )
        self.has_early_year = self.family == "year" or (self.family == "gost" and self.odds(0.1))

    def odds(self, share: float) -> bool:
        return self.chance.random() < share

    def pick(self, *choices: T) -> T:
        return self.chance.choice(choices)

    def local(self, slavic: str, western: str) -> str:
        return self.chance.choice((slavic if self.work.is_slavic and self.odds(0.85) else western).split("|"))

    def mark(self) -> str:
        """Returns the style's usual punctuation between fields, or occasionally another mark."""
        return self.stop if self.odds(0.85) else self.pick(", ", ", ", ". ", ". ", " ", "; ", " – ", ": ")

    def put(self, before: str, label: str, text: str, after: str = "") -> None:
        self.pieces += [("", before if self.pieces or before.strip() in '([„“"«' else ""), (label, text), ("", after)]

    def names(self, names: list[Name], order: str) -> str:
        form = self.pick(*NAME_FORMS[order])
        rest = self.pick(*NAME_FORMS["natural"][:5]) if order == "inverted" and self.odds(0.25) else form

        def one(name: Name, form: str) -> str:
            letters = [re.findall("Хр|Ст|Вл|Бл|Ал|Chr|Th|St|.", word)[0] for word in re.findall(r"\w+", name[1])]
            letters += [self.local("Хр|Ст|Вл|Хр|Д", "Th|Ch|M")] * (len(letters) == 1 and self.odds(0.03))
            spaced, tight = " ".join(f"{it}." for it in letters), "".join(f"{it}." for it in letters)
            return form.format(f=name[0], F=name[0].upper(), g=name[1], i=spaced, t=tight, b="".join(letters))

        written = [one(name, rest if at else form) for at, name in enumerate(names)]
        between = self.pick(", ", ", ", ", ", "; ", " – ", " / ") if self.odds(0.5) else ", "
        last = self.local(f"{between}|{between}| и | i | & ", f"{between}| and |, and | & |, & | und | et ")
        text = between.join(written[:-1]) + (last if written[1:] else "") + written[-1]
        return text + (self.local(" и др.| [и др.]| i dr.| et al.", " et al.|, et al.") if self.odds(0.04) else "")

    def role(self) -> str:
        return self.local(
            "ред.|ур.|уредник|red.|ur.|прир.|сост.|съст.|отв. ред.|ed.", "ed.|eds.|Ed.|Eds.|eds|Hrsg.|Hg."
        )

    def statement(self) -> str:
        names = self.names(self.work.editors, self.pick("natural", "natural", "natural", "bare", "inverted"))
        before = self.local(
            "ред. |под ред. |Под ред. |отв. ред. |уредник |Уредил |во редакција на |red. |pod red. |ur. "
            "|приредил |Ред.: |Відп. ред. |Отг. ред. |приредили "
            "|Editori |Uredila |превод |прев. |пер. с англ. |сост. |Editor ",
            "ed. |ed. by |edited by |Edited by |eds. |hrsg. von |translated by |Trans. |Editors ",
        )
        return before + names if self.odds(0.65) else f"{names} ({self.role()})"

    def heading(self) -> None:
        work, chance = self.work, self.chance.random()
        orders = {"year": [7, 3, 1], "comma": [2, 2, 6], "gost": [2, 7, 1], "stop": [5, 3, 2], "card": [1, 0, 0]}
        order = self.chance.choices(list(NAME_FORMS), orders[self.family])[0]
        if self.odds(0.015):
            self.put("", "Opening", self.works.listed("opening"), " ")
        if chance < 0.015:
            siglum = "".join(word[0] for word in work.title.upper().split()[:4] if word[0].isalpha()) + "S"
            self.put("", "Opening", siglum + self.pick("", "", f" {work.year}"), self.pick(" = ", " – ", " — ", ": "))
            self.has_early_year = False
        elif chance < 0.08 or (work.kind == "page" and chance < 0.6):
            self.has_early_year &= self.odds(0.3)
        else:
            names = self.works.listed("body") if chance < 0.1 else self.names(work.authors, order)
            if work.kind == "book" and self.odds(0.09):
                names += self.pick(" ({})", " ({})", ", {}", " [{}]").format(self.role())
            elif work.kind == "book" and self.odds(0.015):
                names = self.local("Под редакцией |Под ред. |Уредил |Pod redakcją |За ред. ", "Edited by ") + names
            elif self.odds(0.015):
                names += self.pick(" ({})", " = {}", " [{}]").format(self.names(work.authors, order))
            elif self.odds(0.01):
                names = self.pick("д-р ", "Проф. д-р ", "Dr. ", "акад. ") + names
            self.put("", "Heading", names)
        if self.has_early_year:
            year = (
                work.year + self.chance.choices(["", "a", "б", "/" + work.year[2:], ", March 3"], [90, 5, 2, 2, 1])[0]
            )
            span = f"{work.year}{self.pick('-', '–')}{int(work.year) + self.chance.randint(1, 20)}"
            year = self.pick("n.d.", "во печат", f"{work.year} [1899]", span, span) if self.odds(0.04) else year
            forms = [
                " (|). ",
                " (|). ",
                " (|) ",
                " (|): ",
                " (|), ",
                ". |. ",
                ". |. ",
                " |. ",
                " |: ",
                ", |, ",
                ", |. ",
            ]
            before, after = self.pick(*forms, ". (|). ", ", (|) ", " |, ", ", |: ", " | ").split("|")
            self.put(before, "EarlyYear", year, after)
        elif self.pieces and self.pieces[-2][0] == "Heading":
            marks = {"comma": [", "] * 5 + [": ", ". ", " – ", " - ", " : "], "stop": [". "] * 4 + [": ", ": ", ", "]}
            after_initial = self.pieces[-2][1].endswith(".")
            usual = [" "] * 5 + [": ", ", "] if after_initial else [". ", ". ", ". ", " ", ": "]
            self.pieces.append(("", self.pick(*marks.get(self.family, usual))))

    def named(self, before: str, label: str, text: str, quoted: float, is_italic: bool) -> None:
        quotes = self.pick(*QUOTES) if self.odds(quoted) else ("", "")
        text = self.chance.choices([text, text.upper(), text.title()], [93, 3, 1 if self.work.is_slavic else 12])[0]
        inside = self.pick(".", ",") if quotes[1] and not self.work.is_slavic and self.odds(0.4) else ""
        self.put(before + quotes[0], label + "*" * (is_italic and self.has_italics), text, inside + quotes[1])

    def year(self, before: str) -> None:
        if (not self.has_early_year and self.odds(0.96)) or self.odds(0.08):
            year, day = self.work.year, self.chance.randint(1, 28)
            month = self.local("мај|јануари|октомври|декабря|marzec|septembar", "May|Jan.|October|Spring|Dec")
            forms = [year, f"{year} г.", f"{year} година", f"{year}/{year[2:]}", f"{month} {year}", f"[{year}]"]
            forms += [f"{day}.{day % 12 + 1:02}.{year}", f"{day} {month} {year}", f"{year} {month} {day}"]
            dated = 2 if self.work.kind in ("article", "page") else 0
            text = self.chance.choices(forms, [85, 3, 1, 1.5, dated, 1, dated, dated, dated / 2])[0]
            self.put(before, "Year", text, ")" if before.endswith("(") else "")

    def pages(self, before: str, is_range: bool = True) -> None:
        first = self.chance.randint(1, self.pick(30, 300, 300, 1500))
        last = str(first + self.chance.randint(1, 30))[self.pick(0, 0, 0, 0, 0, -2) :]
        text = f"{first}{self.pick('-', '-', '–', '–', '—', ' - ', ' – ', '--')}{last}" if is_range else str(first)
        word = "С. |С. |С.|с. |P. |S. |C. " if self.family == "gost" else "|||стр. |стр. |стр.|с. |s. |str. |pp. |стр "
        self.put(
            before, "Pages", self.local(word, "||||pp. |pp. |pp.|p. |S. |pages ") + text, ")" * before.endswith("(")
        )

    def issue(self, before: str) -> None:
        volume = self.pick(*[str(self.chance.randint(1, 70))] * 4, self.pick("IV", "XII", "XXXVI", "LI", "V", "XL–XLI"))
        number = self.pick(*[str(self.chance.randint(1, 12))] * 3, "1-2", "3–4", "5/6")
        gost = (
            "№ {n}|№ {n}|№{n}|Т. {v}, № {n}|Т. {v}. № {n}|Вып. {v}|Т. {v}|№ {n} ({v})|Кн. {v}|Vol. {v}|Т. {v}. Вып. {n}"
        )
        slavic = "{v}|{v}|{v}|{v}/{n}|{v} ({n})|{v}({n})|{v}, {n}|бр. {n}|бр.{n}|год. {v}, бр. {n}|кн. {v}|{v}, бр. {n}"
        slavic += (
            "|t. {v}|nr {n}|z. {n}|t. {v}, z. {n}|roč. {v}, č. {n}|god. {v}, br. {n}|број {n}|г. {v}, св. {n}|({n})"
        )
        slavic += "|година {v}, број {n}|годиште {v}|v. {v}, n. {n}|{v}, {n}|{n}|том {v}"
        slavic += "|књ. {v}, св. {n}|{v}({n})|seria {n}|letn. {v}, št. {n}"
        western = "{v}|{v}|{v}({n})|{v}({n})|{v} ({n})|{v}, no. {n}|vol. {v}, no. {n}|Vol. {v}|{v}.{n}|{v}:{n}|{v}/{n}"
        form = self.local(
            gost if self.family == "gost" else slavic, western + "|Volume {v}, Issue {n}|Bd. {v}|no. {n}|v. {v}, n. {n}"
        )
        self.put(before, "Issue", form.format(v=volume, n=number))

    def imprint(self, before: str) -> None:
        work = self.work
        place = (
            self.works.listed("short place")
            if work.is_slavic and self.odds(0.5 if self.family == "gost" else 0.05)
            else work.place
        )
        weights = {"comma": [15, 35, 12, 33, 5], "gost": [58, 3, 6, 32, 1], "card": [1, 0, 0, 0, 0]}
        form = self.chance.choices(["P:B", "B,P", "P,B", "P", "B"], weights.get(self.family, [54, 13, 6, 14, 13]))[0]
        is_bracketed = self.family == "comma" and self.odds(0.1)
        before = " (" if is_bracketed else before
        for part in form[::2]:
            self.put(before, *(("Place", place) if part == "P" else ("Publisher", work.publisher)))
            before = (
                self.pick(": ", ": ", ": ", " : ", ":")
                if ":" in form
                else self.pick(", ", ", ", ", ", ". ", " - ", " ")
            )
        self.year(self.pick(", ", ", ", " ") if form[-1] == "P" else self.pick(*[", "] * 7, "; ", ". ", " ", " ("))
        self.pieces.append(("", ")" * is_bracketed))

    def book(self) -> None:
        work = self.work
        if self.family == "card" or self.odds(0.2 if self.family == "gost" else 0.01):
            self.put(
                " / ", "Statement", self.names(work.authors, "natural") + ("; " + self.statement()) * self.odds(0.2)
            )
        elif self.odds(0.015):
            self.put(" / ", "Statement", self.works.listed("body"))
        elif self.odds(0.07 if any(label == "Heading" for label, _ in self.pieces) else 0.4):
            by = self.statement() if self.odds(0.75) else self.names(work.authors, "natural")
            self.put(self.pick(" / ", self.mark(), self.mark()), "Statement", by)
        if work.kind == "thesis":
            self.put(self.pick(": ", " ", self.mark(), self.mark()), "Note", self.works.listed("thesis"))
        if self.odds(0.06):
            volume = self.local(
                "т. {}|Т. {}|том {}|кн. {}|књ. {}|t. {}|{}|дел {}|В 2 т. Т. {}", "Vol. {}|vol. {}|Bd. {}|{} vols"
            )
            self.put(self.mark(), "Issue", volume.format(self.pick("1", "2", "I", "II", "III", "1-3", "I–II")))
            if self.odds(0.2):
                self.put(self.pick(": ", ". "), "Note", self.works.title(work.is_slavic))
        if self.odds(0.07):
            self.put(
                *self.pick(
                    (self.mark(), "Edition", self.works.listed("edition"), ""),
                    (" (", "Edition", self.works.listed("edition"), ")"),
                )
            )
        if self.odds(0.04):
            self.put(
                *self.pick(
                    (self.mark(), "Series", self.works.listed("series"), ""),
                    (" (", "Series", self.works.listed("series"), ")"),
                )
            )
        self.imprint(self.mark())
        if self.odds(0.6 if self.family in ("gost", "card") else 0.07):
            extent = f"{self.chance.randint(20, 900)}{self.local(' с| с|с| стр| s| str| c', ' p| pp| S| pages')}"
            self.put(self.mark(), "Pages", self.pick("", "", "", "XII, ") + extent)
        elif self.odds(0.15):
            self.pages(self.mark(), self.odds(0.4))

    def article(self) -> None:
        work = self.work
        if self.family in ("gost", "card") and self.odds(0.2):
            self.put(" / ", "Statement", self.names(work.authors, "natural"))
        before = self.pick(" // ", " // ", " // ", "//", ". // ", " //") if self.family == "gost" else self.mark()
        if self.family != "gost" and self.odds(0.12):
            before = self.pick(
                ". – ", ". - ", self.mark() + self.local("Во: |во: |В: |u: |во |сп. |in: ", "In: |in |In ")
            )
        self.named(before, "Periodical", work.source, 0.15 * work.is_slavic, True)
        orders = {
            "gost": ["YIP"] * 6 + ["LYIP", "IYP", "YI", "ILYP", "YP"],
            "year": ["IYP"] * 9 + ["IY", "ILYP", "ILYP", "IL", "P", "YIP", "IBYP", "LIP"],
        }
        usual = ["IYP"] * 6 + ["YIP", "YIP", "ILYP", "LYIP", "IY", "ILY", "LIYP", "YP", "IPY", "Y", "IBYP", "IL", "ILP"]
        order = self.pick(*orders.get(self.family, usual))
        for at, part in enumerate(order):
            mark = self.stop if self.family == "gost" and self.odds(0.8) else self.pick(", ", ", ", ", ", ", ", ". ")
            if part == "I":
                self.issue(self.pick(" ", mark) if at == 0 and self.family != "gost" else self.pick(*[mark] * 5, ";"))
            elif part == "Y":
                self.year(self.pick(mark, mark, mark, " (", " (", " ", "/" if at else mark))
            elif part == "P":
                self.pages(self.pick(mark, mark, mark, ": ", ":") if self.family != "gost" else mark, self.odds(0.92))
            elif part == "L":
                self.put(mark, "Place", work.place)
            else:
                self.imprint(mark)
                self.has_early_year = True

    def chapter(self) -> None:
        word = self.local(
            "Во: |Во: |во: |Во |В: |в: |У: |U: |u: |w: |W: |[w:] |V: |In: |В кн.: |во зб. |[в:] |[in:] ||",
            "In |In |In: |in |in: |",
        )
        before = (
            self.pick(" // ", " // ", "//")
            if self.family == "gost" and self.odds(0.85)
            else self.pick(*[self.mark()] * 5, ". – ") + word
        )
        editors = self.chance.choices(["before", "after", ""], [2, 3, 5] if self.work.is_slavic else [6, 3, 2])[0]
        if editors == "before" and "//" not in before:
            names = self.names(self.work.editors, self.pick("natural", "natural", "inverted", "bare"))
            self.put(before, "Statement", names + self.pick(*[" ({})"] * 5, ", {}", " {}", "").format(self.role()))
            before = self.pick(", ", ", ", ". ", ": ", " ")
        self.named(before, "Collection", self.work.source, 0.08, True)
        if editors == "after":
            mark = " / " if self.family in ("gost", "card") else self.pick(self.mark(), ", ", " (")
            self.put(mark, "Statement", self.statement(), ")" * (mark == " ("))
        if self.odds(0.14):
            self.issue(self.pick(" ", self.mark(), self.mark()))
        has_early_pages = self.family in ("year", "stop") and self.odds(0.3)
        if has_early_pages:
            self.pages(self.pick(" (", ", ", ", ", ". "))
        self.imprint(self.mark()) if self.odds(0.88) else self.year(self.mark())
        if not has_early_pages and self.odds(0.85 if word else 0.95):
            self.pages(
                self.pick(self.mark(), ", ", ", ", ": ") if self.family != "gost" else self.stop, self.odds(0.94)
            )

    def page(self) -> None:
        if self.odds(0.4):
            self.named(self.pick(self.mark(), " // "), "Periodical", self.works.listed("periodical"), 0, False)
        if self.odds(0.5):
            self.year(self.mark())

    def without_title(self) -> list[Piece]:
        """Writes the reference without its title, as physicists and chemists do."""
        words = [word for word in self.work.source.split() if word[0].isupper()][:3]
        stop = self.pick(". ", ". ", " ")
        self.put(
            "",
            "Periodical",
            self.pick(
                stop.join(word[: self.pick(3, 4, 5)] for word in words), "".join(word[0] for word in words) + "R"
            ),
            stop,
        )
        for part in self.pick("YIP", "IPY", "IYP"):
            if part == "Y":
                self.year(self.pick(" (", " (", " "))
            else:
                self.put(
                    self.pick(" ", ", ") if part == "I" else ", ",
                    "Issue" if part == "I" else "Pages",
                    str(self.chance.randint(1, 99 if part == "I" else 3000)),
                )
        return self.typed()

    def written(self) -> list[Piece]:
        work = self.work
        self.heading()
        is_part = work.kind in ("article", "chapter")
        if work.kind == "article" and not work.is_slavic and self.pieces and self.odds(0.05):
            return self.without_title()
        self.named("", "Title", work.title, (0.3 if is_part else 0.08) * (self.family != "gost"), not is_part)
        if self.pieces[1][0].startswith("Title") and self.family == "year" and self.odds(0.6):
            self.year(self.pick(". (", " (", ". "))
            self.has_early_year = True
        {"article": self.article, "chapter": self.chapter, "page": self.page}.get(work.kind, self.book)()
        if self.odds(0.06):
            self.put(self.pick(". ", " ", ", "), "Note", self.works.listed("note"))
        self.pieces.append(("", self.pick(".", ".", ".", ".", "", "", ";")))
        return self.typed()

    def typed(self) -> list[Piece]:
        """Removes doubled punctuation from the pieces, and sometimes drops the space after a mark, as typists do."""
        pieces: list[Piece] = []
        for label, text in (piece for piece in self.pieces if piece[1]):
            if pieces and not label and not pieces[-1][0]:
                pieces[-1] = ("", re.sub(r"([.,])([”\"’'“»])[.,]", r"\1\2", pieces[-1][1] + text))
            elif pieces and not label and pieces[-1][1][-1] in ".?" and text[0] == ".":
                pieces.append(("", text[1:]))
            else:
                pieces.append((label, text))
        tight = self.pick(*[0.005] * 12, 0.4)
        for at, (label, text) in enumerate(pieces):
            if not label and text.strip() and text.strip()[-1] in ".,:;" and self.odds(tight):
                pieces[at] = ("", text.rstrip())
            elif label and text.endswith("."):
                pieces[at] = (label, text[:-1] + "\t=.")
        return pieces
