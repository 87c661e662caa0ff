//! The rules of downloading, on answers written after the services' documentation. All figures are invented.

use ecmlab_recipe::{
    Key,
    fetch::{Answer, Download, Failure, Hosts, Reply, judge, plan},
};
use serde_json::json;

fn keys(texts: &[&str]) -> Vec<Key> {
    texts.iter().map(|text| text.parse().unwrap()).collect()
}

fn download(texts: &[&str]) -> Download {
    let [only] = plan(&keys(texts), &Hosts::default()).try_into().unwrap();
    only
}

fn reply(download: &Download, status: u16, body: &str) -> Reply {
    judge(download, &Answer { status, body: body.as_bytes(), retry_after: None }, 1, "2026-12-21".parse().ok())
}

fn failure(download: &Download, status: u16, body: &str) -> Failure {
    match reply(download, status, body) {
        Reply::Failed { reason } => reason,
        other => panic!("{other:?}"),
    }
}

const PRICES: [&str; 2] = ["ESTAT:prc_hicp_minr/M.I25.TOTAL.HR", "ESTAT:prc_hicp_minr/M.I25.TOTAL.EA"];
const OUTLOOK: [&str; 1] = ["IMF.RES:WEO/HRV.NGDP_R.A"];
const WDI: [&str; 1] = ["WB:WDI/BIH.FP.CPI.TOTL"];

#[test]
fn each_table_is_one_request_whatever_the_order_of_keys() {
    let mut wanted = keys(&[
        "ESTAT:namq_10_a10_e/Q.THS_PER.TOTAL.SCA.EMP_DC.HR",
        PRICES[0],
        PRICES[1],
        "ESTAT:unheard_of/A.X.HR",
        "ECB:EXR/M.USD.EUR.SP00.A",
        OUTLOOK[0],
        "IMF.RES:WEO/G163.PCPIPCH.A",
        "IMF.STA:CPI/BIH.CPI._T.IX.M",
        WDI[0],
    ]);
    let downloads = plan(&wanted, &Hosts::default());
    let eurostat = "https://ec.europa.eu/eurostat/api/dissemination";
    let statistics = format!("{eurostat}/statistics/1.0/data");
    let expected = [
        &format!(
            "{statistics}/namq_10_a10_e?format=JSON&lang=EN&freq=Q&unit=THS_PER&nace_r2=TOTAL&s_adj=SCA&na_item=EMP_DC&geo=HR"
        ),
        &format!("{statistics}/prc_hicp_minr?format=JSON&lang=EN&freq=M&unit=I25&coicop18=TOTAL&geo=EA&geo=HR"),
        &format!("{eurostat}/sdmx/2.1/data/unheard_of/A.X.HR?format=SDMX-CSV"),
        "https://data-api.ecb.europa.eu/service/data/EXR/M.USD.EUR.SP00.A?format=csvdata&detail=dataonly",
        "https://api.imf.org/external/sdmx/2.1/data/IMF.STA,CPI/BIH.CPI._T.IX.M",
        "https://api.imf.org/external/sdmx/2.1/data/IMF.RES,WEO/G163+HRV.PCPIPCH+NGDP_R.A",
        "https://api.worldbank.org/v2/country/BIH/indicator/FP.CPI.TOTL?format=json&per_page=20000",
    ];
    assert_eq!(downloads.iter().map(|download| &download.url).collect::<Vec<_>>(), expected);
    wanted.reverse();
    wanted.extend(keys(&PRICES));
    assert_eq!(plan(&wanted, &Hosts::default()), downloads);
}

#[test]
fn frozen_tables_other_publishers_and_codes_that_would_change_an_address_are_not_asked_for() {
    let unasked = keys(&[
        "ESTAT:prc_hicp_midx/M.I15.CP00.HR",
        "ESTAT:PRC_HICP_MANR/M.RCH_A.CP00.HR",
        "WB:pink/Crude oil, Brent",
        "WB:pink/A.B",
        "BIS:WS_SPP/Q.RS.N.628",
        "ECB:EXR/../../other",
        "ECB:EXR/M.USD?x=1",
        "IMF.RES:WEO/..",
    ]);
    assert_eq!(plan(&unasked, &Hosts::default()), []);
}

#[test]
fn a_mirror_changes_the_address_but_not_the_title() {
    let hosts = Hosts { imf: Some("https://mirror.example/imf/".into()), ..Hosts::default() };
    let [mirrored] = plan(&keys(&OUTLOOK), &hosts).try_into().unwrap();
    assert_eq!(mirrored.url, "https://mirror.example/imf/data/IMF.RES,WEO/HRV.NGDP_R.A");
    assert_eq!(mirrored.title, download(&OUTLOOK).title);
}

