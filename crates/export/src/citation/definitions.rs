//! The CSL definitions, adjusted to how the library reads them.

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
        // Only the bibliography's entry is shown, and the citation in the text would take a third
        // of the time.
        style.citation.layout.elements.clear();
        // One entry needs no order, and nothing to be told from.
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
            .for_each(|each| mend(&mut each.children, None));
    }
    styles
});

/// The library's English terms, and our Macedonian ones.
pub static LOCALES: LazyLock<Vec<Locale>> = LazyLock::new(|| {
    let english = archive::locales()
        .into_iter()
        .filter(|locale| locale.lang.as_ref().is_some_and(|code| code.0 == "en-US"));
    let macedonian =
        LocaleFile::from_xml(include_str!("mk-MK.xml")).expect("the Macedonian terms parse");
    english.chain([macedonian.into()]).collect()
});

/// `replaced` are the names that these elements stand in for, such as an absent author.
fn mend(elements: &mut [Element], replaced: Option<&Names>) {
    for element in elements {
        match element {
            Element::Group(group) => mend(&mut group.children, None),
            Element::Choose(choose) => {
                let branches = std::iter::once(&mut choose.if_).chain(&mut choose.else_if);
                let otherwise = choose
                    .otherwise
                    .iter_mut()
                    .map(|branch| &mut branch.children);
                branches
                    .map(|branch| &mut branch.children)
                    .chain(otherwise)
                    .for_each(|own| mend(own, replaced));
            }
            Element::Names(names) => mend_names(names, replaced),
            _ => {}
        }
    }
}

fn mend_names(names: &mut Names, replaced: Option<&Names>) {
    // Inside a condition, the library forgets that an editor is written as the author would be.
    if let Some(replaced) = replaced {
        *names = replaced.from_names_substitute(names);
    }
    for child in &mut names.children {
        // It gives title case to English works alone, but "Eds." is English whatever the work is.
        if let NamesChild::Label(label) = child
            && label.text_case == Some(TextCase::TitleCase)
        {
            label.text_case = Some(TextCase::CapitalizeFirst);
        }
    }
    let own = names.clone();
    for child in &mut names.children {
        if let NamesChild::Substitute(substitute) = child {
            mend(&mut substitute.children, Some(&own));
        }
    }
}
