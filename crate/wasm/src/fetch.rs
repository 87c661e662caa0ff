//! The rules of downloading. The page does the asking.

use ecmlab_recipe::{
    Date,
    fetch::{self, Answer, Hosts},
    update::wanted_keys,
};
use ecmlab_solver::document::{Dataset, Document};
use wasm_bindgen::prelude::*;

use crate::boundary::{Result, argument, to_js};

/// Takes data with their inputs inline and, for mirrors, `DownloadHosts`. Gives a list of `PlannedDownload`.
#[wasm_bindgen(js_name = planDownloads, unchecked_return_type = "unknown")]
pub fn plan_downloads(data: &str, hosts: Option<String>) -> Result<JsValue> {
    let hosts = hosts.map_or_else(|| Ok(Hosts::default()), |json| argument("the hosts", &json))?;
    Ok(to_js(&fetch::plan(&wanted_keys(&Dataset::from_json(data)?)?, &hosts)))
}

/// Takes a `PlannedDownload` and what came of asking for it, and gives a `DownloadReply`. The `status` is 0 if no
/// answer came, `attempt` counts from 1, and `retry_after` is the header of that name.
#[wasm_bindgen(js_name = judgeReply, unchecked_return_type = "unknown")]
pub fn judge_reply(
    download: &str,
    status: u16,
    body: &[u8],
    attempt: u32,
    retry_after: Option<String>,
) -> Result<JsValue> {
    let answer = Answer { status, body, retry_after: retry_after.as_deref() };
    Ok(to_js(&fetch::judge(&argument("the download", download)?, &answer, attempt, today())))
}

fn today() -> Option<Date> {
    String::from(js_sys::Date::new_0().to_iso_string()).get(..10)?.parse().ok()
}
