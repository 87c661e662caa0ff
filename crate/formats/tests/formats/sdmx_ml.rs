//! SDMX-ML as the IMF and the ECB write it, with invented figures.

use ecmlab_formats::{ReadError, ReadOptions, ReadProblem, Table, read};

fn table(text: &str) -> Result<Table, ReadError> {
    read(text.as_bytes(), &ReadOptions::default())
}

fn message(content: &str) -> String {
    format!(
        r#"<?xml version='1.0' encoding='UTF-8'?>
        <message:StructureSpecificData xmlns:message="urn:message"><message:Header><message:Structure>
        <common:StructureUsage><Ref agencyID="IMF.RES" id="WEO" version="9.0.0"/></common:StructureUsage>
        </message:Structure></message:Header><message:DataSet>{content}</message:DataSet></message:StructureSpecificData>"#
    )
}

const OUTLOOK: &str = r#"
    <Group xsi:type="g" INDICATOR="NGDP" SERIES_NAME="Goods &amp; services" UNIT="XDC"/>
    <Group xsi:type="g" INDICATOR="NGDP" COUNTRY="AAA" LATEST_ACTUAL_ANNUAL_DATA="2024"/>
    <Group xsi:type="g" INDICATOR="NGDP" COUNTRY="BBB" LATEST_ACTUAL_ANNUAL_DATA="FY2023/24"/>
    <Series COUNTRY="AAA" INDICATOR="NGDP" FREQUENCY="A" SCALE="9" ACCESS_SHARING_LEVEL="PUBLIC_OPEN">
      <Obs TIME_PERIOD="2024" OBS_VALUE="1.250"/><Obs TIME_PERIOD="2025" OBS_VALUE="2"/>
    </Series>
    <Series COUNTRY="BBB" INDICATOR="NGDP" FREQUENCY="A" SCALE="0" ACCESS_SHARING_LEVEL="PUBLIC_OPEN">
      <Obs TIME_PERIOD="2022" OBS_VALUE="3"/><Obs TIME_PERIOD="2023"/><Obs TIME_PERIOD="2024" OBS_VALUE="4e9"/>
    </Series>"#;

#[test]
fn a_series_is_named_by_its_key_and_takes_the_last_actual_year_of_its_group() {
    let table = table(&message(OUTLOOK)).unwrap();
    let [first, second] = &table.series[..] else { panic!("{table:?}") };
    assert_eq!([&first.name, &second.name], ["AAA,NGDP,A", "BBB,NGDP,A"]);
    assert!(first.label.as_ref().unwrap().contains("Goods & services"));
    assert_eq!(first.series.values, [1.25, 2.0]);
    assert_eq!(format!("{:?}", second.series.values), "[3.0, NaN, 4000000000.0]");
    for (series, expected) in [(first, "2025 f"), (second, "2024 f")] {
        let flags: Vec<_> = series.flags.iter().map(|mark| format!("{} {}", mark.period, mark.flag)).collect();
        assert_eq!(flags, [expected]);
    }
    assert_eq!(table.notes, []);
}

#[test]
fn descriptions_are_no_part_of_a_key_that_starts_with_the_frequency() {
    let rate = r#"<Series FREQ="M" CURRENCY="USD" EXR_TYPE="SP00" DECIMALS="4" TITLE="Dollar" TIME_FORMAT="P1M">
        <Obs TIME_PERIOD="2025-M01" OBS_VALUE="1.5"/><Obs TIME_PERIOD="2025-M02" OBS_VALUE="1.75"/></Series>"#;
    let series = &table(&message(rate)).unwrap().series[0];
    assert_eq!((series.name.as_str(), series.series.end().to_string()), ("M,USD,SP00", "2025M02".into()));
}

#[test]
fn a_download_that_is_cut_short_anywhere_is_refused() {
    let whole = message(OUTLOOK);
    for end in whole.find("<message:Header").unwrap()..whole.len() {
        assert!(matches!(*table(&whole[..end]).unwrap_err().problem, ReadProblem::Damaged { .. }), "{end}");
    }
    assert_eq!(*table(&message("")).unwrap_err().problem, ReadProblem::Empty);
}
