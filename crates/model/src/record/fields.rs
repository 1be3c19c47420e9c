//! The record's fields, each declared once. The order of the rows is that of the form and of the
//! record's page.

use std::collections::BTreeMap;

use super::spec::Control::{self, *};
use super::spec::{FieldSpec, Merge, Width::*, record_fields};
use crate::{ClassCode, Genre, Kind, RecordId, Review, Role, Warning, Zone};

const fn field(control: Control, merge: Merge) -> FieldSpec {
    FieldSpec::new(control, merge)
}

const fn names(role: Role) -> FieldSpec {
    field(Names(role), Merge::Names).zone(Zone::of(role))
}

record_fields! {
    /// The volume of the bibliography that has the record.
    Volume, volume: u32 = field(Fixed, Merge::Keep).printed();

    /// The second half of its address.
    Number, number: u32 = field(Fixed, Merge::Keep).printed();

    /// What sort of publication it is.
    Kind, kind: Kind = field(Choice, Merge::Keep).printed()
        .column(2, "kind", "type contenttype itemtype documenttype вид тип типнаиздание видиздание");

    /// A finer kind. Read it with [`Record::genre`].
    Genre, genre: Option<Genre> = field(Choice, Merge::Fill)
        .column(36, "genre", "thesistype подвид жанр");

    /// The number that the book shows, such as `12а`; empty while that is the address's number.
    /// Read it with [`Record::printed_number`].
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

    /// Like every name, each is `Family, Given`, or an organisation's name as it stands.
    Authors, authors: Vec<String> = names(Role::Author).printed()
        .column(3, "authors", "author creator writtenby автор автори авторы autor autori auteur verfasser");

    /// Of a chapter, these are its collection's.
    Editors, editors: Vec<String> = names(Role::Editor).printed()
        .column(15, "editors", "editor уредник уредници редактор urednik herausgeber");

    /// Those who chose or gathered the contents.
    Compilers, compilers: Vec<String> = names(Role::Compiler).printed()
        .column(16, "compilers", "compiler составувач составувачи");

    /// Those who translated it.
    Translators, translators: Vec<String> = names(Role::Translator).printed()
        .column(17, "translators", "translator преведувач преведувачи");

    /// Those who added a preface, a commentary or illustrations.
    Contributors, contributors: Vec<String> = names(Role::Contributor).printed()
        .column(18, "contributors", "contributor соработник соработници");

    /// The persons that it is about.
    Subjects, subjects: Vec<String> = names(Role::Subject)
        .column(19, "subjects", "personsassubjects лицакакопредмет лицепредмет");

    /// Those of the names that are organisations. They are never turned round or cut to initials.
    Bodies, bodies: Vec<String> = field(PartOfAnother, Merge::Union)
        .column(32, "bodies", "организации");

    /// From a name as this record prints it to the full form in the volume's index.
    FullNames, full_names: BTreeMap<String, String> = field(PartOfAnother, Merge::Union);

    /// Whether the list of authors is incomplete.
    EtAl, et_al: bool = field(Tick, Merge::With(RecordField::Authors)).printed()
        .column(33, "et_al", "идр");

    /// What follows ` / `, as printed.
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

    /// Volume and number as one text: `4/2`. Where the two parts below disagree with it, it holds.
    Issue, issue: String = field(PartOfAnother, Merge::Fill).printed().zone(Zone::Rest)
        .column(9, "issue", "number journalissue број бр номер broj heft свеска годиштеиброј");

    /// The periodical's volume, or a book's place in a set. Read it with [`Record::issue_parts`].
    IssueVolume, issue_volume: String = field(Line(Short), Merge::With(RecordField::Issue))
        .printed()
        .column(34, "issue_volume", "volume vol journalvolume том годиште band");

    /// The number within that volume, or a book's number in its series.
    IssueNumber, issue_number: String = field(Line(Short), Merge::With(RecordField::Issue))
        .printed()
        .column(35, "issue_number", "");

    /// Where it was published.
    Place, place: String = field(Line(Half), Merge::Fill).printed().zone(Zone::Rest)
        .column(11, "place", "city address location placeofpublication место град \
            местонаиздавање местоиздания город mesto mjesto ort lieu");

    /// Of a thesis, the university.
    Publisher, publisher: String = field(Line(Half), Merge::Fill).printed().zone(Zone::Publisher)
        .column(12, "publisher", "publishinghouse издавач издавачкакуќа издателство издательство izdavač verlag wydawnictwo");

    /// The year that it is filed under.
    Year, year: Option<i32> = field(YearOrDay, Merge::Fill).printed().zone(Zone::Rest)
        .column(5, "year", "date publicationyear година годинанаиздавање датум год годиздания godina jahr année rok");

    /// The year as printed, when that is more or less than a plain year: `1967/68`, `19--?`.
    YearText, year_text: String = field(PartOfAnother, Merge::With(RecordField::Year)).printed()
        .zone(Zone::Rest);

    /// The day of publication, as `1968-05-02`.
    Date, date: String = field(PartOfAnother, Merge::With(RecordField::Year)).printed();

    /// A range for a part, the extent for a whole: `45–47`, `XII+340`.
    Pages, pages: String = field(PageRange, Merge::Fill).printed().zone(Zone::Rest)
        .column(10, "pages", "page pp numpages pagestart страници страни стр \
            страница страна страницы бројнастраници numberofpages startpage firstpage pagesfrom странициод страниод одстр строд одстрана странаод страницаод одстраница \
            stranice strane seiten strony");

    /// As printed: `2. изд.`
    Edition, edition: String = field(Line(Short), Merge::Fill).printed().zone(Zone::Rest)
        .column(13, "edition", "издание");

    /// The publisher's series.
    Series, series: String = field(Line(Short), Merge::Fill).printed().zone(Zone::Rest)
        .column(14, "series", "едиција серија");

    /// What the line adds in square brackets.
    Notes, notes: Vec<String> = field(Lines, Merge::Union).printed().zone(Zone::Rest)
        .column(23, "notes", "note забелешка забелешки белешка белешки");

    /// An abstract, or the bibliographer's annotation. An empty line parts its paragraphs.
    Annotation, annotation: String = field(Paragraphs, Merge::Union).zone(Zone::Annotation)
        .column(30, "annotation", "abstract abstractnote summary анотација апстракт резиме");

    /// The main one first. The line shows only the others.
    Classes, classes: Vec<ClassCode> = field(ClassRows, Merge::Union).printed().zone(Zone::Class)
        .column(21, "classes", "class classification област области класификација");

    /// Reviews of the work, and replies to them.
    Reviews, reviews: Vec<Review> = field(ReviewRows, Merge::Union).printed()
        .column(22, "reviews", "прикази дискусииприкази дискусиииприкази");

    /// The language of the publication, as its file names it.
    Language, language: String = field(Line(Short), Merge::Fill).zone(Zone::Rest)
        .column(25, "language", "јазик");

    /// Without `https://doi.org/`.
    Doi, doi: String = field(Line(Short), Merge::FillOrNote).zone(Zone::Rest)
        .column(26, "doi", "");

    /// A book's, or that of a chapter's collection.
    Isbn, isbn: String = field(Line(Short), Merge::FillOrNote).zone(Zone::Rest)
        .column(27, "isbn", "");

    /// The periodical's.
    Issn, issn: String = field(Line(Short), Merge::FillOrNote).zone(Zone::Rest)
        .column(28, "issn", "");

    /// Words for what it is about.
    Keywords, keywords: Vec<String> = field(Semicolons, Merge::Union).zone(Zone::Rest)
        .column(24, "keywords", "keyword authorkeywords tags manualtags ключевыеслова клучнизборови");

    /// Where the full text is.
    Url, url: String = field(Line(Half), Merge::FillOrNote)
        .column(29, "url", "link fulltext врска линк целосентекст");

    /// The day on which `url` was read, as `2020-04-05`.
    Accessed, accessed: String = field(Day, Merge::With(RecordField::Url))
        .column(38, "accessed", "accessdate urldate dateaccessed пристапено датумнапристап");

    /// Further fields of an imported file, under the file's names for them.
    Extra, extra: Vec<(String, String)> = field(Pairs, Merge::Union).off_the_page();

    /// The original line or entry.
    Text, text: String = field(Fixed, Merge::Keep).printed().off_the_page();

    /// Whether `text` is a printed line that still agrees with the fields, so that readers see it.
    Verbatim, verbatim: bool = field(Fixed, Merge::Keep).off_the_page();

    /// What the parser was unsure of.
    Warnings, warnings: Vec<Warning> = field(Fixed, Merge::Keep).off_the_page();
}
