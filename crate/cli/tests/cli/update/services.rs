//! A server on loopback that answers as the four publishers' documentation says, with invented figures.

use std::{
    collections::BTreeMap,
    io::{self, BufRead, BufReader, Read, Write},
    net::{TcpListener, TcpStream},
    sync::{Arc, Mutex},
    thread,
};

use ecmlab_series::{Frequency, Period};
use serde_json::{Map, Value, json};

/// The last year of observations. Quarterly GDP alone has one quarter more.
pub const LAST_YEAR: i32 = 2024;

/// What a table does in place of answering as usual.
#[derive(Clone, Copy)]
pub enum Fault {
    /// A status, further header lines, and a body.
    Says(u16, &'static str, &'static str),
    Stalls,
    BreaksOff,
    NeverEnds,
    /// Leaves out one code in silence.
    Drops(&'static str),
    HasNoValues,
    EndsIn(i32),
}

/// Given a request's address and the number of times that it has been asked for, from 1.
pub type Script = fn(&str, usize) -> Option<Fault>;

pub struct Services {
    pub address: String,
    requests: Arc<Mutex<Vec<String>>>,
}

impl Services {
    pub fn start(script: Script) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let services = Self { address: format!("http://{}", listener.local_addr().unwrap()), requests: Arc::default() };
        let requests = services.requests.clone();
        // A client that hangs up is no fault of the server's.
        thread::spawn(move || listener.incoming().for_each(|stream| drop(serve(stream.unwrap(), script, &requests))));
        services
    }

    pub fn count(&self, part: &str) -> usize {
        self.requests.lock().unwrap().iter().filter(|target| target.contains(part)).count()
    }
}

fn serve(mut stream: TcpStream, script: Script, requests: &Mutex<Vec<String>>) -> io::Result<()> {
    let lines = BufReader::new(&stream).lines().map_while(Result::ok);
    let head: Vec<_> = lines.take_while(|line| !line.is_empty()).collect();
    let target = head[0].split(' ').nth(1).unwrap();
    let fault = {
        let mut requests = requests.lock().unwrap();
        requests.push(target.into());
        script(target, requests.iter().filter(|earlier| *earlier == target).count())
    };
    let (status, headers, body) = match fault {
        Some(Fault::Stalls) => return stream.read(&mut [0]).map(drop),
        Some(Fault::NeverEnds) => {
            stream.write_all(b"HTTP/1.1 200 OK\r\n\r\n")?;
            return io::copy(&mut io::repeat(b'1'), &mut stream).map(drop);
        }
        Some(Fault::Says(status, headers, body)) => (status, headers, body.into()),
        _ => (200, "", Request::new(target, fault).answer()),
    };
    write!(stream, "HTTP/1.1 {status} -\r\nConnection: close\r\nContent-Length: {}\r\n{headers}\r\n", body.len())?;
    let sent = if matches!(fault, Some(Fault::BreaksOff)) { body.len() / 2 } else { body.len() };
    stream.write_all(&body.as_bytes()[..sent])
}

struct Request<'a> {
    path: Vec<&'a str>,
    query: Vec<(&'a str, &'a str)>,
    fault: Option<Fault>,
}

impl<'a> Request<'a> {
    fn new(target: &'a str, fault: Option<Fault>) -> Self {
        let (path, query) = target.split_once('?').unwrap_or((target, ""));
        let query = query.split('&').filter_map(|pair| pair.split_once('=')).collect();
        Self { path: path.split('/').skip(1).collect(), query, fault }
    }

    fn answer(&self) -> String {
        match self.path[..] {
            ["eurostat", "statistics", "1.0", "data", _] => self.json_stat(),
            ["ecb", "data", "EXR", key] if self.query.contains(&("format", "csvdata")) => self.sdmx_csv(key),
            ["imf", "data", flow, key] => self.sdmx_ml(flow, key),
            ["world-bank", "country", country, "indicator", code] => self.world_bank(country, code),
            _ => panic!("no service has {:?}", self.path),
        }
    }

    fn keeps(&self, code: &str) -> bool {
        !matches!(self.fault, Some(Fault::Drops(dropped)) if dropped == code)
    }

    fn last_year(&self) -> i32 {
        if let Some(Fault::EndsIn(year)) = self.fault { year } else { LAST_YEAR }
    }

