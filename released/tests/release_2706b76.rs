//! A program that uses every public item of a release. `scripts/record-interface` wrote it, and
//! it is never edited: if it does not compile, the change would break other people's programs too.

#![allow(warnings, clippy::all)]

/// Compiles only where the value has exactly the type `T`.
fn same<T>(_: *const T) -> T {
    unreachable!()
}

#[rustfmt::skip]
mod uses_bmj_app {
    use super::same;
    fn f0(it: &bmj_app::Editor) -> bmj_app::Editor { use bmj_app::Editor as It; match it { It { account: f0, csrf: f1, position: f2 } => It { account: same::<bmj_model::Account>(f0), csrf: same::<String>(f1), position: same::<i64>(f2) } } }
    fn f1(it: bmj_app::Editor) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Default { it }
    const _: () = { use bmj_app::Language::*; };
    const _: () = { use bmj_app::Language as It; assert!(It::Macedonian as i128 == 0 && It::English as i128 == 1) };
    fn f4(it: &bmj_app::Language) -> bmj_app::Language { use bmj_app::Language as It; match it { It::Macedonian => It::Macedonian, It::English => It::English } }
    const _: [bmj_app::Language; 2] = <bmj_app::Language>::ALL;
    fn f6(a0: bmj_app::Language) -> &'static str { <bmj_app::Language>::code(a0) }
    fn f7(a0: &str) -> Option<bmj_app::Language> { <bmj_app::Language>::from_code(a0) }
    fn f8(a0: &str) -> Option<bmj_app::Language> { <bmj_app::Language>::accepted(a0) }
    fn f9(a0: bmj_app::Language) -> bmj_app::Language { <bmj_app::Language>::other(a0) }
    fn f10(a0: bmj_app::Language, a1: &str) -> bool { <bmj_app::Language>::has(a0, a1) }
    fn f11(a0: bmj_app::Language, a1: &str) -> String { <bmj_app::Language>::text(a0, a1) }
    fn f12(a0: bmj_app::Language, a1: &bmj_model::Message) -> String { <bmj_app::Language>::tell(a0, a1) }
    fn f13(it: bmj_app::Language) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq { it }
    fn f14(it: &bmj_app::Page) -> bmj_app::Page { use bmj_app::Page as It; match it { It { .. } => { unreachable!() } } }
    fn f15(a0: String, a1: impl leptos::prelude::IntoAny) -> bmj_app::Page { <bmj_app::Page>::new(a0, a1) }
    fn f16(a0: String, a1: impl leptos::prelude::IntoAny) -> bmj_app::Page { <bmj_app::Page>::titled(a0, a1) }
    fn f17(a0: bmj_app::Page, a1: impl leptos::prelude::IntoAny) -> bmj_app::Page { <bmj_app::Page>::with_head(a0, a1) }
    fn f18(a0: bmj_app::Page, a1: leptos::prelude::AnyView) -> bmj_app::Page { <bmj_app::Page>::after(a0, a1) }
    fn f19(a0: bmj_app::Page, a1: String) -> bmj_app::Page { <bmj_app::Page>::at(a0, a1) }
    fn f20(a0: bmj_app::Page) -> bmj_app::Page { <bmj_app::Page>::unindexed(a0) }
    fn f21(a0: bmj_app::Page, a1: &bmj_app::PageContext) -> String { <bmj_app::Page>::render(a0, a1) }
    fn f22(it: bmj_app::Page) -> impl Send + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f23(it: &bmj_app::PageContext) -> bmj_app::PageContext { use bmj_app::PageContext as It; match it { It { language: f0, authorities: f1, path: f2, query: f3, base_url: f4, is_signed_in: f5, editor: f6, in_latin: f7, marked: f8 } => It { language: same::<bmj_app::Language>(f0), authorities: same::<std::sync::Arc<bmj_model::Authorities>>(f1), path: same::<String>(f2), query: same::<String>(f3), base_url: same::<String>(f4), is_signed_in: same::<bool>(f5), editor: same::<Option<bmj_app::Editor>>(f6), in_latin: same::<bool>(f7), marked: same::<Vec<bmj_model::RecordId>>(f8) } } }
    fn f24<'this>(a0: &'this bmj_app::PageContext, a1: &str) -> String { <bmj_app::PageContext>::text(a0, a1) }
    fn f25<'this>(a0: &'this bmj_app::PageContext) -> bmj_export::Wording { <bmj_app::PageContext>::wording(a0) }
    fn f26<'this>(a0: &'this bmj_app::PageContext, a1: &str, a2: &str) -> String { <bmj_app::PageContext>::word(a0, a1, a2) }
    fn f27<'this>(a0: &'this bmj_app::PageContext, a1: &bmj_model::Message) -> String { <bmj_app::PageContext>::tell(a0, a1) }
    fn f28<'this>(a0: &'this bmj_app::PageContext, a1: &'static str, a2: &'static str, a3: impl ToString) -> String { <bmj_app::PageContext>::with(a0, a1, a2, a3) }
    fn f29<'this>(a0: &'this bmj_app::PageContext, a1: &'static str, a2: usize) -> String { <bmj_app::PageContext>::count(a0, a1, a2) }
    fn f30<'this>(a0: &'this bmj_app::PageContext, a1: &str, a2: &str, a3: &str) -> String { <bmj_app::PageContext>::own_or(a0, a1, a2, a3) }
    fn f31<'this, 'a>(a0: &'this bmj_app::PageContext, a1: &'a bmj_model::Class) -> &'a str { <bmj_app::PageContext>::class_name(a0, a1) }
    fn f32<'this>(a0: &'this bmj_app::PageContext, a1: &bmj_model::Class) -> String { <bmj_app::PageContext>::class_heading(a0, a1) }
    fn f33<'this>(a0: &'this bmj_app::PageContext, a1: &str) -> String { <bmj_app::PageContext>::field_name(a0, a1) }
    fn f34<'this>(a0: &'this bmj_app::PageContext, a1: bmj_model::RecordField, a2: &str) -> String { <bmj_app::PageContext>::choice_name(a0, a1, a2) }
    fn f35<'this>(a0: &'this bmj_app::PageContext) -> bmj_export::Context<'this> { <bmj_app::PageContext>::context(a0) }
    fn f36<'this>(a0: &'this bmj_app::PageContext) -> bmj_export::Context<'this> { <bmj_app::PageContext>::export_context(a0) }
    fn f37<'this>(a0: &'this bmj_app::PageContext) -> String { <bmj_app::PageContext>::site_name(a0) }
    fn f38<'this>(a0: &'this bmj_app::PageContext, a1: &str) -> String { <bmj_app::PageContext>::parameter(a0, a1) }
    fn f39<'this>(a0: &'this bmj_app::PageContext, a1: &str, a2: &str) -> String { <bmj_app::PageContext>::here_with(a0, a1, a2) }
    fn f40(it: bmj_app::PageContext) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Default { it }
    fn f41(it: *const bmj_app::Visit) -> *const (bmj_app::PageContext) { it }
    use bmj_app::address as _;
    fn f43() { same::<std::sync::LazyLock<Vec<bmj_app::search_parameters::Parameter>>>(&raw const bmj_app::address::PARAMETERS); }
    fn f44(it: *const bmj_app::address::Parameter) -> *const (bmj_app::search_parameters::Parameter) { it }
    const _: () = { use bmj_app::address::Takes::*; };
    fn f46(it: *const bmj_app::address::Takes) -> *const (bmj_app::search_parameters::Takes) { it }
    const _: [&str; 5] = bmj_app::address::YEARS_WORDS;
    fn f48(a0: &str, a1: &str) -> bmj_model::Message { bmj_app::address::bad_parameter(a0, a1) }
    fn f49(a0: &bmj_model::Filter) -> (&'static str, String) { bmj_app::address::filter_parameter(a0) }
    fn f50(a0: &bmj_model::Search) -> Vec<(&'static str, String)> { bmj_app::address::parameters(a0) }
    fn f51(a0: &str) -> std::result::Result<bmj_model::Search, bmj_model::Message> { bmj_app::address::parse(a0) }
    fn f52(a0: bmj_model::Matching, a1: &str) -> std::result::Result<bmj_model::Search, bmj_model::Message> { bmj_app::address::parse_with(a0, a1) }
    fn f53(a0: bmj_model::Years) -> (&'static str, Option<i32>, Option<i32>) { bmj_app::address::years_parameters(a0) }
    use bmj_app::admin as _;
    fn f55(it: &bmj_app::admin::Form) -> bmj_app::admin::Form { use bmj_app::admin::Form as It; match it { It { values: f0, faults: f1 } => It { values: same::<Vec<(String, String)>>(f0), faults: same::<Vec<bmj_model::Message>>(f1) } } }
    fn f56(a0: &[u8]) -> bmj_app::admin::Form { <bmj_app::admin::Form>::decoded(a0) }
    fn f57<'a>(a0: impl IntoIterator<Item = (&'a str, String)>) -> bmj_app::admin::Form { <bmj_app::admin::Form>::of(a0) }
    fn f58<'a>(a0: &'a bmj_app::admin::Form, a1: &'a str) -> impl Iterator<Item = &'a str> { <bmj_app::admin::Form>::all(a0, a1) }
    fn f59<'a>(a0: &'a bmj_app::admin::Form, a1: &'a str) -> &'a str { <bmj_app::admin::Form>::get(a0, a1) }
    fn f60<'this>(a0: &'this bmj_app::admin::Form, a1: &str) -> String { <bmj_app::admin::Form>::text(a0, a1) }
    fn f61<'this>(a0: &'this bmj_app::admin::Form, a1: &str) -> bool { <bmj_app::admin::Form>::has(a0, a1) }
    fn f62<'this>(a0: &'this mut bmj_app::admin::Form, a1: &str, a2: impl ToString) -> () { <bmj_app::admin::Form>::push(a0, a1, a2) }
    fn f63<'this>(a0: &'this mut bmj_app::admin::Form, a1: &str, a2: impl ToString) -> () { <bmj_app::admin::Form>::set(a0, a1, a2) }
    fn f64<'this, const N: usize>(a0: &'this bmj_app::admin::Form, a1: [&str; N]) -> Vec<[String; N]> { <bmj_app::admin::Form>::rows(a0, a1) }
    fn f65(a0: bmj_app::admin::Form, a1: bmj_app::admin::Form) -> bmj_app::admin::Form { <bmj_app::admin::Form>::or(a0, a1) }
    fn f66(it: bmj_app::admin::Form) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default { it }
    use bmj_app::admin::accounts as _;
    fn f68(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &[bmj_model::Account]) -> bmj_app::Page { bmj_app::admin::accounts::accounts(a0, a1, a2) }
    fn f69(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form) -> bmj_app::Page { bmj_app::admin::accounts::first_administrator(a0, a1) }
    fn f70(a0: &bmj_app::PageContext) -> leptos::prelude::AnyView { bmj_app::admin::accounts::form_is_kept(a0) }
    fn f71(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form) -> bmj_app::Page { bmj_app::admin::accounts::own_password(a0, a1) }
    fn f72(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form) -> bmj_app::Page { bmj_app::admin::accounts::sign_in(a0, a1) }
    use bmj_app::admin::bulk as _;
    fn f74<'a>(a0: bmj_app::admin::bulk::BulkFormProps<'a>) -> leptos::prelude::AnyView { bmj_app::admin::bulk::BulkForm(a0) }
    fn f75<'a>(it: &bmj_app::admin::bulk::BulkFormProps<'a>) -> bmj_app::admin::bulk::BulkFormProps<'a> { use bmj_app::admin::bulk::BulkFormProps as It; match it { It { fields: f0, volumes: f1, total: f2 } => It { fields: same::<_>(f0), volumes: same::<&'a std::collections::BTreeSet<u32>>(f1), total: same::<usize>(f2) } } }
    fn f76<'a>() -> impl Sized { <bmj_app::admin::bulk::BulkFormProps<'a>>::builder() }
    fn f77<'a>(it: bmj_app::admin::bulk::BulkFormProps<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + leptos::component::Props { it }
    fn f78(a0: &str) -> Vec<bmj_model::RecordId> { bmj_app::admin::bulk::read(a0) }
    fn f79(a0: &[bmj_model::RecordId]) -> String { bmj_app::admin::bulk::written(a0) }
    use bmj_app::admin::classes as _;
    fn f81(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &bmj_model::Class) -> bmj_app::Page { bmj_app::admin::classes::class(a0, a1, a2) }
    fn f82(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form) -> bmj_app::Page { bmj_app::admin::classes::list(a0, a1) }
    use bmj_app::admin::classify as _;
    fn f84<'a>(it: &bmj_app::admin::classify::Turn<'a>) -> bmj_app::admin::classify::Turn<'a> { use bmj_app::admin::classify::Turn as It; match it { It { record: f0, suggested: f1, left: f2 } => It { record: same::<&'a bmj_model::Record>(f0), suggested: same::<&'a [bmj_model::ClassCode]>(f1), left: same::<usize>(f2) } } }
    fn f85<'a>(it: bmj_app::admin::classify::Turn<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f86(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: u32, a3: Option<&bmj_app::admin::classify::Turn<'_>>) -> bmj_app::Page { bmj_app::admin::classify::page(a0, a1, a2, a3) }
    fn f87(a0: u32, a1: u32) -> String { bmj_app::admin::classify::url_after(a0, a1) }
    use bmj_app::admin::confirm as _;
    fn f89<'a>(it: &bmj_app::admin::confirm::Proposal<'a>) -> bmj_app::admin::confirm::Proposal<'a> { use bmj_app::admin::confirm::Proposal as It; match it { It { wording: f0, records: f1, dry_run: f2 } => It { wording: same::<Option<bmj_model::Message>>(f0), records: same::<&'a [bmj_model::Record]>(f1), dry_run: same::<&'a bmj_model::Done>(f2) } } }
    fn f90<'a>(it: bmj_app::admin::confirm::Proposal<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f91(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &bmj_app::admin::confirm::Proposal<'_>) -> bmj_app::Page { bmj_app::admin::confirm::page(a0, a1, a2) }
    fn f92(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &bmj_model::Done) -> bmj_app::Page { bmj_app::admin::confirm::question(a0, a1, a2) }
    fn f93(a0: &bmj_model::Edit) -> Vec<bmj_model::RecordId> { bmj_app::admin::confirm::records_of(a0) }
    fn f94(a0: &bmj_app::PageContext, a1: &bmj_model::Edit, a2: Option<&bmj_model::Message>) -> Option<bmj_model::Message> { bmj_app::admin::confirm::wording(a0, a1, a2) }
    use bmj_app::admin::filters as _;
    fn f96<'a>(a0: bmj_app::admin::filters::FilterControlsProps<'a>) -> leptos::prelude::AnyView { bmj_app::admin::filters::FilterControls(a0) }
    fn f97<'a>(it: &bmj_app::admin::filters::FilterControlsProps<'a>) -> bmj_app::admin::filters::FilterControlsProps<'a> { use bmj_app::admin::filters::FilterControlsProps as It; match it { It { context: f0, actors: f1, imports: f2 } => It { context: same::<&'a bmj_app::PageContext>(f0), actors: same::<&'a [String]>(f1), imports: same::<&'a [bmj_model::Action]>(f2) } } }
    fn f98<'a>() -> impl Sized { <bmj_app::admin::filters::FilterControlsProps<'a>>::builder() }
    fn f99<'a>(it: bmj_app::admin::filters::FilterControlsProps<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + leptos::component::Props { it }
    fn f100(a0: &bmj_app::PageContext) -> bool { bmj_app::admin::filters::are_in_use(a0) }
    fn f101(a0: &bmj_app::PageContext, a1: impl Fn(bmj_model::RecordField) -> bool) -> impl Iterator<Item = (String, String)> { bmj_app::admin::filters::field_choices(a0, a1) }
    fn f102(a0: &str) -> std::result::Result<bmj_model::EditorFilter, bmj_model::Message> { bmj_app::admin::filters::parse(a0) }
    use bmj_app::admin::history as _;
    const _: &str = bmj_app::admin::history::COMMAND_LINE;
    fn f105<'a>(a0: bmj_app::admin::history::HistoryLinkProps<'a>) -> leptos::prelude::AnyView { bmj_app::admin::history::HistoryLink(a0) }
    fn f106<'a>(it: &bmj_app::admin::history::HistoryLinkProps<'a>) -> bmj_app::admin::history::HistoryLinkProps<'a> { use bmj_app::admin::history::HistoryLinkProps as It; match it { It { context: f0, subject: f1, key: f2 } => It { context: same::<&'a bmj_app::PageContext>(f0), subject: same::<bmj_model::EntityKind>(f1), key: same::<String>(f2) } } }
    fn f107<'a>() -> impl Sized { <bmj_app::admin::history::HistoryLinkProps<'a>>::builder() }
    fn f108<'a>(it: bmj_app::admin::history::HistoryLinkProps<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + leptos::component::Props { it }
    const _: usize = bmj_app::admin::history::ON_A_PAGE;
    fn f110(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &bmj_model::Action, a3: &[bmj_model::Revision], a4: usize) -> bmj_app::Page { bmj_app::admin::history::action(a0, a1, a2, a3, a4) }
    fn f111(a0: bmj_model::EntityKind, a1: &str) -> String { bmj_app::admin::history::address_of(a0, a1) }
    fn f112(a0: &bmj_app::PageContext, a1: &[bmj_model::Action], a2: usize, a3: usize, a4: &[String]) -> bmj_app::Page { bmj_app::admin::history::filtered(a0, a1, a2, a3, a4) }
    fn f113(a0: &bmj_app::PageContext, a1: bmj_model::EntityKind, a2: &str) -> leptos::prelude::AnyView { bmj_app::admin::history::link_to(a0, a1, a2) }
    fn f114(a0: &bmj_app::PageContext, a1: Option<&bmj_model::Action>) -> leptos::prelude::AnyView { bmj_app::admin::history::outcome(a0, a1) }
    fn f115(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &bmj_model::Done) -> bmj_app::Page { bmj_app::admin::history::question(a0, a1, a2) }
    fn f116(a0: &bmj_app::PageContext, a1: &[bmj_model::Action], a2: usize) -> bmj_app::Page { bmj_app::admin::history::recent(a0, a1, a2) }
    fn f117(a0: bmj_model::EntityKind, a1: &str) -> String { bmj_app::admin::history::url_of(a0, a1) }
    fn f118(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: bmj_model::EntityKind, a3: &str, a4: &[(bmj_model::Action, bmj_model::Revision)]) -> bmj_app::Page { bmj_app::admin::history::versions(a0, a1, a2, a3, a4) }
    fn f119(a0: &str) -> bool { bmj_app::admin::is_for_administrators(a0) }
    use bmj_app::admin::periodicals as _;
    fn f121(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &bmj_model::Directory, a3: usize) -> bmj_app::Page { bmj_app::admin::periodicals::list(a0, a1, a2, a3) }
    fn f122(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &str) -> bmj_app::Page { bmj_app::admin::periodicals::periodical(a0, a1, a2) }
    use bmj_app::admin::persons as _;
    fn f124(a0: &bmj_app::PageContext, a1: &str, a2: &[bmj_model::Count], a3: usize) -> bmj_app::Page { bmj_app::admin::persons::find(a0, a1, a2, a3) }
    fn f125(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &bmj_model::Person, a3: &[(bmj_model::Role, bmj_model::Results)]) -> bmj_app::Page { bmj_app::admin::persons::person(a0, a1, a2, a3) }
    use bmj_app::admin::record as _;
    fn f127<'a>(it: &bmj_app::admin::record::Editing<'a>) -> bmj_app::admin::record::Editing<'a> { use bmj_app::admin::record::Editing as It; match it { It { stored: f0, shown: f1, overtaken: f2 } => It { stored: same::<&'a bmj_model::Record>(f0), shown: same::<&'a bmj_model::Record>(f1), overtaken: same::<Option<&'a bmj_model::Record>>(f2) } } }
    fn f128<'a>(it: bmj_app::admin::record::Editing<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    const _: &str = bmj_app::admin::record::NAME_SORT;
    const _: [&str; 3] = bmj_app::admin::record::PERSON;
    const _: [&str; 7] = bmj_app::admin::record::REVIEW;
    fn f132(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &bmj_app::admin::record::Editing<'_>) -> bmj_app::Page { bmj_app::admin::record::edit(a0, a1, a2) }
    fn f133(a0: &bmj_app::PageContext, a1: &bmj_model::Record, a2: bmj_model::RecordStatus, a3: i64) -> bmj_app::Page { bmj_app::admin::record::gone(a0, a1, a2, a3) }
    fn f134(a0: &bmj_app::PageContext, a1: &[bmj_model::Record]) -> leptos::prelude::AnyView { bmj_app::admin::record::like_records(a0, a1) }
    fn f135(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &bmj_model::Record) -> bmj_app::Page { bmj_app::admin::record::new(a0, a1, a2) }
    fn f136(a0: &bmj_model::Record) -> leptos::prelude::AnyView { bmj_app::admin::record::preview(a0) }
    fn f137(a0: &mut bmj_app::admin::Form, a1: &str) -> () { bmj_app::admin::record::rearrange(a0, a1) }
    fn f138(a0: &bmj_model::Record) -> bmj_app::admin::Form { bmj_app::admin::record::values(a0) }
    use bmj_app::admin::records as _;
    fn f140<'a>(it: &bmj_app::admin::records::Finding<'a>) -> bmj_app::admin::records::Finding<'a> { use bmj_app::admin::records::Finding as It; match it { It { search: f0, results: f1, volumes: f2, queued: f3, actors: f4, imports: f5 } => It { search: same::<&'a bmj_model::Search>(f0), results: same::<&'a bmj_model::Results>(f1), volumes: same::<&'a std::collections::BTreeSet<u32>>(f2), queued: same::<usize>(f3), actors: same::<&'a [String]>(f4), imports: same::<&'a [bmj_model::Action]>(f5) } } }
    fn f141<'a>(it: bmj_app::admin::records::Finding<'a>) -> impl Send + Sync + Unpin + Clone + Copy { it }
    const _: &str = bmj_app::admin::records::LEAST_SURE_FIRST;
    const _: usize = bmj_app::admin::records::ON_A_PAGE;
    fn f144<'a>(a0: bmj_app::admin::records::WarningsProps<'a>) -> leptos::prelude::AnyView { bmj_app::admin::records::Warnings(a0) }
    fn f145<'a>(it: &bmj_app::admin::records::WarningsProps<'a>) -> bmj_app::admin::records::WarningsProps<'a> { use bmj_app::admin::records::WarningsProps as It; match it { It { context: f0, record: f1 } => It { context: same::<&'a bmj_app::PageContext>(f0), record: same::<&'a bmj_model::Record>(f1) } } }
    fn f146<'a>() -> impl Sized { <bmj_app::admin::records::WarningsProps<'a>>::builder() }
    fn f147<'a>(it: bmj_app::admin::records::WarningsProps<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + leptos::component::Props { it }
    fn f148(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: bmj_app::admin::records::Finding<'_>) -> bmj_app::Page { bmj_app::admin::records::find(a0, a1, a2) }
    fn f149(a0: &bmj_app::PageContext) -> bool { bmj_app::admin::records::has_least_sure_first(a0) }
    fn f150(a0: &bmj_app::PageContext, a1: &bmj_model::Search, a2: &bmj_model::Results, a3: usize) -> bmj_app::Page { bmj_app::admin::records::locate(a0, a1, a2, a3) }
    fn f151(a0: &bmj_app::PageContext, a1: &[bmj_model::Record], a2: usize, a3: usize) -> bmj_app::Page { bmj_app::admin::records::queue(a0, a1, a2, a3) }
    fn f152(a0: &bmj_app::PageContext, a1: &bmj_model::Record) -> leptos::prelude::AnyView { bmj_app::admin::records::warnings_of(a0, a1) }
    use bmj_app::admin::reports as _;
    const _: &str = bmj_app::admin::reports::LIST;
    const _: usize = bmj_app::admin::reports::ON_A_PAGE;
    fn f156(a0: &bmj_app::PageContext, a1: Option<&bmj_model::Report>) -> leptos::prelude::AnyView { bmj_app::admin::reports::above_a_form(a0, a1) }
    fn f157(a0: &bmj_app::PageContext, a1: &[bmj_model::Report], a2: bool, a3: usize, a4: usize) -> bmj_app::Page { bmj_app::admin::reports::page(a0, a1, a2, a3, a4) }
    fn f158(a0: &bmj_app::PageContext, a1: usize) -> leptos::prelude::AnyView { bmj_app::admin::reports::waiting(a0, a1) }
    use bmj_app::admin::settings as _;
    fn f160(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form) -> bmj_app::Page { bmj_app::admin::settings::site(a0, a1) }
    fn f161(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: u32) -> bmj_app::Page { bmj_app::admin::settings::volume(a0, a1, a2) }
    use bmj_app::admin::spellings as _;
    const _: [bmj_model::RecordField; 3] = bmj_app::admin::spellings::FIELDS;
    fn f164(a0: &bmj_app::admin::Form) -> Vec<(String, String)> { bmj_app::admin::spellings::chosen(a0) }
    fn f165(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &[Vec<bmj_model::Count>], a3: usize) -> bmj_app::Page { bmj_app::admin::spellings::page(a0, a1, a2, a3) }
    use bmj_app::admin::suggestions as _;
    const _: usize = bmj_app::admin::suggestions::ON_A_PAGE;
    fn f168(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &[bmj_model::Alike<&bmj_model::Listed>], a3: usize) -> bmj_app::Page { bmj_app::admin::suggestions::persons(a0, a1, a2, a3) }
    fn f169(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &[bmj_model::Alike<bmj_model::Record>], a3: usize, a4: usize) -> bmj_app::Page { bmj_app::admin::suggestions::records(a0, a1, a2, a3, a4) }
    fn f170(a0: &bmj_app::admin::Form) -> Vec<[String; 2]> { bmj_app::admin::suggestions::ticked(a0) }
    use bmj_app::admin::thesaurus as _;
    fn f172(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &str) -> bmj_app::Page { bmj_app::admin::thesaurus::concept(a0, a1, a2) }
    fn f173(a0: &bmj_app::PageContext, a1: &str, a2: usize) -> bmj_app::Page { bmj_app::admin::thesaurus::list(a0, a1, a2) }
    fn f174(a0: &str) -> String { bmj_app::admin::thesaurus::url_of(a0) }
    use bmj_app::admin::upload as _;
    fn f176<'a>(it: &bmj_app::admin::upload::Preview<'a>) -> bmj_app::admin::upload::Preview<'a> { use bmj_app::admin::upload::Preview as It; match it { It { name: f0, plan: f1, new_persons: f2, new_periodicals: f3, duplicates: f4, page: f5 } => It { name: same::<&'a str>(f0), plan: same::<&'a bmj_model::ImportPlan>(f1), new_persons: same::<&'a [String]>(f2), new_periodicals: same::<&'a [bmj_model::Periodical]>(f3), duplicates: same::<&'a [[bmj_model::Record; 2]]>(f4), page: same::<usize>(f5) } } }
    fn f177<'a>(it: bmj_app::admin::upload::Preview<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f178(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form) -> leptos::prelude::AnyView { bmj_app::admin::upload::choices(a0, a1) }
    fn f179(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form) -> bmj_app::Page { bmj_app::admin::upload::choose(a0, a1) }
    fn f180(a0: &bmj_app::admin::Form) -> std::collections::BTreeMap<usize, bmj_model::ColumnUse> { bmj_app::admin::upload::chosen_columns(a0) }
    fn f181(a0: &bmj_app::admin::Form) -> std::collections::BTreeMap<usize, bmj_model::ParagraphRole> { bmj_app::admin::upload::chosen_roles(a0) }
    fn f182(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &bmj_app::admin::upload::Preview<'_>) -> bmj_app::Page { bmj_app::admin::upload::preview(a0, a1, a2) }
    fn f183(a0: &bmj_app::PageContext, a1: &str, a2: &bmj_model::UploadProgress, a3: usize) -> bmj_app::Page { bmj_app::admin::upload::progress(a0, a1, a2, a3) }
    fn f184(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &bmj_model::ImportPlan, a3: usize) -> bmj_app::Page { bmj_app::admin::upload::reparse(a0, a1, a2, a3) }
    fn f185(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &str) -> bmj_app::Page { bmj_app::admin::upload::unreadable(a0, a1, a2) }
    use bmj_app::admin::volumes as _;
    fn f187(it: &bmj_app::admin::volumes::ToDo) -> bmj_app::admin::volumes::ToDo { use bmj_app::admin::volumes::ToDo as It; match it { It { records: f0, doubtful: f1, unclassified: f2, duplicates: f3, unjoined_names: f4, outside_period: f5, is_in_order: f6 } => It { records: same::<usize>(f0), doubtful: same::<usize>(f1), unclassified: same::<usize>(f2), duplicates: same::<usize>(f3), unjoined_names: same::<usize>(f4), outside_period: same::<usize>(f5), is_in_order: same::<bool>(f6) } } }
    fn f188(it: bmj_app::admin::volumes::ToDo) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Default { it }
    fn f189(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &bmj_model::Directory) -> bmj_app::Page { bmj_app::admin::volumes::list(a0, a1, a2) }
    fn f190(a0: u32) -> String { bmj_app::admin::volumes::url_of(a0) }
    fn f191(a0: &bmj_app::PageContext, a1: &bmj_app::admin::Form, a2: &bmj_model::Volume, a3: &bmj_app::admin::volumes::ToDo) -> bmj_app::Page { bmj_app::admin::volumes::volume(a0, a1, a2, a3) }
    use bmj_app::assets as _;
    fn f193(a0: &str) -> String { bmj_app::assets::address(a0) }
    fn f194(a0: &str) -> Option<(&'static str, &'static [u8])> { bmj_app::assets::find(a0) }
    fn f195(a0: &str) -> String { bmj_app::assets::url(a0) }
    fn f196(a0: impl leptos::prelude::IntoAny) -> String { bmj_app::html(a0) }
    use bmj_app::links as _;
    use bmj_app::links::class as _;
    fn f199(a0: &bmj_model::Search) -> String { bmj_app::links::export(a0) }
    fn f200(a0: &bmj_model::Search) -> String { bmj_app::links::feed(a0) }
    fn f201(a0: &str) -> bool { bmj_app::links::is_on_this_site(a0) }
    use bmj_app::links::periodical as _;
    use bmj_app::links::person as _;
    use bmj_app::links::record as _;
    fn f205(a0: &bmj_model::Search) -> String { bmj_app::links::search(a0) }
    fn f206(a0: u32) -> String { bmj_app::links::volume(a0) }
    fn f207<N: AsRef<str>, V: AsRef<str>>(a0: &str, a1: impl IntoIterator<Item = (N, V)>) -> String { bmj_app::links::with_query(a0, a1) }
    fn f208(a0: i32) -> String { bmj_app::links::year(a0) }
    use bmj_app::pages as _;
    use bmj_app::pages::about as _;
    fn f211(a0: &bmj_app::PageContext) -> bmj_app::Page { bmj_app::pages::about::about(a0) }
    use bmj_app::pages::error as _;
    fn f213(a0: &bmj_app::PageContext, a1: &str, a2: &bmj_model::Message) -> bmj_app::Page { bmj_app::pages::error::error(a0, a1, a2) }
    use bmj_app::pages::help as _;
    fn f215(a0: &bmj_app::PageContext) -> bmj_app::Page { bmj_app::pages::help::help(a0) }
    use bmj_app::pages::home as _;
    fn f217(a0: &bmj_app::PageContext, a1: &bmj_model::Search) -> bmj_app::Page { bmj_app::pages::home::advanced(a0, a1) }
    fn f218(a0: &bmj_app::PageContext, a1: &bmj_model::Directory) -> bmj_app::Page { bmj_app::pages::home::home(a0, a1) }
    use bmj_app::pages::lists as _;
    fn f220<'a>(a0: bmj_app::pages::lists::VolumeListProps<'a>) -> leptos::prelude::AnyView { bmj_app::pages::lists::VolumeList(a0) }
    fn f221<'a>(it: &bmj_app::pages::lists::VolumeListProps<'a>) -> bmj_app::pages::lists::VolumeListProps<'a> { use bmj_app::pages::lists::VolumeListProps as It; match it { It { context: f0, directory: f1 } => It { context: same::<&'a bmj_app::PageContext>(f0), directory: same::<&'a bmj_model::Directory>(f1) } } }
    fn f222<'a>() -> impl Sized { <bmj_app::pages::lists::VolumeListProps<'a>>::builder() }
    fn f223<'a>(it: bmj_app::pages::lists::VolumeListProps<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + leptos::component::Props { it }
    fn f224<'a>(it: &bmj_app::pages::lists::Works<'a>) -> bmj_app::pages::lists::Works<'a> { use bmj_app::pages::lists::Works as It; match it { It { search: f0, results: f1 } => It { search: same::<&'a bmj_model::Search>(f0), results: same::<&'a bmj_model::Results>(f1) } } }
    fn f225<'a>(it: bmj_app::pages::lists::Works<'a>) -> impl Send + Sync + Unpin { it }
    fn f226(a0: &bmj_app::PageContext, a1: &bmj_model::Directory, a2: &bmj_model::Class, a3: &bmj_app::pages::lists::Works<'_>) -> bmj_app::Page { bmj_app::pages::lists::class(a0, a1, a2, a3) }
    fn f227(a0: &bmj_app::PageContext, a1: &bmj_model::Directory) -> bmj_app::Page { bmj_app::pages::lists::classes(a0, a1) }
    fn f228(a0: &bmj_app::PageContext, a1: &str, a2: &bmj_app::pages::lists::Works<'_>) -> bmj_app::Page { bmj_app::pages::lists::periodical(a0, a1, a2) }
    fn f229(a0: &bmj_app::PageContext, a1: &bmj_model::Directory, a2: usize) -> bmj_app::Page { bmj_app::pages::lists::periodicals(a0, a1, a2) }
    fn f230(a0: &bmj_app::PageContext, a1: &bmj_model::Volume, a2: &bmj_app::pages::lists::Works<'_>) -> bmj_app::Page { bmj_app::pages::lists::volume(a0, a1, a2) }
    fn f231(a0: &bmj_app::PageContext, a1: &bmj_model::Directory) -> leptos::prelude::AnyView { bmj_app::pages::lists::volume_list(a0, a1) }
    fn f232(a0: &bmj_app::PageContext, a1: &bmj_model::Volume) -> String { bmj_app::pages::lists::volume_name(a0, a1) }
    fn f233(a0: &bmj_app::PageContext, a1: &bmj_model::Directory) -> bmj_app::Page { bmj_app::pages::lists::volumes(a0, a1) }
    fn f234(a0: &bmj_app::PageContext, a1: &bmj_model::Directory, a2: i32, a3: &bmj_app::pages::lists::Works<'_>) -> bmj_app::Page { bmj_app::pages::lists::year(a0, a1, a2, a3) }
    fn f235(a0: &bmj_app::PageContext, a1: &bmj_model::Directory) -> bmj_app::Page { bmj_app::pages::lists::years(a0, a1) }
    use bmj_app::pages::marked as _;
    fn f237<'a>(it: &bmj_app::pages::marked::List<'a>) -> bmj_app::pages::marked::List<'a> { use bmj_app::pages::marked::List as It; match it { It { records: f0, missing: f1, references: f2 } => It { records: same::<&'a [bmj_model::Record]>(f0), missing: same::<usize>(f1), references: same::<Option<(bmj_export::Style, Vec<bmj_export::Line>)>>(f2) } } }
    fn f238<'a>(it: bmj_app::pages::marked::List<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f239(a0: bmj_model::RecordId) -> String { bmj_app::pages::marked::anchor(a0) }
    fn f240(a0: &bmj_app::PageContext, a1: &bmj_app::pages::marked::List<'_>) -> bmj_app::Page { bmj_app::pages::marked::page(a0, a1) }
    fn f241(a0: &[bmj_model::RecordId]) -> String { bmj_app::pages::marked::url_of(a0) }
    fn f242(a0: &[bmj_model::RecordId]) -> String { bmj_app::pages::marked::written(a0) }
    use bmj_app::pages::periodical as _;
    fn f244(a0: &bmj_app::PageContext, a1: &str, a2: &bmj_model::Search, a3: Vec<bmj_model::Hit>) -> bmj_app::Page { bmj_app::pages::periodical::page(a0, a1, a2, a3) }
    use bmj_app::pages::persons as _;
    fn f246(it: &bmj_app::pages::persons::Profile) -> bmj_app::pages::persons::Profile { use bmj_app::pages::persons::Profile as It; match it { It { facets: f0, co_authors: f1, like_names: f2 } => It { facets: same::<bmj_model::Facets>(f0), co_authors: same::<Vec<bmj_model::Count>>(f1), like_names: same::<Vec<String>>(f2) } } }
    fn f247(it: bmj_app::pages::persons::Profile) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Default { it }
    fn f248(it: &bmj_app::pages::persons::Selection) -> bmj_app::pages::persons::Selection { use bmj_app::pages::persons::Selection as It; match it { It { role: f0, letter: f1, page: f2 } => It { role: same::<Option<bmj_model::Role>>(f0), letter: same::<Option<char>>(f1), page: same::<usize>(f2) } } }
    fn f249(it: bmj_app::pages::persons::Selection) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + Default { it }
    fn f250(a0: &bmj_app::PageContext, a1: &[&bmj_model::Listed], a2: bmj_app::pages::persons::Selection) -> bmj_app::Page { bmj_app::pages::persons::among(a0, a1, a2) }
    fn f251(a0: &bmj_app::PageContext, a1: &bmj_model::Person, a2: &[(bmj_model::Role, bmj_model::Results)]) -> bmj_app::Page { bmj_app::pages::persons::person(a0, a1, a2) }
    fn f252(a0: &bmj_app::PageContext, a1: &bmj_model::Directory, a2: bmj_app::pages::persons::Selection) -> bmj_app::Page { bmj_app::pages::persons::persons(a0, a1, a2) }
    fn f253(a0: &bmj_app::PageContext, a1: &bmj_model::Person, a2: &[(bmj_model::Role, bmj_model::Results)], a3: &bmj_app::pages::persons::Profile) -> bmj_app::Page { bmj_app::pages::persons::with_profile(a0, a1, a2, a3) }
    fn f254(a0: bmj_model::Filter) -> bmj_model::Search { bmj_app::pages::persons::works_of(a0) }
    use bmj_app::pages::record as _;
    fn f256<'a>(it: &bmj_app::pages::record::RecordPage<'a>) -> bmj_app::pages::record::RecordPage<'a> { use bmj_app::pages::record::RecordPage as It; match it { It { record: f0, around: f1, related: f2 } => It { record: same::<&'a bmj_model::Record>(f0), around: same::<&'a bmj_model::Surroundings>(f1), related: same::<&'a [bmj_model::Record]>(f2) } } }
    fn f257<'a>(it: bmj_app::pages::record::RecordPage<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f258(a0: &bmj_app::PageContext, a1: &bmj_app::pages::record::RecordPage<'_>) -> bmj_app::Page { bmj_app::pages::record::record(a0, a1) }
    use bmj_app::pages::report as _;
    fn f260(a0: &bmj_app::PageContext, a1: Option<&bmj_model::Record>, a2: &bmj_model::Report, a3: Option<&bmj_model::Message>) -> bmj_app::Page { bmj_app::pages::report::form(a0, a1, a2, a3) }
    fn f261(a0: &bmj_app::PageContext, a1: Option<&bmj_model::Record>) -> bmj_app::Page { bmj_app::pages::report::thanks(a0, a1) }
    use bmj_app::pages::results as _;
    fn f263<'a>(a0: bmj_app::pages::results::ResultListingProps<'a>) -> leptos::prelude::AnyView { bmj_app::pages::results::ResultListing(a0) }
    fn f264<'a>(it: &bmj_app::pages::results::ResultListingProps<'a>) -> bmj_app::pages::results::ResultListingProps<'a> { use bmj_app::pages::results::ResultListingProps as It; match it { It { context: f0, search: f1, results: f2 } => It { context: same::<&'a bmj_app::PageContext>(f0), search: same::<&'a bmj_model::Search>(f1), results: same::<&'a bmj_model::Results>(f2) } } }
    fn f265<'a>() -> impl Sized { <bmj_app::pages::results::ResultListingProps<'a>>::builder() }
    fn f266<'a>(it: bmj_app::pages::results::ResultListingProps<'a>) -> impl Send + Sync + Unpin + leptos::component::Props { it }
    fn f267(a0: &bmj_app::PageContext, a1: &bmj_model::Search, a2: &bmj_model::Results) -> leptos::prelude::AnyView { bmj_app::pages::results::listing(a0, a1, a2) }
    fn f268(a0: &bmj_app::PageContext, a1: &bmj_model::Search, a2: &bmj_model::Results, a3: &[bmj_model::Advice]) -> bmj_app::Page { bmj_app::pages::results::results(a0, a1, a2, a3) }
    fn f269(a0: &bmj_model::Search) -> String { bmj_app::pages::results::words_of(a0) }
    use bmj_app::pages::statistics as _;
    fn f271(a0: &bmj_app::PageContext, a1: &bmj_model::Directory) -> bmj_app::Page { bmj_app::pages::statistics::statistics(a0, a1) }
    use bmj_app::search_parameters as _;
    fn f273() { same::<std::sync::LazyLock<Vec<bmj_app::search_parameters::Parameter>>>(&raw const bmj_app::search_parameters::PARAMETERS); }
    fn f274(it: &bmj_app::search_parameters::Parameter) -> bmj_app::search_parameters::Parameter { use bmj_app::search_parameters::Parameter as It; match it { It { name: f0, about: f1, takes: f2, repeats: f3, .. } => { same::<&'static str>(f0); same::<&'static str>(f1); same::<bmj_app::search_parameters::Takes>(f2); same::<bool>(f3); unreachable!() } } }
    fn f275(it: bmj_app::search_parameters::Parameter) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    const _: () = { use bmj_app::search_parameters::Takes::*; };
    fn f277(it: &bmj_app::search_parameters::Takes) -> bmj_app::search_parameters::Takes { use bmj_app::search_parameters::Takes as It; match it { It::Text => It::Text, It::Word { 0: f0 } => It::Word(same::<&'static [&'static str]>(f0)), It::Number { 0: f0, 1: f1 } => It::Number(same::<usize>(f0), same::<usize>(f1)) } }
    fn f278(it: bmj_app::search_parameters::Takes) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it }
    const _: [&str; 5] = bmj_app::search_parameters::YEARS_WORDS;
    fn f280(a0: &str, a1: &str) -> bmj_model::Message { bmj_app::search_parameters::bad_parameter(a0, a1) }
    fn f281(a0: &bmj_model::Filter) -> (&'static str, String) { bmj_app::search_parameters::filter_parameter(a0) }
    fn f282(a0: &bmj_model::Search) -> Vec<(&'static str, String)> { bmj_app::search_parameters::parameters(a0) }
    fn f283(a0: &str) -> std::result::Result<bmj_model::Search, bmj_model::Message> { bmj_app::search_parameters::parse(a0) }
    fn f284(a0: bmj_model::Matching, a1: &str) -> std::result::Result<bmj_model::Search, bmj_model::Message> { bmj_app::search_parameters::parse_with(a0, a1) }
    fn f285(a0: bmj_model::Years) -> (&'static str, Option<i32>, Option<i32>) { bmj_app::search_parameters::years_parameters(a0) }
}

#[rustfmt::skip]
mod uses_bmj_catalog {
    use super::same;
    const _: () = { use bmj_catalog::AccountChange::*; };
    fn f1(it: &bmj_catalog::AccountChange) -> bmj_catalog::AccountChange { use bmj_catalog::AccountChange as It; match it { It::Add { password_hash: f0, is_admin: f1 } => It::Add { password_hash: same::<String>(f0), is_admin: same::<bool>(f1) }, It::Password { 0: f0 } => It::Password(same::<String>(f0)), It::Admin { 0: f0 } => It::Admin(same::<bool>(f0)), It::Disabled { 0: f0 } => It::Disabled(same::<bool>(f0)) } }
    fn f2(it: bmj_catalog::AccountChange) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f3<R>(it: &bmj_catalog::Backup<R>) -> bmj_catalog::Backup<R> { use bmj_catalog::Backup as It; match it { It { .. } => { unreachable!() } } }
    fn f4<R: std::io::Read>(a0: R) -> std::result::Result<bmj_catalog::Backup<R>, bmj_model::Message> { <bmj_catalog::Backup<R>>::open(a0) }
    fn f5<R: std::io::Read>(a0: bmj_catalog::Backup<R>) -> bmj_catalog::Result<()> { <bmj_catalog::Backup<R>>::verify(a0) }
    fn f6<R>(it: bmj_catalog::Backup<R>) -> impl Send where R: Send { it }
    fn f7<R>(it: bmj_catalog::Backup<R>) -> impl Sync where R: Sync { it }
    fn f8<R>(it: bmj_catalog::Backup<R>) -> impl Unpin where R: Unpin { it }
    fn f9(it: &bmj_catalog::Catalog) -> bmj_catalog::Catalog { use bmj_catalog::Catalog as It; match it { It { .. } => { unreachable!() } } }
    fn f10<'this>(a0: &'this bmj_catalog::Catalog) -> impl Future<Output = bmj_catalog::Result<Vec<bmj_model::Account>>> + Send { <bmj_catalog::Catalog>::accounts(a0) }
    fn f11<'this>(a0: &'this bmj_catalog::Catalog, a1: &str, a2: &str, a3: bmj_catalog::AccountChange) -> impl Future<Output = bmj_catalog::Result<Option<i64>>> + Send { <bmj_catalog::Catalog>::change_account(a0, a1, a2, a3) }
    fn f12<'this>(a0: &'this bmj_catalog::Catalog, a1: &str) -> impl Future<Output = bmj_catalog::Result<bool>> + Send { <bmj_catalog::Catalog>::invite(a0, a1) }
    fn f13<'this>(a0: &'this bmj_catalog::Catalog, a1: &str) -> impl Future<Output = bmj_catalog::Result<bool>> + Send { <bmj_catalog::Catalog>::is_invited(a0, a1) }
    fn f14<'this>(a0: &'this bmj_catalog::Catalog, a1: &str, a2: &str, a3: String) -> impl Future<Output = bmj_catalog::Result<()>> + Send { <bmj_catalog::Catalog>::accept_invitation(a0, a1, a2, a3) }
    fn f15<'this>(a0: &'this bmj_catalog::Catalog, a1: bmj_catalog::Request<'_>) -> impl Future<Output = bmj_catalog::Result<bmj_model::Done>> + Send { <bmj_catalog::Catalog>::rehearse(a0, a1) }
    fn f16<'this>(a0: &'this bmj_catalog::Catalog, a1: bmj_catalog::Request<'_>) -> impl Future<Output = bmj_catalog::Result<bmj_model::Done>> + Send { <bmj_catalog::Catalog>::dry_run(a0, a1) }
    fn f17<'this>(a0: &'this bmj_catalog::Catalog, a1: bmj_catalog::Request<'_>) -> impl Future<Output = bmj_catalog::Result<bmj_model::Done>> + Send { <bmj_catalog::Catalog>::edit(a0, a1) }
    fn f18<'this>(a0: &'this bmj_catalog::Catalog) -> impl Future<Output = bmj_catalog::Result<bmj_model::Position>> + Send { <bmj_catalog::Catalog>::position(a0) }
    fn f19<'this>(a0: &'this bmj_catalog::Catalog) -> impl Future<Output = bmj_catalog::Result<bmj_catalog::Snapshot>> + Send { <bmj_catalog::Catalog>::snapshot(a0) }
    fn f20<'this>(a0: &'this bmj_catalog::Catalog) -> impl Future<Output = bmj_catalog::Result<bmj_catalog::Listener>> + Send { <bmj_catalog::Catalog>::listen(a0) }
    fn f21<'this>(a0: &'this bmj_catalog::Catalog) -> impl Future<Output = bmj_catalog::Result<bool>> + Send { <bmj_catalog::Catalog>::is_followed(a0) }
    fn f22<'this>(a0: &'this bmj_catalog::Catalog) -> impl Future<Output = bmj_catalog::Result<bmj_model::Position>> + Send { <bmj_catalog::Catalog>::outdate_indexes(a0) }
    fn f23<'this>(a0: &'this bmj_catalog::Catalog) -> impl Future<Output = bmj_catalog::Result<String>> + Send { <bmj_catalog::Catalog>::settled_time(a0) }
    fn f24<'this>(a0: &'this bmj_catalog::Catalog, a1: usize, a2: usize) -> impl Future<Output = bmj_catalog::Result<Vec<bmj_model::Action>>> + Send { <bmj_catalog::Catalog>::actions(a0, a1, a2) }
    fn f25<'this>(a0: &'this bmj_catalog::Catalog, a1: &bmj_model::HistoryFilter) -> impl Future<Output = bmj_catalog::Result<Vec<i64>>> + Send { <bmj_catalog::Catalog>::actions_where(a0, a1) }
    fn f26<'this>(a0: &'this bmj_catalog::Catalog, a1: &[i64]) -> impl Future<Output = bmj_catalog::Result<Vec<bmj_model::Action>>> + Send { <bmj_catalog::Catalog>::actions_numbered(a0, a1) }
    fn f27<'this>(a0: &'this bmj_catalog::Catalog) -> impl Future<Output = bmj_catalog::Result<Vec<String>>> + Send { <bmj_catalog::Catalog>::actors(a0) }
    fn f28<'this>(a0: &'this bmj_catalog::Catalog, a1: usize) -> impl Future<Output = bmj_catalog::Result<Vec<bmj_model::Action>>> + Send { <bmj_catalog::Catalog>::imports(a0, a1) }
    fn f29<'this>(a0: &'this bmj_catalog::Catalog, a1: &bmj_model::EditorFilter) -> impl Future<Output = bmj_catalog::Result<Option<std::collections::HashSet<bmj_model::RecordId>>>> + Send { <bmj_catalog::Catalog>::changed_records(a0, a1) }
    fn f30<'this>(a0: &'this bmj_catalog::Catalog, a1: i64) -> impl Future<Output = bmj_catalog::Result<Option<bmj_model::Action>>> + Send { <bmj_catalog::Catalog>::action(a0, a1) }
    fn f31<'this>(a0: &'this bmj_catalog::Catalog, a1: &[i64]) -> impl Future<Output = bmj_catalog::Result<Vec<i64>>> + Send { <bmj_catalog::Catalog>::changing_accounts(a0, a1) }
    fn f32<'this>(a0: &'this bmj_catalog::Catalog, a1: i64, a2: usize, a3: usize) -> impl Future<Output = bmj_catalog::Result<Vec<bmj_model::Revision>>> + Send { <bmj_catalog::Catalog>::revisions(a0, a1, a2, a3) }
    fn f33<'this>(a0: &'this bmj_catalog::Catalog, a1: bmj_model::EntityKind, a2: &str) -> impl Future<Output = bmj_catalog::Result<Vec<(bmj_model::Action, bmj_model::Revision)>>> + Send { <bmj_catalog::Catalog>::history_of(a0, a1, a2) }
    fn f34<'this>(a0: &'this bmj_catalog::Catalog, a1: bmj_model::RecordId, a2: i64) -> impl Future<Output = bmj_catalog::Result<Option<bmj_model::Record>>> + Send { <bmj_catalog::Catalog>::record_at(a0, a1, a2) }
    fn f35<'this>(a0: &'this bmj_catalog::Catalog) -> impl Future<Output = bmj_catalog::Result<bmj_model::Authorities>> + Send { <bmj_catalog::Catalog>::authorities(a0) }
    fn f36<'this>(a0: &'this bmj_catalog::Catalog) -> impl Future<Output = bmj_catalog::Result<std::collections::HashSet<bmj_model::Dismissal>>> + Send { <bmj_catalog::Catalog>::dismissals(a0) }
    fn f37<'this>(a0: &'this bmj_catalog::Catalog) -> impl Future<Output = bmj_catalog::Result<bmj_ingest::Context>> + Send { <bmj_catalog::Catalog>::known(a0) }
    fn f38<'this>(a0: &'this bmj_catalog::Catalog, a1: u32) -> impl Future<Output = bmj_catalog::Result<bmj_model::ImportPlan>> + Send { <bmj_catalog::Catalog>::plan_reparse(a0, a1) }
    fn f39<'this>(a0: &'this bmj_catalog::Catalog, a1: &str, a2: u32, a3: &bmj_catalog::Import) -> impl Future<Output = bmj_catalog::Result<(bmj_model::ImportPlan, Option<i64>)>> + Send { <bmj_catalog::Catalog>::reparse(a0, a1, a2, a3) }
    fn f40<'this>(a0: &'this bmj_catalog::Catalog, a1: bmj_model::ParsedFile, a2: Option<u32>) -> impl Future<Output = bmj_catalog::Result<bmj_model::ImportPlan>> + Send { <bmj_catalog::Catalog>::plan_import(a0, a1, a2) }
    fn f41<'this>(a0: &'this bmj_catalog::Catalog, a1: &str, a2: bmj_catalog::Import, a3: &(dyn Fn(usize, usize) + Sync)) -> impl Future<Output = bmj_catalog::Result<(bmj_model::ImportPlan, Option<i64>)>> { <bmj_catalog::Catalog>::import(a0, a1, a2, a3) }
    fn f42<'this>(a0: &'this bmj_catalog::Catalog, a1: &str) -> impl Future<Output = bmj_catalog::Result<Option<String>>> + Send { <bmj_catalog::Catalog>::password_hash(a0, a1) }
    fn f43<'this>(a0: &'this bmj_catalog::Catalog, a1: &str, a2: &str) -> impl Future<Output = bmj_catalog::Result<bool>> + Send { <bmj_catalog::Catalog>::may_try_password(a0, a1, a2) }
    fn f44<'this>(a0: &'this bmj_catalog::Catalog, a1: &str, a2: &str, a3: &str, a4: &str, a5: std::time::Duration) -> impl Future<Output = bmj_catalog::Result<()>> + Send { <bmj_catalog::Catalog>::start_login(a0, a1, a2, a3, a4, a5) }
    fn f45<'this>(a0: &'this bmj_catalog::Catalog, a1: &str) -> impl Future<Output = bmj_catalog::Result<Option<bmj_model::Account>>> + Send { <bmj_catalog::Catalog>::signed_in(a0, a1) }
    fn f46<'this>(a0: &'this bmj_catalog::Catalog, a1: &str) -> impl Future<Output = bmj_catalog::Result<()>> + Send { <bmj_catalog::Catalog>::end_login(a0, a1) }
    fn f47<'this>(a0: &'this bmj_catalog::Catalog, a1: usize, a2: usize) -> impl Future<Output = bmj_catalog::Result<(Vec<bmj_model::Record>, usize)>> + Send { <bmj_catalog::Catalog>::doubtful(a0, a1, a2) }
    fn f48<'this>(a0: &'this bmj_catalog::Catalog, a1: bmj_model::RecordId) -> impl Future<Output = bmj_catalog::Result<Option<bmj_model::RecordId>>> + Send { <bmj_catalog::Catalog>::next_doubtful(a0, a1) }
    fn f49<'this>(a0: &'this bmj_catalog::Catalog) -> impl Future<Output = bmj_catalog::Result<Vec<bmj_model::RecordId>>> + Send { <bmj_catalog::Catalog>::least_sure(a0) }
    fn f50<'this>(a0: &'this bmj_catalog::Catalog) -> impl Future<Output = bmj_catalog::Result<bool>> + Send { <bmj_catalog::Catalog>::is_empty(a0) }
    fn f51<'this>(a0: &'this bmj_catalog::Catalog, a1: bmj_model::RecordId) -> impl Future<Output = bmj_catalog::Result<Option<bmj_catalog::Found>>> + Send { <bmj_catalog::Catalog>::record(a0, a1) }
    fn f52<'this>(a0: &'this bmj_catalog::Catalog, a1: bmj_model::RecordId) -> impl Future<Output = bmj_catalog::Result<Option<bmj_catalog::Found>>> + Send { <bmj_catalog::Catalog>::published_record(a0, a1) }
    fn f53<'this>(a0: &'this bmj_catalog::Catalog, a1: &bmj_model::Record) -> impl Future<Output = bmj_catalog::Result<bmj_model::Surroundings>> + Send { <bmj_catalog::Catalog>::surroundings(a0, a1) }
    fn f54<'this>(a0: &'this bmj_catalog::Catalog, a1: &bmj_model::Report, a2: &str) -> impl Future<Output = bmj_catalog::Result<bool>> + Send { <bmj_catalog::Catalog>::keep_report(a0, a1, a2) }
    fn f55<'this>(a0: &'this bmj_catalog::Catalog, a1: bool) -> impl Future<Output = bmj_catalog::Result<Vec<i64>>> + Send { <bmj_catalog::Catalog>::report_ids(a0, a1) }
    fn f56<'this>(a0: &'this bmj_catalog::Catalog, a1: &[i64]) -> impl Future<Output = bmj_catalog::Result<Vec<bmj_model::Report>>> + Send { <bmj_catalog::Catalog>::reports(a0, a1) }
    fn f57<'this>(a0: &'this bmj_catalog::Catalog, a1: &[i64], a2: bool) -> impl Future<Output = bmj_catalog::Result<()>> + Send { <bmj_catalog::Catalog>::set_reports_done(a0, a1, a2) }
    fn f58<'this>(a0: &'this bmj_catalog::Catalog, a1: &str, a2: &str, a3: &str) -> impl Future<Output = bmj_catalog::Result<()>> + Send { <bmj_catalog::Catalog>::keep_unsent_form(a0, a1, a2, a3) }
    fn f59<'this>(a0: &'this bmj_catalog::Catalog, a1: &str) -> impl Future<Output = bmj_catalog::Result<Option<String>>> + Send { <bmj_catalog::Catalog>::unsent_form(a0, a1) }
    fn f60<'this>(a0: &'this bmj_catalog::Catalog, a1: &str, a2: &[u8]) -> impl Future<Output = bmj_catalog::Result<i64>> + Send { <bmj_catalog::Catalog>::keep_upload(a0, a1, a2) }
    fn f61<'this>(a0: &'this bmj_catalog::Catalog, a1: i64) -> impl Future<Output = bmj_catalog::Result<Option<(String, bmj_model::UploadProgress)>>> + Send { <bmj_catalog::Catalog>::upload(a0, a1) }
    fn f62<'this>(a0: &'this bmj_catalog::Catalog, a1: i64) -> impl Future<Output = bmj_catalog::Result<Vec<u8>>> + Send { <bmj_catalog::Catalog>::upload_content(a0, a1) }
    fn f63<'this>(a0: &'this bmj_catalog::Catalog, a1: i64) -> impl Future<Output = bmj_catalog::Result<bool>> + Send { <bmj_catalog::Catalog>::start_upload(a0, a1) }
    fn f64<'this>(a0: &'this bmj_catalog::Catalog, a1: i64, a2: &bmj_model::UploadProgress) -> impl Future<Output = bmj_catalog::Result<()>> + Send { <bmj_catalog::Catalog>::report_upload(a0, a1, a2) }
    fn f65(a0: &bmj_catalog::Database) -> impl Future<Output = bmj_catalog::Result<bmj_catalog::Catalog>> + Send { <bmj_catalog::Catalog>::open(a0) }
    fn f66(a0: bmj_catalog::Catalog) -> bmj_catalog::Catalog { <bmj_catalog::Catalog>::starting_drafts(a0) }
    fn f67<'this>(a0: &'this bmj_catalog::Catalog) -> &'this bmj_catalog::Database { <bmj_catalog::Catalog>::database(a0) }
    fn f68<'this>(a0: &'this bmj_catalog::Catalog) -> impl Future<Output = bmj_catalog::Result<()>> + Send { <bmj_catalog::Catalog>::revive(a0) }
    fn f69(it: bmj_catalog::Catalog) -> impl Send + Sync + Unpin + Clone { it }
    fn f70(it: &bmj_catalog::Cluster) -> bmj_catalog::Cluster { use bmj_catalog::Cluster as It; match it { It { .. } => { unreachable!() } } }
    fn f71(a0: &std::path::Path) -> std::result::Result<bmj_catalog::Cluster, bmj_model::Message> { <bmj_catalog::Cluster>::join(a0) }
    fn f72<'this>(a0: &'this bmj_catalog::Cluster) -> std::result::Result<sqlx::postgres::PgConnectOptions, bmj_model::Message> { <bmj_catalog::Cluster>::options(a0) }
    fn f73<'this>(a0: &'this bmj_catalog::Cluster) -> std::result::Result<(), bmj_model::Message> { <bmj_catalog::Cluster>::keep_running(a0) }
    fn f74<'this>(a0: &'this bmj_catalog::Cluster) -> () { <bmj_catalog::Cluster>::leave(a0) }
    fn f75(it: bmj_catalog::Cluster) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f76(it: &bmj_catalog::Database) -> bmj_catalog::Database { use bmj_catalog::Database as It; match it { It { .. } => { unreachable!() } } }
    fn f77<'this>(a0: &'this bmj_catalog::Database, a1: &mut (dyn std::io::Write)) -> impl Future<Output = bmj_catalog::Result<()>> { <bmj_catalog::Database>::back_up(a0, a1) }
    fn f78<'this>(a0: &'this bmj_catalog::Database, a1: bmj_catalog::Backup<impl std::io::Read + Send + Sync>, a2: i64) -> impl Future<Output = bmj_catalog::Result<()>> + Send { <bmj_catalog::Database>::restore(a0, a1, a2) }
    fn f79<'this>(a0: &'this bmj_catalog::Database) -> impl Future<Output = bmj_catalog::Result<bool>> + Send { <bmj_catalog::Database>::is_outdated(a0) }
    fn f80(a0: &str) -> bmj_catalog::Result<bmj_catalog::Database> { <bmj_catalog::Database>::at_url(a0) }
    fn f81(a0: std::sync::Arc<bmj_catalog::Cluster>) -> bmj_catalog::Result<bmj_catalog::Database> { <bmj_catalog::Database>::private(a0) }
    fn f82<'this>(a0: &'this bmj_catalog::Database, a1: &str) -> impl Future<Output = bmj_catalog::Result<bmj_catalog::Database>> + Send { <bmj_catalog::Database>::sibling(a0, a1) }
    fn f83<'this>(a0: &'this bmj_catalog::Database) -> impl Future<Output = bmj_catalog::Result<Option<String>>> + Send { <bmj_catalog::Database>::identity(a0) }
    fn f84(it: bmj_catalog::Database) -> impl Send + Sync + Unpin + Clone { it }
    const _: () = { use bmj_catalog::Error::*; };
    fn f86(it: &bmj_catalog::Error) -> bmj_catalog::Error { use bmj_catalog::Error as It; match it { It::Refused { 0: f0 } => It::Refused(same::<bmj_model::Message>(f0)), It::Overtaken => It::Overtaken, It::AdministratorsOnly => It::AdministratorsOnly, It::NotUtf8 { 0: f0 } => It::NotUtf8(same::<String>(f0)), It::Database { 0: f0 } => It::Database(same::<sqlx::Error>(f0)), It::Output { 0: f0 } => It::Output(same::<std::io::Error>(f0)), It::Unreadable { 0: f0 } => It::Unreadable(same::<serde_json::Error>(f0)) } }
    fn f87<'this>(a0: &'this bmj_catalog::Error) -> bool { <bmj_catalog::Error>::is_unavailable(a0) }
    fn f88<'this>(a0: &'this bmj_catalog::Error) -> bool { <bmj_catalog::Error>::is_disk_full(a0) }
    fn f89<'this>(a0: &'this bmj_catalog::Error) -> bmj_model::Message { <bmj_catalog::Error>::message(a0) }
    fn f90(it: bmj_catalog::Error) -> impl Send + Sync + Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display + From<bmj_model::Message> + From<sqlx::Error> + From<std::io::Error> + From<serde_json::Error> { it }
    fn f91(it: &bmj_catalog::Found) -> bmj_catalog::Found { use bmj_catalog::Found as It; match it { It { stored: f0, version: f1 } => It { stored: same::<Option<bmj_model::StoredRecord>>(f0), version: same::<i64>(f1) } } }
    fn f92(it: bmj_catalog::Found) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug { it }
    fn f93(it: &bmj_catalog::Import) -> bmj_catalog::Import { use bmj_catalog::Import as It; match it { It { file: f0, name: f1, volume: f2, overwrite: f3, seen: f4, overwrite_all: f5, same_works: f6 } => It { file: same::<bmj_model::ParsedFile>(f0), name: same::<String>(f1), volume: same::<Option<u32>>(f2), overwrite: same::<std::collections::HashSet<bmj_model::RecordId>>(f3), seen: same::<i64>(f4), overwrite_all: same::<bool>(f5), same_works: same::<std::collections::HashMap<usize, bmj_model::RecordId>>(f6) } } }
    fn f94(it: bmj_catalog::Import) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default { it }
    fn f95(it: &bmj_catalog::Listener) -> bmj_catalog::Listener { use bmj_catalog::Listener as It; match it { It { .. } => { unreachable!() } } }
    fn f96<'this>(a0: &'this mut bmj_catalog::Listener, a1: std::time::Duration) -> impl Future<Output = bmj_catalog::Result<()>> + Send { <bmj_catalog::Listener>::wait(a0, a1) }
    fn f97(it: bmj_catalog::Listener) -> impl Send + Sync + Unpin { it }
    fn f98<'a>(it: &bmj_catalog::Request<'a>) -> bmj_catalog::Request<'a> { use bmj_catalog::Request as It; match it { It { editor: f0, edit: f1, seen: f2 } => It { editor: same::<&'a bmj_model::Account>(f0), edit: same::<bmj_model::Edit>(f1), seen: same::<Option<i64>>(f2) } } }
    fn f99<'a>(it: bmj_catalog::Request<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f100<T>(it: *const bmj_catalog::Result<T>) -> *const (std::result::Result<T, bmj_catalog::Error>) { it }
    fn f101(it: &bmj_catalog::Snapshot) -> bmj_catalog::Snapshot { use bmj_catalog::Snapshot as It; match it { It { position: f0, .. } => { same::<bmj_model::Position>(f0); unreachable!() } } }
    fn f102<'this>(a0: &'this mut bmj_catalog::Snapshot) -> impl Future<Output = bmj_catalog::Result<bmj_model::Authorities>> + Send { <bmj_catalog::Snapshot>::authorities(a0) }
    fn f103<'this>(a0: &'this mut bmj_catalog::Snapshot, a1: &bmj_model::Position) -> impl Future<Output = bmj_catalog::Result<bool>> + Send { <bmj_catalog::Snapshot>::has_passed(a0, a1) }
    fn f104<'this>(a0: &'this mut bmj_catalog::Snapshot) -> impl Future<Output = bmj_catalog::Result<Vec<bmj_model::RecordId>>> + Send { <bmj_catalog::Snapshot>::at_odds_with_history(a0) }
    fn f105<'this>(a0: &'this mut bmj_catalog::Snapshot, a1: i64) -> impl futures_util::Stream<Item = bmj_catalog::Result<(bmj_model::RecordId, Option<bmj_model::Record>)>> { <bmj_catalog::Snapshot>::changes_since(a0, a1) }
    fn f106<'this>(a0: &'this mut bmj_catalog::Snapshot, a1: &[u32]) -> impl futures_util::Stream<Item = bmj_catalog::Result<(bmj_model::RecordId, Option<bmj_model::Record>)>> + use<'this> { <bmj_catalog::Snapshot>::records_of(a0, a1) }
    fn f107<'this>(a0: &'this mut bmj_catalog::Snapshot) -> impl Future<Output = bmj_catalog::Result<String>> + Send { <bmj_catalog::Snapshot>::earliest_time(a0) }
    fn f108<'this>(a0: &'this mut bmj_catalog::Snapshot, a1: &bmj_model::Harvest) -> impl Future<Output = bmj_catalog::Result<usize>> + Send { <bmj_catalog::Snapshot>::count(a0, a1) }
    fn f109<'this>(a0: &'this mut bmj_catalog::Snapshot, a1: &bmj_model::Harvest, a2: usize) -> impl Future<Output = bmj_catalog::Result<Vec<bmj_model::Stamped>>> + Send { <bmj_catalog::Snapshot>::harvest(a0, a1, a2) }
    fn f110<'this>(a0: &'this mut bmj_catalog::Snapshot, a1: &[bmj_model::RecordId]) -> impl Future<Output = bmj_catalog::Result<Vec<bmj_model::Stamped>>> + Send { <bmj_catalog::Snapshot>::with_datestamps(a0, a1) }
    fn f111<'this>(a0: &'this mut bmj_catalog::Snapshot, a1: &[bmj_model::RecordId], a2: usize) -> impl Future<Output = bmj_catalog::Result<Vec<bmj_model::Stamped>>> + Send { <bmj_catalog::Snapshot>::latest(a0, a1, a2) }
    fn f112<'this>(a0: &'this mut bmj_catalog::Snapshot, a1: Option<u32>, a2: &[String]) -> impl Future<Output = bmj_catalog::Result<Vec<bmj_model::RecordId>>> + Send { <bmj_catalog::Snapshot>::ids(a0, a1, a2) }
    fn f113<'this>(a0: &'this mut bmj_catalog::Snapshot, a1: &[bmj_model::RecordId]) -> impl Future<Output = bmj_catalog::Result<Vec<bmj_model::Record>>> + Send { <bmj_catalog::Snapshot>::records(a0, a1) }
    fn f114(it: bmj_catalog::Snapshot) -> impl Send + Sync + Unpin { it }
    fn f115(a0: impl AsRef<[u8]>) -> String { bmj_catalog::digest(a0) }
    fn f116(a0: &std::path::Path, a1: (u32, u32)) -> std::io::Result<()> { bmj_catalog::give_away(a0, a1) }
}

