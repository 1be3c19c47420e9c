//! Renders an administrator's Markdown text. Links, emphasis, headings and lists become HTML, and
//! everything else is escaped.

use leptos::prelude::*;
use pulldown_cmark::{Event, LinkType, Parser, Tag};

/// Markup that is nested deeper than this is shown as plain text.
const MAX_DEPTH: usize = 12;

fn is_safe(url: &str) -> bool {
    let url = url.to_lowercase();
    (crate::links::is_on_this_site(&url)
        || ["https://", "http://", "mailto:"]
            .iter()
            .any(|scheme| url.starts_with(scheme)))
        && !url.contains(char::is_control)
}

fn element(tag: Tag<'_>, content: Vec<AnyView>) -> AnyView {
    match tag {
        Tag::Paragraph | Tag::HtmlBlock | Tag::CodeBlock(_) => {
            view! { <p>{content}</p> }.into_any()
        }
        Tag::Heading { .. } => view! { <h2>{content}</h2> }.into_any(),
        Tag::Emphasis => view! { <em>{content}</em> }.into_any(),
        Tag::Strong => view! { <strong>{content}</strong> }.into_any(),
        Tag::List(None) => view! { <ul>{content}</ul> }.into_any(),
        Tag::List(Some(start)) => view! { <ol start=start>{content}</ol> }.into_any(),
        Tag::Item => view! { <li>{content}</li> }.into_any(),
        Tag::Link {
            link_type: LinkType::Email,
            dest_url,
            ..
        } => view! { <a href=format!("mailto:{dest_url}")>{content}</a> }.into_any(),
        Tag::Link { dest_url, .. } if is_safe(&dest_url) => {
            view! { <a href=dest_url.to_string()>{content}</a> }.into_any()
        }
        _ => content.into_any(),
    }
}

/// Renders Markdown, in which every line that is not a list item counts as a paragraph.
#[component]
pub fn MarkedUp(text: String) -> AnyView {
    let lines = Vec::from_iter(text.lines().map(str::trim));
    let is_an_item = |line: &str| {
        line.trim_start_matches(|c: char| c.is_ascii_digit())
            .get(..2)
            .is_some_and(|mark| ["- ", "* ", ". "].contains(&mark))
    };
    let blocks = Vec::from_iter(
        lines
            .chunk_by(|a, b| is_an_item(a) && is_an_item(b))
            .map(|block| block.join("\n")),
    )
    .join("\n\n");
    let (mut open, mut content): (Vec<(Tag<'_>, Vec<AnyView>)>, Vec<AnyView>) = Default::default();
    for event in Parser::new(&blocks) {
        match event {
            Event::Start(tag) => open.push((tag, std::mem::take(&mut content))),
            Event::End(_) => {
                let Some((tag, before)) = open.pop() else {
                    continue;
                };
                let inner = std::mem::replace(&mut content, before);
                if open.len() < MAX_DEPTH {
                    content.push(element(tag, inner))
                } else {
                    content.extend(inner)
                }
            }
            Event::Text(text) | Event::Code(text) | Event::Html(text) | Event::InlineHtml(text) => {
                content.push(text.to_string().into_any())
            }
            _ => content.push(" ".into_any()),
        }
    }
    content.into_any()
}
