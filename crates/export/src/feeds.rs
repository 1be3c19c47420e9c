//! The XML documents for feed readers, browsers and crawlers: Atom, OpenSearch and sitemaps.

use crate::xml::Xml;
use crate::{Context, Line, Work};

/// The most recently changed results of a search, for an Atom feed.
pub struct Feed<'a> {
    pub title: &'a str,
    /// The path of the feed itself.
    pub own: &'a str,
    /// The path of the page with the search's results.
    pub page: &'a str,
    /// Each work with the time of its last change, the latest first.
    pub works: &'a [(Work<'a>, &'a str)],
}

/// The feed as an Atom document.
pub fn atom(feed: &Feed<'_>, context: Context<'_>) -> String {
    let (mut xml, own) = (Xml::document(), context.url(feed.own));
    xml.open("feed", &[("xmlns", "http://www.w3.org/2005/Atom")])
        .leaf("id", &own)
        .leaf("title", feed.title);
    xml.leaf(
        "updated",
        feed.works
            .first()
            .map_or("1970-01-01T00:00:00Z", |(_, changed)| changed),
    );
    xml.empty("link", &[("rel", "self"), ("href", &own)])
        .empty("link", &[("href", &context.url(feed.page))]);
    xml.open("author", &[])
        .leaf("name", context.provider())
        .close();
    for (work, changed) in feed.works {
        xml.open("entry", &[])
            .leaf("id", &work.url())
            .leaf("title", work.record.heading())
            .leaf("updated", changed);
        for author in &work.record.authors {
            xml.open("author", &[]).leaf("name", author).close();
        }
        xml.empty("link", &[("href", &work.url())])
            .leaf("summary", &Line::of(work.record).to_string());
        xml.leaf("content", &work.record.annotation).close();
    }
    xml.finish()
}

/// The OpenSearch description, by which a browser can offer the site's search.
pub fn open_search(context: Context<'_>, icon: &str) -> String {
    let mut xml = Xml::document();
    xml.open(
        "OpenSearchDescription",
        &[("xmlns", "http://a9.com/-/spec/opensearch/1.1/")],
    )
    .leaf("ShortName", "БМЈ")
    .leaf("Description", context.site_name());
    xml.leaf("InputEncoding", "UTF-8").leaf_with(
        "Image",
        &[("type", "image/svg+xml")],
        &context.url(icon),
    );
    for (media_type, path) in [("text/html", "/search"), ("application/atom+xml", "/feed")] {
        xml.empty(
            "Url",
            &[
                ("type", media_type),
                (
                    "template",
                    &format!("{}?q={{searchTerms}}", context.url(path)),
                ),
            ],
        );
    }
    xml.finish()
}

fn locations(
    root: &'static str,
    entry: &'static str,
    paths: impl Iterator<Item = String>,
    context: Context<'_>,
) -> String {
    let mut xml = Xml::document();
    xml.open(
        root,
        &[("xmlns", "http://www.sitemaps.org/schemas/sitemap/0.9")],
    );
    paths
        .fold(&mut xml, |xml, path| {
            xml.open(entry, &[])
                .leaf("loc", &context.url(&path))
                .close()
        })
        .finish()
}

/// A sitemap that tells crawlers of the pages at these paths.
pub fn sitemap(paths: impl Iterator<Item = String>, context: Context<'_>) -> String {
    locations("urlset", "url", paths, context)
}

/// A sitemap index, which lists the sitemaps at these paths.
pub fn sitemap_index(paths: impl Iterator<Item = String>, context: Context<'_>) -> String {
    locations("sitemapindex", "sitemap", paths, context)
}
