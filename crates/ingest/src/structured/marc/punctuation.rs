//! Strips the punctuation and the sorting marks that catalogues add to a subfield's value.

use bmj_reference::expressions;

expressions! {
    /// `<<Die>> Sprache`, `¬Die¬ Sprache`, `≠The ≠speech`: what does not count in sorting
    NON_SORTING = r"<< (?<angles> [^<>]* ) >> | ¬ (?<nots> [^¬]* ) ¬ | ^ ≠ (?<signs> [^≠]* ) ≠ | [\x{88}\x{89}\x{98}\x{9c}]";

    /// A word that keeps its full stop: an initial, a word without a vowel, or an abbreviation.
    ABBREVIATED = r"(?: ^ | [\s.(\[-] ) \d* (?:
          %LETTER% \p{M}* | [B-DF-HJ-NP-TV-XZb-df-hj-np-tv-xz] [b-df-hj-np-tv-xz]{1,2} | [БВГДЖЗКЛМНПСТФХЦЧШбвгджзклмнпстфхцчш] [бвгджзклмнпстфхцчш]? [бвгджзклмнпрстфхцчш]
        | I[ua] | Y[ua] | Ал | Ив
        | (?i: [eé]ds? | edn | etc | inc | co | al | vol | no | rev | enl | ill | ser | esq | bros | dept | inst | univ | aufl | ausg | izd | wyd | vyd | dop | изд | доп | испр | перераб | итн | ил )
        ) \. $ | \.\. $";
}

/// The value without the marks that exclude an article or a particle from sorting.
pub fn without_sorting_marks(value: &str) -> String {
    NON_SORTING
        .replace_all(value, "$angles$nots$signs")
        .into_owned()
}

/// The value without the punctuation that catalogues put before the next subfield, or at a field's end.
pub fn bare(value: &str) -> &str {
    let value = value
        .trim_matches(|c: char| c.is_whitespace() || bmj_text::is_invisible(c))
        .trim_start_matches([',', ' ']);
    // Before another mark, a full stop ends an abbreviation: `Reading, Mass. :`
    let is_closing = |_: &&str| !ABBREVIATED.is_match(value);
    value
        .strip_suffix('.')
        .filter(is_closing)
        .unwrap_or(value)
        .trim_end_matches([' ', '/', ':', ';', '=', ','])
}
