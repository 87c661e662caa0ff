//! Writes an equation as its author did, but for what EViews would not read or would read otherwise.

use crate::{
    Error, Problem,
    model::{Equation, Model, Reference},
    syntax::{self, Expression, Node, Operator, Span, StatementKind},
};

pub struct Printer<'a> {
    pub model: &'a Model,
    /// By series.
    pub names: &'a [String],
    pub parameters: &'a [f64],
}

/// The fewest digits that read back to the same value.
pub fn number(value: f64) -> String {
    format!("{value:?}").trim_end_matches(".0").into()
}

fn symbol(operator: Operator) -> &'static str {
    match operator {
        Operator::Add => " + ",
        Operator::Subtract => " - ",
        Operator::Multiply => "*",
        Operator::Divide => "/",
        Operator::Power => "^",
        Operator::Less => " < ",
        Operator::LessOrEqual => " <= ",
        Operator::Greater => " > ",
        Operator::GreaterOrEqual => " >= ",
        Operator::Equal => " = ",
        Operator::NotEqual => " <> ",
        Operator::And => " AND ",
        Operator::Or => " OR ",
        Operator::Min | Operator::Max => unreachable!("text has these only as functions"),
    }
}

impl Printer<'_> {
    pub fn equation(&self, equation: &Equation) -> Result<String, Error> {
        let sources = &self.model.names.sources;
        let statement = syntax::parse(sources.text(equation.span), equation.span.entry).statements.pop();
        let Some(StatementKind::Equation { left, right, .. }) = statement.map(|statement| statement.kind) else {
            unreachable!("an equation's span holds an equation")
        };
        let mut text = String::from(if equation.identity { "@IDENTITY " } else { "" });
        // EViews solves for the first series on the left, whatever its lag.
        let first = equation.left.references().into_iter().find_map(Reference::series);
        if first != Some(equation.variable) {
            text += &format!("0*{} + ", self.names[equation.variable.0]);
        }
        let written = self.write(&left, &mut text).and_then(|()| {
            text += " = ";
            self.write(&right, &mut text)
        });
        written.map(|()| text).map_err(|(problem, Span { entry, start, end })| {
            sources.error(problem, Span { entry, start: equation.span.start + start, end: equation.span.start + end })
        })
    }

    fn write(&self, expression: &Expression, text: &mut String) -> Result<(), (Problem, Span)> {
        match (&expression.node, self.parameter(expression)?) {
            (_, Some(value)) if value.is_sign_negative() => *text += &format!("({})", number(value)),
            (_, Some(value)) | (&Node::Number(value), _) => *text += &number(value),
            (Node::Text(date), _) => *text += &format!("\"{date}\""),
            (Node::Name(name), _) => self.call(name, &[], text)?,
            (Node::Call(name, arguments), _) => self.call(name, arguments, text)?,
            (Node::Negate(inner), _) => {
                text.push('-');
                self.write(inner, text)?;
            }
            (Node::Brackets(inner), _) => {
                text.push('(');
                self.write(inner, text)?;
                text.push(')');
            }
            (Node::Chain(first, rest), _) => {
                self.write(first, text)?;
                for (operator, operand) in rest {
                    *text += symbol(*operator);
                    self.write(operand, text)?;
                }
            }
            (Node::Autoregressive(terms), _) => {
                for (index, (lag, coefficient)) in terms.iter().enumerate() {
                    *text += &format!("{}AR({lag})=", if index == 0 { '[' } else { ',' });
                    match self.parameter(coefficient)? {
                        Some(value) => *text += &number(value),
                        None => self.write(coefficient, text)?,
                    }
                }
                text.push(']');
            }
        }
        Ok(())
    }

    /// The value, if the expression is a parameter. A coefficient such as `C(1)` that has none stays as it is.
    fn parameter(&self, expression: &Expression) -> Result<Option<f64>, (Problem, Span)> {
        let name = match &expression.node {
            Node::Name(name) => name.clone(),
            Node::Call(name, arguments) => match arguments[0].literal() {
                Some(index) => format!("{name}({index})"),
                None => return Ok(None),
            },
            _ => return Ok(None),
        };
        match self.model.names.find_parameter(&name).map(|index| self.parameters[index]) {
            Some(value) if value.is_nan() && name.to_ascii_uppercase().starts_with("C(") => Ok(None),
            Some(value) if value.is_nan() => Err((Problem::unestimated(&name), expression.span)),
            value => Ok(value),
        }
    }

    /// A series with its lag, or a function with its arguments.
    fn call(&self, name: &str, arguments: &[Expression], text: &mut String) -> Result<(), (Problem, Span)> {
        let is_lag =
            arguments.len() <= 1 && arguments.iter().all(|lag| lag.literal().is_some_and(|n| n.fract() == 0.0));
        let series = self.model.names.find_series(name).filter(|_| is_lag);
        let function = name.to_ascii_uppercase();
        *text += series.map_or(if function == "SQRT" { "@SQRT" } else { &function }, |series| &self.names[series.0]);

        // EViews counts from the start of its workfile, and reads a lone date as a sample of one period.
        let origin = self.model.document.origin;
        let (arguments, dates) = match (function.as_str(), arguments) {
            ("@TREND", []) => (arguments, origin.map(|origin| origin.to_string())),
            ("@CUMSUM", [_]) => (arguments, origin.map(|origin| format!("{origin} @last"))),
            ("@CUMSUM", [_, first]) => {
                let mut date = String::new();
                self.write(first, &mut date)?;
                (&arguments[..1], date.trim_matches('"').split_whitespace().next().map(|date| format!("{date} @last")))
            }
            _ => (arguments, None),
        };
        let dates = dates.map(|dates| Expression { node: Node::Text(dates), span: Span::default() });
        let mut separator = "(";
        for argument in arguments.iter().chain(&dates) {
            *text += std::mem::replace(&mut separator, ", ");
            self.write(argument, text)?;
        }
        *text += if separator == "(" { "" } else { ")" };
        Ok(())
    }
}
