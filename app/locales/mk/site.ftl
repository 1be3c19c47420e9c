
## Around every page

site-name = Библиографија на македонскиот јазик
language-name = Македонски
nav-site = Содржина
nav-skip = Премини на содржината
nav-search = Пребарување
nav-advanced = Напредно
nav-classes = Класификација
nav-persons = Лица
nav-periodicals = Периодика
nav-years = Години
nav-volumes = Томови
nav-help = Помош
nav-about = За библиографијата и контакт
switch-to-latin = Латиница
switch-to-original = Изворно писмо
pages = Страници
pages-previous = ← Претходна
pages-next = Следна →

## Home and about

home-hint = Пишувајте на кирилица или на латиница, со дијакритици или без нив.
home-holdings = { $records } { $records ->
        [one] библиографска единица
       *[other] библиографски единици
    } и { $reviews } { $reviews ->
        [one] приказ
       *[other] прикази
    }.
about-text = Библиографијата на македонскиот јазик ги опишува книгите, статиите и приказите за македонскиот јазик, без оглед на јазикот и писмото на кои се објавени. Македонската академија на науките и уметностите ја печати во томови, по години и по области.
    Овде се наоѓаат единиците од тие томови под нивните печатени броеви, со подоцнежните поправки на уредниците.
about-contact = Контакт
about-contact-text = Поправките и дополнувањата испратете ги до редакцијата во Македонската академија на науките и уметностите, Скопје. Наведете го бројот на единицата.
about-typeface = Писмото е изработено од Gentium Plus на SIL International.

## The search form

form-words = Зборови за пребарување
form-field = Каде да се бара
form-search = Барај
form-reset = Исчисти
form-options = Опции
form-match = Како да се бараат зборовите
form-year = Година
form-year-to = Последна година
form-row-join = Како се поврзува редот { $number } со претходните
form-row-words = Зборови во редот { $number }
form-row-field = Поле во редот { $number }
suggestions = Предлози
advanced-title = Напредно пребарување
advanced-hint = „И“, „или“ и „без“ го поврзуваат редот со сите редови над него. Празните редови се занемаруваат, а по секое пребарување се додаваат уште два реда.
field-any = Сите полиња
field-title = Збор или фраза од наслов
field-class = Област
field-author = Автор
field-editor = Уредник
field-reviewer = Автор на приказ
field-subject = Лице како предмет
field-person = Име во која било функција
field-publisher = Издавач
join-and = и
join-or = или
join-not = без
match-words = Сите зборови
match-phrase = Цела фраза
match-part = Дел од фраза
match-exact = Само како што е напишано
match-best = Најдобро совпаѓање
kinds-books = Книги
kinds-articles = Статии
kinds-review = Дискусии
kinds-book = Монографии и зборници
kinds-thesis = Дисертации
kinds-article = Статии во периодика
kinds-chapter = Статии во зборници
kinds-other = Друго
years-all = Сите години
years-before = Пред
years-after = По
years-in = Во
years-between = Меѓу

## Results

results-count = { $count } { $count ->
        [one] резултат
       *[other] резултати
    }
records-count = { $count } { $count ->
        [one] единица
       *[other] единици
    }
results-none = Обидете се со помалку зборови или само со почетокот на зборот.
results-approximate = Ниедна единица не ги содржи сите зборови. Овие ги содржат повеќето.
results-past-the-end = Резултатите завршуваат пред оваа страница.
reading-words = Резултати за „{ $words }“.
reading-corrected = „{ $typed }“ е прочитано како „{ $right }“.
reading-missing = Најдобриот резултат не го содржи „{ $words }“.
reading-translated = Вклучени се и други јазици.
reading-strict = Барај строго
reading-found-by = Најдено преку: { $terms }
review-of = за:
refine = Филтрирај ги резултатите
sort = Редослед
sort-relevance = релевантност
sort-number = том и број
sort-year = најстари
sort-newest = најнови
sort-author = автор
sort-title = наслов
facet-kind = Вид
facet-class = Област
facet-volume = Том
facet-periodical = Периодика
facet-person = Лице
facet-script = Писмо
facet-genre = Подвид
facet-fulltext = Целосен текст
fulltext-online = Достапен на интернет
script-cyrillic = Кирилица
script-latin = Латиница
script-greek = Грчко писмо
script-other = Друго
filter-remove = Отстрани го филтерот „{ $name }“
advice-did-you-mean = Дали мислевте на „{ $words }“?
advice-drop-word = Барај без „{ $word }“
advice-any-field = Барај во сите полиња

