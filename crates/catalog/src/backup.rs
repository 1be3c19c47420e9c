//! A backup: gzipped text that any PostgreSQL version, and any later bmj, can read.
//!
//! ```text
//! bmj backup, schema 2
//! actions id at actor summary size undoes     a table and its columns
//! 1→2026-…                                    its rows, in COPY's text format
//! \.
//! end
//! ```

use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};

use bmj_model::Message;
use flate2::Compression;
use flate2::read::MultiGzDecoder;
use flate2::write::GzEncoder;
use futures_util::TryStreamExt;
use sqlx::{AssertSqlSafe, Connection, PgConnection};

use crate::schema::{self, BACKED_UP_TABLES, TRANSIENT_TABLES};
use crate::{Database, Result, follow, writer};

const START: &str = "bmj backup, schema ";
const END_OF_TABLE: &[u8] = b"\\.\n";
const END: &[u8] = b"end\n";
const CHUNK: usize = 1 << 20;
const MAX_LINE_BYTES: u64 = 64 << 20;

/// Overrides the PostgreSQL settings that could change how dates are written, or abort a long copy.
const SETTINGS: &str = "SET LOCAL DateStyle = ISO; SET LOCAL statement_timeout = 0";

/// Reads a backup from its start to its end.
pub struct Backup<R> {
    lines: BufReader<MultiGzDecoder<R>>,
    line: Vec<u8>,
    schema: i64,
}

fn damaged() -> Message {
    Message::new("error-backup-damaged")
}

impl<R: Read> Backup<R> {
    /// Reads the header. Refuses a file that is not a backup, or that a later release wrote.
    pub fn open(file: R) -> std::result::Result<Backup<R>, Message> {
        let mut backup = Backup {
            lines: BufReader::new(MultiGzDecoder::new(file)),
            line: Vec::new(),
            schema: 0,
        };
        let schema = backup.next_line().ok().and_then(|line| {
            str::from_utf8(line)
                .ok()?
                .strip_prefix(START)?
                .trim()
                .parse()
                .ok()
        });
        match schema {
            Some(schema @ 1..=schema::VERSION) => Ok(Backup { schema, ..backup }),
            Some(_) => Err(Message::new("error-backup-newer")),
            None => Err(Message::new("error-not-a-backup")),
        }
    }

    fn next_line(&mut self) -> Result<&[u8]> {
        self.line.clear();
        let read = self
            .lines
            .by_ref()
            .take(MAX_LINE_BYTES)
            .read_until(b'\n', &mut self.line);
        if read.is_ok() && self.line.ends_with(b"\n") {
            Ok(&self.line)
        } else {
            Err(damaged().into())
        }
    }

    /// The next table, as `name ("column", …)`.
    fn next_table(&mut self) -> Result<Option<String>> {
        if self.next_line()? == END {
            // The gzip decoder checks its checksum only when it reaches the end of the file.
            return if self.lines.fill_buf().is_ok_and(<[u8]>::is_empty) {
                Ok(None)
            } else {
                Err(damaged().into())
            };
        }
        let line = String::from_utf8_lossy(&self.line);
        let (table, columns) = line
            .trim_end()
            .split_once(' ')
            .filter(|(table, _)| BACKED_UP_TABLES.contains(table))
            .ok_or_else(damaged)?;
        Ok(Some(with_columns(table, columns)))
    }

    /// Reads about `CHUNK` bytes of rows, and says whether the table ends with them.
    fn next_rows(&mut self) -> Result<(Vec<u8>, bool)> {
        let mut rows = Vec::new();
        while rows.len() < CHUNK {
            match self.next_line()? {
                END_OF_TABLE => return Ok((rows, true)),
                row => rows.extend_from_slice(row),
            }
        }
        Ok((rows, false))
    }

    /// Reads the whole backup to check that it is undamaged, and stores nothing.
    pub fn verify(mut self) -> Result<()> {
        while self.next_table()?.is_some() {
            while self.next_line()? != END_OF_TABLE {}
        }
        Ok(())
    }
}

fn with_columns(table: &str, columns: &str) -> String {
    format!(
        "{table} (\"{}\")",
        columns.replace('"', "\"\"").replace(' ', "\", \"")
    )
}

