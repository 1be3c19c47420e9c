//! Tells sentences from references. Sentences have verbs and pronouns, and titles hardly any.

use std::collections::HashSet;
use std::sync::LazyLock;

use bmj_reference::{expressions, starts_with_author};

const WORDS_OF_SENTENCES: &str = "е се ги го ја му им беше беа бил била било биле кој која кое кои што дека овој оваа ова овие тој таа тие ќе има имаат може \
    треба туку како исто така сите многу сме сум нема додека затоа бидејќи \
    је су да који које био овај са че който която които това този \
    что это этот эта был была были является который которые которая также он она они мы как \
    є що який яка це був була \
    is are was were has have had been be which that this these those it its he she they we not but also can will who there however \
    je su se koji koja koje bio bila ovaj ova što kao tudi ki jest są się że który która które został jsou který která že byl \
    ist sind wird werden wurde dass nicht sich auch hat est sont qui que cette ont été";

expressions! {
    /// How annotations start: `Авторот`, `Содржи`, `В статье`, `Discusses`
    OPENING = r"^ (?: Автор(?: от | ката | ите | ы )? \s %LOWER% | (?: Трудот | Статијата | Книгата | Прилогот | Студијата | Монографијата | Се | Содржи | Станува | Ги | Го | Ја | Ова | Овој | Оваа ) [\s:]
        | Во \s (?: трудот | статијата | книгата | прилогот | овој | оваа ) | В \s (?: статье | книге | работе | статията ) | Рассматрива | Анотација | Апстракт | Резиме | Abstract : | Summary :
        | (?: The | This ) \s (?: authors? | paper | article | book | study | volume | work ) \s %LOWER%+ s \s | (?: Discusses | Describes | Examines | Contains | Includes | Argues | Presents ) \s )";

    /// `, 1967`, `(1967).`, `Скопје 1967`, but not `во 1967 година`
    YEAR_SET_OFF = r"(?: [,.:;(–—-] \s? | (?: %UPPER% %LETTER%+ | [,.] \s (?: \d\d? \s )? %MONTH% ) \s ) %PLAIN_YEAR% [a-eа-д]? (?: $ | [.,:;/)] | \s [г(–—-] )";

    /// `, 1967.`, `45–47.`, `Скопје: Култура.`, a URL
    ENDING = r"(?: (?: [,.:;–—-] \s? | %UPPER% %LETTER%+ \s ) \d+ (?: \s? %LOWER%{1,3} )? | [.)] \s %UPPER% [^\s.]+ (?: \s \S+ )? \s? : \s %UPPER% [^.]* | :// \S+ ) [.;]? $";

    /// What only references have: ` // `, `. – Скопје`, `, 45–47.`
    SURE_SIGN = r"\s // \s? %UPPER% | \. \s %DASH% \s [^.]* %PLAIN_YEAR% | %PLAIN_YEAR% .* [,:.] \s \d+ %DASH% \d+ \.? $ | IS[BS]N | (?: pp? | стр | С ) \. \s? \d+ %DASH% \d+ [,.]";
}

/// Whether the text has a year set off by punctuation, as in a reference.
pub fn has_year_set_off(text: &str) -> bool {
    YEAR_SET_OFF.is_match(text)
}

/// Whether the text is one sentence or more, rather than a reference or a heading.
pub fn is_prose(text: &str) -> bool {
    static WORDS: LazyLock<HashSet<&str>> =
        LazyLock::new(|| WORDS_OF_SENTENCES.split_whitespace().collect());
    let signs = text
        .split([' ', ','])
        .filter(|word| WORDS.contains(word))
        .count()
        + 3 * usize::from(OPENING.is_match(text));
    if signs == 0 || SURE_SIGN.is_match(text) {
        return false;
    }
    let against = [
        4 * usize::from(starts_with_author(text)),
        usize::from(YEAR_SET_OFF.is_match(text)),
        2 * usize::from(ENDING.is_match(text)),
    ];
    signs > against.iter().sum()
}
