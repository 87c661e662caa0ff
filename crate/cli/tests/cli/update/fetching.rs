//! `--fetch`, with every publisher's address on loopback.

use std::process::Command;

use tempfile::TempDir;

use super::{
    assert_says, contents,
    services::{Fault, LAST_YEAR, Services},
};
use crate::support::{Run, ecmlab, folder, run};

fn fetch(place: &TempDir, mirror: &str, arguments: &str) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ecmlab"));
    // No proxy or address of the developer's may take a request elsewhere.
    for variable in ["ECMLAB_EUROSTAT_URL", "ECMLAB_ECB_URL", "ECMLAB_IMF_URL", "ECMLAB_WORLD_BANK_URL"] {
        command.env_remove(variable);
    }
    run(command.env("NO_PROXY", "*").env("ECMLAB_MIRROR", mirror), place, &format!("update --fetch {arguments}"))
}

fn gdp_growth(place: &TempDir, model: &str, year: i32) -> f64 {
    let table = ecmlab(place, &format!("forecast {model}")).output();
    let row = table.lines().find_map(|row| row.split_once(&format!(",gdp,growth,{year},"))).unwrap();
    row.1.split(',').next().unwrap().parse().unwrap()
}

#[test]
fn downloads_become_history_and_fetching_twice_is_fetching_once() {
    let (place, services) = (folder(&[]), Services::start(|_, _| None));
    let run = fetch(&place, &services.address, "qmff --out now");
    assert_says(&run.stderr, &["fetching 1 of", "Eurostat namq_10_gdp", "projected to 2030", "forecast: 2025Q2-"]);
    assert!(!run.stderr.contains("did not come") && !run.stderr.contains("came without"), "{}", run.stderr);
    run.output();
    assert_eq!(services.count("namq_10_gdp"), 1);
    assert!((gdp_growth(&place, "now", LAST_YEAR) - 3.0).abs() < 1e-6);

    let once = contents(place.path().join("now"));
    assert!(once.contains_key("projection.json") && once.contains_key("inputs.json"), "{:?}", once.keys());
    fetch(&place, &services.address, "now --out now").output();
    assert!(contents(place.path().join("now")) == once);
}

#[test]
fn each_of_the_other_models_gets_all_that_it_asks_for() {
    for model in ["cbbh", "serbia", "pacman", "makmodel"] {
        let (place, services) = (folder(&[]), Services::start(|_, _| None));
        let run = fetch(&place, &services.address, &format!("{model} --out now"));
        let complaints = ["did not come", "came without", "is not used"];
        assert!(!complaints.iter().any(|words| run.stderr.contains(words)), "{model}: {}", run.stderr);
        run.output();
        assert!((gdp_growth(&place, "now", LAST_YEAR) - 3.0).abs() < 1e-6, "{model}");
    }
}

#[test]
fn troubles_that_pass_are_waited_out() {
    const QUEUED: &str = r#"{"warning":{"status":413,"label":"ASYNCHRONOUS_RESPONSE. Ask again later."}}"#;
    let services = Services::start(|target, count| match count {
        1 if target.contains("namq_10_gdp") => Some(Fault::Says(200, "", QUEUED)),
        2 if target.contains("namq_10_gdp") => Some(Fault::Says(429, "Retry-After: 1\r\n", "")),
        1 if target.contains("WEO") => Some(Fault::Stalls),
        1 if target.contains("PCPS") => Some(Fault::Says(500, "", "<html>Sorry</html>")),
        1 if target.contains("prc_hicp_minr") => Some(Fault::BreaksOff),
        _ => None,
    });
    let run = fetch(&folder(&[]), &services.address, "qmff --timeout 3 --out now");
    assert_says(&run.stderr, &["still preparing", "(HTTP 429); asking again in 1 s", "within 3 s", "HTTP 500"]);
    assert!(!run.stderr.contains("did not come"), "{}", run.stderr);
    run.output();
    assert_eq!(["namq_10_gdp", "WEO", "PCPS", "prc_hicp_minr"].map(|table| services.count(table)), [3, 2, 2, 2]);
}

#[test]
fn the_update_goes_on_with_what_came_and_says_what_did_not() {
    const FAULTS: [(&str, Fault); 8] = [
        ("namq_10_gdp", Fault::Drops("P6")),
        ("prc_hicp_minr", Fault::EndsIn(2021)),
        ("irt_st_m", Fault::HasNoValues),
        ("une_rt_m", Fault::Says(404, "", r#"{"error":[{"status":404,"id":100,"label":"No such table"}]}"#)),
        ("une_rt_q", Fault::Says(400, "", r#"{"error":[{"status":400,"id":150,"label":"No such dimension"}]}"#)),
        ("WEO", Fault::Says(413, "", "")),
        ("PCPS", Fault::NeverEnds),
        ("world-bank", Fault::Says(200, "", r#"[{"message":[{"id":"175","value":"It was archived"}]}]"#)),
    ];
    let services = Services::start(|target, _| FAULTS.iter().find(|(table, _)| target.contains(table)).map(|it| it.1));
    let place = folder(&[]);
    let run = fetch(&place, &services.address, "cbbh --out now");
    assert_says(
        &run.stderr,
        &[
            "namq_10_gdp came without Q.CLV_I10.SCA.P6.BA",
            "prc_hicp_minr ends in 2021M12",
            "irt_st_m did not come: the service has none",
            "No such table",
            "WEO did not come: the answer is too large",
            "PCPS did not come: the answer is too large",
            "It was archived",
            &format!("\n  {}/imf/data/IMF.RES,WEO/", services.address),
        ],
    );
    run.output();
    assert!((gdp_growth(&place, "now", LAST_YEAR) - 3.0).abs() < 1e-6);
}

#[test]
fn nothing_is_written_if_nothing_comes_and_a_silent_publisher_is_left_alone() {
    let services = Services::start(|target, _| {
        Some(if target.contains("eurostat") { Fault::Stalls } else { Fault::Says(403, "", "") })
    });
    let place = folder(&[]);
    let refusal = fetch(&place, &services.address, "pacman --timeout 1 --out now").refusal();
    assert_says(&refusal, &["since Eurostat does not answer", "HTTP 403", "nothing is written"]);
    assert_eq!(services.count("eurostat"), 4);
    assert!(contents(&place).is_empty());
}

#[test]
fn a_wrong_address_or_a_model_without_keys_asks_nobody() {
    let (place, services) = (folder(&[]), Services::start(|_, _| None));
    let without_scheme = services.address.trim_start_matches("http://");
    assert_says(&fetch(&place, without_scheme, "qmff --out now").refusal(), &["ECMLAB_MIRROR must be an address"]);
    assert_says(&fetch(&place, &services.address, "klein --out now").refusal(), &["nothing to ask for"]);
    assert_eq!(services.count(""), 0);
}
