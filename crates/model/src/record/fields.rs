//! The record's fields, each declared once. The order of the rows is that of the form and of the
//! record's page.

use std::collections::BTreeMap;

use super::control::Control::{self, *};
use super::control::{Column, Width::*};
use super::generate::record_fields;
use super::value::{FieldType, Value, ValueMut};
use crate::macros::sparse_struct;
use crate::{ClassCode, Genre, Kind, RecordId, Review, Role, Warning, Zone};

record_fields! {
    /// The volume of the bibliography that has the record.
    Volume, volume: u32 = field(Fixed, Merge::Keep).printed();

    /// The record's number in its volume, which is the second half of its address.
    Number, number: u32 = field(Fixed, Merge::Keep).printed();

    /// The kind of publication.
    Kind, kind: Kind = field(Choice, Merge::Keep).printed()
        .column(2, "kind", "type contenttype itemtype documenttype вид тип типнаиздание видиздание");

    /// A subdivision of the kind, such as a doctoral thesis. Read it with [`Record::genre`].
    Genre, genre: Option<Genre> = field(Choice, Merge::Fill)
        .column(36, "genre", "thesistype подвид жанр");

    /// The number printed in the book, such as `12а`. Empty when it equals `number`. Read it with
    /// [`Record::printed_number`].
    PrintedNumber, printed_number: String = field(Line(Short), Merge::Keep).zone(Zone::Rest)
        .column(37, "printed_number", "печатенброј");

    /// The title, with its subtitle.
    Title, title: String = field(Wrapped, Merge::Fill).printed().zone(Zone::Title)
        .column(4, "title", "articletitle наслов заглавие название naslov titel titre tytuł");

    /// The title in other languages or scripts.
    ParallelTitles, parallel_titles: Vec<String> = field(Lines, Merge::Union).printed()
        .zone(Zone::Title)
        .column(31, "parallel_titles", "paralleltitle translatedtitle паралеленнаслов \
            паралелнинаслови напореденнаслов");

    /// The authors. In every list of names, a person is written `Family, Given` and an organisation
    /// is written as it stands.
    Authors, authors: Vec<String> = names(Role::Author).printed()
        .column(3, "authors", "author creator writtenby автор автори авторы autor autori auteur verfasser");

    /// The editors. For a chapter, these are the editors of its collection.
    Editors, editors: Vec<String> = names(Role::Editor).printed()
        .column(15, "editors", "editor уредник уредници редактор urednik herausgeber");

    /// The persons who selected or gathered the contents.
    Compilers, compilers: Vec<String> = names(Role::Compiler).printed()
        .column(16, "compilers", "compiler составувач составувачи");

    /// The persons who translated the work.
    Translators, translators: Vec<String> = names(Role::Translator).printed()
        .column(17, "translators", "translator преведувач преведувачи");

    /// The persons who added a preface, a commentary or illustrations.
    Contributors, contributors: Vec<String> = names(Role::Contributor).printed()
        .column(18, "contributors", "contributor соработник соработници");

    /// The persons that the work is about.
    Subjects, subjects: Vec<String> = names(Role::Subject)
        .column(19, "subjects", "personsassubjects лицакакопредмет лицепредмет");

    /// The names in this record that belong to organisations. These names are never inverted or
    /// shortened to initials.
    Bodies, bodies: Vec<String> = field(PartOfAnother, Merge::Union)
        .column(32, "bodies", "организации");

    /// Maps a name as this record prints it to the full form in the volume's index of names.
    FullNames, full_names: BTreeMap<String, String> = field(PartOfAnother, Merge::Union);

    /// Whether the list of authors is incomplete.
    EtAl, et_al: bool = field(Tick, Merge::With(RecordField::Authors)).printed()
        .column(33, "et_al", "идр");

    /// The statement of responsibility, which is printed after the title and ` / `.
    Responsibility, responsibility: String = field(Line(Whole), Merge::Keep).printed()
        .zone(Zone::Rest).off_the_page()
        .column(20, "responsibility", "одговорност");

    /// The periodical of an article, or the title of a chapter's collection.
    Source, source: String = field(Periodical, Merge::Fill).printed().zone(Zone::Rest)
        .column(6, "source", "journal periodical booktitle publicationtitle sourcetitle извор \
            списание периодика часопис publishedin објавеново publication venue журнал časopis zeitschrift revue czasopismo");

    /// The record that describes a chapter's collection.
    Collection, collection: Option<RecordId> = field(RecordLink, Merge::Fill).printed()
        .column(8, "collection", "зборник");

    /// The volume and the number as one text, such as `4/2`. If `issue_volume` and `issue_number`
    /// disagree with this text, this text is used.
    Issue, issue: String = field(PartOfAnother, Merge::Fill).printed().zone(Zone::Rest)
        .column(9, "issue", "number journalissue број бр номер broj heft свеска годиштеиброј");

    /// The periodical's volume, or a book's place in a set. Read it with [`Record::issue_parts`].
    IssueVolume, issue_volume: String = field(Line(Short), Merge::With(RecordField::Issue))
        .printed()
        .column(34, "issue_volume", "volume vol journalvolume том годиште band");

    /// The issue's number within the periodical's volume, or a book's number in its series.
    IssueNumber, issue_number: String = field(Line(Short), Merge::With(RecordField::Issue))
        .printed()
        .column(35, "issue_number", "");

    /// The place of publication.
    Place, place: String = field(Line(Half), Merge::Fill).printed().zone(Zone::Rest)
        .column(11, "place", "city address location placeofpublication место град \
            местонаиздавање местоиздания город mesto mjesto ort lieu");

    /// The publisher or, for a thesis, the university.
    Publisher, publisher: String = field(Line(Half), Merge::Fill).printed().zone(Zone::Publisher)
        .column(12, "publisher", "publishinghouse издавач издавачкакуќа издателство издательство izdavač verlag wydawnictwo");

    /// The year of publication, by which the record is sorted and filtered.
    Year, year: Option<i32> = field(YearOrDay, Merge::Fill).printed().zone(Zone::Rest)
        .column(5, "year", "date publicationyear година годинанаиздавање датум год годиздания godina jahr année rok");

    /// The year as printed, when it is not a plain year: `1967/68`, `19--?`.
    YearText, year_text: String = field(PartOfAnother, Merge::With(RecordField::Year)).printed()
        .zone(Zone::Rest);

    /// The day of publication, as `1968-05-02`.
    Date, date: String = field(PartOfAnother, Merge::With(RecordField::Year)).printed();

    /// The page range of an article or chapter (`45–47`), or the extent of a book (`XII+340`).
    Pages, pages: String = field(PageRange, Merge::Fill).printed().zone(Zone::Rest)
        .column(10, "pages", "page pp numpages pagestart страници страни стр \
            страница страна страницы бројнастраници numberofpages startpage firstpage pagesfrom странициод страниод одстр строд одстрана странаод страницаод одстраница \
            stranice strane seiten strony");

    /// The edition statement, as printed: `2. изд.`
    Edition, edition: String = field(Line(Short), Merge::Fill).printed().zone(Zone::Rest)
        .column(13, "edition", "издание");

    /// The publisher's series.
    Series, series: String = field(Line(Short), Merge::Fill).printed().zone(Zone::Rest)
        .column(14, "series", "едиција серија");

    /// The notes that the printed line has in square brackets.
    Notes, notes: Vec<String> = field(Lines, Merge::Union).printed().zone(Zone::Rest)
        .column(23, "notes", "note забелешка забелешки белешка белешки");

    /// An abstract, or the bibliographer's annotation. Paragraphs are separated by an empty line.
    Annotation, annotation: String = field(Paragraphs, Merge::Union).zone(Zone::Annotation)
        .column(30, "annotation", "abstract abstractnote summary анотација апстракт резиме");

    /// The record's classes, the main class first. The record is printed under its main class, so
    /// its line lists only the others.
    Classes, classes: Vec<ClassCode> = field(ClassRows, Merge::Union).printed().zone(Zone::Class)
        .column(21, "classes", "class classification област области класификација");

    /// Reviews of the work, and replies to them.
    Reviews, reviews: Vec<Review> = field(ReviewRows, Merge::Union).printed()
        .column(22, "reviews", "прикази дискусииприкази дискусиииприкази");

    /// The language of the publication, as its file names it.
    Language, language: String = field(Line(Short), Merge::Fill).zone(Zone::Rest)
        .column(25, "language", "јазик");

    /// The DOI, without `https://doi.org/`.
    Doi, doi: String = field(Line(Short), Merge::FillOrNote).zone(Zone::Rest)
        .column(26, "doi", "");

    /// The ISBN of a book, or of the collection that a chapter is in.
    Isbn, isbn: String = field(Line(Short), Merge::FillOrNote).zone(Zone::Rest)
        .column(27, "isbn", "");

    /// The ISSN of the periodical.
    Issn, issn: String = field(Line(Short), Merge::FillOrNote).zone(Zone::Rest)
        .column(28, "issn", "");

    /// Keywords for the work's subject.
    Keywords, keywords: Vec<String> = field(Semicolons, Merge::Union).zone(Zone::Rest)
        .column(24, "keywords", "keyword authorkeywords tags manualtags ключевыеслова клучнизборови");

    /// The URL of the full text.
    Url, url: String = field(Line(Half), Merge::FillOrNote)
        .column(29, "url", "link fulltext врска линк целосентекст");

    /// The day on which `url` was read, as `2020-04-05`.
    Accessed, accessed: String = field(Day, Merge::With(RecordField::Url))
        .column(38, "accessed", "accessdate urldate dateaccessed пристапено датумнапристап");

    /// Further fields of an imported file, under the file's names for them.
    Extra, extra: Vec<(String, String)> = field(Pairs, Merge::Union).off_the_page();

    /// The line or entry that the record was imported from.
    Text, text: String = field(Fixed, Merge::Keep).printed().off_the_page();

    /// Whether `text` is a printed line that still agrees with the fields. If so, readers see
    /// `text` instead of a line built from the fields.
    Verbatim, verbatim: bool = field(Fixed, Merge::Keep).off_the_page();

    /// What the parser was unsure of.
    Warnings, warnings: Vec<Warning> = field(Fixed, Merge::Keep).off_the_page();
}

