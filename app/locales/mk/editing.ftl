
## The editors' area

admin-records = Единици
admin-new = Нова единица
admin-upload = Прикачување
admin-queue = За проверка
admin-history = Историја
admin-thesaurus = Тезаурус
admin-accounts = Сметки
admin-site = Поставки
admin-lists = Списоци
save = Зачувај
cancel = Откажи
merge = Спој
delete = Избриши
yes = да
no = не
locate-title = Најдете единица
locate-hint = По том и број (2/1107), по лице, по област или по кој било збор.
queue-count = { $count } { $count ->
        [one] единица чека
       *[other] единици чекаат
    } проверка
queue-empty = Ниедна единица не чека проверка.
queue-accept = Прифати како што е
queue-skip = Прескокни засега
queue-save = Зачувај и оди на следната
queue-by-number = По број
queue-least-sure = Прво најнесигурните

## Signing in and accounts

sign-in = Најава
sign-in-button = Најави се
sign-out = Одјави се
sign-in-forgotten = Ја заборавивте лозинката? Администраторот може да ви постави нова на страницата со сметките. Ако вие сте единствениот администратор, замолете го оној што го одржува серверот да ја употреби наредбата „bmj user passwd“.
sign-in-form-is-kept = Најавата ви истече. Напишаното е зачувано и ќе се врати штом ќе се најавите.
unsaved-title = Ова сè уште не е зачувано
unsaved-restored = Каталогот е вратен од резервна копија откако го отворивте образецот, па неговите броеви сега може да означуваат други единици. Ништо не е зачувано. Најдете ја единицата повторно и копирајте ги измените оддолу.
unsaved-typed = Што имаше во образецот
unsaved-explanation = Образецот го отворивте пред последната најава, па не беше прифатен. Напишаното не е изгубено: вратете се на образецот, проверете го и зачувајте повторно. Ако сте избрале датотека, изберете ја повторно.
unsaved-return = Врати се на образецот
account-name = Корисничко име
account-password = Лозинка
account-present-password = Сегашна лозинка
account-new-password = Нова лозинка
account-new-password-hint = Најмалку 8 знаци. Неколку зборови се добра лозинка.
account-first = Првиот администратор
account-add = Создај сметка
account-change-password = Промени ја лозинката
account-editor = Уредник
account-promote = Направи администратор
account-demote = Направи уредник
account-disable = Исклучи
account-enable = Вклучи
site-hint = За празно поле се прикажува вградениот текст.

## A record's form

form-edit-record = Единица { $id }
form-public-page = Јавна страница
form-preview = Како ќе изгледа
form-refresh = Покажи како ќе изгледа
form-paste = Текст на единицата
form-paste-hint = Залепете го текстот за да се пополни образецот подолу или пополнете го сами.
form-read-line = Пополни го образецот
form-number = Број
form-number-hint = Оставете празно за следниот слободен број.
form-person = Презиме и име
form-person-hint = Презиме, име
form-role = Улога
form-name-sort = Лице или организација
named-person = лице
named-body = организација
form-full-name = Полна форма
form-full-name-hint = Пополнете ако името е отпечатено со иницијали или скратено.
form-reviewers = Автори на приказот
form-reviewers-hint = Точка и запирка меѓу две лица.
form-responsibility = Автори и уредници, како што се отпечатени по насловот
form-responsibility-hint = Зборовите што следуваат по насловот и знакот „/“. Ако го оставите полето празно или ги измените лицата погоре, текстот се составува од нивните имиња.
form-source = Списание или наслов на зборник
form-collection = Единица на зборникот
form-collection-hint = На пример 3/1022
form-when = Година или датум
form-when-hint = 1967, 1967/68, 2.05.1968
form-notes = Забелешки, по една во ред
form-keywords = Клучни зборови, одделени со точка и запирка
form-url = Врска до целосниот текст
form-main-class = Главна област
form-further-class = Дополнителна област
form-remove = Спојување или бришење
form-merge-into = Спој со единицата
form-merge-into-hint = Наведената единица останува и ги добива приказите, областите и врските од оваа.
form-delete-record = Избриши ја единицата
form-restore-and-save = Врати ја и зачувај
rows-person = Лица
rows-class = Области
rows-review = Прикази и одговори
row-person = Лице
row-class = Област
row-review = Приказ
row-up = Нагоре
row-remove = Отстрани
more-person = Уште едно лице
more-class = Уште една област
more-review = Уште еден приказ
form-new-review = Нов приказ
form-more-fields = Повеќе полиња
form-looks-like = Каталогот можеби веќе го има овој труд:
class-finder = Пишувајте за да најдете област

