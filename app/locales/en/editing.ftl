
## The editors' area

admin-records = Records
admin-new = New record
admin-upload = Upload
admin-queue = To check
admin-history = History
admin-thesaurus = Thesaurus
admin-accounts = Accounts
admin-site = Site
admin-lists = Lists
save = Save
cancel = Cancel
merge = Merge
delete = Delete
yes = yes
no = no
locate-title = Find a record
locate-hint = By volume and number (2/1107), by person, by class or by any word.
queue-count = { $count } { $count ->
        [one] record is
       *[other] records are
    } waiting to be checked
queue-empty = No record is waiting to be checked.
queue-accept = Accept as it is
queue-skip = Skip for now
queue-save = Save and go to the next
queue-by-number = By number
queue-least-sure = The least sure first

## Signing in and accounts

sign-in = Sign in
sign-in-button = Sign in
sign-out = Sign out
sign-in-forgotten = Forgotten your password? An administrator can set a new one under Site, Accounts. If you are the only administrator, ask whoever runs the server to use the command “bmj user passwd”.
sign-in-form-is-kept = Your login has ended. What you typed is kept, and comes back when you have signed in.
unsaved-title = This is not saved yet
unsaved-restored = The catalogue has been restored from a backup since you opened this form, so its numbers may now mean other records. Nothing was saved. Find the record again, and copy your changes from below.
unsaved-typed = What the form held
unsaved-explanation = You opened the form before you last signed in, so it was not accepted. What you typed is kept: return to the form, check it, and save again. If you had chosen a file, choose it again.
unsaved-return = Return to the form
account-name = Name
account-password = Password
account-present-password = Present password
account-new-password = New password
account-new-password-hint = At least 8 characters. A few words make a good one.
account-first = The first administrator
account-add = Create the account
account-change-password = Change the password
account-editor = Editor
account-promote = Make an administrator
account-demote = Make an editor
account-disable = Disable
account-enable = Enable
site-hint = An empty field shows the built-in text.

## A record's form

form-edit-record = Record { $id }
form-public-page = Public page
form-preview = As it will appear
form-refresh = Show how it will appear
form-paste = The record's line
form-paste-hint = Paste the line to have the form below filled in, or fill it in yourself.
form-read-line = Fill in the form
form-number = Number
form-number-hint = Leave it empty for the next free number.
form-person = Name
form-person-hint = Family name, given name
form-role = Role
form-name-sort = Person or organisation
named-person = a person
named-body = an organisation
form-full-name = Full form
form-full-name-hint = Fill this in if the name is printed with initials or shortened.
form-reviewers = Reviewers
form-reviewers-hint = A semicolon between two persons.
form-responsibility = Authors and editors, as printed after the title
form-responsibility-hint = The words that follow the title and “/”. If you leave this empty, or change the persons above, it is written from their names.
form-source = Periodical, or title of the collection
form-collection = Collection's record
form-collection-hint = Such as 3/1022
form-when = Year or day
form-when-hint = 1967, 1967/68, 2.05.1968
form-notes = Notes, one a line
form-keywords = Keywords, with semicolons between
form-url = Link to the full text
form-main-class = Main class
form-further-class = Further class
form-remove = Merge or delete
form-merge-into = Merge into record
form-merge-into-hint = The record that you name stays, and gets this record's reviews, classes and links.
form-delete-record = Delete this record
form-restore-and-save = Bring it back and save
rows-person = Persons
rows-class = Classes
rows-review = Reviews and replies
row-person = Person
row-class = Class
row-review = Review
row-up = Up
row-remove = Remove
more-person = One more person
more-class = One more class
more-review = One more review
form-new-review = A new review
form-more-fields = More fields
form-looks-like = The catalogue may have this work already:
class-finder = Type to find a class

## Classes, periodicals and persons