#[rustfmt::skip]
mod uses_bmj_export {
    use super::same;
    fn f0<'a>(it: &bmj_export::Context<'a>) -> bmj_export::Context<'a> { use bmj_export::Context as It; match it { It { authorities: f0, base_url: f1 } => It { authorities: same::<&'a bmj_model::Authorities>(f0), base_url: same::<&'a str>(f1) } } }
    fn f1<'a>(it: bmj_export::Context<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy { it }
    const _: () = { use bmj_export::Error::*; };
    fn f3(it: &bmj_export::Error) -> bmj_export::Error { use bmj_export::Error as It; match it { It::Refused { 0: f0 } => It::Refused(same::<bmj_model::Message>(f0)), It::System { 0: f0 } => It::System(same::<std::io::Error>(f0)) } }
    fn f4(it: bmj_export::Error) -> impl Send + Sync + Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display + From<bmj_model::Message> + From<std::io::Error> { it }
    fn f5<'a>(it: *const bmj_export::Fetch<'a>) -> *const (dyn Fn(&[bmj_model::RecordId]) -> std::io::Result<Vec<bmj_model::Record>> + 'a) { it }
    fn f6(it: &bmj_export::Format) -> bmj_export::Format { use bmj_export::Format as It; match it { It { name: f0, label: f1, extension: f2, media_type: f3, write: f4 } => It { name: same::<&'static str>(f0), label: same::<&'static str>(f1), extension: same::<&'static str>(f2), media_type: same::<&'static str>(f3), write: same::<for<> fn(&bmj_export::Selection<'_>, &mut (dyn std::io::Write)) -> bmj_export::Result<()>>(f4) } } }
    const _: &[bmj_export::Format] = <bmj_export::Format>::ALL;
    const _: &[bmj_export::Format] = <bmj_export::Format>::FOR_RECORDS;
    const _: &[bmj_export::Format] = <bmj_export::Format>::FOR_LISTS;
    fn f10(a0: &str) -> Option<bmj_export::Format> { <bmj_export::Format>::named(a0) }
    fn f11(it: bmj_export::Format) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy { it }
    fn f12(it: &bmj_export::Line) -> bmj_export::Line { use bmj_export::Line as It; match it { It { spans: f0 } => It { spans: same::<Vec<bmj_export::Span>>(f0) } } }
    fn f13<'this>(a0: &'this bmj_export::Line, a1: &str) -> Option<[bmj_export::Line; 3]> { <bmj_export::Line>::around(a0, a1) }
    fn f14(a0: &str) -> bmj_export::Line { <bmj_export::Line>::plain(a0) }
    fn f15(a0: &bmj_model::Record) -> bmj_export::Line { <bmj_export::Line>::of(a0) }
    fn f16(a0: &bmj_model::Record, a1: bmj_export::Wording) -> bmj_export::Line { <bmj_export::Line>::worded(a0, a1) }
    fn f17(a0: &bmj_model::Record) -> bmj_export::Line { <bmj_export::Line>::from_fields(a0) }
    fn f18(it: bmj_export::Line) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq + std::fmt::Display { it }
    fn f19<T>(it: *const bmj_export::Result<T>) -> *const (std::result::Result<T, bmj_export::Error>) { it }
    const _: &str = bmj_export::SELECTION_TITLE;
    fn f21<'a>(it: &bmj_export::Selection<'a>) -> bmj_export::Selection<'a> { use bmj_export::Selection as It; match it { It { ids: f0, fetch: f1, context: f2, left_out: f3 } => It { ids: same::<&'a [bmj_model::RecordId]>(f0), fetch: same::<&'a bmj_export::Fetch<'a>>(f1), context: same::<bmj_export::Context<'a>>(f2), left_out: same::<&'a (dyn Fn(&bmj_model::Message))>(f3) } } }
    fn f22<'this>(a0: &'this bmj_export::Selection<'_>, a1: bmj_export::Style, a2: bool, a3: bmj_export::Wording) -> bmj_export::Result<Vec<bmj_export::Line>> { <bmj_export::Selection<'_>>::references(a0, a1, a2, a3) }
    fn f23<'this>(a0: &'this bmj_export::Selection<'_>) -> bmj_export::Result<Vec<bmj_model::RecordId>> { <bmj_export::Selection<'_>>::printed_order(a0) }
    fn f24<'a>(it: bmj_export::Selection<'a>) -> impl Unpin + Clone + Copy { it }
    fn f25(it: &bmj_export::Span) -> bmj_export::Span { use bmj_export::Span as It; match it { It { text: f0, italic: f1 } => It { text: same::<String>(f0), italic: same::<bool>(f1) } } }
    fn f26(it: bmj_export::Span) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    const _: () = { use bmj_export::Style::*; };
    const _: () = { use bmj_export::Style as It; assert!(It::Apa as i128 == 0 && It::Chicago as i128 == 1 && It::Mla as i128 == 2 && It::Volume as i128 == 3) };
    fn f29(it: &bmj_export::Style) -> bmj_export::Style { use bmj_export::Style as It; match it { It::Apa => It::Apa, It::Chicago => It::Chicago, It::Mla => It::Mla, It::Volume => It::Volume } }
    const _: [bmj_export::Style; 4] = <bmj_export::Style>::ALL;
    fn f31(a0: &str) -> Option<bmj_export::Style> { <bmj_export::Style>::from_word(a0) }
    fn f32(a0: bmj_export::Style) -> &'static str { <bmj_export::Style>::word(a0) }
    fn f33(it: bmj_export::Style) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it }
    const _: &str = bmj_export::UNNAMED_CLASS;
    const _: () = { use bmj_export::Wording::*; };
    const _: () = { use bmj_export::Wording as It; assert!(It::Printed as i128 == 0 && It::Macedonian as i128 == 1 && It::English as i128 == 2) };
    fn f37(it: &bmj_export::Wording) -> bmj_export::Wording { use bmj_export::Wording as It; match it { It::Printed => It::Printed, It::Macedonian => It::Macedonian, It::English => It::English } }
    fn f38(it: bmj_export::Wording) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq { it }
    fn f39<'a>(it: &bmj_export::Work<'a>) -> bmj_export::Work<'a> { use bmj_export::Work as It; match it { It { record: f0, collection: f1, context: f2 } => It { record: same::<&'a bmj_model::Record>(f0), collection: same::<Option<&'a bmj_model::Record>>(f1), context: same::<bmj_export::Context<'a>>(f2) } } }
    fn f40<'this>(a0: &'this bmj_export::Work<'_>) -> bool { <bmj_export::Work<'_>>::has_cyrillic(a0) }
    fn f41<'this>(a0: &'this bmj_export::Work<'_>, a1: bmj_export::Style, a2: bool) -> bmj_export::Line { <bmj_export::Work<'_>>::citation(a0, a1, a2) }
    fn f42<'this>(a0: &'this bmj_export::Work<'_>, a1: bmj_export::Style, a2: bool, a3: bmj_export::Wording) -> bmj_export::Line { <bmj_export::Work<'_>>::worded_citation(a0, a1, a2, a3) }
    fn f43<'this>(a0: &'this bmj_export::Work<'_>) -> String { <bmj_export::Work<'_>>::coins(a0) }
    fn f44<'this>(a0: &'this bmj_export::Work<'_>) -> Vec<(&'static str, String)> { <bmj_export::Work<'_>>::highwire_tags(a0) }
    fn f45<'this>(a0: &'this bmj_export::Work<'_>) -> String { <bmj_export::Work<'_>>::json_ld(a0) }
    fn f46<'this>(a0: &'this bmj_export::Work<'_>) -> [(&'static str, String); 3] { <bmj_export::Work<'_>>::lookups(a0) }
    fn f47<'a>(a0: &'a bmj_model::Record, a1: &'a [bmj_model::Record], a2: bmj_export::Context<'a>) -> bmj_export::Work<'a> { <bmj_export::Work<'a>>::among(a0, a1, a2) }
    fn f48<'a>(it: bmj_export::Work<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy { it }
    fn f49(a0: &str) -> Option<bmj_model::RecordId> { bmj_export::address_in_key(a0) }
    fn f50(a0: &bmj_model::ClassId) -> String { bmj_export::class_path(a0) }
    fn f51(a0: &str) -> String { bmj_export::doi_address(a0) }
    fn f52(a0: &str) -> String { bmj_export::doi_url(a0) }
    use bmj_export::feeds as _;
    fn f54<'a>(it: &bmj_export::feeds::Feed<'a>) -> bmj_export::feeds::Feed<'a> { use bmj_export::feeds::Feed as It; match it { It { title: f0, own: f1, page: f2, works: f3 } => It { title: same::<&'a str>(f0), own: same::<&'a str>(f1), page: same::<&'a str>(f2), works: same::<&'a [(bmj_export::Work<'a>, &'a str)]>(f3) } } }
    fn f55<'a>(it: bmj_export::feeds::Feed<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f56(a0: &bmj_export::feeds::Feed<'_>, a1: bmj_export::Context<'_>) -> String { bmj_export::feeds::atom(a0, a1) }
    fn f57(a0: bmj_export::Context<'_>, a1: &str) -> String { bmj_export::feeds::open_search(a0, a1) }
    fn f58(a0: impl Iterator<Item = String>, a1: bmj_export::Context<'_>) -> String { bmj_export::feeds::sitemap(a0, a1) }
    fn f59(a0: impl Iterator<Item = String>, a1: bmj_export::Context<'_>) -> String { bmj_export::feeds::sitemap_index(a0, a1) }
    fn f60(a0: &bmj_model::Record) -> bmj_text::Language { bmj_export::language_of(a0) }
    use bmj_export::oai as _;
    fn f62(it: &bmj_export::oai::Fault) -> bmj_export::oai::Fault { use bmj_export::oai::Fault as It; match it { It { .. } => { unreachable!() } } }
    fn f63() -> bmj_export::oai::Fault { <bmj_export::oai::Fault>::no_such_record() }
    fn f64(it: bmj_export::oai::Fault) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f65(it: &bmj_export::oai::Listing) -> bmj_export::oai::Listing { use bmj_export::oai::Listing as It; match it { It { with_metadata: f0, metadata: f1, harvest: f2, progress: f3 } => It { with_metadata: same::<bool>(f0), metadata: same::<&'static bmj_export::oai::Metadata>(f1), harvest: same::<bmj_model::Harvest>(f2), progress: same::<Option<(usize, usize)>>(f3) } } }
    fn f66<'this>(a0: &'this bmj_export::oai::Listing, a1: bmj_model::RecordId, a2: usize, a3: usize) -> String { <bmj_export::oai::Listing>::token(a0, a1, a2, a3) }
    fn f67(it: bmj_export::oai::Listing) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone { it }
    fn f68(it: &bmj_export::oai::Metadata) -> bmj_export::oai::Metadata { use bmj_export::oai::Metadata as It; match it { It { .. } => { unreachable!() } } }
    fn f69(it: bmj_export::oai::Metadata) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    const _: usize = bmj_export::oai::PAGE_SIZE;
    const _: () = { use bmj_export::oai::Request::*; };
    fn f72(it: &bmj_export::oai::Request) -> bmj_export::oai::Request { use bmj_export::oai::Request as It; match it { It::Identify => It::Identify, It::ListMetadataFormats { 0: f0 } => It::ListMetadataFormats(same::<Option<bmj_model::RecordId>>(f0)), It::ListSets => It::ListSets, It::GetRecord { 0: f0, 1: f1 } => It::GetRecord(same::<bmj_model::RecordId>(f0), same::<&'static bmj_export::oai::Metadata>(f1)), It::List { 0: f0 } => It::List(same::<bmj_export::oai::Listing>(f0)) } }
    fn f73(a0: &[(String, String)]) -> std::result::Result<bmj_export::oai::Request, bmj_export::oai::Fault> { <bmj_export::oai::Request>::parse(a0) }
    fn f74(it: bmj_export::oai::Request) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f75<'a>(it: &bmj_export::oai::Response<'a>) -> bmj_export::oai::Response<'a> { use bmj_export::oai::Response as It; match it { It { context: f0, now: f1, arguments: f2, collections: f3 } => It { context: same::<bmj_export::Context<'a>>(f0), now: same::<&'a str>(f1), arguments: same::<&'a [(String, String)]>(f2), collections: same::<&'a [bmj_model::Record]>(f3) } } }
    fn f76<'this>(a0: &'this bmj_export::oai::Response<'_>, a1: &bmj_export::oai::Fault) -> String { <bmj_export::oai::Response<'_>>::fault(a0, a1) }
    fn f77<'this>(a0: &'this bmj_export::oai::Response<'_>, a1: &str) -> String { <bmj_export::oai::Response<'_>>::identity(a0, a1) }
    fn f78<'this>(a0: &'this bmj_export::oai::Response<'_>) -> String { <bmj_export::oai::Response<'_>>::formats(a0) }
    fn f79<'this>(a0: &'this bmj_export::oai::Response<'_>) -> String { <bmj_export::oai::Response<'_>>::sets(a0) }
    fn f80<'this>(a0: &'this bmj_export::oai::Response<'_>, a1: &bmj_model::Stamped, a2: &bmj_export::oai::Metadata) -> String { <bmj_export::oai::Response<'_>>::record(a0, a1, a2) }
    fn f81<'this>(a0: &'this bmj_export::oai::Response<'_>, a1: &bmj_export::oai::Listing, a2: &[bmj_model::Stamped], a3: (usize, usize)) -> String { <bmj_export::oai::Response<'_>>::list(a0, a1, a2, a3) }
    fn f82<'a>(it: bmj_export::oai::Response<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f83(a0: &str) -> String { bmj_export::periodical_path(a0) }
    fn f84(a0: &str) -> String { bmj_export::person_path(a0) }
    fn f85(a0: &str) -> String { bmj_export::printed_date(a0) }
    fn f86(a0: &str, a1: &str, a2: Option<i32>) -> String { bmj_export::printed_when(a0, a1, a2) }
    fn f87(a0: bmj_model::RecordId) -> String { bmj_export::record_path(a0) }
    fn f88(a0: &bmj_model::Review) -> bmj_export::Line { bmj_export::review_line(a0) }
    fn f89(a0: &str, a1: bmj_text::Language) -> String { bmj_export::romanised(a0, a1) }
    use bmj_export::sru as _;
    fn f91(it: &bmj_export::sru::Diagnostic) -> bmj_export::sru::Diagnostic { use bmj_export::sru::Diagnostic as It; match it { It { .. } => { unreachable!() } } }
    fn f92() -> bmj_export::sru::Diagnostic { <bmj_export::sru::Diagnostic>::too_broad() }
    fn f93(it: bmj_export::sru::Diagnostic) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    const _: () = { use bmj_export::sru::Query::*; };
    fn f95(it: &bmj_export::sru::Query) -> bmj_export::sru::Query { use bmj_export::sru::Query as It; match it { It::Search { 0: f0 } => It::Search(same::<bmj_model::Search>(f0)), It::Identifier { 0: f0 } => It::Identifier(same::<String>(f0)), It::Joined { 0: f0, 1: f1, 2: f2 } => It::Joined(same::<Box<bmj_export::sru::Query>>(f0), same::<bmj_model::Join>(f1), same::<Box<bmj_export::sru::Query>>(f2)) } }
    fn f96(a0: &str) -> std::result::Result<bmj_export::sru::Query, bmj_export::sru::Diagnostic> { <bmj_export::sru::Query>::parse(a0) }
    fn f97(it: bmj_export::sru::Query) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    fn f98<'a>(it: &bmj_export::sru::Request<'a>) -> bmj_export::sru::Request<'a> { use bmj_export::sru::Request as It; match it { It { 0: f0 } => It(same::<&'a [(String, String)]>(f0)) } }
    fn f99<'this>(a0: &'this bmj_export::sru::Request<'_>) -> std::result::Result<Option<bmj_export::sru::Retrieval>, bmj_export::sru::Diagnostic> { <bmj_export::sru::Request<'_>>::retrieval(a0) }
    fn f100<'this>(a0: &'this bmj_export::sru::Request<'_>, a1: bmj_export::Context<'_>) -> String { <bmj_export::sru::Request<'_>>::explanation(a0, a1) }
    fn f101<'this>(a0: &'this bmj_export::sru::Request<'_>, a1: &bmj_export::sru::Diagnostic, a2: bmj_export::Context<'_>) -> String { <bmj_export::sru::Request<'_>>::refusal(a0, a1, a2) }
    fn f102<'this>(a0: &'this bmj_export::sru::Request<'_>, a1: &bmj_export::sru::Retrieval, a2: &[bmj_export::Work<'_>], a3: usize) -> String { <bmj_export::sru::Request<'_>>::results(a0, a1, a2, a3) }
    fn f103<'a>(it: bmj_export::sru::Request<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f104(it: &bmj_export::sru::Retrieval) -> bmj_export::sru::Retrieval { use bmj_export::sru::Retrieval as It; match it { It { query: f0, skipped: f1, most: f2, .. } => { same::<bmj_export::sru::Query>(f0); same::<usize>(f1); same::<usize>(f2); unreachable!() } } }
    fn f105(it: bmj_export::sru::Retrieval) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f106(a0: &bmj_model::Record) -> String { bmj_export::versioned_key(a0) }
    fn f107(a0: &bmj_model::Review, a1: bmj_export::Wording) -> bmj_export::Line { bmj_export::worded_review_line(a0, a1) }
    fn f108(a0: &[bmj_export::Line], a1: &mut (dyn std::io::Write)) -> bmj_export::Result<()> { bmj_export::write_references(a0, a1) }
}

