//! Invented data in the shapes that publishers use.

use crate::*;

#[test]
fn eurostat_tsv() {
    let table = table("freq,unit,geo\\TIME_PERIOD\t2020-Q1 \t2020-Q2 \nQ,PC,AA\t1.125 p\t: c\nQ,PC,BB\t: \t2.250 \n");
    assert_eq!(brief(&table), "Q,PC,AA 2020Q1: 1.125 _ | Q,PC,BB 2020Q1: _ 2.25");
    assert_eq!(flags(&table, "Q,PC,AA"), "2020Q1 p, 2020Q2 c");
    reads("unit,geo\\time\t2020Q1 \t2020 \t2019 \nPC,AA\t: \t1.5 \t2 \n", "PC,AA 2019: 2 1.5");
}

#[test]
fn sdmx_csv() {
    let codes = table(
        "DATAFLOW,LAST UPDATE,freq,unit,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG,CONF_STATUS\n\
         X:Y(1.0),31/10/25 11:00:00,A,PC,AA,2020,1.5,,\nX:Y(1.0),31/10/25 11:00:00,A,PC,AA,2021,2,p,\n",
    );
    assert_eq!((brief(&codes).as_str(), flags(&codes, "A,PC,AA").as_str()), ("A,PC,AA 2020: 1.5 2", "2021 p"));
    let both = table(
        "STRUCTURE,STRUCTURE_ID,STRUCTURE_NAME,freq,Time frequency,geo,Entity,TIME_PERIOD,Time,OBS_VALUE,Observation value\n\
         dataflow,X:Y(1.0),Some flow,A,Annual,AA,Aland,2020,,1.5,\ndataflow,X:Y(1.0),Some flow,A,Annual,BB,Bland,2020,,2,\n",
    );
    assert_eq!(brief(&both), "A,AA 2020: 1.5 | A,BB 2020: 2");
    assert_eq!(both.series[0].label.as_deref(), Some("X:Y; Some flow; Annual; Aland"));
    reads(
        "DATAFLOW,freq,unit,geo,TIME_PERIOD,OBS_VALUE\nX:Y(1.0),Annual,Per cent,Aland,2020,1\nX:Y(1.0),Annual,Per cent,Bland,2020,2\n",
        "Aland 2020: 1 | Bland 2020: 2",
    );
    reads(
        "DATAFLOW,freq,geo,TIME_PERIOD,OBS_VALUE\nX:Y(1.0),A:Annual,AA:Aland,2020,1\nX:Y(1.0),A:Annual,BB:B land,2020,2\n",
        "A,AA 2020: 1 | A,BB 2020: 2",
    );
}

#[test]
fn eurostat_old_portal() {
    let table = table(
        "TIME,GEO,UNIT,Value,Flag and Footnotes\n2020Q1,Aland,\"Volumes, million\",\"1,234.5\",p\n2020Q1,Bland,\"Volumes, million\",:,\n",
    );
    assert_eq!(brief(&table), "Aland 2020Q1: 1234.5 | Bland 2020Q1: _");
    assert_eq!(table.series[0].label.as_deref(), Some("Volumes, million"));
}

