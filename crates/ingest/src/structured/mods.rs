//! MODS, as libraries, Zotero and bibutils write it.

use bmj_model::{Genre, Kind, Message, RecordField, Role, is_name_suffix};
use bmj_reference::known;

use super::builder::RecordBuilder;
use super::collector::Collector;
use super::marc::punctuation::bare;
use super::marc::{self, relators};
use super::slot::Slot;
use super::types::{genre_named, kind_named};
use super::xml_records::{self, Tree};

/// Makes a record of each `mods` element.
pub fn read(text: &str, collector: &mut Collector<'_>) -> Result<(), Message> {
    xml_records::read(text, "mods", collector, |mods, line, collector| {
        let text = mods.outline();
        if text.is_empty() {
            return collector.reject(line, "problem-bad-entry", "<mods>");
        }
        collector.add(line, builder(mods, &text))
    })
}

/// The texts at a path, without the punctuation that they may have kept from MARC.
fn texts(element: &Tree, path: &str) -> Vec<String> {
    let is_in_words =
        |found: &&Tree| found.attribute("type") != "code" || found.name == "languageTerm";
    let all = element
        .all(path)
        .into_iter()
        .filter(is_in_words)
        .map(|found| bare(&bmj_text::tidy(&found.text())).to_owned());
    all.filter(|text| !text.is_empty()).collect()
}

fn title(info: &Tree) -> String {
    let article = info.text_at("nonSort");
    let space = if article.ends_with(['\'', '’', '-']) {
        ""
    } else {
        " "
    };
    let main = [texts(info, "title"), texts(info, "subTitle")]
        .concat()
        .join(": ");
    [
        vec![[&article, space, &main].concat()],
        texts(info, "partNumber"),
        texts(info, "partName"),
    ]
    .concat()
    .join(". ")
}

/// Adds a name to the record. `default_role` is used if the name has no role.
fn credit(builder: &mut RecordBuilder, name: &Tree, default_role: Role) {
    let part = |kind: &str| {
        Vec::from_iter(
            name.all("namePart")
                .into_iter()
                .filter(|part| part.attribute("type") == kind)
                .map(|part| part.text().trim().to_owned()),
        )
    };
    let terms = |kind: &str| {
        Vec::from_iter(
            name.all("role/roleTerm")
                .into_iter()
                .filter(|term| (term.attribute("type") == "code") == (kind == "code"))
                .map(Tree::text),
        )
    };
    let roles = relators::roles(&terms("code"), &terms("text"))
        .filter(|_| default_role != Role::Subject)
        .unwrap_or(vec![default_role]);
    // bibutils writes initials without their full stops.
    let given = part("given").into_iter().map(|given| {
        if given.chars().count() == 1 {
            given + "."
        } else {
            given
        }
    });
    let suffix = part("termsOfAddress")
        .into_iter()
        .filter(|words| is_name_suffix(words));
    let mut parts = vec![
        part("family").join(" "),
        Vec::from_iter(given).join(" "),
        bare(&part("").join(". ")).to_owned(),
    ];
    parts.extend(suffix);
    parts.retain(|part| !part.is_empty());
    let form = if parts.is_empty() {
        name.text_at("displayForm")
    } else {
        parts.join(", ")
    };
    for role in roles {
        // The "author" of the collection that a chapter is in is its editor.
        let role = if (default_role, role) == (Role::Editor, Role::Author) {
            default_role
        } else {
            role
        };
        match name.attribute("type") {
            "corporate" | "conference" => builder.credit(role, &form, true),
            _ if parts.len() < 2 && part("family").is_empty() => {
                builder.credit_loosely(role, &form)
            }
            _ => builder.credit(role, &form, false),
        }
    }
}