class-add = Add the class
class-code = Class number
class-english = In English
class-new-code = Class number
class-new-code-hint = If you change the number, the class moves there with its subclasses and records.
class-merge-into = Move its records and subclasses to
class-delete-effect = Its subclasses are deleted with it. Their records go to the class above, if there is one.
periodical-add = Add the periodical
periodical-title = Full title
periodical-merge-into = Move its records and reviews to
periodical-delete-effect = The periodical is removed from the list. Its records keep the abbreviation, without the full title.
person-preferred = Preferred form
person-preferred-hint = The lists show this form. Records keep the name as printed.
person-join-with = Another form of this person's name
person-join-with-hint = Either name then finds all the records. Each record keeps its name as printed.
person-join = Join
person-split = Split off
person-correct-title = Correct a misspelling everywhere
person-wrong = Wrong form
person-right = Right form
person-correct = Correct in all records
person-one-record = To change a role or a spelling in one record only, edit that record.
namesake-title = Two persons with one name
namesake-name = Name of the other person
namesake-name-hint = Tick that person’s records above, and give a form that tells the two apart, such as Petrov, Petar K. or Petrov, Petar (1950–). The records keep the name as printed.
namesake-split = Give the ticked records to this person

## Suggestions

suggestions-persons = Names that may be one person
suggestions-records = Records that may be duplicates
suggestions-none = There is nothing to suggest.
suggestions-count = { $count } { $count ->
        [one] suggestion
       *[other] suggestions
    }
suggestions-join-as = Join as { $name }
suggestions-merge-into = Merge into { $name }
suggestions-two-persons = They are two persons
suggestions-two-records = They are two publications
suggestions-accept-ticked = Accept the ticked
suggestions-accept-all = Accept all on this page
suggestions-dismiss-ticked = Turn down the ticked
suggestions-first-is-preferred = When you accept several, the first form of each pair becomes the preferred one.
suggestions-first-stays = When you accept several, the first record of each pair stays.
likeness-look-alike = They look the same, but a letter is from another alphabet
likeness-other-order = The same names in another order
likeness-without-subtitle = The same author, year and title, but one lacks the subtitle
spellings = Spellings of one value
spellings-merge-into = Merge the ticked spellings into
spellings-new = New spelling
spellings-merge = Merge the ticked groups
spellings-merge-all = Merge all groups on this page
likeness-other-script = The same name in another script
likeness-other-spelling = The same name, spelt another way
likeness-one-letter = One letter apart
likeness-initials = One has initials, or fewer given names
likeness-same-title = The same title, and no difference in author, year, source or pages
likeness-similar-title = Nearly the same title, by the same author in the same year

## Uploading