#[rustfmt::skip]
mod uses_bmj_ingest {
    use super::same;
    fn f0(it: &bmj_ingest::Context) -> bmj_ingest::Context { use bmj_ingest::Context as It; match it { It { .. } => { unreachable!() } } }
    fn f1<'a>(a0: impl IntoIterator<Item = &'a bmj_model::Periodical>, a1: impl IntoIterator<Item = &'a str>) -> bmj_ingest::Context { <bmj_ingest::Context>::new(a0, a1) }
    fn f2<'this>(a0: &'this mut bmj_ingest::Context, a1: &bmj_model::Record) -> () { <bmj_ingest::Context>::learn(a0, a1) }
    fn f3(it: bmj_ingest::Context) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default { it }
    fn f4(it: &bmj_ingest::Guidance) -> bmj_ingest::Guidance { use bmj_ingest::Guidance as It; match it { It { known: f0, author: f1, roles: f2, columns: f3 } => It { known: same::<bmj_ingest::Context>(f0), author: same::<String>(f1), roles: same::<std::collections::BTreeMap<usize, bmj_model::ParagraphRole>>(f2), columns: same::<std::collections::BTreeMap<usize, bmj_model::ColumnUse>>(f3) } } }
    fn f5(it: bmj_ingest::Guidance) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default { it }
    fn f6(it: &bmj_ingest::Options) -> bmj_ingest::Options { use bmj_ingest::Options as It; match it { It { encoding: f0, legacy_font: f1 } => It { encoding: same::<Option<String>>(f0), legacy_font: same::<Option<bmj_text::LegacyFont>>(f1) } } }
    fn f7(it: bmj_ingest::Options) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default { it }
    fn f8(it: &bmj_ingest::When) -> bmj_ingest::When { use bmj_ingest::When as It; match it { It { year: f0, year_text: f1, date: f2 } => It { year: same::<Option<i32>>(f0), year_text: same::<String>(f1), date: same::<String>(f2) } } }
    fn f9(a0: &str) -> bmj_ingest::When { <bmj_ingest::When>::parse(a0) }
    fn f10<'this>(a0: &'this bmj_ingest::When) -> bool { <bmj_ingest::When>::is_well_formed(a0) }
    fn f11(a0: bmj_ingest::When, a1: &mut bmj_model::Record) -> () { <bmj_ingest::When>::apply(a0, a1) }
    fn f12(it: bmj_ingest::When) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq { it }
    fn f13(a0: &[u8], a1: &bmj_ingest::Options) -> std::result::Result<(String, Vec<bmj_model::Problem>), bmj_model::Message> { bmj_ingest::convert(a0, a1) }
    fn f14(a0: &str) -> Option<bmj_model::RecordField> { bmj_ingest::field_under(a0) }
    fn f15(a0: &bmj_model::ParsedFile) -> bool { bmj_ingest::gains_from_knowledge(a0) }
    fn f16(a0: &str) -> bool { bmj_ingest::looks_converted(a0) }
    fn f17(a0: &str) -> String { bmj_ingest::page_range(a0) }
    fn f18(a0: &str, a1: &bmj_ingest::Context) -> bmj_model::Record { bmj_ingest::parse_line(a0, a1) }
    fn f19(a0: &[u8], a1: &bmj_ingest::Options, a2: &mut (dyn FnMut(usize, usize))) -> std::result::Result<bmj_model::ParsedFile, bmj_model::Message> { bmj_ingest::read(a0, a1, a2) }
    fn f20(a0: &[&bmj_model::Record], a1: bmj_ingest::Context) -> Vec<bmj_model::Record> { bmj_ingest::read_again(a0, a1) }
    fn f21(a0: &[u8], a1: &bmj_ingest::Options, a2: &bmj_ingest::Guidance, a3: &mut (dyn FnMut(usize, usize))) -> std::result::Result<bmj_model::ParsedFile, bmj_model::Message> { bmj_ingest::read_guided(a0, a1, a2, a3) }
    fn f22(a0: &bmj_model::StoredRecord) -> bmj_model::StoredRecord { bmj_ingest::upgraded(a0) }
    fn f23(a0: &str) -> &str { bmj_ingest::without_number(a0) }
}

