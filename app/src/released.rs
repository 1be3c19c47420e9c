//! The deprecated names that programs written for an earlier release still use. Each module here is
//! re-exported by the module of the same name.

use bmj_export::Context;
use leptos::prelude::AnyView;

use crate::admin_routes::{AccountRole, Route};
use crate::{Language, Page, PageContext};

/// The former name of [`crate::search_parameters`].
#[deprecated(note = "renamed to `search_parameters`")]
pub mod address {
    pub use crate::search_parameters::*;
}

/// The former name of [`PageContext`].
#[deprecated(note = "renamed to `PageContext`")]
pub type Visit = PageContext;

/// Whether this path is, or starts with, that of a page for administrators only.
#[deprecated(note = "the server checks each route's role itself")]
pub fn is_for_administrators(path: &str) -> bool {
    Route::ALL
        .iter()
        .any(|route| route.role() == AccountRole::Administrator && path.starts_with(route.prefix()))
}

impl Page {
    #[deprecated(note = "renamed to `prepend`")]
    #[must_use]
    pub fn after(self, opening: AnyView) -> Page {
        self.prepend(opening)
    }
}

impl PageContext {
    #[deprecated(note = "renamed to `export_context`")]
    pub fn context(&self) -> Context<'_> {
        self.export_context()
    }
}

impl Language {
    /// The next language of the site.
    #[deprecated(note = "there can be more than two: use `Language::ALL`")]
    pub fn other(self) -> Language {
        Language::ALL[(self as usize + 1) % Language::ALL.len()]
    }
}

pub mod confirm {
    use bmj_model::Done;

    use crate::admin::Form;
    use crate::admin::confirm::{Proposal, page};
    use crate::{Page, PageContext};

    #[deprecated(note = "use `confirm::page`, which also names the change")]
    pub fn question(context: &PageContext, form: &Form, dry_run: &Done) -> Page {
        page(
            context,
            form,
            &Proposal {
                wording: None,
                records: &[],
                dry_run,
            },
        )
    }
}

pub mod history {
    use bmj_model::{Action, EntityKind};
    use leptos::prelude::*;

    #[allow(deprecated)]
    pub use super::confirm::question;
    use crate::admin::history::{HistoryLink, filtered, url_of};
    use crate::{Page, PageContext};

    #[deprecated(note = "renamed to `url_of`")]
    pub fn address_of(subject: EntityKind, key: &str) -> String {
        url_of(subject, key)
    }

    #[deprecated(note = "use `filtered`")]
    pub fn recent(context: &PageContext, actions: &[Action], page: usize) -> Page {
        filtered(
            context,
            actions,
            page,
            context
                .editor
                .as_ref()
                .map_or(0, |editor| editor.position as usize),
            &[],
        )
    }

    #[deprecated(note = "use the component `HistoryLink`")]
    pub fn link_to(context: &PageContext, subject: EntityKind, key: &str) -> AnyView {
        view! { <HistoryLink context subject key /> }.into_any()
    }
}

pub mod records {
    use bmj_model::{Record, Results, Search};
    use leptos::prelude::*;

    use crate::admin::Form;
    use crate::admin::records::{Finding, Warnings, find};
    use crate::{Page, PageContext};

    #[deprecated(note = "use `find`")]
    pub fn locate(
        context: &PageContext,
        search: &Search,
        results: &Results,
        queued: usize,
    ) -> Page {
        let volumes = &results.hits.iter().map(|hit| hit.record.volume).collect();
        find(
            context,
            &Form::default(),
            Finding {
                search,
                results,
                volumes,
                queued,
                actors: &[],
                imports: &[],
            },
        )
    }

    #[deprecated(note = "use the component `Warnings`")]
    pub fn warnings_of(context: &PageContext, record: &Record) -> AnyView {
        view! { <Warnings context record /> }.into_any()
    }
}

pub mod settings {
    use crate::admin::Form;
    use crate::{Page, PageContext};

    #[deprecated(note = "use `volumes::volume`")]
    pub fn volume(context: &PageContext, form: &Form, number: u32) -> Page {
        let volume = context
            .authorities
            .volumes
            .get(&number)
            .cloned()
            .unwrap_or_default();
        crate::admin::volumes::volume(context, form, &volume, &Default::default())
    }
}

pub mod assets {
    use crate::assets::url;

    #[deprecated(note = "renamed to `url`")]
    pub fn address(name: &str) -> String {
        url(name)
    }
}

pub mod lists {
    use bmj_model::{Directory, Search};
    use leptos::prelude::*;

    use crate::pages::lists::{VolumeList, Works};
    use crate::{Page, PageContext};

    #[deprecated(note = "use `periodical::page`, which lists the contents by volume and number")]
    pub fn periodical(context: &PageContext, name: &str, works: &Works<'_>) -> Page {
        crate::pages::periodical::page(
            context,
            name,
            &Search {
                page: 1,
                ..works.search.clone()
            },
            works.results.hits.clone(),
        )
    }

    #[deprecated(note = "use the component `VolumeList`")]
    pub fn volume_list(context: &PageContext, directory: &Directory) -> AnyView {
        view! { <VolumeList context directory /> }.into_any()
    }
}

pub mod persons {
    use bmj_model::{Person, Results, Role};

    use crate::pages::persons::{Profile, with_profile};
    use crate::{Page, PageContext};

    #[deprecated(note = "use `with_profile`")]
    pub fn person(context: &PageContext, person: &Person, works: &[(Role, Results)]) -> Page {
        with_profile(context, person, works, &Profile::default())
    }
}

pub mod results {
    use bmj_model::{Results, Search};
    use leptos::prelude::*;

    use crate::PageContext;
    use crate::pages::results::ResultListing;

    #[deprecated(note = "use the component `ResultListing`")]
    pub fn listing(context: &PageContext, search: &Search, results: &Results) -> AnyView {
        view! { <ResultListing context search results /> }.into_any()
    }
}

pub mod upload {
    use std::collections::BTreeMap;

    use bmj_model::{OutlineItem, ParagraphRole};

    use crate::admin::Form;
    use crate::admin::upload::{Preview, chosen_kinds, preview_page, unreadable_page};
    use crate::{Page, PageContext};

    #[deprecated(note = "use `chosen_kinds`")]
    pub fn chosen_roles(form: &Form) -> BTreeMap<usize, ParagraphRole> {
        let whole = chosen_kinds(form).into_iter().filter(|(id, _)| id.1 == 0);
        whole.map(|(id, kind)| (id.0, kind.role())).collect()
    }

    #[deprecated(note = "use `preview_page`, which lists every paragraph")]
    pub fn preview(context: &PageContext, form: &Form, preview: &Preview<'_>) -> Page {
        let guessed = Vec::from_iter(preview.plan.file.paragraphs.iter().map(OutlineItem::from));
        preview_page(context, form, preview, &guessed)
    }

    #[deprecated(note = "use `unreadable_page`, which lists every paragraph")]
    pub fn unreadable(context: &PageContext, form: &Form, name: &str) -> Page {
        unreadable_page(context, form, name, &[], 1)
    }
}
