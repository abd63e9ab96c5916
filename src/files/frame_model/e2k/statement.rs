//! One line of ETABS's text file: a keyword, some values by position, and then pairs of a key and its value.

use std::fmt::Display;

use crate::diagnostic::Diagnostic;
use crate::files::frame_model::record::finite;
use crate::files::quoted;

pub(super) struct Statement {
    pub line: usize,
    /// The words after the keyword.
    pub words: Vec<String>,
    /// The places of the words that are not in quotation marks, since only those can be keys.
    bare: Vec<usize>,
}

impl Statement {
    /// A name is in quotation marks, with any mark of its own doubled, and may touch the next word.
    pub fn new(line: usize, text: &str) -> Result<Self, Diagnostic> {
        let (mut words, mut bare, mut chars) = (Vec::new(), Vec::new(), text.chars().peekable());
        while let Some(first) = chars.find(|c| !c.is_whitespace()) {
            let mut word = String::new();
            if first == '"' {
                loop {
                    match chars.next() {
                        Some('"') if chars.next_if_eq(&'"').is_none() => break,
                        Some(c) => word.push(c),
                        None => {
                            let cause = "a quotation mark is not closed: export the file again";
                            return Err(Diagnostic::error(cause).in_row(line));
                        }
                    }
                }
            } else {
                bare.push(words.len());
                word.push(first);
                word.extend(std::iter::from_fn(|| {
                    chars.next_if(|c| !c.is_whitespace() && *c != '"')
                }));
            }
            words.push(word);
        }
        Ok(Self { line, words, bare })
    }

    pub fn refuse(&self, cause: impl ToString) -> Diagnostic {
        Diagnostic::error(cause).in_row(self.line)
    }

    /// Refuses what a fresh export would mend.
    pub fn damaged(&self, cause: impl Display) -> Diagnostic {
        self.refuse(format!("{cause}: export the file again"))
    }

    pub fn word(&self, place: usize) -> Result<&str, Diagnostic> {
        let word = self.words.get(place).map(String::as_str);
        word.ok_or_else(|| self.damaged("it ends too soon"))
    }

    /// ETABS writes the computer's decimal mark, and never groups thousands.
    pub fn number(&self, word: &str) -> Result<f64, Diagnostic> {
        let number = finite(&word.replace(',', "."));
        number.ok_or_else(|| self.damaged(format!("{} is not a number", quoted(word))))
    }

    /// The value of the first of these keys that it has.
    pub fn value(&self, keys: &[&str]) -> Option<&str> {
        keys.iter().find_map(|key| {
            let is_key = |place: &&usize| self.words[**place].eq_ignore_ascii_case(key);
            let place = self.bare.iter().find(is_key)?;
            self.words.get(place + 1).map(String::as_str)
        })
    }

    /// A value in the file's units, whose size is `unit`.
    pub fn quantity(&self, keys: &[&str], unit: f64) -> Result<Option<f64>, Diagnostic> {
        let number = self.value(keys).map(|word| self.number(word));
        Ok(number.transpose()?.map(|number| number * unit))
    }
}
