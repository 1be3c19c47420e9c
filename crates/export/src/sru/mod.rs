//! SRU 1.2, by which libraries search a catalogue and copy its records.

mod cql;
mod diagnostic;

use bmj_model::limits;

use crate::library::{dublin_core, marcxml};
use crate::xml::Xml;
use crate::{Context, Work};
pub use cql::Query;
pub use diagnostic::Diagnostic;

const NAMESPACE: &str = "http://www.loc.gov/zing/srw/";
const EXPLAIN: &str = "http://explain.z3950.org/dtd/2.0/";
const DEFAULT_RECORDS: usize = 10;

/// A format in which records are sent.
struct Schema {
    /// The names by which a client can ask for the format. The first is the short name, and the
    /// second is the standard identifier.
    names: &'static [&'static str],
    title: &'static str,
    write: fn(&mut Xml, Work<'_>),
}

const SCHEMAS: [Schema; 2] = [
    Schema {
        names: &[
            "marcxml",
            "info:srw/schema/1/marcxml-v1.1",
            "marc21",
            "marc21-xml",
            "usmarc",
            marcxml::NAMESPACE,
        ],
        title: "MARCXML",
        write: marcxml::record,
    },
    Schema {
        names: &[
            "dc",
            "info:srw/schema/1/dc-v1.1",
            "oai_dc",
            "http://purl.org/dc/elements/1.1/",
        ],
        title: "Dublin Core",
        write: dublin_core::for_sru,
    },
];

/// What a `searchRetrieve` asks for.
pub struct Retrieval {
    pub query: Query,
    /// How many records come before the first that is wanted.
    pub skipped: usize,
    pub most: usize,
    schema: &'static Schema,
}

/// The parameters of a request. Its methods give the answers as XML.
pub struct Request<'a>(pub &'a [(String, String)]);

impl Request<'_> {
    fn get(&self, name: &str) -> Option<&str> {
        self.0
            .iter()
            .find(|(own, value)| own == name && !value.is_empty())
            .map(|(_, value)| value.as_str())
    }

    /// The requested operation. If none is given, a request with a query is a search, and any other
    /// is `explain`.
    fn operation(&self) -> &str {
        self.get("operation")
            .unwrap_or(if self.get("query").is_some() {
                "searchRetrieve"
            } else {
                "explain"
            })
    }

    fn check(&self) -> Result<(), Diagnostic> {
        const PARAMETERS: &str = "operation version query startRecord maximumRecords recordPacking recordSchema resultSetTTL";
        if !matches!(self.operation(), "explain" | "searchRetrieve") {
            return Err(Diagnostic::new(
                4,
                "Unsupported operation",
                self.operation(),
            ));
        } else if self
            .get("version")
            .is_some_and(|version| !["1.1", "1.2"].contains(&version))
        {
            return Err(Diagnostic::new(5, "Unsupported version", "1.2"));
        } else if let Some(packing) = self
            .get("recordPacking")
            .filter(|packing| !["xml", "string"].contains(packing))
        {
            return Err(Diagnostic::new(71, "Unsupported record packing", packing));
        }
        let is_unknown = |name: &&str| {
            !name.starts_with("x-") && !PARAMETERS.split(' ').any(|known| known == *name)
        };
        match self
            .0
            .iter()
            .filter(|(_, value)| !value.is_empty())
            .map(|(name, _)| name.as_str())
            .find(is_unknown)
        {
            Some("stylesheet") => Err(Diagnostic::new(110, "Stylesheets not supported", "")),
            Some("sortKeys") => Err(Diagnostic::new(80, "Sort not supported", "")),
            Some("recordXPath") => Err(Diagnostic::new(72, "XPath retrieval unsupported", "")),
            Some(name) => Err(Diagnostic::new(8, "Unsupported parameter", name)),
            None => Ok(()),
        }
    }

    /// The search that the request asks for. `None` for an `explain` request, which asks for the
    /// site's description.
    pub fn retrieval(&self) -> Result<Option<Retrieval>, Diagnostic> {
        self.check()?;
        if self.operation() == "explain" {
            return Ok(None);
        }
        let number = |name: &str, least: usize, default: usize| {
            let given = self.get(name).map_or(Some(default), |value| {
                value.parse().ok().filter(|number| *number >= least)
            });
            given.ok_or_else(|| Diagnostic::new(6, "Unsupported parameter value", name))
        };
        let name = self.get("recordSchema").unwrap_or("marcxml");
        let schema = SCHEMAS.iter().find(|schema| {
            schema
                .names
                .iter()
                .any(|known| known.eq_ignore_ascii_case(name))
        });
        Ok(Some(Retrieval {
            query: Query::parse(
                self.get("query").ok_or_else(|| {
                    Diagnostic::new(7, "Mandatory parameter not supplied", "query")
                })?,
            )?,
            skipped: number("startRecord", 1, 1)? - 1,
            most: number("maximumRecords", 0, DEFAULT_RECORDS)?.min(limits::PAGE_SIZE),
            schema: schema
                .ok_or_else(|| Diagnostic::new(66, "Unknown schema for retrieval", name))?,
        }))
    }

    fn start(&self, root: &'static str) -> Xml {
        let mut xml = Xml::document();
        xml.open(root, &[("xmlns:srw", NAMESPACE)]).leaf(
            "srw:version",
            self.get("version")
                .filter(|version| *version == "1.1")
                .unwrap_or("1.2"),
        );
        xml
    }

    /// Writes a `srw:record` element with its data, and leaves the element open for the caller to
    /// add to and close.
    fn open_record(&self, xml: &mut Xml, schema: &str, write: impl FnOnce(&mut Xml)) {
        let as_text = self.get("recordPacking") == Some("string");
        xml.open("srw:record", &[])
            .leaf("srw:recordSchema", schema)
            .leaf("srw:recordPacking", if as_text { "string" } else { "xml" })
            .open("srw:recordData", &[]);
        if as_text {
            let mut own = Xml::default();
            write(&mut own);
            xml.text(&own.finish());
        } else {
            write(xml);
        }
        xml.close();
    }

    /// The answer to `explain`, which describes the site's indexes and schemas.
    pub fn explanation(&self, context: Context<'_>) -> String {
        self.explained(context).finish()
    }

    fn explained(&self, context: Context<'_>) -> Xml {
        let mut xml = self.start("srw:explainResponse");
        self.open_record(&mut xml, EXPLAIN, |xml| explain(xml, context));
        xml.close();
        xml
    }

    /// The answer that says what is wrong with the request.
    pub fn refusal(&self, diagnostic: &Diagnostic, context: Context<'_>) -> String {
        let mut xml = match self.operation() {
            "searchRetrieve" => self.found(0),
            "scan" => self.start("srw:scanResponse"),
            _ => self.explained(context),
        };
        diagnostic.write(&mut xml);
        xml.finish()
    }

    fn found(&self, total: usize) -> Xml {
        let mut xml = self.start("srw:searchRetrieveResponse");
        xml.leaf("srw:numberOfRecords", &total.to_string());
        xml
    }

    /// The answer to `searchRetrieve`. `works` is the requested page, and `total` is the number of
    /// all results.
    pub fn results(&self, retrieval: &Retrieval, works: &[Work<'_>], total: usize) -> String {
        let mut xml = self.found(total);
        if retrieval.skipped >= total.max(1) {
            Diagnostic::new(61, "First record position out of range", "").write(&mut xml);
        } else if !works.is_empty() {
            xml.open("srw:records", &[]);
            for (position, work) in (retrieval.skipped + 1..).zip(works) {
                self.open_record(&mut xml, retrieval.schema.names[1], |xml| {
                    (retrieval.schema.write)(xml, *work)
                });
                xml.leaf(
                    "srw:recordIdentifier",
                    &if self.get("version") == Some("1.1") {
                        String::new()
                    } else {
                        work.key()
                    },
                );
                xml.leaf("srw:recordPosition", &position.to_string())
                    .close();
            }
            let next = Some(retrieval.skipped + works.len() + 1).filter(|next| *next <= total);
            xml.close()
                .leaves("srw:nextRecordPosition", next.map(|next| next.to_string()));
        }
        xml.finish()
    }
}

