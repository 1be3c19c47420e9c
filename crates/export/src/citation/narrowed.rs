//! Specialises a CSL style for one shape of item. A shape is an item's type and the set of
//! variables that it has.
//!
//! A style covers every kind of work, and hayagriva evaluates all its conditions again at each
//! level of nesting. Evaluating them once for each shape makes a citation several times as fast.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use hayagriva::citationberg::json::Item;
use hayagriva::citationberg::taxonomy::{
    Kind, NameVariable, NumberOrPageVariable, NumberVariable, Variable,
};
use hayagriva::citationberg::{
    Choose, ChooseBranch, ChooseMatch, CslMacro, ElseBranch, IndependentStyle, Label,
    LayoutRenderingElement as Element, Names, NamesChild, Number, Text, TextTarget, ToAffixes,
    ToFormatting,
};

/// The cache of specialised styles is emptied when it reaches this size. A catalogue needs a few
/// hundred.
const MAX_CACHED: usize = 1_000;

#[derive(Clone, PartialEq, Eq, Hash)]
struct Shape {
    kind: String,
    variables: Vec<String>,
}

type Cache = HashMap<(String, Shape), Arc<IndependentStyle>>;

static CACHE: LazyLock<Mutex<Cache>> = LazyLock::new(Mutex::default);

/// A smaller style that renders this item exactly as the style `whole` does. The result is cached
/// for items of the same shape.
pub fn narrowed(whole: &IndependentStyle, item: &Item) -> Arc<IndependentStyle> {
    let shape = Shape {
        kind: item.type_().unwrap_or_default().into_owned(),
        variables: item.0.keys().cloned().collect(),
    };
    let key = (whole.info.id.clone(), shape);
    let cache = || CACHE.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(style) = cache().get(&key) {
        return style.clone();
    }
    let narrow = |substituted| {
        let mut narrowing = Narrowing {
            shape: &key.1,
            whole,
            macros: Vec::new(),
            substituted,
            substitutes: Vec::new(),
        };
        let mut bibliography = whole.bibliography.clone();
        bibliography
            .iter_mut()
            .for_each(|each| narrowing.narrow(&mut each.layout.elements));
        (narrowing, bibliography)
    };
    let (first, _) = narrow(None);
    let (narrowing, bibliography) = narrow(Some(first.variables_in(&first.substitutes)));
    let style = Arc::new(IndependentStyle {
        info: whole.info.clone(),
        default_locale: whole.default_locale.clone(),
        version: whole.version.clone(),
        citation: whole.citation.clone(),
        settings: whole.settings.clone(),
        locale: whole.locale.clone(),
        macros: narrowing.macros,
        bibliography,
    });
    let mut cache = cache();
    if cache.len() >= MAX_CACHED {
        cache.clear();
    }
    cache.insert(key, style.clone());
    style
}

fn as_variable(variable: NumberOrPageVariable) -> Variable {
    match variable {
        NumberOrPageVariable::Number(number) => Variable::Number(number),
        NumberOrPageVariable::Page(page) => Variable::Page(page),
    }
}

fn is_fixed_text(element: &Element) -> bool {
    matches!(element, Element::Text(text) if matches!(text.target, TextTarget::Term { .. } | TextTarget::Value { .. }))
}

/// Whether the element renders the same without the group around it. A condition does not, for
/// example, because it uses its group's delimiter.
fn stands_alone(element: &Element) -> bool {
    match element {
        Element::Choose(_) | Element::Label(_) => false,
        Element::Names(names) => names
            .substitute()
            .is_none_or(|substitute| substitute.children.iter().all(stands_alone)),
        other => !is_fixed_text(other),
    }
}

/// Whether the element is a group or a macro call with no affixes or formatting of its own.
fn is_bare(element: &Element) -> bool {
    match element {
        Element::Text(text) => *text == Text::with_target(text.target.clone()),
        Element::Group(group) => {
            group.to_affixes() == Default::default()
                && group.to_formatting() == Default::default()
                && group.display.is_none()
        }
        _ => false,
    }
}

struct Narrowing<'a> {
    shape: &'a Shape,
    whole: &'a IndependentStyle,
    /// The specialised copies of the macros that the style still calls.
    macros: Vec<CslMacro>,
    /// The elements that substitute for absent names, such as the editor for an absent author.
    substitutes: Vec<Element>,
    /// The variables that may be used as substitutes. CSL treats such a variable as empty
    /// afterwards, so a test for it cannot be decided in advance. `None` during the first pass,
    /// which finds these variables.
    substituted: Option<Vec<Variable>>,
}

