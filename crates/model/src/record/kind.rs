//! What sort of publication a record describes.

use borsh::{BorshDeserialize, BorshSchema, BorshSerialize};

use crate::macros::worded_enum;

worded_enum! {
    /// The sorts of publication that the volumes describe in different ways.
    #[derive(Default, BorshSerialize, BorshDeserialize, BorshSchema)]
    Kind {
        Book = "book",
        Article = "article",
        Chapter = "chapter",
        Thesis = "thesis",
        #[default]
        Other = "other",
    }
}

worded_enum! {
    /// A subdivision of a [`Kind`], which citation styles and other programs distinguish.
    #[derive(BorshSerialize, BorshDeserialize, BorshSchema)]
    Genre {
        NewspaperArticle = "newspaper-article",
        MagazineArticle = "magazine-article",
        ConferencePaper = "conference-paper",
        EncyclopediaEntry = "encyclopedia-entry",
        DoctoralThesis = "doctoral-thesis",
        MastersThesis = "masters-thesis",
        Report = "report",
        Manuscript = "manuscript",
        WebPage = "web-page",
    }
}

impl Genre {
    /// The kind that this genre is a subdivision of.
    pub fn kind(self) -> Kind {
        match self {
            Genre::NewspaperArticle | Genre::MagazineArticle => Kind::Article,
            Genre::ConferencePaper | Genre::EncyclopediaEntry => Kind::Chapter,
            Genre::DoctoralThesis | Genre::MastersThesis => Kind::Thesis,
            Genre::Report | Genre::Manuscript | Genre::WebPage => Kind::Other,
        }
    }

    /// The degree that a thesis's note or type names: `магистерски труд`, `Ph.D. dissertation`.
    pub fn of_degree(text: &str) -> Option<Genre> {
        // Each marker matches the start of a word. A marker that ends in a full stop matches only a
        // whole word.
        const DEGREES: [(Genre, &str); 2] = [
            (
                Genre::MastersThesis,
                "магист магіст magist master mathesis maîtrise mestrado maestría ma. msc. mphil.",
            ),
            (
                Genre::DoctoralThesis,
                "доктор doktor doctor doutor phd dphil",
            ),
        ];
        let text = text.to_lowercase().replace('.', "");
        let has_marker = |marker: &str| {
            text.split(|c: char| !c.is_alphabetic()).any(|word| {
                marker
                    .strip_suffix('.')
                    .map_or(word.starts_with(marker), |whole| word == whole)
            })
        };
        DEGREES
            .into_iter()
            .find_map(|(genre, words)| words.split(' ').any(has_marker).then_some(genre))
    }
}