## Classes, periodicals and persons

class-add = Додај област
class-code = Број на областа
class-english = На англиски
class-new-code = Број на областа
class-new-code-hint = Ако го смените бројот, областа се преместува заедно со подобластите и единиците.
class-merge-into = Префрли ги единиците и подобластите во
class-delete-effect = Со неа се бришат и подобластите. Нивните единици преминуваат во повисоката област, ако ја има.
periodical-add = Додај списание
periodical-title = Полн наслов
periodical-merge-into = Префрли ги единиците и приказите во
periodical-delete-effect = Списанието се отстранува од списокот. Единиците ја задржуваат кратенката, без полниот наслов.
person-preferred = Главна форма на името
person-preferred-hint = Оваа форма стои во списоците. Во единиците името останува како што е печатено.
person-join-with = Друга форма на името на ова лице
person-join-with-hint = Потоа секое од имињата ги наоѓа сите единици. Во секоја единица името останува како што е печатено.
person-join = Поврзи
person-split = Одвој
person-correct-title = Поправка на името насекаде
person-wrong = Погрешна форма
person-right = Правилна форма
person-correct = Поправи во сите единици
person-one-record = За да ја смените улогата или името само во една единица, уредете ја таа единица.
namesake-title = Две лица со исто име
namesake-name = Име на другото лице
namesake-name-hint = Означете ги горе единиците на тоа лице и внесете форма што ги разликува, на пример Петров, Петар К. или Петров, Петар (1950–). Во единиците името останува како што е отпечатено.
namesake-split = Припиши му ги означените единици

## Suggestions

suggestions-persons = Имиња што можеби се исто лице
suggestions-records = Единици што можеби се дупликати
suggestions-none = Нема предлози.
suggestions-count = { $count } { $count ->
        [one] предлог
       *[other] предлози
    }
suggestions-join-as = Поврзи како { $name }
suggestions-merge-into = Спој во { $name }
suggestions-two-persons = Тоа се две лица
suggestions-two-records = Тоа се два труда
suggestions-accept-ticked = Прифати ги означените
suggestions-accept-all = Прифати ги сите на страницава
suggestions-dismiss-ticked = Одбиј ги означените
suggestions-first-is-preferred = Кога прифаќате повеќе одеднаш, првата форма од секој пар станува главна.
suggestions-first-stays = Кога прифаќате повеќе одеднаш, останува првата единица од секој пар.
likeness-look-alike = Изгледаат исто, но една буква е од друга азбука
likeness-other-order = Истите имиња по друг редослед
likeness-without-subtitle = Ист автор, година и наслов, но во едната нема поднаслов
spellings = Различно напишани вредности
spellings-merge-into = Спој ги означените во
spellings-new = Нов начин на пишување
spellings-merge = Спој ги означените групи
spellings-merge-all = Спој ги сите групи на страницава
likeness-other-script = Истото име на друго писмо
likeness-other-spelling = Истото име, напишано поинаку
likeness-one-letter = Разлика во една буква
likeness-initials = Едното е со иницијали или со помалку лични имиња
likeness-same-title = Ист наслов, а не се разликуваат ниту авторот, годината, изворот или страниците
likeness-similar-title = Речиси ист наслов, од ист автор во иста година

## Uploading

