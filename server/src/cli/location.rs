//! Remembers which external database a data folder is used with, so that a command run without
//! `DATABASE_URL` reaches the same catalogue as the site.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use bmj_model::Message;

/// The file in the data folder that holds the database's URL, which can include a password.
pub const URL_FILE: &str = "database-url";
const SERVICE_SETTINGS: &str = "/etc/default/bmj";
const SERVICE_FOLDER: &str = "/var/lib/bmj";

/// The last value that a systemd environment file gives the variable.
fn setting<'a>(settings: &'a str, name: &str) -> Option<&'a str> {
    let value = settings.lines().rev().find_map(|line| {
        line.trim()
            .strip_prefix(name)?
            .trim_start()
            .strip_prefix('=')
    })?;
    Some(value.trim().trim_matches(['"', '\''])).filter(|value| !value.is_empty())
}

/// The URL in these settings, if they are for this data folder.
fn in_settings(settings: &str, data_dir: &Path) -> Option<String> {
    let folder = Path::new(setting(settings, "BMJ_DATA_DIR").unwrap_or(SERVICE_FOLDER));
    let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.to_owned());
    setting(settings, "DATABASE_URL")
        .filter(|_| real(folder) == real(data_dir))
        .map(str::to_owned)
}

/// The message for a failure to read or write [`URL_FILE`].
pub fn url_file_error(data_dir: &Path, cause: io::Error) -> Message {
    Message::new("error-data-folder")
        .with("path", data_dir.join(URL_FILE).display())
        .with("cause", cause)
}

/// The URL of the external database that was last used with this folder, or else the URL in the
/// systemd service's settings.
pub fn remembered_url(data_dir: &Path) -> Result<Option<String>, Message> {
    match fs::read_to_string(data_dir.join(URL_FILE)) {
        Ok(url) => Ok(Some(url.trim().to_owned())),
        Err(error)
            if matches!(
                error.kind(),
                io::ErrorKind::NotFound | io::ErrorKind::NotADirectory
            ) =>
        {
            Ok(fs::read_to_string(SERVICE_SETTINGS)
                .ok()
                .and_then(|settings| in_settings(&settings, data_dir)))
        }
        Err(error) => Err(url_file_error(data_dir, error)),
    }
}

/// Saves the URL in a file that only its owner can read. `None` removes the file, which means that
/// the folder's private database is used.
pub fn remember_url(data_dir: &Path, url: Option<&str>) -> io::Result<()> {
    let path = data_dir.join(URL_FILE);
    match url {
        None if path.exists() => fs::remove_file(path),
        Some(url) if !fs::read_to_string(&path).is_ok_and(|saved| saved.trim() == url) => {
            fs::create_dir_all(data_dir)?;
            let mut file = tempfile::NamedTempFile::new_in(data_dir)?;
            writeln!(file, "{url}")?;
            file.persist(path)
                .map(drop)
                .map_err(|failure| failure.error)
        }
        _ => Ok(()),
    }
}

/// Whether the folder has a private database.
pub fn has_own_database(data_dir: &Path) -> bool {
    data_dir.join("postgres").exists()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_services_settings_hold_for_its_folder_alone() {
        let settings = "#DATABASE_URL=postgres://old\n DATABASE_URL=\"postgres://new/bmj\"\n";
        let url = |settings: &str, folder| in_settings(settings, Path::new(folder));
        assert_eq!(
            url(settings, "/var/lib/bmj/").as_deref(),
            Some("postgres://new/bmj")
        );
        assert_eq!(url(settings, "/srv/bmj"), None);
        assert!(url(&format!("{settings}BMJ_DATA_DIR=/srv/bmj"), "/srv/bmj").is_some());
        assert_eq!(url("#DATABASE_URL=postgres://old", "/var/lib/bmj"), None);
    }
}
