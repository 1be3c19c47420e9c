
## Around every page

site-name = Bibliography of the Macedonian Language
language-name = English
nav-site = Site
nav-skip = Skip to the content
nav-search = Search
nav-advanced = Advanced
nav-classes = Classification
nav-persons = Persons
nav-periodicals = Periodicals
nav-years = Years
nav-volumes = Volumes
nav-help = Help
nav-about = About and contact
switch-to-latin = Latin letters
switch-to-original = Original script
pages = Pages
pages-previous = ← Previous
pages-next = Next →

## Home and about

home-hint = Type in Cyrillic or Latin, with or without diacritics.
home-holdings = { $records } { $records ->
        [one] record
       *[other] records
    } and { $reviews } { $reviews ->
        [one] review
       *[other] reviews
    }.
about-text = The Bibliography of the Macedonian Language describes books, articles and reviews about Macedonian, in whatever language and script they appeared. The Macedonian Academy of Sciences and Arts prints it in volumes, by year and by class.
    This site holds the records of those volumes under their printed numbers, with the editors' later corrections.
about-contact = Contact
about-contact-text = Send corrections and additions to the editors at the Macedonian Academy of Sciences and Arts, Skopje. Please give the record's number.
about-typeface = The typeface is made from Gentium Plus by SIL International.

## The search form

form-words = Words to search for
form-field = Where to search
form-search = Search
form-reset = Reset
form-options = Options
form-match = How the words match
form-year = Year
form-year-to = Last year
form-row-join = How row { $number } joins the rows above
form-row-words = Words of row { $number }
form-row-field = Field of row { $number }
suggestions = Suggestions
advanced-title = Advanced search
advanced-hint = “And”, “or” and “not” combine a row with all the rows above it. Empty rows are ignored, and each search adds two more rows.
field-any = All fields
field-title = Word or string in the title
field-class = Class
field-author = Author
field-editor = Editor
field-reviewer = Reviewer
field-subject = Person as subject
field-person = Person in any role
field-publisher = Publisher
join-and = and
join-or = or
join-not = not
match-words = All the words
match-phrase = Whole phrase
match-part = Part of a phrase
match-exact = Only as typed
match-best = Best match
kinds-books = Books
kinds-articles = Articles
kinds-review = Discussions
kinds-book = Monographs and collections
kinds-thesis = Theses
kinds-article = Articles in periodicals
kinds-chapter = Articles in collections
kinds-other = Other
years-all = All years
years-before = Before
years-after = After
years-in = In
years-between = Between

## Results

results-count = { $count } { $count ->
        [one] result
       *[other] results
    }
records-count = { $count } { $count ->
        [one] record
       *[other] records
    }
results-none = Try fewer words, or only the start of a word.
results-approximate = No record has all of these words. These have most of them.
results-past-the-end = The results end before this page.
reading-words = Results for “{ $words }”.
reading-corrected = “{ $typed }” was read as “{ $right }”.
reading-missing = The best result lacks “{ $words }”.
reading-translated = Other languages are included.
reading-strict = Search strictly
reading-found-by = Found by: { $terms }
review-of = of:
refine = Refine
sort = Order
sort-relevance = relevance
sort-number = volume and number
sort-year = oldest
sort-newest = newest
sort-author = author
sort-title = title
facet-kind = Kind
facet-class = Class
facet-volume = Volume
facet-periodical = Periodical
facet-person = Person
facet-script = Script
facet-genre = Genre
facet-fulltext = Full text
fulltext-online = Available online
script-cyrillic = Cyrillic
script-latin = Latin
script-greek = Greek
script-other = Other
filter-remove = Remove the filter “{ $name }”
advice-did-you-mean = Did you mean “{ $words }”?
advice-drop-word = Search without “{ $word }”
advice-any-field = Search in all fields

## Lists

list-empty = There is nothing here yet.
volume-number = Volume { $number }
search-within = Search within these
show-all = Show all { $count }
persons-all-roles = All
person-life = Years of life
person-forms = Other forms of the name
find-person = Name, in either script
find-periodical = Title or abbreviation, in either script
person-see-also = See also
person-co-authors = Co-authors
person-classes = Main classes
periodical-volumes = Go to a volume
issue-volume = Vol. { $volume }
issue-volume-year = Vol. { $volume } ({ $year })
issue-number = No. { $number }
issue-unknown = Without a volume or year
role-author = author
role-editor = editor
role-compiler = compiler
role-translator = translator
role-contributor = contributor
role-reviewer = reviewer
role-subject = subject
roles-author = Authors
roles-editor = Editors
roles-compiler = Compilers
roles-translator = Translators
roles-contributor = Contributors
roles-reviewer = Reviewers
roles-subject = Persons as subjects
as-author = As author
as-editor = As editor
as-compiler = As compiler
as-translator = As translator
as-contributor = As contributor
as-reviewer = As reviewer
as-subject = As subject

## A record