    fn sdmx_keys(&self, key: &'a str) -> Vec<Vec<&'a str>> {
        let slots = key.split('.').map(|slot| slot.split('+').filter(|code| self.keeps(code)).collect());
        combinations(&slots.collect::<Vec<_>>())
    }

    fn json_stat(&self) -> String {
        let mut dimensions: Vec<(&str, Vec<&str>)> = Vec::new();
        for &(name, code) in self.query.iter().filter(|(name, _)| !["format", "lang"].contains(name)) {
            if dimensions.last().is_none_or(|(last, _)| *last != name) {
                dimensions.push((name, Vec::new()));
            }
            dimensions.last_mut().unwrap().1.extend(self.keeps(code).then_some(code));
        }
        let mut periods = periods(dimensions[0].1[0], self.last_year());
        periods.push(periods[periods.len() - 1].shift(1));
        let keys = combinations(&dimensions.iter().map(|(_, codes)| codes.clone()).collect::<Vec<_>>());
        let cells = keys.iter().flat_map(|key| periods.iter().map(move |&period| (key, period))).enumerate();
        let cells = cells.filter(|(_, (key, period))| period.year() <= self.last_year() || key.contains(&"B1GQ"));
        // Sorted as text, so that 10 comes before 2.
        let mut values: BTreeMap<_, _> = cells.map(|(cell, (key, at))| (cell.to_string(), figure(key, at))).collect();
        values.retain(|_, _| !matches!(self.fault, Some(Fault::HasNoValues)));

        let times: Vec<_> = periods.iter().map(|period| dashed(*period).replace("-M", "-")).collect();
        dimensions.push(("time", times.iter().map(String::as_str).collect()));
        let index = |codes: &[&str]| Map::from_iter((0..).zip(codes).map(|(at, code)| (code.to_string(), json!(at))));
        let described =
            dimensions.iter().map(|(name, codes)| (name.to_string(), json!({"category": {"index": index(codes)}})));
        let (ids, sizes): (Vec<&str>, Vec<_>) = dimensions.iter().map(|(name, codes)| (*name, codes.len())).unzip();
        let extension = json!({"agencyId": "ESTAT", "id": self.path[4].to_uppercase()});
        json!({"version": "2.0", "class": "dataset", "source": "ESTAT", "id": ids, "size": sizes, "value": values,
               "dimension": Map::from_iter(described), "extension": extension})
        .to_string()
    }

    fn sdmx_csv(&self, key: &'a str) -> String {
        let mut text = "KEY,FREQ,CURRENCY,CURRENCY_DENOM,EXR_TYPE,EXR_SUFFIX,TIME_PERIOD,OBS_VALUE\r\n".to_owned();
        for key in self.sdmx_keys(key) {
            for period in periods(key[0], self.last_year()) {
                let time = dashed(period).replace("-M", "-");
                text += &format!("EXR.{},{},{time},{}\r\n", key.join("."), key.join(","), figure(&key, period));
            }
        }
        text
    }

    fn sdmx_ml(&self, flow: &str, key: &'a str) -> String {
        let (agency, table) = flow.split_once(',').unwrap();
        let names = match table {
            "CPI" => "COUNTRY INDEX_TYPE COICOP_1999 TYPE_OF_TRANSFORMATION FREQUENCY",
            "ER" => "COUNTRY INDICATOR TYPE_OF_TRANSFORMATION FREQUENCY",
            "PCPS" => "COUNTRY INDICATOR DATA_TRANSFORMATION FREQUENCY",
            _ => "COUNTRY INDICATOR FREQUENCY",
        };
        let is_outlook = table == "WEO";
        let (mut groups, mut series) = (String::new(), String::new());
        for key in self.sdmx_keys(key) {
            let codes: Vec<_> = names.split(' ').zip(&key).map(|(name, code)| format!("{name}='{code}'")).collect();
            if is_outlook && !self.query.contains(&("detail", "dataonly")) {
                groups += &format!("<Group {} LATEST_ACTUAL_ANNUAL_DATA='{LAST_YEAR}'/>", codes[..2].join(" "));
            }
            series += &format!("<Series {} SCALE='0'>", codes.join(" "));
            for period in periods(key[key.len() - 1], self.last_year() + if is_outlook { 6 } else { 0 }) {
                series += &format!("<Obs TIME_PERIOD='{}' OBS_VALUE='{}'/>", dashed(period), figure(&key, period));
            }
            series += "</Series>";
        }
        format!(
            "<?xml version='1.0'?><m:StructureSpecificData><m:Header><Ref agencyID='{agency}' id='{table}'/></m:Header>\
             <m:DataSet>{groups}{series}</m:DataSet></m:StructureSpecificData>"
        )
    }

    fn world_bank(&self, country: &str, code: &str) -> String {
        let row = |period: &Period| {
            json!({"indicator": {"id": code, "value": "An index"}, "country": {"id": "XX", "value": "A country"},
                   "countryiso3code": country, "date": period.to_string(), "value": figure(&[code], *period), "obs_status": ""})
        };
        let rows: Vec<Value> = periods("A", self.last_year()).iter().rev().map(row).collect();
        json!([{"page": 1, "pages": 1, "per_page": 20000, "total": rows.len()}, rows]).to_string()
    }
}

fn combinations<'a>(slots: &[Vec<&'a str>]) -> Vec<Vec<&'a str>> {
    slots.iter().fold(vec![Vec::new()], |keys, codes| {
        keys.iter().flat_map(|key| codes.iter().map(move |&code| [&key[..], &[code]].concat())).collect()
    })
}

