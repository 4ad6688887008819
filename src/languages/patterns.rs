//! Entities with a fixed form, such as dates and telephone numbers, as regular expressions.

/// What an entity is.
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
    /// The name that Python and the command give it.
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
    /// It is matched against text in lower case, with ASCII digits, hyphens and spaces.
    pub regex: String,
    /// If there are any, one of these words must stand shortly before it. `|` parts them.
    pub cues: &'static str,
    /// How many code points may lie between a cue and the pattern.
    pub reach: usize,
    /// What a pattern cannot say of the matched text.
    pub check: fn(&str) -> bool,
}

impl Pattern {
    pub fn new(kind: EntityKind, regex: impl Into<String>) -> Self {
        Self { kind, regex: regex.into(), cues: "", reach: 0, check: |_| true }
    }

    /// The same pattern right after one of some words.
    pub fn after(self, cues: &'static str) -> Self {
        Self { cues, reach: 2, ..self }
    }

    /// The same pattern within a few words after one of them.
    pub fn near(self, cues: &'static str) -> Self {
        Self { cues, reach: 24, ..self }
    }
}

/// The parts that patterns share.
pub mod fragment {
    /// A number, with any separators of thousands and decimals.
    pub const NUMBER: &str = "[0-9]+([.,][0-9]+)*";
    pub const DAY: &str = "(0?[1-9]|[12][0-9]|3[01])";
    pub const MONTH: &str = "(0?[1-9]|1[0-2])";
    /// A year of the common or the Buddhist era.
    pub const YEAR: &str = "(1[0-9]{3}|2[0-6][0-9]{2})";
    pub const HOUR: &str = "([01]?[0-9]|2[0-4])";
    pub const MINUTE: &str = "[0-5][0-9]";
    /// A digit of a telephone number, with what may part it from the one before.
    pub const DIGIT: &str = "(( ?- ?|[ .]|\\) ?)?[0-9])";
    /// The currencies whose codes and signs follow an amount in any language.
    pub const CURRENCY: &str = "(usd|eur|euro|gbp|jpy|cny|krw|sgd|aud|thb|baht|vnd|[$€£¥฿₫])";
}

/// The patterns that all languages share. Model-written.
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
