use crate::{Error, Place, Problem};

/// A range of bytes in one of a model's texts.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Span {
    pub entry: u32,
    pub start: u32,
    pub end: u32,
}

impl Span {
    #[must_use]
    pub fn to(self, last: Self) -> Self {
        Self { end: last.end, ..self }
    }
}

/// The texts that spans point into.
#[derive(Debug, Clone, Default)]
pub struct Sources(pub Vec<String>);

impl Sources {
    pub fn text(&self, span: Span) -> &str {
        &self.0[span.entry as usize][span.start as usize..span.end as usize]
    }

    pub fn place(&self, span: Span) -> Place {
        let before = self.text(Span { start: 0, end: span.start, ..span });
        let breaks = before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
        let line = before.rsplit(['\n', '\r']).next().unwrap_or_default().trim_start_matches('\u{feff}');
        Place {
            entry: (self.0.len() > 1).then_some(span.entry),
            line: breaks as u32 + 1,
            column: line.chars().count() as u32 + 1,
            length: self.text(span).chars().count() as u32,
        }
    }

    pub fn error(&self, problem: Problem, span: Span) -> Error {
        problem.at(self.place(span))
    }
}
