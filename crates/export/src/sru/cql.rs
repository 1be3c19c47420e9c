//! Parses CQL, the query language of SRU, and maps its indexes and relations to our searches.

use std::iter::Peekable;

use bmj_model::{Field, Join, Row, Search, Years, limits};

use super::Diagnostic;

/// The part of a record that a CQL index searches.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Target {
    Words(Field),
    Year,
    Identifier,
    All,
}

/// The supported CQL indexes, each with its context set (the prefix in `dc.title`). A query may
/// omit the prefix.
pub(super) const INDEXES: [(&str, &str, Target); 18] = [
    ("cql", "serverChoice", Target::Words(Field::Any)),
    ("cql", "anywhere", Target::Words(Field::Any)),
    ("cql", "allIndexes", Target::Words(Field::Any)),
    ("cql", "anyIndexes", Target::Words(Field::Any)),
    ("cql", "keywords", Target::Words(Field::Any)),
    ("cql", "allRecords", Target::All),
    ("dc", "title", Target::Words(Field::Title)),
    ("dc", "creator", Target::Words(Field::Author)),
    ("dc", "contributor", Target::Words(Field::Editor)),
    ("dc", "publisher", Target::Words(Field::Publisher)),
    ("dc", "subject", Target::Words(Field::Class)),
    ("dc", "date", Target::Year),
    ("dc", "identifier", Target::Identifier),
    ("bath", "any", Target::Words(Field::Any)),
    ("bath", "author", Target::Words(Field::Author)),
    ("bath", "isbn", Target::Identifier),
    ("bath", "issn", Target::Identifier),
    ("rec", "identifier", Target::Identifier),
];

pub(super) const CONTEXT_SETS: [(&str, &str); 4] = [
    ("cql", "info:srw/cql-context-set/1/cql-v1.2"),
    ("dc", "info:srw/cql-context-set/1/dc-v1.1"),
    ("bath", "http://zing.z3950.org/cql/bath/2.0/"),
    ("rec", "info:srw/cql-context-set/2/rec-1.1"),
];

/// Which records a query asks for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Query {
    Search(Search),
    /// The record with this address, key, DOI or ISBN, or those with this ISSN.
    Identifier(String),
    /// Two queries combined by a boolean operator. [`Join::Not`] means the results of the first
    /// that are not results of the second.
    Joined(Box<Query>, Join, Box<Query>),
}

#[derive(Clone, PartialEq, Eq)]
enum Token {
    /// `(`, `)`, `/`, or a comparison.
    Symbol(String),
    Word(String),
    Quoted(String),
}

fn syntax_error(near: &str) -> Diagnostic {
    Diagnostic::new(10, "Query syntax error", near)
}

fn tokens(mut rest: &str) -> Result<Vec<Token>, Diagnostic> {
    let mut tokens = Vec::new();
    loop {
        rest = rest.trim_start();
        let length = match rest.as_bytes() {
            [] => return Ok(tokens),
            [b'"', inside @ ..] => {
                let mut is_escaped = false;
                let closes = |byte: &u8| {
                    !std::mem::replace(&mut is_escaped, *byte == b'\\') && *byte == b'"'
                };
                inside
                    .iter()
                    .position(closes)
                    .ok_or_else(|| syntax_error(rest))?
                    + 2
            }
            [b'=', b'=', ..] | [b'<', b'=' | b'>', ..] | [b'>', b'=', ..] => 2,
            _ => rest
                .find(|c: char| c.is_whitespace() || "()=<>/\"".contains(c))
                .unwrap_or(rest.len())
                .max(1),
        };
        let text = rest.split_at(length).0;
        tokens.push(match text.as_bytes()[0] {
            b'"' => Token::Quoted(text[1..length - 1].to_owned()),
            b'(' | b')' | b'=' | b'<' | b'>' | b'/' => Token::Symbol(text.to_owned()),
            _ => Token::Word(text.to_owned()),
        });
        rest = &rest[length..];
    }
}

fn joined(queries: impl Iterator<Item = Query>, join: Join) -> Option<Query> {
    queries.reduce(|left, right| Query::Joined(left.into(), join, right.into()))
}

/// Splits a CQL term into lower-case words, so that nothing in it acts as an operator of our own
/// search. A word keeps a trailing `*`, which makes it a prefix.
fn words(term: &str) -> Result<Vec<String>, Diagnostic> {
    let term = term
        .replace("\\\\", " ")
        .replace("\\*", " ")
        .replace("\\?", " ")
        .replace("\\^", " ");
    let masks_inside = term
        .split('*')
        .skip(1)
        .any(|after| after.starts_with(char::is_alphanumeric));
    if masks_inside
        || term
            .split('?')
            .skip(1)
            .any(|after| after.starts_with(char::is_alphanumeric))
    {
        return Err(Diagnostic::new(
            28,
            "Masking character not supported",
            &term,
        ));
    } else if term.contains('^') {
        return Err(Diagnostic::new(
            31,
            "Anchoring character not supported",
            &term,
        ));
    }
    let word = |range: std::ops::Range<usize>| {
        term[range.clone()].to_lowercase()
            + if term[range.end..].starts_with('*') {
                "*"
            } else {
                ""
            }
    };
    Some(Vec::from_iter(bmj_text::word_ranges(&term).map(word)))
        .filter(|words| !words.is_empty())
        .ok_or_else(|| Diagnostic::new(27, "Empty term unsupported", &term))
}