upload-introduction = Изберете ја датотеката каква што е, до 100 MB. Ќе видите што содржи пред да се зачува што било. На ист начин се внесува и поправено издание на том.
upload-file = Датотека
upload-volume = Том
upload-volume-hint = Ако оставите празно, се зема бројот од насловната страница на датотеката. Датотека без таков број започнува нов том.
upload-preview = Прикажи преглед
upload-paste-title = Или залепете библиографски единици
upload-pasted = Единици
upload-pasted-hint = По една единица во ред, во кој било стил. Се внесуваат во томот наведен погоре.
upload-preview-pasted = Прочитај ги
upload-pasted-name = Залепени единици
upload-author = Автор на личен список
upload-author-hint = За единиците во кои не е наведен автор.
upload-nameless = Во повеќето единици не е наведен автор. Ако ова е список на едно лице, внесете го името подолу.
upload-under = под „{ $text }“
paragraph-record = Единица
paragraph-continuation = Продолжение на горната единица
paragraph-annotation = Нејзина анотација
paragraph-review = Приказ за неа
paragraph-class-heading = Наслов на област
paragraph-year-heading = Година како наслов
paragraph-heading = Друг наслов
paragraph-abbreviation = Во списокот на кратенки
paragraph-classification = Во списокот на области
paragraph-index = Во индекс
paragraph-title-page = На насловната страница или во содржината
paragraph-page-number = Број на страница
paragraph-other = Не е дел од единица
upload-another-kind = Нешто друго
outline-record = Единици
outline-continuation = Продолженија на единици
outline-review = Прикази
outline-annotation = Анотации
outline-class-heading = Наслови на области
outline-year-heading = Години како наслови
outline-heading = Други наслови
outline-abbreviation = Список на кратенки
outline-classification = Список на области
outline-index = Индекси
outline-title-page = Насловна страница и содржина
outline-page-number = Броеви на страници
outline-other = Непрочитано
outline-to-check = За проверка
outline-all = Сите, по ред
preview-paragraphs = Како се разбрани пасусите
reparse = Повторно читање на редовите
reparse-introduction = Изворните редови се зачувани, па понова програма или пополн каталог може да ги прочита подобро. Исправките остануваат, а промените прво ги гледате.
reparse-preview = Покажи што би се променило
reparse-counts = Редови: { $total }. Прочитани поинаку: { $changed }. Во судир со исправка: { $conflicts }.
reparse-nothing = Нема што да се промени.
upload-choices = Прочитај ја датотеката поинаку
upload-read-again = Прочитај повторно
upload-counts = Том { $volume }. Единици во датотеката: { $total }. Нови: { $new }. Изменети: { $changed }. Неизменети: { $unchanged }. Во судир: { $conflicts }.
upload-nothing-stored = Ништо не се зачувува додека не потврдите.
upload-starts-a-draft = Томот { $volume } е нов и започнува како работна верзија што ја гледаат само уредниците.
upload-into-a-draft = Томот { $volume } е работна верзија што ја гледаат само уредниците.
upload-is-published = Томот { $volume } е објавен, па читателите веднаш ги гледаат измените.
upload-confirm = Потврди и зачувај
upload-columns = Што содржи секоја колона
upload-columns-note = По измена притиснете „Прочитај повторно“.
upload-more-columns = Други колони, кои се читаат според заглавието: { $count }.
upload-no-header = Без заглавие
column-record-number = Број на единицата
column-subtitle = Поднаслов
column-family-name = Презиме
column-given-name = Име
column-periodical-title = Полн наслов на списанието
column-last-page = Последна страница
column-series-number = Број во едицијата
column-extra = Чувај меѓу другите полиња
upload-understood = Како е прочитан редот
upload-in-the-file = Во датотеката:
upload-conflicts = Овие полиња се различно изменети во датотеката и од уредник, или уредник ја отстранил единицата. Останува верзијата од каталогот, освен ако ја изберете онаа од датотеката. Другите промени од датотеката се внесуваат во секој случај.
upload-take-file = За { $id } земи ја верзијата од датотеката
upload-late-conflicts = Датотеката е зачувана, освен таму каде што е во судир со единици што некој ги уредил по вашиот преглед: { $ids }. Прикачете ја повторно за да одлучите за тие судири.
upload-take-field = Од датотеката само: { $field }
upload-conflicts-title = Судири
upload-as-ticked = Како што е означено подолу
upload-all-ours = Сите од каталогот
upload-all-from-file = Сите од датотеката
upload-questions-title = Истиот труд?
upload-questions = Единици што личат на внесена единица, но можеби се друг труд: { $count }. Секоја се додава како нова, освен ако го означите квадратчето.
upload-same-work = Истиот труд е: измени ја { $id }
upload-renumbered = Датотеката е пренумерирана. Единици што добиваат друг печатен број: { $count }. Нивните адреси остануваат исти.
upload-repeats = Поголемиот дел од датотеката веќе го има во томот { $volume }. Ако потврдите, ќе се внесе по втор пат, како том { $new }.
upload-compare-with = Наместо тоа, ажурирај го томот { $volume }
upload-storing = Се зачувува…
upload-stored = Датотеката е зачувана.
upload-another = Изберете датотека повторно
preview-doubtful = Нејасни единици
preview-problems = Проблеми
preview-duplicates = Веројатни дупликати
preview-changed = Изменети единици
preview-renumbered = Нови печатени броеви
preview-new = Нови единици
preview-missing = Ги нема во датотеката (остануваат)
preview-persons = Нови лица
preview-classes = Нови области
preview-periodicals = Нова периодика

## History