upload-introduction = Choose the file as it is, up to 100 MB. You see what is in it before anything is stored. A corrected edition of a volume is uploaded the same way.
upload-file = File
upload-volume = Volume
upload-volume-hint = If you leave it empty, the number on the file's title page is used. A file without one starts a new volume.
upload-preview = Show the preview
upload-paste-title = Or paste references
upload-pasted = References
upload-pasted-hint = One reference on each line, in any style. They go into the volume given above.
upload-preview-pasted = Read them
upload-pasted-name = Pasted references
upload-author = Author of a personal list
upload-author-hint = For the references that name no author.
upload-nameless = Most of these references name no author. If this is one person’s list, give the name below.
upload-under = under “{ $text }”
paragraph-record = A record
paragraph-continuation = The rest of the record above
paragraph-annotation = Its annotation
paragraph-review = A review of it
paragraph-class-heading = A class heading
paragraph-year-heading = A year heading
paragraph-heading = Another heading
paragraph-abbreviation = In the list of abbreviations
paragraph-classification = In the list of classes
paragraph-index = In an index
paragraph-title-page = On the title page or in the contents
paragraph-page-number = A page number
paragraph-other = Not part of a record
upload-another-kind = Something else
outline-record = Records
outline-continuation = Rests of records
outline-review = Reviews
outline-annotation = Annotations
outline-class-heading = Class headings
outline-year-heading = Year headings
outline-heading = Other headings
outline-abbreviation = List of abbreviations
outline-classification = List of classes
outline-index = Indexes
outline-title-page = Title page and contents
outline-page-number = Page numbers
outline-other = Not read
outline-to-check = To check
outline-all = All, in order
preview-paragraphs = What paragraphs were taken for
reparse = Read the lines again
reparse-introduction = The original lines are stored, and a newer program or a fuller catalogue can read them better. Corrections stay, and you see the changes first.
reparse-preview = Show what would change
reparse-counts = Lines: { $total }. Read differently: { $changed }. In conflict with a correction: { $conflicts }.
reparse-nothing = There is nothing to change.
upload-choices = Read the file differently
upload-read-again = Read again
upload-counts = Volume { $volume }. Records in the file: { $total }. New: { $new }. Changed: { $changed }. Unchanged: { $unchanged }. In conflict: { $conflicts }.
upload-nothing-stored = Nothing is stored until you confirm.
upload-starts-a-draft = Volume { $volume } is new, and starts as a draft that only editors see.
upload-into-a-draft = Volume { $volume } is a draft that only editors see.
upload-is-published = Volume { $volume } is published, so readers see its changes at once.
upload-confirm = Confirm and store
upload-columns = What each column holds
upload-columns-note = After a change, press “Read again”.
upload-more-columns = Further columns, which are read as their headers say: { $count }.
upload-no-header = No header
column-record-number = The record’s number
column-subtitle = Subtitle
column-family-name = Family name
column-given-name = Given name
column-periodical-title = The periodical’s full title
column-last-page = Last page
column-series-number = Number in the series
column-extra = Keep among the other fields
upload-understood = How the line was read
upload-in-the-file = In the file:
upload-conflicts = The file and an editor have changed these fields differently, or an editor has removed the record. The catalogue’s version stays unless you choose the file’s. The file’s other changes are stored either way.
upload-take-file = Take the file's version of { $id }
upload-late-conflicts = The file is stored, except where it conflicts with records that someone edited after your preview: { $ids }. Upload it again to decide those conflicts.
upload-take-field = From the file only: { $field }
upload-conflicts-title = Conflicts
upload-as-ticked = As ticked below
upload-all-ours = All from the catalogue
upload-all-from-file = All from the file
upload-questions-title = The same work?
upload-questions = Entries that are like a stored record, but may be another work: { $count }. Each is added as a new record unless you tick its box.
upload-same-work = It is the same work: change { $id }
upload-renumbered = The file is renumbered. Records that get another printed number: { $count }. Their addresses stay the same.
upload-repeats = Most of this file is already in volume { $volume }. If you confirm, it is stored a second time, as volume { $new }.
upload-compare-with = Update volume { $volume } instead
upload-storing = Storing…
upload-stored = The file is stored.
upload-another = Choose a file again
preview-doubtful = Doubtful records
preview-problems = Problems
preview-duplicates = Likely duplicates
preview-changed = Changed records
preview-renumbered = New printed numbers
preview-new = New records
preview-missing = Missing from the file (they stay)
preview-persons = New persons
preview-classes = New classes
preview-periodicals = New periodicals

## History

history-recent = Recent changes
history-command-line = from the command line
history-undone = undone
history-see-or-undo = See the change or undo it
history-nothing-changed = Nothing has changed.
history-added = Added:
history-removed = Removed:
history-undo = Undo all of this
history-restore = Restore this version
history-bring-back = Bring it back
history-day = Day (UTC)
history-none = No change matches these filters.
confirm-title = Please confirm
ask-delete-record = Delete record { $id }?
ask-save-record = Save record { $id }?
ask-add-record = Add this record?
ask-add-volume = Start volume { $number }?
ask-save-concept = Save the concept “{ $name }”?
ask-merge-records = Merge record { $one } into { $other }?
ask-save-class = Change class “{ $class }” of volume { $volume } to “{ $other }”?
ask-merge-class = Merge class “{ $class }” of volume { $volume } into “{ $other }”?
ask-delete-class = Delete class “{ $class }” of volume { $volume }?
ask-save-periodical = Change periodical { $name }?
ask-merge-periodical = Merge periodical { $one } into { $other }?
ask-delete-periodical = Delete periodical { $name }?
ask-save-person = Change the description of { $name }?
ask-correct-name = Correct “{ $one }” to “{ $other }” everywhere?
ask-join-persons = Join “{ $one }” with “{ $other }”?
ask-split-person = Split off “{ $name }”?
ask-restore = Restore “{ $one }” from change #{ $other }?
ask-undo = Undo change #{ $one }, “{ $other }”?
ask-renumber = Sort and renumber volume { $number }?
ask-publish = Publish volume { $number }?
confirm-nothing = This would change nothing.
confirm-reach = Careful: this change reaches { $count } { $count ->
        [one] record
       *[other] records
    }.
confirm-clashes = Later work conflicts with this in { $count } { $count ->
        [one] place
       *[other] places
    }. What is listed here stays as it is now, and the earlier version stays in the history.