record-neighbours = Neighbouring records
record-previous = ← { $id }
record-next = { $id } →
record-chapters = In this collection
record-related = Related records
read-full-text = Read the full text
look-up = Look it up in:
kind-book = Book
kind-article = Article
kind-chapter = Article in a collection
kind-thesis = Thesis or typescript
kind-other = Other
kind-review = Review
kind-reply = Reply
genre-newspaper-article = Newspaper article
genre-magazine-article = Magazine article
genre-conference-paper = Conference paper
genre-encyclopedia-entry = Entry in a reference work
genre-doctoral-thesis = Doctoral dissertation
genre-masters-thesis = Master's thesis
genre-report = Report
genre-manuscript = Manuscript
genre-web-page = Web page
and-others = et al.
part-kind = Kind
part-number = Number
part-volume = Volume
part-title = Title
part-genre = Genre
part-printed-number = Printed number
part-parallel-titles = Parallel titles
part-annotation = Annotation
part-periodical = Periodical
part-collection = Collection
part-source = Source
part-issue = Volume or issue
part-issue-volume = Vol.
part-issue-number = No.
part-edition = Edition
part-year = Year
part-place = Place
part-publisher = Publisher
part-pages = Pages
part-series = Series
part-notes = Notes
part-classes = Classification
part-language = Language
part-keywords = Keywords
part-doi = DOI
part-isbn = ISBN
part-issn = ISSN
part-url = Full text
part-accessed = Date of access
printed-as = (printed as no. { $number })
part-reviews = Discussions and reviews
part-reviewer = Author

## Help

help-title = How to search
help-order = Type what you remember. Records with all your words as you typed them come first, then those in another script, other forms of the words, other languages and corrected words. A line above the results says how your words were read. Quotation marks, OR, a minus and the advanced form are taken strictly. Each example is a link.
help-typos = Typos, a wrong keyboard layout and text typed for old fonts are corrected.
help-languages = A linguistic term also finds its equivalents in Macedonian, English, German, Russian, Polish, Serbian and Croatian, Bulgarian and French.
help-most = A wrong or extra word does no harm: you get the records that have most of the others.
help-filters = Years and kinds of publication become filters, which you can remove.
help-short = An author and a year, a periodical with its volume, an ISBN, an ISSN or a DOI is enough.
help-scripts = Cyrillic finds Latin and Latin finds Cyrillic, in any usual romanisation.
help-accents = Capitals, diacritics and accents make no difference.
help-inflection = One form of a word finds the others.
help-parts = The start of a word is enough, and in a title so is a longer part of it. A very short start needs an asterisk.
help-phrase = Quotation marks ask for the exact phrase.
help-or = OR, in capitals, asks for either word.
help-not = A minus leaves out the records with that word.
help-names = A name can be in either order, or have an initial. Put a semicolon between two persons.
help-class = In the field “Class”, give a class's number or words of its name.
help-number = Volume and number go straight to the record.
help-citation = You can paste a whole citation.
help-reading = How to read a record
help-reading-text = 2/1107 is record 1107 of volume 2. Each review or reply follows a vertical line. Numbers in angle brackets are further classes. A number in square brackets is the record of the collection that the article is in.
help-marks = Press “Mark” beside a record to put it on your own list, which this browser remembers. The list holds up to { $limit } records. You can pass on its address, and download it as a file or as references in a citation style.

## For editors

nav-editors = For editors
edit = Edit
nav-editing = Editing
draft = draft
volume-draft = Volume { $number } (draft)
tick-record = Tick { $id }
volume-is-draft = This volume is a draft. Only editors see it.
volume-to-do = What is left to do
bulk-link = Change many at once

## Citing and downloading

cite = Cite
cite-romanised = Romanised
cite-original = In the original script
style-volume = As in the volumes
style-apa = APA
style-chicago = Chicago
style-mla = MLA
copy = Copy
copied = Copied
download = Download:
feed = Follow (Atom)

## Statistics

nav-statistics = Statistics
statistics-years = Publications by year
statistics-classes = The largest classes
statistics-periodicals = The periodicals with most articles and reviews
statistics-authors = The most published authors
chart-caption = { $count ->
        [one] Works per year
       *[other] Works per { $count } years
    }

## Marked records

mark = Mark
marked = Marked
list-title = A list of records
list-none = Nothing is marked. Press “Mark” beside a record to put it here.
list-missing = Records of this list that the catalogue does not have: { $count }.
list-as-references = As references:
list-download-references = Download these references for Word
list-share = To pass the list on, copy its address
list-clear = Take all marks off
list-mark-all = Add these to my marked records
error-too-many-marked = A list holds at most { $limit } records. Download it, and then take some marks off.
error-style-needs-list = A citation style needs a list in “records”, and the format “docx” or “text”.

## Reports to the editors

report-mistake = Report a mistake
report-missing = Suggest a missing work
report-what = What is wrong, and what is right?
report-reference = The work’s reference, in any style
report-remarks = Remarks, if any
report-contact = Your name or e-mail, if you would like an answer
report-private = Only the editors see what you write.
report-send = Send to the editors
report-thanks = Thank you. The editors have your message.
report-another = Suggest another
error-report-empty = The first box is empty. Fill it in, and send again.
error-report-too-long = A text is longer than its limit of { $limit } characters. Shorten it, and send again.
error-too-many-reports = Too many messages have come, so this one is not sent. One reader can send { $limit } an hour. Try again later.
