
## Error pages

status-bad-request = That cannot be done
status-not-found = Not found
status-gone = This record is deleted
status-unavailable = Not available at the moment
status-failed = Something went wrong
error-no-such-page = There is no page at this address. Try a search.
error-no-such-record = There is no record { $id }. Try a search.
error-record-deleted = The editors have deleted record { $id }.
error-bad-request = This address cannot be asked for in that way ({ $cause }).
error-bad-parameter = “{ $value }” is not a value that “{ $name }” can have.
error-query-too-long = A search can have at most { $limit } characters. Please shorten it.
error-query-too-many-terms = A search can have at most { $limit } terms. Please shorten it.
error-page-too-large = A page can have at most { $limit } results.
error-internal = The fault is ours, and it is in the server's log. Please try again.
error-starting = The search index is being built. Please try again in a moment.

## The database

error-database = The database failed: { $cause }
error-database-down = The database is not answering. Searching still works; please try this page again in a moment.
error-database-url = The database URL is not of the form postgres://user:password@host/name.
error-database-unreachable = Cannot connect to the database at { $place }: { $cause }
error-database-newer = This catalogue was written by a newer bmj. Install that version or a later one, or restore a backup from before the upgrade into an empty data folder.
error-disk-full = The disk is full, so nothing was saved. Free some space and try again.
error-data-folder = Cannot use the data folder { $path }: { $cause }
error-postgres-missing = PostgreSQL 13 or later is not installed. Install it (“apt install postgresql” or “brew install postgresql@17”), or set DATABASE_URL.
error-postgres-version = The data folder is from PostgreSQL { $wanted }, but { $installed } is installed. Install PostgreSQL { $wanted }, or run “bmj restore” with a backup (see its “backups” folder) and a new --data-dir.
error-postgres-start = PostgreSQL did not start: { $cause } (see { $log })
error-name-too-long = That name is too long: the limit is 500 letters.
error-number-too-large = A volume or a record cannot have a number over { $limit }.

## Files that cannot be read

error-file-empty = The file is empty.
error-file-binary = The file is binary data, not text or a document of a known kind. Save it as .docx or as text.
error-file-no-records = No records were found in the file. A record is a paragraph such as “110 Author, Name: Title. – Periodical 4, 1953, 45–47.”
error-file-damaged = The file is damaged ({ $cause }). Open it in the program that made it and save it again.
error-file-truncated = The file is damaged: its end is missing. Copy or save it again.
error-file-password = The file is protected by a password. Save a copy without one.
error-file-archive = The file is an archive, not a document. Unpack it and import the files in it.
error-file-too-large = The file is over the limit of 1 GB. Split it.
error-archive-too-large = Unpacked, the file is over the limit of 1 GB. Split it.
error-document-too-large = The document has more text than the limit of 256 MB. Split it.

## Problems in a file

problem-not-a-record = Not a record: { $text }
problem-record-too-large = Left out: it is over the limit of 64 KB for a record.
problem-repeated-number = The number { $number } is repeated. This record gets the next free one.
problem-skipped-numbers = Numbers are skipped: { $numbers }
problem-unlisted-class = Unknown class { $code }: it is not in the classification list, and is added from this heading.
problem-unknown-classes = Records have unknown classes: { $codes }
problem-index-number = The index has { $name } under numbers that the file does not have: { $numbers }
problem-name-not-in-record = The index has { $name } under { $number }, but that record does not.

## Doubts about a record

warning-no-title = No title was found.
warning-no-source = No periodical, collection or place of publication was found.
warning-no-year = The record gives no year.
warning-unclear-year = The year or day is unclear: { $detail }
warning-unclear-author = This may be an author or part of the title: { $detail }
warning-unclear-name = The names here are unclear: { $detail }
warning-unclear-title = It is unclear where the title starts or ends: { $detail }
warning-unclear-review = This review is unclear: { $detail }
warning-unclear-text = This was not understood, and is kept as a note: { $detail }
warning-unknown-class = Unknown class: { $detail }
warning-unknown-collection = The collection's record is not in the file: { $detail }
warning-repeated-number = Its printed number, { $detail }, belongs to another record.
warning-unclear-number = It has no plain number, and was given the next free one. { $detail }
warning-damaged-text = The text has a damaged or control character: { $detail }
warning-legacy-typing = The text looks as if typed in a legacy font: { $detail }
warning-legacy-upper-half = Check these characters, whose conversion from the legacy font is less certain: { $detail }

## Actions in the history

action-import = Imported { $file } into volume { $volume }: { $new } new, { $changed } changed
import-conflict = Record { $id } differs in the file, but an editor has corrected or deleted it. The editor's version is kept; to choose, upload the file in the editors' area.
import-missing = Record { $id } is not in the file. It stays in the catalogue.