fn periods(frequency: &str, last_year: i32) -> Vec<Period> {
    let frequency = match frequency {
        "A" => Frequency::Annual,
        "Q" => Frequency::Quarterly,
        _ => Frequency::Monthly,
    };
    let first = Period::new(frequency, 2010, 1).unwrap();
    (0..).map(|step| first.shift(step)).take_while(|period| period.year() <= last_year).collect()
}

fn dashed(period: Period) -> String {
    period.to_string().replace('Q', "-Q").replace('M', "-M")
}

/// Volumes grow by 3% a year and prices by 2%. Rates stand still.
fn figure(key: &[&str], period: Period) -> f64 {
    let has = |parts: &[&str]| key.iter().any(|code| parts.iter().any(|part| code.contains(part)));
    let years =
        f64::from(period.year() - 2015) + (f64::from(period.season()) - 0.5) / period.frequency().per_year() as f64;
    let grown = |level: f64, factor: f64| level * factor.powf(years);
    // Each economy is of the order of size that it has in its own currency.
    let sizes = [(["RS", "SRB"], 4e12), (["MK", "MKD"], 6e11), (["HR", "HRV"], 5e10)];
    let size = sizes.iter().find(|(codes, _)| codes.iter().any(|code| key.contains(code))).map_or(3e10, |it| it.1);
    let nominal = |share: f64| grown(size * share, 1.03 * 1.02);
    let shares = [
        ("P31", 0.7),
        ("P3_S13", 0.2),
        ("P5", 0.25),
        ("P61", 0.2),
        ("P62", 0.15),
        ("P6", 0.35),
        ("P7", 0.5),
        ("D1", 0.45),
    ];
    let share = shares.iter().find(|(item, _)| has(&[item])).map_or(1.0, |(_, share)| *share);
    match () {
        () if has(&["RPCH"]) => 3.0,
        () if has(&["PCH", "IRT_", "_RT_PT"]) => 2.0,
        () if has(&["PC_ACT", "LUR"]) => 15.0,
        () if has(&["PA_RT", "SP00"]) => 1.5,
        () if has(&["CLV_I"]) => grown(100.0, 1.03),
        () if has(&["CLV"]) => grown(size * share / 4e6, 1.03),
        () if has(&["CP_MNAC"]) => nominal(share) / 4e6,
        () if has(&["NGDP_R"]) => grown(size, 1.03),
        () if key.contains(&"NGDP") => nominal(1.0),
        () if has(&["GGXONLB"]) => nominal(0.005),
        () if has(&["GGXCNL"]) => nominal(-0.01),
        () if has(&["GGXWDG", "GGR"]) => nominal(0.4),
        () if has(&["GGX"]) => nominal(0.41),
        () if has(&["NID_"]) => 25.0,
        () if has(&["BCA_"]) => -1.0,
        () if has(&["THS_PER"]) => 1500.0,
        () if key.contains(&"LP") => 4e6,
        () => grown(100.0, 1.02),
    }
}
