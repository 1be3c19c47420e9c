//! Shows what each paragraph of a file was taken for, with links that choose another kind for it.

use std::collections::BTreeMap;

use bmj_model::{Origin, OutlineItem, ParagraphId, ParagraphKind};
use leptos::prelude::*;

use super::tabs::{ON_A_PAGE, Tab, line_name};
use crate::PageContext;
use crate::admin::Form;
use crate::parts::controls::{counted, folded, hidden, list, tab};
use crate::parts::paging;

/// The prefix of the parameters that give a paragraph its kind. The paragraph's number follows it.
const PARAMETER: &str = "paragraph-";

/// The parameter that says which paragraphs are listed.
const FILTER: &str = "paragraphs";

/// These choices are shown at once. The rarer ones are folded.
const USUAL_CHOICES: [ParagraphKind; 4] = [
    ParagraphKind::Record,
    ParagraphKind::Continuation,
    ParagraphKind::Annotation,
    ParagraphKind::Unread,
];

/// `paragraph-12`, or `paragraph-12.1` for the second line of that paragraph.
fn parameter(id: ParagraphId) -> String {
    match id {
        (line, 0) => format!("{PARAMETER}{line}"),
        (line, part) => format!("{PARAMETER}{line}.{part}"),
    }
}

/// The kinds that the editor has given to paragraphs.
pub fn chosen_kinds(form: &Form) -> BTreeMap<ParagraphId, ParagraphKind> {
    let chosen = |(name, word): &(String, String)| {
        let id = name.strip_prefix(PARAMETER)?;
        let (line, part) = id.split_once('.').unwrap_or((id, "0"));
        let id = line.parse().ok().zip(part.parse().ok());
        id.zip(ParagraphKind::from_word(word))
    };
    form.values.iter().filter_map(chosen).collect()
}

/// The chosen kinds as hidden fields, so that they survive a change of the other reading options.
pub fn hidden_kinds(form: &Form) -> AnyView {
    let field = |(id, kind): (ParagraphId, ParagraphKind)| hidden(parameter(id), kind.word());
    let fields = chosen_kinds(form).into_iter().map(field);
    fields.collect_view().into_any()
}

/// Which paragraphs are listed.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Filter {
    /// The guessed, the chosen and the unread ones.
    ToCheck,
    All,
    Of(ParagraphKind),
}

impl Filter {
    fn word(self) -> &'static str {
        match self {
            Filter::ToCheck => "to-check",
            Filter::All => "all",
            Filter::Of(kind) => kind.word(),
        }
    }

    fn shows(self, item: &OutlineItem) -> bool {
        match self {
            Filter::ToCheck => item.is_doubtful || item.kind == ParagraphKind::Unread,
            Filter::All => true,
            Filter::Of(kind) => item.kind == kind,
        }
    }
}

/// The URL of the page of all paragraphs that has this line, if the outline has it.
pub fn url_of_line(context: &PageContext, outline: &[OutlineItem], line: usize) -> Option<String> {
    let at = outline.binary_search_by_key(&(line, 0), |it| it.id).ok()?;
    let url = context.here_with_all(&[
        ("show", "paragraphs"),
        ("group", ""),
        (FILTER, Filter::All.word()),
        ("page", &(at / ON_A_PAGE + 1).to_string()),
    ]);
    Some(format!("{url}#{}", parameter((line, 0))))
}

/// The record that the paragraph at this index can be made a part of.
fn record_above(outline: &[OutlineItem], at: usize) -> Option<&OutlineItem> {
    let mut above = outline[..at].iter().rev();
    let can_join = outline[at].choices.contains(&ParagraphKind::Continuation);
    above.find(|it| can_join && it.kind == ParagraphKind::Record)
}

/// The buttons that give the paragraph with the parameter `name` one of these kinds.
fn buttons_for(
    context: &PageContext,
    name: &str,
    kinds: &[ParagraphKind],
    filter: Filter,
) -> AnyView {
    let mut kept = Form::decoded(context.query.as_bytes());
    kept.values.retain(|(own, _)| own != name);
    kept.set("show", "paragraphs");
    kept.set(FILTER, filter.word());
    let button = |kind: &ParagraphKind| {
        view! {
            <button name=name.to_owned() value=kind.word()>
                {context.word("paragraph", kind.word())}
            </button>
        }
    };
    view! {
        <form class="steps" action=format!("{}#{name}", context.path)>
            {kept.values.iter().map(|(name, value)| hidden(name, value)).collect_view()}
            {kinds.iter().map(button).collect_view()}
        </form>
    }
    .into_any()
}