confirm-first-changes = The first of the changes:
confirm-yes = Yes, make the change
confirm-back = Back to the form
confirm-except = Change only the other records
confirm-overwrite = Change these too
confirm-later-edits = Nothing is changed yet. Since your preview, someone has edited these records, and your change would overwrite that. Records: { $count }.
caution-renumbered = Volume { $number } has been renumbered since you opened this page, so nothing is changed yet. These are the records that you chose, under their new numbers.
caution-chapters = These records name a collection that will be gone: { $ids }. In place of its number they will get its title, editors, place and publisher. Records: { $count }.
caution-into-a-draft = Volume { $volume } is a draft. Until it is published, readers keep seeing the published records as they are now.
caution-new-volume = There is no volume { $volume }, so this would start it. Is the number right?
caution-volume-gap = The last volume is { $last }. Is the number { $volume } right?
caution-unknown-name = No record has the name “{ $name }”. Is it spelt right?
caution-unknown-periodical = There is no periodical “{ $name }”, so this would only rename the other. Is it spelt right?
caution-year = The year { $year } is unlikely. Is it right?
caution-number-taken = Record { $other } is printed as no. { $number } already. Should two records have that number?
caution-other-number = Record { $other } now has the old printed number of { $id }, which will therefore be printed as no. { $number }.
caution-published-too = Readers will also lose the published records that were moved or merged here: { $ids }. Records: { $count }.
caution-pages = The pages { $pages } end before they start. Are they right?
caution-commas = “{ $term }” would be one term. If these are several terms, put semicolons between them.
conflict-pick = { $field }: which is right?
conflict-removed = (removed)
conflict-empty = (empty)
difference-field = Field
difference-before = Before
difference-after = After
difference-theirs = Saved meanwhile
difference-yours = Your version
difference-stored = In the catalogue
difference-corrected = As corrected
difference-file = In the file
standing-live = In the catalogue
standing-deleted = Deleted
standing-merged = Merged into { $id }
subject-record = Record
subject-volume = Volume
subject-class = Class
subject-periodical = Periodical
subject-concept = Concept
subject-person = Person
subject-site = The site
subject-dismissal = Dismissed suggestion
subject-account = Account
subject-numbering = Addresses in volume

## The names of fields, as they are stored

