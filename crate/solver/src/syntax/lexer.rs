use super::Span;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Kind {
    Number(f64),
    /// With its `@`, if it has one.
    Name,
    Quoted,
    /// `2009Q1`, `2009M01` or `2009:01`
    Date,
    Symbol,
    /// A character that the language has no use for, or an unclosed quote.
    Stray,
    LineEnd,
    End,
}

#[derive(Debug, Clone, Copy)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub span: Span,
}

#[derive(Clone)]
pub struct Lexer<'a> {
    text: &'a str,
    entry: u32,
    position: usize,
}

fn is_line_end(byte: u8) -> bool {
    byte == b'\n' || byte == b'\r'
}

/// `accept` must treat all bytes outside ASCII alike, or the run could end inside a character.
#[inline(always)]
fn run(text: &str, accept: impl Fn(u8) -> bool) -> usize {
    text.bytes().position(|byte| !accept(byte)).unwrap_or(text.len())
}

fn digits(text: &str) -> usize {
    run(text, |byte| byte.is_ascii_digit())
}

/// The length of the spaces and the comment at the start of `text`.
fn blank(text: &str) -> usize {
    let is_space = |c: char| (c.is_whitespace() || c == '\u{feff}') && c != '\n' && c != '\r';
    let mut spaces = run(text, |byte| byte == b' ');
    if !text.as_bytes().get(spaces).is_some_and(u8::is_ascii_graphic) {
        spaces = text.len() - text.trim_start_matches(is_space).len();
    }
    spaces + if byte_at(text, spaces) == b'\'' { run(&text[spaces..], |byte| !is_line_end(byte)) } else { 0 }
}

/// 0 past the end.
#[inline(always)]
fn byte_at(text: &str, index: usize) -> u8 {
    text.as_bytes().get(index).copied().unwrap_or(0)
}

fn line_end(text: &str) -> usize {
    if text.starts_with("\r\n") { 2 } else { usize::from(is_line_end(byte_at(text, 0))) }
}

/// The length of a `_` that ends its line, with that line end.
fn continuation(text: &str) -> Option<usize> {
    if byte_at(text, 0) != b'_' {
        return None;
    }
    let length = 1 + blank(&text[1..]);
    let rest = &text[length..];
    (rest.is_empty() || line_end(rest) > 0).then(|| length + line_end(rest))
}

fn number_or_date(text: &str) -> (Kind, usize) {
    let mut length = digits(text);
    if length == 4 && matches!(byte_at(text, 4), b'Q' | b'q' | b'M' | b'm' | b':') && digits(&text[5..]) > 0 {
        return (Kind::Date, 5 + digits(&text[5..]));
    }
    if byte_at(text, length) == b'.' {
        length += 1 + digits(&text[length + 1..]);
    }
    if matches!(byte_at(text, length), b'e' | b'E') {
        let exponent = length + 1 + usize::from(matches!(byte_at(text, length + 1), b'+' | b'-'));
        if byte_at(text, exponent).is_ascii_digit() {
            length = exponent + digits(&text[exponent..]);
        }
    }
    let value = text[..length].parse().ok().filter(|value: &f64| value.is_finite());
    (value.map_or(Kind::Stray, Kind::Number), length)
}

fn scan(text: &str) -> (Kind, usize) {
    match text.as_bytes() {
        [] => (Kind::End, 0),
        [b'\n' | b'\r', ..] => (Kind::LineEnd, line_end(text)),
        [b'0'..=b'9' | b'.', ..] => number_or_date(text),
        [first @ (b'a'..=b'z' | b'A'..=b'Z' | b'_' | b'@'), ..] => {
            let length = 1 + run(&text[1..], |byte| byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'$');
            (if (*first, length) == (b'@', 1) { Kind::Stray } else { Kind::Name }, length)
        }
        [b'"', ..] => {
            let length = 1 + run(&text[1..], |byte| byte != b'"' && !is_line_end(byte));
            if byte_at(text, length) == b'"' { (Kind::Quoted, length + 1) } else { (Kind::Stray, length) }
        }
        [b'<', b'=' | b'>', ..] | [b'>', b'=', ..] => (Kind::Symbol, 2),
        [b'+' | b'-' | b'*' | b'/' | b'^' | b'(' | b')' | b'[' | b']' | b',' | b'=' | b'<' | b'>' | b':', ..] => {
            (Kind::Symbol, 1)
        }
        _ => (Kind::Stray, text.chars().next().map_or(0, char::len_utf8)),
    }
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, entry: u32) -> Self {
        Self { text, entry, position: 0 }
    }

    pub fn token(&mut self) -> Token<'a> {
        loop {
            self.position += blank(&self.text[self.position..]);
            let Some(length) = continuation(&self.text[self.position..]) else { break };
            self.position += length;
        }
        let start = self.position;
        let (kind, length) = scan(&self.text[start..]);
        self.position += length;
        let span = Span { entry: self.entry, start: start as u32, end: self.position as u32 };
        Token { kind, text: &self.text[start..self.position], span }
    }
}
