//! The tabs of the preview, each with a list that is drawn a page at a time.

use bmj_model::Origin;
use leptos::prelude::*;

use crate::PageContext;
use crate::parts::controls::list;
use crate::parts::paging;

pub const ON_A_PAGE: usize = 50;

/// One tab of the preview, with its list. Only the chosen tab is drawn, a page at a time.
pub struct Tab<'a> {
    pub name: &'static str,
    pub count: usize,
    /// How many items the list has. It differs from `count` where an item is a group of records.
    pub items: usize,
    /// The links that narrow the list.
    pub filters: Option<AnyView>,
    pub draw: Box<dyn Fn(usize) -> AnyView + 'a>,
}

pub fn part<'a, T: 'a>(
    name: &'static str,
    items: Vec<T>,
    draw: impl Fn(&T) -> AnyView + 'a,
) -> Tab<'a> {
    Tab {
        name,
        count: items.len(),
        items: items.len(),
        filters: None,
        draw: Box::new(move |page| {
            list(
                "ruled",
                paging::of_page(&items, page, ON_A_PAGE).iter().map(&draw),
            )
        }),
    }
}

/// Names a line's place in the file: `Line 3`, or in a workbook `Sheet “Books”, line 3`.
pub fn line_name(context: &PageContext, origin: &Origin, line: usize) -> String {
    let text = context.tell(&origin.place_of(line));
    let mut letters = text.chars();
    letters
        .next()
        .into_iter()
        .flat_map(char::to_uppercase)
        .chain(letters)
        .collect()
}
