//! The routes of the editors' area, each with its path, its methods and the role that it needs.
//!
//! The server's router, its guard, the menu and all links are made from this table. Its enums are
//! exhaustive, so that a new route does not compile without a handler. They will grow, so the module
//! is not part of the released interface.

use std::fmt::Display;

use bmj_model::Account;

/// What someone may do. Each role may do everything that the roles before it may.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum AccountRole {
    /// Someone who is not signed in.
    Guest,
    Editor,
    Administrator,
}

impl AccountRole {
    pub fn of(account: &Account) -> AccountRole {
        if account.is_admin {
            AccountRole::Administrator
        } else {
            AccountRole::Editor
        }
    }
}

/// The HTTP methods that a route answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Methods {
    Get,
    Post,
    /// The route is a page whose forms are sent to the page's own path.
    GetAndPost,
    Any,
}

macro_rules! routes {
    ($($name:ident: $path:literal, $methods:ident, $role:ident;)+) => {
        /// A route of the editors' area.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Route {
            $($name,)+
        }

        impl Route {
            pub const ALL: &[Route] = &[$(Route::$name,)+];

            /// The route's path, with any parameters in braces.
            pub const fn path(self) -> &'static str {
                match self { $(Route::$name => $path,)+ }
            }

            pub fn methods(self) -> Methods {
                match self { $(Route::$name => Methods::$methods,)+ }
            }

            /// The lowest role that may use the route.
            pub fn role(self) -> AccountRole {
                match self { $(Route::$name => AccountRole::$role,)+ }
            }
        }
    };
}

routes! {
    SignIn:        "/admin/login",                     GetAndPost, Guest;
    Setup:         "/admin/setup",                     GetAndPost, Guest;
    SignOut:       "/admin/logout",                    Post,       Editor;
    Password:      "/admin/password",                  GetAndPost, Editor;
    Home:          "/admin",                           GetAndPost, Editor;
    HomeWithSlash: "/admin/",                          GetAndPost, Editor;
    NewRecord:     "/admin/new",                       GetAndPost, Editor;
    Record:        "/admin/records/{volume}/{number}", GetAndPost, Editor;
    Completions:   "/admin/completions",               Get,        Editor;
    Queue:         "/admin/queue",                     Get,        Editor;
    Reports:       "/admin/reports",                   GetAndPost, Editor;
    Classes:       "/admin/classes",                   GetAndPost, Editor;
    Class:         "/admin/classes/{volume}/{code}",   GetAndPost, Editor;
    Periodicals:   "/admin/periodicals",               GetAndPost, Editor;
    Periodical:    "/admin/periodicals/{name}",        GetAndPost, Editor;
    Persons:       "/admin/persons",                   Get,        Editor;
    Person:        "/admin/persons/{name}",            GetAndPost, Editor;
    Thesaurus:     "/admin/thesaurus",                 Get,        Editor;
    Concept:       "/admin/thesaurus/concept",         GetAndPost, Editor;
    Volumes:       "/admin/volumes",                   GetAndPost, Editor;
    Volume:        "/admin/volumes/{volume}",          GetAndPost, Editor;
    Classify:      "/admin/volumes/{volume}/classify", GetAndPost, Editor;
    Reparse:       "/admin/volumes/{volume}/reparse",  GetAndPost, Editor;
    SimilarNames:  "/admin/suggestions",               GetAndPost, Editor;
    Duplicates:    "/admin/suggestions/records",       GetAndPost, Editor;
    Spellings:     "/admin/suggestions/spellings",     GetAndPost, Editor;
    Uploads:       "/admin/uploads",                   GetAndPost, Editor;
    Upload:        "/admin/uploads/{id}",              GetAndPost, Editor;
    History:       "/admin/history",                   Get,        Editor;
    Versions:      "/admin/history/of",                GetAndPost, Editor;
    Action:        "/admin/history/{id}",              GetAndPost, Editor;
    Accounts:      "/admin/accounts",                  GetAndPost, Administrator;
    Settings:      "/admin/site",                      GetAndPost, Administrator;
    Backup:        "/admin/site/backup",               Get,        Administrator;
    NotFound:      "/admin/{*rest}",                   Any,        Editor;
}

impl Route {
    /// The URL of a route that has no parameters.
    pub fn url(self) -> String {
        debug_assert!(!self.path().contains('{'), "{self:?} has parameters");
        self.path().to_owned()
    }

    /// The URL with `id` in place of the parameters. The id of a record or a class, such as `2/1107`,
    /// fills two. The id is not percent-encoded, so a name goes through [`edit_url`].
    pub fn url_of(self, id: impl Display) -> String {
        debug_assert!(self.path().contains('{'), "{self:?} has no parameters");
        let suffix = self.path().rsplit('}').next().unwrap_or_default();
        format!("{}{id}{suffix}", self.prefix())
    }

    /// The URL of a route that has no parameters, with a query that is already encoded.
    pub fn with_query(self, query: impl Display) -> String {
        format!("{}?{query}", self.url())
    }

    /// The path up to its first parameter.
    pub fn prefix(self) -> &'static str {
        self.path().split('{').next().unwrap_or_default()
    }
}

/// The URL at which a record, person, periodical, class or volume is edited. Its route repeats the
/// path of its public page.
pub fn edit_url(public_path: &str) -> String {
    [Route::Home.path(), public_path].concat()
}

/// Whether only someone who is signed in may open this path.
pub fn needs_login(path: &str) -> bool {
    let is_for_guests = |route: &Route| route.role() == AccountRole::Guest && route.path() == path;
    (path == Route::Home.path() || path.starts_with(Route::NotFound.prefix()))
        && !Route::ALL.iter().any(is_for_guests)
}