#[rustfmt::skip]
mod uses_bmj_model {
    use super::same;
    const _: &str = bmj_model::ANNOTATION_INDENT;
    fn f1(it: &bmj_model::Account) -> bmj_model::Account { use bmj_model::Account as It; match it { It { name: f0, is_admin: f1, is_disabled: f2 } => It { name: same::<String>(f0), is_admin: same::<bool>(f1), is_disabled: same::<bool>(f2) } } }
    fn f2(it: bmj_model::Account) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize { it }
    fn f3<'de>(it: bmj_model::Account) -> impl serde::Deserialize<'de> { it }
    fn f4(it: &bmj_model::Action) -> bmj_model::Action { use bmj_model::Action as It; match it { It { id: f0, at: f1, actor: f2, summary: f3, size: f4, undoes: f5, undone_by: f6 } => It { id: same::<i64>(f0), at: same::<String>(f1), actor: same::<String>(f2), summary: same::<bmj_model::Message>(f3), size: same::<usize>(f4), undoes: same::<Option<i64>>(f5), undone_by: same::<Option<i64>>(f6) } } }
    fn f5(it: bmj_model::Action) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    const _: () = { use bmj_model::Advice::*; };
    fn f7(it: &bmj_model::Advice) -> bmj_model::Advice { use bmj_model::Advice as It; match it { It::DidYouMean { search: f0, total: f1 } => It::DidYouMean { search: same::<bmj_model::Search>(f0), total: same::<usize>(f1) }, It::DropWord { word: f0, search: f1, total: f2 } => It::DropWord { word: same::<String>(f0), search: same::<bmj_model::Search>(f1), total: same::<usize>(f2) }, It::DropFilter { search: f0, total: f1 } => It::DropFilter { search: same::<bmj_model::Search>(f0), total: same::<usize>(f1) }, It::AnyField { search: f0, total: f1 } => It::AnyField { search: same::<bmj_model::Search>(f0), total: same::<usize>(f1) } } }
    fn f8(it: bmj_model::Advice) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    fn f9<T>(it: &bmj_model::Alike<T>) -> bmj_model::Alike<T> { use bmj_model::Alike as It; match it { It { reason: f0, pair: f1 } => It { reason: same::<bmj_model::Likeness>(f0), pair: same::<[T; 2]>(f1) } } }
    fn f10<T>(it: bmj_model::Alike<T>) -> impl Send where T: Send { it }
    fn f11<T>(it: bmj_model::Alike<T>) -> impl Sync where T: Sync { it }
    fn f12<T>(it: bmj_model::Alike<T>) -> impl Unpin where T: Unpin { it }
    fn f13<T>(it: bmj_model::Alike<T>) -> impl std::panic::UnwindSafe where T: std::panic::UnwindSafe { it }
    fn f14<T>(it: bmj_model::Alike<T>) -> impl std::panic::RefUnwindSafe where T: std::panic::RefUnwindSafe { it }
    fn f15<T: Clone>(it: bmj_model::Alike<T>) -> impl Clone { it }
    fn f16<T: std::fmt::Debug>(it: bmj_model::Alike<T>) -> impl std::fmt::Debug { it }
    fn f17<T: PartialEq>(it: bmj_model::Alike<T>) -> impl PartialEq { it }
    fn f18<T: Eq>(it: bmj_model::Alike<T>) -> impl Eq { it }
    fn f19<T: PartialOrd>(it: bmj_model::Alike<T>) -> impl PartialOrd { it }
    fn f20<T: Ord>(it: bmj_model::Alike<T>) -> impl Ord { it }
    fn f21(it: &bmj_model::Authorities) -> bmj_model::Authorities { use bmj_model::Authorities as It; match it { It { site: f0, volumes: f1, periodicals: f2, concepts: f3, entered: f4, .. } => { same::<bmj_model::SiteSettings>(f0); same::<std::collections::BTreeMap<u32, bmj_model::Volume>>(f1); same::<std::collections::BTreeMap<String, bmj_model::Periodical>>(f2); same::<std::collections::BTreeMap<String, bmj_model::Concept>>(f3); same::<std::collections::BTreeMap<u32, String>>(f4); unreachable!() } } }
    fn f22(a0: bmj_model::SiteSettings, a1: Vec<bmj_model::Volume>, a2: Vec<bmj_model::Class>, a3: Vec<bmj_model::Periodical>, a4: Vec<bmj_model::Person>) -> bmj_model::Authorities { <bmj_model::Authorities>::new(a0, a1, a2, a3, a4) }
    fn f23<'this>(a0: &'this bmj_model::Authorities, a1: u32) -> bool { <bmj_model::Authorities>::is_draft(a0, a1) }
    fn f24<'this>(a0: &'this bmj_model::Authorities) -> impl Iterator<Item = u32> { <bmj_model::Authorities>::drafts(a0) }
    fn f25<'this>(a0: &'this bmj_model::Authorities, a1: impl Fn(bmj_model::Facet, &str) -> bool) -> bmj_model::Authorities { <bmj_model::Authorities>::without_drafts(a0, a1) }
    fn f26<'this>(a0: &'this bmj_model::Authorities) -> std::collections::BTreeMap<String, bmj_model::Concept> { <bmj_model::Authorities>::thesaurus(a0) }
    fn f27<'this>(a0: &'this bmj_model::Authorities) -> impl Iterator<Item = &'this bmj_model::Class> { <bmj_model::Authorities>::classes(a0) }
    fn f28<'this>(a0: &'this bmj_model::Authorities, a1: u32) -> impl Iterator<Item = &'this bmj_model::Class> { <bmj_model::Authorities>::classes_of(a0, a1) }
    fn f29<'this>(a0: &'this bmj_model::Authorities, a1: u32, a2: &bmj_model::ClassCode) -> Option<&'this bmj_model::Class> { <bmj_model::Authorities>::class(a0, a1, a2) }
    fn f30<'this>(a0: &'this bmj_model::Authorities, a1: u32, a2: &bmj_model::ClassCode) -> Vec<&'this bmj_model::Class> { <bmj_model::Authorities>::class_path(a0, a1, a2) }
    fn f31<'a>(a0: &'a bmj_model::Authorities, a1: &'a bmj_model::ClassId) -> &'a bmj_model::ClassId { <bmj_model::Authorities>::joined_class(a0, a1) }
    fn f32<'a>(a0: &'a bmj_model::Authorities, a1: &'a bmj_model::ClassId) -> impl Iterator<Item = &'a bmj_model::ClassId> { <bmj_model::Authorities>::same_classes(a0, a1) }
    fn f33<'a>(a0: &'a bmj_model::Authorities, a1: &'a bmj_model::ClassId, a2: u32) -> Option<&'a bmj_model::ClassCode> { <bmj_model::Authorities>::code_in_volume(a0, a1, a2) }
    fn f34<'this>(a0: &'this bmj_model::Authorities, a1: &str) -> Option<&'this bmj_model::Class> { <bmj_model::Authorities>::class_with_heading(a0, a1) }
    fn f35<'this>(a0: &'this bmj_model::Authorities) -> &'this [bmj_model::Person] { <bmj_model::Authorities>::persons(a0) }
    fn f36<'this>(a0: &'this bmj_model::Authorities, a1: &str) -> Option<&'this bmj_model::Person> { <bmj_model::Authorities>::person(a0, a1) }
    fn f37<'this>(a0: &'this bmj_model::Authorities, a1: &str) -> bmj_model::Person { <bmj_model::Authorities>::person_or_form(a0, a1) }
    fn f38<'a>(a0: &'a bmj_model::Authorities, a1: &'a str) -> &'a str { <bmj_model::Authorities>::preferred_form(a0, a1) }
    fn f39<'a>(a0: &'a bmj_model::Authorities, a1: &'a str) -> &'a str { <bmj_model::Authorities>::periodical_title(a0, a1) }
    fn f40(it: bmj_model::Authorities) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq { it }
    const _: () = { use bmj_model::Bulk::*; };
    fn f42(it: &bmj_model::Bulk) -> bmj_model::Bulk { use bmj_model::Bulk as It; match it { It::Class { old: f0, new: f1 } => It::Class { old: same::<Option<bmj_model::ClassId>>(f0), new: same::<Option<bmj_model::ClassId>>(f1) }, It::Keyword { old: f0, new: f1 } => It::Keyword { old: same::<Option<String>>(f0), new: same::<Option<String>>(f1) }, It::Set { 0: f0, 1: f1 } => It::Set(same::<bmj_model::RecordField>(f0), same::<Box<bmj_model::Record>>(f1)), It::Replace { field: f0, old: f1, new: f2 } => It::Replace { field: same::<bmj_model::RecordField>(f0), old: same::<String>(f1), new: same::<String>(f2) }, It::Respell { 0: f0, 1: f1 } => It::Respell(same::<bmj_model::RecordField>(f0), same::<std::collections::BTreeMap<String, String>>(f1)), It::Namesake { old: f0, new: f1 } => It::Namesake { old: same::<String>(f0), new: same::<String>(f1) }, It::Accept => It::Accept } }
    fn f43(a0: bmj_model::RecordField) -> bool { <bmj_model::Bulk>::can_set(a0) }
    fn f44(a0: bmj_model::RecordField) -> bool { <bmj_model::Bulk>::can_replace(a0) }
    fn f45<'this>(a0: &'this bmj_model::Bulk, a1: &mut bmj_model::Record, a2: &bmj_model::Authorities) -> () { <bmj_model::Bulk>::apply(a0, a1, a2) }
    fn f46<'this>(a0: &'this bmj_model::Bulk, a1: &bmj_model::Authorities) -> bmj_model::Message { <bmj_model::Bulk>::summary(a0, a1) }
    fn f47(it: bmj_model::Bulk) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug { it }
    fn f48(it: &bmj_model::Change) -> bmj_model::Change { use bmj_model::Change as It; match it { It { fields: f0, conflicts: f1, ours: f2, theirs: f3 } => It { fields: same::<Vec<bmj_model::RecordField>>(f0), conflicts: same::<Vec<bmj_model::RecordField>>(f1), ours: same::<bmj_model::StoredRecord>(f2), theirs: same::<Option<bmj_model::StoredRecord>>(f3) } } }
    fn f49(it: bmj_model::Change) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug { it }
    fn f50(it: &bmj_model::Clash) -> bmj_model::Clash { use bmj_model::Clash as It; match it { It { subject: f0, key: f1, fields: f2 } => It { subject: same::<bmj_model::EntityKind>(f0), key: same::<String>(f1), fields: same::<Vec<String>>(f2) } } }
    fn f51(it: bmj_model::Clash) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    fn f52(it: &bmj_model::Class) -> bmj_model::Class { use bmj_model::Class as It; match it { It { volume: f0, code: f1, name: f2, name_en: f3 } => It { volume: same::<u32>(f0), code: same::<bmj_model::ClassCode>(f1), name: same::<String>(f2), name_en: same::<String>(f3) } } }
    fn f53(a0: u32, a1: bmj_model::ClassCode, a2: String) -> bmj_model::Class { <bmj_model::Class>::new(a0, a1, a2) }
    fn f54<'this>(a0: &'this bmj_model::Class) -> bmj_model::ClassId { <bmj_model::Class>::id(a0) }
    fn f55<'this>(a0: &'this bmj_model::Class) -> String { <bmj_model::Class>::heading(a0) }
    fn f56<'this>(a0: &'this bmj_model::Class) -> Option<&'static str> { <bmj_model::Class>::scheme_name_en(a0) }
    fn f57(it: bmj_model::Class) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize { it }
    fn f58<'de>(it: bmj_model::Class) -> impl serde::Deserialize<'de> { it }
    fn f59(it: &bmj_model::ClassCode) -> bmj_model::ClassCode { use bmj_model::ClassCode as It; match it { It { .. } => { unreachable!() } } }
    fn f60<'this>(a0: &'this bmj_model::ClassCode) -> usize { <bmj_model::ClassCode>::depth(a0) }
    fn f61<'this>(a0: &'this bmj_model::ClassCode) -> impl DoubleEndedIterator<Item = bmj_model::ClassCode> { <bmj_model::ClassCode>::path(a0) }
    fn f62<'this>(a0: &'this bmj_model::ClassCode) -> Option<bmj_model::ClassCode> { <bmj_model::ClassCode>::parent(a0) }
    fn f63<'this>(a0: &'this bmj_model::ClassCode) -> bmj_model::ClassCode { <bmj_model::ClassCode>::next(a0) }
    fn f64<'this>(a0: &'this bmj_model::ClassCode, a1: &bmj_model::ClassCode) -> bool { <bmj_model::ClassCode>::is_under(a0, a1) }
    fn f65<'this>(a0: &'this bmj_model::ClassCode, a1: &bmj_model::ClassCode, a2: &bmj_model::ClassCode) -> Option<bmj_model::ClassCode> { <bmj_model::ClassCode>::moved(a0, a1, a2) }
    fn f66(it: bmj_model::ClassCode) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + borsh::ser::BorshSerialize + borsh::de::BorshDeserialize + borsh::schema::BorshSchema + std::fmt::Display + std::str::FromStr<Err = ()> + serde::Serialize { it }
    fn f67<'de>(it: bmj_model::ClassCode) -> impl serde::Deserialize<'de> { it }
    fn f68(it: &bmj_model::ClassId) -> bmj_model::ClassId { use bmj_model::ClassId as It; match it { It { volume: f0, code: f1 } => It { volume: same::<u32>(f0), code: same::<bmj_model::ClassCode>(f1) } } }
    fn f69(it: bmj_model::ClassId) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + std::fmt::Display + std::str::FromStr<Err = ()> { it }
    fn f70(it: &bmj_model::Column) -> bmj_model::Column { use bmj_model::Column as It; match it { It { position: f0, header: f1, aliases: f2 } => It { position: same::<u8>(f0), header: same::<&'static str>(f1), aliases: same::<&'static str>(f2) } } }
    fn f71(it: bmj_model::Column) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug { it }
    const _: () = { use bmj_model::ColumnUse::*; };
    fn f73(it: &bmj_model::ColumnUse) -> bmj_model::ColumnUse { use bmj_model::ColumnUse as It; match it { It::Field { 0: f0 } => It::Field(same::<bmj_model::RecordField>(f0)), It::RecordNumber => It::RecordNumber, It::Subtitle => It::Subtitle, It::FamilyName => It::FamilyName, It::GivenName => It::GivenName, It::PeriodicalTitle => It::PeriodicalTitle, It::LastPage => It::LastPage, It::SeriesNumber => It::SeriesNumber, It::Extra => It::Extra } }
    fn f74() -> impl Iterator<Item = bmj_model::ColumnUse> { <bmj_model::ColumnUse>::all() }
    fn f75(a0: bmj_model::ColumnUse) -> &'static str { <bmj_model::ColumnUse>::word(a0) }
    fn f76(a0: &str) -> Option<bmj_model::ColumnUse> { <bmj_model::ColumnUse>::from_word(a0) }
    fn f77(it: bmj_model::ColumnUse) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it }
    fn f78(it: &bmj_model::Concept) -> bmj_model::Concept { use bmj_model::Concept as It; match it { It { name: f0, terms: f1, is_off: f2 } => It { name: same::<String>(f0), terms: same::<std::collections::BTreeMap<String, String>>(f1), is_off: same::<bool>(f2) } } }
    const _: [&str; 8] = <bmj_model::Concept>::LANGUAGES;
    fn f80<'a>(a0: impl IntoIterator<Item = &'a str>) -> bmj_model::Concept { <bmj_model::Concept>::new(a0) }
    fn f81() -> impl Iterator<Item = bmj_model::Concept> { <bmj_model::Concept>::built_in() }
    fn f82() -> impl Iterator<Item = (&'static str, Vec<&'static str>)> { <bmj_model::Concept>::built_in_fields() }
    fn f83<'this>(a0: &'this bmj_model::Concept, a1: &str) -> &'this str { <bmj_model::Concept>::text(a0, a1) }
    fn f84<'this>(a0: &'this bmj_model::Concept) -> impl Iterator<Item = (&'static str, &'this str)> { <bmj_model::Concept>::all_terms(a0) }
    fn f85(it: bmj_model::Concept) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize { it }
    fn f86<'de>(it: bmj_model::Concept) -> impl serde::Deserialize<'de> where bmj_model::Concept: Default { it }
    const _: () = { use bmj_model::Control::*; };
    fn f88(it: &bmj_model::Control) -> bmj_model::Control { use bmj_model::Control as It; match it { It::Fixed => It::Fixed, It::PartOfAnother => It::PartOfAnother, It::Line { 0: f0 } => It::Line(same::<bmj_model::Width>(f0)), It::Wrapped => It::Wrapped, It::Paragraphs => It::Paragraphs, It::Lines => It::Lines, It::Semicolons => It::Semicolons, It::Tick => It::Tick, It::Choice => It::Choice, It::Day => It::Day, It::YearOrDay => It::YearOrDay, It::PageRange => It::PageRange, It::Periodical => It::Periodical, It::RecordLink => It::RecordLink, It::Names { 0: f0 } => It::Names(same::<bmj_model::Role>(f0)), It::ClassRows => It::ClassRows, It::ReviewRows => It::ReviewRows, It::Pairs => It::Pairs } }
    fn f89(it: bmj_model::Control) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it }
    fn f90(it: &bmj_model::Count) -> bmj_model::Count { use bmj_model::Count as It; match it { It { value: f0, count: f1 } => It { value: same::<String>(f0), count: same::<usize>(f1) } } }
    fn f91(it: bmj_model::Count) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    fn f92<'a>(it: &bmj_model::Counted<'a>) -> bmj_model::Counted<'a> { use bmj_model::Counted as It; match it { It { record: f0, review: f1, authorities: f2 } => It { record: same::<&'a bmj_model::Record>(f0), review: same::<Option<&'a bmj_model::Review>>(f1), authorities: same::<&'a bmj_model::Authorities>(f2) } } }
    fn f93<'a>(a0: bmj_model::Counted<'a>) -> impl Iterator<Item = (bmj_model::Role, &'a str)> { <bmj_model::Counted<'a>>::persons(a0) }
    fn f94<'a>(it: bmj_model::Counted<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy { it }
    const _: &str = bmj_model::DRAFT_MARK;
    fn f96(it: &bmj_model::Directory) -> bmj_model::Directory { use bmj_model::Directory as It; match it { It { records: f0, reviews: f1, persons: f2, periodicals: f3, classes: f4, class_counts: f5, volumes: f6, years: f7 } => It { records: same::<usize>(f0), reviews: same::<usize>(f1), persons: same::<Vec<bmj_model::Listed>>(f2), periodicals: same::<Vec<bmj_model::Count>>(f3), classes: same::<std::collections::HashMap<String, usize>>(f4), class_counts: same::<std::collections::HashMap<bmj_model::ClassId, usize>>(f5), volumes: same::<std::collections::BTreeMap<u32, usize>>(f6), years: same::<Vec<(i32, usize)>>(f7) } } }
    fn f97(it: bmj_model::Directory) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default { it }
    fn f98(it: &bmj_model::Dismissal) -> bmj_model::Dismissal { use bmj_model::Dismissal as It; match it { It { .. } => { unreachable!() } } }
    fn f99(a0: &str, a1: &str) -> bmj_model::Dismissal { <bmj_model::Dismissal>::of(a0, a1) }
    fn f100<'this>(a0: &'this bmj_model::Dismissal) -> [&'this str; 2] { <bmj_model::Dismissal>::pair(a0) }
    fn f101(it: bmj_model::Dismissal) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + serde::Serialize { it }
    fn f102<'de>(it: bmj_model::Dismissal) -> impl serde::Deserialize<'de> { it }
    fn f103(it: &bmj_model::Done) -> bmj_model::Done { use bmj_model::Done as It; match it { It { action: f0, records: f1, revisions: f2, clashes: f3, added: f4, summary: f5 } => It { action: same::<Option<i64>>(f0), records: same::<usize>(f1), revisions: same::<Vec<bmj_model::Revision>>(f2), clashes: same::<Vec<bmj_model::Clash>>(f3), added: same::<Option<bmj_model::RecordId>>(f4), summary: same::<Option<bmj_model::Message>>(f5) } } }
    fn f104(it: bmj_model::Done) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default { it }
    const _: () = { use bmj_model::Doubt::*; };
    const _: () = { use bmj_model::Doubt as It; assert!(It::NoTitle as i128 == 0 && It::NoSource as i128 == 1 && It::NoYear as i128 == 2 && It::UnclearYear as i128 == 3 && It::UnclearAuthor as i128 == 4 && It::UnclearName as i128 == 5 && It::UnclearTitle as i128 == 6 && It::UnclearReview as i128 == 7 && It::UnclearText as i128 == 8 && It::UnknownClass as i128 == 9 && It::UnknownCollection as i128 == 10 && It::RepeatedNumber as i128 == 11 && It::UnclearNumber as i128 == 12 && It::DamagedText as i128 == 13 && It::LegacyTyping as i128 == 14 && It::LegacyUpperHalf as i128 == 15 && It::UnsureAuthors as i128 == 16 && It::UnsureTitle as i128 == 17 && It::UnsureSource as i128 == 18 && It::UnsureYear as i128 == 19 && It::UnsurePages as i128 == 20 && It::UnsureImprint as i128 == 21 && It::UnknownCommand as i128 == 22 && It::ConvertedCell as i128 == 23) };
    fn f107(it: &bmj_model::Doubt) -> bmj_model::Doubt { use bmj_model::Doubt as It; match it { It::NoTitle => It::NoTitle, It::NoSource => It::NoSource, It::NoYear => It::NoYear, It::UnclearYear => It::UnclearYear, It::UnclearAuthor => It::UnclearAuthor, It::UnclearName => It::UnclearName, It::UnclearTitle => It::UnclearTitle, It::UnclearReview => It::UnclearReview, It::UnclearText => It::UnclearText, It::UnknownClass => It::UnknownClass, It::UnknownCollection => It::UnknownCollection, It::RepeatedNumber => It::RepeatedNumber, It::UnclearNumber => It::UnclearNumber, It::DamagedText => It::DamagedText, It::LegacyTyping => It::LegacyTyping, It::LegacyUpperHalf => It::LegacyUpperHalf, It::UnsureAuthors => It::UnsureAuthors, It::UnsureTitle => It::UnsureTitle, It::UnsureSource => It::UnsureSource, It::UnsureYear => It::UnsureYear, It::UnsurePages => It::UnsurePages, It::UnsureImprint => It::UnsureImprint, It::UnknownCommand => It::UnknownCommand, It::ConvertedCell => It::ConvertedCell } }
    const _: &[bmj_model::Doubt] = <bmj_model::Doubt>::ALL;
    const _: &[&str] = <bmj_model::Doubt>::WORDS;
    fn f110(a0: bmj_model::Doubt) -> &'static str { <bmj_model::Doubt>::word(a0) }
    fn f111(a0: &str) -> Option<bmj_model::Doubt> { <bmj_model::Doubt>::from_word(a0) }
    fn f112(a0: bmj_model::Doubt) -> bool { <bmj_model::Doubt>::is_weighed(a0) }
    fn f113(a0: bmj_model::Doubt) -> &'static [bmj_model::RecordField] { <bmj_model::Doubt>::fields(a0) }
    fn f114(it: bmj_model::Doubt) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + serde::Serialize + borsh::ser::BorshSerialize + borsh::de::BorshDeserialize + borsh::de::EnumExt + borsh::schema::BorshSchema { it }
    fn f115<'de>(it: bmj_model::Doubt) -> impl serde::Deserialize<'de> { it }
    const _: () = { use bmj_model::Edit::*; };
    fn f117(it: &bmj_model::Edit) -> bmj_model::Edit { use bmj_model::Edit as It; match it { It::AddRecord { 0: f0 } => It::AddRecord(same::<bmj_model::Record>(f0)), It::SaveRecord { 0: f0 } => It::SaveRecord(same::<bmj_model::Record>(f0)), It::AcceptRecord { 0: f0 } => It::AcceptRecord(same::<bmj_model::RecordId>(f0)), It::DeleteRecord { 0: f0 } => It::DeleteRecord(same::<bmj_model::RecordId>(f0)), It::MergeRecords { kept: f0, merged: f1 } => It::MergeRecords { kept: same::<bmj_model::RecordId>(f0), merged: same::<bmj_model::RecordId>(f1) }, It::AddClass { 0: f0 } => It::AddClass(same::<bmj_model::Class>(f0)), It::SaveClass { 0: f0, 1: f1 } => It::SaveClass(same::<bmj_model::ClassId>(f0), same::<bmj_model::Class>(f1)), It::MergeClass { 0: f0, 1: f1 } => It::MergeClass(same::<bmj_model::ClassId>(f0), same::<bmj_model::ClassCode>(f1)), It::DeleteClass { 0: f0 } => It::DeleteClass(same::<bmj_model::ClassId>(f0)), It::AddPeriodical { 0: f0 } => It::AddPeriodical(same::<bmj_model::Periodical>(f0)), It::SavePeriodical { 0: f0, 1: f1 } => It::SavePeriodical(same::<String>(f0), same::<bmj_model::Periodical>(f1)), It::MergePeriodical { merged: f0, kept: f1 } => It::MergePeriodical { merged: same::<String>(f0), kept: same::<String>(f1) }, It::DeletePeriodical { 0: f0 } => It::DeletePeriodical(same::<String>(f0)), It::SavePerson { 0: f0, 1: f1 } => It::SavePerson(same::<String>(f0), same::<bmj_model::Person>(f1)), It::CorrectName { wrong: f0, right: f1 } => It::CorrectName { wrong: same::<String>(f0), right: same::<String>(f1) }, It::JoinPersons { kept: f0, joined: f1 } => It::JoinPersons { kept: same::<String>(f0), joined: same::<String>(f1) }, It::SplitPerson { 0: f0 } => It::SplitPerson(same::<String>(f0)), It::SaveVolume { 0: f0 } => It::SaveVolume(same::<bmj_model::Volume>(f0)), It::SaveSite { 0: f0 } => It::SaveSite(same::<bmj_model::SiteSettings>(f0)), It::Dismiss { 0: f0 } => It::Dismiss(same::<bmj_model::Dismissal>(f0)), It::Restore { subject: f0, key: f1, action: f2 } => It::Restore { subject: same::<bmj_model::EntityKind>(f0), key: same::<String>(f1), action: same::<i64>(f2) }, It::Undo { 0: f0 } => It::Undo(same::<i64>(f0)), It::AddConcept { 0: f0 } => It::AddConcept(same::<bmj_model::Concept>(f0)), It::SaveConcept { 0: f0 } => It::SaveConcept(same::<bmj_model::Concept>(f0)), It::Bulk { 0: f0, 1: f1 } => It::Bulk(same::<Vec<bmj_model::RecordId>>(f0), same::<bmj_model::Bulk>(f1)), It::MoveRecords { 0: f0, 1: f1 } => It::MoveRecords(same::<Vec<bmj_model::RecordId>>(f0), same::<u32>(f1)), It::DeleteRecords { 0: f0 } => It::DeleteRecords(same::<Vec<bmj_model::RecordId>>(f0)), It::MergePairs { 0: f0 } => It::MergePairs(same::<Vec<[bmj_model::RecordId; 2]>>(f0)), It::JoinPairs { 0: f0 } => It::JoinPairs(same::<Vec<[String; 2]>>(f0)), It::DismissPairs { 0: f0 } => It::DismissPairs(same::<Vec<bmj_model::Dismissal>>(f0)), It::AddVolume { 0: f0, 1: f1 } => It::AddVolume(same::<bmj_model::Volume>(f0), same::<Vec<bmj_model::Class>>(f1)), It::AddClasses { 0: f0, 1: f1 } => It::AddClasses(same::<u32>(f0), same::<Vec<bmj_model::Class>>(f1)), It::RenumberVolume { 0: f0 } => It::RenumberVolume(same::<u32>(f0)), It::PublishVolume { 0: f0 } => It::PublishVolume(same::<u32>(f0)) } }
    fn f118(it: bmj_model::Edit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug { it }
    fn f119(it: &bmj_model::EditorFilter) -> bmj_model::EditorFilter { use bmj_model::EditorFilter as It; match it { It { empty: f0, warning: f1, is_outside_period: f2, changed_by: f3, action: f4 } => It { empty: same::<Option<bmj_model::RecordField>>(f0), warning: same::<Option<Option<bmj_model::Doubt>>>(f1), is_outside_period: same::<bool>(f2), changed_by: same::<Option<String>>(f3), action: same::<Option<i64>>(f4) } } }
    fn f120<'this>(a0: &'this bmj_model::EditorFilter) -> bool { <bmj_model::EditorFilter>::reads_records(a0) }
    fn f121<'this>(a0: &'this bmj_model::EditorFilter, a1: &bmj_model::Record, a2: &bmj_model::Authorities) -> bool { <bmj_model::EditorFilter>::admits(a0, a1, a2) }
    fn f122(it: bmj_model::EditorFilter) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq { it }
    const _: () = { use bmj_model::EntityKind::*; };
    const _: () = { use bmj_model::EntityKind as It; assert!(It::Record as i128 == 0 && It::Volume as i128 == 1 && It::Class as i128 == 2 && It::Periodical as i128 == 3 && It::Person as i128 == 4 && It::Site as i128 == 5 && It::Dismissal as i128 == 6 && It::Account as i128 == 7 && It::Concept as i128 == 8 && It::Numbering as i128 == 9) };
    fn f125(it: &bmj_model::EntityKind) -> bmj_model::EntityKind { use bmj_model::EntityKind as It; match it { It::Record => It::Record, It::Volume => It::Volume, It::Class => It::Class, It::Periodical => It::Periodical, It::Person => It::Person, It::Site => It::Site, It::Dismissal => It::Dismissal, It::Account => It::Account, It::Concept => It::Concept, It::Numbering => It::Numbering } }
    const _: &[bmj_model::EntityKind] = <bmj_model::EntityKind>::ALL;
    const _: &[&str] = <bmj_model::EntityKind>::WORDS;
    fn f128(a0: bmj_model::EntityKind) -> &'static str { <bmj_model::EntityKind>::word(a0) }
    fn f129(a0: &str) -> Option<bmj_model::EntityKind> { <bmj_model::EntityKind>::from_word(a0) }
    fn f130(it: bmj_model::EntityKind) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + serde::Serialize { it }
    fn f131<'de>(it: bmj_model::EntityKind) -> impl serde::Deserialize<'de> { it }
    fn f132(it: &bmj_model::Entry) -> bmj_model::Entry { use bmj_model::Entry as It; match it { It { line: f0, record: f1 } => It { line: same::<usize>(f0), record: same::<bmj_model::Record>(f1) } } }
    fn f133(it: bmj_model::Entry) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    const _: () = { use bmj_model::Facet::*; };
    const _: () = { use bmj_model::Facet as It; assert!(It::Kind as i128 == 0 && It::Class as i128 == 1 && It::Volume as i128 == 2 && It::Periodical as i128 == 3 && It::Person as i128 == 4 && It::Script as i128 == 5 && It::Genre as i128 == 6 && It::FullText as i128 == 7) };
    fn f136(it: &bmj_model::Facet) -> bmj_model::Facet { use bmj_model::Facet as It; match it { It::Kind => It::Kind, It::Class => It::Class, It::Volume => It::Volume, It::Periodical => It::Periodical, It::Person => It::Person, It::Script => It::Script, It::Genre => It::Genre, It::FullText => It::FullText } }
    const _: &[bmj_model::Facet] = <bmj_model::Facet>::ALL;
    const _: &[&str] = <bmj_model::Facet>::WORDS;
    fn f139(a0: bmj_model::Facet) -> &'static str { <bmj_model::Facet>::word(a0) }
    fn f140(a0: &str) -> Option<bmj_model::Facet> { <bmj_model::Facet>::from_word(a0) }
    fn f141(a0: bmj_model::Facet) -> &'static bmj_model::FacetSpec { <bmj_model::Facet>::spec(a0) }
    fn f142(it: bmj_model::Facet) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + serde::Serialize { it }
    fn f143<'de>(it: bmj_model::Facet) -> impl serde::Deserialize<'de> { it }
    fn f144(it: &bmj_model::FacetSpec) -> bmj_model::FacetSpec { use bmj_model::FacetSpec as It; match it { It { about: f0, is_a_reviews_own: f1, values: f2, filter: f3 } => It { about: same::<&'static str>(f0), is_a_reviews_own: same::<bool>(f1), values: same::<for<'a> fn(bmj_model::Counted<'a>) -> Vec<std::borrow::Cow<'a, str>>>(f2), filter: same::<for<> fn(&str) -> Option<bmj_model::Filter>>(f3) } } }
    fn f145(it: bmj_model::FacetSpec) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f146(it: &bmj_model::Facets) -> bmj_model::Facets { use bmj_model::Facets as It; match it { It { values: f0, classes: f1, years: f2 } => It { values: same::<Vec<(bmj_model::Facet, Vec<bmj_model::Count>)>>(f0), classes: same::<Vec<(bmj_model::ClassId, usize)>>(f1), years: same::<Vec<(i32, usize)>>(f2) } } }
    fn f147<'this>(a0: &'this bmj_model::Facets, a1: bmj_model::Facet) -> &'this [bmj_model::Count] { <bmj_model::Facets>::of(a0, a1) }
    fn f148(it: bmj_model::Facets) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq { it }
    const _: () = { use bmj_model::Field::*; };
    const _: () = { use bmj_model::Field as It; assert!(It::Any as i128 == 0 && It::Title as i128 == 1 && It::Class as i128 == 2 && It::Author as i128 == 3 && It::Editor as i128 == 4 && It::Reviewer as i128 == 5 && It::Subject as i128 == 6 && It::Person as i128 == 7 && It::Publisher as i128 == 8) };
    fn f151(it: &bmj_model::Field) -> bmj_model::Field { use bmj_model::Field as It; match it { It::Any => It::Any, It::Title => It::Title, It::Class => It::Class, It::Author => It::Author, It::Editor => It::Editor, It::Reviewer => It::Reviewer, It::Subject => It::Subject, It::Person => It::Person, It::Publisher => It::Publisher } }
    const _: &[bmj_model::Field] = <bmj_model::Field>::ALL;
    const _: &[&str] = <bmj_model::Field>::WORDS;
    fn f154(a0: bmj_model::Field) -> &'static str { <bmj_model::Field>::word(a0) }
    fn f155(a0: &str) -> Option<bmj_model::Field> { <bmj_model::Field>::from_word(a0) }
    fn f156(it: bmj_model::Field) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + serde::Serialize + Default { it }
    fn f157<'de>(it: bmj_model::Field) -> impl serde::Deserialize<'de> { it }
    fn f158(it: &bmj_model::FieldSpec) -> bmj_model::FieldSpec { use bmj_model::FieldSpec as It; match it { It { control: f0, merge: f1, is_printed: f2, is_on_the_page: f3, zone: f4, column: f5 } => It { control: same::<bmj_model::Control>(f0), merge: same::<bmj_model::Merge>(f1), is_printed: same::<bool>(f2), is_on_the_page: same::<bool>(f3), zone: same::<Option<bmj_model::Zone>>(f4), column: same::<Option<bmj_model::Column>>(f5) } } }
    fn f159(it: bmj_model::FieldSpec) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug { it }
    fn f160(it: &bmj_model::Filing) -> bmj_model::Filing { use bmj_model::Filing as It; match it { It { .. } => { unreachable!() } } }
    fn f161(a0: &bmj_model::Record, a1: &bmj_model::Authorities) -> bmj_model::Filing { <bmj_model::Filing>::of(a0, a1) }
    fn f162(it: bmj_model::Filing) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord { it }
    const _: () = { use bmj_model::Filter::*; };
    fn f164(it: &bmj_model::Filter) -> bmj_model::Filter { use bmj_model::Filter as It; match it { It::Kind { 0: f0 } => It::Kind(same::<bmj_model::KindFilter>(f0)), It::Class { 0: f0 } => It::Class(same::<bmj_model::ClassId>(f0)), It::Volume { 0: f0 } => It::Volume(same::<u32>(f0)), It::Periodical { 0: f0 } => It::Periodical(same::<String>(f0)), It::Person { 0: f0 } => It::Person(same::<String>(f0)), It::Credit { 0: f0, 1: f1 } => It::Credit(same::<bmj_model::Role>(f0), same::<String>(f1)), It::Script { 0: f0 } => It::Script(same::<bmj_text::Script>(f0)), It::Value { 0: f0, 1: f1 } => It::Value(same::<bmj_model::Facet>(f0), same::<String>(f1)) } }
    fn f165(a0: bmj_model::Facet, a1: &str, a2: &bmj_model::Authorities) -> Option<bmj_model::Filter> { <bmj_model::Filter>::of_facet(a0, a1, a2) }
    fn f166<'this>(a0: &'this bmj_model::Filter) -> bmj_model::Facet { <bmj_model::Filter>::facet(a0) }
    fn f167<'this>(a0: &'this bmj_model::Filter) -> (bmj_model::Facet, std::borrow::Cow<'this, str>) { <bmj_model::Filter>::facet_value(a0) }
    fn f168(it: bmj_model::Filter) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    const _: () = { use bmj_model::Genre::*; };
    const _: () = { use bmj_model::Genre as It; assert!(It::NewspaperArticle as i128 == 0 && It::MagazineArticle as i128 == 1 && It::ConferencePaper as i128 == 2 && It::EncyclopediaEntry as i128 == 3 && It::DoctoralThesis as i128 == 4 && It::MastersThesis as i128 == 5 && It::Report as i128 == 6 && It::Manuscript as i128 == 7 && It::WebPage as i128 == 8) };
    fn f171(it: &bmj_model::Genre) -> bmj_model::Genre { use bmj_model::Genre as It; match it { It::NewspaperArticle => It::NewspaperArticle, It::MagazineArticle => It::MagazineArticle, It::ConferencePaper => It::ConferencePaper, It::EncyclopediaEntry => It::EncyclopediaEntry, It::DoctoralThesis => It::DoctoralThesis, It::MastersThesis => It::MastersThesis, It::Report => It::Report, It::Manuscript => It::Manuscript, It::WebPage => It::WebPage } }
    const _: &[bmj_model::Genre] = <bmj_model::Genre>::ALL;
    const _: &[&str] = <bmj_model::Genre>::WORDS;
    fn f174(a0: bmj_model::Genre) -> &'static str { <bmj_model::Genre>::word(a0) }
    fn f175(a0: &str) -> Option<bmj_model::Genre> { <bmj_model::Genre>::from_word(a0) }
    fn f176(a0: bmj_model::Genre) -> bmj_model::Kind { <bmj_model::Genre>::kind(a0) }
    fn f177(a0: &str) -> Option<bmj_model::Genre> { <bmj_model::Genre>::of_degree(a0) }
    fn f178(it: bmj_model::Genre) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + serde::Serialize + borsh::ser::BorshSerialize + borsh::de::BorshDeserialize + borsh::de::EnumExt + borsh::schema::BorshSchema { it }
    fn f179<'de>(it: bmj_model::Genre) -> impl serde::Deserialize<'de> { it }
    fn f180(it: &bmj_model::Harvest) -> bmj_model::Harvest { use bmj_model::Harvest as It; match it { It { from: f0, until: f1, volume: f2, class: f3, after: f4 } => It { from: same::<Option<String>>(f0), until: same::<Option<String>>(f1), volume: same::<Option<u32>>(f2), class: same::<Option<bmj_model::ClassCode>>(f3), after: same::<Option<bmj_model::RecordId>>(f4) } } }
    fn f181(it: bmj_model::Harvest) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq { it }
    fn f182(it: &bmj_model::HistoryFilter) -> bmj_model::HistoryFilter { use bmj_model::HistoryFilter as It; match it { It { actor: f0, volume: f1, day: f2 } => It { actor: same::<Option<String>>(f0), volume: same::<Option<u32>>(f1), day: same::<Option<String>>(f2) } } }
    fn f183(it: bmj_model::HistoryFilter) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq { it }
    fn f184(it: &bmj_model::Hit) -> bmj_model::Hit { use bmj_model::Hit as It; match it { It { record: f0, review: f1 } => It { record: same::<bmj_model::Record>(f0), review: same::<Option<usize>>(f1) } } }
    fn f185<'this>(a0: &'this bmj_model::Hit) -> bmj_model::RecordJson<'this> { <bmj_model::Hit>::json(a0) }
    fn f186<'this>(a0: &'this bmj_model::Hit) -> Option<&'this bmj_model::Review> { <bmj_model::Hit>::review(a0) }
    fn f187(it: bmj_model::Hit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    fn f188(it: &bmj_model::ImportPlan) -> bmj_model::ImportPlan { use bmj_model::ImportPlan as It; match it { It { volume: f0, file: f1, outcomes: f2, missing: f3, new_classes: f4, new_periodicals: f5, fingerprint: f6, position: f7, changes: f8, questions: f9, repeats: f10 } => It { volume: same::<u32>(f0), file: same::<bmj_model::ParsedFile>(f1), outcomes: same::<Vec<bmj_model::Outcome>>(f2), missing: same::<Vec<bmj_model::Record>>(f3), new_classes: same::<Vec<bmj_model::Class>>(f4), new_periodicals: same::<Vec<bmj_model::Periodical>>(f5), fingerprint: same::<String>(f6), position: same::<i64>(f7), changes: same::<std::collections::BTreeMap<usize, bmj_model::Change>>(f8), questions: same::<Vec<bmj_model::Question>>(f9), repeats: same::<Option<u32>>(f10) } } }
    fn f189<'this>(a0: &'this bmj_model::ImportPlan) -> String { <bmj_model::ImportPlan>::volumes(a0) }
    fn f190<'this>(a0: &'this bmj_model::ImportPlan) -> impl Iterator<Item = (&'this bmj_model::Record, &'this bmj_model::Record)> { <bmj_model::ImportPlan>::renumbered(a0) }
    fn f191<'this>(a0: &'this bmj_model::ImportPlan) -> impl Iterator<Item = (&'this bmj_model::Entry, &'this bmj_model::Outcome)> { <bmj_model::ImportPlan>::entries(a0) }
    fn f192<'this>(a0: &'this bmj_model::ImportPlan) -> bmj_model::ImportSummary { <bmj_model::ImportPlan>::summary(a0) }
    fn f193(it: bmj_model::ImportPlan) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default { it }
    fn f194(it: &bmj_model::ImportSummary) -> bmj_model::ImportSummary { use bmj_model::ImportSummary as It; match it { It { volume: f0, new: f1, changed: f2, unchanged: f3, conflicts: f4, missing: f5, doubtful: f6 } => It { volume: same::<u32>(f0), new: same::<usize>(f1), changed: same::<usize>(f2), unchanged: same::<usize>(f3), conflicts: same::<Vec<bmj_model::RecordId>>(f4), missing: same::<usize>(f5), doubtful: same::<usize>(f6) } } }
    fn f195(it: bmj_model::ImportSummary) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq { it }
    const _: () = { use bmj_model::IssuePart::*; };
    const _: () = { use bmj_model::IssuePart as It; assert!(It::Volume as i128 == 0 && It::Number as i128 == 1) };
    fn f198(it: &bmj_model::IssuePart) -> bmj_model::IssuePart { use bmj_model::IssuePart as It; match it { It::Volume => It::Volume, It::Number => It::Number } }
    fn f199(a0: &str) -> Option<bmj_model::IssuePart> { <bmj_model::IssuePart>::named(a0) }
    fn f200(it: bmj_model::IssuePart) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it }
    const _: () = { use bmj_model::Join::*; };
    const _: () = { use bmj_model::Join as It; assert!(It::And as i128 == 0 && It::Or as i128 == 1 && It::Not as i128 == 2) };
    fn f203(it: &bmj_model::Join) -> bmj_model::Join { use bmj_model::Join as It; match it { It::And => It::And, It::Or => It::Or, It::Not => It::Not } }
    const _: &[bmj_model::Join] = <bmj_model::Join>::ALL;
    const _: &[&str] = <bmj_model::Join>::WORDS;
    fn f206(a0: bmj_model::Join) -> &'static str { <bmj_model::Join>::word(a0) }
    fn f207(a0: &str) -> Option<bmj_model::Join> { <bmj_model::Join>::from_word(a0) }
    fn f208(it: bmj_model::Join) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + serde::Serialize + Default { it }
    fn f209<'de>(it: bmj_model::Join) -> impl serde::Deserialize<'de> { it }
    const _: &str = bmj_model::KEY_COLUMN;
    const _: () = { use bmj_model::Kind::*; };
    const _: () = { use bmj_model::Kind as It; assert!(It::Book as i128 == 0 && It::Article as i128 == 1 && It::Chapter as i128 == 2 && It::Thesis as i128 == 3 && It::Other as i128 == 4) };
    fn f213(it: &bmj_model::Kind) -> bmj_model::Kind { use bmj_model::Kind as It; match it { It::Book => It::Book, It::Article => It::Article, It::Chapter => It::Chapter, It::Thesis => It::Thesis, It::Other => It::Other } }
    const _: &[bmj_model::Kind] = <bmj_model::Kind>::ALL;
    const _: &[&str] = <bmj_model::Kind>::WORDS;
    fn f216(a0: bmj_model::Kind) -> &'static str { <bmj_model::Kind>::word(a0) }
    fn f217(a0: &str) -> Option<bmj_model::Kind> { <bmj_model::Kind>::from_word(a0) }
    fn f218(it: bmj_model::Kind) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + serde::Serialize + Default + borsh::ser::BorshSerialize + borsh::de::BorshDeserialize + borsh::de::EnumExt + borsh::schema::BorshSchema { it }
    fn f219<'de>(it: bmj_model::Kind) -> impl serde::Deserialize<'de> { it }
    const _: () = { use bmj_model::KindFilter::*; };
    const _: () = { use bmj_model::KindFilter as It; assert!(It::Books as i128 == 0 && It::Articles as i128 == 1 && It::Review as i128 == 2 && It::Book as i128 == 3 && It::Thesis as i128 == 4 && It::Article as i128 == 5 && It::Chapter as i128 == 6 && It::Other as i128 == 7) };
    fn f222(it: &bmj_model::KindFilter) -> bmj_model::KindFilter { use bmj_model::KindFilter as It; match it { It::Books => It::Books, It::Articles => It::Articles, It::Review => It::Review, It::Book => It::Book, It::Thesis => It::Thesis, It::Article => It::Article, It::Chapter => It::Chapter, It::Other => It::Other } }
    const _: &[bmj_model::KindFilter] = <bmj_model::KindFilter>::ALL;
    const _: &[&str] = <bmj_model::KindFilter>::WORDS;
    fn f225(a0: bmj_model::KindFilter) -> &'static str { <bmj_model::KindFilter>::word(a0) }
    fn f226(a0: &str) -> Option<bmj_model::KindFilter> { <bmj_model::KindFilter>::from_word(a0) }
    const _: [bmj_model::KindFilter; 3] = <bmj_model::KindFilter>::ON_THE_FORM;
    fn f228(a0: bmj_model::KindFilter) -> Vec<&'static str> { <bmj_model::KindFilter>::values(a0) }
    fn f229(it: bmj_model::KindFilter) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + serde::Serialize { it }
    fn f230<'de>(it: bmj_model::KindFilter) -> impl serde::Deserialize<'de> { it }
    const _: () = { use bmj_model::Likeness::*; };
    const _: () = { use bmj_model::Likeness as It; assert!(It::OtherScript as i128 == 0 && It::OtherSpelling as i128 == 1 && It::LookAlike as i128 == 2 && It::OtherOrder as i128 == 3 && It::OneLetterApart as i128 == 4 && It::Initials as i128 == 5 && It::SameTitle as i128 == 6 && It::SimilarTitle as i128 == 7 && It::WithoutSubtitle as i128 == 8) };
    fn f233(it: &bmj_model::Likeness) -> bmj_model::Likeness { use bmj_model::Likeness as It; match it { It::OtherScript => It::OtherScript, It::OtherSpelling => It::OtherSpelling, It::LookAlike => It::LookAlike, It::OtherOrder => It::OtherOrder, It::OneLetterApart => It::OneLetterApart, It::Initials => It::Initials, It::SameTitle => It::SameTitle, It::SimilarTitle => It::SimilarTitle, It::WithoutSubtitle => It::WithoutSubtitle } }
    const _: &[bmj_model::Likeness] = <bmj_model::Likeness>::ALL;
    const _: &[&str] = <bmj_model::Likeness>::WORDS;
    fn f236(a0: bmj_model::Likeness) -> &'static str { <bmj_model::Likeness>::word(a0) }
    fn f237(a0: &str) -> Option<bmj_model::Likeness> { <bmj_model::Likeness>::from_word(a0) }
    fn f238(it: bmj_model::Likeness) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + serde::Serialize { it }
    fn f239<'de>(it: bmj_model::Likeness) -> impl serde::Deserialize<'de> { it }
    const _: () = { use bmj_model::Limit::*; };
    fn f241(it: &bmj_model::Limit) -> bmj_model::Limit { use bmj_model::Limit as It; match it { It::Years { 0: f0 } => It::Years(same::<bmj_model::Years>(f0)), It::Kind { 0: f0 } => It::Kind(same::<bmj_model::KindFilter>(f0)) } }
    fn f242(it: bmj_model::Limit) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it }
    fn f243(it: &bmj_model::Listed) -> bmj_model::Listed { use bmj_model::Listed as It; match it { It { name: f0, letter: f1, works: f2, by_role: f3 } => It { name: same::<String>(f0), letter: same::<char>(f1), works: same::<usize>(f2), by_role: same::<Vec<(bmj_model::Role, usize)>>(f3) } } }
    fn f244(it: bmj_model::Listed) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    fn f245(it: &bmj_model::Marks) -> bmj_model::Marks { use bmj_model::Marks as It; match it { It { .. } => { unreachable!() } } }
    fn f246(a0: impl Fn(&str) -> bool + Send + Sync + 'static) -> bmj_model::Marks { <bmj_model::Marks>::new(a0) }
    fn f247<'this>(a0: &'this bmj_model::Marks, a1: &str) -> Vec<std::ops::Range<usize>> { <bmj_model::Marks>::ranges(a0, a1) }
    fn f248<'this, 'a>(a0: &'this bmj_model::Marks, a1: &'a str) -> Vec<(&'a str, bool)> { <bmj_model::Marks>::split(a0, a1) }
    fn f249(it: bmj_model::Marks) -> impl Send + Sync + Unpin + Clone + Default { it }
    const _: () = { use bmj_model::Matching::*; };
    const _: () = { use bmj_model::Matching as It; assert!(It::Words as i128 == 0 && It::Phrase as i128 == 1 && It::PartOfPhrase as i128 == 2 && It::Exact as i128 == 3 && It::Best as i128 == 4) };
    fn f252(it: &bmj_model::Matching) -> bmj_model::Matching { use bmj_model::Matching as It; match it { It::Words => It::Words, It::Phrase => It::Phrase, It::PartOfPhrase => It::PartOfPhrase, It::Exact => It::Exact, It::Best => It::Best } }
    const _: &[bmj_model::Matching] = <bmj_model::Matching>::ALL;
    const _: &[&str] = <bmj_model::Matching>::WORDS;
    fn f255(a0: bmj_model::Matching) -> &'static str { <bmj_model::Matching>::word(a0) }
    fn f256(a0: &str) -> Option<bmj_model::Matching> { <bmj_model::Matching>::from_word(a0) }
    fn f257(it: bmj_model::Matching) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + serde::Serialize + Default { it }
    fn f258<'de>(it: bmj_model::Matching) -> impl serde::Deserialize<'de> { it }
    const _: () = { use bmj_model::Merge::*; };
    fn f260(it: &bmj_model::Merge) -> bmj_model::Merge { use bmj_model::Merge as It; match it { It::Keep => It::Keep, It::Fill => It::Fill, It::FillOrNote => It::FillOrNote, It::Union => It::Union, It::Names => It::Names, It::With { 0: f0 } => It::With(same::<bmj_model::RecordField>(f0)) } }
    fn f261(it: bmj_model::Merge) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it }
    fn f262(it: &bmj_model::Message) -> bmj_model::Message { use bmj_model::Message as It; match it { It { key: f0, args: f1 } => It { key: same::<std::borrow::Cow<'static, str>>(f0), args: same::<Vec<(std::borrow::Cow<'static, str>, String)>>(f1) } } }
    fn f263(a0: impl Into<std::borrow::Cow<'static, str>>) -> bmj_model::Message { <bmj_model::Message>::new(a0) }
    fn f264(a0: bmj_model::Message, a1: &'static str, a2: impl ToString) -> bmj_model::Message { <bmj_model::Message>::with(a0, a1, a2) }
    fn f265(it: bmj_model::Message) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize + std::fmt::Display + std::error::Error { it }
    fn f266<'de>(it: bmj_model::Message) -> impl serde::Deserialize<'de> { it }
    fn f267<'a>(it: &bmj_model::Name<'a>) -> bmj_model::Name<'a> { use bmj_model::Name as It; match it { It { family: f0, given: f1 } => It { family: same::<&'a str>(f0), given: same::<&'a str>(f1) } } }
    fn f268<'a>(a0: &'a str) -> bmj_model::Name<'a> { <bmj_model::Name<'a>>::of(a0) }
    fn f269<'a>(a0: bmj_model::Name<'a>) -> bmj_model::NameParts<'a> { <bmj_model::Name<'a>>::parts(a0) }
    fn f270<'a>(a0: bmj_model::Name<'a>) -> String { <bmj_model::Name<'a>>::in_natural_order(a0) }
    fn f271<'a>(a0: bmj_model::Name<'a>, a1: bmj_model::Name<'_>) -> bool { <bmj_model::Name<'a>>::could_be(a0, a1) }
    fn f272<'a>(it: bmj_model::Name<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it }
    fn f273<'a>(it: &bmj_model::NameParts<'a>) -> bmj_model::NameParts<'a> { use bmj_model::NameParts as It; match it { It { leading_particle: f0, family: f1, given: f2, trailing_particle: f3, suffix: f4, has_comma: f5 } => It { leading_particle: same::<&'a str>(f0), family: same::<&'a str>(f1), given: same::<&'a str>(f2), trailing_particle: same::<&'a str>(f3), suffix: same::<&'a str>(f4), has_comma: same::<bool>(f5) } } }
    fn f274<'a>(it: bmj_model::NameParts<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq { it }
    fn f275(it: &bmj_model::Origin) -> bmj_model::Origin { use bmj_model::Origin as It; match it { It { format: f0, columns: f1, addresses: f2, table_columns: f3, sheets: f4 } => It { format: same::<&'static str>(f0), columns: same::<std::collections::BTreeSet<bmj_model::RecordField>>(f1), addresses: same::<std::collections::BTreeMap<usize, bmj_model::RecordId>>(f2), table_columns: same::<Vec<bmj_model::TableColumn>>(f3), sheets: same::<std::collections::BTreeMap<usize, String>>(f4) } } }
    fn f276<'this>(a0: &'this bmj_model::Origin) -> bool { <bmj_model::Origin>::is_printed(a0) }
    fn f277<'this>(a0: &'this bmj_model::Origin, a1: usize) -> bmj_model::Message { <bmj_model::Origin>::place_of(a0, a1) }
    fn f278(it: bmj_model::Origin) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq { it }
    const _: () = { use bmj_model::Outcome::*; };
    fn f280(it: &bmj_model::Outcome) -> bmj_model::Outcome { use bmj_model::Outcome as It; match it { It::New => It::New, It::Unchanged => It::Unchanged, It::Changed { 0: f0 } => It::Changed(same::<Box<bmj_model::StoredRecord>>(f0)), It::Conflict { 0: f0 } => It::Conflict(same::<Box<bmj_model::StoredRecord>>(f0)) } }
    fn f281<'this>(a0: &'this bmj_model::Outcome) -> Option<&'this bmj_model::StoredRecord> { <bmj_model::Outcome>::stored(a0) }
    fn f282(it: bmj_model::Outcome) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    fn f283(it: &bmj_model::Paragraph) -> bmj_model::Paragraph { use bmj_model::Paragraph as It; match it { It { line: f0, role: f1, text: f2, above: f3 } => It { line: same::<usize>(f0), role: same::<bmj_model::ParagraphRole>(f1), text: same::<String>(f2), above: same::<String>(f3) } } }
    fn f284(it: bmj_model::Paragraph) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    const _: () = { use bmj_model::ParagraphRole::*; };
    const _: () = { use bmj_model::ParagraphRole as It; assert!(It::Record as i128 == 0 && It::Continuation as i128 == 1 && It::Annotation as i128 == 2 && It::Other as i128 == 3) };
    fn f287(it: &bmj_model::ParagraphRole) -> bmj_model::ParagraphRole { use bmj_model::ParagraphRole as It; match it { It::Record => It::Record, It::Continuation => It::Continuation, It::Annotation => It::Annotation, It::Other => It::Other } }
    const _: &[bmj_model::ParagraphRole] = <bmj_model::ParagraphRole>::ALL;
    const _: &[&str] = <bmj_model::ParagraphRole>::WORDS;
    fn f290(a0: bmj_model::ParagraphRole) -> &'static str { <bmj_model::ParagraphRole>::word(a0) }
    fn f291(a0: &str) -> Option<bmj_model::ParagraphRole> { <bmj_model::ParagraphRole>::from_word(a0) }
    fn f292(it: bmj_model::ParagraphRole) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + serde::Serialize { it }
    fn f293<'de>(it: bmj_model::ParagraphRole) -> impl serde::Deserialize<'de> { it }
    fn f294(it: &bmj_model::ParsedFile) -> bmj_model::ParsedFile { use bmj_model::ParsedFile as It; match it { It { volume: f0, title: f1, period: f2, periodicals: f3, classes: f4, persons: f5, entries: f6, problems: f7, origin: f8, paragraphs: f9 } => It { volume: same::<Option<u32>>(f0), title: same::<String>(f1), period: same::<String>(f2), periodicals: same::<Vec<bmj_model::Periodical>>(f3), classes: same::<Vec<bmj_model::Class>>(f4), persons: same::<Vec<bmj_model::Person>>(f5), entries: same::<Vec<bmj_model::Entry>>(f6), problems: same::<Vec<bmj_model::Problem>>(f7), origin: same::<bmj_model::Origin>(f8), paragraphs: same::<Vec<bmj_model::Paragraph>>(f9) } } }
    fn f295<'this>(a0: &'this mut bmj_model::ParsedFile, a1: usize, a2: bmj_model::Message) -> () { <bmj_model::ParsedFile>::report(a0, a1, a2) }
    fn f296<'this>(a0: &'this mut bmj_model::ParsedFile, a1: bmj_model::ProblemKind, a2: usize, a3: bmj_model::Message) -> () { <bmj_model::ParsedFile>::report_as(a0, a1, a2, a3) }
    fn f297<'this>(a0: &'this mut bmj_model::ParsedFile, a1: u32, a2: u32, a3: impl FnMut(&bmj_model::Record) -> Option<u32>) -> () { <bmj_model::ParsedFile>::place(a0, a1, a2, a3) }
    fn f298(it: bmj_model::ParsedFile) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq { it }
    fn f299(it: &bmj_model::Periodical) -> bmj_model::Periodical { use bmj_model::Periodical as It; match it { It { abbreviation: f0, title: f1, issn: f2 } => It { abbreviation: same::<String>(f0), title: same::<String>(f1), issn: same::<String>(f2) } } }
    fn f300(it: bmj_model::Periodical) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize { it }
    fn f301<'de>(it: bmj_model::Periodical) -> impl serde::Deserialize<'de> where bmj_model::Periodical: Default { it }
    fn f302(it: &bmj_model::Person) -> bmj_model::Person { use bmj_model::Person as It; match it { It { name: f0, aliases: f1, born: f2, died: f3, wikidata: f4, viaf: f5, orcid: f6, conor: f7 } => It { name: same::<String>(f0), aliases: same::<Vec<String>>(f1), born: same::<Option<i32>>(f2), died: same::<Option<i32>>(f3), wikidata: same::<String>(f4), viaf: same::<String>(f5), orcid: same::<String>(f6), conor: same::<String>(f7) } } }
    fn f303(a0: &str) -> bmj_model::Person { <bmj_model::Person>::named(a0) }
    fn f304<'this>(a0: &'this bmj_model::Person) -> impl Iterator<Item = &'this str> { <bmj_model::Person>::forms(a0) }
    fn f305<'this>(a0: &'this bmj_model::Person) -> Option<String> { <bmj_model::Person>::life_years(a0) }
    fn f306<'this>(a0: &'this bmj_model::Person) -> impl Iterator<Item = (&'static str, &'this str, String)> { <bmj_model::Person>::identifiers(a0) }
    fn f307(it: bmj_model::Person) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize { it }
    fn f308<'de>(it: bmj_model::Person) -> impl serde::Deserialize<'de> where bmj_model::Person: Default { it }
    fn f309(it: &bmj_model::Position) -> bmj_model::Position { use bmj_model::Position as It; match it { It { identity: f0, action: f1, stamp: f2 } => It { identity: same::<String>(f0), action: same::<i64>(f1), stamp: same::<String>(f2) } } }
    fn f310(it: bmj_model::Position) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize { it }
    fn f311<'de>(it: bmj_model::Position) -> impl serde::Deserialize<'de> { it }
    fn f312(it: &bmj_model::Problem) -> bmj_model::Problem { use bmj_model::Problem as It; match it { It { line: f0, message: f1, kind: f2 } => It { line: same::<usize>(f0), message: same::<bmj_model::Message>(f1), kind: same::<bmj_model::ProblemKind>(f2) } } }
    fn f313(it: bmj_model::Problem) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    const _: () = { use bmj_model::ProblemKind::*; };
    const _: () = { use bmj_model::ProblemKind as It; assert!(It::StrayText as i128 == 0 && It::LegacyTyping as i128 == 1 && It::Numbering as i128 == 2 && It::Other as i128 == 3) };
    fn f316(it: &bmj_model::ProblemKind) -> bmj_model::ProblemKind { use bmj_model::ProblemKind as It; match it { It::StrayText => It::StrayText, It::LegacyTyping => It::LegacyTyping, It::Numbering => It::Numbering, It::Other => It::Other } }
    fn f317(it: bmj_model::ProblemKind) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it }
    fn f318(it: &bmj_model::Question) -> bmj_model::Question { use bmj_model::Question as It; match it { It { entry: f0, stored: f1 } => It { entry: same::<usize>(f0), stored: same::<bmj_model::Record>(f1) } } }
    fn f319(it: bmj_model::Question) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug { it }
    fn f320(it: &bmj_model::Reading) -> bmj_model::Reading { use bmj_model::Reading as It; match it { It { words: f0, corrections: f1, ignored: f2, missing: f3, filters: f4, found_by: f5 } => It { words: same::<Vec<String>>(f0), corrections: same::<Vec<(String, String)>>(f1), ignored: same::<Vec<String>>(f2), missing: same::<Vec<String>>(f3), filters: same::<Vec<bmj_model::TypedFilter>>(f4), found_by: same::<std::collections::BTreeMap<bmj_model::RecordId, Vec<String>>>(f5) } } }
    fn f321(it: bmj_model::Reading) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq { it }
    fn f322(it: &bmj_model::Record) -> bmj_model::Record { use bmj_model::Record as It; match it { It { volume: f0, number: f1, kind: f2, genre: f3, printed_number: f4, title: f5, parallel_titles: f6, authors: f7, editors: f8, compilers: f9, translators: f10, contributors: f11, subjects: f12, bodies: f13, full_names: f14, et_al: f15, responsibility: f16, source: f17, collection: f18, issue: f19, issue_volume: f20, issue_number: f21, place: f22, publisher: f23, year: f24, year_text: f25, date: f26, pages: f27, edition: f28, series: f29, notes: f30, annotation: f31, classes: f32, reviews: f33, language: f34, doi: f35, isbn: f36, issn: f37, keywords: f38, url: f39, accessed: f40, extra: f41, text: f42, verbatim: f43, warnings: f44 } => It { volume: same::<u32>(f0), number: same::<u32>(f1), kind: same::<bmj_model::Kind>(f2), genre: same::<Option<bmj_model::Genre>>(f3), printed_number: same::<String>(f4), title: same::<String>(f5), parallel_titles: same::<Vec<String>>(f6), authors: same::<Vec<String>>(f7), editors: same::<Vec<String>>(f8), compilers: same::<Vec<String>>(f9), translators: same::<Vec<String>>(f10), contributors: same::<Vec<String>>(f11), subjects: same::<Vec<String>>(f12), bodies: same::<Vec<String>>(f13), full_names: same::<std::collections::BTreeMap<String, String>>(f14), et_al: same::<bool>(f15), responsibility: same::<String>(f16), source: same::<String>(f17), collection: same::<Option<bmj_model::RecordId>>(f18), issue: same::<String>(f19), issue_volume: same::<String>(f20), issue_number: same::<String>(f21), place: same::<String>(f22), publisher: same::<String>(f23), year: same::<Option<i32>>(f24), year_text: same::<String>(f25), date: same::<String>(f26), pages: same::<String>(f27), edition: same::<String>(f28), series: same::<String>(f29), notes: same::<Vec<String>>(f30), annotation: same::<String>(f31), classes: same::<Vec<bmj_model::ClassCode>>(f32), reviews: same::<Vec<bmj_model::Review>>(f33), language: same::<String>(f34), doi: same::<String>(f35), isbn: same::<String>(f36), issn: same::<String>(f37), keywords: same::<Vec<String>>(f38), url: same::<String>(f39), accessed: same::<String>(f40), extra: same::<Vec<(String, String)>>(f41), text: same::<String>(f42), verbatim: same::<bool>(f43), warnings: same::<Vec<bmj_model::Warning>>(f44) } } }
    fn f323<'this>(a0: &'this bmj_model::Record) -> (u32, &'this str) { <bmj_model::Record>::number_order(a0) }
    fn f324<'this>(a0: &'this mut bmj_model::Record, a1: bmj_model::RecordField) -> bmj_model::ValueMut<'this> { <bmj_model::Record>::value_mut(a0, a1) }
    fn f325<'this>(a0: &'this mut bmj_model::Record, a1: bmj_model::RecordField, a2: &bmj_model::Record) -> () { <bmj_model::Record>::copy_field(a0, a1, a2) }
    fn f326<'this>(a0: &'this bmj_model::Record) -> (&'this str, &'this str) { <bmj_model::Record>::issue_parts(a0) }
    fn f327<'this>(a0: &'this mut bmj_model::Record, a1: String, a2: String) -> () { <bmj_model::Record>::set_issue(a0, a1, a2) }
    fn f328<'this>(a0: &'this bmj_model::Record) -> (&'this str, &'this str) { <bmj_model::Record>::parts_of_issue_text(a0) }
    fn f329(a0: serde_json::Value) -> Option<bmj_model::Record> { <bmj_model::Record>::from_json(a0) }
    fn f330<'this>(a0: &'this bmj_model::Record) -> bmj_model::RecordJson<'this> { <bmj_model::Record>::json(a0) }
    fn f331<'this>(a0: &'this bmj_model::Record) -> Option<bmj_model::Genre> { <bmj_model::Record>::genre(a0) }
    fn f332<'this>(a0: &'this bmj_model::Record, a1: &bmj_model::Record) -> bmj_model::Record { <bmj_model::Record>::merged_with(a0, a1) }
    fn f333<'this>(a0: &'this bmj_model::Record, a1: bmj_model::RecordField) -> bmj_model::Value<'this> { <bmj_model::Record>::value(a0, a1) }
    fn f334<'this>(a0: &'this bmj_model::Record, a1: bmj_model::RecordField) -> bool { <bmj_model::Record>::has(a0, a1) }
    fn f335<'this>(a0: &'this bmj_model::Record, a1: bmj_model::RecordField) -> String { <bmj_model::Record>::text_of(a0, a1) }
    fn f336<'this>(a0: &'this bmj_model::Record) -> bmj_model::RecordId { <bmj_model::Record>::id(a0) }
    fn f337<'this>(a0: &'this bmj_model::Record) -> std::borrow::Cow<'this, str> { <bmj_model::Record>::printed_number(a0) }
    fn f338<'this>(a0: &'this mut bmj_model::Record) -> () { <bmj_model::Record>::settle(a0) }
    fn f339<'this>(a0: &'this bmj_model::Record, a1: &str) -> bool { <bmj_model::Record>::is_body(a0, a1) }
    fn f340<'this, 'a>(a0: &'this bmj_model::Record, a1: &'a str) -> bmj_model::Name<'a> { <bmj_model::Record>::name(a0, a1) }
    fn f341<'this>(a0: &'this bmj_model::Record, a1: bmj_model::Role) -> &'this [String] { <bmj_model::Record>::names(a0, a1) }
    fn f342<'this>(a0: &'this mut bmj_model::Record, a1: bmj_model::Role) -> &'this mut Vec<String> { <bmj_model::Record>::names_of(a0, a1) }
    fn f343<'this>(a0: &'this mut bmj_model::Record, a1: bmj_model::Role, a2: String) -> () { <bmj_model::Record>::credit(a0, a1, a2) }
    fn f344<'this>(a0: &'this mut bmj_model::Record) -> () { <bmj_model::Record>::keep_compilers_apart(a0) }
    fn f345<'this>(a0: &'this bmj_model::Record) -> impl Iterator<Item = (bmj_model::Role, &'this str)> { <bmj_model::Record>::credits(a0) }
    fn f346<'this>(a0: &'this mut bmj_model::Record) -> impl Iterator<Item = &'this mut String> { <bmj_model::Record>::names_mut(a0) }
    fn f347<'this>(a0: &'this mut bmj_model::Record) -> [(&'static str, &'this mut String); 14] { <bmj_model::Record>::texts_mut(a0) }
    fn f348<'a>(a0: &'a bmj_model::Record, a1: &'a str) -> &'a str { <bmj_model::Record>::full_name(a0, a1) }
    fn f349<'this>(a0: &'this bmj_model::Record) -> bool { <bmj_model::Record>::is_part(a0) }
    fn f350<'this>(a0: &'this bmj_model::Record) -> Option<&'this str> { <bmj_model::Record>::web_url(a0) }
    fn f351<'this>(a0: &'this bmj_model::Record) -> bool { <bmj_model::Record>::has_full_text(a0) }
    fn f352<'this>(a0: &'this bmj_model::Record) -> Option<&'this str> { <bmj_model::Record>::periodical(a0) }
    fn f353<'this>(a0: &'this bmj_model::Record) -> impl Iterator<Item = &'this str> { <bmj_model::Record>::periodicals(a0) }
    fn f354<'this>(a0: &'this bmj_model::Record) -> bool { <bmj_model::Record>::line_names_its_author(a0) }
    fn f355<'this>(a0: &'this bmj_model::Record) -> &'this str { <bmj_model::Record>::heading(a0) }
    fn f356<'this>(a0: &'this bmj_model::Record) -> Option<(u32, u32)> { <bmj_model::Record>::page_range(a0) }
    fn f357<'this>(a0: &'this bmj_model::Record) -> Option<u32> { <bmj_model::Record>::page_count(a0) }
    fn f358<'this>(a0: &'this mut bmj_model::Record, a1: bmj_model::Doubt, a2: impl ToString) -> () { <bmj_model::Record>::warn(a0, a1, a2) }
    fn f359<'this>(a0: &'this mut bmj_model::Record, a1: &bmj_model::Record) -> () { <bmj_model::Record>::keep_responsibility_true(a0, a1) }
    fn f360<'this>(a0: &'this bmj_model::Record) -> bool { <bmj_model::Record>::is_within_limit(a0) }
    fn f361<'this>(a0: &'this bmj_model::Record, a1: &bmj_model::Record) -> bool { <bmj_model::Record>::says_the_same(a0, a1) }
    fn f362<'this>(a0: &'this bmj_model::Record, a1: &bmj_model::Record) -> bool { <bmj_model::Record>::prints_like(a0, a1) }
    fn f363<'this>(a0: &'this bmj_model::Record, a1: &bmj_model::Authorities, a2: bool) -> Vec<bmj_model::Warning> { <bmj_model::Record>::true_warnings(a0, a1, a2) }
    fn f364(it: bmj_model::Record) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + borsh::ser::BorshSerialize + borsh::de::BorshDeserialize + borsh::schema::BorshSchema + Clone + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize { it }
    fn f365<'de>(it: bmj_model::Record) -> impl serde::Deserialize<'de> where bmj_model::Record: Default { it }
    const _: () = { use bmj_model::RecordField::*; };
    const _: () = { use bmj_model::RecordField as It; assert!(It::Volume as i128 == 0 && It::Number as i128 == 1 && It::Kind as i128 == 2 && It::Genre as i128 == 3 && It::PrintedNumber as i128 == 4 && It::Title as i128 == 5 && It::ParallelTitles as i128 == 6 && It::Authors as i128 == 7 && It::Editors as i128 == 8 && It::Compilers as i128 == 9 && It::Translators as i128 == 10 && It::Contributors as i128 == 11 && It::Subjects as i128 == 12 && It::Bodies as i128 == 13 && It::FullNames as i128 == 14 && It::EtAl as i128 == 15 && It::Responsibility as i128 == 16 && It::Source as i128 == 17 && It::Collection as i128 == 18 && It::Issue as i128 == 19 && It::IssueVolume as i128 == 20 && It::IssueNumber as i128 == 21 && It::Place as i128 == 22 && It::Publisher as i128 == 23 && It::Year as i128 == 24 && It::YearText as i128 == 25 && It::Date as i128 == 26 && It::Pages as i128 == 27 && It::Edition as i128 == 28 && It::Series as i128 == 29 && It::Notes as i128 == 30 && It::Annotation as i128 == 31 && It::Classes as i128 == 32 && It::Reviews as i128 == 33 && It::Language as i128 == 34 && It::Doi as i128 == 35 && It::Isbn as i128 == 36 && It::Issn as i128 == 37 && It::Keywords as i128 == 38 && It::Url as i128 == 39 && It::Accessed as i128 == 40 && It::Extra as i128 == 41 && It::Text as i128 == 42 && It::Verbatim as i128 == 43 && It::Warnings as i128 == 44) };
    fn f368(it: &bmj_model::RecordField) -> bmj_model::RecordField { use bmj_model::RecordField as It; match it { It::Volume => It::Volume, It::Number => It::Number, It::Kind => It::Kind, It::Genre => It::Genre, It::PrintedNumber => It::PrintedNumber, It::Title => It::Title, It::ParallelTitles => It::ParallelTitles, It::Authors => It::Authors, It::Editors => It::Editors, It::Compilers => It::Compilers, It::Translators => It::Translators, It::Contributors => It::Contributors, It::Subjects => It::Subjects, It::Bodies => It::Bodies, It::FullNames => It::FullNames, It::EtAl => It::EtAl, It::Responsibility => It::Responsibility, It::Source => It::Source, It::Collection => It::Collection, It::Issue => It::Issue, It::IssueVolume => It::IssueVolume, It::IssueNumber => It::IssueNumber, It::Place => It::Place, It::Publisher => It::Publisher, It::Year => It::Year, It::YearText => It::YearText, It::Date => It::Date, It::Pages => It::Pages, It::Edition => It::Edition, It::Series => It::Series, It::Notes => It::Notes, It::Annotation => It::Annotation, It::Classes => It::Classes, It::Reviews => It::Reviews, It::Language => It::Language, It::Doi => It::Doi, It::Isbn => It::Isbn, It::Issn => It::Issn, It::Keywords => It::Keywords, It::Url => It::Url, It::Accessed => It::Accessed, It::Extra => It::Extra, It::Text => It::Text, It::Verbatim => It::Verbatim, It::Warnings => It::Warnings } }
    const _: &[bmj_model::RecordField] = <bmj_model::RecordField>::ALL;
    fn f370(a0: bmj_model::RecordField) -> &'static str { <bmj_model::RecordField>::key(a0) }
    fn f371(a0: bmj_model::RecordField) -> &'static bmj_model::FieldSpec { <bmj_model::RecordField>::spec(a0) }
    fn f372(a0: &str) -> Option<bmj_model::RecordField> { <bmj_model::RecordField>::from_key(a0) }
    fn f373(a0: bmj_model::RecordField) -> bmj_model::RecordField { <bmj_model::RecordField>::whole(a0) }
    fn f374(a0: bmj_model::RecordField, a1: &str) -> String { <bmj_model::RecordField>::tidy(a0, a1) }
    fn f375(a0: bmj_model::RecordField, a1: &str) -> impl Iterator<Item = String> { <bmj_model::RecordField>::items(a0, a1) }
    fn f376(it: bmj_model::RecordField) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash { it }
    fn f377(it: &bmj_model::RecordId) -> bmj_model::RecordId { use bmj_model::RecordId as It; match it { It { volume: f0, number: f1 } => It { volume: same::<u32>(f0), number: same::<u32>(f1) } } }
    fn f378(a0: &str) -> Option<u32> { <bmj_model::RecordId>::parse_number(a0) }
    fn f379(it: bmj_model::RecordId) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + borsh::ser::BorshSerialize + borsh::de::BorshDeserialize + borsh::schema::BorshSchema + std::fmt::Display + std::str::FromStr<Err = ()> + serde::Serialize { it }
    fn f380<'de>(it: bmj_model::RecordId) -> impl serde::Deserialize<'de> { it }
    fn f381<'a>(it: &bmj_model::RecordJson<'a>) -> bmj_model::RecordJson<'a> { use bmj_model::RecordJson as It; match it { It { .. } => { unreachable!() } } }
    fn f382<'a>(it: bmj_model::RecordJson<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f383(it: bmj_model::RecordJson<'_>) -> impl serde::Serialize + utoipa::PartialSchema + utoipa::ToSchema { it }
    const _: () = { use bmj_model::RecordStatus::*; };
    fn f385(it: &bmj_model::RecordStatus) -> bmj_model::RecordStatus { use bmj_model::RecordStatus as It; match it { It::Live => It::Live, It::Deleted => It::Deleted, It::MergedInto { 0: f0 } => It::MergedInto(same::<bmj_model::RecordId>(f0)) } }
    fn f386(it: bmj_model::RecordStatus) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize { it }
    fn f387<'de>(it: bmj_model::RecordStatus) -> impl serde::Deserialize<'de> { it }
    fn f388(it: &bmj_model::Report) -> bmj_model::Report { use bmj_model::Report as It; match it { It { id: f0, at: f1, record: f2, reference: f3, text: f4, contact: f5, is_done: f6 } => It { id: same::<i64>(f0), at: same::<String>(f1), record: same::<Option<bmj_model::RecordId>>(f2), reference: same::<String>(f3), text: same::<String>(f4), contact: same::<String>(f5), is_done: same::<bool>(f6) } } }
    fn f389(it: bmj_model::Report) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq { it }
    fn f390(it: &bmj_model::Results) -> bmj_model::Results { use bmj_model::Results as It; match it { It { total: f0, hits: f1, collections: f2, facets: f3, marks: f4, approximate: f5, reading: f6 } => It { total: same::<usize>(f0), hits: same::<Vec<bmj_model::Hit>>(f1), collections: same::<Vec<bmj_model::Record>>(f2), facets: same::<bmj_model::Facets>(f3), marks: same::<bmj_model::Marks>(f4), approximate: same::<bool>(f5), reading: same::<Option<bmj_model::Reading>>(f6) } } }
    fn f391(it: bmj_model::Results) -> impl Send + Sync + Unpin + Clone + Default { it }
    fn f392(it: &bmj_model::Review) -> bmj_model::Review { use bmj_model::Review as It; match it { It { authors: f0, source: f1, issue: f2, year: f3, year_text: f4, date: f5, pages: f6, note: f7, reply: f8 } => It { authors: same::<Vec<String>>(f0), source: same::<String>(f1), issue: same::<String>(f2), year: same::<Option<i32>>(f3), year_text: same::<String>(f4), date: same::<String>(f5), pages: same::<String>(f6), note: same::<String>(f7), reply: same::<bool>(f8) } } }
    fn f393(it: bmj_model::Review) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + borsh::ser::BorshSerialize + borsh::de::BorshDeserialize + borsh::schema::BorshSchema + Clone + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize { it }
    fn f394<'de>(it: bmj_model::Review) -> impl serde::Deserialize<'de> where bmj_model::Review: Default { it }
    fn f395(it: &bmj_model::Revision) -> bmj_model::Revision { use bmj_model::Revision as It; match it { It { subject: f0, key: f1, before: f2, after: f3 } => It { subject: same::<bmj_model::EntityKind>(f0), key: same::<String>(f1), before: same::<Option<serde_json::Value>>(f2), after: same::<Option<serde_json::Value>>(f3) } } }
    fn f396(it: bmj_model::Revision) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    const _: () = { use bmj_model::Role::*; };
    const _: () = { use bmj_model::Role as It; assert!(It::Author as i128 == 0 && It::Editor as i128 == 1 && It::Compiler as i128 == 2 && It::Translator as i128 == 3 && It::Contributor as i128 == 4 && It::Reviewer as i128 == 5 && It::Subject as i128 == 6) };
    fn f399(it: &bmj_model::Role) -> bmj_model::Role { use bmj_model::Role as It; match it { It::Author => It::Author, It::Editor => It::Editor, It::Compiler => It::Compiler, It::Translator => It::Translator, It::Contributor => It::Contributor, It::Reviewer => It::Reviewer, It::Subject => It::Subject } }
    const _: &[bmj_model::Role] = <bmj_model::Role>::ALL;
    const _: &[&str] = <bmj_model::Role>::WORDS;
    fn f402(a0: bmj_model::Role) -> &'static str { <bmj_model::Role>::word(a0) }
    fn f403(a0: &str) -> Option<bmj_model::Role> { <bmj_model::Role>::from_word(a0) }
    const _: [bmj_model::Role; 6] = <bmj_model::Role>::OF_A_WORK;
    fn f405(it: bmj_model::Role) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + serde::Serialize { it }
    fn f406<'de>(it: bmj_model::Role) -> impl serde::Deserialize<'de> { it }
    fn f407(it: &bmj_model::Row) -> bmj_model::Row { use bmj_model::Row as It; match it { It { join: f0, field: f1, text: f2 } => It { join: same::<bmj_model::Join>(f0), field: same::<bmj_model::Field>(f1), text: same::<String>(f2) } } }
    fn f408(it: bmj_model::Row) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq { it }
    fn f409(it: &bmj_model::Search) -> bmj_model::Search { use bmj_model::Search as It; match it { It { rows: f0, matching: f1, years: f2, filters: f3, sort: f4, page: f5, limit: f6 } => It { rows: same::<Vec<bmj_model::Row>>(f0), matching: same::<bmj_model::Matching>(f1), years: same::<bmj_model::Years>(f2), filters: same::<Vec<bmj_model::Filter>>(f3), sort: same::<bmj_model::Sort>(f4), page: same::<usize>(f5), limit: same::<usize>(f6) } } }
    const _: usize = <bmj_model::Search>::PAGE_SIZE;
    fn f411(a0: bmj_model::Field, a1: &str) -> bmj_model::Search { <bmj_model::Search>::simple(a0, a1) }
    fn f412(a0: &str) -> bmj_model::Search { <bmj_model::Search>::best(a0) }
    fn f413(a0: bmj_model::Filter) -> bmj_model::Search { <bmj_model::Search>::filtered(a0) }
    fn f414<'this>(a0: &'this bmj_model::Search) -> usize { <bmj_model::Search>::offset(a0) }
    fn f415<'this>(a0: &'this bmj_model::Search) -> impl Iterator<Item = &'this bmj_model::Row> { <bmj_model::Search>::filled_rows(a0) }
    fn f416<'this>(a0: &'this bmj_model::Search) -> std::result::Result<(), bmj_model::Message> { <bmj_model::Search>::check_limits(a0) }
    fn f417(it: bmj_model::Search) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + Default { it }
    fn f418(it: *const bmj_model::Site) -> *const (bmj_model::SiteSettings) { it }
    fn f419(it: &bmj_model::SiteSettings) -> bmj_model::SiteSettings { use bmj_model::SiteSettings as It; match it { It { name_mk: f0, name_en: f1, about_mk: f2, about_en: f3, contact: f4, email: f5, base_url: f6, provider: f7, rights: f8 } => It { name_mk: same::<String>(f0), name_en: same::<String>(f1), about_mk: same::<String>(f2), about_en: same::<String>(f3), contact: same::<String>(f4), email: same::<String>(f5), base_url: same::<String>(f6), provider: same::<String>(f7), rights: same::<String>(f8) } } }
    fn f420(it: bmj_model::SiteSettings) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize { it }
    fn f421<'de>(it: bmj_model::SiteSettings) -> impl serde::Deserialize<'de> where bmj_model::SiteSettings: Default { it }
    const _: () = { use bmj_model::Sort::*; };
    const _: () = { use bmj_model::Sort as It; assert!(It::Relevance as i128 == 0 && It::Number as i128 == 1 && It::Year as i128 == 2 && It::Newest as i128 == 3 && It::Author as i128 == 4 && It::Title as i128 == 5) };
    fn f424(it: &bmj_model::Sort) -> bmj_model::Sort { use bmj_model::Sort as It; match it { It::Relevance => It::Relevance, It::Number => It::Number, It::Year => It::Year, It::Newest => It::Newest, It::Author => It::Author, It::Title => It::Title } }
    const _: &[bmj_model::Sort] = <bmj_model::Sort>::ALL;
    const _: &[&str] = <bmj_model::Sort>::WORDS;
    fn f427(a0: bmj_model::Sort) -> &'static str { <bmj_model::Sort>::word(a0) }
    fn f428(a0: &str) -> Option<bmj_model::Sort> { <bmj_model::Sort>::from_word(a0) }
    fn f429(it: bmj_model::Sort) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + serde::Serialize + Default { it }
    fn f430<'de>(it: bmj_model::Sort) -> impl serde::Deserialize<'de> { it }
    fn f431(it: &bmj_model::Stamped) -> bmj_model::Stamped { use bmj_model::Stamped as It; match it { It { id: f0, changed: f1, record: f2, is_live: f3 } => It { id: same::<bmj_model::RecordId>(f0), changed: same::<String>(f1), record: same::<Option<bmj_model::Record>>(f2), is_live: same::<bool>(f3) } } }
    fn f432(it: bmj_model::Stamped) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    const _: () = { use bmj_model::Standing::*; };
    fn f434(it: *const bmj_model::Standing) -> *const (bmj_model::RecordStatus) { it }
    fn f435(it: &bmj_model::StoredRecord) -> bmj_model::StoredRecord { use bmj_model::StoredRecord as It; match it { It { record: f0, standing: f1, imported: f2, is_migrated: f3 } => It { record: same::<bmj_model::Record>(f0), standing: same::<bmj_model::RecordStatus>(f1), imported: same::<Option<Box<bmj_model::Record>>>(f2), is_migrated: same::<bool>(f3) } } }
    fn f436(a0: bmj_model::Record) -> bmj_model::StoredRecord { <bmj_model::StoredRecord>::imported(a0) }
    fn f437(a0: bmj_model::Record) -> bmj_model::StoredRecord { <bmj_model::StoredRecord>::typed(a0) }
    fn f438<'this>(a0: &'this bmj_model::StoredRecord) -> bool { <bmj_model::StoredRecord>::is_live(a0) }
    fn f439<'this>(a0: &'this bmj_model::StoredRecord) -> &'this bmj_model::Record { <bmj_model::StoredRecord>::as_imported(a0) }
    fn f440<'this>(a0: &'this bmj_model::StoredRecord, a1: bmj_model::Record) -> bmj_model::StoredRecord { <bmj_model::StoredRecord>::corrected(a0, a1) }
    fn f441(it: bmj_model::StoredRecord) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize { it }
    fn f442<'de>(it: bmj_model::StoredRecord) -> impl serde::Deserialize<'de> where bmj_model::StoredRecord: Default { it }
    const _: () = { use bmj_model::Subject::*; };
    fn f444(it: *const bmj_model::Subject) -> *const (bmj_model::EntityKind) { it }
    const _: () = { use bmj_model::Suggestion::*; };
    fn f446(it: &bmj_model::Suggestion) -> bmj_model::Suggestion { use bmj_model::Suggestion as It; match it { It::Person { 0: f0 } => It::Person(same::<bmj_model::Count>(f0)), It::Periodical { 0: f0 } => It::Periodical(same::<bmj_model::Count>(f0)), It::Title { 0: f0 } => It::Title(same::<Box<bmj_model::Record>>(f0)) } }
    fn f447(it: bmj_model::Suggestion) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    fn f448(it: &bmj_model::Surroundings) -> bmj_model::Surroundings { use bmj_model::Surroundings as It; match it { It { previous: f0, next: f1, collection: f2, chapters: f3 } => It { previous: same::<Option<bmj_model::RecordId>>(f0), next: same::<Option<bmj_model::RecordId>>(f1), collection: same::<Option<bmj_model::Record>>(f2), chapters: same::<Vec<bmj_model::Record>>(f3) } } }
    fn f449(it: bmj_model::Surroundings) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default { it }
    fn f450(it: &bmj_model::TableColumn) -> bmj_model::TableColumn { use bmj_model::TableColumn as It; match it { It { header: f0, example: f1, used_as: f2 } => It { header: same::<String>(f0), example: same::<String>(f1), used_as: same::<bmj_model::ColumnUse>(f2) } } }
    fn f451(it: bmj_model::TableColumn) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    fn f452(it: &bmj_model::TypedFilter) -> bmj_model::TypedFilter { use bmj_model::TypedFilter as It; match it { It { limit: f0, typed: f1, rest: f2 } => It { limit: same::<bmj_model::Limit>(f0), typed: same::<String>(f1), rest: same::<String>(f2) } } }
    fn f453(it: bmj_model::TypedFilter) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    const _: () = { use bmj_model::UploadProgress::*; };
    fn f455(it: &bmj_model::UploadProgress) -> bmj_model::UploadProgress { use bmj_model::UploadProgress as It; match it { It::Waiting => It::Waiting, It::Storing { done: f0, total: f1 } => It::Storing { done: same::<usize>(f0), total: same::<usize>(f1) }, It::Stored { volume: f0, action: f1 } => It::Stored { volume: same::<u32>(f0), action: same::<Option<i64>>(f1) }, It::Failed { 0: f0 } => It::Failed(same::<bmj_model::Message>(f0)) } }
    fn f456(it: bmj_model::UploadProgress) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize { it }
    fn f457<'de>(it: bmj_model::UploadProgress) -> impl serde::Deserialize<'de> { it }
    const _: () = { use bmj_model::Value::*; };
    fn f459<'a>(it: &bmj_model::Value<'a>) -> bmj_model::Value<'a> { use bmj_model::Value as It; match it { It::Number { 0: f0 } => It::Number(same::<u32>(f0)), It::Year { 0: f0 } => It::Year(same::<Option<i32>>(f0)), It::Flag { 0: f0 } => It::Flag(same::<bool>(f0)), It::Text { 0: f0 } => It::Text(same::<std::borrow::Cow<'a, str>>(f0)), It::Texts { 0: f0 } => It::Texts(same::<&'a [String]>(f0)), It::Choice { 0: f0, 1: f1 } => It::Choice(same::<Option<&'static str>>(f0), same::<&'static [&'static str]>(f1)), It::Link { 0: f0 } => It::Link(same::<Option<bmj_model::RecordId>>(f0)), It::Classes { 0: f0 } => It::Classes(same::<&'a [bmj_model::ClassCode]>(f0)), It::Reviews { 0: f0 } => It::Reviews(same::<&'a [bmj_model::Review]>(f0)), It::NameForms { 0: f0 } => It::NameForms(same::<&'a std::collections::BTreeMap<String, String>>(f0)), It::Pairs { 0: f0 } => It::Pairs(same::<&'a [(String, String)]>(f0)), It::Warnings { 0: f0 } => It::Warnings(same::<&'a [bmj_model::Warning]>(f0)) } }
    fn f460<'this>(a0: &'this bmj_model::Value<'_>) -> bool { <bmj_model::Value<'_>>::is_empty(a0) }
    fn f461<'a>(it: bmj_model::Value<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq { it }
    const _: () = { use bmj_model::ValueMut::*; };
    fn f463<'a>(it: &bmj_model::ValueMut<'a>) -> bmj_model::ValueMut<'a> { use bmj_model::ValueMut as It; match it { It::Flag { 0: f0 } => It::Flag(same::<&'a mut bool>(f0)), It::Text { 0: f0 } => It::Text(same::<&'a mut String>(f0)), It::Texts { 0: f0 } => It::Texts(same::<&'a mut Vec<String>>(f0)), It::Other => It::Other } }
    fn f464<'a>(it: bmj_model::ValueMut<'a>) -> impl Send + Sync + Unpin + std::panic::RefUnwindSafe { it }
    fn f465(it: &bmj_model::Volume) -> bmj_model::Volume { use bmj_model::Volume as It; match it { It { number: f0, title: f1, period: f2, fingerprint: f3, is_draft: f4 } => It { number: same::<u32>(f0), title: same::<String>(f1), period: same::<String>(f2), fingerprint: same::<String>(f3), is_draft: same::<bool>(f4) } } }
    fn f466<'this>(a0: &'this bmj_model::Volume) -> Option<std::ops::RangeInclusive<i32>> { <bmj_model::Volume>::years(a0) }
    fn f467(it: bmj_model::Volume) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize { it }
    fn f468<'de>(it: bmj_model::Volume) -> impl serde::Deserialize<'de> where bmj_model::Volume: Default { it }
    fn f469(it: &bmj_model::Warning) -> bmj_model::Warning { use bmj_model::Warning as It; match it { It { doubt: f0, detail: f1 } => It { doubt: same::<bmj_model::Doubt>(f0), detail: same::<String>(f1) } } }
    fn f470<'this>(a0: &'this bmj_model::Warning) -> u8 { <bmj_model::Warning>::certainty(a0) }
    fn f471<'this>(a0: &'this bmj_model::Warning) -> bmj_model::Message { <bmj_model::Warning>::message(a0) }
    fn f472(it: bmj_model::Warning) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + borsh::ser::BorshSerialize + borsh::de::BorshDeserialize + borsh::schema::BorshSchema + std::fmt::Display + std::str::FromStr<Err = ()> + serde::Serialize { it }
    fn f473<'de>(it: bmj_model::Warning) -> impl serde::Deserialize<'de> { it }
    const _: () = { use bmj_model::Width::*; };
    const _: () = { use bmj_model::Width as It; assert!(It::Short as i128 == 0 && It::Half as i128 == 1 && It::Whole as i128 == 2) };
    fn f476(it: &bmj_model::Width) -> bmj_model::Width { use bmj_model::Width as It; match it { It::Short => It::Short, It::Half => It::Half, It::Whole => It::Whole } }
    fn f477(it: bmj_model::Width) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it }
    const _: () = { use bmj_model::Years::*; };
    fn f479(it: &bmj_model::Years) -> bmj_model::Years { use bmj_model::Years as It; match it { It::All => It::All, It::Before { 0: f0 } => It::Before(same::<i32>(f0)), It::After { 0: f0 } => It::After(same::<i32>(f0)), It::In { 0: f0 } => It::In(same::<i32>(f0)), It::Between { 0: f0, 1: f1 } => It::Between(same::<i32>(f0), same::<i32>(f1)) } }
    fn f480(a0: bmj_model::Years, a1: Option<i32>) -> bool { <bmj_model::Years>::admits(a0, a1) }
    fn f481(it: bmj_model::Years) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq { it }
    const _: () = { use bmj_model::Zone::*; };
    const _: () = { use bmj_model::Zone as It; assert!(It::Title as i128 == 0 && It::FirstAuthor as i128 == 1 && It::Author as i128 == 2 && It::Editor as i128 == 3 && It::Reviewer as i128 == 4 && It::Subject as i128 == 5 && It::OtherName as i128 == 6 && It::Publisher as i128 == 7 && It::Class as i128 == 8 && It::ClassAbove as i128 == 9 && It::Rest as i128 == 10 && It::Annotation as i128 == 11 && It::Shorthand as i128 == 12) };
    fn f484(it: &bmj_model::Zone) -> bmj_model::Zone { use bmj_model::Zone as It; match it { It::Title => It::Title, It::FirstAuthor => It::FirstAuthor, It::Author => It::Author, It::Editor => It::Editor, It::Reviewer => It::Reviewer, It::Subject => It::Subject, It::OtherName => It::OtherName, It::Publisher => It::Publisher, It::Class => It::Class, It::ClassAbove => It::ClassAbove, It::Rest => It::Rest, It::Annotation => It::Annotation, It::Shorthand => It::Shorthand } }
    const _: &[bmj_model::Zone] = <bmj_model::Zone>::ALL;
    const _: &[&str] = <bmj_model::Zone>::WORDS;
    fn f487(a0: bmj_model::Zone) -> &'static str { <bmj_model::Zone>::word(a0) }
    fn f488(a0: &str) -> Option<bmj_model::Zone> { <bmj_model::Zone>::from_word(a0) }
    const fn f489(a0: bmj_model::Role) -> bmj_model::Zone { <bmj_model::Zone>::of(a0) }
    fn f490(it: bmj_model::Zone) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord + std::hash::Hash + serde::Serialize { it }
    fn f491<'de>(it: bmj_model::Zone) -> impl serde::Deserialize<'de> { it }
    fn f492(a0: &serde_json::Value, a1: &serde_json::Value, a2: &mut serde_json::Value) -> Vec<String> { bmj_model::carry_over(a0, a1, a2) }
    fn f493<'a>(a0: &'a serde_json::Value, a1: &'a serde_json::Value) -> impl Iterator<Item = &'a str> { bmj_model::differing_fields(a0, a1) }
    fn f494(a0: &str) -> bool { bmj_model::is_name_suffix(a0) }
    use bmj_model::limits as _;
    const _: usize = bmj_model::limits::BULK_RECORDS;
    const _: usize = bmj_model::limits::CLASSES;
    const _: usize = bmj_model::limits::CONCEPT_TERMS;
    const _: u64 = bmj_model::limits::FILE_BYTES;
    const _: usize = bmj_model::limits::MARKED_RECORDS;
    const _: u32 = bmj_model::limits::NUMBER;
    const _: usize = bmj_model::limits::PAGE_SIZE;
    const _: usize = bmj_model::limits::QUERY_CHARACTERS;
    const _: usize = bmj_model::limits::QUERY_TERMS;
    const _: usize = bmj_model::limits::RECORD_BYTES;
    const _: i64 = bmj_model::limits::REPORTS_AN_HOUR;
    const _: i64 = bmj_model::limits::REPORTS_A_DAY;
    const _: usize = bmj_model::limits::REPORT_CHARACTERS;
    const _: usize = bmj_model::limits::TERM_CHARACTERS;
    const _: usize = bmj_model::limits::UPLOAD_BYTES;
}

