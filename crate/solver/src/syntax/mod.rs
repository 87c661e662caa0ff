//! Model text to syntax tree. This stage knows no names: it cannot tell a lag from a function call.

mod lexer;
mod parser;
mod source;
mod tree;

pub use parser::{Parsed, parse, parse_expression};
pub use source::{Sources, Span};
pub use tree::{Expression, Node, Operator, Statement, StatementKind, Word};
