//! The CSL definitions of the citation styles, adjusted for the quirks of the hayagriva library.

use std::sync::LazyLock;

use hayagriva::archive::{self, ArchivedStyle};
use hayagriva::citationberg::{
    self, Citation, IndependentStyle, LayoutRenderingElement as Element, Locale, LocaleFile, Names,
    NamesChild, TextCase,
};

/// The definitions of APA, Chicago and MLA, in the order of `Style`.
pub static DEFINITIONS: LazyLock<Vec<IndependentStyle>> = LazyLock::new(|| {
    let styles = [
        ArchivedStyle::AmericanPsychologicalAssociation,
        ArchivedStyle::ChicagoAuthorDate,
        ArchivedStyle::ModernLanguageAssociation,
    ];
    let independent = |style: ArchivedStyle| {
        if let citationberg::Style::Independent(style) = style.get() {
            Some(style)
        } else {
            None
        }
    };
    let mut styles: Vec<IndependentStyle> = styles.into_iter().filter_map(independent).collect();
    for style in &mut styles {
        // Only the bibliography entry is shown. The in-text citation is removed, because rendering
        // it would take a third of the time.
        style.citation.layout.elements.clear();
        // Entries are rendered one at a time, so sorting and disambiguation are switched off.
        style.citation = Citation::with_layout(style.citation.layout.clone());
        style
            .bibliography
            .iter_mut()
            .for_each(|bibliography| bibliography.sort = None);
        style.locale.retain(|locale| {
            locale
                .lang
                .as_ref()
                .is_none_or(|code| code.0.starts_with("en"))
        });
        style
            .macros
            .iter_mut()
            .for_each(|each| patch(&mut each.children, None));
    }
    styles
});

/// The locales with the styles' fixed terms: hayagriva's English one, and our own Macedonian one.
pub static LOCALES: LazyLock<Vec<Locale>> = LazyLock::new(|| {
    let english = archive::locales()
        .into_iter()
        .filter(|locale| locale.lang.as_ref().is_some_and(|code| code.0 == "en-US"));
    let macedonian =
        LocaleFile::from_xml(include_str!("mk-MK.xml")).expect("the Macedonian terms parse");
    english.chain([macedonian.into()]).collect()
});

/// Applies [`patch_names`] to every `names` element in this tree. Inside a `substitute` element,
/// `replaced` is the `names` element that is substituted for, such as an absent author.
fn patch(elements: &mut [Element], replaced: Option<&Names>) {
    for element in elements {
        match element {
            Element::Group(group) => patch(&mut group.children, None),
            Element::Choose(choose) => {
                let branches = std::iter::once(&mut choose.if_).chain(&mut choose.else_if);
                let otherwise = choose
                    .otherwise
                    .iter_mut()
                    .map(|branch| &mut branch.children);
                branches
                    .map(|branch| &mut branch.children)
                    .chain(otherwise)
                    .for_each(|own| patch(own, replaced));
            }
            Element::Names(names) => patch_names(names, replaced),
            _ => {}
        }
    }
}

fn patch_names(names: &mut Names, replaced: Option<&Names>) {
    // A substitute, such as an editor in place of the author, should inherit the author's
    // formatting. hayagriva does not do that inside a condition, so it is done here.
    if let Some(replaced) = replaced {
        *names = replaced.from_names_substitute(names);
    }
    for child in &mut names.children {
        // hayagriva applies title case only to English works, but a label such as "Eds." needs its
        // capital in every citation.
        if let NamesChild::Label(label) = child
            && label.text_case == Some(TextCase::TitleCase)
        {
            label.text_case = Some(TextCase::CapitalizeFirst);
        }
    }
    let own = names.clone();
    for child in &mut names.children {
        if let NamesChild::Substitute(substitute) = child {
            patch(&mut substitute.children, Some(&own));
        }
    }
}
