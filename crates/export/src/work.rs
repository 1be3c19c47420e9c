//! A record together with what exports need from outside it: its periodical's full title, its
//! collection and its URL.

use bmj_model::{Authorities, Class, Kind, Name, Person, Record};
use bmj_text::{Language, Script};

use crate::{record_path, review_line, romanised};

/// What exports and citations need to know of the site.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub authorities: &'a Authorities,
    /// The site's public URL, without a slash at the end.
    pub base_url: &'a str,
}

impl Context<'_> {
    fn setting<'a>(own: &'a str, default: &'a str) -> &'a str {
        if own.is_empty() { default } else { own }
    }

    pub(crate) fn site_name(&self) -> &str {
        Self::setting(
            &self.authorities.site.name_mk,
            "Библиографија на македонскиот јазик",
        )
    }

    pub(crate) fn provider(&self) -> &str {
        Self::setting(
            &self.authorities.site.provider,
            "Македонска академија на науките и уметностите",
        )
    }

    /// The URL of the site's rights statement. The default is "Copyright not evaluated".
    pub(crate) fn rights(&self) -> &str {
        Self::setting(
            &self.authorities.site.rights,
            "http://rightsstatements.org/vocab/CNE/1.0/",
        )
    }

    /// The site's email address. OAI-PMH and Crossref require a well-formed address, so a
    /// placeholder is used if none is set.
    pub(crate) fn email(&self) -> &str {
        Self::setting(&self.authorities.site.email, "not-set@example.invalid")
    }

    pub(crate) fn url(&self, path: &str) -> String {
        [self.base_url, path].concat()
    }
}

/// A record with its collection and its site, ready to be cited or exported.
#[derive(Clone, Copy)]
pub struct Work<'a> {
    pub record: &'a Record,
    /// The record of a chapter's collection.
    pub collection: Option<&'a Record>,
    pub context: Context<'a>,
}

impl<'a> Work<'a> {
    /// Builds the `Work` for a record, and looks for the record's collection in `others`.
    pub fn among(record: &'a Record, others: &'a [Record], context: Context<'a>) -> Work<'a> {
        Work {
            record,
            collection: others
                .iter()
                .find(|other| Some(other.id()) == record.collection),
            context,
        }
    }

    pub(crate) fn key(&self) -> String {
        crate::keys::key(self.record.id())
    }

    pub(crate) fn url(&self) -> String {
        self.context.url(&record_path(self.record.id()))
    }

    pub(crate) fn is_part(&self) -> bool {
        self.record.is_part()
    }

    /// The record's own value, or else its collection's.
    fn inherited(&self, field: fn(&Record) -> &String) -> &'a str {
        self.collection
            .filter(|_| field(self.record).is_empty())
            .map_or(field(self.record), field)
            .as_str()
    }

