//! CSV, TSV and pasted text.

use std::borrow::Cow;

use crate::{
    CellPlace, ReadError, ReadOptions, ReadProblem, Separator,
    cell::{Cell, stamp::is_period},
    grid::Grid,
};

/// How much of the text the separator is judged on.
const SAMPLE: usize = 128 * 1024;

pub(super) fn grid(text: &str, member: Option<&str>, options: &ReadOptions) -> Result<Grid, ReadError> {
    let text: Cow<str> =
        if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text.into() };
    let declared = declared_separator(&text);
    let separator = options.separator.or(declared).unwrap_or_else(|| likeliest_separator(&text));
    let text = if separator == Separator::Space { single_spaced(&text).into() } else { text };

    let mut grid = Grid::named(member.map(Into::into));
    grid.separator = Some(separator);
    grid.favours_decimal_point = separator == Separator::Comma;
    grid.ends_abruptly = !text.ends_with(['\n', '"']);
    let mut reader = reader(text.as_bytes(), separator);
    let mut record = csv::StringRecord::new();
    let (mut line, mut start) = (1, 0);
    while reader.read_record(&mut record).map_err(|error| ReadProblem::damaged("CSV", error))? {
        let end = reader.position().byte() as usize;
        let raw = &text.as_bytes()[start..end];
        let blank_lines = raw.iter().take_while(|&&byte| byte == b'\n').count() as u32;
        let row = line + blank_lines;
        if end == text.len() && ends_inside_quotes(&raw[blank_lines as usize..], separator) {
            let place = CellPlace { sheet: grid.sheet, row, column: record.len() as u32 };
            return Err(ReadProblem::OpenQuote.at(place));
        }
        if start > 0 || declared.is_none() {
            grid.start_row(row, blank_lines > 0);
            for (column, field) in record.iter().enumerate() {
                grid.push(column, Cell::new(field, &options.missing))?;
            }
        }
        line += raw.iter().filter(|&&byte| byte == b'\n').count() as u32;
        start = end;
    }
    Ok(grid)
}

fn reader(text: &[u8], separator: Separator) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new().delimiter(separator.byte()).has_headers(false).flexible(true).from_reader(text)
}

/// The csv crate lets an open quotation mark swallow the rest of the file; it would swallow one more line as well.
fn ends_inside_quotes(last_record: &[u8], separator: Separator) -> bool {
    last_record.contains(&b'"') && reader(&[last_record, b"\nx"].concat(), separator).byte_records().count() == 1
}

/// Excel's first line `sep=;`.
fn declared_separator(text: &str) -> Option<Separator> {
    let declared = text.lines().next()?.trim_matches('"').strip_prefix("sep=")?;
    Separator::ALL.into_iter().find(|separator| declared.as_bytes().first() == Some(&separator.byte()))
}

/// The separator that leaves most text in fields that are numbers or periods. Counting separators instead would be
/// misled by decimal commas and by titles.
fn likeliest_separator(text: &str) -> Separator {
    let sample = &text.as_bytes()[..text.len().min(SAMPLE)];
    let score = |separator: &Separator| -> usize {
        let understood = |field: &&str| {
            let cell = Cell::new(field, &[]);
            cell.is_value() || is_period(cell.text)
        };
        let records = reader(sample, *separator).into_records().flatten().filter(|record| record.len() > 1);
        records.map(|record| record.iter().filter(understood).map(|field| field.trim().len() + 1).sum::<usize>()).sum()
    };
    // Prose is full of spaces, so they separate only where no other separator is in use.
    let lines = sample.split(|&byte| byte == b'\n').filter(|line| !line.is_empty());
    let in_most_lines =
        |byte: u8| 2 * lines.clone().filter(|line| line.contains(&byte)).count() > lines.clone().count();
    let spaces_possible =
        ![b'\t', b';', b'|'].into_iter().any(in_most_lines) && !lines.clone().all(|line| line.contains(&b','));
    let present = Separator::ALL.into_iter().filter(|separator| sample.contains(&separator.byte()));
    let candidates = present.filter(|&separator| separator != Separator::Space || spaces_possible);
    // Among equals `max_by_key` takes the last.
    candidates.rev().max_by_key(score).unwrap_or(Separator::Comma)
}

/// Columns lined up with spaces.
fn single_spaced(text: &str) -> String {
    text.lines().map(|line| line.split_ascii_whitespace().collect::<Vec<_>>().join(" ") + "\n").collect()
}
