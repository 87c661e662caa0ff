//! What a service says in place of data, often under HTTP 200.

use serde_json::Value;

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Complaint {
    /// The answer is being prepared.
    Queued,
    NoData,
    /// `status` is the one that the body names, if it names any.
    Error {
        status: Option<u16>,
        message: String,
    },
}

/// A longer body is data.
const LONGEST: usize = 20_000;

pub(super) fn find(body: &[u8]) -> Option<Complaint> {
    if body.len() > LONGEST {
        return None;
    }
    let text = String::from_utf8_lossy(body);
    let text = text.trim_start_matches('\u{feff}').trim();
    match serde_json::from_str(text) {
        Ok(json) => in_json(&json),
        Err(_) if text.starts_with('<') => in_xml(text),
        Err(_) => is_bare_header(text).then_some(Complaint::NoData),
    }
}

fn is_bare_header(text: &str) -> bool {
    text.is_empty() || (text.contains("OBS_VALUE") && !text.contains('\n'))
}

fn in_json(json: &Value) -> Option<Complaint> {
    let first = |value: &Value| value.get(0).unwrap_or(value).clone();
    let number = |value: &Value| value.as_u64().or_else(|| value.as_str()?.parse().ok());
    let (error, warning, message) = (first(&json["error"]), first(&json["warning"]), first(&json[0]["message"]));
    let is_queued = |notice: &Value| notice["label"].as_str().is_some_and(|label| label.starts_with("ASYNCHRONOUS"));
    if is_queued(&warning) || is_queued(&error) {
        Some(Complaint::Queued)
    } else if let Some(label) = error["label"].as_str() {
        let status = number(&error["status"]).and_then(|status| status.try_into().ok());
        // Under 404, the same number means that there is no such table.
        let is_empty = number(&error["id"]) == Some(100) && status != Some(404);
        Some(if is_empty { Complaint::NoData } else { Complaint::Error { status, message: shortened(label) } })
    } else if let Some(text) = message["value"].as_str() {
        Some(Complaint::Error { status: None, message: shortened(text) })
    } else {
        let has_no_cells = json["value"].as_object().is_some_and(|cells| cells.is_empty());
        let has_no_rows = json[0].get("per_page").is_some() && json[1].get(0).is_none();
        (has_no_cells || has_no_rows).then_some(Complaint::NoData)
    }
}

fn in_xml(text: &str) -> Option<Complaint> {
    // Each tag's name without its prefix, and the text that follows it.
    let elements = text.split('<').filter(|part| !part.starts_with('/')).filter_map(|part| {
        let (tag, content) = part.split_once('>')?;
        Some((tag.split_whitespace().next()?.rsplit(':').next()?, content.trim()))
    });
    let has = |wanted: &[&str]| elements.clone().any(|(name, _)| wanted.contains(&name));
    if has(&["queued", "asyncResponse"]) {
        return Some(Complaint::Queued);
    }
    let mut words = elements.clone().filter(|(name, _)| ["faultstring", "message", "Text"].contains(name));
    let message = words.next().map_or("", |(_, content)| content);
    has(&["Fault", "Error", "error"]).then(|| Complaint::Error { status: None, message: shortened(message) })
}

fn shortened(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ").chars().filter(|c| !c.is_control()).take(200).collect()
}