/// Describes the site's SRU service in ZeeRex, the XML format of an `explain` answer.
fn explain(xml: &mut Xml, context: Context<'_>) {
    let (transport, rest) = context
        .base_url
        .split_once("://")
        .unwrap_or(("http", context.base_url));
    let (authority, folder) = rest.split_at(rest.find('/').unwrap_or(rest.len()));
    let (host, port) = authority
        .rsplit_once(':')
        .filter(|(_, port)| !port.ends_with(']'))
        .unwrap_or((authority, if transport == "https" { "443" } else { "80" }));
    xml.open("explain", &[("xmlns", EXPLAIN)]).open(
        "serverInfo",
        &[
            ("protocol", "SRU"),
            ("version", "1.2"),
            ("transport", transport),
        ],
    );
    xml.leaf("host", host)
        .leaf("port", port)
        .leaf("database", &format!("{folder}/sru")[1..])
        .close();
    xml.open("databaseInfo", &[])
        .leaf("title", context.site_name())
        .leaf("contact", &context.authorities.site.email)
        .close()
        .open("indexInfo", &[]);
    for (name, identifier) in cql::CONTEXT_SETS {
        xml.empty("set", &[("name", name), ("identifier", identifier)]);
    }
    for (set, name, _) in cql::INDEXES {
        xml.open(
            "index",
            &[("search", "true"), ("scan", "false"), ("sort", "false")],
        )
        .leaf("title", name);
        xml.open("map", &[])
            .leaf_with("name", &[("set", set)], name)
            .close()
            .close();
    }
    xml.close().open("schemaInfo", &[]);
    for Schema { names, title, .. } in &SCHEMAS {
        xml.open(
            "schema",
            &[
                ("name", names[0]),
                ("identifier", names[1]),
                ("retrieve", "true"),
            ],
        )
        .leaf("title", title)
        .close();
    }
    xml.close().open("configInfo", &[]).leaf_with(
        "default",
        &[("type", "numberOfRecords")],
        &DEFAULT_RECORDS.to_string(),
    );
    xml.leaf_with(
        "default",
        &[("type", "retrieveSchema")],
        SCHEMAS[0].names[0],
    )
    .leaf_with(
        "setting",
        &[("type", "maximumRecords")],
        &limits::PAGE_SIZE.to_string(),
    );
    xml.close().close();
}
