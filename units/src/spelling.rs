//! Matching a word whatever its letter case, spacing and punctuation.

pub fn is_separator(c: char) -> bool {
    !c.is_ascii_alphanumeric() && (c.is_whitespace() || ",;/_-+^()[]°º˚⁻⁺−·⋅".contains(plain(c)))
}

/// The text from its first character that is not a space, punctuation or a degree sign.
pub fn skip_separators(text: &str) -> &str {
    text.trim_start_matches(is_separator)
}

/// The text up to its first separator.
pub fn first_word(text: &str) -> &str {
    text.split(is_separator).next().unwrap_or_default()
}

/// Whether nothing but separators is left.
pub fn is_blank(text: &str) -> bool {
    skip_separators(text).is_empty()
}

/// Whether a word that comes right before `rest` ends there.
pub fn ends_word(rest: &str) -> bool {
    !rest.starts_with(char::is_alphanumeric)
}

/// Whether a unit that comes right before `rest` stands alone, and is no part of a longer word, a
/// product, a ratio or a power.
pub fn stands_alone(rest: &str) -> bool {
    let is_end = |c: char| c.is_whitespace() || ",;)]".contains(plain(c));
    rest.chars().next().is_none_or(is_end) && !rest.trim_start().starts_with('/')
}

/// The first character that is no separator, as words are matched.
pub fn initial(text: &str) -> Option<char> {
    skip_separators(text).chars().next().map(plain)
}

fn plain(c: char) -> char {
    let ascii = |first: char, to: u8| char::from(to + (c as u32 - first as u32) as u8);
    match c {
        '¹' => '1',
        '²' => '2',
        '³' => '3',
        '₀'..='₉' => ascii('₀', b'0'),
        '℃' => 'c',
        '℉' => 'f',
        '\u{212a}' => 'k',
        // The micro sign, and the Greek letter in both cases.
        '\u{b5}' | '\u{3bc}' | '\u{39c}' => 'u',
        // The full-width forms of East Asian keyboards.
        '！'..='～' => ascii('！', b'!').to_ascii_lowercase(),
        _ => c.to_ascii_lowercase(),
    }
}

/// What follows `word`, if `text` begins with it. Separators may stand anywhere in it.
pub fn after<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    word.chars()
        .filter(|&c| !is_separator(c))
        .try_fold(text, |text, wanted| after_letter(skip_separators(text), wanted))
}

/// As [`after`], but separators may stand only where `word` has one, and before a digit. So
/// `kg cm-2` is `kg/cm2`, but `K bar` is not `kbar`.
pub fn after_unbroken<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    word.chars().try_fold(skip_separators(text), |text, wanted| match wanted {
        _ if is_separator(wanted) => Some(skip_separators(text)),
        '0'..='9' => after_letter(skip_separators(text), wanted),
        _ => after_letter(text, wanted),
    })
}

/// What follows a reagent's name. No separator may stand before a digit, as `Li 7 ppm` is an amount
/// of lithium, but the dot of a hydrate has many spellings.
pub fn after_formula<'a>(text: &'a str, name: &str) -> Option<&'a str> {
    let mut wanted = name.chars().peekable();
    let mut rest = skip_separators(text);
    while let Some(c) = wanted.next() {
        rest = match c {
            '-' if wanted.peek()?.is_ascii_digit() => rest.trim_start_matches(['-', '‑', '_']),
            ' ' | '-' => rest.trim_start_matches([' ', '\u{a0}', '-', '_']),
            '.' => rest.trim_start_matches([' ', '_', '.', '·', '⋅', '•', '*']),
            _ => after_letter(rest, c)?,
        };
    }
    // `Li-7.5` is no lithium-7, and `Na2HPO4.7H2O` is not the dry salt.
    let has_decimals =
        rest.strip_prefix(['.', ',']).is_some_and(|it| it.starts_with(char::is_numeric));
    (!(has_decimals && name.ends_with(char::is_numeric))).then_some(rest)
}

/// What follows a unit that is a ratio, such as `mg/kg`, which may be written `mg kg-1`, or `mg/kgw`
/// for a kilogram of water.
pub fn after_ratio<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    let rest = after_unbroken(text, word)?;
    let rest = after_letter(rest, 'w').filter(|_| word.ends_with("/kg")).unwrap_or(rest);
    let power = rest.trim_start_matches('^').strip_prefix(['-', '⁻']);
    let power = power.filter(|_| word.contains('/')).and_then(|rest| after_letter(rest, '1'));
    Some(power.filter(|rest| first_word(rest).is_empty()).unwrap_or(rest))
}

fn after_letter(text: &str, wanted: char) -> Option<&str> {
    let mut chars = text.chars();
    (plain(chars.next()?) == plain(wanted)).then_some(chars.as_str())
}

/// Whether `text` is `word` and nothing more.
pub fn is(text: &str, word: &str) -> bool {
    after(text, word).is_some_and(is_blank)
}
