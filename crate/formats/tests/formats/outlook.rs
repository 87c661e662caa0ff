//! Invented data in the shapes of the World Economic Outlook's downloads.

use crate::{workbooks::workbook, *};

#[test]
fn the_workbook_has_one_last_actual_year_for_sheets_that_state_none() {
    let remark = "A remark. ".repeat(60);
    let countries = format!(
        "DATASET|SERIES_CODE|COUNTRY.ID|INDICATOR.ID|METHODOLOGY_NOTES|SCALE|VALUATION|LATEST_ACTUAL_ANNUAL_DATA|BASE_YEAR|2020|2021|2022\n\
         X:WEO(9.0)|AAA.OUT.A|AAA|OUT|{remark}|Billions||2020|2015|1|2|3\n\
         X:WEO(9.0)|BBB.OUT.A|BBB|OUT||Billions||FY2020/21|FY2011/12|4|5|6"
    );
    let table = table(workbook(&[
        ("April 2021 WEO", "World Economic Outlook\nApril 2021"),
        ("Countries", &countries),
        ("Commodity Prices", "DATASET|SERIES_CODE|SCALE|2020|2021|2022\nX:WEO(9.0)|G1.OIL.A|Units|7|8|9"),
        ("Own", "year|MINE\n2021|1\n2022|2"),
    ]));
    assert_eq!(brief(&table), "AAA.OUT.A 2020: 1 2 3 | BBB.OUT.A 2020: 4 5 6 | G1.OIL.A 2020: 7 8 9 | MINE 2021: 1 2");
    let found = ["AAA.OUT.A", "BBB.OUT.A", "G1.OIL.A", "MINE"].map(|name| flags(&table, name));
    assert_eq!(found, ["2021 f, 2022 f", "2021 f, 2022 f", "2021 f, 2022 f", ""]);
    let label = table.series[0].label.as_deref().unwrap();
    assert!(label.starts_with("X:WEO(9.0); Billions; LATEST_ACTUAL_ANNUAL_DATA: 2020; AAA; OUT"), "{label}");
    assert!(matches!(&notes(&table)[..], [sheet, year] if sheet.contains("April 2021") && year.contains("G1.OIL.A")));
}

#[test]
fn sdmx_is_named_by_its_codes_and_may_list_a_series_without_observations() {
    let table = table(
        "DATAFLOW,COUNTRY,INDICATOR,FREQUENCY,TIME_PERIOD,OBS_VALUE,SCALE,SERIES_NAME\n\
         X:WEO(9.0),AAA,OUT,A,2020,1,9,\"Output, real\"\nX:WEO(9.0),CCC,OUT,A,,,9,\"Output, real\"\n\
         X:WEO(9.0),AAA,PAY,A,2020,2,9,\"Pay, real\"\n",
    );
    assert_eq!(brief(&table), "AAA,OUT,A 2020: 1 | AAA,PAY,A 2020: 2");
    assert_eq!(table.series[0].label.as_deref(), Some("X:WEO; SCALE: 9; Output, real"));
    refuses("COUNTRY,TIME_PERIOD,OBS_VALUE,SCALE\nAAA,2020,1,9\nAAA,,2,9\nAAA,2022,3,9\n", "no_period 3:3");
}

#[test]
fn a_row_that_names_its_source_is_still_a_series() {
    reads(
        "WEO Country Code\tISO\tWEO Subject Code\tCountry/Series-specific Notes\t2020\t2021\tEstimates Start After\n\
         901\tAAA\tOUT\tSource: National Statistics Office Latest actual data: 2020\t1.125\t2.250\t2020\n\
         901\tAAA\tRISE\tSee notes for: Output.\t3.000\t4.000\t2020\n",
        "AAA,OUT 2020: 1.125 2.25 | AAA,RISE 2020: 3 4",
    );
}