impl Narrowing<'_> {
    fn lacks(&self, variable: Variable) -> bool {
        let has = |name: &str| self.shape.variables.iter().any(|own| own == name);
        match variable {
            // hayagriva computes these two variables itself, so they are never among an item's
            // keys.
            Variable::Number(NumberVariable::PageFirst) => !has("page"),
            Variable::Number(NumberVariable::CitationNumber) => false,
            _ => !has(&variable.to_string()),
        }
    }

    fn surely_has(&self, variable: Variable) -> bool {
        !self.lacks(variable)
            && self
                .substituted
                .as_ref()
                .is_some_and(|substituted| !substituted.contains(&variable))
    }

    fn variables_in(&self, elements: &[Element]) -> Vec<Variable> {
        let of_element = |element: &Element| match element {
            Element::Text(text) => match &text.target {
                TextTarget::Variable { var, .. } => vec![*var],
                TextTarget::Macro { name } => self
                    .macros
                    .iter()
                    .filter(|each| each.name == *name)
                    .flat_map(|each| self.variables_in(&each.children))
                    .collect(),
                _ => Vec::new(),
            },
            Element::Date(date) => Vec::from_iter(date.variable.map(Variable::Date)),
            Element::Number(Number { variable, .. }) | Element::Label(Label { variable, .. }) => {
                vec![as_variable(*variable)]
            }
            Element::Names(names) => names.variable.iter().copied().map(Variable::Name).collect(),
            Element::Group(group) => self.variables_in(&group.children),
            Element::Choose(choose) => choose
                .branches()
                .map(|branch| &branch.children)
                .chain(choose.otherwise.iter().map(|own| &own.children))
                .flat_map(|own| self.variables_in(own))
                .collect(),
        };
        elements.iter().flat_map(of_element).collect()
    }

    /// Whether the element prints a variable that the item lacks. Such an element prints nothing
    /// but cannot be dropped, because CSL hides a group whose variables are all empty.
    fn is_empty_variable(&self, element: &Element) -> bool {
        match element {
            Element::Text(text) => {
                matches!(text.target, TextTarget::Variable { var, .. } if self.lacks(var) && var.to_string() != "year-suffix")
            }
            Element::Number(number) => self.lacks(as_variable(number.variable)),
            _ => false,
        }
    }

    /// If the group holds only fixed text and empty variables, returns one of those variables. It
    /// can replace the whole group, since both print nothing.
    fn empty_equivalent(&self, group: &[Element]) -> Option<Element> {
        let is_silent = group
            .iter()
            .all(|element| is_fixed_text(element) || self.is_empty_variable(element));
        group
            .iter()
            .find(|element| is_silent && self.is_empty_variable(element))
            .cloned()
    }

    fn narrow(&mut self, elements: &mut Vec<Element>) {
        for element in std::mem::take(elements) {
            match self.element(element) {
                Some(Element::Choose(choose)) if choose.if_.test().is_none() => {
                    elements.extend(choose.if_.children)
                }
                other => elements.extend(other),
            }
        }
        elements
            .dedup_by(|one, other| self.is_empty_variable(one) && self.is_empty_variable(other));
    }

    /// Specialises the substitutes of a `names` element, and returns whether the element can print
    /// anything.
    fn names(&mut self, names: &mut Names) -> bool {
        let has_some = |names: &Names| {
            !names
                .variable
                .iter()
                .all(|name| self.lacks(Variable::Name(*name)))
        };
        let (mut writes, is_sure) = (
            has_some(names),
            names
                .variable
                .iter()
                .any(|name| self.surely_has(Variable::Name(*name))),
        );
        for child in &mut names.children {
            let NamesChild::Substitute(substitute) = child else {
                continue;
            };
            // CSL uses the first substitute that prints anything, so those after a present author
            // are dropped.
            for own in std::mem::take(&mut substitute.children)
                .into_iter()
                .filter(|_| !is_sure)
            {
                substitute.children.extend(self.element(own));
                if matches!(substitute.children.last(), Some(Element::Names(last)) if last.variable == [NameVariable::Author])
                {
                    break;
                }
            }
            if !writes {
                self.substitutes.extend(substitute.children.clone());
            }
            writes |= !substitute.children.is_empty();
        }
        writes
    }

    fn element(&mut self, mut element: Element) -> Option<Element> {
        let inner = match &mut element {
            Element::Choose(choose) => return self.choose(choose),
            Element::Label(label) => {
                return (!self.lacks(as_variable(label.variable))).then_some(element);
            }
            Element::Group(group) => {
                self.narrow(&mut group.children);
                &group.children
            }
            Element::Text(text) => match &text.target {
                TextTarget::Macro { name } => {
                    let at = self.macro_index(name)?;
                    &self.macros[at].children
                }
                _ => return Some(element),
            },
            Element::Names(names) => return self.names(names).then_some(element),
            Element::Date(_) | Element::Number(_) => return Some(element),
        };
        let inner = inner.clone();
        match &inner[..] {
            [] => None,
            [only] if is_bare(&element) && stands_alone(only) => Some(only.clone()),
            _ => self.empty_equivalent(&inner).or(Some(element)),
        }
    }

    /// The index in `macros` of the macro with this name, which is specialised when it is first
    /// called.
    fn macro_index(&mut self, name: &str) -> Option<usize> {
        self.macros
            .iter()
            .position(|each| each.name == name)
            .or_else(|| {
                let mut called = self
                    .whole
                    .macros
                    .iter()
                    .find(|each| each.name == name)?
                    .clone();
                self.narrow(&mut called.children);
                self.macros.push(called);
                Some(self.macros.len() - 1)
            })
    }

    /// Removes from the branch the tests whose results follow from the item's shape. Returns
    /// whether the branch is taken, or `None` if that depends on the remaining tests.
    fn decide(&self, branch: &mut ChooseBranch) -> Option<bool> {
        let own = self.shape.kind.parse::<Kind>().ok();
        let mut results: Vec<bool> = branch
            .type_
            .take()
            .into_iter()
            .flatten()
            .map(|kind| Some(kind) == own)
            .collect();
        for variables in [&mut branch.variable, &mut branch.is_numeric] {
            let (lacking, open): (Vec<_>, Vec<_>) = variables
                .take()
                .into_iter()
                .flatten()
                .partition(|variable| self.lacks(*variable));
            results.extend(lacking.iter().map(|_| false));
            *variables = (!open.is_empty()).then_some(open);
        }
        if let Some(open) = &mut branch.variable {
            results.extend(
                open.extract_if(.., |variable| self.surely_has(*variable))
                    .map(|_| true),
            );
        }
        branch.variable.take_if(|open| open.is_empty());
        let (deciding, outcome) = match branch.match_ {
            ChooseMatch::All => (false, false),
            ChooseMatch::Any => (true, true),
            ChooseMatch::None => (true, false),
        };
        if results.contains(&deciding) {
            Some(outcome)
        } else {
            branch.test().is_none().then_some(!outcome)
        }
    }

    fn choose(&mut self, choose: &mut Choose) -> Option<Element> {
        let (mut open, mut otherwise) = (
            Vec::new(),
            choose
                .otherwise
                .take()
                .map(|branch| branch.children)
                .unwrap_or_default(),
        );
        for mut branch in choose.branches().cloned() {
            match self.decide(&mut branch) {
                Some(false) => {}
                Some(true) => {
                    otherwise = branch.children;
                    break;
                }
                None => open.push(branch),
            }
        }
        self.narrow(&mut otherwise);
        open.iter_mut()
            .for_each(|branch| self.narrow(&mut branch.children));
        if open.iter().all(|branch| branch.children.is_empty()) && otherwise.is_empty() {
            return None;
        }
        if open.is_empty() {
            // A branch without a test is always taken.
            open.push(ChooseBranch {
                disambiguate: None,
                is_numeric: None,
                is_uncertain_date: None,
                locator: None,
                position: None,
                type_: None,
                variable: None,
                match_: ChooseMatch::All,
                children: std::mem::take(&mut otherwise),
            });
        }
        Some(Element::Choose(Choose {
            if_: open.remove(0),
            else_if: open,
            otherwise: Some(ElseBranch {
                children: otherwise,
            }),
        }))
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::super::{DEFINITIONS, render_by};
    use super::*;
    use crate::Wording;

    #[test]
    fn a_narrowed_definition_writes_what_the_whole_one_does() {
        let name =
            |family: &str| json!([{"family": family, "given": "Ilo"}, {"literal": "Reed Society"}]);
        let variables = json!({
            "author": name("Trajanov"), "editor": name("Zorev"), "translator": name("Molen"),
            "title": "Hill speech", "container-title": "Speech and Place", "collection-title": "Papers",
            "collection-number": "7", "volume": "3", "issue": "1-2", "page": "5-19", "edition": "2",
            "number-of-pages": "210", "publisher": "Reed", "publisher-place": "Leeds", "genre": "Thesis",
            "issued": {"date-parts": [[1999, 4, 5]]}, "accessed": {"date-parts": [[2020, 1, 2]]},
            "DOI": "10.5555/1", "URL": "https://example.org/a", "ISBN": "9989101230",
        });
        let kinds = [
            "book",
            "chapter",
            "article-journal",
            "article-newspaper",
            "thesis",
            "paper-conference",
            "webpage",
            "document",
        ];
        let mut random = fastrand::Rng::with_seed(1);
        for kind in kinds.repeat(12) {
            let mut item = variables.as_object().unwrap().clone();
            let share = random.u8(60..230);
            item.retain(|_, _| random.u8(..) < share);
            item.extend([
                ("id".to_owned(), json!("a")),
                ("type".to_owned(), json!(kind)),
            ]);
            let item: Item = serde_json::from_value(item.into()).unwrap();
            for whole in DEFINITIONS.iter() {
                let cited = |style| render_by(&item, style, Wording::English);
                assert_eq!(
                    cited(&narrowed(whole, &item)),
                    cited(whole),
                    "{}: {item:?}",
                    whole.info.id
                );
            }
        }
    }
}
