//! The English names of the Academy's classes, as Zdravkova and Mirkulovska (2008) give them.

use crate::Class;

/// Each row has the codes of a class in volumes 2 and 3, some word prefixes, and the English name.
/// A class fits a row if it has one of the codes and a word of its Macedonian name starts with one
/// of the prefixes. Prefixes are used because volumes word the names differently.
#[rustfmt::skip]
const SCHEME: &[(&str, &str, &str)] = &[
    ("1 3.1 3.1.1 5.1", "општ", "General"),
    ("1.1", "хроник", "Chronicle (jubilees, anniversaries, congress reports etc.)"),
    ("1.2", "библиограф", "Bibliographies"),
    ("1.3", "периоди списани", "Periodicals"),
    ("1.4", "зборни збирк", "Collections (from conferences, symposiums, discussions etc.)"),
    ("1.5", "зборни збирк", "Collections of articles (in honor to…)"),
    ("2", "современ стандард литературен", "Contemporary standard language"),
    ("2.1", "општ", "General (grammar, textbooks, teaching aids)"),
    ("2.1.1", "настав мајчин", "Mother tongue training"),
    ("2.2", "кодифик стандардиз норм култура", "Codification, standardization, language culture"),
    ("2.3 3.2 3.1.2 4.2", "фонолог фонетик", "Phonology and phonetics, prosody"),
    ("2.4 3.3 3.1.3 4.3", "граматик", "Grammar"),
    ("2.5 3.4 3.1.4 4.4", "лексик", "Lexicology, lexicography (dictionaries, phraseology, etymology, terminology)"),
    ("2.6", "стилист поетик", "Stylistics, poetics, versification"),
    ("2.7", "писател автор", "Authors’ and literary texts’ language"),
    ("2.8", "народн фолклор", "Folk poetry’s language"),
    ("2.9", "типолош типолог конфронта контрастив", "Typological and confrontational research"),
    ("2.10", "социолингв", "Sociolinguistics"),
    ("2.11", "превод превед", "Translation"),
    ("3", "истори", "History"),
    ("3.1", "xix хіх 19 деветнаес", "Macedonian language from the 19th century"),
    ("3.5", "писател автор одделн", "Authors’ language in certain texts"),
    ("3.5.1", "текст", "Texts (critical editions of texts)"),
    ("4", "дијалект", "Dialectology"),
    ("4.1", "општ географ", "General (linguistic geography)"),
    ("4.5", "студи одделн", "Studies about certain dialects"),
    ("4.6", "текст", "Dialect texts"),
    ("4.7", "социјал социолект", "Social dialects"),
    ("5", "ономасти", "Onomastics"),
    ("5.2", "топон", "Toponomastics"),
    ("5.3", "антропон", "Anthroponomastics"),
];

impl Class {
    /// The class's English name in the Academy's scheme, if both its code and its name fit that
    /// scheme.
    pub fn scheme_name_en(&self) -> Option<&'static str> {
        let (code, words) = (
            self.code.to_string(),
            Vec::from_iter(bmj_text::words(&self.name)),
        );
        let has_prefix = |starts: &str| {
            starts
                .split(' ')
                .any(|start| words.iter().any(|word| word.starts_with(start)))
        };
        let mut rows = SCHEME.iter().filter(|(codes, starts, _)| {
            codes.split(' ').any(|own| own == code) && has_prefix(starts)
        });
        rows.next_back().map(|(.., english)| *english)
    }
}
