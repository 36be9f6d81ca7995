//! The words by which a line or a column shows what it is. All are in lower case.

/// What begins a comment.
const COMMENT_MARKS: [&str; 6] = ["#", "//", "!", "%", ";", "```"];

/// A text without the mark of a comment, if it begins with one.
pub fn after_comment_mark(text: &[u8]) -> Option<&[u8]> {
    COMMENT_MARKS.iter().find_map(|mark| text.strip_prefix(mark.as_bytes()))
}

/// The runs of letters and digits in a text.
pub fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}

/// What the label of a row of statistics names. A later kind is surer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Statistic {
    /// Nothing by itself, as `grand` in `Grand total`.
    Filler,
    /// It is as often a name: `SD` may be a shutdown.
    Short,
    /// A limit or a percentile.
    Limit,
    Middle,
    Least,
    Greatest,
    Total,
    /// A count or a spread, which is never a state of water.
    Spread,
}

impl Statistic {
    const WORDS: [(Self, &str); 8] = [
        (
            Self::Filler,
            "daily grand hourly lower monthly no of overall p s st standard sub type upper value \
             values weekly",
        ),
        (
            Self::Short,
            "cv error high low mode n number observations peak records rows rsd samples sd sigma \
             std var",
        ),
        (
            Self::Limit,
            "alarm channel decimals grenzwert lcl limit limits p5 p50 p90 p95 p99 percentile qu \
             quartile range scale serial setpoint span spec target ucl zero",
        ),
        (
            Self::Middle,
            "ave average averages avg durchschnitt gemiddelde gennemsnit keskiarvo mean medel \
             medelvärde media median mittel mittelwert moyenne média promedio průměr ø średnia \
             среднее 平均 平均値 平均值 평균",
        ),
        (Self::Least, "lowest min minima minimum mín mínimo минимум 最小 最小値 最小值"),
        (Self::Greatest, "highest max maxima maximum máx máximo максимум 最大 最大値 最大值"),
        (
            Self::Total,
            "gesamt gesamtergebnis page somme subtotal sum summe total totals итого 合計 合计",
        ),
        (
            Self::Spread,
            "anzahl count desviación dev deviation nombre stabw standardabweichung stddev stdev \
             stdevp variance varianz écart σ",
        ),
    ];

    /// The statistic that a label names, and whether all of the label does: `Average of day 2` has
    /// other words too.
    pub fn of_label(label: &str) -> Option<(Self, bool)> {
        if label.ends_with('%') && label.starts_with(|c: char| c.is_ascii_digit()) {
            return Some((Self::Limit, true));
        }
        let of_word = |word| Self::WORDS.iter().find(|(_, list)| has(list, word)).map(|it| it.0);
        let (surest, is_whole) =
            words(label).map(of_word).fold((None, true), |(surest, is_whole), own| {
                (surest.max(own), is_whole && own.is_some())
            });
        let least = if is_whole { Self::Short } else { Self::Limit };
        Some((surest.filter(|&surest| surest >= least)?, is_whole))
    }
}

/// Whether a line's first cell begins as those of a report's foot do.
pub fn opens_remark(label: &str) -> bool {
    const FIRST_WORDS: &str = "approved checked comment comments created date end exported \
        generated legend note notes operator page prepared printed records remark remarks report \
        reviewed rows seite signature signed source";
    words(label).next().is_some_and(|first| has(FIRST_WORDS, first))
}

/// Whether a text is what a historian or a spreadsheet writes where it has no reading.
pub fn is_no_value(text: &str) -> bool {
    const FIRST_WORDS: &str = "bad bdl calc comm err fail failed fault inf infinity intf invalid \
        missing nan nd not null offline overflow overrange scan timeout underrange";
    const WHOLE: [&str; 16] = [
        "error",
        "i/o timeout",
        "n.a.",
        "n.d.",
        "n/a",
        "na",
        "no data",
        "no result",
        "no sample",
        "no value",
        "none",
        "ol",
        "over range",
        "pt created",
        "shutdown",
        "under range",
    ];
    let is_spreadsheet_error = text.starts_with('#') && !text.contains(' ');
    WHOLE.contains(&text)
        || (is_spreadsheet_error
            && (text.ends_with(['!', '?']) || has("#i/t #n/a #n/b #n/d #nv #н/д", text)))
        || (text.len() <= 12
            && !text.starts_with(|c: char| c.is_ascii_punctuation() && !"+-".contains(c))
            && !text.contains(|c: char| c.is_ascii_digit() || "([".contains(c))
            && words(text).next().is_some_and(|first| has(FIRST_WORDS, first)))
}

/// Whether a word is one for nitrogen, as which ammonia is often weighed.
pub fn is_nitrogen(word: &str) -> bool {
    const PARTS: &str = "azote nitrogen stickstoff азот 氮 窒素";
    has("n tan", word) || PARTS.split(' ').any(|part| word.contains(part))
}

/// Whether a word is the name of a month or a weekday, or its first three letters or more.
pub fn is_calendar_word(word: &[u8]) -> bool {
    const NAMES: &str = "january february march april may june july august september october \
        november december monday tuesday wednesday thursday friday saturday sunday mai okt dez";
    let Some(word) = str::from_utf8(word).ok().filter(|word| (3..10).contains(&word.len())) else {
        return false;
    };
    let word = word.to_ascii_lowercase();
    NAMES.contains(&word) && NAMES.split(' ').any(|name| name.starts_with(&word))
}

/// Whether a heading is that of a column of times, or of counted steps.
pub fn heads_times(heading: &str) -> bool {
    const FIRST_WORDS: &str = "date datetime datum day elapsed fecha heure hora hour step time \
        timestamp uhrzeit zeit zeitstempel";
    let (first, last) = (words(heading).next(), words(heading).last());
    first.is_some_and(|first| has(FIRST_WORDS, first))
        || last.is_some_and(|last| has("date time timestamp", last))
        || heading == "x_value"
        || (first == Some("t") && last.is_some_and(|unit| has("s sec min h", unit)))
}

/// Whether a heading is that of a column that says how good the readings are.
pub fn heads_quality(heading: &str) -> bool {
    let named = "flag flags qc qual qualität qualité quality questionable status valid validity";
    words(heading).any(|word| has(named, word)) && !words(heading).any(|word| word == "steam")
}

/// Whether a heading is that of a column that says what each row is a reading of.
pub fn heads_tags(heading: &str) -> bool {
    words(heading).any(|word| has("analyte parameter tag tagname variable", word))
}

/// Whether a cell says how good a reading is.
pub fn is_quality(text: &str) -> bool {
    words(text).next().is_some_and(|first| has("good questionable uncertain", first))
}

/// Whether a heading is that of a column of free text, which a row may leave out.
pub fn heads_remarks(heading: &str) -> bool {
    let named = "bemerkung comment comments kommentar note notes remark remarks";
    heading.is_empty() || words(heading).any(|word| has(named, word))
}

/// Whether a word is one of a list that is parted by spaces.
pub fn has(list: &str, word: &str) -> bool {
    // The first test is much the quicker, and nearly always fails.
    list.contains(word) && list.split(' ').any(|own| own == word)
}