fn set_origin(builder: &mut RecordBuilder, origin: &Tree) {
    if !["", "publication", "publisher"].contains(&origin.attribute("eventType")) {
        return builder.keep("originInfo", &origin.outline());
    }
    builder.set(
        RecordField::Place,
        "place",
        &known(&texts(origin, "place/placeTerm").join("; ")),
    );
    builder.set(
        RecordField::Publisher,
        "publisher",
        &known(
            &[texts(origin, "publisher"), texts(origin, "agent/namePart")]
                .concat()
                .join("; "),
        ),
    );
    builder.set(
        RecordField::Edition,
        "edition",
        &texts(origin, "edition").join(" "),
    );
    let mut dates = ["dateIssued", "copyrightDate", "dateCreated"]
        .into_iter()
        .flat_map(|name| texts(origin, name));
    builder.set(
        RecordField::Year,
        "dateIssued",
        marc::without_copyright_mark(&dates.next().unwrap_or_default()),
    );
}

fn set_part(builder: &mut RecordBuilder, part: &Tree) {
    for detail in part.all("detail") {
        let (kind, number) = (
            detail.attribute("type"),
            Vec::from_iter(detail.all("number").into_iter().map(Tree::text)).join("-"),
        );
        let slot = match kind {
            "volume" => RecordField::IssueVolume.into(),
            "issue" | "number" => RecordField::IssueNumber.into(),
            "page" | "pages" => RecordField::Pages.into(),
            _ => Slot::Extra,
        };
        builder.set(slot, kind, &number);
    }
    builder.set(RecordField::Pages, "extent", &part.text_at("extent/start"));
    builder.set(Slot::LastPage, "extent", &part.text_at("extent/end"));
    builder.set(RecordField::Pages, "extent", &part.text_at("extent/list"));
    builder.set(RecordField::Year, "date", &part.text_at("date"));
    marc::set_place_in_host(builder, "part", &part.text_at("text"));
}

/// Reads the elements that mean the same in a work and in its host, the periodical or book that it is in.
fn set_shared(builder: &mut RecordBuilder, element: &Tree) {
    let kind = element.attribute("type").to_lowercase();
    match (element.name.as_str(), kind.as_str()) {
        ("originInfo", _) => set_origin(builder, element),
        ("part", _) => set_part(builder, element),
        ("relatedItem", "series") => {
            let number =
                element.text_at("titleInfo/partNumber") + &element.text_at("part/detail/number");
            builder.set(
                RecordField::Series,
                "series",
                bare(&element.text_at("titleInfo/title")),
            );
            builder.set(
                if builder.record.is_part() {
                    Slot::Extra
                } else {
                    RecordField::IssueNumber.into()
                },
                "series number",
                &number,
            );
        }
        ("identifier", _) if element.attribute("invalid") == "yes" => {
            builder.keep(&kind, &element.text())
        }
        ("identifier", "isbn") => builder.set(
            RecordField::Isbn,
            &kind,
            element.text().split(" (").next().unwrap_or_default(),
        ),
        ("identifier", "issn") => builder.set(RecordField::Issn, &kind, &element.text()),
        ("identifier", _) => builder.keep(
            if kind.is_empty() { "identifier" } else { &kind },
            &element.text(),
        ),
        ("genre" | "typeOfResource", _) => {}
        (name, _) if element.elements().next().is_none() => builder.keep(name, &element.text()),
        (name, _) => builder.keep(name, &element.outline()),
    }
}

