//! What follows ` / `: who edited, compiled or translated the work.

use bmj_model::{Doubt, Name, Record, Role};
use bmj_tagger::{WordKind, is_known_as};

use crate::context::Context;
use crate::names::{self, Order};
use crate::pieces::expressions;
use crate::values::trimmed;

expressions! {
    /// A word that says what the persons beside it did: `ред.`, `превод од руски`, `hrsg. von`,
    /// `traduit par`
    ROLE_WORD = r"(?i) (?: ^ | [\s\[(.,:;-] ) (?:
        (?<translator>
            прев\. | пер\. | прев[еоі][длж] %LOWER%* | препе[вј] %LOWER%* | пере(?: в[оеё][дл] | кл ) %LOWER%* \.? | перакл %LOWER%* \.?
          | prev\. | prij?ev[eo] %LOWER%* | prev[eo] %LOWER%* | prze[łk] %LOWER%* \.? | t[łl]um %LOWER%* \.? | p[řr]el %LOWER%* \.? | p[řr]ekl %LOWER%* \.?
          | tr\. | trans\. | transl %LOWER%* \.? | übers %LOWER%* \.? | übertr %LOWER%* \.? | trad\. | tradu[ic] %LOWER%*
          | aus\sdem\s %LETTER%+ | from\s (?: the\s )? %LETTER%+ )
      | (?<compiler>
            со?ст\. | с[оаъ]ст[ао]в %LOWER%* | съст\. | собра[лн] %LOWER%* | избор | избра[лн] %LOWER%* | укл\. | уклад %LOWER%* \.? | упоряд %LOWER%* \.? | склад\.
          | s[ae]st\. | s[ae]stav %LOWER%* | izbor | zebra %LOWER%* | wyb[óor] %LOWER%* | zestaw %LOWER%*
          | comp\. | comps\. | compil %LOWER%* | zusammengest %LOWER%* \.? | zsgest\. | gesammelt | réunis? | recueillis? )
      | (?<editor>
            р[еэ]д\. | р[еэ]д | р[еэ]да[кг] %LOWER%* \.? | редкол %LOWER%* \.? | ур\. | уред\. | уре[дђ] %LOWER%* | прир\. | прире[дђ] %LOWER%* | подг\. | подгот %LOWER%* \.?
          | red\. | reda[kcg] %LOWER%* | redig %LOWER%* | ur\. | ure[dđ] %LOWER%* | prir\. | prire[dđ] %LOWER%* | oprac %LOWER%* \.? | uspoř %LOWER%* \.?
          | [eé]ds?\. | eds? | [eé]dit (?: ed | ors? | ork[ay] | ori | orial | é | és | eurs? | ion ) | hrsg\.? | hg\. | herausge %LOWER%* | bearb %LOWER%* \.? | dir\. | directors? | direction | réd\. | rédaction )
      | (?<contributor>
            соработ %LOWER%* | предг %LOWER%* \.? | поговор | предисл %LOWER%* \.? | вступ %LOWER%* \.? | вовед | коментар %LOWER%* | илустр %LOWER%* \.? | ил\. | ментор
          | predg %LOWER%* \.? | wstęp | contrib\. | preface | préface | foreword | introd %LOWER%* \.? | illus %LOWER%* \.? | vorwort | einleitung | mitarb %LOWER%* \.? )
        ) (?: $ | [\s\]).,:;] )";

    /// A name among other words: `Кирил Конески`, `Ольхин Т. Р.`
    NAME = r"%NATURAL_NAME% | %NAME_THEN_INITIALS%";

    /// `им. Т. Л. Берёзкина`, `„Крсте Мисирков“`: the person whom an institution is named after
    NAMED_AFTER = r"\s (?: им\. | ім\. | имени | імені | im\. ) \s? (?: %INITIAL% \s? )* %NAME_WORD% | \s [„«] [^“”»]* [“”»]";

    /// The words that can stand between a role and its names: `: `, ` by `, ` од англиски `
    BEFORE_NAMES = r"^ (?: [\s:.,\])] | %LOWER%+ [\s:.,\]] )*";

    /// A word that qualifies a role, and is capitalised although it is not a name: `Под ред.`,
    /// `Одговорен уредник`
    QUALIFIER = r"(?i) (?: ^ | \s ) (?: по?[ді]д? | пад | гл | глав %LOWER%* | одг %LOWER%* | отв | отг | відп | общ %LOWER%* | науч %LOWER%* | одбор | board
                     | pod | sous | gl | glavni | general | mit | with | со | unter ) \.? (?: \s | $ )";
}

