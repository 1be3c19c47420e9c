//! Computes the features that the model weighs. They describe a token, its neighbours, its phrase, and the whole line.
//! A phrase is the words between two marks that can end a field.

use std::ops::Range;
use std::sync::LazyLock;

use foldhash::HashMap;

use crate::model::WordKind;
use crate::tokens::{Shape, Token};

/// Abbreviated titles that stand before a name. Their full stop does not end a field.
pub const HONORIFICS: &str = "prof doc akad im mr mrs";

/// Cues are words that show what kind of phrase they are in. A cue that ends in `*` matches as a prefix.
const CUES: [&str; 10] = [
    // Before pages
    "с стр str pp p ss page pages seiten страна страни страници",
    // Before an issue
    "т том vol volume no nr бр број br broj вып вип кн књ knj книга kniha св sv год god година годиште v n r roč č číslo z zesz heft h bd band jg issue letnik let št tome",
    // Before a collection
    "in во в у w u v",
    // A role
    "ed eds edited editor* відп отв отг hrsg hg herausg* ред редак* red redak* ур уред* прир* сост* съст* прев* пер перевод* transl* trans übers* przeł* tłum* oprac* dir coord",
    // In a publisher's name
    "press verlag publ* изд издат* издав* wydawn* naklad* založb* видав* books éditions editions editora институт* instytut* универ* uniwer* факул* академ* ману сану бан pwn друштво центар center centre матица",
    // In a periodical's name
    "journal j review revue revista zeitschrift quarterly bulletin biuletyn вестник вісник весник гласник журнал списание časopis czasopismo studia studies acta annal* annual годиш* прилози известия вопросы записки rocznik revija magazine letters преглед обзор",
    // In a collection's name
    "зборник* сборник* збірник* sborník proceedings proc conference конференц* симпози* sympos* festschrift handbook материал* семинар* конгрес* congress workshop księga encyclop* енциклопед* энциклопед* papers",
    // A thesis or an edition
    "дис дисс дисертация дисерт* диссерт* автореф* dissert* thesis phd докторск* магист* канд издание izd wyd vyd aufl* edition edn",
    // A month
    "jan* feb* march mar april apr may mai june jun july jul aug* sep* oct* okt* nov noem* novem* dec* декем* ноябр* янв* фев* март* апрел* мая juni juli spring summer fall autumn winter",
    HONORIFICS,
];

/// The bits of the cue groups whose words are abbreviations: pages, issues and honorifics.
const ABBREVIATED: u32 = 0b10_0000_0011;

/// Returns a bit for each group of [`CUES`] that the word is in.
fn cues(token: &Token) -> u32 {
    static BY_WORD: LazyLock<HashMap<String, u32>> = LazyLock::new(|| {
        let mut by_word = HashMap::default();
        for (bit, word) in CUES
            .iter()
            .enumerate()
            .flat_map(|(bit, words)| words.split(' ').map(move |word| (bit, word)))
        {
            let key = bmj_text::loose_key(word) + if word.ends_with('*') { "*" } else { "" };
            *by_word.entry(key).or_default() |= 1 << bit;
        }
        by_word
    });
    let (mut cues, mut start) = (
        BY_WORD.get(&token.text).copied().unwrap_or(0),
        String::new(),
    );
    for letter in token
        .text
        .chars()
        .take(10)
        .filter(|_| token.is_word() && !token.is_numeral())
    {
        start.extend([letter, '*']);
        cues |= BY_WORD.get(&start).copied().unwrap_or(0);
        start.pop();
    }
    cues
}

/// Collects a token's features. Each hash includes how many calls of `add` came before it, so
/// reordering the calls requires training the model again.
struct Features {
    hashes: Vec<u32>,
    template: u32,
}

impl Features {
    fn add(&mut self, parts: &[u32]) {
        self.template += 1;
        let mix = |hash: u32, part: &u32| (hash.rotate_left(13) ^ part).wrapping_mul(0x9e37_79b1);
        self.hashes.push(
            parts
                .iter()
                .fold(self.template.wrapping_mul(0x85eb_ca6b), mix),
        );
    }
}

#[derive(Clone, Default)]
struct Phrase {
    tokens: Range<usize>,
    /// The phrase's length, and its share of lower-case words, numerals and initials, encoded in one number.
    look: u32,
    /// The kinds of name or place that the phrase's first and last words are known as.
    known: u32,
    cues: u32,
    /// A hash of the marks after the phrase.
    ending: u32,
    has_stop: bool,
}

fn ends_a_phrase(tokens: &[Token], cues: &[u32], at: usize) -> bool {
    let before = at
        .checked_sub(1)
        .map(|before| (&tokens[before], cues[before]));
    match tokens[at].text.as_str() {
        _ if tokens[at].is_word() => false,
        "-" | "/" => tokens[at].follows_space,
        // The full stop of an initial or of a cue such as `vol.` stays within its phrase.
        "." => before
            .is_none_or(|(word, cues)| word.shape != Shape::Initial && cues & ABBREVIATED == 0),
        "&" | "no" => false,
        _ => true,
    }
}