fn kind_and_genre(mods: &Tree, host: Option<&Tree>) -> (Kind, Option<Genre>) {
    let (own, of_host) = (
        texts(mods, "genre"),
        host.map(|host| [texts(host, "genre"), texts(host, "originInfo/issuance")].concat())
            .unwrap_or_default(),
    );
    let says = |words: &[String], starts: &[&str]| {
        words.iter().any(|word| {
            starts
                .iter()
                .any(|start| word.to_lowercase().contains(start))
        })
    };
    let by_host = [
        ("newspaper", Genre::NewspaperArticle),
        ("magazine", Genre::MagazineArticle),
        ("conference", Genre::ConferencePaper),
    ];
    let genre = own
        .iter()
        .find_map(|word| genre_named(word).or(Genre::of_degree(word)))
        .or_else(|| {
            Some(
                by_host
                    .into_iter()
                    .find(|(word, _)| says(&of_host, &[word]))?
                    .1,
            )
        });
    let has = |host: &Tree, number: &str| {
        host.all("identifier")
            .iter()
            .any(|own| own.attribute("type") == number)
    };
    let is_a_thesis = says(&own, &["thesis", "theses"])
        || mods
            .all("note")
            .iter()
            .any(|note| note.attribute("type") == "thesis");
    let kind = match host {
        _ if let Some(genre) = genre => genre.kind(),
        Some(host)
            if says(&of_host, &["journal", "periodical", "continuing", "serial"])
                || has(host, "issn") && !has(host, "isbn") =>
        {
            Kind::Article
        }
        Some(host)
            if says(&of_host, &["book", "collection", "monographic"]) || has(host, "isbn") =>
        {
            Kind::Chapter
        }
        None if is_a_thesis => Kind::Thesis,
        _ if let Some(kind) = own.iter().find_map(|word| kind_named(word)) => kind,
        Some(host) if host.all("originInfo/publisher").is_empty() => Kind::Article,
        Some(_) => Kind::Chapter,
        None if ["", "text"].contains(&mods.text_at("typeOfResource").as_str()) => Kind::Book,
        None => Kind::Other,
    };
    (kind, genre)
}

fn builder(mods: &Tree, text: &str) -> RecordBuilder {
    let host = mods
        .all("relatedItem")
        .into_iter()
        .find(|item| item.attribute("type") == "host");
    let (kind, genre) = kind_and_genre(mods, host);
    let mut builder = RecordBuilder::new(text, kind);
    builder.record.genre = genre;
    for element in mods.elements() {
        let (name, text) = (element.name.as_str(), || element.text());
        match (name, element.attribute("type")) {
            ("titleInfo", "") if builder.record.title.is_empty() => {
                builder.set(RecordField::Title, name, &title(element))
            }
            ("titleInfo", "" | "translated") => {
                _ = builder.put(RecordField::ParallelTitles, &title(element))
            }
            ("name", _) => credit(&mut builder, element, Role::Author),
            ("abstract", _) => builder.set(RecordField::Annotation, name, &text()),
            ("note", "statement of responsibility") => {
                builder.set(RecordField::Responsibility, name, bare(&text()))
            }
            ("note", _) => builder.set(RecordField::Notes, name, &text()),
            ("language", _) => builder.set(
                RecordField::Language,
                name,
                texts(element, "languageTerm")
                    .first()
                    .map_or("", String::as_str),
            ),
            ("identifier", "doi" | "DOI") => builder.set(RecordField::Doi, "doi", &text()),
            ("identifier", "uri" | "url") => builder.set(RecordField::Url, "uri", &text()),
            ("physicalDescription", _) if host.is_none() => builder.set(
                RecordField::Pages,
                "extent",
                bare(&element.text_at("extent")),
            ),
            ("location", _) if !element.all("url").is_empty() => {
                for url in element.all("url") {
                    let is_the_work = !marc::is_about_the_work(
                        &[url.attribute("displayLabel"), url.attribute("note")].join(" "),
                    );
                    builder.set(
                        if is_the_work {
                            RecordField::Url.into()
                        } else {
                            Slot::Extra
                        },
                        "url",
                        &url.text(),
                    );
                    builder.put(RecordField::Accessed, url.attribute("dateLastAccessed"));
                }
            }
            ("subject", _) => {
                element
                    .all("name")
                    .into_iter()
                    .for_each(|name| credit(&mut builder, name, Role::Subject));
                let words = ["topic", "geographic", "temporal"].map(|name| texts(element, name));
                builder.set(RecordField::Keywords, name, &words.concat().join("; "));
            }
            ("relatedItem", "host") if host.is_some_and(|host| std::ptr::eq(host, element)) => {}
            _ => set_shared(&mut builder, element),
        }
    }
    for element in host.into_iter().flat_map(Tree::elements) {
        match (element.name.as_str(), element.attribute("type")) {
            ("titleInfo", "") => builder.set(RecordField::Source, "host", &title(element)),
            ("name", "personal" | "") => credit(&mut builder, element, Role::Editor),
            _ => set_shared(&mut builder, element),
        }
    }
    builder
}
