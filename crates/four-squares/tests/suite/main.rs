//! The public interface against independent oracles: brute force, the paper, and num-bigint.

mod common;

mod congruences;
mod control;
mod four;
mod listing;
mod paper;
mod sampling;
mod text;
mod two_and_three;
mod types;