/// The controls that give the paragraph each of its possible kinds.
fn choices(context: &PageContext, item: &OutlineItem, filter: Filter) -> AnyView {
    let name = parameter(item.id);
    let choice = |kind: &ParagraphKind| {
        let mut changed = vec![("show", "paragraphs"), (FILTER, filter.word())];
        changed.extend((*kind != item.kind).then_some((name.as_str(), kind.word())));
        let url = format!("{}#{name}", context.here_with_all(&changed));
        tab(
            url,
            context.word("paragraph", kind.word()),
            *kind == item.kind,
        )
    };
    let (usual, rare): (Vec<ParagraphKind>, Vec<ParagraphKind>) = ParagraphKind::ALL
        .iter()
        .filter(|kind| **kind == item.kind || item.choices.contains(kind))
        .partition(|kind| **kind == item.kind || USUAL_CHOICES.contains(kind));
    let row = |kinds: &[ParagraphKind]| {
        view! { <p class="choices">{kinds.iter().map(choice).collect_view()}</p> }.into_any()
    };
    let more = (!rare.is_empty()).then(|| {
        folded(
            context.text("upload-another-kind"),
            false,
            buttons_for(context, &name, &rare, filter),
        )
    });
    view! { <div class="kinds">{row(&usual)} {more}</div> }.into_any()
}

/// One paragraph, with its place in the file and the start of the record that it follows.
fn paragraph(
    context: &PageContext,
    origin: &Origin,
    outline: &[OutlineItem],
    at: usize,
    filter: Filter,
) -> AnyView {
    let item = &outline[at];
    let mut place = line_name(context, origin, item.id.0);
    if let Some(above) = record_above(outline, at).filter(|_| filter != Filter::All) {
        let start: String = above.text.chars().take(90).collect();
        place = format!("{place} · {}", context.with("upload-under", "text", start));
    }
    view! {
        <span class="stamp" id=parameter(item.id)>
            {place}
        </span>
        {item.text.clone()}
        {choices(context, item, filter)}
    }
    .into_any()
}

/// The tab with all the file's paragraphs. It lists those of one kind, a page at a time.
pub(super) fn outline_tab<'a>(
    context: &'a PageContext,
    form: &Form,
    origin: &'a Origin,
    outline: &'a [OutlineItem],
) -> Tab<'a> {
    let count = |filter: Filter| outline.iter().filter(|item| filter.shows(item)).count();
    let of_kinds = ParagraphKind::ALL.iter().copied().map(Filter::Of);
    let filters = [Filter::ToCheck, Filter::All].into_iter().chain(of_kinds);
    let filters = Vec::from_iter(filters.map(|it| (it, count(it))).filter(|it| it.1 > 0));
    let asked = filters.iter().find(|(it, _)| it.word() == form.get(FILTER));
    let (shown, items) = *asked.or(filters.first()).unwrap_or(&(Filter::All, 0));
    let filter_link = |(filter, count): &(Filter, usize)| {
        let url = context.here_with_all(&[
            ("page", ""),
            ("show", "paragraphs"),
            (FILTER, filter.word()),
        ]);
        let name = context.word("outline", filter.word());
        let link = tab(url, name, *filter == shown);
        view! { <span>{counted(link, *count)}</span> }
    };
    let filters = view! { <p class="choices">{filters.iter().map(filter_link).collect_view()}</p> };
    let draw = move |page| {
        let listed = Vec::from_iter((0..outline.len()).filter(|at| shown.shows(&outline[*at])));
        let on_page = paging::of_page(&listed, page, ON_A_PAGE).iter();
        list(
            "ruled",
            on_page.map(|at| paragraph(context, origin, outline, *at, shown)),
        )
    };
    Tab {
        name: "paragraphs",
        count: outline.len(),
        items,
        filters: Some(filters.into_any()),
        draw: Box::new(draw),
    }
}
