use schemars::JsonSchema;
use serde::Serialize;

use super::Span;

#[derive(Debug, Clone, PartialEq)]
pub struct Word {
    pub text: String,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Statement {
    pub kind: StatementKind,
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq)]
pub enum StatementKind {
    /// `label` is the `NAME:` before an equation, which names the variable to solve for.
    Equation { identity: bool, label: Option<Word>, left: Expression, right: Expression },
    /// `@ADD y y_a` shifts the intercept; `@ADD(V) y y_a` shifts the variable.
    AddFactor { variable: Word, series: Word, shifts_variable: bool },
    /// `@INNOV y 0.02`
    Innovation { variable: Word, std_error: f64 },
    /// `@PARAM a = 0.5`, or `@PARAM a` for one still to be estimated.
    Parameter { name: Word, value: Option<f64> },
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "SyntaxExpression")]
pub struct Expression {
    pub node: Node,
    #[serde(skip)]
    pub span: Span,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[schemars(rename = "SyntaxNode")]
pub enum Node {
    Number(f64),
    Name(String),
    /// A quoted string or an unquoted date.
    Text(String),
    /// A function call, a lag, a lead or an element of a coefficient vector.
    Call(String, Vec<Expression>),
    Negate(Box<Expression>),
    Brackets(Box<Expression>),
    /// Operators of one precedence, applied left to right. Flat, so a long sum is not a deep tree.
    Chain(Box<Expression>, Vec<(Operator, Expression)>),
    /// `[AR(1)=0.5, AR(4)=0.1]`: each lag with its coefficient.
    Autoregressive(Vec<(u32, Expression)>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    And,
    Or,
    /// Written as the function `@PMIN`.
    Min,
    /// Written as the function `@PMAX`.
    Max,
}

impl Expression {
    /// Calls `visit` on this expression and all within it, in the order they are written.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        visit(self);
        match &self.node {
            Node::Number(_) | Node::Name(_) | Node::Text(_) => {}
            Node::Call(_, arguments) => arguments.iter().for_each(|argument| argument.walk(visit)),
            Node::Negate(inner) | Node::Brackets(inner) => inner.walk(visit),
            Node::Chain(first, rest) => {
                first.walk(visit);
                rest.iter().for_each(|(_, operand)| operand.walk(visit));
            }
            Node::Autoregressive(terms) => terms.iter().for_each(|(_, coefficient)| coefficient.walk(visit)),
        }
    }

    /// The value of a number written with or without a sign.
    pub fn literal(&self) -> Option<f64> {
        match &self.node {
            Node::Number(value) => Some(*value),
            Node::Negate(inner) => inner.literal().map(|value| -value),
            _ => None,
        }
    }
}
