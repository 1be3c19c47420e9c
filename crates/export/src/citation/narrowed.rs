//! A definition cut down to one shape of item: its type, and which variables it has.
//!
//! A definition provides for every kind of work, and the library tests all of its conditions anew
//! at each level of nesting. Deciding them once makes a citation several times as fast.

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

/// A catalogue has some hundred shapes. Past this many, all are made anew.
const MAX_KEPT: usize = 1_000;

#[derive(Clone, PartialEq, Eq, Hash)]
struct Shape {
    kind: String,
    variables: Vec<String>,
}

type Kept = HashMap<(String, Shape), Arc<IndependentStyle>>;

static KEPT: LazyLock<Mutex<Kept>> = LazyLock::new(Mutex::default);

/// A definition that writes this item as `whole` does.
pub fn narrowed(whole: &IndependentStyle, item: &Item) -> Arc<IndependentStyle> {
    let shape = Shape {
        kind: item.type_().unwrap_or_default().into_owned(),
        variables: item.0.keys().cloned().collect(),
    };
    let key = (whole.info.id.clone(), shape);
    let kept = || KEPT.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(style) = kept().get(&key) {
        return style.clone();
    }
    let narrow = |used_up| {
        let mut narrowing = Narrowing {
            shape: &key.1,
            whole,
            macros: Vec::new(),
            used_up,
            standing_in: Vec::new(),
        };
        let mut bibliography = whole.bibliography.clone();
        bibliography
            .iter_mut()
            .for_each(|each| narrowing.narrow(&mut each.layout.elements));
        (narrowing, bibliography)
    };
    let (first, _) = narrow(None);
    let (narrowing, bibliography) = narrow(Some(first.variables_in(&first.standing_in)));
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
    let mut kept = kept();
    if kept.len() >= MAX_KEPT {
        kept.clear();
    }
    kept.insert(key, style.clone());
    style
}

fn as_variable(variable: NumberOrPageVariable) -> Variable {
    match variable {
        NumberOrPageVariable::Number(number) => Variable::Number(number),
        NumberOrPageVariable::Page(page) => Variable::Page(page),
    }
}

fn is_fixed(element: &Element) -> bool {
    matches!(element, Element::Text(text) if matches!(text.target, TextTarget::Term { .. } | TextTarget::Value { .. }))
}

/// Whether it is written in the same way in any group. Conditions take their group's delimiter.
fn stands_alone(element: &Element) -> bool {
    match element {
        Element::Choose(_) | Element::Label(_) => false,
        Element::Names(names) => names
            .substitute()
            .is_none_or(|substitute| substitute.children.iter().all(stands_alone)),
        other => !is_fixed(other),
    }
}

/// Whether the element is a group or a call that adds nothing to what it holds.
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
    /// Those that are still called, narrowed.
    macros: Vec<CslMacro>,
    /// What stands in for absent names, such as an editor for the author.
    standing_in: Vec<Element>,
    /// A variable that has stood in is empty from there on. The first pass finds those that can.
    used_up: Option<Vec<Variable>>,
}

impl Narrowing<'_> {
    fn lacks(&self, variable: Variable) -> bool {
        let has = |name: &str| self.shape.variables.iter().any(|own| own == name);
        match variable {
            // The library derives these two.
            Variable::Number(NumberVariable::PageFirst) => !has("page"),
            Variable::Number(NumberVariable::CitationNumber) => false,
            _ => !has(&variable.to_string()),
        }
    }

    fn surely_has(&self, variable: Variable) -> bool {
        !self.lacks(variable)
            && self
                .used_up
                .as_ref()
                .is_some_and(|used_up| !used_up.contains(&variable))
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

    /// Such an element writes nothing, but it silences the fixed words of its group.
    fn is_empty_variable(&self, element: &Element) -> bool {
        match element {
            Element::Text(text) => {
                matches!(text.target, TextTarget::Variable { var, .. } if self.lacks(var) && var.to_string() != "year-suffix")
            }
            Element::Number(number) => self.lacks(as_variable(number.variable)),
            _ => false,
        }
    }

    /// The empty variable that can stand for a whole group of such variables and fixed words.
    fn silencer(&self, group: &[Element]) -> Option<Element> {
        let is_silent = group
            .iter()
            .all(|element| is_fixed(element) || self.is_empty_variable(element));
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

    /// Returns whether they can write anything.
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
            // The first that writes is taken.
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
                self.standing_in.extend(substitute.children.clone());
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
                    let at = self.called(name)?;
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
            _ => self.silencer(&inner).or(Some(element)),
        }
    }

    /// Where the narrowed macro of this name is.
    fn called(&mut self, name: &str) -> Option<usize> {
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

    /// Takes out the tests that the shape decides, and says whether the branch is taken if that
    /// follows.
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
