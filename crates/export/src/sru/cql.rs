//! CQL, the language of SRU's queries: its syntax, and what its indexes and relations mean here.

use std::iter::Peekable;

use bmj_model::{Field, Join, Row, Search, Years, limits};

use super::Diagnostic;

/// What an index searches.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Sought {
    Words(Field),
    Year,
    Identifier,
    All,
}

/// Each index with its context set. It can be named without the set, too.
pub(super) const INDEXES: [(&str, &str, Sought); 18] = [
    ("cql", "serverChoice", Sought::Words(Field::Any)),
    ("cql", "anywhere", Sought::Words(Field::Any)),
    ("cql", "allIndexes", Sought::Words(Field::Any)),
    ("cql", "anyIndexes", Sought::Words(Field::Any)),
    ("cql", "keywords", Sought::Words(Field::Any)),
    ("cql", "allRecords", Sought::All),
    ("dc", "title", Sought::Words(Field::Title)),
    ("dc", "creator", Sought::Words(Field::Author)),
    ("dc", "contributor", Sought::Words(Field::Editor)),
    ("dc", "publisher", Sought::Words(Field::Publisher)),
    ("dc", "subject", Sought::Words(Field::Class)),
    ("dc", "date", Sought::Year),
    ("dc", "identifier", Sought::Identifier),
    ("bath", "any", Sought::Words(Field::Any)),
    ("bath", "author", Sought::Words(Field::Author)),
    ("bath", "isbn", Sought::Identifier),
    ("bath", "issn", Sought::Identifier),
    ("rec", "identifier", Sought::Identifier),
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
    /// With [`Join::Not`], those of the first that are not of the second.
    Joined(Box<Query>, Join, Box<Query>),
}

#[derive(Clone, PartialEq, Eq)]
enum Token {
    /// `(`, `)`, `/`, or a comparison.
    Symbol(String),
    Word(String),
    Quoted(String),
}

fn syntax(near: &str) -> Diagnostic {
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
                inside.iter().position(closes).ok_or_else(|| syntax(rest))? + 2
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

/// A term's words, with no operator of our own search among them. An asterisk can end one.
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
    // Of a day, the year counts.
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

fn clause(sought: Sought, relation: &str, term: &str) -> Result<Query, Diagnostic> {
    let of_rows = |field, join, texts: Vec<String>| {
        Some(Query::Search(Search {
            rows: texts
                .into_iter()
                .map(|text| Row { join, field, text })
                .collect(),
            ..Search::default()
        }))
    };
    let query = match (sought, relation) {
        (Sought::All, _) => Some(Query::Search(Search::default())),
        (Sought::Year, _) => years(relation, term)?,
        (Sought::Identifier, "=" | "==" | "exact" | "all" | "adj") => {
            Some(Query::Identifier(term.replace('\\', "")))
        }
        (Sought::Identifier, "any") => joined(
            term.split_whitespace()
                .map(|each| Query::Identifier(each.to_owned())),
            Join::Or,
        ),
        // The words of a name are of one person, in any order.
        (Sought::Words(field @ (Field::Author | Field::Editor)), "=") => {
            of_rows(field, Join::And, vec![words(term)?.join(" ")])
        }
        (Sought::Words(field), "=" | "all") => of_rows(field, Join::And, words(term)?),
        (Sought::Words(field), "any") => of_rows(field, Join::Or, words(term)?),
        (Sought::Words(field), "adj" | "==" | "exact") => of_rows(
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
    /// The prefixes that the query has given to our context sets.
    prefixes: Vec<(String, &'static str)>,
}

impl Parser {
    fn takes(&mut self, symbol: &str) -> bool {
        self.tokens
            .next_if(|token| matches!(token, Token::Symbol(own) if own == symbol))
            .is_some()
    }

    fn term(&mut self) -> Result<String, Diagnostic> {
        match self.tokens.next() {
            Some(Token::Word(text) | Token::Quoted(text)) => Ok(text),
            Some(Token::Symbol(symbol)) => Err(syntax(&symbol)),
            None => Err(syntax("The query ends too early.")),
        }
    }

    fn index(&self, name: &str) -> Result<Sought, Diagnostic> {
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
        // Clients are loose about the sets: `dc.author`, `cql.any`.
        let found = INDEXES
            .iter()
            .find(|(_, known, _)| known.eq_ignore_ascii_case(own));
        found
            .map(|(.., sought)| *sought)
            .ok_or_else(|| Diagnostic::new(16, "Unsupported index", name))
    }

    fn search_clause(&mut self) -> Result<Query, Diagnostic> {
        if self.takes("(") {
            let inner = self.query()?;
            return if self.takes(")") {
                Ok(inner)
            } else {
                Err(syntax("A parenthesis is not closed."))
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
            return clause(Sought::Words(Field::Any), "=", &first);
        };
        while self.takes("/") {
            // These ask for what is done anyway.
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

    /// The booleans are of one rank, and join from the left.
    fn query(&mut self) -> Result<Query, Diagnostic> {
        while self.takes(">") {
            let first = self.term()?;
            let (prefix, uri) = if self.takes("=") {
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
                other => Join::from_word(other).ok_or_else(|| syntax(&word))?,
            };
            if self.takes("/") {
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
    /// Reads a query, within the limits of any search.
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
                Err(syntax(&rest))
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