fn phrase(tokens: &[Token], cues: &[u32], words: Range<usize>, end: usize) -> Phrase {
    let own: Vec<&Token> = tokens[words.clone()]
        .iter()
        .filter(|token| token.is_word())
        .collect();
    let count = |is_so: fn(&Token) -> bool| own.iter().filter(|token| is_so(token)).count();
    let some = |count: usize| {
        if count == 0 {
            0
        } else {
            1 + u32::from(count == own.len())
        }
    };
    let length = [0, 1, 2, 3, 4, 4, 5, 5, 5]
        .get(own.len())
        .copied()
        .unwrap_or(6);
    let look = [
        length,
        some(count(|token| {
            matches!(token.shape, Shape::Lower | Shape::Letter)
        })),
        some(count(Token::is_numeral))
            + 3 * u32::from(count(|token| token.shape == Shape::Year) > 0),
        some(count(|token| token.shape == Shape::Initial)),
        own.first().map_or(0, |first| {
            u32::from(matches!(first.shape, Shape::Lower | Shape::Letter))
        }),
    ];
    let kinds = |token: Option<&&Token>| {
        token.map_or(0, |token| {
            u32::from(token.kinds & !(WordKind::Common as u8))
        })
    };
    Phrase {
        look: look.iter().fold(0, |all, part| 8 * all + part),
        known: 16 * kinds(own.first()) + kinds(own.last()),
        cues: cues[words.clone()]
            .iter()
            .fold(0, |all, cues| all | cues & !0b111)
            | cues.get(words.start).map_or(0, |first| first & 0b111),
        ending: tokens[words.end..end]
            .iter()
            .take(3)
            .fold(0, |all: u32, mark| all.rotate_left(7) ^ mark.key),
        has_stop: tokens[words.end..end].iter().any(|mark| mark.text == "."),
        tokens: words.start..end,
    }
}

fn phrases(tokens: &[Token], cues: &[u32]) -> Vec<Phrase> {
    let (mut phrases, mut start) = (Vec::new(), 0);
    while start < tokens.len() {
        let marks = (start..tokens.len())
            .find(|at| ends_a_phrase(tokens, cues, *at))
            .unwrap_or(tokens.len());
        let end = (marks..tokens.len())
            .find(|at| tokens[*at].is_word() || tokens[*at].text == "no")
            .unwrap_or(tokens.len());
        phrases.push(phrase(tokens, cues, start..marks, end));
        start = end;
    }
    phrases
}

/// Returns for each token a bit for each sign of a reference's kind, such as `//`, "In:", a year or a range of pages.
fn signs(tokens: &[Token], cues: &[u32]) -> Vec<u32> {
    let sign = |at: usize| {
        let (token, before) = (&tokens[at], at.checked_sub(1).map(|before| &tokens[before]));
        let next = tokens.get(at + 1);
        let is_number = |token: Option<&Token>| {
            token.is_some_and(|token| matches!(token.shape, Shape::SmallNumber | Shape::Number))
        };
        let says_in = cues[at] & 0b100 != 0
            && before.is_some_and(|before| !before.is_word())
            && (token.text == "in" && token.shape == Shape::Short
                || next.is_some_and(|next| next.text == ":"));
        let signs = [
            token.text == "//",
            says_in,
            token.shape == Shape::Year,
            token.text == "-" && is_number(before) && is_number(next),
            token.text == "/" && token.follows_space,
            token.text == "\"",
            token.is_italic,
            cues[at] & 0b10 != 0 && tokens[at + 1..].iter().take(2).any(Token::is_numeral),
        ];
        signs
            .iter()
            .rev()
            .fold(0, |all, is_so| 2 * all + u32::from(*is_so))
    };
    (0..tokens.len()).map(sign).collect()
}

