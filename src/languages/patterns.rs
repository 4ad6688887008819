//! Regular expressions for entities such as dates and telephone numbers.

/// The kind of an entity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EntityKind {
    /// A person's name, without a title.
    Person,
    /// A country, a town, a street, a building and the like.
    Place,
    /// A firm, an agency, a party, a team and the like.
    Organization,
    /// A day, a month of a year, or a year.
    Date,
    /// A time of day.
    Time,
    /// An amount with its currency.
    Money,
    /// A telephone number.
    Phone,
    /// The number of an identity card or a passport.
    Id,
    /// An e-mail address.
    Email,
    /// A web address.
    Url,
    /// A hashtag, with its `#`.
    Hashtag,
}

impl EntityKind {
    /// Returns the name of this kind in Python and on the command line.
    pub fn name(self) -> &'static str {
        const NAMES: [&str; 11] = [
            "person",
            "place",
            "organization",
            "date",
            "time",
            "money",
            "phone",
            "id",
            "email",
            "url",
            "hashtag",
        ];
        NAMES[self as usize]
    }
}

/// One way to write an entity.
pub struct Pattern {
    pub kind: EntityKind,
    /// The regular expression. It sees lower-case text with ASCII digits, hyphens and spaces.
    pub regex: String,
    /// Cue words, separated by `|`. If there are any, one must occur shortly before the match.
    pub cues: &'static str,
    /// The most code points allowed between a cue and the match.
    pub reach: usize,
    /// A further test of the matched text, for what the regular expression cannot express.
    pub check: fn(&str) -> bool,
}

impl Pattern {
    pub fn new(kind: EntityKind, regex: impl Into<String>) -> Self {
        Self { kind, regex: regex.into(), cues: "", reach: 0, check: |_| true }
    }

    /// Requires one of `cues` directly before the match.
    pub fn after(self, cues: &'static str) -> Self {
        Self { cues, reach: 2, ..self }
    }

    /// Requires one of `cues` within a few words before the match.
    pub fn near(self, cues: &'static str) -> Self {
        Self { cues, reach: 24, ..self }
    }
}

/// Regular expression fragments that the patterns share.
pub mod fragment {
    /// A number, with optional thousands and decimal separators.
    pub const NUMBER: &str = "[0-9]+([.,][0-9]+)*";
    pub const DAY: &str = "(0?[1-9]|[12][0-9]|3[01])";
    pub const MONTH: &str = "(0?[1-9]|1[0-2])";
    /// A year of the common or the Buddhist era.
    pub const YEAR: &str = "(1[0-9]{3}|2[0-6][0-9]{2})";
    pub const HOUR: &str = "([01]?[0-9]|2[0-4])";
    pub const MINUTE: &str = "[0-5][0-9]";
    /// A digit of a telephone number, with an optional separator before it.
    pub const DIGIT: &str = "(( ?- ?|[ .]|\\) ?)?[0-9])";
    /// The currency codes and symbols that may follow an amount in any language.
    pub const CURRENCY: &str = "(usd|eur|euro|gbp|jpy|cny|krw|sgd|aud|thb|baht|vnd|[$€£¥฿₫])";
}

/// Returns the patterns that all languages share. Model-written.
pub fn international() -> Vec<Pattern> {
    use EntityKind::*;
    use fragment::*;
    const MONTH_NAME: &str = "(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?\
        |sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)";
    const LETTER: &str = "a-zà-öø-ɏḀ-ỹก-ฺเ-๎";
    vec![
        Pattern::new(Date, format!("{DAY}(-{DAY})?/{MONTH}/({YEAR}|[0-9]{{2}})")),
        Pattern::new(Date, format!("{DAY}(-{MONTH}-|\\.{MONTH}\\.){YEAR}")),
        Pattern::new(Date, format!("{YEAR}(-{MONTH}-|/{MONTH}/){DAY}")),
        Pattern::new(Date, format!("{DAY} {MONTH_NAME},? {YEAR}|{MONTH_NAME} {DAY}, {YEAR}")),
        Pattern::new(Time, format!("{HOUR}:{MINUTE}(:{MINUTE})?")),
        Pattern::new(Time, format!("(0?[1-9]|1[0-2])([.:]{MINUTE} ?)?[ap]m")),
        Pattern::new(Money, format!("(us)?[$€£¥฿₫] ?{NUMBER}|{NUMBER} ?{CURRENCY}")),
        Pattern::new(Phone, format!("\\(?\\+[1-9]{DIGIT}{{8,12}}")),
        Pattern::new(Hashtag, format!("#[0-9_]*[{LETTER}][0-9_{LETTER}]*")),
    ]
}
