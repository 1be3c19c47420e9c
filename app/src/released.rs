//! The deprecated names that programs written for an earlier release still use. Each module here
//! is re-exported by the module of the same name.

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