#[test]
fn json_stat() {
    let dimensions = r#""time":{"category":{"index":["2020","2021"]}},"unit":{"category":{"label":{"PC":"Per cent"}}},
        "geo":{"category":{"index":{"BB":1,"AA":0},"label":{"AA":"Aland"}}}"#;
    let shape = r#""id":["time","unit","geo"],"size":[2,1,2]"#;
    let sparse = table(format!(
        r#"{{{shape},"dimension":{{{dimensions}}},"value":{{"0":1,"2":3,"3":4}},"status":{{"2":"p"}}}}"#
    ));
    assert_eq!(brief(&sparse), "PC,AA 2020: 1 3 | PC,BB 2021: 4");
    assert_eq!(
        (flags(&sparse, "PC,AA").as_str(), sparse.series[0].label.as_deref()),
        ("2021 p", Some("Per cent; Aland"))
    );
    let version_1 = format!(r#"{{"dataset":{{"dimension":{{{shape},{dimensions}}},"value":[1,null,3,4]}}}}"#);
    reads(version_1, "PC,AA 2020: 1 3 | PC,BB 2020: _ 4");
    for value in ["[1,2,3]", r#"{"4":1}"#] {
        refuses(format!(r#"{{{shape},"dimension":{{{dimensions}}},"value":{value}}}"#), "damaged");
    }
    let same_but_for_case = dimensions.replace("BB", "aa");
    refuses(format!(r#"{{{shape},"dimension":{{{same_but_for_case}}},"value":[1,2,3,4]}}"#), "duplicate_name");
}

#[test]
fn ecb() {
    let portal = table(
        "\"DATE\",\"TIME PERIOD\",\"Loans, ratio (QSA.Q.N.AA._Z)\"\n\"2020-03-31\",\"2020Q1\",\"1.5\"\n\"2020-06-30\",\"2020Q2\",\"\"\n",
    );
    assert_eq!(
        (brief(&portal).as_str(), portal.series[0].label.as_deref()),
        ("QSA.Q.N.AA._Z 2020Q1: 1.5 _", Some("Loans, ratio"))
    );
    reads(
        "KEY,FREQ,CURRENCY,TIME_PERIOD,OBS_VALUE,OBS_STATUS,TITLE,UNIT,UNIT_MULT\n\
         EXR.M.AAA,M,AAA,2020-01,1.5,A,A rate,AAA,0\nEXR.M.AAA,M,AAA,2020-02,2,A,A rate,AAA,0\n",
        "EXR.M.AAA 2020M01: 1.5 2",
    );
}

#[test]
fn world_bank() {
    reads(
        "\u{feff}\"Data Source\",\"Indicators\",\r\n\r\n\"Last Updated Date\",\"2019-07-10\",\r\n\r\n\
         \"Country Name\",\"Country Code\",\"Indicator Name\",\"Indicator Code\",\"2017\",\"2018\",\r\n\
         \"Aland\",\"AAA\",\"Output (LCU)\",\"NY.OUT\",\"\",\"2\",\r\n",
        "AAA,NY.OUT 2017: _ 2",
    );
    reads(
        "Series Name,Series Code,Country Name,Country Code,2017 [YR2017],2018 [YR2018]\n\
         Output,NY.OUT,Aland,AAA,1,..\nOutput,NY.OUT,Bland,BBB,3,4\n,,,,,\nLast Updated: 12/16/2024,,,,,\n",
        "NY.OUT,AAA 2017: 1 _ | NY.OUT,BBB 2017: 3 4",
    );
    let record = |date, value| {
        format!(
            r#"{{"indicator":{{"id":"NY.OUT","value":"Output"}},"country":{{"id":"AA","value":"Aland"}},
            "countryiso3code":"AAA","date":"{date}","value":{value},"obs_status":""}}"#
        )
    };
    let api =
        table(format!(r#"[{{"page":1,"pages":2,"per_page":2}},[{},{}]]"#, record(2021, "null"), record(2020, "1.125")));
    assert_eq!(brief(&api), "AAA,NY.OUT 2020: 1.125 _");
    assert!(notes(&api)[0].starts_with("this is page 1 of 2"));
}

#[test]
fn world_economic_outlook() {
    let table = table(
        "WEO Country Code\tISO\tWEO Subject Code\tCountry\tUnits\tScale\t2020\t2021\t2022\tEstimates Start After\n\
         901\tAAA\tOUT\tAland\tDollars\tBillions\t1.125\t2.250\tn/a\t2020\n902\tBBB\tOUT\tBland\tDollars\tBillions\t--\t1,000.500\t3.000\t2021\n\n\
         Fund, Outlook Database, April 2023\n",
    );
    assert_eq!(brief(&table), "AAA,OUT 2020: 1.125 2.25 _ | BBB,OUT 2020: _ 1000.5 3");
    assert_eq!(flags(&table, "BBB,OUT"), "2022 f");
    assert_eq!(
        table.series[0].label.as_deref(),
        Some("WEO Country Code: 901; Aland; Dollars; Billions; Estimates Start After: 2020")
    );
    reads("WEO Subject Code\tCountry\t2020\t2021\nOUT\tAland\t1.125\t2.250\n", "OUT 2020: 1.125 2.25");
    reads(
        "DATASET,SERIES_CODE,OBS_MEASURE,COUNTRY,INDICATOR,FREQUENCY,SCALE,2020,2021\nX:WEO(9.0),AAA.OUT.A,OBS_VALUE,Aland,Some output,Annual,Units,1,2\n",
        "AAA.OUT.A 2020: 1 2",
    );
}

#[test]
fn projections_are_flagged_after_the_last_actual_year() {
    let long = table(
        "DATAFLOW,COUNTRY,INDICATOR,FREQUENCY,TIME_PERIOD,OBS_VALUE,OBS_STATUS,LATEST_ACTUAL_ANNUAL_DATA\n\
         X:WEO,AAA,OUT,A,2020,1,A,2020\nX:WEO,AAA,OUT,A,2021,2,A,\nX:WEO,BBB,OUT,A,2020,1,,FY2019/20\n\
         X:WEO,CCC,OUT,A,2021,2,,2020\nX:WEO,G1,OUT,A,2020,1,,\nX:WEO,G1,OUT,A,2021,2,,\n",
    );
    let found = ["AAA,OUT,A", "BBB,OUT,A", "G1,OUT,A"].map(|name| flags(&long, name));
    assert_eq!(found, ["2020 A, 2021 f", "2020 f", "2021 f"]);
    assert!(matches!(&notes(&long)[..], [note] if note.contains("G1,OUT,A") && note.contains("after 2020")));

    let portal = table(
        "DATASET,SERIES_CODE,COUNTRY,LATEST_ACTUAL_ANNUAL_DATA,2020,2021,2022\n\
         X:WEO(9.0),AAA.OUT.A,Aland,2021,1,2,3\nX:WEO(9.0),G1.OUT.A,World,\"2,021\",4,5,6\n",
    );
    assert_eq!(brief(&portal), "AAA.OUT.A 2020: 1 2 3 | G1.OUT.A 2020: 4 5 6");
    assert_eq!(["AAA.OUT.A", "G1.OUT.A"].map(|name| flags(&portal, name)), ["2022 f"; 2]);
    assert!(notes(&portal).is_empty());

    let without_codes = table("year,OUT,LATEST_ACTUAL_ANNUAL_DATA\n2020,1,2020\n2021,2,2020\n");
    assert_eq!((brief(&without_codes).as_str(), flags(&without_codes, "OUT").as_str()), ("OUT 2020: 1 2", "2021 f"));
}

#[test]
fn a_column_of_one_text_is_no_series() {
    let table = table("date,rate,tenor\n2020-01-02,1.5,3m\n2020-02-03,1.25,3m\n2020-03-02,2,3m\n");
    assert_eq!(brief(&table), "rate 2020M01: 1.5 1.25 2");
    assert!(notes(&table).iter().any(|note| note.contains("skipped the column `tenor`")));
    refuses("year,rate,sum\n2020,1.5,3m\n2021,1.25,4m\n", "not_a_number 2:3");
}

#[test]
fn fred() {
    reads("observation_date,OIL\n2020-01-01,1.5\n2020-04-01,.\n2020-07-01,3\n", "OIL 2020Q1: 1.5 _ 3");
    let record = |date, value| {
        format!(r#"{{"realtime_start":"2024-05-06","realtime_end":"2024-05-06","date":"{date}","value":"{value}"}}"#)
    };
    let records = [record("2020-01-01", "1.125"), record("2020-02-01", ".")].join(",");
    reads(format!(r#"{{"units":"lin","observations":[{records}]}}"#), "value 2020M01: 1.125 _");
}

#[test]
fn eviews_and_iris() {
    reads("_date_,x\n2020-01-01,1\n2020-02-01,NA\n", "x 2020M01: 1 _");
    reads("obs\tX\n\t\n2019:4\t1.5\n2020:1\t NA\n", "X 2019Q4: 1.5 _");
    let iris = table(
        "\"Variables ->\",\"y\",\"p\"\n\"Comments ->\",\"Real output\",\"\"\n\"Class[Size] ->\",\"Series[2-by-1]\",\"Series[2-by-1]\"\n\
         \"2020Y\",1.5e+03,NaN\n\"2021Y\",2e+03,1\n",
    );
    assert_eq!(
        (brief(&iris).as_str(), iris.series[0].label.as_deref()),
        ("y 2020: 1500 2000 | p 2020: _ 1", Some("Real output"))
    );
}

#[test]
fn eurostats_workbook_names_its_dataset_in_a_title() {
    let sheet = "Data extracted on 30/12/2024 from [ESTAT]\nDataset:|Some rates [some_rt__custom_123]\n\nTIME|Aland\n2020|1\n2021|2";
    let table = table(crate::workbooks::workbook(&[("Sheet 1", sheet)]));
    assert_eq!(table.series[0].label.as_deref(), Some("ESTAT:some_rt"));
}
