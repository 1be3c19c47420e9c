//! The commands and options of `bmj`, with their help texts.

use std::net::IpAddr;
use std::path::PathBuf;

use bmj_export::Format;
use bmj_model::{Kind, limits};
use bmj_text::LegacyFont;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand};

/// The online Bibliography of the Macedonian Language
#[derive(Parser)]
#[command(name = "bmj", version)]
pub struct Arguments {
    #[command(flatten)]
    pub options: Options,
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Args)]
pub struct Options {
    /// Folder for the private database, the search index and backups [default: ~/.local/share/bmj]
    #[arg(long, env = "BMJ_DATA_DIR", global = true, value_name = "FOLDER")]
    pub data_dir: Option<PathBuf>,
    /// An existing PostgreSQL database to use instead of the private one
    #[arg(
        long,
        env = "DATABASE_URL",
        hide_env_values = true,
        global = true,
        value_name = "URL"
    )]
    pub database_url: Option<String>,
}

fn volume_number() -> impl TypedValueParser<Value = u32> {
    clap::value_parser!(u32).range(1..=i64::from(limits::NUMBER))
}

#[derive(Subcommand)]
pub enum Command {
    /// Serve the site
    Serve(Serve),
    /// Store the records of files, each file whole or not at all
    Import(Import),
    /// Read a volume's original lines again with this release's parser; corrections stay
    Reparse {
        /// The volume's number
        #[arg(long, value_name = "N", value_parser = volume_number())]
        volume: u32,
        /// Say what would change, and store nothing
        #[arg(long)]
        dry_run: bool,
    },
    /// Print a file's records, one JSON record a line; needs no database
    Parse {
        file: PathBuf,
        /// The volume's number [default: the one on the title page, else 1]
        #[arg(long, value_name = "N", value_parser = volume_number())]
        volume: Option<u32>,
        #[command(flatten)]
        reading: Reading,
    },
    /// Print a file's text in Unicode, with legacy fonts converted; needs no database
    Convert {
        file: PathBuf,
        #[command(flatten)]
        reading: Reading,
    },
    /// Write the catalogue, or a volume, to standard output
    Export(Export),
    /// List, renumber and publish volumes
    #[command(subcommand)]
    Volume(Volume),
    /// Manage the editors' accounts
    #[command(subcommand)]
    User(User),
    /// Write the catalogue, with its history, accounts and settings, to one file; the site can keep
    /// running
    Backup { file: PathBuf },
    /// Bring back a backup
    Restore {
        file: PathBuf,
        /// Replace the catalogue that is there, after a backup of it
        #[arg(long)]
        force: bool,
    },
    /// Build the search index anew; the site can keep running
    Reindex,
    /// Compare the search index with the database
    Check,
    /// Print completions for a shell
    Completions { shell: clap_complete::Shell },
    /// Print the manual page, as roff
    Manual,
}

#[derive(Subcommand)]
pub enum Volume {
    /// Print each volume's number, state, count of records, years and title
    List,
    /// Show a draft to the public
    Publish {
        #[arg(value_name = "N", value_parser = volume_number())]
        number: u32,
    },
    /// Number the records by year, class and author; a published volume keeps its addresses
    Renumber {
        #[arg(value_name = "N", value_parser = volume_number())]
        number: u32,
    },
}

#[derive(Subcommand)]
pub enum User {
    /// Create an account
    Add {
        name: String,
        /// It may also manage accounts and the site's settings
        #[arg(long)]
        admin: bool,
        /// Read the password from the first line of standard input
        #[arg(long)]
        password_stdin: bool,
    },
    /// List the accounts
    List,
    /// Set an account's password, and end its logins
    Passwd {
        name: String,
        /// Read the password from the first line of standard input
        #[arg(long)]
        password_stdin: bool,
    },
    /// Keep an account from signing in, and end its logins
    Disable { name: String },
    /// Let a disabled account sign in again
    Enable { name: String },
}

#[derive(Args)]
pub struct Serve {
    /// Address and port to listen on
    #[arg(
        long,
        env = "BMJ_LISTEN",
        default_value = "127.0.0.1:3000",
        value_name = "ADDRESS"
    )]
    pub listen: String,
    /// Load the sample volumes if the catalogue is empty
    #[arg(long)]
    pub demo: bool,
    /// A proxy whose X-Forwarded-For header is believed
    #[arg(
        long,
        env = "BMJ_TRUSTED_PROXY",
        value_delimiter = ',',
        value_name = "IP"
    )]
    pub trusted_proxy: Vec<IpAddr>,
    /// How long a reader's request may take
    #[arg(long, env = "BMJ_TIMEOUT", default_value_t = 30, value_name = "SECONDS", value_parser = clap::value_parser!(u32).range(1..))]
    pub timeout: u32,
    /// Log every request, and not only our own failures
    #[arg(long, env = "BMJ_LOG_REQUESTS", value_parser = clap::builder::BoolishValueParser::new())]
    pub log_requests: bool,
}

#[derive(Args)]
pub struct Import {
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// The volume's number [default: the one on the title page, else a new one]
    #[arg(long, value_name = "N", value_parser = volume_number())]
    pub volume: Option<u32>,
    /// Say what would happen, and store nothing
    #[arg(long)]
    pub dry_run: bool,
    /// A new volume stays a draft, which only editors see
    #[arg(long)]
    pub draft: bool,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct Export {
    #[arg(long, value_parser = PossibleValuesParser::new(Format::ALL.iter().map(|format| format.name)).try_map(|name| Format::named(&name).ok_or("unknown")))]
    pub format: Format,
    /// Only this volume, which can be a draft [default: all that are published]
    #[arg(long, value_name = "N", value_parser = volume_number())]
    pub volume: Option<u32>,
    /// Only these kinds. A Crossref deposit holds either articles, or books and chapters
    #[arg(long, value_delimiter = ',', value_parser = PossibleValuesParser::new(Kind::ALL.iter().map(|kind| kind.word())))]
    pub kind: Vec<String>,
    /// The site's public address [default: the one in the site's settings]
    #[arg(long, value_name = "URL")]
    pub base_url: Option<String>,
}

#[derive(Args)]
pub struct Reading {
    /// The text's encoding, such as windows-1251 [default: told by the content]
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// Convert legacy typing (re~nik) whose font is unknown or lost
    #[arg(long, value_name = "FONT", value_parser = LegacyFont::CHOICES.map(|(name, _)| name))]
    legacy_font: Option<String>,
    /// The author of the references that name none, as in a personal list
    #[arg(long, value_name = "NAME")]
    author: Option<String>,
}

impl Reading {
    pub fn guidance(&self) -> bmj_ingest::Guidance {
        bmj_ingest::Guidance {
            author: self.author.clone().unwrap_or_default(),
            ..Default::default()
        }
    }

    pub fn options(&self) -> bmj_ingest::Options {
        bmj_ingest::Options {
            encoding: self.encoding.clone(),
            legacy_font: self.legacy_font.as_deref().and_then(LegacyFont::chosen),
        }
    }
}
