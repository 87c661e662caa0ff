//! Keys against invented figures in the CSV of Eurostat's browser, which has labels in place of codes.

use ecmlab_recipe::Key;

use crate::keys::{finds, series_of};

const GDP: &str = "Gross domestic product at market prices";
const ADJUSTED: &str = "Seasonally and calendar adjusted data";
const ONLY_SEASONALLY: &str = "Seasonally adjusted data, not calendar adjusted data";
const VOLUME: &str = "Chain linked volumes, index 2010=100";

/// The first row's value is 1, the second's 2, and so on.
fn download(dataset: &str, dimensions: &str, rows: &[&[&str]]) -> String {
    let mut text = format!("DATAFLOW,LAST UPDATE,{dimensions},TIME_PERIOD,OBS_VALUE,OBS_FLAG,CONF_STATUS\n");
    for (labels, value) in rows.iter().zip(1..) {
        let periods = if labels[0] == "Monthly" { ["2020-01", "2020-02"] } else { ["2020-Q1", "2020-Q2"] };
        for period in periods {
            text +=
                &format!("ESTAT:{dataset}(1.0),01/02/21 11:00:00,\"{}\",{period},{value},,\n", labels.join("\",\""));
        }
    }
    text
}

fn accounts(rows: &[&[&str]]) -> String {
    download("NAMQ_10_GDP", "freq,unit,s_adj,na_item,geo", rows)
}

#[test]
fn national_accounts_alone_or_among_near_misses() {
    let rows: [&[&str]; 5] = [
        &["Quarterly", VOLUME, ADJUSTED, "Exports of goods", "Croatia"],
        &["Quarterly", VOLUME, ADJUSTED, "Exports of goods and services", "Croatia"],
        &["Quarterly", VOLUME, ADJUSTED, "Exports of goods", "Slovenia"],
        &["Quarterly", VOLUME, ONLY_SEASONALLY, "Exports of goods", "Croatia"],
        &["Quarterly", "Chain linked volumes, index 2010=100, per capita", ADJUSTED, "Exports of goods", "Croatia"],
    ];
    let others = [
        "ESTAT:namq_10_gdp/Q.CLV_I15.SCA.P61.HR",
        "ESTAT:namq_10_gdp/Q.CLV_I10.SCA.P61.RS",
        "ESTAT:namq_10_gdp/Q.CLV_I10.P61.HR",
        "ESTAT:namq_10_pc/Q.CLV_I10.SCA.P61.HR",
    ];
    for count in 1..=rows.len() {
        finds(&accounts(&rows[..count]), "ESTAT:namq_10_gdp/Q.CLV_I10.SCA.P61.HR", &others);
    }
}

#[test]
fn consumer_prices_in_any_case() {
    let rows: [&[&str]; 4] = [
        &["Monthly", "Index, 2025=100", "FOOD including alcohol and tobacco", "Croatia"],
        &["Monthly", "Index, 2025=100", "Processed food including alcohol and tobacco", "Croatia"],
        &["Monthly", "Index, 2025=100", "Energy and unprocessed food", "Croatia"],
        &["Monthly", "Annual rate of change", "Total", "Croatia"],
    ];
    finds(
        &download("PRC_HICP_MINR", "freq,unit,coicop18,geo", &rows),
        "ESTAT:prc_hicp_minr/M.I25.FOOD.HR",
        &[
            "ESTAT:prc_hicp_minr/M.I25.NRG.HR",
            "ESTAT:prc_hicp_minr/M.I25.TOTAL.HR",
            "ESTAT:prc_hicp_midx/M.I25.FOOD.HR",
        ],
    );
}

#[test]
fn one_total_stands_for_one_code() {
    let row =
        |age, sex| ["Monthly", ONLY_SEASONALLY, age, "Percentage of population in the labour force", sex, "Croatia"];
    let rows: [&[&str]; 3] = [&row("Total", "Total"), &row("Total", "Males"), &row("Less than 25 years", "Total")];
    finds(&download("UNE_RT_M", "freq,s_adj,age,unit,sex,geo", &rows), "ESTAT:une_rt_m/M.SA.TOTAL.PC_ACT.T.HR", &[]);
}

#[test]
fn labels_stand_in_as_their_codes_do_and_need_the_dataset() {
    let key: Key = "ESTAT:namq_10_gdp/Q.CLV_I10.SCA.B1GQ.HR".parse().unwrap();
    let verdict = |file: String| {
        let file = series_of(file);
        (key.accepts(&file[0]), key.matches(&file[0]))
    };
    let with = |unit, adjustment| verdict(accounts(&[&["Quarterly", unit, adjustment, GDP, "Croatia"]]));
    assert_eq!(with(VOLUME, ADJUSTED), (true, true));
    assert_eq!(with("Chain linked volumes (2020), million euro", ONLY_SEASONALLY), (true, false));
    assert_eq!(with("Chain linked volumes (2020), euro per capita", ADJUSTED), (false, false));
    assert_eq!(with(VOLUME, "Calendar adjusted data, not seasonally adjusted data"), (false, false));
    let row = format!("Quarterly,\"{VOLUME}\",{ADJUSTED},{GDP},Croatia,2020-Q1,1");
    assert_eq!(verdict(format!("freq,unit,s_adj,na_item,geo,TIME_PERIOD,OBS_VALUE\n{row}\n")), (false, false));
}
