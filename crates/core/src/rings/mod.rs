//! Gaussian integers and quaternions.

mod gaussian;
mod quaternion;

pub(crate) use gaussian::Gaussian;
pub(crate) use quaternion::Quaternion;