#[rustfmt::skip]
mod uses_bmj_reconcile {
    use super::same;
    fn f0<'a>(it: &bmj_reconcile::Known<'a>) -> bmj_reconcile::Known<'a> { use bmj_reconcile::Known as It; match it { It { volume: f0, works: f1, is_confined: f2, authorities: f3, same_works: f4 } => It { volume: same::<u32>(f0), works: same::<&'a [bmj_reconcile::Work]>(f1), is_confined: same::<bool>(f2), authorities: same::<&'a bmj_model::Authorities>(f3), same_works: same::<&'a std::collections::HashMap<usize, bmj_model::RecordId>>(f4) } } }
    fn f1<'a>(it: bmj_reconcile::Known<'a>) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f2(it: &bmj_reconcile::Work) -> bmj_reconcile::Work { use bmj_reconcile::Work as It; match it { It { stored: f0, is_undone: f1, earlier: f2 } => It { stored: same::<bmj_model::StoredRecord>(f0), is_undone: same::<bool>(f1), earlier: same::<Vec<bmj_model::StoredRecord>>(f2) } } }
    fn f3<'this>(a0: &'this bmj_reconcile::Work) -> bmj_model::RecordId { <bmj_reconcile::Work>::id(a0) }
    fn f4(it: bmj_reconcile::Work) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default { it }
    fn f5(a0: &bmj_model::ParsedFile) -> Vec<bmj_model::RecordId> { bmj_reconcile::claimed_addresses(a0) }
    fn f6(a0: &bmj_model::ParsedFile, a1: &[bmj_reconcile::Work]) -> Option<u32> { bmj_reconcile::home_volume(a0, a1) }
    fn f7(a0: &bmj_model::ParsedFile) -> bool { bmj_reconcile::is_printed_selection(a0) }
    fn f8(a0: bmj_model::ParsedFile, a1: &bmj_reconcile::Known<'_>) -> bmj_model::ImportPlan { bmj_reconcile::plan(a0, a1) }
    fn f9(a0: u32, a1: &[bmj_model::StoredRecord], a2: bmj_ingest::Context) -> bmj_model::ImportPlan { bmj_reconcile::reparse(a0, a1, a2) }
}