history-recent = Последни промени
history-command-line = од командната линија
history-undone = поништено
history-see-or-undo = Видете ја промената или поништете ја
history-nothing-changed = Ништо не е променето.
history-added = Додадено:
history-removed = Отстрането:
history-undo = Поништи го сето ова
history-restore = Врати ја оваа верзија
history-bring-back = Врати назад
history-day = Ден (UTC)
history-none = Ниедна измена не одговара на овие услови.
confirm-title = Потврдете
ask-delete-record = Да се избрише единицата { $id }?
ask-save-record = Да се зачува единицата { $id }?
ask-add-record = Да се додаде оваа единица?
ask-add-volume = Да се започне томот { $number }?
ask-save-concept = Да се зачува поимот „{ $name }“?
ask-merge-records = Да се спои единицата { $one } со { $other }?
ask-save-class = Да се смени областа „{ $class }“ од томот { $volume } во „{ $other }“?
ask-merge-class = Да се спои областа „{ $class }“ од томот { $volume } со „{ $other }“?
ask-delete-class = Да се избрише областа „{ $class }“ од томот { $volume }?
ask-save-periodical = Да се измени списанието { $name }?
ask-merge-periodical = Да се спои списанието { $one } со { $other }?
ask-delete-periodical = Да се избрише списанието { $name }?
ask-save-person = Да се изменат податоците за { $name }?
ask-correct-name = Да се поправи „{ $one }“ во „{ $other }“ насекаде?
ask-join-persons = Да се поврзе „{ $one }“ со „{ $other }“?
ask-split-person = Да се одвои „{ $name }“?
ask-restore = Да се врати „{ $one }“ од промената #{ $other }?
ask-undo = Да се поништи промената #{ $one }, „{ $other }“?
ask-renumber = Да се подреди и пренумерира томот { $number }?
ask-publish = Да се објави томот { $number }?
confirm-nothing = Ова не би изменило ништо.
confirm-reach = Внимателно: промената се однесува на { $count } { $count ->
        [one] библиографска единица
       *[other] библиографски единици
    }.
confirm-clashes = Подоцнежната работа се судира со ова на { $count } { $count ->
        [one] место
       *[other] места
    }. Наведеното останува како што е сега, а претходната верзија останува во историјата.
confirm-first-changes = Првите промени:
confirm-yes = Да, направи ја промената
confirm-back = Назад кон образецот
confirm-except = Измени ги само другите единици
confirm-overwrite = Измени ги и овие
confirm-later-edits = Сè уште ништо не е изменето. По вашиот преглед некој ги уредил овие единици, а вашата измена би го пребришала тоа. Единици: { $count }.
caution-renumbered = Томот { $number } е пренумериран откако ја отворивте страницата, па сè уште ништо не е изменето. Ова се единиците што ги избравте, под новите броеви.
caution-chapters = Овие единици упатуваат на зборник што ќе го нема: { $ids }. Наместо неговиот број ќе ги добијат неговиот наслов, уредници, место и издавач. Единици: { $count }.
caution-into-a-draft = Томот { $volume } е работна верзија. Додека не се објави, читателите и натаму ги гледаат објавените единици какви што се сега.
caution-new-volume = Нема том { $volume }, па со ова би се започнал. Дали бројот е точен?
caution-volume-gap = Последниот том е { $last }. Дали бројот { $volume } е точен?
caution-unknown-name = Ниту една единица го нема името „{ $name }“. Дали е точно напишано?
caution-unknown-periodical = Нема списание „{ $name }“, па со ова другото само би се преименувало. Дали е точно напишано?
caution-year = Годината { $year } е малку веројатна. Дали е точна?
caution-number-taken = Единицата { $other } веќе се печати под бр. { $number }. Дали две единици треба да го имаат тој број?
caution-other-number = Единицата { $other } сега го има стариот печатен број на { $id }, која затоа ќе се печати под бр. { $number }.
caution-published-too = Читателите ќе ги изгубат и објавените единици што се преместени или споени овде: { $ids }. Единици: { $count }.
caution-pages = Страниците { $pages } завршуваат пред да почнат. Дали се точни?
caution-commas = „{ $term }“ би бил еден термин. Ако се повеќе термини, одделете ги со точка и запирка.
conflict-pick = { $field }: што е точно?
conflict-removed = (отстрането)
conflict-empty = (празно)
difference-field = Поле
difference-before = Пред
difference-after = По
difference-theirs = Зачувано во меѓувреме
difference-yours = Вашата верзија
difference-stored = Во каталогот
difference-corrected = Како што е поправено
difference-file = Во датотеката
standing-live = Во каталогот
standing-deleted = Избришана
standing-merged = Споена со { $id }
subject-record = Единица
subject-volume = Том
subject-class = Област
subject-periodical = Списание
subject-concept = Поим
subject-person = Лице
subject-site = Поставки
subject-dismissal = Одбиен предлог
subject-account = Сметка
subject-numbering = Адреси во томот

