//! The formats' words for the types of publication.

use bmj_model::{Genre, Kind};

/// The value that lists this word. The words in `values` must be in lower case, and have only letters.
fn look_up<T: Copy>(word: &str, values: &[(T, &str)]) -> Option<T> {
    let word: String = word
        .to_lowercase()
        .chars()
        .filter(|c| c.is_alphabetic())
        .collect();
    values
        .iter()
        .find(|(_, words)| words.split(' ').any(|known| known == word))
        .map(|(value, _)| *value)
}

pub fn kind_named(word: &str) -> Option<Kind> {
    const WORDS: [(Kind, &str); 5] = [
        (
            Kind::Article,
            "article jour jfull ejour mgzn news journalarticle magazinearticle newspaperarticle articlejournal articlemagazine articlenewspaper electronicarticle review reviewbook статија статии приказ",
        ),
        (
            Kind::Chapter,
            "chapter incollection inbook inproceedings conference inreference chap echap cpaper conf encyc dict booksection bookchapter conferencepaper paperconference entry entryencyclopedia entrydictionary articleinacollection conferenceproceedings electronicbooksection encyclopedia dictionary encyclopediaarticle dictionaryentry поглавје статијавозборник",
        ),
        (
            Kind::Book,
            "book mvbook booklet collection mvcollection proceedings manual reference ebook edbook editedbook electronicbook monograph книга книги монографија зборник",
        ),
        (
            Kind::Thesis,
            "thesis phdthesis mastersthesis thes dissertation thesisortypescript дисертација теза дисертацијаилимашинопис",
        ),
        (Kind::Other, "other misc gen generic document друго"),
    ];
    look_up(word, &WORDS)
}

pub fn genre_named(word: &str) -> Option<Genre> {
    const WORDS: [(Genre, &str); 9] = [
        (
            Genre::NewspaperArticle,
            "newspaperarticle articlenewspaper newspaper news статијавовесник",
        ),
        (
            Genre::MagazineArticle,
            "magazinearticle articlemagazine magazine mgzn",
        ),
        (
            Genre::ConferencePaper,
            "conferencepaper paperconference inproceedings conference conferenceproceedings conf cpaper реферат",
        ),
        (
            Genre::EncyclopediaEntry,
            "encyclopediaentry entryencyclopedia entrydictionary inreference encyc dict encyclopedia dictionary encyclopediaarticle dictionaryentry",
        ),
        (Genre::DoctoralThesis, "doctoralthesis phdthesis"),
        (Genre::MastersThesis, "mastersthesis"),
        (Genre::Report, "report techreport rprt извештај"),
        (
            Genre::Manuscript,
            "manuscript unpublishedwork unpublished unpb manscpt ракопис",
        ),
        (
            Genre::WebPage,
            "webpage online electronic www elec web blog blogpost postweblog вебстраница",
        ),
    ];
    look_up(word, &WORDS)
}
