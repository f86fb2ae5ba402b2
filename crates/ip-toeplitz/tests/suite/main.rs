//! Every operator against an explicit matrix.

mod explicit;
mod products;
mod triangular;
