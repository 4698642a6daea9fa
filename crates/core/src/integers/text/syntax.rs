//! The grammar.
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = signed { "*" signed }
//! signed  = ("+" | "-") signed | atom [ "!" ] [ ("^" | "**") signed ]
//! atom    = "(" sum ")" | "0x" hex-digits | digits [ ("e" | "E") [ "+" ] digits ]
//! ```

use crate::error::{Error, Result};
use alloc::vec::Vec;

/// Brackets, signs and exponents inside one another. This bounds the recursion here, and the
/// number of values that the evaluation holds at once.
const MAX_NESTING: usize = 100;

/// Numbers and operators in one expression. This bounds the memory that the steps take.
const MAX_STEPS: usize = 100_000;

/// One instruction for a stack machine. Digits may have underscores between them. The steps that
/// can reject an operand carry their operator's column.
#[derive(Clone, Copy)]
pub(super) enum Step<'a> {
    Decimal(&'a str),
    Hex(&'a str),
    Add,
    Subtract,
    Multiply,
    Negate,
    Power { column: usize },
    Factorial { column: usize },
}

pub(super) fn postfix(text: &str) -> Result<Vec<Step<'_>>> {
    let mut parser = Parser { rest: text, column: 1, depth: 0, steps: Vec::new() };
    parser.sum()?;
    match parser.rest.chars().next() {
        None => Ok(parser.steps),
        Some(')') => parser.fail("this bracket was never opened"),
        Some(_) => parser.unexpected(),
    }
}

struct Parser<'a> {
    rest: &'a str,
    column: usize,
    depth: usize,
    steps: Vec<Step<'a>>,
}

impl<'a> Parser<'a> {
    fn fail<T>(&self, problem: &'static str) -> Result<T> {
        Err(Error::Syntax { column: self.column, problem })
    }

    /// The error for whatever follows a complete operand and is no operator.
    fn unexpected<T>(&self) -> Result<T> {
        self.fail(match self.rest.chars().next() {
            None => "a closing bracket is missing",
            Some('.') => "a decimal point is not allowed in an integer",
            Some('/') => "division is not supported",
            Some('!') => "a repeated ! is ambiguous; use brackets",
            Some('0'..='9' | '(') => "an operator is missing between two numbers",
            Some(_) => "this character is neither a digit nor an operator",
        })
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let end = self.rest.find(|c| !wanted(c)).unwrap_or(self.rest.len());
        let taken;
        (taken, self.rest) = self.rest.split_at(end);
        self.column += taken.chars().count();
        taken
    }

    /// Consumes the ASCII `token` if it is the very next thing.
    fn adjacent(&mut self, token: &str) -> bool {
        let Some(rest) = self.rest.strip_prefix(token) else { return false };
        (self.rest, self.column) = (rest, self.column + token.len());
        true
    }

    /// Skips white space, and consumes `token` if it is next.
    fn token(&mut self, token: &str) -> bool {
        self.take_while(char::is_whitespace);
        self.adjacent(token)
    }

    fn sum(&mut self) -> Result<()> {
        self.product()?;
        loop {
            let step = match () {
                () if self.token("+") => Step::Add,
                () if self.token("-") => Step::Subtract,
                () => return Ok(()),
            };
            self.product()?;
            self.steps.push(step);
        }
    }

    fn product(&mut self) -> Result<()> {
        self.signed()?;
        while self.token("*") {
            self.signed()?;
            self.steps.push(Step::Multiply);
        }
        Ok(())
    }

    fn signed(&mut self) -> Result<()> {
        if self.depth > MAX_NESTING {
            return self.fail("the expression is nested more than 100 deep");
        }
        if self.steps.len() >= MAX_STEPS {
            return self.fail("the expression has more than 100,000 numbers and operators");
        }
        self.depth += 1;
        if self.token("-") {
            self.signed()?;
            self.steps.push(Step::Negate);
        } else if self.token("+") {
            self.signed()?;
        } else {
            self.power()?;
        }
        self.depth -= 1;
        Ok(())
    }

    fn power(&mut self) -> Result<()> {
        self.atom()?;
        if self.token("!") {
            self.steps.push(Step::Factorial { column: self.column - 1 });
        }
        self.take_while(char::is_whitespace);
        let column = self.column;
        if self.adjacent("^") || self.adjacent("**") {
            self.signed()?;
            self.steps.push(Step::Power { column });
        }
        Ok(())
    }

    fn atom(&mut self) -> Result<()> {
        if self.token("(") {
            self.sum()?;
            return if self.token(")") { Ok(()) } else { self.unexpected() };
        }
        if self.adjacent("0x") || self.adjacent("0X") {
            let digits = self.digits(16, "expected a hexadecimal digit")?;
            self.steps.push(Step::Hex(digits));
            return Ok(());
        }
        let digits = self.digits(10, "expected a number")?;
        self.steps.push(Step::Decimal(digits));
        let column = self.column;
        if self.adjacent("e") || self.adjacent("E") {
            self.adjacent("+");
            let exponent = self.digits(10, "expected the digits of an exponent")?;
            let scale = [Step::Decimal("10"), Step::Decimal(exponent), Step::Power { column }];
            self.steps.extend(scale.into_iter().chain([Step::Multiply]));
        }
        Ok(())
    }

    fn digits(&mut self, radix: u32, missing: &'static str) -> Result<&'a str> {
        let start = self.rest;
        let mut problem = missing;
        loop {
            if self.take_while(|c| c.is_digit(radix)).is_empty() {
                return self.fail(problem);
            }
            if !self.adjacent("_") {
                return Ok(&start[..start.len() - self.rest.len()]);
            }
            problem = "expected a digit after the underscore";
        }
    }
}
