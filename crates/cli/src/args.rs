//! The options, and their help.

use crate::format::Format;
use clap::{CommandFactory, Parser, Subcommand, ValueEnum, error::ErrorKind};
use std::{ops::RangeInclusive, path::PathBuf, time::Duration};

const EXAMPLES: &str = "\
Examples:
  four-squares 23                      23 = 1^2 + 2^2 + 3^2 + 3^2
  four-squares '2^4423-1' 1e30 0xff    expressions and other notations
  four-squares -k 3 2026               three squares
  four-squares --fewest -i list.csv    as few as possible, for each line of a file
  four-squares all 50 -k 2             every way
  four-squares sample 2026 --count 5   uniformly random ways
  four-squares expand 23 --root 2,8    the continued fraction behind an answer

A number is decimal, 0x hexadecimal, 1_000, 1e30, an expression with + - * ^ ** ! ( ), or @FILE.

Exit status: 0 done, 1 no such representation, 2 bad input or usage, 3 gave up.";

/// Writes any non-negative integer as a sum of four squares.
#[derive(Parser)]
#[command(name = "four-squares", version, after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(subcommand)]
    pub(crate) command: Option<Command>,
    #[command(flatten)]
    pub(crate) find: Find,
    #[command(flatten)]
    pub(crate) common: Common,
}

#[derive(clap::Args, Default, PartialEq)]
pub(crate) struct Find {
    /// The numbers; without any, each line of standard input
    #[arg(value_name = "N", allow_negative_numbers = true)]
    pub(crate) numbers: Vec<String>,
    /// Read the numbers from a file, one a line ("-" is standard input)
    #[arg(short, long, value_name = "FILE", conflicts_with = "numbers")]
    pub(crate) input: Option<PathBuf>,
    /// Use K squares, zeros allowed [default: 4]
    #[arg(short = 'k', long, value_name = "K", value_parser = squares)]
    pub(crate) squares: Option<usize>,
    /// Use as few squares as possible
    #[arg(long, conflicts_with_all = ["squares", "root"])]
    pub(crate) fewest: bool,
    /// How to find four squares [default: auto]
    #[arg(long)]
    pub(crate) method: Option<Method>,
    /// Start from this root, with X^2 + Y^2 = -1 modulo the odd part of N
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true)]
    pub(crate) root: Option<String>,
}

#[derive(clap::Args, Clone)]
#[command(next_help_heading = "Options for every command")]
pub(crate) struct Common {
    /// How to print results
    #[arg(long, global = true, default_value = "text")]
    pub(crate) format: Format,
    /// The big-integer library [default: the fastest compiled in]
    #[arg(long, global = true)]
    pub(crate) backend: Option<Backend>,
    /// What computes the powers in a prime search
    #[arg(long, global = true, default_value = "auto")]
    pub(crate) kernel: Kernel,
    /// How to run a continued fraction
    #[arg(long, global = true, default_value = "auto")]
    pub(crate) reduction: Reduction,
    /// Threads to use [default: one for each core]
    #[arg(long, global = true, value_name = "T", value_parser = |text: &str| within(text, 1..=1024))]
    pub(crate) threads: Option<u64>,
    /// Give up on a number after this long
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) timeout: Option<Duration>,
    /// Refuse numbers with more bits than this
    #[arg(long, global = true, value_name = "B", default_value_t = four_squares::DEFAULT_MAX_BITS)]
    #[arg(value_parser = |text: &str| within(text, 1..=1 << 32))]
    pub(crate) max_bits: u64,
    /// Known factors of the number, prime or not
    #[arg(long, global = true, value_name = "P,Q,...", value_delimiter = ',')]
    pub(crate) factors: Vec<String>,
    /// Work that Pollard's rho may spend on one number [default: 2^25, about a second]
    #[arg(long, global = true, value_name = "WORK", value_parser = any)]
    pub(crate) budget: Option<u64>,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    #[command(flatten)]
    Job(Job),
    /// Show the backends that are compiled in, and the kernels that this CPU can run
    Backends,
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(four-squares completions bash)")]
    Completions { shell: clap_complete::Shell },
}

/// The commands that work on one number.
#[derive(Subcommand)]
pub(crate) enum Job {
    /// Print the Hurwitz continued fraction of (X + Yi)/W as a table
    #[command(
        after_help = "Examples:\n  four-squares expand 23 --root 2,8\n  four-squares expand --fraction '(3+4i)/(7-2i)'"
    )]
    Expand(Expand),
    /// Solve x^2 + D*y^2 = K (mod W) without factoring W
    #[command(
        after_help = "Example:\n  four-squares root '2^128+1' --coefficient -7 --residue 2026"
    )]
    Root(Root),
    /// List every representation
    #[command(after_help = "Example:\n  four-squares all '2^256+1' -k 3 --nonzero --limit 5")]
    All(All),
    /// Count the representations, with order and signs
    #[command(after_help = "Example:\n  four-squares count 2026 -k 2")]
    Count(Target),
    /// Draw uniformly random representations as four squares, with order and signs
    #[command(after_help = "Example:\n  four-squares sample '2^255-19' --count 3 --seed 1")]
    Sample(Sample),
}

