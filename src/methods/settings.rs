//! The options of a method: those that it offers, and the values that a user gave.

use std::sync::Arc;

use super::pruner::Pruner;
use crate::support::hash::{hash, mix};
use crate::text::code_points;

/// An option that a method offers.
pub struct Setting {
    /// The option's keyword in Python, and its flag in the command.
    pub name: &'static str,
    /// A line for `--help`.
    pub help: &'static str,
    /// The valid values. The interface checks each given value against this range.
    pub range: Range,
}

/// The values that an option takes.
pub enum Range {
    /// A number from 0 to this maximum.
    Number(u32),
    /// A whole number from 1 to this maximum.
    Count(u32),
    /// One of these names.
    Choice(&'static [&'static str]),
    /// A path to rule tables, from which the interface makes a `Pruner`.
    Rules,
}

/// The value of an option.
pub enum Value {
    /// For a number or a count.
    Number(f32),
    /// For a choice.
    Name(String),
    /// For rules.
    Rules(Arc<dyn Pruner>),
}

/// The options that were given, by name. A method has its own defaults for the others.
#[derive(Default)]
pub struct Settings(pub Vec<(String, Value)>);

impl Settings {
    /// Hashes the names and values, regardless of order. Rules are opaque, and count only by name.
    pub fn digest(&self) -> u64 {
        let of_option = |(name, value): &(String, Value)| {
            let value = match value {
                Value::Number(number) => number.to_bits().into(),
                Value::Name(choice) => hash(&code_points(choice)),
                Value::Rules(_) => 0,
            };
            mix(hash(&code_points(name)), value)
        };
        self.0.iter().map(of_option).fold(0, u64::wrapping_add)
    }

    /// The value of an option, if it was given.
    pub fn get(&self, setting: &Setting) -> Option<&Value> {
        self.0.iter().find(|(name, _)| name == setting.name).map(|(_, value)| value)
    }

    /// The value of a number or count option, if it was given.
    pub fn number(&self, setting: &Setting) -> Option<f32> {
        let Value::Number(number) = self.get(setting)? else { return None };
        Some(*number)
    }

    /// The value of a choice option as an index into its names, if it was given.
    pub fn choice(&self, setting: &Setting) -> Option<usize> {
        let (Value::Name(given), Range::Choice(names)) = (self.get(setting)?, &setting.range)
        else {
            return None;
        };
        names.iter().position(|name| name == given)
    }
}
