//! A test client that signs in and sends the editors' forms.

use crate::support::{Client, Install, Reply, encoded};

pub const PASSWORD: &str = "correct horse battery";

impl Install {
    pub fn add_account(&self, name: &str, flags: &[&str]) {
        let ran = self.run_with_input(
            &[&["user", "add", name, "--password-stdin"], flags].concat(),
            &format!("{PASSWORD}\r\n"),
        );
        assert!(ran.ok, "{}", ran.err);
    }
}

impl Reply {
    pub fn cookie(&self, name: &str) -> Option<&str> {
        self.headers
            .get_all("set-cookie")
            .iter()
            .filter_map(|line| line.to_str().ok())
            .find(|line| line.starts_with(name))
    }

    pub fn value(&self, field: &str) -> String {
        let tag = self
            .between("<input ", ">")
            .find(|tag| tag.contains(&format!("name=\"{field}\"")))
            .unwrap_or_default();
        tag.split("value=\"")
            .nth(1)
            .and_then(|rest| rest.split('"').next())
            .unwrap_or_default()
            .to_owned()
    }
}

fn first_pair(cookie: &str) -> &str {
    cookie.split(';').next().unwrap()
}

impl Client {
    pub fn post(&self, path: &str, fields: &[(&str, &str)]) -> Reply {
        self.with("content-type", "application/x-www-form-urlencoded")
            .send("POST", path, encoded(fields).as_bytes())
    }

    /// Opens a page that needs no login, and sends its form.
    pub fn post_as_guest(&self, path: &str, fields: &[(&str, &str)]) -> Reply {
        let page = self.get(path);
        self.with("cookie", first_pair(page.cookie("bmj_guest").unwrap()))
            .post(path, &[fields, &[("csrf", &page.value("csrf"))]].concat())
    }

    pub fn try_password(&self, name: &str, password: &str) -> Reply {
        self.post_as_guest("/admin/login", &[("name", name), ("password", password)])
    }

    pub fn sign_in(&self, name: &str) -> Editor {
        let client = self.with(
            "cookie",
            &format!(
                "lang=en; {}",
                first_pair(
                    self.try_password(name, PASSWORD)
                        .cookie("bmj_login")
                        .unwrap()
                )
            ),
        );
        Editor {
            csrf: client.get("/admin").value("csrf"),
            client,
        }
    }
}

#[derive(Clone)]
pub struct Editor {
    pub client: Client,
    pub csrf: String,
}

impl Editor {
    pub fn get(&self, path: &str) -> Reply {
        self.client.get(path)
    }

    pub fn post(&self, path: &str, fields: &[(&str, &str)]) -> Reply {
        self.client
            .post(path, &[fields, &[("csrf", &self.csrf)]].concat())
    }

    /// Saves with the confirmation already given, and returns the URL of the next page.
    pub fn save(&self, path: &str, fields: &[(&str, &str)]) -> String {
        let reply = self.post(
            path,
            &[fields, &[("do", "save"), ("confirmed", "yes")]].concat(),
        );
        assert_eq!(
            reply.status,
            303,
            "{path}: {:?}",
            reply.between("role=\"alert\"", "</p>").collect::<Vec<_>>()
        );
        reply.header("location").to_owned()
    }

    /// Saves, and returns the number of the action.
    pub fn act(&self, path: &str, fields: &[(&str, &str)]) -> String {
        self.save(path, fields)
            .rsplit('=')
            .next()
            .unwrap()
            .to_owned()
    }

    pub fn undo(&self, action: &str) -> String {
        self.act(&format!("/admin/history/{action}"), &[])
    }

    /// The addresses that a page lists.
    pub fn listed(&self, path: &str) -> String {
        Vec::from_iter(self.get(path).between("name=\"record\" value=\"", "\"")).join(" ")
    }

    pub fn upload(&self, name: &str, content: &[u8]) -> Reply {
        let part = |header: &str| {
            format!("\r\n--border\r\nContent-Disposition: form-data; {header}\r\n\r\n")
        };
        let start = [
            part("name=\"csrf\""),
            self.csrf.clone(),
            part(&format!("name=\"file\"; filename=\"{name}\"")),
        ]
        .concat();
        let client = self
            .client
            .with("content-type", "multipart/form-data; boundary=border");
        client.send(
            "POST",
            "/admin/uploads",
            &[start.as_bytes(), content, b"\r\n--border--\r\n"].concat(),
        )
    }
}