part-text = Original line
part-standing = State
part-responsibility = Authors and editors as printed
part-bodies = Organisations
part-et-al = There are more authors than these (et al.)
part-printed-number-hint = Fill this in only if the book prints another number, such as 12а.
part-parallel-titles-hint = The title in other languages or scripts, each on its own line.
part-annotation-hint = An empty line starts a new paragraph.
part-issue-volume-hint = The volume of the periodical, or of a book in several volumes.
part-issue-number-hint = The number of the issue, or of the book in its series.
part-full-names = Full forms
part-year-text = Year as printed
part-date = Day
part-extra = Other fields of the imported file
part-warnings = Warnings
part-name = Name
part-code = Class number
part-period = Years covered
part-is-draft = Draft
part-abbreviation = Abbreviation
part-en = English
part-mk = Macedonian
part-de = German
part-ru = Russian
part-pl = Polish
part-sh = Serbian and Croatian
part-bg = Bulgarian
part-fr = French
part-is-off = Switched off
part-aliases = Other forms
part-born = Year of birth
part-died = Year of death
part-wikidata = Wikidata
part-viaf = VIAF
part-orcid = ORCID
part-conor = CONOR
part-first = First of the pair
part-second = Second of the pair
part-is-admin = Administrator
part-is-disabled = Disabled
part-new-password = New password
part-name-mk = Name in Macedonian
part-name-en = Name in English
part-about-mk = About, in Macedonian
part-about-mk-hint = Each line is a paragraph. You can write *italics*, **bold** and [a link](https://example.org). A line that starts with a hyphen and a space is an item of a list.
part-about-en = About, in English
part-contact = Contact
part-email = E-mail
part-base-url = The site's public address
part-base-url-hint = Such as https://bmj.example.org
part-provider = Institution, for libraries
part-rights = Address of the rights statement

## Actions

action-add-record = Added record { $id }
action-save-record = Corrected record { $id }
action-accept-record = Accepted record { $id }
action-delete-record = Deleted record { $id }
action-merge-records = Merged record { $merged } into { $kept }
action-add-class = Added class “{ $class }” to volume { $volume }
action-save-class = Changed class “{ $old }” of volume { $volume } to “{ $class }”
action-merge-class = Merged class “{ $old }” of volume { $volume } into “{ $class }”
action-delete-class = Deleted class “{ $class }” of volume { $volume }
action-add-periodical = Added periodical { $name }
action-save-periodical = Changed periodical { $name }
action-merge-periodical = Merged periodical { $merged } into { $kept }
action-delete-periodical = Deleted periodical { $name }
action-save-concept = Saved the concept “{ $name }” in the thesaurus
thesaurus-introduction = A search for one term of a concept finds its other terms too. The built-in concepts are model-made, so correct what is wrong. A change holds from the next search.
thesaurus-find = Term in any language
thesaurus-new = New concept
thesaurus-changed = changed by an editor
thesaurus-none = No concept has this term. You can add one.
concept-introduction = Give dictionary forms, with a semicolon between two terms. A term can be a phrase.
concept-try = Try it in the search
error-concept-taken = The thesaurus has the concept “{ $name }” already. Change that one, or put another term first.
error-concept-size = A concept needs from 2 to { $terms } terms, each of { $letters } letters at most.
action-save-person = Changed the details of { $name }
action-correct-name = Corrected “{ $wrong }” to “{ $right }” everywhere
action-join-persons = Joined “{ $joined }” with “{ $kept }”
action-split-person = Split “{ $form }” from “{ $name }”
action-save-volume = Changed volume { $number }
action-save-site = Changed the site's settings
action-dismiss = Dismissed the suggestion about { $first } and { $second }
action-restore = Restored { $key } from change #{ $number }
action-undo = Undid change #{ $number }
action-add-account = Created the account { $name }
action-change-account = Changed the account { $name }
action-password = Changed the password of { $name }
action-add-volume = Started volume { $number }
action-publish-volume = Published volume { $number }
action-renumber-volume = Renumbered volume { $number }
action-add-classes = Copied classes to volume { $volume }: { $count }
action-bulk-add-class = The class “{ $new }” added to { $count } { $count ->
        [one] record
       *[other] records
    }
action-bulk-replace-class = The class “{ $old }” replaced by “{ $new }” in { $count } { $count ->
        [one] record
       *[other] records
    }
action-bulk-remove-class = The class “{ $old }” removed from { $count } { $count ->
        [one] record
       *[other] records
    }
action-bulk-add-keyword = The keyword “{ $new }” added to { $count } { $count ->
        [one] record
       *[other] records
    }
action-bulk-replace-keyword = The keyword “{ $old }” replaced by “{ $new }” in { $count } { $count ->
        [one] record
       *[other] records
    }
action-bulk-remove-keyword = The keyword “{ $old }” removed from { $count } { $count ->
        [one] record
       *[other] records
    }
action-bulk-set = The field “{ $part }” set in { $count } { $count ->
        [one] record
       *[other] records
    }
action-bulk-replace = “{ $old }” replaced by “{ $new }” in the field “{ $part }” of { $count } { $count ->
        [one] record
       *[other] records
    }
action-bulk-respell = Spellings of the field “{ $part }” merged in { $count } { $count ->
        [one] record
       *[other] records
    }
action-bulk-namesake = “{ $new }” credited in place of “{ $old }” in { $count } { $count ->
        [one] record
       *[other] records
    }
action-bulk-accept = { $count } { $count ->
        [one] record
       *[other] records
    } accepted
action-bulk-delete = { $count } { $count ->
        [one] record
       *[other] records
    } deleted
action-bulk-move = { $count } { $count ->
        [one] record
       *[other] records
    } moved to volume { $volume }
action-join-pairs = Pairs of names joined: { $count }
action-merge-pairs = Pairs of records merged: { $count }
action-dismiss-pairs = Suggestions turned down: { $count }

## Refusals

status-forbidden = Not allowed
error-sign-in = The name or the password is wrong.
error-account-disabled = This account is disabled. Ask an administrator to enable it again.
error-too-many-sign-ins = Too many failed attempts. Try again in 15 minutes.
error-stale-form = This form is out of date, or did not come from this site. Go back, copy what you typed, and reload the page.
error-not-yet-saved = This is not saved yet, because your login had ended. What you typed is in the form: check it, and press its button again.
error-skip-with-changes = You have changed this record. Save it, or open another page to leave it as it was.
error-administrators-only = Only an administrator can do that.
error-invitation = This link is no longer valid. Sign in, or ask an administrator for an account.
error-password-length = A password has at least 8 characters and at most 256.
error-account-exists = There is already an account named { $name }.
error-account-name = An account's name has 1 to 64 characters, on one line.
error-no-such-account = There is no account named { $name }.
error-last-administrator = You are the only administrator. Make another one first.
error-accounts-are-not-undone = A change to an account is not undone from the history.
error-overtaken = Someone else has changed this since you opened it, so nothing was done. Look at it again before you go on.
error-merged-with-later = This has been changed since you opened the form, so your changes are not saved yet. The form now has those changes and yours. { $count ->
    [0] Check it, and save again.
   *[other] Where they conflict, pick the value that is right. Then save again.
}
error-deleted-meanwhile = Record { $id } has been deleted since you opened it, so nothing was saved. What you typed is still in the form, and you can bring the record back with it.
error-gone-meanwhile = “{ $label }” has been merged or deleted since you opened this page, so nothing was changed.
error-label-taken-since = This cannot be undone, because “{ $label }” now names something else. Change that first.
error-class-has-new-subclass = This cannot be undone, because class { $code } has got the subclass { $subclass } since. Move or delete that first.
fault-class-without-parent = Class { $class } has no parent: class { $parent } is gone.
fault-lost-class = Record { $id } is in class { $code }, which is gone.
fault-lost-collection = Record { $id } names the collection { $collection }, which is gone.
fault-leads-nowhere = The address { $id } leads to { $target }, where no record is.
error-required = This has to be filled in.
error-title-required = A record needs a title.
error-not-a-number = “{ $value }” is not a whole number above 0.
error-not-a-year = “{ $value }” is not a year or a day. Write it as 1967, 1967/68, 19--? or 2.05.1968.
error-not-like = “{ $value }” does not have the right form. It looks like this: { $example }
error-check-digit = “{ $value }” has a wrong digit.
error-died-before-born = The year of death is before the year of birth.
error-record-too-large = A record can hold at most 64 KB.
error-form-too-large = The form holds more than the limit of 2 MB. A record can hold at most 64 KB.
error-upload-too-large = The file is over the limit of 100 MB for an upload. Split it, or have it imported on the server.
error-no-such-upload = This upload is no longer here. Upload the file again.
error-import-interrupted = The server stopped while it stored the file. The history shows whether it went in; if so, it is whole.
error-no-live-record = There is no record { $id }, or it is deleted or merged.
error-number-taken = The number { $id } is taken.
error-own-collection = A record cannot be its own collection.
error-merge-with-itself = It cannot be merged with itself.
error-no-such-class = This volume has no class { $code }.
error-class-unclear = “{ $value }” does not name exactly one class. Type the class's number, or choose it from the list.
error-classified-meanwhile = Record { $id } has been given the class “{ $class }” since you opened it, so your choice was not added. To give it a second class, open the record.
error-class-taken = There is already a class { $code }. Choose another number, or merge the two.
error-class-under-itself = A class cannot go under itself.
error-class-cannot-follow = Subclass { $code } cannot be moved with its class: its new number is taken, or has over eight parts.
error-periodical-taken = There is already a periodical { $name }. Choose another abbreviation, or merge the two.
error-form-taken = “{ $name }” is a form of another person's name. Split it off or join the two first.
error-already-one-person = These are already one person.
error-only-form = That is this person's only name form.
error-no-such-version = The history has no such change.
error-volume-taken = There is already a volume { $number }.
error-nothing-ticked = Nothing is ticked. Tick what is to be changed, and press the button again.
error-no-job = Choose what is to be done with the records.
error-too-many-for-bulk = One step can take at most { $limit }. Narrow the search, and do it in parts.
error-bulk-no-title = Record { $id } would be left without a title, so nothing was changed.
error-bulk-too-large = Record { $id } would grow past 64 KB, so nothing was changed.
error-no-new-spelling = A ticked group has no new spelling.
error-addresses-are-published = Volume { $number } has been published since, so its addresses cannot change back.

## How a file is read

upload-legacy-font = Convert from a legacy font
upload-encoding = Encoding
upload-as-it-says = Detect from the file
font-macedonian = Macedonian
font-mac-c = MAC C Times
font-macedonian-tms = Macedonian Tms
font-serbian-cyrillic = Serbian Cyrillic (YUSCII)
font-serbian-latin = Latin (YUSCII)
backup = Backup
backup-hint = One file with all the records, their history, the accounts and these settings. Keep it somewhere safe, away from the server.
backup-download = Download a backup

## Many records at once

filter-title = Filters
filter-any = All
filter-show = Show
filter-empty = With this field empty
filter-warning = With a warning
filter-any-warning = Any warning
filter-editor = Changed by
filter-upload = Added or changed by the upload
filter-outside = The year is outside the volume’s period
bulk-title = Change many at once
bulk-ticked = Preview for the ticked
bulk-all = Preview for all { $count }
ticks-elsewhere = Ticked on other pages: { $count }.
ticks-clear = Remove all ticks
job-add-class = Add a class
job-replace-class = Replace a class
job-remove-class = Remove a class
job-add-keyword = Add a keyword
job-replace-keyword = Replace a keyword
job-remove-keyword = Remove a keyword
job-set = Set a field
job-replace = Find and replace
job-move = Move to another volume
job-accept = Accept as they are
job-delete = Delete
bulk-class = Class to add
bulk-old-class = Class to replace
bulk-new-class = Class in its place
bulk-removed-class = Class to remove
bulk-keyword = Keyword to add
bulk-old-keyword = Keyword to replace
bulk-new-keyword = Keyword in its place
bulk-removed-keyword = Keyword to remove
bulk-set-field = Field to set
bulk-value = New value
bulk-value-hint = Leave it empty to clear the field. Put a semicolon between two names.
bulk-searched-field = In the field
bulk-find = Text to find
bulk-find-hint = Capital and small letters must match.
bulk-replacement = Text in its place
bulk-to = To volume
bulk-to-hint = The records get the next free numbers in that volume, and their old addresses lead to the new ones.

## Preparing a volume

volume-new = A new volume
volume-new-introduction = It starts as a draft, which only editors see until you publish it.
volume-start = Start the volume
volume-copy-from = Copy the classes of
volume-copy = Copy the classes
volume-classes = Classes: { $count }
volume-upload-classes = Or upload a file that holds only the classes
volume-upload = Upload a list
volume-all-changes = All changes in this volume
volume-description = Title and years
to-do-doubtful = Doubtful records
to-do-unclassified = Records without a class
to-do-duplicates = Likely duplicates
to-do-names = Names that are not yet joined
to-do-outside = Years outside the volume’s period
volume-printing = Numbering and printing
volume-in-order = The numbers run by year, class and author.
volume-out-of-order = The numbers do not yet run from 1 by year, class and author.
volume-renumber-draft = In a draft, each record’s address changes to its new number.
volume-renumber-published = In a published volume only the printed numbers change, and the addresses stay.
volume-renumber-withdrawn = This draft has been published before, so only the printed numbers change, and the addresses stay.
volume-renumber = Sort and renumber
volume-print = Download for the printer (Word)
volume-publishing = Publishing
volume-publish-effect = Readers and libraries then see the volume, and its addresses are fixed for ever.
volume-publish = Publish the volume
classify = Classify
classify-left = Records without a class: { $count }.
classify-keys = Press the number of a suggested class on the keyboard to choose it and go to the next record. For another class, type its number or its name, and press Enter.
classify-other = Another class
classify-save = Choose it and go on
classify-done = Every record of this volume has a class.
classify-all-taken = Other editors have them open now. A record that they leave is free again after five minutes.
classify-look-again = Look again
classify-no-classes = This volume has no classes yet. Copy or upload them first.

## Readers' reports

reports = Readers’ messages
reports-count = Readers’ messages that are waiting: { $count }
reports-waiting = Waiting
reports-done = Dealt with
reports-close-all = All on this page are dealt with
report-of-mistake = A mistake in { $id }
report-of-missing = A missing work
report-open = Open the record
report-fill = Fill in a new record
report-close = It is dealt with
report-reopen = Put it back in the queue
