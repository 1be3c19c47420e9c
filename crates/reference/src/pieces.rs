//! The pieces that the expressions of the grammar share. `%YEAR%` in an expression stands for the
//! piece `YEAR`.

use regex::Regex;

/// A piece can refer to the pieces that come after it in this list.
const PIECES: &[(&str, &str)] = &[
    // Конески, Блаже · de Bray, R. G. A. · Wijk, Nicolaas van · Townsend, Charles E., Jr.
    (
        "INVERTED_NAME",
        r"%FAMILY% \s?,\s? %GIVEN% (?: \s %PARTICLE% )* (?: ,\s (?:Jr|Sr)\. )?",
    ),
    // Блаже Конески · Р. Цейтлин · Reginald de Bray
    (
        "NATURAL_NAME",
        r"(?: %INITIAL%\s? | %NAME_WORD%\s )+ (?: %PARTICLE%\s )* %NAME_WORD%",
    ),
    // Ольхин Т. Р.
    (
        "NAME_THEN_INITIALS",
        r"(?: %PARTICLE%\s )* %NAME_WORD% \s %UPPER%\. (?: [\s-]? %UPPER%\. )*",
    ),
    // Ольхин Т. Р. · Иванов, И.И.
    (
        "FAMILY_AND_INITIALS",
        r"(?: %PARTICLE%\s )* %NAME_WORD% ,? \s %SHORT_INITIAL% (?: [\s-]? %SHORT_INITIAL% ){0,2}",
    ),
    (
        "SHORT_INITIAL",
        r"(?: %UPPER% | Дж | Хр | Вл | Ст | Ал | Љ | Th | Ch | Lj | Sh ) \.",
    ),
    // М.; Л. · Нижний Новгород · Ростов-на-Дону · Cambridge, MA
    (
        "PLACES",
        r"%PLACE% (?: \s? (?: ; | %DASH% | / | & ) \s? %PLACE% ){0,3}",
    ),
    (
        "PLACE",
        r"%CITY_ABBREVIATED% | \[? %UPPER% (?: %LETTER% | - ){2,} (?: \s (?: am \s | на \s )? %UPPER% %LETTER%+ | \s н/Д | , \s [A-Z]{2} )? \]?",
    ),
    (
        "CITY_ABBREVIATED",
        r"(?: [МЛКПСХM] | Мн | Пг | Пб | Ск | Вл | С\.?-Пб | N\.\s?Y | L | P | B | W-wa ) \. | СПб \.?",
    ),
    (
        "FAMILY",
        r"(?: %PARTICLE%\s )* %NAME_WORD% (?: \s (?: %PARTICLE%\s | %DASH%\s )* %NAME_WORD% )*",
    ),
    (
        "GIVEN",
        r"(?: %INITIAL% | %NAME_WORD% | %UPPER% ) (?: [\s-]? %INITIAL% | [\s-] (?: %NAME_WORD% | %UPPER% ) )*",
    ),
    // Јашар-Настева · O'Neil · К[онески]
    (
        "NAME_WORD",
        r"(?: [dl]['’] | [ae]l- | д['’] )? %UPPER% (?: ['’]? %LETTER% | \.?\[ %LETTER%+ \] )+ ['’]? (?: [-‐‑–] %LETTER%+ )*",
    ),
    // Б. · Хр. · J.-P.
    (
        "INITIAL",
        r"%UPPER% %LOWER%? %LOWER%? \. (?: - %LETTER% \. )?",
    ),
    (
        "PARTICLE",
        r"van|von|vom|der|den|de|du|des|la|le|di|da|del|della|dos|ten|ter|zu|ван|фон|дер|де|ди|ла|ле",
    ),
    // A sort of organisation: Институт · Society
    (
        "ORGANISATION",
        r"(?i:
          институт | університет | универ[зс]итет | академи (?: ја | я ) | друштво | общество | дружество | здружение
        | со[јю]у?з | совет | комиси[јя]а? | комитет | одбор | министерство | матица | завод | факуль?тет | катедра | цента?р | библиотека
        | музе[јй] | архив | фондација | редакција | семинар | влада
        | institut[eo]? | inst[iy]tut | universit (?: y | ä t | é | à | et ) | univerzitet | uniwersytet | a[ck]ad[eé]m (?: y | ie | ia | ija )
        | society | société | sociedad | gesellschaft | towarzystwo | društvo | association | asociación | council | commission | committee
        | ministry | matica | zavod | faculty | department | cent (?: er | re | ro | ar ) | library | museum | foundation | bureau | board
        | organi[sz]ation | office | agency | authority )",
    ),
    ("AND", r"и|і|та|i|a|and|und|et|dhe|&"),
    (
        "AND_OTHERS",
        r"\[? (?: и\sдр | і\sінш? | та\sін | i\sdr | i\sin | et\sal | u\.\s?a | and\sothers | и\sдруги ) \.? \]?",
    ),
    // 2.05.1968 · 2. V 1968 · 1–3.05.1968 · 2 мај 1968
    (
        "DATE",
        r"\d\d? (?: (?: %DASH% | [/,] ) \s? \d\d? )*
          (?: [./]\s? \d\d? [./]\s? | [.\s]\s? [IVXІХ]+ [.\s]\s? | \.?\s %MONTH% ,?\s ) %PLAIN_YEAR%
          | %PLAIN_YEAR% - \d\d - \d\d",
    ),
    // 1967 · 1967/68 · [1967?] · 1967 [1968] · 19--? · [б.г.] · во печат
    (
        "YEAR",
        r"\[? (?: (?: ca?\. | ок\. | cop\. | © ) \s? )? %PLAIN_YEAR% [a-eа-д]? (?: (?: / | %DASH% ) (?: %PLAIN_YEAR% | \d\d? ) )? \?? \]?
            (?: \s? [\[(] (?: %LOWER%+ \.? \s )? %PLAIN_YEAR% [\])] )?
          | \[? [12]\d (?: \d [-–?_] | [-–?_]{2} ) \?? \]?
          | \[? (?i: б\.\s?г | b\.\s?[gr] | s\.\s?[ad] | n\.\s?d | o\.\s?J ) \.? \]?
          | \[? (?i: во\sпечат | in\spress | in\sprep | to\sappear | forthcoming | submitted | under\sreview | in\sprogress ) \]?",
    ),
    ("PLAIN_YEAR", r"(?: 1[4-9] | 20 ) \d\d"),
    (
        "MONTH",
        r"(?i: јан|фев|феб|мар|апр|мај|јун|јул|авг|сеп|окт|ное|нов|дек|дец|янв|ма[йя]|июн|июл|сен|ноя|яну|юни|юли
             |січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру|jan|feb|mar|mär|apr|ma[yij]|jun|jul|au[g]|avg|sep|o[ck]t|nov|de[cz]
          ) %LOWER%* \.?",
    ),
    // 45–47 · 5, 7–9 · XII–XV · 105–08
    (
        "PAGES",
        r"%PAGE_RANGE% (?: (?: \s?[,+]\s? | \sи\s | \.\s? ) \d+ (?: \s? %DASH% \s? \d+ )? )*",
    ),
    (
        "PAGE_RANGE",
        r"(?: \[?\d+\]? | [IVXLC]+ | [ivxlc]+ ) (?: \s? %DASH%+ \s? (?: \[?\d+\]? | [IVXLC]+ | [ivxlc]+ ) )?",
    ),
    // 110, 112–114, 1107 (ред.)
    (
        "INDEX_NUMBERS",
        r"%INDEX_NUMBER% (?: (?: [,;] \s? | \s? %DASH% \s? | \s ) %INDEX_NUMBER% )*",
    ),
    (
        "INDEX_NUMBER",
        r"[(\[]? \d+ [a-zа-я*]? [)\]]? (?: \s? \( %LOWER%+ \.? \) )?",
    ),
    (
        "PAGE_WORD",
        r"(?i: страници | страни | стр | сс | с | str | pages? | pp | рр | p | р | ss | s | c | fq | f | σ | л | Seiten )",
    ),
    // 4/2 · XII · 21/9-10 · год. 5, бр. 2 · 5 (2)
    (
        "ISSUE",
        r"(?: %ISSUE_WORD% \s? )* [(\[]? %ISSUE_NUMBER%
          (?: (?: [\s,.:;/()\[\]=+] | %DASH% )+ (?: %ISSUE_WORD% \s? )* %ISSUE_NUMBER% )* [)\]]?",
    ),
    ("ISSUE_NUMBER", r"\d+ [a-zа-я]? | [IVXLCІХ]+"),
    (
        "ISSUE_WORD",
        r"(?i: год|г|бр|кн|књ|св|т|том|вып|вип|ч|серија|сер|н\.\s?с|vol|no|nr|br|god|knj|sv|t|z|bd|h|jg|heft|band|issue|fasc|roč|č|n|n\.\s?[sf]) \.
          | № | \# | No | N | (?i: том | број | книга | tome? | heft | band | volume | issue )",
    ),
    // 2. изд. · 3-е изд., испр. · Второ издание · 2nd ed.
    (
        "EDITION",
        r"(?: [^\s.]+ \.? ,? \s ){0,4}?
          (?i: изд (?: \. | ани[еј]е? | ање ) | вид\. | izd (?: \. | anje | aja ) | wyd (?: \. | anie ) | vyd (?: \. | ání )
             | ed (?: \. | ition | n\.? ) | éd (?: \. | ition ) | Aufl (?: \. | age ) | Ausg (?: \. | abe ) )",
    ),
    ("UPPER", r"[\p{Lu}&&[\x{0}-\x{52f}\x{1e00}-\x{1eff}]]"),
    (
        "LOWER",
        r"[[\p{Ll}\p{M}]&&[\x{0}-\x{52f}\x{1e00}-\x{1eff}]]",
    ),
    (
        "LETTER",
        r"[A-Za-z\x{c0}-\x{d6}\x{d8}-\x{f6}\x{f8}-\x{52f}\x{1e00}-\x{1fff}]",
    ),
    ("DASH", r"[-\x{2010}-\x{2015}\x{2212}]"),
];

/// Spaces and `#` comments in the expression mean nothing, and digits are ASCII.
pub fn compile(expression: &str) -> Regex {
    let expand = |text: String, (name, piece): &(&str, &str)| {
        text.replace(&format!("%{name}%"), &format!("(?:{piece})"))
    };
    let expanded = PIECES
        .iter()
        .fold(format!("(?x){expression}"), expand)
        .replace(r"\d", "[0-9]");
    Regex::new(&expanded).expect("the grammar's expressions are valid")
}

/// Declares expressions of the grammar, each compiled when it is first used.
#[macro_export]
macro_rules! expressions {
    ($($(#[$about:meta])* $visibility:vis $name:ident = $expression:expr;)+) => {
        $($(#[$about])*
        $visibility static $name: std::sync::LazyLock<regex::Regex> =
            std::sync::LazyLock::new(|| $crate::compile($expression));)+
    };
}

pub(crate) use crate::expressions;

/// The text of a named group, empty if the group took no part in the match.
pub fn group<'a>(found: &regex::Captures<'a>, name: &str) -> &'a str {
    found.name(name).map_or("", |group| group.as_str().trim())
}
