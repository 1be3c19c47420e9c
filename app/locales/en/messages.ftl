## Error pages

status-bad-request = That cannot be done
status-not-found = Not found
status-gone = This record is deleted
status-unavailable = Not available at the moment
status-failed = Something went wrong
error-no-such-page = There is no page at this address. Try a search.
error-no-such-record = There is no record { $id }. Try a search.
error-record-deleted = The editors have deleted or withdrawn record { $id }.
error-bad-request = This address cannot be asked for in that way ({ $cause }).
error-bad-parameter = “{ $value }” is not a value that “{ $name }” can have.
error-query-too-long = A search can have at most { $limit } characters. Please shorten it.
error-query-too-broad = The starts of words in these phrases match more than { $limit } words. Type more letters before each asterisk.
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
error-database-encoding = The database's encoding is { $name }, and bmj needs UTF8. Create one with “createdb -E UTF8 -T template0”. If this one has a catalogue, move it with “bmj backup” and “bmj restore”.
error-catalogue-elsewhere = The data folder { $path } has an index but no database, so its catalogue is elsewhere. Give the DATABASE_URL that its site uses, or restore a backup.
error-no-catalogue = There is no catalogue in { $path }. Give the site's --data-dir, or its DATABASE_URL.
error-serves-another = The site that runs in { $path } serves another catalogue than the one at DATABASE_URL. Leave DATABASE_URL out, or choose another --data-dir.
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
error-file-no-list = The file is text, but no list of references: hardly a line of it describes a publication. If it has some, copy them into a file of their own. If it is a table, give it a header such as “Authors, Title, Year”.
error-file-damaged = The file is damaged ({ $cause }). Open it in the program that made it and save it again.
error-file-truncated = The file is damaged: its end is missing. Copy or save it again.
error-file-password = The file is protected by a password. Save a copy without one.
error-file-archive = The file is an archive, not a document. Unpack it and import the files in it.
error-file-pdf = The file is a PDF with no text that can be read: it is a scan, its fonts do not name their letters, or it is damaged. Use the Word file that it was made from, or have its text recognised (OCR) and save that as .docx or as text.
error-pdf-too-large = The PDF has more than { $pages } pages, or its pages are too complex to read. Split it, or use the Word file that it was made from.
error-file-picture = The file is an image or a recording. Have its text recognised (OCR), and save that as .docx or as text.
error-file-old-word = The fonts of this document cannot be read, so its text could come out as gibberish. Open it in Word or LibreOffice, choose Save As, and save it as .docx.
error-file-other-office = This kind of office file is not read. Save a table as .xlsx or CSV, and a text as .docx.
error-file-markup = The file is a web page, or XML of a kind that is not read (it starts with “{ $root }”). Save it as .docx or as text, or export it as RIS or MARCXML.
error-foreign-export = This kind of file is not read: { $name }. In the program or on the site that made it, export the records as RIS or BibTeX.
error-foreign-marc = This kind of file is not read: { $name }. Ask the catalogue for MARC 21 or UNIMARC, as ISO 2709 or as MARCXML.
error-foreign-save-as = This kind of file is not read: { $name }. Open it, and save its text as .docx or its table as .xlsx.
error-foreign-labels = The file has a labelled field on each line, in a form that is not read. Export the records as RIS or BibTeX, or put them in a table with a column for each field.
error-no-title-column = The table has no column for the title. Add one with the header “Title” or “Наслов”. Its columns are: { $text }
error-table-no-rows = The table has a header, but no record under it.
error-unknown-encoding = “{ $name }” is not a known encoding. Examples: utf-8, utf-16, windows-1251, windows-1250, koi8-r.
error-too-many-records = The file is over the limit of { $limit } records. Split it.
error-records-too-large = Once read, the file’s records are over the limit of { $limit } MB. Split it.
error-too-many-lines = The file is over the limit of { $limit } paragraphs or rows. Split it.
error-too-many-columns = A table in the file is over the limit of { $limit } columns. Delete the columns that you do not need.
error-too-many-classes = A list of classes can have at most { $limit }.
error-file-too-large = The file is over the limit of 1 GB. Split it.
error-archive-too-large = Unpacked, the file is over the limit of 1 GB. Split it.
error-document-too-large = The document has more text than the limit of { $limit } MB. Split it.
error-styles-too-large = The document’s styles or lists are over the limit of { $limit } MB. Copy its text into a new document.

## Problems in a file

problem-not-a-record = Not a record: { $text }
problem-totals = Left out as a row of totals: { $text }
problem-hidden-sheet = The hidden sheet “{ $sheet }” is left out. To import it, show it and save the file again.
problem-unknown-columns = These columns name no field, and are kept among the records’ other fields: { $names }
problem-guessed-columns = No header names the title’s column, so “{ $text }” is taken for it. Check the columns in the upload’s preview, or give the table a header such as “Authors, Title, Year”.
place-line = line { $line }
place-on-sheet = sheet “{ $sheet }”, line { $line }
problem-record-too-large = Left out: it is over the limit of 64 KB for a record.
problem-bad-entry = Left out: this entry is empty or damaged (a bracket, a quote or its end may be missing): { $text }
problem-open-quote = Left out, with the rows after it: a quotation mark is opened here and never closed: { $text }
problem-long-row = Left out: this row is longer than the header, so its cells may stand in the wrong columns. A cell may have been split at a comma or a semicolon, or a column may lack its header: { $text }
problem-too-many = There are over 10,000 problems. Those from here on are not listed.
problem-page-numbers = { $count } { $count ->
        [one] page number is
       *[other] page numbers are
    } left out, from this line on.