fn years(relation: &str, term: &str) -> Result<Option<Query>, Diagnostic> {
    let invalid = || Diagnostic::new(36, "Term in invalid format for index or relation", term);
    // A full date such as `1968-05-02` is compared by its year only.
    let year = |text: &str| {
        text.split('-')
            .next()
            .filter(|year| year.len() <= 4)?
            .parse::<i32>()
            .ok()
    };
    let given = term
        .split_whitespace()
        .map(year)
        .collect::<Option<Vec<_>>>()
        .ok_or_else(invalid)?;
    let of = |years| {
        Query::Search(Search {
            years,
            ..Search::default()
        })
    };
    Ok(match (relation, &given[..]) {
        ("=" | "==" | "exact" | "all" | "adj", &[year]) => Some(of(Years::In(year))),
        ("<", &[year]) => Some(of(Years::Before(year))),
        ("<=", &[year]) => Some(of(Years::Before(year + 1))),
        (">", &[year]) => Some(of(Years::After(year))),
        (">=", &[year]) => Some(of(Years::After(year - 1))),
        ("<>", &[year]) => joined(
            [Years::Before(year), Years::After(year)]
                .into_iter()
                .map(of),
            Join::Or,
        ),
        ("within", &[first, last]) => Some(of(Years::Between(first, last))),
        ("any", [_, ..]) => joined(given.iter().map(|year| of(Years::In(*year))), Join::Or),
        (
            "=" | "==" | "exact" | "all" | "adj" | "<" | "<=" | ">" | ">=" | "<>" | "within"
            | "any",
            _,
        ) => return Err(invalid()),
        _ => None,
    })
}

fn clause(target: Target, relation: &str, term: &str) -> Result<Query, Diagnostic> {
    let of_rows = |field, join, texts: Vec<String>| {
        Some(Query::Search(Search {
            rows: texts
                .into_iter()
                .map(|text| Row { join, field, text })
                .collect(),
            ..Search::default()
        }))
    };
    let query = match (target, relation) {
        (Target::All, _) => Some(Query::Search(Search::default())),
        (Target::Year, _) => years(relation, term)?,
        (Target::Identifier, "=" | "==" | "exact" | "all" | "adj") => {
            Some(Query::Identifier(term.replace('\\', "")))
        }
        (Target::Identifier, "any") => joined(
            term.split_whitespace()
                .map(|each| Query::Identifier(each.to_owned())),
            Join::Or,
        ),
        // A name's words go into one row, so that they must match the same person, in any order.
        (Target::Words(field @ (Field::Author | Field::Editor)), "=") => {
            of_rows(field, Join::And, vec![words(term)?.join(" ")])
        }
        (Target::Words(field), "=" | "all") => of_rows(field, Join::And, words(term)?),
        (Target::Words(field), "any") => of_rows(field, Join::Or, words(term)?),
        (Target::Words(field), "adj" | "==" | "exact") => of_rows(
            field,
            Join::And,
            vec![format!("\"{}\"", words(term)?.join(" "))],
        ),
        _ => None,
    };
    query.ok_or_else(|| Diagnostic::new(19, "Unsupported relation", relation))
}

struct Parser {
    tokens: Peekable<std::vec::IntoIter<Token>>,
    /// The prefixes that the query has declared, each with the context set that it stands for.
    prefixes: Vec<(String, &'static str)>,
}

impl Parser {
    fn consume(&mut self, symbol: &str) -> bool {
        self.tokens
            .next_if(|token| matches!(token, Token::Symbol(own) if own == symbol))
            .is_some()
    }

    fn term(&mut self) -> Result<String, Diagnostic> {
        match self.tokens.next() {
            Some(Token::Word(text) | Token::Quoted(text)) => Ok(text),
            Some(Token::Symbol(symbol)) => Err(syntax_error(&symbol)),
            None => Err(syntax_error("The query ends too early.")),
        }
    }