## Lists

list-empty = Овде сè уште нема ништо.
volume-number = Том { $number }
search-within = Пребарај меѓу нив
show-all = Прикажи ги сите { $count }
persons-all-roles = Сите
person-life = Години на живот
person-forms = Други форми на името
find-person = Име, на кое било писмо
find-periodical = Наслов или кратенка, на кое било писмо
person-see-also = Види и
person-co-authors = Коавтори
person-classes = Главни области
periodical-volumes = Одете на годиште
issue-volume = Год. { $volume }
issue-volume-year = Год. { $volume } ({ $year })
issue-number = Бр. { $number }
issue-unknown = Без годиште и година
role-author = автор
role-editor = уредник
role-compiler = составувач
role-translator = преведувач
role-contributor = соработник
role-reviewer = автор на приказ
role-subject = предмет на трудот
roles-author = Автори
roles-editor = Уредници
roles-compiler = Составувачи
roles-translator = Преведувачи
roles-contributor = Соработници
roles-reviewer = Автори на прикази
roles-subject = Лица како предмет
as-author = Како автор
as-editor = Како уредник
as-compiler = Како составувач
as-translator = Како преведувач
as-contributor = Како соработник
as-reviewer = Како автор на приказ
as-subject = Како предмет на трудот

## A record

record-neighbours = Соседни единици
record-previous = ← { $id }
record-next = { $id } →
record-chapters = Во овој зборник
record-related = Сродни единици
read-full-text = Прочитај го целиот текст
look-up = Побарај во:
kind-book = Книга
kind-article = Статија
kind-chapter = Статија во зборник
kind-thesis = Дисертација или машинопис
kind-other = Друго
kind-review = Приказ
kind-reply = Одговор
genre-newspaper-article = Статија во весник
genre-magazine-article = Статија во магазин
genre-conference-paper = Реферат од научен собир
genre-encyclopedia-entry = Енциклопедиска статија
genre-doctoral-thesis = Докторска дисертација
genre-masters-thesis = Магистерски труд
genre-report = Извештај
genre-manuscript = Ракопис
genre-web-page = Веб-страница
and-others = и др.
part-kind = Тип на издание
part-number = Број
part-volume = Том
part-title = Наслов
part-genre = Подвид
part-printed-number = Печатен број
part-parallel-titles = Напоредни наслови
part-annotation = Анотација
part-periodical = Периодика
part-collection = Зборник
part-source = Извор
part-issue = Годиште и број
part-issue-volume = Годиште или том
part-issue-number = Број на свеската
part-edition = Издание
part-year = Година на издавање
part-place = Место на издавање
part-publisher = Издавач
part-pages = Страници
part-series = Едиција
part-notes = Забелешки
part-classes = Класификација
part-language = Јазик
part-keywords = Клучни зборови
part-doi = DOI
part-isbn = ISBN
part-issn = ISSN
part-url = Целосен текст
part-accessed = Датум на пристап
printed-as = (отпечатена под бр. { $number })
part-reviews = Дискусии и прикази
part-reviewer = Автор

## Help

