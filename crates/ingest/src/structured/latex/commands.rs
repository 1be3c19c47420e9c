//! What LaTeX's commands do to the text, with those of BibLaTeX, textcomp, textgreek and TIPA.

use std::collections::HashMap;
use std::sync::LazyLock;

#[derive(Clone)]
pub enum Command {
    /// Puts this combining mark on the next letter.
    Accent(&'static str),
    Symbol(String),
    /// Puts the argument between these characters.
    Around(char, char),
    /// The argument is in the shorthand of TIPA, LaTeX's package for phonetic symbols.
    Phonetic,
    /// The rest of the enclosing group is in TIPA's shorthand.
    PhoneticFromHere,
    /// The first argument is not printed.
    Hiding,
    /// Prints nothing itself, as a change of font does.
    Silent,
}

const ACCENTS: &str = "`=\u{300} '=\u{301} ^=\u{302} ~=\u{303} ==\u{304} u=\u{306} U=\u{306} .=\u{307} \"=\u{308} r=\u{30a} \
    H=\u{30b} v=\u{30c} d=\u{323} c=\u{327} k=\u{328} b=\u{331} t=\u{361} G=\u{30f} C=\u{30f} f=\u{311} h=\u{309} \
    grave=\u{300} acute=\u{301} hat=\u{302} tilde=\u{303} bar=\u{304} breve=\u{306} dot=\u{307} ddot=\u{308} check=\u{30c} \
    textdoublegrave=\u{30f} textroundcap=\u{311} textsubdot=\u{323} textsubumlaut=\u{324} textsubring=\u{325} \
    textcommabelow=\u{326} textpolhook=\u{328} textogonekcentered=\u{328} textsyllabic=\u{329} textsubbridge=\u{32a} \
    textsubwedge=\u{32c} textsubcircum=\u{32d} textsubarch=\u{32f} textsubtilde=\u{330} textsubbar=\u{331} texttoptiebar=\u{361}";

const SPACES: &str = "\\ , ; : quad qquad space addspace enspace thinspace nobreakspace newline linebreak par newblock";

const SILENT: &str = "- / ! @ ( ) textit textbf textsc textrm textsf texttt textsl textup textmd textnormal textsuperscript \
    textsubscript super textcyrillic textcyr textgreek textlatin textenglish textrussian textgerman textfrench emph \
    mkbibemph mkbibitalic mkbibbold mkbibacro mkbibsuperscript mkbibordinal mkbibordedition em it bf sc rm sl tt sf itshape \
    bfseries scshape upshape normalfont rmfamily small footnotesize large mbox hbox text url nolinkurl doi ul uline underline \
    relax protect cyr cyrillic cyrtext latintext greektext mathrm mathit mathbf mathsf mathtt mathcal mathbb left right \
    ensuremath nocase NoCaseChange bibstring autocap isdot unskip xspace allowbreak nobreak noindent";

const HIDING: &str = "vphantom phantom hphantom noopsort SortNoop sortnoop foreignlanguage selectlanguage href hspace vspace \
    fontencoding textcolor color index label";

/// Pairs of an ASCII character and the phonetic symbol that it stands for in `\textipa`.
const PHONETIC: &str =
    "AɑBβCɕDðEɛFɸGɣHɦIɪJʝKʁLʎMɱNŋOɔPʔQʕRɾSʃTθUʊVʋWɯXχYʏZʒ0ʉ1ɨ2ʌ3ɜ4ɥ5ɐ6ɒ7ɤ8ɵ9ɘ@ə:ː;ˑ\"ˈ";

/// In `\textipa`, the commands that turn a letter, hook it, or make it a small capital.
const PHONETIC_COMMANDS: [(char, &str); 4] = [
    ('*', "fɟkʞrɹtʇwʍjɟnɲhħlɬzɮ"),
    (':', "dɖlɭnɳrɽRɻsʂtʈzʐ"),
    (';', "BʙGɢHʜLʟNɴRʀ"),
    ('!', "bɓdɗgɠjʄGʛoʘ"),
];

fn pairs(table: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    // A command's name can itself be `=`, the separator of these pairs.
    table.split_whitespace().filter_map(|pair| {
        pair[1..]
            .find('=')
            .map(|at| (&pair[..=at], &pair[at + 2..]))
    })
}

static COMMANDS: LazyLock<HashMap<String, Command>> = LazyLock::new(|| {
    let (mut commands, symbols) = (HashMap::new(), || pairs(include_str!("symbols.txt")));
    let mut add = |names: &str, command: Command| {
        commands.extend(
            names
                .split(' ')
                .map(|name| (name.to_owned(), command.clone())),
        )
    };
    for (name, letter) in symbols() {
        let (small, capital) = (
            Command::Symbol(letter.to_owned()),
            Command::Symbol(letter.to_uppercase()),
        );
        if name.starts_with("cyr") {
            add(&name.to_uppercase(), capital);
        } else if letter.starts_with(|c| ('α'..='ϝ').contains(&c)) {
            let big = name[..1].to_uppercase() + &name[1..];
            add(&format!("{big} text{big} up{big} Up{name}"), capital);
            add(&format!("text{name} up{name}"), small);
        }
    }
    // Symbols are added after the Greek letters and replace them, as TIPA's `\textepsilon` is no Greek letter.
    symbols().for_each(|(name, sign)| add(name, Command::Symbol(sign.to_owned())));
    pairs(ACCENTS).for_each(|(name, mark)| add(name, Command::Accent(mark)));
    add(SPACES, Command::Symbol(" ".to_owned()));
    add(SILENT, Command::Silent);
    add(HIDING, Command::Hiding);
    add(
        "mkbibquote enquote textquote say",
        Command::Around('“', '”'),
    );
    add("mkbibparens", Command::Around('(', ')'));
    add("mkbibbrackets", Command::Around('[', ']'));
    add("textipa", Command::Phonetic);
    add("tipaencoding", Command::PhoneticFromHere);
    commands
});

/// The command with this name, which is without its backslash.
pub fn named(name: &str) -> Option<&'static Command> {
    COMMANDS.get(name)
}

/// The sign for a character of TIPA's shorthand, after a command such as `\:` or by itself.
pub fn phonetic(command: Option<char>, typed: char) -> Option<char> {
    let table = command.map_or(Some(PHONETIC), |command| {
        Some(PHONETIC_COMMANDS.iter().find(|(own, _)| *own == command)?.1)
    })?;
    table
        .chars()
        .skip_while(|c| *c != typed)
        .nth(1)
        .filter(|_| typed.is_ascii())
}