    pub(crate) fn place(&self) -> &'a str {
        self.inherited(|record| &record.place)
    }

    pub(crate) fn publisher(&self) -> &'a str {
        self.inherited(|record| &record.publisher)
    }

    pub(crate) fn isbn(&self) -> &'a str {
        self.inherited(|record| &record.isbn)
    }

    /// The full title of the periodical or the collection.
    pub(crate) fn host(&self) -> &'a str {
        match (self.record.periodical(), self.collection) {
            (Some(periodical), _) => self.context.authorities.periodical_title(periodical),
            (None, Some(collection)) if self.record.source.is_empty() => &collection.title,
            _ => &self.record.source,
        }
    }

    /// A copy of the record with its periodical's full title, and with the title, editors and
    /// imprint that it inherits from its collection.
    pub(crate) fn self_contained(&self) -> Record {
        let [source, place, publisher] =
            [self.host(), self.place(), self.publisher()].map(str::to_owned);
        let Record {
            editors,
            compilers,
            bodies,
            ..
        } = self.editors_record().clone();
        let bodies = [bodies, self.record.bodies.clone()].concat();
        Record {
            source,
            place,
            publisher,
            editors,
            compilers,
            bodies,
            ..self.record.clone()
        }
    }

    /// The periodical's abbreviation, if it has one.
    pub(crate) fn periodical_abbreviation(&self) -> &'a str {
        self.record
            .periodical()
            .filter(|periodical| *periodical != self.host())
            .unwrap_or_default()
    }

    pub(crate) fn issn(&self) -> &'a str {
        let listed = self
            .record
            .periodical()
            .and_then(|name| self.context.authorities.periodicals.get(name));
        listed
            .filter(|_| self.record.issn.is_empty())
            .map_or(&self.record.issn, |periodical| &periodical.issn)
    }

    /// The first and last page, if `pages` is one simple range. Otherwise the first value is the
    /// whole text of `pages`, and the second is empty.
    pub(crate) fn first_and_last_page(&self) -> (&'a str, &'a str) {
        let is_plain = |page: &str| !page.is_empty() && page.chars().all(char::is_alphanumeric);
        let range = self
            .record
            .pages
            .split_once('–')
            .filter(|(first, last)| is_plain(first) && is_plain(last) && first != last);
        range.unwrap_or((&self.record.pages, ""))
    }

    /// Whether `pages` gives the length of a whole publication, and not a range of pages within
    /// one.
    pub(crate) fn has_extent(&self) -> bool {
        !self.is_part() && !self.record.pages.contains('–')
    }

    pub(crate) fn year(&self) -> String {
        self.record
            .year
            .map(|year| year.to_string())
            .unwrap_or_default()
    }

    /// The day or the year, as ISO 8601 writes it.
    pub(crate) fn iso_date(&self) -> String {
        if self.record.date.is_empty() {
            self.year()
        } else {
            self.record.date.clone()
        }
    }

    /// The year as printed if it is not a plain year, or else the ISO date or year.
    pub(crate) fn when(&self) -> String {
        if self.record.year_text.is_empty() {
            self.iso_date()
        } else {
            self.record.year_text.clone()
        }
    }

    /// The work's editors and compilers. Library catalogues and citation styles count both as
    /// editors.
    pub(crate) fn editors(&self) -> impl Iterator<Item = &'a String> + use<'a> {
        self.editors_record()
            .editors
            .iter()
            .chain(&self.editors_record().compilers)
    }

    /// The record to take the editors from: the collection for a chapter that names no editors or
    /// compilers, or else the work's own record.
    fn editors_record(&self) -> &'a Record {
        let Record {
            kind,
            editors,
            compilers,
            ..
        } = self.record;
        self.collection
            .filter(|_| *kind == Kind::Chapter && editors.is_empty() && compilers.is_empty())
            .unwrap_or(self.record)
    }

    pub(crate) fn is_body(&self, name: &str) -> bool {
        self.record.is_body(name) || self.editors_record().is_body(name)
    }

    /// Splits a name into family and given names. An organisation's name is not split.
    pub(crate) fn name<'n>(&self, form: &'n str) -> Name<'n> {
        if self.is_body(form) {
            Name {
                family: form,
                given: "",
            }
        } else {
            Name::of(form)
        }
    }

    pub(crate) fn person(&self, printed: &str) -> Person {
        self.context
            .authorities
            .person_or_form(self.record.full_name(printed))
    }

    pub(crate) fn classes(&self) -> impl Iterator<Item = &'a Class> + use<'a> {
        let (authorities, volume) = (self.context.authorities, self.record.volume);
        self.record
            .classes
            .iter()
            .filter_map(move |code| authorities.class(volume, code))
    }

    /// The record's class codes as one text: `2.1.; 2.10.` The final full stops keep a spreadsheet
    /// from reading a code as a number.
    pub(crate) fn class_codes(&self) -> String {
        self.record
            .classes
            .iter()
            .map(|code| format!("{code}."))
            .collect::<Vec<_>>()
            .join("; ")
    }

    /// Each review of the work, as the volumes print it.
    pub(crate) fn reviews(&self) -> Vec<String> {
        self.record
            .reviews
            .iter()
            .map(|review| review_line(review).to_string())
            .collect()
    }

    /// The work's language as an ISO 639 code, if the record names a known language, or names none
    /// and has a Cyrillic title to guess from. Otherwise the record's own text is returned.
    pub(crate) fn language(&self) -> &'a str {
        match Language::named(&self.record.language) {
            Some(language) => language.code(),
            None if self.record.language.is_empty()
                && Script::of(&self.record.title) == Script::Cyrillic =>
            {
                romanised::language_of(self.record).code()
            }
            None => &self.record.language,
        }
    }
}
