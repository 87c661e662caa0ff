//! Asks the publishers, one request at a time, by the rules of `ecmlab_recipe::fetch`.

use std::{collections::BTreeMap, env, io::Read, thread, time::Duration};

use anyhow::{Result, bail};
use ecmlab_recipe::{
    Date, Key,
    fetch::{self, Answer, Download, Failure, Hosts, LARGEST_BODY, Reply},
    import::FileSeries,
    update::UpdateFile,
};
use ureq::{
    Agent,
    tls::{RootCerts, TlsConfig},
};

use super::report::print;
use crate::import_report::list;

/// Stands for every publisher that has no variable of its own.
const MIRROR: &str = "ECMLAB_MIRROR";
/// After so many downloads in a row without an answer, a publisher is taken to be out of reach.
const SILENT_DOWNLOADS: u32 = 2;

/// What does not come gets a warning. `timeout` is in seconds, in place of each download's own.
pub fn all(keys: &[Key], timeout: Option<u32>) -> Result<Vec<UpdateFile>> {
    let downloads = fetch::plan(keys, &hosts()?);
    if downloads.is_empty() {
        bail!("--fetch has nothing to ask for: the model's data have no recipe that names publishers' keys");
    }
    let agent = agent();
    let (mut files, mut failed, mut silences) = (Vec::new(), Vec::new(), BTreeMap::new());
    for (number, download) in (1..).zip(&downloads) {
        let Download { title, publisher, .. } = download;
        let silent = silences.entry(publisher).or_insert(0);
        if *silent >= SILENT_DOWNLOADS {
            print([format!("warning: {title} was not asked for, since {publisher} does not answer")]);
            failed.push(download);
            continue;
        }
        print([format!("fetching {number} of {}: {title}", downloads.len())]);
        let outcome = one(&agent, download, timeout.unwrap_or(download.timeout_seconds));
        *silent = if outcome == Err(Failure::NoAnswer) { *silent + 1 } else { 0 };
        match outcome {
            Ok(series) => files.push(UpdateFile { title: title.clone(), series }),
            Err(_) => failed.push(download),
        }
    }
    if !failed.is_empty() {
        let (count, all) = (failed.len(), downloads.len());
        print([format!(
            "warning: {count} of {all} downloads did not come; save these in a browser, and give them as files:"
        )]);
        print(failed.iter().map(|download| format!("  {}", download.url)));
    }
    Ok(files)
}

fn hosts() -> Result<Hosts> {
    let address = |name: &str| match env::var_os(name).map(|text| text.to_string_lossy().into_owned()) {
        Some(text) if !text.starts_with("http://") && !text.starts_with("https://") => {
            bail!("{name} must be an address that starts with http:// or https://, not `{text}`")
        }
        other => Ok(other),
    };
    let mirror = address(MIRROR)?;
    let host = |name, folder| {
        anyhow::Ok(address(name)?.or(mirror.as_ref().map(|base| format!("{}/{folder}", base.trim_end_matches('/')))))
    };
    Ok(Hosts {
        eurostat: host("ECMLAB_EUROSTAT_URL", "eurostat")?,
        ecb: host("ECMLAB_ECB_URL", "ecb")?,
        imf: host("ECMLAB_IMF_URL", "imf")?,
        world_bank: host("ECMLAB_WORLD_BANK_URL", "world-bank")?,
    })
}

/// It follows the usual proxy variables, and trusts the system's certificates, as an office's proxy requires.
fn agent() -> Agent {
    #[allow(deprecated, reason = "it lacks post-quantum secrecy, which public data do not need, and is light to build")]
    let provider = rustls::crypto::ring::default_provider();
    // It fails only if a provider is there already.
    drop(provider.install_default());
    Agent::config_builder()
        .http_status_as_error(false)
        .user_agent(concat!("ecmlab/", env!("CARGO_PKG_VERSION")))
        .tls_config(TlsConfig::builder().root_certs(RootCerts::PlatformVerifier).build())
        .build()
        .into()
}

fn one(agent: &Agent, download: &Download, timeout: u32) -> Result<Vec<FileSeries>, Failure> {
    let title = &download.title;
    let mut attempt = 0;
    loop {
        attempt += 1;
        let heard = get(agent, &download.url, timeout);
        let answer = heard.as_ref().map_or(Answer::default(), |(status, retry_after, body)| Answer {
            status: *status,
            body,
            retry_after: retry_after.as_deref(),
        });
        let cause = match &heard {
            Ok(_) => String::new(),
            Err(ureq::Error::Timeout(_)) => format!(" within {timeout} s"),
            Err(error) => format!(" ({error})"),
        };
        match fetch::judge(download, &answer, attempt, Date::today()) {
            Reply::Data { series, missing, stale } => {
                let missing: Vec<_> = missing.into_iter().map(|key| key.codes).collect();
                print((!missing.is_empty()).then(|| format!("note: {title} came without {}", list(&missing))));
                print(stale.map(|last| format!("warning: {title} ends in {last}; the table may no longer be kept up")));
                return Ok(series.into_iter().map(FileSeries::from).collect());
            }
            Reply::Retry { seconds, reason } => {
                print([format!("  {reason}{cause}; asking again in {seconds} s")]);
                thread::sleep(Duration::from_secs(seconds.into()));
            }
            Reply::Failed { reason } => {
                print([format!("warning: {title} did not come: {reason}{cause}")]);
                return Err(reason);
            }
        }
    }
}

/// The status, the header `Retry-After`, and the body, which is counted after decompression.
fn get(agent: &Agent, url: &str, timeout: u32) -> Result<(u16, Option<String>, Vec<u8>), ureq::Error> {
    let response = agent.get(url).config().timeout_global(Some(Duration::from_secs(timeout.into()))).build().call()?;
    let status = response.status().as_u16();
    let retry_after = response.headers().get("retry-after").and_then(|value| value.to_str().ok()).map(String::from);
    let mut body = Vec::new();
    response.into_body().into_reader().take(LARGEST_BODY as u64 + 1).read_to_end(&mut body)?;
    Ok((status, retry_after, body))
}
