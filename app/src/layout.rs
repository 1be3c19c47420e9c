//! The layout that all pages share: the document's head, the masthead and the footer.

use bmj_export::Work;
use bmj_model::Search;
use leptos::prelude::*;

use crate::admin_routes::Route;
use crate::parts::controls::tab;
use crate::parts::editor_navigation::{EditorNavigation, SectionTabs};
use crate::parts::marks::{MarkedLink, MarksForm};
use crate::{Language, PageContext, assets, links};

/// A page's own title and content, before the site's layout is put around them.
pub struct Page {
    title: String,
    body: AnyView,
    head: Vec<AnyView>,
    is_indexed: bool,
    /// The canonical path, for a page that can be reached under several paths.
    path: Option<String>,
}

const SECTIONS: [(&str, &str); 8] = [
    ("/", "nav-search"),
    ("/advanced", "nav-advanced"),
    ("/classes", "nav-classes"),
    ("/persons", "nav-persons"),
    ("/periodicals", "nav-periodicals"),
    ("/years", "nav-years"),
    ("/volumes", "nav-volumes"),
    ("/help", "nav-help"),
];

impl Page {
    /// A page with this title and body. An empty title is the site's name alone.
    pub fn new(title: String, body: impl IntoAny) -> Page {
        Page {
            title,
            body: body.into_any(),
            head: Vec::new(),
            is_indexed: true,
            path: None,
        }
    }

    /// A page that has its title as its heading too.
    pub fn titled(title: String, body: impl IntoAny) -> Page {
        Page::new(
            title.clone(),
            view! {
                <h1>{title}</h1>
                {body.into_any()}
            },
        )
    }

    /// Adds an element to the document's `head`.
    #[must_use]
    pub fn with_head(mut self, element: impl IntoAny) -> Page {
        self.head.push(element.into_any());
        self
    }

    /// Puts a notice or other content at the top of the page, before its heading.
    #[must_use]
    pub fn prepend(self, content: AnyView) -> Page {
        Page {
            body: (content, self.body).into_any(),
            ..self
        }
    }

    /// Sets the canonical path of a page that can be reached under several paths.
    #[must_use]
    pub fn at(self, path: String) -> Page {
        Page {
            path: Some(path),
            ..self
        }
    }

    pub(crate) fn with_feed(self, search: &Search) -> Page {
        self.with_head(
            view! { <link rel="alternate" type="application/atom+xml" href=links::feed(search) /> },
        )
    }

    /// Adds the work's metadata to the head, for search engines and reference managers.
    pub(crate) fn describing(self, work: Work<'_>) -> Page {
        let tags = work
            .highwire_tags()
            .into_iter()
            .map(|(name, content)| view! { <meta name=name content=content /> })
            .collect_view();
        self.with_head(view! {
            {tags}
            <script type="application/ld+json" inner_html=work.json_ld()></script>
        })
    }

    /// Asks search engines not to index the page.
    #[must_use]
    pub fn unindexed(self) -> Page {
        Page {
            is_indexed: false,
            ..self
        }
    }

    /// Renders the page inside the site's layout, as a whole HTML document.
    pub fn render(self, context: &PageContext) -> String {
        let name = context.site_name();
        let title = if self.title.is_empty() {
            name.clone()
        } else {
            format!("{} · {name}", self.title)
        };
        let kept = form_urlencoded::parse(context.query.as_bytes())
            .filter(|(name, _)| matches!(&**name, "role" | "letter" | "page"));
        let canonical = [
            &context.base_url,
            links::with_query(self.path.as_ref().unwrap_or(&context.path), kept).as_str(),
        ]
        .concat();
        let robots = match self.is_indexed && context.editor.is_none() {
            true => view! { <link rel="canonical" href=canonical /> }.into_any(),
            false => view! { <meta name="robots" content="noindex, nofollow" /> }.into_any(),
        };
        let document = view! {
            <html lang=context.language.code()>
                <head>
                    <meta charset="utf-8" />
                    <meta name="viewport" content="width=device-width, initial-scale=1" />
                    <title inner_html=escaped(&title)></title>
                    <link rel="stylesheet" href=assets::url("site.css") />
                    <link rel="icon" href=assets::url("icon.svg") />
                    <script type="module" src=assets::url("site.js")></script>
                    {context
                        .editor
                        .as_ref()
                        .map(|_| {
                            view! {
                                <link rel="stylesheet" href=assets::url("editing.css") />
                                <script
                                    type="module"
                                    src=assets::url("editing.js")
                                    data-completions=Route::Completions.url()
                                ></script>
                            }
                        })}
                    <link
                        rel="search"
                        type="application/opensearchdescription+xml"
                        href="/opensearch.xml"
                        title="БМЈ"
                    />
                    {robots}
                    {self.head}
                </head>
                <body>
                    <Masthead context name />
                    <main id="main">
                        <SectionTabs context />
                        {self.body}
                    </main>
                    <Footer context />
                    <MarksForm context />
                </body>
            </html>
        };
        let document = ["<!DOCTYPE html>", &html(document)].concat();
        if context.in_latin && context.editor.is_none() {
            crate::latin::page(&document)
        } else {
            document
        }
    }
}

