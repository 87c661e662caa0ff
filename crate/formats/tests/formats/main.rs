mod containers;
mod downloads;
mod layouts;
mod limits;
mod numbers;
mod outlook;
mod periods;
mod properties;
mod publishers;
mod sdmx_ml;
mod text;
mod workbooks;

use ecmlab_formats::{ReadError, ReadOptions, Table, read};

/// Options from the JSON that the page would send.
fn options(json: &str) -> ReadOptions {
    serde_json::from_str(json).unwrap()
}

#[track_caller]
fn table_with(file: impl AsRef<[u8]>, json: &str) -> Table {
    match read(file.as_ref(), &options(json)) {
        Ok(table) => table,
        Err(error) => panic!("{error} in\n{:.400}", String::from_utf8_lossy(file.as_ref())),
    }
}

#[track_caller]
fn table(file: impl AsRef<[u8]>) -> Table {
    table_with(file, "{}")
}

/// `X 2020Q1: 1 _ 3 | Y ...`, with `_` for a missing value.
fn brief(table: &Table) -> String {
    let series = table.series.iter().map(|named| {
        let values =
            named.series.values.iter().map(|value| if value.is_nan() { "_".into() } else { value.to_string() });
        format!("{} {}: {}", named.name, named.series.start, values.collect::<Vec<_>>().join(" "))
    });
    series.collect::<Vec<_>>().join(" | ")
}

#[track_caller]
fn reads(file: impl AsRef<[u8]>, expected: &str) {
    reads_with(file, "{}", expected);
}

#[track_caller]
fn reads_with(file: impl AsRef<[u8]>, json: &str, expected: &str) {
    assert_eq!(brief(&table_with(&file, json)), expected, "in\n{:.400}", String::from_utf8_lossy(file.as_ref()));
}

#[track_caller]
fn refusal(file: impl AsRef<[u8]>) -> ReadError {
    match read(file.as_ref(), &ReadOptions::default()) {
        Ok(table) => panic!("read as {:.400} from\n{:.400}", brief(&table), String::from_utf8_lossy(file.as_ref())),
        Err(error) => error,
    }
}

/// `expected` is `code`, then `row:column` if there is a place, then `option=choice/choice` if there is a question.
#[track_caller]
fn refuses(file: impl AsRef<[u8]>, expected: &str) {
    let error = refusal(&file);
    let json = serde_json::to_value(&error).unwrap();
    let mut found = json["problem"]["code"].as_str().unwrap().to_owned();
    if let Some(place) = &error.place {
        found += &format!(" {}:{}", place.row, place.column);
    }
    if let Some(question) = &error.question {
        let choices: Vec<&str> = question.choices.iter().map(|choice| choice.value.as_str()).collect();
        found += &format!(" {}={}", json["question"]["option"].as_str().unwrap(), choices.join("/"));
    }
    assert_eq!(found, expected, "{error} in\n{:.400}", String::from_utf8_lossy(file.as_ref()));
}

fn notes(table: &Table) -> Vec<String> {
    table.notes.iter().map(ToString::to_string).collect()
}

fn flags(table: &Table, name: &str) -> String {
    let flags = table.get(name).unwrap().flags.iter().map(|flag| format!("{} {}", flag.period, flag.flag));
    flags.collect::<Vec<_>>().join(", ")
}
