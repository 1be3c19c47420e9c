//! A search's limits, filters and facets.

use bmj_model::{
    Counted, Doubt, EditorFilter, Facet, Filter, Marks, Message, Record, RecordField, Review,
    Search, Years, limits,
};

use crate::support::{article, authorities, class_id, texts};

#[test]
fn a_search_at_a_limit_passes_and_one_over_it_is_refused_by_name() {
    let check = |key: &'static str, limit: usize, search: fn(usize) -> Search| {
        assert_eq!(search(limit).check_limits(), Ok(()), "{key}");
        assert_eq!(
            search(limit + 1).check_limits(),
            Err(Message::new(key).with("limit", limit))
        );
    };
    check("error-query-too-long", limits::QUERY_CHARACTERS, |size| {
        Search::best(&"ж".repeat(size))
    });
    check("error-query-too-many-terms", limits::QUERY_TERMS, |size| {
        Search::best(&"збор ".repeat(size))
    });
    check("error-query-too-many-terms", limits::QUERY_TERMS, |size| {
        Search {
            filters: vec![Filter::Volume(1); size],
            ..Search::default()
        }
    });
    check("error-page-too-large", limits::PAGE_SIZE, |limit| Search {
        limit,
        ..Search::default()
    });
}

#[test]
fn a_pages_offset_never_overflows() {
    let offset = |page| {
        Search {
            page,
            ..Search::default()
        }
        .offset()
    };
    assert_eq!([0, 1, 3, usize::MAX].map(offset), [0, 0, 40, usize::MAX]);
}

#[test]
fn before_and_after_exclude_their_year_and_between_includes_both() {
    for (years, expected) in [
        (Years::All, [true, true, true, true]),
        (Years::Before(1961), [true, false, false, false]),
        (Years::After(1961), [false, false, true, false]),
        (Years::In(1961), [false, true, false, false]),
        (Years::Between(1960, 1961), [true, true, false, false]),
    ] {
        let admitted = [Some(1960), Some(1961), Some(1962), None].map(|year| years.admits(year));
        assert_eq!(admitted, expected, "{years:?}");
    }
}

#[test]
fn a_review_has_its_own_kind_periodical_and_persons_and_its_works_other_values() {
    let review = Review {
        authors: texts(&["Брестов, Јон"]),
        source: "ЛЛ".into(),
        ..Review::default()
    };
    let record = Record {
        authors: texts(&["Lipovska, V."]),
        reviews: vec![review],
        ..article()
    };
    let authorities = authorities();
    for (facet, expected) in [
        (Facet::Kind, ["article", "review"]),
        (Facet::Periodical, ["ЈГ", "ЛЛ"]),
        (Facet::Person, ["Липовска, Вера", "Брестов, Јон"]),
        (Facet::Class, ["1/2 1/2.1"; 2]),
        (Facet::Volume, ["1"; 2]),
        (Facet::Script, ["cyrillic"; 2]),
    ] {
        let values = [None, record.reviews.first()].map(|review| {
            (facet.spec().values)(Counted {
                record: &record,
                review,
                authorities: &authorities,
            })
        });
        assert_eq!(values.each_ref().map(|values| values.join(" ")), expected);
        assert_eq!(facet.spec().is_a_reviews_own, expected[0] != expected[1]);
        for value in values.concat() {
            let filter = Filter::of_facet(facet, &value, &authorities).unwrap();
            assert_eq!(filter.facet_value(), (facet, value));
        }
    }
}

#[test]
fn only_the_class_facet_takes_a_heading() {
    let filter = |facet| Filter::of_facet(facet, "2.1. Општо", &authorities());
    assert_eq!(filter(Facet::Class), Some(Filter::Class(class_id("1/2.1"))));
    assert_eq!(filter(Facet::Volume), None);
}

#[test]
fn a_record_must_pass_every_filter_of_an_editor() {
    let filter = EditorFilter {
        empty: Some(RecordField::Pages),
        warning: Some(Some(Doubt::UnclearYear)),
        is_outside_period: true,
        ..EditorFilter::default()
    };
    let mut record = Record {
        year: Some(1971),
        ..article()
    };
    record.warn(Doubt::UnclearYear, "");
    let admits = |record| filter.admits(&record, &authorities());
    assert!(admits(record.clone()));
    assert!(!admits(Record {
        year: Some(1970),
        ..record.clone()
    }));
    assert!(!admits(Record {
        pages: "5".into(),
        ..record.clone()
    }));
    assert!(!admits(Record {
        warnings: Vec::new(),
        ..record
    }));
}

#[test]
fn matched_words_are_marked_in_their_own_spelling() {
    let marks = Marks::new(|word| word == "член");
    assert_eq!(
        marks.split("Член и членот"),
        [("Член", true), (" и членот", false)]
    );
    assert_eq!(Marks::default().split("Член"), [("Член", false)]);
}