#[rustfmt::skip]
mod uses_bmj_search {
    use super::same;
    const _: () = { use bmj_search::Counting::*; };
    fn f1(it: &bmj_search::Counting) -> bmj_search::Counting { use bmj_search::Counting as It; match it { It::Nothing => It::Nothing, It::Years => It::Years, It::Facets { 0: f0 } => It::Facets(same::<usize>(f0)) } }
    fn f2(it: bmj_search::Counting) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it }
    const _: () = { use bmj_search::Error::*; };
    fn f4(it: &bmj_search::Error) -> bmj_search::Error { use bmj_search::Error as It; match it { It::Refused { 0: f0 } => It::Refused(same::<bmj_model::Message>(f0)), It::Missing => It::Missing, It::Outdated => It::Outdated, It::Damaged => It::Damaged, It::Unreadable { 0: f0 } => It::Unreadable(same::<serde_json::Error>(f0)), It::Tantivy { 0: f0 } => It::Tantivy(same::<tantivy::TantivyError>(f0)), It::System { 0: f0 } => It::System(same::<std::io::Error>(f0)) } }
    fn f5(it: bmj_search::Error) -> impl Send + Sync + Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display + From<bmj_model::Message> + From<serde_json::Error> + From<tantivy::TantivyError> + From<std::io::Error> { it }
    fn f6(it: *const bmj_search::Folder) -> *const (bmj_search::IndexDirectory) { it }
    fn f7(it: &bmj_search::Index) -> bmj_search::Index { use bmj_search::Index as It; match it { It { position: f0, authorities: f1, .. } => { same::<bmj_model::Position>(f0); same::<std::sync::Arc<bmj_model::Authorities>>(f1); unreachable!() } } }
    fn f8<'this>(a0: &'this bmj_search::Index) -> Vec<bmj_model::Alike<&'this bmj_model::Listed>> { <bmj_search::Index>::alike_persons(a0) }
    fn f9<'this>(a0: &'this bmj_search::Index, a1: Option<&[&bmj_model::Record]>) -> bmj_search::Result<Vec<bmj_model::Alike<bmj_model::RecordId>>> { <bmj_search::Index>::alike_records(a0, a1) }
    fn f10<'this>(a0: &'this bmj_search::Index, a1: bmj_model::RecordField, a2: Option<u32>) -> bmj_search::Result<Vec<bmj_model::Count>> { <bmj_search::Index>::values_of(a0, a1, a2) }
    fn f11<'this>(a0: &'this bmj_search::Index, a1: bmj_model::RecordField, a2: Option<u32>) -> bmj_search::Result<Vec<Vec<bmj_model::Count>>> { <bmj_search::Index>::alike_values(a0, a1, a2) }
    fn f12<'this>(a0: &'this bmj_search::Index, a1: &bmj_model::Record, a2: usize) -> bmj_search::Result<Vec<bmj_model::ClassCode>> { <bmj_search::Index>::likely_classes(a0, a1, a2) }
    fn f13<'this>(a0: &'this bmj_search::Index, a1: &bmj_model::Record, a2: usize) -> bmj_search::Result<Vec<bmj_model::Record>> { <bmj_search::Index>::related(a0, a1, a2) }
    fn f14<'this>(a0: &'this bmj_search::Index, a1: bmj_model::RecordId) -> bmj_search::Result<Option<bmj_model::Record>> { <bmj_search::Index>::record(a0, a1) }
    fn f15<'this>(a0: &'this bmj_search::Index, a1: &[bmj_model::RecordId]) -> bmj_search::Result<Vec<bmj_model::Record>> { <bmj_search::Index>::records(a0, a1) }
    fn f16<'this>(a0: &'this bmj_search::Index) -> Vec<bmj_model::RecordId> { <bmj_search::Index>::ids(a0) }
    fn f17<'this>(a0: &'this bmj_search::Index, a1: &bmj_model::Record) -> bmj_search::Result<bmj_model::Surroundings> { <bmj_search::Index>::surroundings(a0, a1) }
    fn f18<'this>(a0: &'this bmj_search::Index, a1: &bmj_model::Record, a2: &bmj_model::Authorities) -> bmj_search::Result<bool> { <bmj_search::Index>::holds(a0, a1, a2) }
    fn f19<'this>(a0: &'this bmj_search::Index) -> &'this bmj_model::Directory { <bmj_search::Index>::directory_in_latin(a0) }
    fn f20<'this>(a0: &'this bmj_search::Index) -> &'this bmj_model::Directory { <bmj_search::Index>::directory(a0) }
    fn f21<'this>(a0: &'this bmj_search::Index, a1: &bmj_model::Search) -> bmj_search::Result<Vec<bmj_model::Advice>> { <bmj_search::Index>::advice(a0, a1) }
    fn f22<'this>(a0: &'this bmj_search::Index, a1: &str, a2: bmj_model::Field, a3: usize) -> bmj_search::Result<Vec<bmj_model::Count>> { <bmj_search::Index>::persons_named(a0, a1, a2, a3) }
    fn f23<'this>(a0: &'this bmj_search::Index, a1: &str, a2: bmj_model::Field) -> bmj_search::Result<Vec<bmj_model::Suggestion>> { <bmj_search::Index>::suggest(a0, a1, a2) }
    fn f24<'this>(a0: &'this bmj_search::Index, a1: &bmj_model::Search, a2: bmj_search::Counting) -> bmj_search::Result<bmj_model::Results> { <bmj_search::Index>::search(a0, a1, a2) }
    fn f25<'this>(a0: &'this bmj_search::Index, a1: &bmj_model::Search) -> bmj_search::Result<usize> { <bmj_search::Index>::count(a0, a1) }
    fn f26<'this>(a0: &'this bmj_search::Index, a1: &bmj_model::Search) -> bmj_search::Result<Vec<bmj_model::RecordId>> { <bmj_search::Index>::all(a0, a1) }
    fn f27<'this>(a0: &'this bmj_search::Index, a1: &str) -> bmj_search::Result<Vec<bmj_model::RecordId>> { <bmj_search::Index>::with_identifier(a0, a1) }
    fn f28<'this>(a0: &'this bmj_search::Index, a1: &bmj_model::Search) -> bmj_search::Result<Vec<bmj_model::Hit>> { <bmj_search::Index>::all_hits(a0, a1) }
    fn f29<'this>(a0: &'this bmj_search::Index, a1: &bmj_search::Index) -> bool { <bmj_search::Index>::goes_with(a0, a1) }
    fn f30<'this>(a0: &'this bmj_search::Index, a1: Option<std::sync::Arc<bmj_search::Index>>, a2: std::sync::Arc<bmj_model::Authorities>) -> bmj_search::Result<bmj_search::Update> { <bmj_search::Index>::update_drafts(a0, a1, a2) }
    fn f31<'this>(a0: &'this bmj_search::Index, a1: &bmj_search::Index) -> bmj_search::Index { <bmj_search::Index>::with_drafts(a0, a1) }
    fn f32(it: bmj_search::Index) -> impl Send + Sync + Unpin { it }
    fn f33(it: &bmj_search::IndexDirectory) -> bmj_search::IndexDirectory { use bmj_search::IndexDirectory as It; match it { It { .. } => { unreachable!() } } }
    fn f34(a0: &std::path::Path, a1: usize) -> std::io::Result<bmj_search::IndexDirectory> { <bmj_search::IndexDirectory>::at(a0, a1) }
    fn f35<'this>(a0: &'this bmj_search::IndexDirectory) -> bool { <bmj_search::IndexDirectory>::is_ours(a0) }
    fn f36<'this>(a0: &'this bmj_search::IndexDirectory, a1: &bmj_search::Index) -> bool { <bmj_search::IndexDirectory>::holds(a0, a1) }
    fn f37<'this>(a0: &'this bmj_search::IndexDirectory) -> () { <bmj_search::IndexDirectory>::sweep(a0) }
    fn f38<'this>(a0: &'this bmj_search::IndexDirectory) -> bmj_search::Result<bmj_model::Position> { <bmj_search::IndexDirectory>::position(a0) }
    fn f39<'this>(a0: &'this bmj_search::IndexDirectory, a1: std::sync::Arc<bmj_model::Authorities>) -> bmj_search::Result<bmj_search::Index> { <bmj_search::IndexDirectory>::open(a0, a1) }
    fn f40<'this>(a0: &'this bmj_search::IndexDirectory, a1: Option<std::sync::Arc<bmj_search::Index>>, a2: std::sync::Arc<bmj_model::Authorities>) -> bmj_search::Result<bmj_search::Update> { <bmj_search::IndexDirectory>::update(a0, a1, a2) }
    fn f41<'this>(a0: &'this bmj_search::IndexDirectory, a1: bmj_search::Update, a2: &bmj_search::Index) -> bmj_search::Result<bmj_search::Index> { <bmj_search::IndexDirectory>::settle(a0, a1, a2) }
    fn f42(it: bmj_search::IndexDirectory) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f43<T>(it: *const bmj_search::Result<T>) -> *const (std::result::Result<T, bmj_search::Error>) { it }
    fn f44(it: &bmj_search::Update) -> bmj_search::Update { use bmj_search::Update as It; match it { It { .. } => { unreachable!() } } }
    fn f45<'this>(a0: &'this mut bmj_search::Update, a1: bmj_model::RecordId, a2: Option<&bmj_model::Record>) -> bmj_search::Result<()> { <bmj_search::Update>::put(a0, a1, a2) }
    fn f46<'this>(a0: &'this mut bmj_search::Update, a1: bmj_model::Position) -> bmj_search::Result<bmj_search::Index> { <bmj_search::Update>::commit(a0, a1) }
    fn f47(a0: bmj_search::Update, a1: &bmj_search::Index) -> bmj_search::Result<bmj_search::Index> { <bmj_search::Update>::settle(a0, a1) }
    fn f48(it: bmj_search::Update) -> impl Send + Sync + Unpin { it }
}