    fn index(&self, name: &str) -> Result<Target, Diagnostic> {
        let lowered = name.to_lowercase();
        let (prefix, own) = lowered.split_once('.').unwrap_or(("", &lowered));
        let set = self
            .prefixes
            .iter()
            .rfind(|(given, _)| given == prefix)
            .map_or(prefix, |(_, set)| set);
        if !set.is_empty() && CONTEXT_SETS.iter().all(|(known, _)| *known != set) {
            return Err(Diagnostic::new(15, "Unsupported context set", prefix));
        }
        // An index is found by its name alone, because clients often give the wrong context set, as
        // in `dc.author`.
        let found = INDEXES
            .iter()
            .find(|(_, known, _)| known.eq_ignore_ascii_case(own));
        found
            .map(|(.., target)| *target)
            .ok_or_else(|| Diagnostic::new(16, "Unsupported index", name))
    }

    fn search_clause(&mut self) -> Result<Query, Diagnostic> {
        if self.consume("(") {
            let inner = self.query()?;
            return if self.consume(")") {
                Ok(inner)
            } else {
                Err(syntax_error("A parenthesis is not closed."))
            };
        }
        let first = self.term()?;
        let is_a_relation = |token: &Token| match token {
            Token::Symbol(symbol) => symbol.starts_with(['=', '<', '>']),
            Token::Word(word) => {
                !["and", "or", "not", "prox", "sortby"].contains(&word.to_lowercase().as_str())
            }
            Token::Quoted(_) => false,
        };
        let Some(Token::Symbol(relation) | Token::Word(relation)) =
            self.tokens.next_if(is_a_relation)
        else {
            return clause(Target::Words(Field::Any), "=", &first);
        };
        while self.consume("/") {
            // These modifiers are accepted and ignored, because they ask for what the search does
            // anyway.
            let modifier = self.term()?;
            if ![
                "relevant",
                "stem",
                "word",
                "masked",
                "ignorecase",
                "ignoreaccents",
            ]
            .contains(&modifier.to_lowercase().trim_start_matches("cql."))
            {
                return Err(Diagnostic::new(
                    20,
                    "Unsupported relation modifier",
                    &modifier,
                ));
            }
        }
        let (term, relation) = (self.term()?, relation.to_lowercase());
        clause(
            self.index(&first)?,
            &relation.trim_start_matches("cql.").replace("scr", "="),
            &term,
        )
    }

    /// Parses clauses joined by `and`, `or` and `not`. The three have equal precedence, and group
    /// from the left.
    fn query(&mut self) -> Result<Query, Diagnostic> {
        while self.consume(">") {
            let first = self.term()?;
            let (prefix, uri) = if self.consume("=") {
                (first.to_lowercase(), self.term()?)
            } else {
                (String::new(), first)
            };
            let set = CONTEXT_SETS
                .iter()
                .find(|(_, known)| known.split("-v").next() == uri.split("-v").next());
            self.prefixes.push((
                prefix,
                set.ok_or_else(|| Diagnostic::new(15, "Unsupported context set", &uri))?
                    .0,
            ));
        }
        let mut query = self.search_clause()?;
        while let Some(Token::Word(word)) =
            self.tokens.next_if(|token| matches!(token, Token::Word(_)))
        {
            let join = match word.to_lowercase().as_str() {
                "prox" => return Err(Diagnostic::new(39, "Proximity not supported", "")),
                "sortby" => return Err(Diagnostic::new(80, "Sort not supported", "")),
                other => Join::from_word(other).ok_or_else(|| syntax_error(&word))?,
            };
            if self.consume("/") {
                return Err(Diagnostic::new(
                    46,
                    "Unsupported boolean modifier",
                    &self.term()?,
                ));
            }
            query = Query::Joined(query.into(), join, self.search_clause()?.into());
        }
        Ok(query)
    }
}

impl Query {
    /// Parses a CQL query, and refuses one that exceeds the limits of a search.
    pub fn parse(text: &str) -> Result<Query, Diagnostic> {
        if text.chars().count() > limits::QUERY_CHARACTERS {
            return Err(Diagnostic::new(
                12,
                "Too many characters in query",
                &limits::QUERY_CHARACTERS.to_string(),
            ));
        } else if text.matches('(').count() > limits::QUERY_TERMS {
            return Err(Diagnostic::new(
                13,
                "Invalid or unsupported use of parentheses",
                "",
            ));
        }
        let mut parser = Parser {
            tokens: tokens(text)?.into_iter().peekable(),
            prefixes: Vec::new(),
        };
        let query = parser.query()?;
        match parser.tokens.next() {
            Some(Token::Symbol(rest) | Token::Word(rest) | Token::Quoted(rest)) => {
                Err(syntax_error(&rest))
            }
            None if query.terms() > limits::QUERY_TERMS => Err(Diagnostic::new(
                38,
                "Too many boolean operators in query",
                &limits::QUERY_TERMS.to_string(),
            )),
            None => Ok(query),
        }
    }

    fn terms(&self) -> usize {
        match self {
            Query::Search(search) => search
                .rows
                .iter()
                .map(|row| row.text.split(' ').count())
                .sum::<usize>()
                .max(1),
            Query::Identifier(_) => 1,
            Query::Joined(left, _, right) => left.terms() + right.terms(),
        }
    }
}
