//! What other programs write. Each record is invented.

use serde_json::json;

use crate::support::{assert_records, records};

#[test]
fn names_are_told_apart_in_any_format_and_regular_ones_stay() {
    for (written, wanted) in [
        (
            "Trajanov I., Molen A.B.",
            &["Trajanov, I.", "Molen, A. B."][..],
        ),
        (
            "Trajanov IK, Molen AB.",
            &["Trajanov, I. K.", "Molen, A. B."],
        ),
        (
            "Trajanov, I.K., Molen, A., Zorev, P.",
            &["Trajanov, I. K.", "Molen, A.", "Zorev, P."],
        ),
        (
            "Ило Трајанов, Пане Зорев, Ана Ридова",
            &["Трајанов, Ило", "Зорев, Пане", "Ридова, Ана"],
        ),
        (
            "Trajanov, Ilo; Molen, Anke",
            &["Trajanov, Ilo", "Molen, Anke"],
        ),
        ("Ясенев Пётр Ильич", &["Ясенев, Пётр Ильич"]),
        ("Ридова Зорева, Ана Марија", &["Ридова Зорева, Ана Марија"]),
        ("van der Molen, Anke B.", &["van der Molen, Anke B."]),
        ("Lloyd Reed, Andrew J.", &["Lloyd Reed, Andrew J."]),
        ("IK Trajanov, A Molen", &["Trajanov, I. K.", "Molen, A."]),
        ("Van Molen, R. P. Aug", &["Van Molen, R. P. Aug"]),
        ("Ramos H., Maria M.", &["Ramos H., Maria M."]),
        ("Harlow, Peter, Jr.", &["Harlow, Peter, Jr."]),
    ] {
        for file in [
            format!("@book{{a, author={{{written}}}, title={{T}}}}"),
            format!("TY  - BOOK\nAU  - {written}\nTI  - T\nER  -"),
            format!("Author,Title\n\"{written}\",T"),
        ] {
            assert_eq!(records(&file)[0].authors, wanted, "{file}");
        }
    }
}

#[test]
fn html_goes_and_letters_in_angle_brackets_stay() {
    for (written, wanted) in [
        (
            "On <i>da</i> &amp;amp; <span class='nocase'>li</span> in h<sub>2</sub> roots",
            "On da & li in h2 roots",
        ),
        ("On &lt;em&gt;da&lt;/em&gt; in &Scaron;tip", "On da in Štip"),
        ("On <b> and <i> in R&D", "On <b> and <i> in R&D"),
    ] {
        let files = [
            format!("TY  - BOOK\nTI  - {written}\nER  -"),
            format!("Year,Title\n1999,{written}"),
            json!([{"title": written}]).to_string(),
            format!("=LDR  00000nam a2200000 i 4500\n=245  00$a{written}."),
            format!("1 Molev, Ilo: {written}. – MJ 4, 1953, 45–47."),
        ];
        files
            .iter()
            .for_each(|file| assert_eq!(records(file)[0].title, wanted, "{file}"));
    }
    assert_records(
        "TY  - BOOK\nTI  - T\nAB  - <jats:p>One.</jats:p><jats:p>Two.</jats:p>\nER  -",
        json!([{"annotation": "One.\n\nTwo."}]),
    );
}

#[test]
fn latex_has_greek_and_phonetic_signs_and_warns_of_what_is_unknown() {
    assert_records(
        r#"@book{a, year=1999, title={$\Sigma$ \textlambda{} \textipa{["tSe:\:t@]} \textsubring{r} $\rightarrow$ h$_2$ \enquote{a \emph{b}}}}
           @book{b, year=1999, title={On \mymacro{verbs} and \other}, file={C:\Users\ilo}}"#,
        json!([{"title": "Σ λ [ˈtʃeːʈə] r̥ → h2 “a b”", "warnings": []}, {"title": "On verbs and other", "warnings": ["unknown-command: \\mymacro", "unknown-command: \\other"]}]),
    );
}

pub const ENDNOTE: &str = "<xml><records><record><database name='My.enl'>My.enl</database><ref-type name='Book Section'>5</ref-type>
<contributors><authors><author><style>Trajanov, Ilo</style></author></authors><secondary-authors><author>Molen, Anke</author></secondary-authors></contributors>
<titles><title><style>On </style><style face='italic'>da</style></title><secondary-title>Papers</secondary-title></titles>
<pages>11-20</pages><dates><year>2001</year></dates><publisher>Reed</publisher><label>x7</label>
<urls><related-urls><url>https://example.org/a</url></related-urls></urls></record>
<record><ref-type>28</ref-type><contributors><authors><author>Molen, Anke</author></authors></contributors><titles><title>Papers</title></titles></record></records></xml>";