/// Returns the hashes of each token's features.
pub fn of(tokens: &[Token]) -> Vec<Vec<u32>> {
    let cues: Vec<u32> = tokens.iter().map(cues).collect();
    let (phrases, signs) = (phrases(tokens, &cues), signs(tokens, &cues));
    let mut ahead = vec![0; tokens.len() + 1];
    (0..tokens.len())
        .rev()
        .for_each(|at| ahead[at] = ahead[at + 1] | signs[at]);
    // A word is described by its shape, and a mark by the mark itself.
    let looks: Vec<u32> = tokens
        .iter()
        .map(|token| {
            if token.is_word() {
                token.shape as u32
            } else {
                token.key
            }
        })
        .collect();
    let (mut behind, mut quotes, mut depth, mut stops) = (0, 0, 0_u32, 0);
    let (mut all, none) = (Vec::with_capacity(tokens.len()), Phrase::default());
    for (number, own) in phrases.iter().enumerate() {
        let near = |step: isize| {
            number
                .checked_add_signed(step)
                .and_then(|at| phrases.get(at))
                .unwrap_or(&none)
        };
        let (previous, next, later) = (near(-1), near(1), near(2));
        // This describes the phrase after the next full stop. If a sentence follows, a comma here seldom ends a field.
        let after_stop = (0..6)
            .map(|step| (near(step), near(step + 1)))
            .find(|(own, _)| own.has_stop);
        let next_sentence =
            after_stop.map_or(0, |(_, next)| 1 + (next.look >> 6 & 7) + 8 * next.cues);
        let (from_start, from_end) = (number.min(6) as u32, (phrases.len() - number).min(7) as u32);
        for at in own.tokens.clone() {
            let token = &tokens[at];
            let place = |step: isize| at.checked_add_signed(step).filter(|at| *at < tokens.len());
            let key = |step| place(step).map_or(1, |at| tokens[at].key);
            let look = |step| place(step).map_or(99, |at| looks[at]);
            let kinds = |step| place(step).map_or(99, |at| u32::from(tokens[at].kinds));
            let cue = |step| place(step).map_or(0, |at| cues[at]);
            let flag = |step, is_so: fn(&Token) -> bool| {
                place(step).map_or(2, |at| u32::from(is_so(&tokens[at])))
            };
            let part = |range: Range<usize>| token.text.get(range).map_or(0, crate::tokens::hash);
            let (length, is_first) = (token.text.len(), u32::from(at == own.tokens.start));
            // A phrase's features get separate weights for its first word, its other words and its marks.
            let role = is_first + 2 * u32::from(token.is_word());
            let mut it = Features {
                hashes: Vec::with_capacity(56),
                template: 0,
            };

            it.add(&[key(0)]);
            it.add(&[key(0), look(0), is_first]);
            it.add(&[part(0..4), look(0)]);
            it.add(&[part(length.saturating_sub(2)..length), look(0)]);
            it.add(&[part(length.saturating_sub(3)..length), look(0)]);
            it.add(&[look(0), kinds(0), is_first]);
            it.add(&[look(0), cue(0), look(1), look(2)]);
            it.add(&[look(0), cue(0), look(-1)]);
            it.add(&[key(-1), look(0)]);
            it.add(&[key(1), look(0)]);
            it.add(&[key(-2), look(-1), u32::from(token.is_word())]);
            it.add(&[key(2), look(1), u32::from(token.is_word())]);
            it.add(&[
                look(-1),
                look(0),
                look(1),
                flag(0, |it| it.follows_space),
                flag(1, |it| it.follows_space),
            ]);
            it.add(&[look(-2), look(-1), look(0)]);
            it.add(&[look(0), look(1), look(2)]);
            it.add(&[look(-3), look(-2), look(-1), look(0)]);
            it.add(&[look(0), look(1), look(2), look(3)]);
            it.add(&[look(0), kinds(0), look(1), kinds(1)]);
            it.add(&[look(0), kinds(0), look(-1), kinds(-1)]);
            it.add(&[look(0), look(1), kinds(2)]);
            it.add(&[look(0), look(-1), kinds(-2)]);
            it.add(&[look(0), cue(-1), cue(-2), look(-1)]);
            it.add(&[look(0), cue(1), cue(2), look(1)]);
            it.add(&[
                flag(-1, |it| it.is_italic),
                flag(0, |it| it.is_italic),
                flag(1, |it| it.is_italic),
                role,
                ahead[0] & 64,
            ]);
            it.add(&[
                role,
                quotes % 2,
                quotes.min(4),
                depth.min(1),
                u32::from(token.text == "\""),
            ]);

            it.add(&[role, own.look, own.ending]);
            it.add(&[role, own.look, previous.ending]);
            it.add(&[role, own.look >> 9, own.known]);
            it.add(&[role, own.cues]);
            it.add(&[role, own.look, from_start]);
            it.add(&[role, own.look, from_end]);
            it.add(&[role, previous.ending, own.ending]);
            it.add(&[role, near(-2).ending, previous.ending, from_start]);
            it.add(&[role, own.ending, next.look]);
            it.add(&[role, own.ending, next.cues]);
            it.add(&[role, own.ending, next.known & 0x44, next.ending]);
            it.add(&[role, next.ending, later.look]);
            it.add(&[role, later.cues, later.known & 0x44]);
            it.add(&[role, previous.look, previous.ending]);
            it.add(&[role, previous.cues, previous.known & 0x44]);

            it.add(&[role, behind & 0b1_1111]);
            it.add(&[role, ahead[at + 1] & 0b1001_1111]);
            it.add(&[
                role,
                behind & 0b11,
                ahead[at + 1] & 0b1000_1011,
                previous.ending,
            ]);
            it.add(&[
                role,
                behind & 0b111,
                ahead[at + 1] & 0b1000_1011,
                next.look >> 6 & 7,
                next.known & 0x44,
            ]);
            it.add(&[role, stops.min(4), behind & 0b110, previous.ending]);
            it.add(&[role, previous.ending, next_sentence, stops.min(3)]);
            it.add(&[role, own.ending, next_sentence, stops.min(3)]);
            all.push(it.hashes);

            behind |= signs[at];
            match token.text.as_str() {
                "\"" => quotes += 1,
                "(" | "[" => depth += 1,
                ")" | "]" => depth = depth.saturating_sub(1),
                "." if ends_a_phrase(tokens, &cues, at) => stops += 1,
                _ => {}
            }
        }
    }
    all
}
