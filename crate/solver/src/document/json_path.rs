//! Names the place in a JSON text at which reading stopped.
//!
//! `serde_path_to_error` does this by wrapping every type's reader, which adds much to the wasm of a first visit.

enum Within<'a> {
    /// The key last read, if any.
    Object(Option<&'a str>),
    /// How many items have begun.
    List(usize),
}

/// A path such as `variables[3].scale`, or `.` for the whole. `line` and `column` are those of a `serde_json` error.
pub fn json_path(json: &str, line: usize, column: usize) -> String {
    let end = json.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum::<usize>() + column;
    let mut open = Vec::new();
    let mut string_start = None;
    let (mut is_escaped, mut expects_item) = (false, false);
    for (at, byte) in json.bytes().enumerate().take(end) {
        if let Some(start) = string_start {
            if byte == b'"' && !is_escaped {
                if let (true, Some(Within::Object(key))) = (std::mem::take(&mut expects_item), open.last_mut()) {
                    *key = Some(&json[start..at]);
                }
                string_start = None;
            }
            is_escaped = byte == b'\\' && !is_escaped;
            continue;
        }
        if let (true, false, Some(Within::List(count))) = (expects_item, byte.is_ascii_whitespace(), open.last_mut()) {
            *count += 1;
            expects_item = false;
        }
        match byte {
            b'"' => string_start = Some(at + 1),
            b'{' => open.push(Within::Object(None)),
            b'[' => open.push(Within::List(0)),
            b'}' | b']' => drop(open.pop()),
            _ => {}
        }
        expects_item = matches!(byte, b'{' | b'[' | b',') || (expects_item && !matches!(byte, b'}' | b']'));
    }
    let step = |within: &Within| match within {
        Within::Object(Some(key)) => format!(".{key}"),
        Within::List(count @ 1..) => format!("[{}]", count - 1),
        _ => String::new(),
    };
    let path: String = open.iter().map(step).collect();
    if path.is_empty() { ".".into() } else { path.trim_start_matches('.').into() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn follows_keys_and_items_past_brackets_in_strings() {
        let json = "{\"a\": \"[{\\\",\", \"b\": [[], {\"č\": 1},\n {\"d\": [\"x\", 2, HERE]}]}";
        let column = json.lines().nth(1).unwrap().find("HERE").unwrap() + 1;
        assert_eq!(json_path(json, 2, column), "b[2].d[2]");
        assert_eq!(json_path(json, 1, 1), ".");
        assert_eq!(json_path(json, 2, 2), "b[2]");
    }
}