/// A stretch of the statement between role words, with the roles named just before it.
struct Stretch<'a> {
    roles: Vec<Role>,
    text: &'a str,
}

fn stretches(statement: &str) -> Vec<Stretch<'_>> {
    const GROUPS: [(&str, Role); 4] = [
        ("translator", Role::Translator),
        ("compiler", Role::Compiler),
        ("editor", Role::Editor),
        ("contributor", Role::Contributor),
    ];
    let mut stretches = Vec::new();
    let (mut roles, mut done) = (Vec::new(), 0);
    while let Some(found) = ROLE_WORD.captures_at(statement, done) {
        let Some((word, role)) = GROUPS
            .iter()
            .find_map(|(name, role)| Some((found.name(name)?, *role)))
        else {
            break;
        };
        stretches.push(Stretch {
            roles,
            text: &statement[done..word.start()],
        });
        (roles, done) = (vec![role], word.end());
    }
    stretches.push(Stretch {
        roles,
        text: &statement[done..],
    });
    stretches
}

fn names_in(text: &str, context: &Context) -> Vec<String> {
    let text = names::without_honorifics(&QUALIFIER.replace_all(text, " "));
    let listed = BEFORE_NAMES.replace(&text, "");
    let listed = listed.trim_end_matches([' ', ',', ';', '(', '[', ']']);
    let whole = |text: &str| names::list(text, Order::GivenFirst, context);
    let among_words = || {
        NAME.find_iter(&text)
            .filter_map(|name| whole(name.as_str()))
            .flatten()
            .collect()
    };
    let is_full = |names: &Vec<String>| names.iter().all(|name| name.contains([',', '.']));
    whole(listed.trim_end_matches('.'))
        .filter(is_full)
        .or_else(|| whole(listed).filter(is_full))
        .unwrap_or_else(among_words)
}

/// Each name with its role; `None` for a name that stands alone, as an author's does.
fn credits(text: &str, context: &Context) -> Vec<(Option<Role>, String)> {
    let mut credits: Vec<(Option<Role>, String)> = Vec::new();
    let mut roles: Vec<Role> = Vec::new();
    for statement in text.split(';') {
        let statement = NAMED_AFTER.replace(statement, "");
        let first_of_statement = credits.len();
        // Roles wait for their names: "ред. и сост. Д. Е. Ясенев".
        let mut waiting: Vec<Role> = Vec::new();
        for stretch in stretches(&statement) {
            waiting.extend(stretch.roles);
            let names = names_in(stretch.text, context);
            if !names.is_empty() && !waiting.is_empty() {
                roles = std::mem::take(&mut waiting);
                if roles.len() > 1 {
                    roles.retain(|role| *role != Role::Contributor);
                }
                if roles.contains(&Role::Editor) {
                    roles.retain(|role| *role != Role::Compiler);
                }
                if roles.is_empty() {
                    roles.push(Role::Contributor);
                }
            }
            for name in names {
                credits.extend(roles.iter().map(|role| (Some(*role), name.clone())));
                credits.extend(roles.is_empty().then_some((None, name)));
            }
        }
        // The role comes last: "Victor Friedman (ed.)".
        if let Some(role) = waiting.first() {
            credits[first_of_statement..]
                .iter_mut()
                .for_each(|(own, _)| *own = own.or(Some(*role)));
        }
    }
    credits
}