/// The definition of one field of a record, apart from its type and key.
#[derive(Clone, Copy, Debug)]
pub struct FieldSpec {
    /// The control in which an editor enters the field.
    pub control: Control,
    /// How the field is combined when two records are merged.
    pub merge: Merge,
    /// Whether the record's printed line shows the field. Changing such a field makes the original
    /// line out of date.
    pub is_printed: bool,
    /// Whether the record's page lists the field.
    pub is_on_the_page: bool,
    /// The search zone in which the field's words are indexed, if any.
    pub zone: Option<Zone>,
    /// The field's column in CSV files and workbooks.
    pub column: Option<Column>,
}

/// What a field of the kept record takes from a duplicate that is merged into it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Merge {
    /// The field keeps its own value, even if that is empty.
    Keep,
    /// The field takes the duplicate's value if it is empty.
    Fill,
    /// The field takes the duplicate's value if it is empty. If the two have different values, the
    /// duplicate's value is added to the notes.
    FillOrNote,
    /// The field takes the duplicate's items or paragraphs that it does not have yet.
    Union,
    /// The field takes the duplicate's names, except those that could be another form of a name
    /// that it already has.
    Names,
    /// The field is copied from the duplicate only together with the given field, because their
    /// values belong together.
    With(RecordField),
}

const fn field(control: Control, merge: Merge) -> FieldSpec {
    FieldSpec {
        control,
        merge,
        is_printed: false,
        is_on_the_page: true,
        zone: None,
        column: None,
    }
}

const fn names(role: Role) -> FieldSpec {
    field(Names(role), Merge::Names).zone(Zone::of(role))
}

impl FieldSpec {
    const fn printed(self) -> FieldSpec {
        FieldSpec {
            is_printed: true,
            ..self
        }
    }

    const fn off_the_page(self) -> FieldSpec {
        FieldSpec {
            is_on_the_page: false,
            ..self
        }
    }

    const fn zone(self, zone: Zone) -> FieldSpec {
        FieldSpec {
            zone: Some(zone),
            ..self
        }
    }

    const fn column(self, position: u8, header: &'static str, aliases: &'static str) -> FieldSpec {
        FieldSpec {
            column: Some(Column {
                position,
                header,
                aliases,
            }),
            ..self
        }
    }
}
