//! Reads a page's forms and sends them as a browser does.

use crate::editor::Editor;
use crate::support::{Client, Reply, eventually};

fn unescaped(text: &str) -> String {
    let entities = [
        ("&quot;", "\""),
        ("&lt;", "<"),
        ("&gt;", ">"),
        ("&#39;", "'"),
        ("&amp;", "&"),
    ];
    entities
        .iter()
        .fold(text.to_owned(), |text, (entity, plain)| {
            text.replace(entity, plain)
        })
}

fn attribute(tag: &str, name: &str) -> Option<String> {
    let (_, rest) = tag.split('>').next()?.split_once(&format!(" {name}=\""))?;
    Some(unescaped(rest.split('"').next()?))
}

/// The name and value that the control at the start of `html` sends, if it is one.
fn control(html: &str) -> Option<(String, String)> {
    let (name, tag) = (attribute(html, "name")?, html.split('>').next()?);
    let value = if html.starts_with("input") {
        let is_a_box = matches!(
            attribute(tag, "type").as_deref(),
            Some("checkbox" | "radio")
        );
        (!is_a_box || tag.contains(" checked"))
            .then(|| attribute(tag, "value").unwrap_or_default())?
    } else if html.starts_with("textarea") {
        unescaped(html.split_once('>')?.1.split("</textarea>").next()?)
    } else if html.starts_with("select") {
        let options = || {
            html.split("</select>")
                .take(1)
                .flat_map(|it| it.split("<option").skip(1))
        };
        let is_selected = |option: &&str| option.split('>').next().unwrap().contains(" selected");
        attribute(options().find(is_selected).or(options().next())?, "value")?
    } else {
        return None;
    };
    Some((name, value))
}

/// A form as it stands in a browser's window.
#[derive(Clone)]
pub struct OpenForm {
    client: Client,
    url: String,
    pub fields: Vec<(String, String)>,
}

impl Client {
    /// The first form of the page that has this piece of HTML in it.
    pub fn form_in(&self, page: &Reply, piece: &str) -> OpenForm {
        let mut forms = page
            .body
            .split("<form")
            .filter_map(|it| Some(it.split_once("</form>")?.0));
        let html = forms.find(|it| it.contains(piece));
        let html = html
            .unwrap_or_else(|| panic!("no form with {piece} in {} {}", page.status, page.text()));
        let fields = html
            .match_indices('<')
            .filter_map(|(at, _)| control(&html[at + 1..]));
        OpenForm {
            client: self.clone(),
            url: attribute(html, "action").unwrap(),
            fields: fields.collect(),
        }
    }
}

impl Reply {
    /// The words of the page's main part.
    pub fn text(&self) -> String {
        let main = self.body.split("<main").last().unwrap();
        let words = main
            .split('<')
            .filter_map(|part| Some(part.split_once('>')?.1));
        unescaped(&words.collect::<String>())
    }

    #[track_caller]
    pub fn says(&self, status: u16, words: &str) -> &Reply {
        assert!(
            self.status == status && self.text().contains(words),
            "{} {}",
            self.status,
            self.text()
        );
        self
    }

    /// The number of the action that this redirect reports.
    #[track_caller]
    pub fn action(&self) -> String {
        assert_eq!(self.status, 303, "{}", self.text());
        self.header("location")
            .rsplit('=')
            .next()
            .unwrap()
            .to_owned()
    }
}

impl OpenForm {
    /// Types into the first field with this name, or ticks a box.
    pub fn set(mut self, name: &str, value: &str) -> OpenForm {
        match self.fields.iter_mut().find(|(own, _)| own == name) {
            Some((_, own)) => *own = value.to_owned(),
            None => self.fields.push((name.to_owned(), value.to_owned())),
        }
        self
    }

    /// Types into the empty row at the end of a list.
    pub fn add(mut self, name: &str, value: &str) -> OpenForm {
        self.fields
            .iter_mut()
            .rfind(|(own, _)| own == name)
            .unwrap()
            .1 = value.to_owned();
        self
    }

    pub fn press(&self, name: &str, value: &str) -> Reply {
        let fields = self
            .fields
            .iter()
            .map(|(name, value)| (name.as_str(), value.as_str()));
        self.client
            .post(&self.url, &Vec::from_iter(fields.chain([(name, value)])))
    }

    pub fn save(&self) -> Reply {
        self.press("do", "save")
    }
}

impl Editor {
    /// Opens a page, and returns the form that has the button with this command.
    pub fn open(&self, path: &str, command: &str) -> OpenForm {
        self.form_of(&self.get(path), command)
    }

    pub fn form_of(&self, page: &Reply, command: &str) -> OpenForm {
        self.client.form_in(page, &format!("value=\"{command}\""))
    }

    /// Answers a question with yes.
    pub fn say_yes(&self, question: &Reply) -> Reply {
        self.client
            .form_in(question, "name=\"confirmed\"")
            .press("confirmed", "yes")
    }

    /// Uploads a file, and returns its preview.
    pub fn preview_page(&self, name: &str, content: impl AsRef<[u8]>, query: &str) -> Reply {
        self.get(&format!(
            "{}{query}",
            self.upload(name, content.as_ref()).header("location")
        ))
    }

    /// Sends a preview's form, waits for the import, and returns the number of the last action.
    pub fn store(&self, preview: OpenForm) -> String {
        let progress = preview.save();
        eventually("stored", || {
            self.get(progress.header("location"))
                .header("refresh")
                .is_empty()
        });
        self.get("/admin/new").value("seen")
    }

    pub fn import(&self, name: &str, content: impl AsRef<[u8]>, query: &str) -> String {
        self.store(self.form_of(&self.preview_page(name, content, query), "save"))
    }
}