#[derive(clap::Args)]
pub(crate) struct Expand {
    /// The modulus
    #[arg(required_unless_present = "fraction", allow_negative_numbers = true)]
    pub(crate) w: Option<String>,
    /// A root, with X^2 + Y^2 = -1 (mod W) [default: find one]
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true)]
    pub(crate) root: Option<String>,
    /// Go on to the end, and not just one row past the stop
    #[arg(long)]
    pub(crate) full: bool,
    /// Expand this Gaussian rational instead
    #[arg(long, conflicts_with_all = ["w", "root"], allow_hyphen_values = true)]
    pub(crate) fraction: Option<String>,
}

#[derive(clap::Args)]
pub(crate) struct Root {
    /// The modulus, which must be odd
    #[arg(allow_negative_numbers = true)]
    pub(crate) w: String,
    /// Prime to W
    #[arg(long, value_name = "D", default_value = "1", allow_hyphen_values = true)]
    pub(crate) coefficient: String,
    /// Prime to W
    #[arg(long, value_name = "K", default_value = "-1", allow_hyphen_values = true)]
    pub(crate) residue: String,
}

#[derive(clap::Args)]
pub(crate) struct Target {
    /// The number
    #[arg(allow_negative_numbers = true)]
    pub(crate) n: String,
    /// Use K squares
    #[arg(short = 'k', long, value_name = "K", default_value = "4", value_parser = squares)]
    pub(crate) squares: usize,
}

#[derive(clap::Args)]
pub(crate) struct All {
    #[command(flatten)]
    pub(crate) target: Target,
    /// Leave out those with a zero
    #[arg(long)]
    pub(crate) nonzero: bool,
    /// Print each in every order and with every choice of signs
    #[arg(long)]
    pub(crate) signed: bool,
    /// Stop after L lines
    #[arg(long, value_name = "L", value_parser = any)]
    pub(crate) limit: Option<u64>,
}

#[derive(clap::Args)]
pub(crate) struct Sample {
    /// The number
    #[arg(allow_negative_numbers = true)]
    pub(crate) n: String,
    /// How many to draw
    #[arg(long, value_name = "C", default_value = "1", value_parser = any)]
    pub(crate) count: u64,
    /// Make the draws repeatable [default: the system's randomness]
    #[arg(long, value_name = "S", value_parser = any)]
    pub(crate) seed: Option<u64>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum Backend {
    Rug,
    Dashu,
    NumBigint,
    Ibig,
    // What a build with no backend falls back on.
    #[cfg(not(any(feature = "rug", feature = "dashu", feature = "num-bigint", feature = "ibig")))]
    Builtin,
}

/// Mirrors one of the library's enums for clap.
macro_rules! choice {
    ($name:ident { $($(#[$help:meta])* $variant:ident),* }) => {
        #[derive(Clone, Copy, PartialEq, ValueEnum)]
        pub(crate) enum $name { $($(#[$help])* $variant),* }

        impl From<$name> for four_squares::$name {
            fn from(choice: $name) -> Self {
                match choice { $($name::$variant => Self::$variant),* }
            }
        }
    };
}

choice!(Kernel { Auto, Backend, Portable, Avx2, Ifma });
choice!(Reduction { Auto, Textbook, Lehmer, HalfGcd });
choice!(Method {
    /// The fastest
    Auto,
    /// Wang and Deng's Algorithm 1
    Hurwitz,
    /// Its first step, then the quaternion gcd that it replaces
    Quaternion
});

impl Args {
    /// Exits with status 2 on a usage error.
    pub(crate) fn from_command_line() -> Self {
        let args = Self::parse();
        let Find { squares, method, root, .. } = &args.find;
        let k = squares.unwrap_or(4);
        let conflict = if args.command.is_some() && args.find != Find::default() {
            "only the options for every command can come before a command's name"
        } else if root.is_some() && k != 4 {
            "--root gives four squares, so it cannot go with another -k"
        } else if method.is_some_and(|method| method != Method::Auto) && k < 4 {
            "--method chooses how to find four squares, so it cannot go with a smaller -k"
        } else {
            return args;
        };
        Self::command().error(ErrorKind::ArgumentConflict, conflict).exit()
    }
}

fn within(text: &str, range: RangeInclusive<u64>) -> Result<u64, String> {
    match four_squares::parse_with_limit(text, 64) {
        Ok(value) if range.contains(&value) => Ok(value),
        Err(error @ four_squares::Error::Syntax { .. }) => Err(error.to_string()),
        _ => Err(format!("must be from {} to {}", range.start(), range.end())),
    }
}

fn any(text: &str) -> Result<u64, String> {
    within(text, 0..=u64::MAX)
}

fn squares(text: &str) -> Result<usize, String> {
    within(text, 1..=four_squares::MAX_SQUARES as u64).map(|k| k as usize)
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    // Thirty years is as good as never, and cannot overflow a clock.
    let seconds = text.parse().ok().filter(|&seconds: &f64| seconds > 0.0);
    seconds
        .map(|s| Duration::from_secs_f64(s.min(1e9)))
        .ok_or("must be a positive number of seconds")
}