problem-several-volumes = The records are from several volumes. They go into one, under new numbers.
problem-guessed-encoding = Read as { $name }. If the letters are wrong, choose the encoding (--encoding).
problem-legacy-typing = Some text looks typed in a legacy font (“{ $word }”), and is not converted. To convert it, choose the font (--legacy-font macedonian).
problem-repeated-number = The number { $number } is repeated. This record gets the next free one.
problem-skipped-numbers = Numbers are skipped: { $numbers }
problem-unlisted-class = Unknown class { $code }: it is not in the classification list, and is added from this heading.
problem-unknown-classes = Records have unknown classes: { $codes }
problem-cell-left-alone = Record { $id }: the cell “{ $cell }” cannot be read, or a spreadsheet has made a date or a number of it. That field stays as it is.
problem-older-export = Record { $id } has changed since this file was exported. Those changes stay.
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
warning-unsure-authors = The names may be read wrongly ({ $detail } sure).
warning-unsure-title = The title may start or end elsewhere ({ $detail } sure).
warning-unsure-source = The periodical or collection may be read wrongly ({ $detail } sure).
warning-unsure-year = The year may be read wrongly ({ $detail } sure).
warning-unsure-pages = The pages may be read wrongly ({ $detail } sure).
warning-unsure-imprint = The place or the publisher may be read wrongly ({ $detail } sure).
warning-unclear-review = This review is unclear: { $detail }
warning-unclear-text = This was not understood, and is kept as a note: { $detail }
warning-unknown-class = Unknown class: { $detail }
warning-unknown-collection = The collection's record is not in the file: { $detail }
warning-repeated-number = Its printed number, { $detail }, belongs to another record.
warning-unclear-number = It has no plain number, and was given the next free one. { $detail }
warning-damaged-text = The text has a damaged or control character: { $detail }
warning-legacy-typing = The text looks as if typed in a legacy font: { $detail }
warning-legacy-upper-half = Check these characters, whose conversion from the legacy font is less certain: { $detail }
warning-unknown-command = This LaTeX command is not known, so check the text where it stood: { $detail }
warning-converted-cell = A spreadsheet seems to have made a date or a rounded number of this cell. Type what it should say. { $detail }

## Actions in the history

action-import = Imported { $file } into volume { $volume }: { $new } new, { $changed } changed
action-import-pasted = Imported a pasted list of references into volume { $volume }: { $new } new, { $changed } changed
action-reparse = Read the lines of volume { $volume } again: { $changed } changed
reparse-changed = Record { $id } is read differently: { $fields }.
reparse-kept = Record { $id } keeps an editor’s correction: { $fields }.
import-conflict = Record { $id } differs in the file, but an editor has corrected or deleted it. The editor's version is kept; to choose, upload the file in the editors' area.
import-missing = Record { $id } is not in the file. It stays in the catalogue.
import-unsure = { $place }: Added as the new record { $id }, but it may be the same work as { $other }. If it is, merge the two in the editors' area.
import-repeats = Most of this file is already in volume { $volume }, and volume { $new } repeats it. To update volume { $volume } instead, give --volume { $volume }; an import is undone in the editors' history.

## Exports

error-busy = The site is too busy just now. Please try again in a moment.
error-no-such-volume = There is no volume { $volume }.
error-nothing-to-deposit = No record has what a Crossref deposit needs: a DOI, a title, a year, and a periodical or a publisher.
export-no-base-url = The site's public address is not set, so links start with { $url }. Set it in the site's settings, or give --base-url.
left-out-no-doi = Record { $id } is left out: it has no DOI.
left-out-bad-doi = Record { $id } is left out: its DOI is not well formed.
left-out-doi-characters = Record { $id } is left out: its DOI has a character other than Latin letters, digits and -._;()/
left-out-bad-url = Record { $id } is left out: the address of its full text does not start with http, or is over 2,048 characters.
left-out-no-issn = Record { $id } is left out: its periodical has no ISSN. Add that in the list of periodicals.
left-out-no-book = Record { $id } is left out: a chapter has to be linked to the record of its book, with a DOI that can be deposited.
left-out-kind = Record { $id } is left out: it is not an article, a book or a chapter.
left-out-no-title = Record { $id } is left out: it has no title.
left-out-no-year = Record { $id } is left out: it has no year.
left-out-no-source = Record { $id } is left out: it names no periodical or collection.
left-out-no-publisher = Record { $id } is left out: it names no publisher.
left-out-other-deposit = Record { $id } is left out: Crossref takes no books beside articles. Export them with --kind book,chapter.
error-too-many-requests = Too many requests from your address are under way at once. Please send fewer at a time.
error-timeout = The request took too long. Please try again in a moment.
error-not-a-backup = This is not a bmj backup, or its start is damaged. Nothing has changed.
error-backup-damaged = The backup is truncated or damaged. Nothing has changed.
error-backup-newer = The backup was made by a newer bmj. Install that version or a later one.
error-backup-not-written = The backup cannot be written: { $cause }
error-backup-over-other-file = This file exists and is not a backup. Choose another name.
error-restore-over-catalogue = There is a catalogue here already. Add --force to replace it, or choose another --data-dir.
error-restore-overtaken = Someone has just changed the catalogue, so nothing was restored. Run the command again.
