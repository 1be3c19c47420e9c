//! MARC's language codes, and the leading articles (such as "The") that are skipped when titles are
//! sorted.

/// Each row has a language's MARC code, then its other codes, then the beginnings of its names in
/// several languages.
const LANGUAGES: [&str; 44] = [
    "mac mk mkd macedon makedon mazedon macédon македон",
    "chu cu oldchurch churchslav oldslav старословен старослав црковнослов церковнослав",
    "srp sr scc serbi serbo srpsk српск сербск",
    "hrv hr scr croat hrvat хрват хорват",
    "bos bs bosni bosan босан",
    "cnr montenegr црногор",
    "slv sl slovene sloveni словене словен",
    "slo sk slk slovak словач словац",
    "bul bg bulgar бугар българ болгар",
    "rus ru russi руски русск",
    "ukr uk ukrain украи украї",
    "bel be belarus белорус беларус",
    "pol pl polish polski polnisch полск польск",
    "cze cs ces czech česk češt чешк чешск",
    "wen hsb dsb sorbian лужич",
    "eng en english englisch anglais american british usenglish ukenglish англи",
    "ger de deu german ngerman deutsch allemand герман немец",
    "fre fr fra french français francais франц",
    "ita it italia италијан итальян",
    "spa es spanish español шпанск испан",
    "por pt portug brazil португ",
    "dut nl nld dutch nederland холанд",
    "gre el ell greek moderngreek ελλην грчк греческ",
    "grc ancientgreek старогрч",
    "lat la latin латин",
    "alb sq sqi albani shqip албан",
    "rum ro ron romanian român романск румын",
    "rup aromanian влашк ароман",
    "rom romani romany ромск",
    "tur tr turkish türk турск турец",
    "hun hu hungar magyar унгар венгер",
    "swe sv swedish svensk шведск",
    "nor no nb nn norweg norsk норвеш",
    "dan da danish dansk данск",
    "fin fi finnish suomi финск",
    "est et estonia естон",
    "lit lt lithuan литван литов",
    "lav lv latvia летон латыш",
    "epo eo esperanto есперанто",
    "heb he hebrew хебреј",
    "ara ar arabic арапск",
    "chi zh zho chinese кинеск",
    "jpn ja japanese јапон",
    "kor ko korean кореј",
];

fn code(name: &str) -> Option<&'static str> {
    let name = name.trim().to_lowercase();
    // A tag such as `en-GB` has a region after the language code, so codes are compared with the
    // first part only.
    let (first, whole) = (
        name.split(['-', '_']).next().unwrap_or_default(),
        name.replace([' ', '-'], ""),
    );
    let known = LANGUAGES
        .iter()
        .flat_map(|row| row.split(' ').map(move |known| (known, &row[..3])));
    let fits = |(known, _): &(&str, &str)| {
        if known.chars().count() > 3 {
            whole.starts_with(known)
        } else {
            *known == first
        }
    };
    // The longest match wins, because "Romanian" also starts with "Romani".
    known
        .filter(fits)
        .max_by_key(|(known, _)| known.len())
        .map(|(_, code)| code)
}

/// The MARC codes of the languages that a record's `language` names. Unknown languages are skipped.
pub fn codes(language: &str) -> Vec<&'static str> {
    let names = language.replace(" and ", ";").replace(" и ", ";");
    let mut codes = Vec::from_iter(names.split([';', ',', '/', '+']).filter_map(code));
    codes.dedup();
    codes
}

/// MARC's count of non-filing characters: the length of the title's leading article, with the
/// punctuation and space around it. 0 if there is no article.
pub fn non_filing(title: &str, language: Option<&str>) -> usize {
    let articles = match language {
        Some("eng") => "the a an",
        Some("ger") => "der die das ein eine",
        Some("fre") => "le la les l' un une",
        Some("ita") => "il lo la i gli le l' un uno una un'",
        Some("spa") => "el la lo los las un una",
        Some("por") => "o a os as um uma",
        Some("dut") => "de het een",
        Some("gre") => "ο η το οι τα",
        Some("hun") => "a az egy",
        Some(_) => return 0,
        // "A" is also a Slavic conjunction, so in an unknown language it counts as an article only
        // if all the title's letters are ASCII.
        None if title.chars().all(|c| c.is_ascii() || !c.is_alphabetic()) => {
            "the a an der die das ein eine le la les l' un une il el una het een"
        }
        None => "the an der die das ein eine le la les l' un une il el una het een",
    };
    let marks = |text: &str| text.chars().take_while(|c| !c.is_alphanumeric()).count();
    let (before, lowered) = (
        marks(title),
        title
            .trim_start_matches(|c: char| !c.is_alphanumeric())
            .to_lowercase()
            .replace('’', "'"),
    );
    let length = |article: &str| {
        let rest = lowered
            .strip_prefix(article)
            .filter(|rest| article.ends_with('\'') || rest.starts_with(' '))?;
        Some(before + article.chars().count() + marks(rest))
            .filter(|length| *length < title.chars().count().min(10))
    };
    articles.split(' ').find_map(length).unwrap_or(0)
}