help-title = Како да пребарувате
help-order = Напишете го она што го паметите. Први се единиците со сите зборови како што сте ги напишале, потоа оние на друго писмо, со други форми на зборовите, на други јазици и со поправени зборови. Редот над резултатите кажува како се прочитани зборовите. Наводниците, ИЛИ, минусот и напредното пребарување се сфаќаат строго. Секој пример е врска.
help-typos = Грешките во пишувањето, погрешниот распоред на тастатурата и текстот пишуван за стари фонтови се поправаат.
help-languages = Лингвистичкиот термин ги наоѓа и соодветните термини на македонски, англиски, германски, руски, полски, српски и хрватски, бугарски и француски.
help-most = Погрешен или излишен збор не пречи: ги добивате единиците што ги содржат повеќето други зборови.
help-filters = Годините и видовите изданија стануваат филтри, што можете да ги отстраните.
help-short = Доволни се автор и година, списание со годиште, ISBN, ISSN или DOI.
help-scripts = Кирилицата ја наоѓа латиницата и обратно, во секоја вообичаена транслитерација.
help-accents = Големите букви, дијакритиците и акцентите не се важни.
help-inflection = Една форма на зборот ги наоѓа и другите.
help-parts = Доволен е почетокот на зборот, а во наслов и подолг дел од него. По многу краток почеток ставете ѕвездичка.
help-phrase = Наводниците бараат точна фраза.
help-or = OR или ИЛИ, со големи букви, бара еден од двата збора.
help-not = Минусот ги изоставува единиците со тој збор.
help-names = Името може да биде во кој било редослед или со иницијал. Меѓу две лица ставете точка и запирка.
help-class = Во полето „Област“ внесете го бројот на областа или зборови од нејзиниот назив.
help-number = Томот и бројот водат право до единицата.
help-citation = Можете да залепите цел цитат.
help-reading = Како се чита единицата
help-reading-text = 2/1107 е единицата 1107 од томот 2. Секој приказ или одговор стои по исправена црта. Броевите во аглести загради се дополнителни области. Бројот во средни загради е единицата на зборникот во кој е објавена статијата.
help-marks = Со „Издвој“ покрај единицата ја ставате на свој список, што го памети овој прелистувач. Во него може да има до { $limit } единици. Може да ја испратите неговата адреса и да го преземете како датотека или како литература во избран стил.

## For editors

nav-editors = За уредници
edit = Уреди
nav-editing = Уредување
draft = работна верзија
volume-draft = Том { $number } (работна верзија)
tick-record = Означи: { $id }
volume-is-draft = Овој том е работна верзија. Го гледаат само уредниците.
volume-to-do = Што останува да се направи
bulk-link = Измени повеќе одеднаш

## Citing and downloading

cite = Цитирање
cite-romanised = Со латиница
cite-original = На изворното писмо
style-volume = Како во томовите
style-apa = APA
style-chicago = Chicago
style-mla = MLA
copy = Копирај
copied = Копирано
download = Преземи:
feed = Следи (Atom)

## Statistics

nav-statistics = Статистика
statistics-years = Публикации по години
statistics-classes = Најзастапени области
statistics-periodicals = Периодика со најмногу статии и прикази
statistics-authors = Автори со најмногу трудови
chart-caption = { $count ->
        [one] Трудови по година
       *[other] Трудови на секои { $count } години
    }

## Marked records

mark = Издвој
marked = Издвоени
list-title = Список на единици
list-none = Ништо не е издвоено. Притиснете „Издвој“ покрај единица за да ја ставите тука.
list-missing = Единици од списокот што ги нема во каталогот: { $count }.
list-as-references = Како литература:
list-download-references = Преземи ја литературата за Word
list-share = За да го испратите списокот, копирајте ја неговата адреса
list-clear = Исчисти го списокот
list-mark-all = Додај ги во моите издвоени единици
error-too-many-marked = Списокот може да има најмногу { $limit } единици. Преземете го, па отстранете некои.
error-style-needs-list = За стил на цитирање се потребни список во „records“ и формат „docx“ или „text“.

## Reports to the editors

report-mistake = Пријави грешка
report-missing = Предложи труд што недостига
report-what = Што е погрешно, а што е точно?
report-reference = Податоци за трудот, во кој било стил
report-remarks = Забелешки, ако има
report-contact = Вашето име или е-пошта, ако сакате одговор
report-private = Она што ќе го напишете го гледаат само уредниците.
report-send = Испрати до уредниците
report-thanks = Ви благодариме. Пораката стигна до уредниците.
report-another = Предложи уште еден
error-report-empty = Првото поле е празно. Пополнете го и испратете повторно.
error-report-too-long = Еден текст е подолг од дозволените { $limit } знаци. Скратете го и испратете повторно.
error-too-many-reports = Пристигнаа премногу пораки, па оваа не е испратена. Еден читател може да испрати { $limit } на час. Обидете се подоцна.