#[test]
fn endnote_xml() {
    assert_records(
        ENDNOTE,
        json!([
            {"kind": "chapter", "title": "On da", "authors": ["Trajanov, Ilo"], "editors": ["Molen, Anke"], "source": "Papers", "pages": "11–20", "year": 2001, "url": "https://example.org/a", "extra": [["label", "x7"]]},
            {"kind": "book", "authors": [], "editors": ["Molen, Anke"]},
        ]),
    );
}

pub const MODS: &str = "<modsCollection xmlns='http://www.loc.gov/mods/v3'><mods><titleInfo><nonSort>The </nonSort><title>hill speech :</title><subTitle>a sketch /</subTitle></titleInfo>
<name type='personal'><namePart>Trajanov, Ilo,</namePart><namePart type='date'>1950-</namePart></name>
<name type='personal'><namePart type='given'>Anke</namePart><namePart type='family'>Molen</namePart><role><roleTerm type='code'>trl</roleTerm></role></name>
<originInfo><place><placeTerm type='code'>enk</placeTerm></place><place><placeTerm type='text'>Leeds :</placeTerm></place><publisher>Reed,</publisher><dateIssued>c1999.</dateIssued></originInfo>
<physicalDescription><extent>212 p. ; 24 cm.</extent></physicalDescription><identifier type='isbn'>9989101230 (pbk.)</identifier></mods>
<mods><titleInfo><title>On verbs</title></titleInfo><relatedItem type='host'><titleInfo><title>Speech</title></titleInfo><genre>academic journal</genre></relatedItem>
<part><date>2001</date><detail type='volume'><number>5</number></detail><detail type='issue'><number>2</number></detail><extent unit='page'><start>1</start><end>10</end></extent></part></mods></modsCollection>";

#[test]
fn mods() {
    assert_records(
        MODS,
        json!([
            {"kind": "book", "title": "The hill speech: a sketch", "authors": ["Trajanov, Ilo"], "translators": ["Molen, Anke"], "place": "Leeds", "publisher": "Reed", "year": 1999, "pages": "212", "isbn": "9989101230"},
            {"kind": "article", "source": "Speech", "issue": "5/2", "pages": "1–10", "year": 2001},
        ]),
    );
}

pub const MNEMONIC: &str = "=LDR  00000nam\\\\2200000\\a\\4500\n=100  1\\$aWa{lstrok}{ogon}ega, {caron}Zarko.\n=245  10$a{Zcy}{bcy}{ocy}{rcy} for {dollar}5.\n=264  \\4$c{copy}1950\n=264  \\1$aReading, Mass. :$c1952.\n=300  \\\\$ap. cm.\n\n\
    00000nam a2200000 i 4500\n245 10 $a Verbs / $c edited by Anke Molen.\n700 1  $a Molen, Anke.";

#[test]
fn marc_as_text() {
    assert_records(
        MNEMONIC,
        json!([{"authors": ["Wałęga, Žarko"], "title": "Збор for $5", "year": 1952, "place": "Reading, Mass.", "pages": null}, {"title": "Verbs", "editors": ["Molen, Anke"]}]),
    );
}

#[test]
fn the_place_in_a_periodical_as_catalogues_write_it() {
    for place in [
        "$gVol. 12, no. 1 (2003), p. 5-24",
        "$g12 (2003), 1, Seite 5-24",
        "$gvolume:12$gyear:2003$gnumber:1$gpages:5-24",
    ] {
        assert_records(
            format!(
                "=LDR  00000naa a2200000 i 4500\n=245  00$aVerbs\n=773  08$tSpeech{place}$7nnas"
            ),
            json!([{"kind": "article", "issue": "12/1", "year": 2003, "pages": "5–24"}]),
        );
    }
}

#[test]
fn comarc_as_its_screens_show_it() {
    let screen = "101 0# [a]mac\n200 1# [a]≠The ≠speech [e]a sketch [f]Ило Трајанов\n210 ## [a]Скопје [c]Трска [d]1967\n700 #1 [a]Трајанов [b]Ило [4]070\n\n200\t0#\t[a]Втора[e]книга\n210\t##\t[a]Битола[d]1968";
    assert_records(
        screen,
        json!([{"title": "The speech: a sketch", "authors": ["Трајанов, Ило"], "publisher": "Трска"}, {"title": "Втора: книга", "place": "Битола", "year": 1968}]),
    );
}

#[test]
fn endnotes_tags_without_types_and_with_the_proceedings_as_a_series() {
    assert_records(
        "%A Ilo Trajanov\n%T Verbs\n%J Speech\n\n%A Anke Molen\n%T Nouns\n%I Reed",
        json!([{"kind": "article", "authors": ["Trajanov, Ilo"]}, {"kind": "book", "title": "Nouns"}]),
    );
    assert_records(
        "%0 Conference Proceedings\n%T Verbs\n%S Papers",
        json!([{"source": "Papers", "series": null}]),
    );
}
