//! The chart of works by year.

use bmj_model::{Search, Years};
use leptos::prelude::*;

use crate::{PageContext, links};

/// The most year labels that the axis shows.
const MAX_LABELS: usize = 5;

/// The smallest round number that is at least `count`. It is even, so that the middle of the scale
/// is a whole number.
fn top_of_scale(count: usize) -> usize {
    let steps = (0..10).flat_map(|power| [2, 4, 6, 8, 10].map(|step| step * 10usize.pow(power)));
    steps
        .into_iter()
        .find(|step| *step >= count)
        .unwrap_or(count)
}

/// The first and last year of each bar, and its count.
fn bars(years: &[(i32, usize)], most: i32) -> Vec<(i32, i32, usize)> {
    let (Some((first, _)), Some((last, _))) = (years.first(), years.last()) else {
        return Vec::new();
    };
    let width = [1, 2, 5, 10, 25, 50, 100]
        .into_iter()
        .find(|width| last / width - first / width < most)
        .unwrap_or(250);
    let mut bars: Vec<_> = (first / width..=last / width)
        .map(|at| (at * width, at * width + width - 1, 0))
        .collect();
    years
        .iter()
        .for_each(|(year, count)| bars[(year / width - first / width) as usize].2 += count);
    bars
}

/// A histogram of works by year. Each bar links to the search, limited to the bar's years.
#[component]
pub fn YearHistogram<'a>(
    context: &'a PageContext,
    #[prop(optional)] search: Option<&'a Search>,
    years: &'a [(i32, usize)],
    most_bars: i32,
) -> AnyView {
    const HEIGHT: usize = 100;
    let bars = bars(years, most_bars);
    let (Some((first, _)), Some((last, _))) = (years.first(), years.last()) else {
        return ().into_any();
    };
    let tallest = top_of_scale(bars.iter().map(|bar| bar.2).max().unwrap_or(1));
    let bar = |(at, (from, to, count)): (usize, &(i32, i32, usize))| {
        let (from, to) = (*from.max(first), *to.min(last));
        let years = if from == to {
            Years::In(from)
        } else {
            Years::Between(from, to)
        };
        let label = format!(
            "{}: {count}",
            if from == to {
                from.to_string()
            } else {
                format!("{from}–{to}")
            }
        );
        let height = (count * HEIGHT).div_ceil(tallest);
        view! {
            <a
                href=links::search(
                    &Search {
                        years,
                        page: 1,
                        ..search.cloned().unwrap_or_default()
                    },
                )
                rel="nofollow"
            >
                <title inner_html=label></title>
                <path class="slot" d=format!("M{} 0h10v{HEIGHT}h-10z", at * 10)></path>
                <path d=format!("M{} {HEIGHT}h9v-{height}h-9z", at * 10)></path>
            </a>
        }
    };
    let (width, step) = (bars.len() * 10, bars.len().div_ceil(MAX_LABELS));
    let label = |(at, (from, ..)): (usize, &(i32, i32, usize))| {
        view! {
            <text x=format!("{:.1}%", 100.0 * at as f32 / bars.len() as f32) y="1em">
                {*from}
            </text>
        }
    };
    let labels = bars
        .iter()
        .enumerate()
        .step_by(step)
        .filter(|(at, _)| at + step.div_ceil(2) <= bars.len() && *at * 6 < bars.len() * 5);
    let years_in_a_bar = (bars[0].1 - bars[0].0 + 1) as usize;
    view! {
        <figure class="histogram">
            <div class="scale" aria-hidden="true">
                <span>{tallest}</span>
                <span>{tallest / 2}</span>
                <span>"0"</span>
            </div>
            <svg
                class="plot"
                viewBox=format!("0 0 {width} {HEIGHT}")
                preserveAspectRatio="none"
                role="group"
                aria-label=context.text("nav-years")
            >
                <path class="grid" d=format!("M0 0H{width}M0 {}H{width}", HEIGHT / 2)></path>
                {bars.iter().enumerate().filter(|(_, bar)| bar.2 > 0).map(bar).collect_view()}
            </svg>
            <svg class="axis" aria-hidden="true">
                {labels.map(label).collect_view()}
            </svg>
            <figcaption>{context.count("chart-caption", years_in_a_bar)}</figcaption>
        </figure>
    }
    .into_any()
}