/// A view as HTML, without the markers that Leptos leaves for hydration. Users' text cannot contain
/// such a marker, because `<` is escaped there.
pub fn html(view: impl IntoAny) -> String {
    const MARKERS: [&str; 2] = ["<!>", "<!--<() />-->"];
    let marked = view.into_any().to_html();
    let (mut html, mut done) = (String::with_capacity(marked.len()), 0);
    for at in memchr::memmem::find_iter(marked.as_bytes(), "<!") {
        if let Some(marker) = MARKERS
            .iter()
            .find(|marker| marked[at..].starts_with(**marker))
        {
            html.push_str(&marked[done..at]);
            done = at + marker.len();
        }
    }
    html + &marked[done..]
}

/// Escapes the text of a `textarea` or a `title`, which Leptos leaves unescaped.
pub fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

#[component]
fn Masthead<'a>(context: &'a PageContext, name: String) -> AnyView {
    let section = |(path, key): (&'static str, &str)| {
        let is_here = if path == "/" {
            matches!(&*context.path, "/" | "/search")
        } else {
            context.path.starts_with(path)
        };
        tab(path, context.text(key), is_here)
    };
    let switch = |other: Language| {
        view! {
            <a
                href=context.here_with("lang", other.code())
                lang=other.code()
                hreflang=other.code()
                rel="nofollow"
                translate="no"
            >
                {other.text("language-name")}
            </a>
        }
    };
    let script = context.editor.is_none().then(|| {
        let (value, key) = if context.in_latin {
            ("no", "switch-to-original")
        } else {
            ("yes", "switch-to-latin")
        };
        view! {
            <a href=context.here_with("latin", value) rel="nofollow" translate="no">
                {context.text(key)}
            </a>
        }
    });
    // In the editors' area, the editors' menu replaces the public one.
    let sections = (context.editor.is_none() || !context.is_signed_in).then(|| {
        let editing = context
            .is_signed_in
            .then(|| tab(Route::Home.url(), context.text("nav-editing"), false));
        view! {
            <nav aria-label=context
                .text(
                    "nav-site",
                )>{Vec::from(SECTIONS.map(section))} <MarkedLink context /> {editing}</nav>
        }
    });
    let others = Language::ALL
        .into_iter()
        .filter(|other| *other != context.language);
    view! {
        <header class="masthead">
            <a class="skip" href="#main">
                {context.text("nav-skip")}
            </a>
            <a class="site-name" href="/">
                {name}
            </a>
            <span class="language">{script} {others.map(switch).collect_view()}</span>
            {sections}
            <EditorNavigation context />
        </header>
    }
    .into_any()
}

#[component]
fn Footer<'a>(context: &'a PageContext) -> AnyView {
    view! {
        <footer>
            <a href="/about">{context.text("nav-about")}</a>
            <a href="/report" rel="nofollow">
                {context.text("report-missing")}
            </a>
            <a href="/statistics">{context.text("nav-statistics")}</a>
            <a href=Route::Home.url() rel="nofollow">
                {context.text("nav-editors")}
            </a>
        </footer>
    }
    .into_any()
}