## The names of fields, as they are stored

part-text = Изворен текст
part-standing = Состојба
part-responsibility = Автори и уредници како што се отпечатени
part-bodies = Организации
part-et-al = Има и други автори (и др.)
part-printed-number-hint = Пополнете само ако во книгата е отпечатен друг број, на пример 12а.
part-parallel-titles-hint = Насловот на други јазици или писма, секој во посебен ред.
part-annotation-hint = Празен ред започнува нов пасус.
part-issue-volume-hint = Годиштето на списанието, или томот на книга во повеќе томови.
part-issue-number-hint = Бројот на свеската, или бројот на книгата во едицијата.
part-full-names = Полни форми
part-year-text = Година како што е печатена
part-date = Датум
part-extra = Други полиња од внесената датотека
part-warnings = Предупредувања
part-name = Назив
part-code = Број на областа
part-period = Опфатени години
part-is-draft = Работна верзија
part-abbreviation = Кратенка
part-en = Англиски
part-mk = Македонски
part-de = Германски
part-ru = Руски
part-pl = Полски
part-sh = Српски и хрватски
part-bg = Бугарски
part-fr = Француски
part-is-off = Исклучен
part-aliases = Други форми
part-born = Година на раѓање
part-died = Година на смрт
part-wikidata = Википодатоци
part-viaf = VIAF
part-orcid = ORCID
part-conor = CONOR
part-first = Прво во парот
part-second = Второ во парот
part-is-admin = Администратор
part-is-disabled = Исклучена
part-new-password = Нова лозинка
part-name-mk = Назив на македонски
part-name-en = Назив на англиски
part-about-mk = За библиографијата, на македонски
part-about-mk-hint = Секој ред е пасус. Може да се пишува *курзив*, **задебелено** и [врска](https://example.org). Ред што почнува со цртичка и празно место е точка од список.
part-about-en = За библиографијата, на англиски
part-contact = Контакт
part-email = Е-пошта
part-base-url = Јавна адреса на библиографијата
part-base-url-hint = На пример https://bmj.example.org
part-provider = Установа, за библиотеките
part-rights = Адреса на изјавата за правата

## Actions

action-add-record = Додадена е единицата { $id }
action-save-record = Поправена е единицата { $id }
action-accept-record = Прифатена е единицата { $id }
action-delete-record = Избришана е единицата { $id }
action-merge-records = Единицата { $merged } е споена со { $kept }
action-add-class = Во томот { $volume } е додадена областа „{ $class }“
action-save-class = Областа „{ $old }“ од томот { $volume } е сменета во „{ $class }“
action-merge-class = Областа „{ $old }“ од томот { $volume } е споена со „{ $class }“
action-delete-class = Избришана е областа „{ $class }“ од томот { $volume }
action-add-periodical = Додадено е списанието { $name }
action-save-periodical = Изменето е списанието { $name }
action-merge-periodical = Списанието { $merged } е споено со { $kept }
action-delete-periodical = Избришано е списанието { $name }
action-save-concept = Зачуван е поимот „{ $name }“ во тезаурусот
thesaurus-introduction = Пребарувањето на еден термин од поимот ги наоѓа и другите негови термини. Вградените поими ги составил јазичен модел, па поправете го она што е погрешно. Промената важи од следното пребарување.
thesaurus-find = Термин на кој било јазик
thesaurus-new = Нов поим
thesaurus-changed = изменет од уредник
thesaurus-none = Ниеден поим го нема овој термин. Можете да додадете нов.
concept-introduction = Внесете речнички форми, со точка и запирка меѓу два термина. Терминот може да биде и синтагма.
concept-try = Пробајте го во пребарувањето
error-concept-taken = Поимот „{ $name }“ веќе постои во тезаурусот. Изменете го него или ставете друг термин на прво место.
error-concept-size = Поимот треба да има од 2 до { $terms } термини, секој со најмногу { $letters } букви.
action-save-person = Изменети се податоците за { $name }
action-correct-name = „{ $wrong }“ е поправено во „{ $right }“ насекаде
action-join-persons = „{ $joined }“ е поврзано со „{ $kept }“
action-split-person = „{ $form }“ е одвоено од „{ $name }“
action-save-volume = Изменет е томот { $number }
action-save-site = Изменети се поставките
action-dismiss = Одбиен е предлогот за { $first } и { $second }
action-restore = Вратена е верзијата на { $key } од промената #{ $number }
action-undo = Поништена е промената #{ $number }
action-add-account = Создадена е сметката { $name }
action-change-account = Изменета е сметката { $name }
action-password = Променета е лозинката на { $name }
action-add-volume = Започнат е томот { $number }
action-publish-volume = Објавен е томот { $number }
action-renumber-volume = Пренумериран е томот { $number }
action-add-classes = Копирани области во томот { $volume }: { $count }
action-bulk-add-class = Додавање на областа „{ $new }“: { $count } { $count ->
        [one] единица
       *[other] единици
    }
action-bulk-replace-class = Замена на областа „{ $old }“ со „{ $new }“: { $count } { $count ->
        [one] единица
       *[other] единици
    }
action-bulk-remove-class = Отстранување на областа „{ $old }“: { $count } { $count ->
        [one] единица
       *[other] единици
    }
action-bulk-add-keyword = Додавање на клучниот збор „{ $new }“: { $count } { $count ->
        [one] единица
       *[other] единици
    }
action-bulk-replace-keyword = Замена на клучниот збор „{ $old }“ со „{ $new }“: { $count } { $count ->
        [one] единица
       *[other] единици
    }
action-bulk-remove-keyword = Отстранување на клучниот збор „{ $old }“: { $count } { $count ->
        [one] единица
       *[other] единици
    }
action-bulk-set = Пополнување на полето „{ $part }“: { $count } { $count ->
        [one] единица
       *[other] единици
    }
action-bulk-replace = Замена на „{ $old }“ со „{ $new }“ во полето „{ $part }“: { $count } { $count ->
        [one] единица
       *[other] единици
    }
action-bulk-respell = Воедначување на полето „{ $part }“: { $count } { $count ->
        [one] единица
       *[other] единици
    }
action-bulk-namesake = „{ $new }“ наместо „{ $old }“: { $count } { $count ->
        [one] единица
       *[other] единици
    }
action-bulk-accept = Прифаќање: { $count } { $count ->
        [one] единица
       *[other] единици
    }
action-bulk-delete = Бришење: { $count } { $count ->
        [one] единица
       *[other] единици
    }
action-bulk-move = Преместување во томот { $volume }: { $count } { $count ->
        [one] единица
       *[other] единици
    }
action-join-pairs = Поврзани парови имиња: { $count }
action-merge-pairs = Споени парови единици: { $count }
action-dismiss-pairs = Одбиени предлози: { $count }

## Refusals

status-forbidden = Не е дозволено
error-sign-in = Името или лозинката не се точни.
error-account-disabled = Оваа сметка е исклучена. Побарајте администратор повторно да ја вклучи.
error-too-many-sign-ins = Премногу неуспешни обиди. Обидете се повторно за 15 минути.
error-stale-form = Образецот е застарен или не доаѓа од оваа страница. Вратете се, копирајте го напишаното и вчитајте ја страницата повторно.
error-not-yet-saved = Ова сè уште не е зачувано, бидејќи најавата ви беше истечена. Напишаното е во образецот: проверете го и повторно притиснете го копчето.
error-skip-with-changes = Ја изменивте оваа единица. Зачувајте ја, или отворете друга страница за да остане каква што беше.
error-administrators-only = Тоа може да го направи само администратор.
error-invitation = Врската повеќе не важи. Најавете се или побарајте сметка од администратор.
error-password-length = Лозинката има најмалку 8, а најмногу 256 знаци.
error-account-exists = Веќе постои сметка со име { $name }.
error-account-name = Името на сметката има од 1 до 64 знаци, во еден ред.
error-no-such-account = Нема сметка со име { $name }.
error-last-administrator = Вие сте единствениот администратор. Прво назначете друг.
error-accounts-are-not-undone = Промена на сметка не се поништува од историјата.
error-overtaken = Некој друг го измени ова откако го отворивте, па ништо не е направено. Погледнете го повторно пред да продолжите.
error-merged-with-later = Ова е изменето откако го отворивте образецот, па вашите измени сè уште не се зачувани. Образецот сега ги има и тие и вашите измени. { $count ->
    [0] Проверете го и зачувајте повторно.
   *[other] Каде што се во судир, изберете ја точната вредност. Потоа зачувајте повторно.
}
error-deleted-meanwhile = Единицата { $id } е избришана откако ја отворивте, па ништо не е зачувано. Тоа што го внесовте е сè уште во образецот, и со него можете да ја вратите единицата.
error-gone-meanwhile = „{ $label }“ е споено или избришано откако ја отворивте страницата, па ништо не е изменето.
error-label-taken-since = Ова не може да се поништи, бидејќи „{ $label }“ сега означува нешто друго. Прво изменете го тоа.
error-class-has-new-subclass = Ова не може да се поништи, бидејќи областа { $code } во меѓувреме ја доби подобласта { $subclass }. Прво преместете ја или избришете ја неа.
fault-class-without-parent = Областа { $class } нема надредена област: областа { $parent } ја нема.
fault-lost-class = Единицата { $id } е во областа { $code }, која ја нема.
fault-lost-collection = Единицата { $id } упатува на зборникот { $collection }, кој го нема.
fault-leads-nowhere = Адресата { $id } води до { $target }, каде што нема единица.
error-required = Ова мора да се пополни.
error-title-required = Единицата мора да има наслов.
error-not-a-number = „{ $value }“ не е цел број поголем од 0.
error-not-a-year = „{ $value }“ не е година или датум. Напишете како 1967, 1967/68, 19--? или 2.05.1968.
error-not-like = „{ $value }“ нема правилен облик. Треба да изгледа вака: { $example }
error-check-digit = „{ $value }“ има погрешна цифра.
error-died-before-born = Годината на смртта е пред годината на раѓањето.
error-record-too-large = Една единица може да има најмногу 64 KB.
error-form-too-large = Образецот ја надминува границата од 2 MB. Една единица може да има најмногу 64 KB.
error-upload-too-large = Датотеката ја надминува границата од 100 MB. Поделете ја или побарајте да се внесе на серверот.
error-no-such-upload = Оваа датотека повеќе не е тука. Прикачете ја повторно.
error-import-interrupted = Серверот запре додека ја зачувуваше датотеката. Во историјата се гледа дали е внесена; ако е, внесена е цела.
error-no-live-record = Нема единица { $id } или таа е избришана или споена.
error-number-taken = Бројот { $id } е зафатен.
error-own-collection = Единицата не може да биде зборник сама на себе.
error-merge-with-itself = Не може да се спои само со себе.
error-no-such-class = Во овој том нема област { $code }.
error-class-unclear = „{ $value }“ не означува точно една област. Напишете го бројот на областа или изберете ја од списокот.
error-classified-meanwhile = Откако ја отворивте, единицата { $id } ја доби областа „{ $class }“, па вашиот избор не е додаден. За да ѝ дадете втора област, отворете ја единицата.
error-class-taken = Веќе постои област { $code }. Изберете друг број или спојте ги.
error-class-under-itself = Областа не може да оди под самата себе.
error-class-cannot-follow = Подобласта { $code } не може да се премести: новиот број е зафатен или има повеќе од осум дела.
error-periodical-taken = Веќе постои списание { $name }. Изберете друга кратенка или спојте ги.
error-form-taken = „{ $name }“ е форма на името на друго лице. Прво одвојте ја или поврзете ги лицата.
error-already-one-person = Ова веќе е исто лице.
error-only-form = Тоа е единствената форма на името на ова лице.
error-no-such-version = Во историјата нема таква промена.
error-volume-taken = Веќе постои том { $number }.
error-nothing-ticked = Ништо не е означено. Означете што треба да се измени и повторно притиснете го копчето.
error-no-job = Изберете што да се направи со единиците.
error-too-many-for-bulk = Во еден чекор може да влезат најмногу { $limit }. Ограничете го пребарувањето и работете во делови.
error-bulk-no-title = Единицата { $id } би останала без наслов, па ништо не е изменето.
error-bulk-too-large = Единицата { $id } би надминала 64 KB, па ништо не е изменето.
error-no-new-spelling = Една од означените групи нема нова вредност.
error-addresses-are-published = Томот { $number } во меѓувреме е објавен, па неговите адреси не може да се вратат.

## How a file is read

upload-legacy-font = Претвори од стар фонт
upload-encoding = Кодна страница
upload-as-it-says = Препознај од датотеката
font-macedonian = Македонски
font-mac-c = MAC C Times
font-macedonian-tms = Macedonian Tms
font-serbian-cyrillic = Српска кирилица (YUSCII)
font-serbian-latin = Латиница (YUSCII)
backup = Резервна копија
backup-hint = Една датотека со сите единици, нивната историја, сметките и овие поставки. Чувајте ја на сигурно место, надвор од серверот.
backup-download = Преземи резервна копија

## Many records at once

filter-title = Услови
filter-any = Сите
filter-show = Прикажи
filter-empty = Со празно поле
filter-warning = Со предупредување
filter-any-warning = Кое било
filter-editor = Изменил
filter-upload = Внесени или изменети со датотеката
filter-outside = Годината е надвор од периодот на томот
bulk-title = Измени повеќе одеднаш
bulk-ticked = Преглед за означените
bulk-all = Преглед за сите { $count }
ticks-elsewhere = Означени на други страници: { $count }.
ticks-clear = Отстрани ги сите ознаки
job-add-class = Додај област
job-replace-class = Замени област
job-remove-class = Отстрани област
job-add-keyword = Додај клучен збор
job-replace-keyword = Замени клучен збор
job-remove-keyword = Отстрани клучен збор
job-set = Пополни поле
job-replace = Најди и замени
job-move = Премести во друг том
job-accept = Прифати ги како што се
job-delete = Избриши
bulk-class = Област што се додава
bulk-old-class = Област што се заменува
bulk-new-class = Област на нејзино место
bulk-removed-class = Област што се отстранува
bulk-keyword = Клучен збор што се додава
bulk-old-keyword = Клучен збор што се заменува
bulk-new-keyword = Клучен збор на негово место
bulk-removed-keyword = Клучен збор што се отстранува
bulk-set-field = Поле што се пополнува
bulk-value = Нова вредност
bulk-value-hint = Оставете празно за да се исчисти полето. Меѓу две имиња ставете точка и запирка.
bulk-searched-field = Во полето
bulk-find = Текст што се бара
bulk-find-hint = Се разликуваат голема и мала буква.
bulk-replacement = Текст на негово место
bulk-to = Во томот
bulk-to-hint = Единиците ги добиваат следните слободни броеви во тој том, а старите адреси водат до новите.

## Preparing a volume

volume-new = Нов том
volume-new-introduction = Томот започнува како работна верзија, која до објавувањето ја гледаат само уредниците.
volume-start = Започни го томот
volume-copy-from = Копирај ги областите од
volume-copy = Копирај ги областите
volume-classes = Области: { $count }
volume-upload-classes = Или внесете датотека само со областите
volume-upload = Внеси список
volume-all-changes = Сите измени во томот
volume-description = Наслов и години
to-do-doubtful = Нејасни единици
to-do-unclassified = Единици без област
to-do-duplicates = Веројатни дупликати
to-do-names = Имиња што уште не се поврзани
to-do-outside = Години надвор од периодот на томот
volume-printing = Нумерирање и печатење
volume-in-order = Броевите се по година, област и автор.
volume-out-of-order = Броевите уште не одат од 1, по година, област и автор.
volume-renumber-draft = Во работна верзија, адресата на секоја единица се менува според нејзиниот нов број.
volume-renumber-published = Во објавен том се менуваат само печатените броеви, а адресите остануваат.
volume-renumber-withdrawn = Оваа работна верзија веќе била објавена, па се менуваат само печатените броеви, а адресите остануваат.
volume-renumber = Подреди и пренумерирај
volume-print = Преземи за печат (Word)
volume-publishing = Објавување
volume-publish-effect = Потоа томот го гледаат читателите и библиотеките, а неговите адреси остануваат засекогаш.
volume-publish = Објави го томот
classify = Класификација на единиците
classify-left = Единици без област: { $count }.
classify-keys = Притиснете го на тастатурата бројот на предложената област за да ја изберете и да преминете на следната единица. За друга област напишете го нејзиниот број или назив и притиснете Enter.
classify-other = Друга област
classify-save = Избери и продолжи
classify-done = Секоја единица во томот има област.
classify-all-taken = Во моментов ги имаат отворено други уредници. Единицата што ќе ја остават повторно е слободна по пет минути.
classify-look-again = Провери повторно
classify-no-classes = Томот уште нема области. Прво копирајте ги или внесете ги.

## Readers' reports

reports = Пораки од читателите
reports-count = Пораки од читателите што чекаат: { $count }
reports-waiting = Чекаат
reports-done = Решени
reports-close-all = Сите на страницава се решени
report-of-mistake = Грешка во { $id }
report-of-missing = Труд што недостига
report-open = Отвори ја единицата
report-fill = Пополни нова единица
report-close = Решено е
report-reopen = Врати ја меѓу оние што чекаат