/// Whether the text after a slash names who is responsible, rather than going on with the title.
pub fn is_statement(text: &str, context: &Context) -> bool {
    let first = text.split([';', '/']).next().unwrap_or(text).trim();
    let opening: String = first.split_inclusive(' ').take(4).collect();
    let is_list = |text| {
        names::list(text, Order::GivenFirst, context).is_some_and(|names| names[0].contains(','))
    };
    let has_role = ROLE_WORD.is_match(first)
        && (!credits(first, context).is_empty() || opening.contains(['.', ':']));
    // An institution can come first: "Завод за говори ; ред. Н. Кленова".
    let has_later_role = || {
        text.split('/')
            .take(1)
            .flat_map(|own| own.split(';').skip(1))
            .any(|later| {
                credits(later, context)
                    .iter()
                    .any(|(role, _)| role.is_some())
            })
    };
    has_role || has_later_role() || is_list(first) || is_list(first.trim_end_matches('.'))
}

/// The names of a statement that credits editors or compilers, and no one else.
pub fn editors_in(text: &str, context: &Context) -> Option<Vec<(Role, String)>> {
    let credits = Some(text)
        .filter(|text| is_statement(text, context))
        .map(|text| credits(text, context))?;
    let editor = |(role, name)| {
        if let Some(role @ (Role::Editor | Role::Compiler)) = role {
            Some((role, name))
        } else {
            None
        }
    };
    credits
        .into_iter()
        .map(editor)
        .collect::<Option<Vec<_>>>()
        .filter(|editors| !editors.is_empty())
}

/// The roles that a statement gives to the person with this name form.
pub fn roles_of(form: &str, statement: &str) -> Vec<Role> {
    let family = bmj_text::loose_key(Name::of(form).family);
    // In "под ред. Ясенева" the name has another ending.
    let stem = &family[..family
        .char_indices()
        .nth_back(1)
        .filter(|(at, _)| *at > 3)
        .map_or(family.len(), |(at, _)| at)];
    let is_this_one = |name: &str| {
        bmj_text::words(name).any(|word| bmj_text::loose_key(&word).starts_with(stem))
            || bmj_text::loose_key(Name::of(name).family) == family
    };
    let own = credits(statement, &Context::default())
        .into_iter()
        .filter(|(_, name)| !stem.is_empty() && is_this_one(name));
    own.map(|(role, _)| role.unwrap_or(Role::Author)).collect()
}

/// Credits the names that stand with a chapter's collection. A name without a role is an editor's.
pub fn read_of_collection(text: &str, record: &mut Record, context: &Context) {
    let credits = credits(text, context);
    if credits.is_empty() {
        record.notes.push(trimmed(text).to_owned());
    }
    for (role, name) in credits {
        record.credit(role.unwrap_or(Role::Editor), name);
    }
}

/// The role in a note beside an author's name: `(ред.)`.
pub fn role_of(note: &str) -> Option<Role> {
    stretches(note)
        .into_iter()
        .find_map(|stretch| stretch.roles.first().copied())
}

/// Keeps the statement as printed, and credits the persons in it with their roles.
pub fn read(text: &str, record: &mut Record, context: &Context) {
    record.responsibility = text.to_owned();
    let credits = credits(text, context);
    if credits.is_empty() {
        record.warn(Doubt::UnclearName, text);
    }
    for (role, name) in credits {
        let repeats_heading = || {
            record
                .authors
                .iter()
                .any(|author| Name::of(author).could_be(Name::of(&name)))
        };
        if role.is_some() || !repeats_heading() {
            // Two capitalised words can be a title in another language.
            if role.is_none()
                && !(name.contains('.')
                    || context.knows(&name)
                    || is_known_as(Name::of(&name).given, WordKind::GivenName)
                    || names::has_family_ending(Name::of(&name).family))
            {
                record.warn(Doubt::UnclearName, text);
            }
            record.credit(role.unwrap_or(Role::Author), name);
        }
    }
}