#[rustfmt::skip]
mod uses_bmj_tagger {
    use super::same;
    fn f0(it: &bmj_tagger::Hints) -> bmj_tagger::Hints { use bmj_tagger::Hints as It; match it { It { .. } => { unreachable!() } } }
    fn f1<'this>(a0: &'this mut bmj_tagger::Hints, a1: bmj_tagger::Label, a2: &str) -> () { <bmj_tagger::Hints>::know(a0, a1, a2) }
    fn f2<'this>(a0: &'this mut bmj_tagger::Hints, a1: &str, a2: &[bmj_tagger::Span]) -> () { <bmj_tagger::Hints>::learn(a0, a1, a2) }
    fn f3(it: bmj_tagger::Hints) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default { it }
    const _: () = { use bmj_tagger::Label::*; };
    const _: () = { use bmj_tagger::Label as It; assert!(It::Opening as i128 == 0 && It::Heading as i128 == 1 && It::EarlyYear as i128 == 2 && It::Title as i128 == 3 && It::Statement as i128 == 4 && It::Periodical as i128 == 5 && It::Collection as i128 == 6 && It::Issue as i128 == 7 && It::Year as i128 == 8 && It::Pages as i128 == 9 && It::Place as i128 == 10 && It::Publisher as i128 == 11 && It::Edition as i128 == 12 && It::Series as i128 == 13 && It::Note as i128 == 14) };
    fn f6(it: &bmj_tagger::Label) -> bmj_tagger::Label { use bmj_tagger::Label as It; match it { It::Opening => It::Opening, It::Heading => It::Heading, It::EarlyYear => It::EarlyYear, It::Title => It::Title, It::Statement => It::Statement, It::Periodical => It::Periodical, It::Collection => It::Collection, It::Issue => It::Issue, It::Year => It::Year, It::Pages => It::Pages, It::Place => It::Place, It::Publisher => It::Publisher, It::Edition => It::Edition, It::Series => It::Series, It::Note => It::Note } }
    const _: [bmj_tagger::Label; 15] = <bmj_tagger::Label>::ALL;
    fn f8(it: bmj_tagger::Label) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash { it }
    fn f9(it: &bmj_tagger::Span) -> bmj_tagger::Span { use bmj_tagger::Span as It; match it { It { label: f0, range: f1, certainty: f2 } => It { label: same::<bmj_tagger::Label>(f0), range: same::<std::ops::Range<usize>>(f1), certainty: same::<f32>(f2) } } }
    fn f10(it: bmj_tagger::Span) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq { it }
    const _: () = { use bmj_tagger::WordKind::*; };
    const _: () = { use bmj_tagger::WordKind as It; assert!(It::GivenName as i128 == 1 && It::FamilyName as i128 == 2 && It::Place as i128 == 4 && It::Common as i128 == 8) };
    fn f13(it: &bmj_tagger::WordKind) -> bmj_tagger::WordKind { use bmj_tagger::WordKind as It; match it { It::GivenName => It::GivenName, It::FamilyName => It::FamilyName, It::Place => It::Place, It::Common => It::Common } }
    fn f14(it: bmj_tagger::WordKind) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it }
    fn f15(a0: &str, a1: bmj_tagger::WordKind) -> bool { bmj_tagger::is_known_as(a0, a1) }
    fn f16(a0: &str, a1: &[std::ops::Range<usize>], a2: &bmj_tagger::Hints) -> Vec<bmj_tagger::Span> { bmj_tagger::tag(a0, a1, a2) }
    use bmj_tagger::training as _;
    fn f18(it: &bmj_tagger::training::Example) -> bmj_tagger::training::Example { use bmj_tagger::training::Example as It; match it { It { line: f0, italics: f1, fields: f2 } => It { line: same::<String>(f0), italics: same::<Vec<std::ops::Range<usize>>>(f1), fields: same::<Vec<(bmj_tagger::Label, std::ops::Range<usize>)>>(f2) } } }
    fn f19(it: bmj_tagger::training::Example) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Default { it }
    fn f20(a0: &[bmj_tagger::training::Example], a1: &[(bmj_tagger::WordKind, &str)], a2: impl FnMut(usize) -> usize) -> Vec<u8> { bmj_tagger::training::train(a0, a1, a2) }
}

