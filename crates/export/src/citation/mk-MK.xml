<?xml version="1.0" encoding="utf-8"?>
<!-- The terms that our three styles need in Macedonian. They are model-made. -->
<locale xmlns="http://purl.org/net/xbiblio/csl" version="1.0" xml:lang="mk-MK">
  <style-options punctuation-in-quote="false"/>
  <date form="text">
    <date-part name="day" suffix=" "/><date-part name="month" suffix=" "/><date-part name="year"/>
  </date>
  <date form="numeric" delimiter=".">
    <date-part name="day"/><date-part name="month" form="numeric-leading-zeros"/><date-part name="year"/>
  </date>
  <terms>
    <term name="and">и</term>
    <term name="et-al">и др.</term>
    <term name="and others">и други</term>
    <term name="anonymous">анонимен</term>
    <term name="anonymous" form="short">анон.</term>
    <term name="in">во</term>
    <term name="at">на</term>
    <term name="by">од</term>
    <term name="from">од</term>
    <term name="accessed">пристапено</term>
    <term name="retrieved">преземено</term>
    <term name="available at">достапно на</term>
    <term name="no date">без година</term>
    <term name="no date" form="short">б.г.</term>
    <term name="no-place">без место</term>
    <term name="no-place" form="short">б.м.</term>
    <term name="no-publisher">без издавач</term>
    <term name="no-publisher" form="short">б.и.</term>
    <term name="circa" form="short">околу</term>
    <term name="forthcoming">во печат</term>
    <term name="in press">во печат</term>
    <term name="presented at">изложено на</term>
    <term name="online">на интернет</term>
    <term name="thesis">дисертација</term>
    <term name="report">извештај</term>
    <term name="manuscript">ракопис</term>
    <term name="paper-conference">реферат</term>
    <term name="edition"><single>издание</single><multiple>изданија</multiple></term>
    <term name="edition" form="short">изд.</term>
    <term name="volume"><single>том</single><multiple>томови</multiple></term>
    <term name="volume" form="short">т.</term>
    <term name="issue"><single>број</single><multiple>броеви</multiple></term>
    <term name="issue" form="short">бр.</term>
    <term name="number"><single>број</single><multiple>броеви</multiple></term>
    <term name="number" form="short">бр.</term>
    <term name="page"><single>страница</single><multiple>страници</multiple></term>
    <term name="page" form="short">стр.</term>
    <term name="number-of-pages"><single>страница</single><multiple>страници</multiple></term>
    <term name="number-of-pages" form="short">стр.</term>
    <term name="number-of-volumes" form="short">т.</term>
    <term name="chapter"><single>глава</single><multiple>глави</multiple></term>
    <term name="chapter" form="short">гл.</term>
    <term name="part"><single>дел</single><multiple>делови</multiple></term>
    <term name="part" form="short">дел</term>
    <term name="editor"><single>уредник</single><multiple>уредници</multiple></term>
    <term name="editor" form="short">ур.</term>
    <term name="editor" form="verb">под редакција на</term>
    <term name="editor" form="verb-short">ур.</term>
    <term name="translator"><single>преведувач</single><multiple>преведувачи</multiple></term>
    <term name="translator" form="short">прев.</term>
    <term name="translator" form="verb">во превод на</term>
    <term name="translator" form="verb-short">прев.</term>
    <term name="editortranslator"><single>уредник и преведувач</single><multiple>уредници и преведувачи</multiple></term>
    <term name="editortranslator" form="short">ур. и прев.</term>
    <term name="editortranslator" form="verb">под редакција и во превод на</term>
    <term name="editortranslator" form="verb-short">ур. и прев.</term>
    <term name="collection-editor"><single>уредник</single><multiple>уредници</multiple></term>
    <term name="collection-editor" form="short">ур.</term>
    <term name="container-author" form="verb">од</term>
    <term name="open-quote">„</term>
    <term name="close-quote">“</term>
    <term name="open-inner-quote">‚</term>
    <term name="close-inner-quote">‘</term>
    <term name="page-range-delimiter">–</term>
    <term name="ordinal">.</term>
    <term name="month-01">јануари</term>
    <term name="month-01" form="short">јан.</term>
    <term name="month-02">февруари</term>
    <term name="month-02" form="short">февр.</term>
    <term name="month-03">март</term>
    <term name="month-03" form="short">март</term>
    <term name="month-04">април</term>
    <term name="month-04" form="short">апр.</term>
    <term name="month-05">мај</term>
    <term name="month-05" form="short">мај</term>
    <term name="month-06">јуни</term>
    <term name="month-06" form="short">јуни</term>
    <term name="month-07">јули</term>
    <term name="month-07" form="short">јули</term>
    <term name="month-08">август</term>
    <term name="month-08" form="short">авг.</term>
    <term name="month-09">септември</term>
    <term name="month-09" form="short">септ.</term>
    <term name="month-10">октомври</term>
    <term name="month-10" form="short">окт.</term>
    <term name="month-11">ноември</term>
    <term name="month-11" form="short">ноем.</term>
    <term name="month-12">декември</term>
    <term name="month-12" form="short">дек.</term>
  </terms>
</locale>