async fn write_table(
    connection: &mut PgConnection,
    table: &str,
    out: &mut impl Write,
) -> Result<()> {
    let columns = sqlx::query_scalar!(
        "SELECT string_agg(attname, ' ' ORDER BY attnum) FROM pg_attribute
         WHERE attrelid = to_regclass($1) AND attnum > 0 AND NOT attisdropped",
        table,
    );
    // An older schema lacks some tables.
    let Some(columns) = columns.fetch_one(&mut *connection).await? else {
        return Ok(());
    };
    writeln!(out, "{table} {columns}")?;
    let mut rows = connection
        .copy_out_raw(&format!("COPY {} TO STDOUT", with_columns(table, &columns)))
        .await?;
    while let Some(row) = rows.try_next().await? {
        out.write_all(&row)?;
    }
    Ok(out.write_all(END_OF_TABLE)?)
}

impl Database {
    /// Writes a backup of one snapshot of the catalogue, without migrating its schema. Writing to
    /// `out` blocks the calling thread.
    pub async fn back_up(&self, out: &mut dyn Write) -> Result<()> {
        let mut connection = self.connect().await?;
        let mut transaction = connection.begin_with(follow::BEGIN_SNAPSHOT).await?;
        sqlx::raw_sql(SETTINGS).execute(&mut *transaction).await?;
        let mut out = BufWriter::with_capacity(CHUNK, GzEncoder::new(out, Compression::new(2)));
        writeln!(
            out,
            "{START}{}",
            schema::applied(&mut transaction)
                .await?
                .last()
                .unwrap_or(&0)
        )?;
        for table in BACKED_UP_TABLES {
            write_table(&mut transaction, table, &mut out).await?;
        }
        out.write_all(END)?;
        out.into_inner()
            .map_err(io::IntoInnerError::into_error)?
            .finish()?;
        Ok(())
    }

    /// Replaces the whole catalogue with the backup, in one transaction. Refuses if the last action
    /// is not `seen`, because a change that the caller has not seen would be lost.
    pub async fn restore(&self, mut backup: Backup<impl Read>, seen: i64) -> Result<()> {
        let mut connection = self.connect().await?;
        let mut transaction = connection.begin().await?;
        sqlx::raw_sql(SETTINGS).execute(&mut *transaction).await?;
        writer::lock(&mut transaction).await?;
        if follow::position(&mut transaction).await?.action != seen {
            return Err(Message::new("error-restore-overtaken").into());
        }
        let published = sqlx::query!(
            r#"SELECT array_agg(volume) AS volumes, array_agg(number) AS numbers FROM records WHERE was_published"#
        );
        // A damaged database may lack the `records` table, so the query runs in a savepoint.
        let mut attempt = transaction.begin().await?;
        let published = published.fetch_one(&mut *attempt).await.ok();
        attempt.rollback().await?;
        let tables = [TRANSIENT_TABLES, BACKED_UP_TABLES].concat().join(", ");
        sqlx::raw_sql(AssertSqlSafe(format!("DROP TABLE {tables}")))
            .execute(&mut *transaction)
            .await?;
        schema::migrate_to(backup.schema, &mut transaction).await?;
        while let Some(table) = backup.next_table()? {
            let mut copy = transaction
                .copy_in_raw(&format!("COPY {table} FROM STDIN"))
                .await?;
            let mut is_last = false;
            while !is_last {
                let rows;
                (rows, is_last) = backup.next_rows()?;
                copy.send(rows).await?;
            }
            copy.finish().await?;
        }
        // PostgreSQL cannot alter a table while deferred constraint checks on it are pending.
        sqlx::query!("SET CONSTRAINTS ALL IMMEDIATE")
            .execute(&mut *transaction)
            .await?;
        schema::migrate_to(schema::VERSION, &mut transaction).await?;
        // Published addresses that the backup lacks are kept as empty rows, so that OAI-PMH
        // harvesters learn that those records are gone.
        if let Some(before) = published {
            let gone = sqlx::query!(
                "INSERT INTO records (volume, number, action, live, doubtful, links, was_published)
                 SELECT volume, number, id, false, false, '{}', true
                 FROM unnest($1::int[], $2::int[]) AS i (volume, number), (SELECT id FROM actions ORDER BY id DESC LIMIT 1) last
                 ON CONFLICT (volume, number) DO UPDATE SET was_published = true WHERE NOT records.was_published",
                before.volumes.as_deref(),
                before.numbers.as_deref(),
            );
            gone.execute(&mut *transaction).await?;
        }
        writer::update_statistics(&mut transaction).await?;
        writer::reset_datestamps(&mut transaction).await?;
        follow::announce(&mut transaction).await?;
        Ok(transaction.commit().await?)
    }
}
