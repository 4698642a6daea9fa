//! Sums of squares. Terms come in any order and with any sign; `api` sorts and checks them.

pub(crate) mod count;
pub(crate) mod four;
pub(crate) mod listing;
mod pairs;
pub(crate) mod sample;
pub(crate) mod signed;
pub(crate) mod three;
pub(crate) mod two;
mod walk;
pub(crate) mod word;
