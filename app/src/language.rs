//! The languages of the site, each declared once. The texts are in `app/locales`.

use std::borrow::Cow;
use std::sync::LazyLock;

use bmj_model::Message;
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

macro_rules! languages {
    ($($(#[$note:meta])* $name:ident = $code:literal,)+) => {
        /// A language of the site's own texts.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub enum Language {
            $($(#[$note])* $name,)+
        }

        impl Language {
            /// Every language, in the order in which the site offers them.
            pub const ALL: [Language; CODES.len()] = [$(Language::$name,)+];
        }

        const CODES: &[&str] = &[$($code,)+];

        static BUNDLES: LazyLock<[FluentBundle<FluentResource>; CODES.len()]> = LazyLock::new(|| {
            [$(bundle($code, [
                include_str!(concat!("../locales/", $code, "/site.ftl")),
                include_str!(concat!("../locales/", $code, "/messages.ftl")),
                include_str!(concat!("../locales/", $code, "/editing.ftl")),
            ].concat()),)+]
        });
    };
}

languages! {
    #[default]
    Macedonian = "mk",
    English = "en",
}

fn bundle(code: &str, source: String) -> FluentBundle<FluentResource> {
    let mut bundle = FluentBundle::new_concurrent(
        code.parse::<unic_langid::LanguageIdentifier>()
            .into_iter()
            .collect(),
    );
    bundle.set_use_isolating(false);
    bundle
        .add_resource(FluentResource::try_new(source).expect("the translations parse"))
        .expect("no key comes twice");
    bundle
}

/// The key of the text that words a message.
///
/// An import of pasted references is stored with a heading, in the editor's language, as its file
/// name. That heading does not fit into the sentence about a file, so the import has its own text.
fn key_of(message: &Message) -> &str {
    let is_pasted = |(name, value): &(Cow<'_, str>, String)| {
        let is_heading = |language: Language| *value == language.text("upload-pasted-name");
        name == "file" && Language::ALL.into_iter().any(is_heading)
    };
    if message.key == "action-import" && message.args.iter().any(is_pasted) {
        "action-import-pasted"
    } else {
        &message.key
    }
}

impl Language {
    /// The language's code in URLs, which is also the name of its folder in `app/locales`.
    pub fn code(self) -> &'static str {
        CODES[self as usize]
    }

    /// The site's language with this code, such as `mk`.
    pub fn from_code(code: &str) -> Option<Language> {
        Language::ALL
            .into_iter()
            .find(|language| language.code() == code)
    }

    /// The site's language that an `Accept-Language` header ranks highest. A header that names only
    /// other languages gives English.
    pub fn accepted(header: &str) -> Option<Language> {
        let preferences = header
            .split(',')
            .map(|preference| preference.split_once(';').unwrap_or((preference, "q=1")));
        let preferences = preferences.filter_map(|(tag, weight)| {
            Some((
                tag.trim().split('-').next()?.to_lowercase(),
                weight.trim().strip_prefix("q=")?.parse::<f32>().ok()?,
            ))
        });
        let mut preferences = Vec::from_iter(
            preferences
                .filter(|(code, weight)| *weight > 0.0 && code.starts_with(char::is_alphabetic)),
        );
        preferences.sort_by(|a, b| b.1.total_cmp(&a.1));
        preferences
            .iter()
            .find_map(|(code, _)| Language::from_code(code))
            .or(preferences.first().map(|_| Language::English))
    }

    /// Whether the language has a text under this key.
    pub fn has(self, key: &str) -> bool {
        BUNDLES[self as usize].has_message(key)
    }

    fn format(self, key: &str, args: Option<&FluentArgs<'_>>) -> String {
        let bundle = &BUNDLES[self as usize];
        let pattern = bundle.get_message(key).and_then(|message| message.value());
        debug_assert!(pattern.is_some(), "{key} has no translation");
        pattern.map_or_else(
            || key.to_owned(),
            |pattern| {
                bundle
                    .format_pattern(pattern, args, &mut Vec::new())
                    .into_owned()
            },
        )
    }

    /// The text under this key. The text must take no arguments.
    pub fn text(self, key: &str) -> String {
        self.format(key, None)
    }

    /// The message in this language, with its arguments filled in.
    pub fn tell(self, message: &Message) -> String {
        // Fluent chooses a plural form only for a number. Texts such as "007" and "2.10" stay
        // strings, because they would be printed differently as numbers.
        let value = |text: &String| match text.parse::<u32>() {
            Ok(number) if number.to_string() == *text => FluentValue::from(number),
            _ => FluentValue::from(text.clone()),
        };
        self.format(
            key_of(message),
            Some(
                &message
                    .args
                    .iter()
                    .map(|(name, text)| (&**name, value(text)))
                    .collect(),
            ),
        )
    }
}