/// Two months of two countries, of which one was asked for; the cells come out of order.
fn prices(months: [&str; 2], cells: &str) -> String {
    let one = |code: &str| json!({"category": {"index": {code: 0}}});
    let dimension = json!({
        "freq": one("M"), "unit": one("I25"), "coicop18": one("TOTAL"),
        "geo": {"category": {"index": {"HR": 0, "SI": 1}}},
        "time": {"category": {"index": {months[0]: 0, months[1]: 1}}},
    });
    let ids = json!(["freq", "unit", "coicop18", "geo", "time"]);
    format!(r#"{{"class":"dataset","id":{ids},"size":[1,1,1,2,2],"dimension":{dimension},"value":{cells}}}"#)
}

#[test]
fn what_came_is_compared_with_what_was_asked() {
    let body = prices(["2026-10", "2026-11"], r#"{"3":7,"1":102.5,"0":101}"#);
    let Reply::Data { series, missing, stale } = reply(&download(&PRICES), 200, &body) else { panic!() };
    assert_eq!(series.iter().map(|one| &one.series.values[..]).collect::<Vec<_>>(), [[101.0, 102.5]]);
    assert_eq!((missing, stale), (keys(&PRICES[1..]), None));
}

#[test]
fn a_table_that_ended_a_year_ago_is_stale() {
    let body = prices(["2025-11", "2025-12"], r#"{"0":101,"1":102}"#);
    let Reply::Data { stale, .. } = reply(&download(&PRICES), 200, &body) else { panic!() };
    assert_eq!(stale, "2025M12".parse().ok());
}

#[test]
fn each_way_of_saying_that_there_are_no_data_is_understood() {
    let months = ["2026-10", "2026-11"];
    for (status, body) in [
        (200, prices(months, "{}").as_str()),
        (200, &prices(months, r#"{"2":1}"#)),
        (200, "DATAFLOW,LAST UPDATE,freq,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\r\n"),
        (200, r#"[{"page":0,"pages":0,"per_page":0,"total":0},null]"#),
        (200, "<m:StructureSpecificData><m:DataSet/></m:StructureSpecificData>"),
        (204, ""),
        (400, r#"{"error":[{"status":400,"id":100,"label":"No results found"}]}"#),
        (404, "No results found."),
    ] {
        assert_eq!(failure(&download(&PRICES), status, body), Failure::NoData, "{body}");
    }
}

#[test]
fn a_refusal_keeps_the_words_of_the_service_even_under_200() {
    for (status, body) in [
        (404, r#"{"error":[{"status":404,"id":100,"label":"Not so"}]}"#),
        (400, r#"{"error":{"status":400,"id":150,"label":"Not\n so"}}"#),
        (400, "<S:Fault xmlns:S='x'><faultcode>150</faultcode><faultstring>Not so</faultstring></S:Fault>"),
        (200, r#"[{"message":[{"id":"120","key":"Invalid value","value":"Not so"}]}]"#),
        (200, "\u{feff}<?xml version='1.0'?><wb:error><wb:message id='120'>Not so</wb:message></wb:error>"),
    ] {
        assert_eq!(failure(&download(&WDI), status, body), Failure::Refused { status, message: "Not so".into() });
    }
    let too_big = r#"{"error":[{"status":413,"id":413,"label":"EXTRACTION_TOO_BIG"}]}"#;
    assert_eq!(failure(&download(&PRICES), 413, too_big), Failure::TooLarge);
    assert!(matches!(failure(&download(&PRICES), 200, "<html>Sign in</html>"), Failure::Unreadable { .. }));
    assert!(matches!(failure(&download(&PRICES), 403, ""), Failure::Refused { status: 403, .. }));
}

#[test]
fn one_page_of_several_is_not_taken_for_the_whole() {
    let page = |pages| {
        let row = json!({"indicator": {"id": "FP.CPI.TOTL", "value": "Prices"}, "country": {"id": "BA", "value": "A land"},
                         "countryiso3code": "BIH", "date": "2025", "value": 130.5, "obs_status": ""});
        json!([{"page": 1, "pages": pages, "per_page": 1, "total": pages}, [row]]).to_string()
    };
    assert!(matches!(reply(&download(&WDI), 200, &page(1)), Reply::Data { stale: None, .. }));
    assert_eq!(failure(&download(&WDI), 200, &page(2)), Failure::Incomplete);
}

#[test]
fn the_outlook_is_taken_only_with_its_last_actual_year() {
    let outlook = |last_actual: &str| {
        format!(
            r#"<m:StructureSpecificData><m:DataSet><Group COUNTRY="HRV" INDICATOR="NGDP_R" {last_actual}/>
            <Series COUNTRY="HRV" INDICATOR="NGDP_R" FREQUENCY="A"><Obs TIME_PERIOD="2022" OBS_VALUE="50"/>
            <Obs TIME_PERIOD="2023" OBS_VALUE="51"/><Obs TIME_PERIOD="2027" OBS_VALUE="55"/></Series>
            </m:DataSet></m:StructureSpecificData>"#
        )
    };
    let marked = reply(&download(&OUTLOOK), 200, &outlook(r#"LATEST_ACTUAL_ANNUAL_DATA="2022""#));
    let Reply::Data { stale, .. } = marked else { panic!("{marked:?}") };
    assert_eq!(stale, "2022".parse().ok(), "projections do not make a table recent");
    assert_eq!(failure(&download(&OUTLOOK), 200, &outlook("")), Failure::NoLastActualYear);
}

#[test]
fn waits_grow_follow_the_service_and_end() {
    let waits = |status, body: &str, retry_after| {
        let answer = Answer { status, body: body.as_bytes(), retry_after };
        let wait = |attempt| match judge(&download(&PRICES), &answer, attempt, None) {
            Reply::Retry { seconds, .. } => Some(seconds),
            _ => None,
        };
        (1..100).map_while(wait).collect::<Vec<_>>()
    };
    let queued = r#"{"warning":{"status":413,"label":"ASYNCHRONOUS_RESPONSE. Your request will be treated later."}}"#;
    assert_eq!(waits(200, queued, None), [2, 6, 18]);
    assert_eq!(waits(500, "", None), [2, 6, 18]);
    assert_eq!(waits(503, "<html>Down</html>", None), [2, 6, 18]);
    assert_eq!(waits(429, "", Some("7")), [7, 7, 7]);
    assert_eq!(waits(429, "", Some("Mon, 21 Dec 2026 08:00:00 GMT")), [60]);
    assert_eq!(waits(429, "", Some("3600")), [0; 0]);
    assert_eq!(waits(0, "", None), [2]);
    assert_eq!(waits(400, "", Some("1")), [0; 0]);
}