#[rustfmt::skip]
mod uses_bmj_text {
    use super::same;
    fn f0(it: &bmj_text::Families) -> bmj_text::Families { use bmj_text::Families as It; match it { It { 0: f0 } => It(same::<u8>(f0)) } }
    const _: bmj_text::Families = <bmj_text::Families>::ALL;
    fn f2(a0: &str) -> bmj_text::Families { <bmj_text::Families>::of_language(a0) }
    fn f3(a0: &str) -> bmj_text::Families { <bmj_text::Families>::of_title(a0) }
    fn f4(a0: bmj_text::Families, a1: bmj_text::Families) -> bool { <bmj_text::Families>::meets(a0, a1) }
    fn f5(it: bmj_text::Families) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it }
    const _: () = { use bmj_text::Language::*; };
    const _: () = { use bmj_text::Language as It; assert!(It::Macedonian as i128 == 0 && It::Serbian as i128 == 1 && It::Bulgarian as i128 == 2 && It::Russian as i128 == 3 && It::Ukrainian as i128 == 4 && It::Belarusian as i128 == 5) };
    fn f8(it: &bmj_text::Language) -> bmj_text::Language { use bmj_text::Language as It; match it { It::Macedonian => It::Macedonian, It::Serbian => It::Serbian, It::Bulgarian => It::Bulgarian, It::Russian => It::Russian, It::Ukrainian => It::Ukrainian, It::Belarusian => It::Belarusian } }
    fn f9(a0: &str) -> Option<bmj_text::Language> { <bmj_text::Language>::named(a0) }
    fn f10(a0: bmj_text::Language) -> &'static str { <bmj_text::Language>::code(a0) }
    fn f11(a0: bmj_text::Language, a1: &str) -> bool { <bmj_text::Language>::can_write(a0, a1) }
    fn f12(a0: &str) -> bmj_text::Language { <bmj_text::Language>::of(a0) }
    fn f13(a0: bmj_text::Language, a1: &str) -> String { <bmj_text::Language>::romanise(a0, a1) }
    fn f14(it: bmj_text::Language) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it }
    const _: () = { use bmj_text::LegacyFont::*; };
    const _: () = { use bmj_text::LegacyFont as It; assert!(It::MacC as i128 == 0 && It::MacedonianTms as i128 == 1 && It::Macedonian as i128 == 2 && It::SansK as i128 == 3 && It::Makarial as i128 == 4 && It::SerbianCyrillic as i128 == 5 && It::SerbianLatin as i128 == 6) };
    fn f17(it: &bmj_text::LegacyFont) -> bmj_text::LegacyFont { use bmj_text::LegacyFont as It; match it { It::MacC => It::MacC, It::MacedonianTms => It::MacedonianTms, It::Macedonian => It::Macedonian, It::SansK => It::SansK, It::Makarial => It::Makarial, It::SerbianCyrillic => It::SerbianCyrillic, It::SerbianLatin => It::SerbianLatin } }
    const _: [(&str, bmj_text::LegacyFont); 5] = <bmj_text::LegacyFont>::CHOICES;
    fn f19(a0: &str) -> Option<bmj_text::LegacyFont> { <bmj_text::LegacyFont>::chosen(a0) }
    fn f20(a0: &str) -> Option<bmj_text::LegacyFont> { <bmj_text::LegacyFont>::of_family(a0) }
    fn f21(a0: bmj_text::LegacyFont, a1: &str) -> (String, String) { <bmj_text::LegacyFont>::convert(a0, a1) }
    fn f22(it: bmj_text::LegacyFont) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq { it }
    const _: () = { use bmj_text::Script::*; };
    const _: () = { use bmj_text::Script as It; assert!(It::Cyrillic as i128 == 0 && It::Latin as i128 == 1 && It::Greek as i128 == 2 && It::Other as i128 == 3) };
    fn f25(it: &bmj_text::Script) -> bmj_text::Script { use bmj_text::Script as It; match it { It::Cyrillic => It::Cyrillic, It::Latin => It::Latin, It::Greek => It::Greek, It::Other => It::Other } }
    const _: [bmj_text::Script; 4] = <bmj_text::Script>::ALL;
    fn f27(a0: char) -> Option<bmj_text::Script> { <bmj_text::Script>::of_letter(a0) }
    fn f28(a0: &str) -> bmj_text::Script { <bmj_text::Script>::of(a0) }
    fn f29(a0: bmj_text::Script) -> &'static str { <bmj_text::Script>::name(a0) }
    fn f30(it: bmj_text::Script) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash { it }
    fn f31(it: &bmj_text::Typed) -> bmj_text::Typed { use bmj_text::Typed as It; match it { It { .. } => { unreachable!() } } }
    fn f32(a0: &str) -> bmj_text::Typed { <bmj_text::Typed>::new(a0) }
    fn f33<'this>(a0: &'this bmj_text::Typed) -> bool { <bmj_text::Typed>::is_empty(a0) }
    fn f34<'this>(a0: &'this bmj_text::Typed, a1: &str) -> bool { <bmj_text::Typed>::is_in(a0, a1) }
    fn f35(it: bmj_text::Typed) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe { it }
    fn f36(a0: &str, a1: &str) -> std::cmp::Ordering { bmj_text::compare(a0, a1) }
    fn f37(a0: &str) -> String { bmj_text::composed(a0) }
    fn f38(a0: &str) -> String { bmj_text::faithful_reading(a0) }
    fn f39(a0: &str) -> String { bmj_text::in_cyrillic_twins(a0) }
    fn f40(a0: &str) -> char { bmj_text::initial_letter(a0) }
    fn f41(a0: char) -> bool { bmj_text::is_apostrophe(a0) }
    fn f42(a0: char) -> bool { bmj_text::is_dash(a0) }
    fn f43(a0: &str) -> bool { bmj_text::is_function_word(a0) }
    fn f44(a0: char) -> bool { bmj_text::is_invisible(a0) }
    fn f45(a0: &str) -> String { bmj_text::loose_key(a0) }
    fn f46(a0: &str, a1: &mut String) -> () { bmj_text::normalise_into(a0, a1) }
    fn f47(a0: &str) -> impl Iterator<Item = &str> { bmj_text::paragraphs(a0) }
    fn f48(a0: &str) -> Vec<String> { bmj_text::readings(a0) }
    fn f49(a0: &str) -> Vec<String> { bmj_text::retypings(a0) }
    fn f50(a0: &str) -> Vec<u8> { bmj_text::sort_key(a0) }
    fn f51(a0: &str, a1: &[String]) -> Vec<String> { bmj_text::stems(a0, a1) }
    fn f52(a0: &str, a1: &str) -> Vec<String> { bmj_text::stems_in(a0, a1) }
    fn f53(a0: &str) -> String { bmj_text::tidy(a0) }
    fn f54(a0: &str) -> String { bmj_text::tidy_paragraphs(a0) }
    fn f55(a0: &str) -> Vec<String> { bmj_text::wider_stems(a0) }
    fn f56(a0: Vec<String>) -> Vec<String> { bmj_text::with_twins(a0) }
    fn f57(a0: &str) -> impl Iterator<Item = std::ops::Range<usize>> { bmj_text::word_ranges(a0) }
    fn f58(a0: &str) -> impl Iterator<Item = String> { bmj_text::words(a0) }
}
