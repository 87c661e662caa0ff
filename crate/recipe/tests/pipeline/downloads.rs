//! Invented figures in the layouts that people download by hand.

use ecmlab_formats::ReadOptions;
use ecmlab_recipe::Note;

use crate::*;

fn download(title: &str, text: &str) -> UpdateFile {
    let table = ecmlab_formats::read(text.as_bytes(), &ReadOptions::default()).unwrap();
    file(title, table.series.into_iter().map(FileSeries::from).collect())
}

fn updated_by(text: &str) -> Updated {
    updated(&open(SAMPLE), vec![download("file", text)])
}

/// A cell for each year from 2012 to `last`, each after `separator`.
fn years(last: i32, separator: char, cell: impl Fn(i32) -> f64) -> String {
    (2012..=last).map(|year| format!("{separator}{}", cell(year))).collect()
}

/// The portal's export of output and debt in billions, by default without a last actual year.
fn portal(last: i32, heading: &str, last_actual: &str) -> String {
    let row = |code: &str, value: f64| {
        let values = years(last, ',', |year| value * 1.02f64.powi(year - 2014));
        format!("IMF.RES:WEO(9.0.0),XXX.{code}.A,OBS_VALUE,Some land,Annual,Billions{last_actual}{values}\n")
    };
    let header =
        format!("DATASET,SERIES_CODE,OBS_MEASURE,COUNTRY,FREQUENCY,SCALE{heading}{}", years(last, ',', f64::from));
    format!("{header}\n{}{}", row("NGDP_R", 50.0), row("GGXWDG", 32e-9))
}

fn starts(updated: &Updated) -> String {
    updated.report.forecast.unwrap().start.to_string()
}

/// Those about the file, and not about the forecast.
fn file_notes(updated: &Updated) -> Vec<String> {
    let notes = updated.report.notes.iter().filter(|note| !matches!(note, Note::NoNewOutput { .. }));
    notes.map(ToString::to_string).filter(|note| note.contains("file")).collect()
}

#[test]
fn a_stated_scale_needs_no_note() {
    let updated = updated_by(&portal(2020, ",LATEST_ACTUAL_ANNUAL_DATA", ",2015"));
    assert_near(value(data_of(&updated.document, 0), "DEBT", "2014Q4"), 7.5 * 32.0, 1e-8);
    assert_eq!((starts(&updated).as_str(), file_notes(&updated)), ("2016Q1", vec![]));
}

#[test]
fn plain_units_under_the_name_of_a_scale_are_left_alone() {
    let text = "COUNTRY.ID,INDICATOR.ID,TIME_PERIOD,OBS_VALUE,SCALE,LATEST_ACTUAL_ANNUAL_DATA\n\
                XXX,GGXWDG,2013,30000000000,Billions,2014\nXXX,GGXWDG,2014,32000000000,Billions,2014\n";
    let updated = updated_by(text);
    // The sample's debt is a billion times smaller, which is all that is left to notice.
    assert!(
        matches!(updated.report.notes[..], [.., Note::OtherUnit { factor, .. }] if factor == 1e-9),
        "{:?}",
        updated.report.notes
    );
}

#[test]
fn without_a_last_actual_year_the_last_six_years_are_projections() {
    for (last, first) in [(2031, "2026"), (2030, "2025"), (2026, "2021")] {
        let updated = updated_by(&portal(last, "", ""));
        assert_eq!(starts(&updated), format!("{first}Q1"));
        assert_eq!(file_notes(&updated), [format!("the values of file from {first} are projections, not history")]);
    }
}

#[test]
fn an_outlook_that_ends_in_the_past_is_history_with_a_note_unless_it_says_so() {
    let unsaid = updated_by(&portal(2020, "", ""));
    assert_eq!(starts(&unsaid), "2021Q1");
    assert!(unsaid.report.notes.contains(&Note::NoLastActual { file: "file".into(), end: period("2020") }));
    let said = updated_by(&portal(2020, ",LATEST_ACTUAL_ANNUAL_DATA", ",2024"));
    assert_eq!((starts(&said).as_str(), file_notes(&said)), ("2021Q1", vec![]));
}

#[test]
fn a_publishers_code_is_no_variable() {
    let updated = updated_by(
        "ISO\tCountry\t2013\t2014\tEstimates Start After\nREST\tRestland\t1\t2\t2014\nAAA\tAland\t3\t4\t2014\n",
    );
    assert!(updated.report.files.is_empty());
    assert!(updated.report.notes.contains(&Note::UnusedFile { file: "file".into(), count: 2 }));
}

/// Each series is its codes, its first value and its growth a year.
fn eurostat(dataset: &str, first: &str, count: i32, all: &[(&str, f64, f64)]) -> String {
    let mut text = "DATAFLOW,LAST UPDATE,freq,unit,s_adj,na_item,geo,TIME_PERIOD,OBS_VALUE\n".to_owned();
    for &(codes, level, percent) in all {
        for (period, value) in growing(codes, first, count, level, percent).series.observations() {
            text += &format!("ESTAT:{dataset}(1.0),02/06/26 11:00:00,{codes},{period},{value}\n");
        }
    }
    text
}

fn accounts(all: &[(&str, f64, f64)]) -> String {
    eurostat("NAMQ_10_GDP", "2012Q1", 20, all)
}

fn growth_of(updated: &Updated, name: &str, year: &str) -> f64 {
    growth(&path(&updated.document, data_of(&updated.document, 0), name), year)
}

#[test]
fn a_volume_in_any_unit_gives_the_same_data() {
    let exact = updated_by(&accounts(&[(GDP, 104.0, 5.0)]));
    for unit in ["CLV_I15", "CLV_I20", "CLV10_MNAC", "CLV20_MEUR"] {
        let other = updated_by(&accounts(&[(&GDP.replace("CLV_I10", unit), 7300.0, 5.0)]));
        assert_near(growth_of(&other, "Y", "2016"), 5.0, 1e-7);
        let [expected, found] = [&exact, &other].map(|one| value(data_of(&one.document, 0), "Y", "2016Q4"));
        assert_near(found, expected, 1e-7);
        assert_eq!(file_notes(&other), [format!("in file, {unit} stands in for CLV_I10")]);
    }
}

#[test]
fn a_price_index_may_have_any_base() {
    let text = eurostat("PRC_HICP_MINR", "2012M01", 36, &[("M,I05,TOTAL,XX", 120.0, 6.0)]);
    let updated = updated_by(&text.replace("s_adj,na_item", "coicop18"));
    assert_near(growth_of(&updated, "P", "2014"), 6.0, 0.01);
}

#[test]
fn the_keys_own_series_comes_first_and_the_order_of_the_file_never_decides() {
    let mut all = vec![("Q,CLV15_MNAC,SCA,B1GQ,XX", 900.0, 1.0), ("Q,CLV_I20,SCA,B1GQ,XX", 90.0, 2.0)];
    all.push(("Q,CLV_I15,SCA,B1GQ,XX", 95.0, 4.0));
    for _ in 0..all.len() {
        all.rotate_left(1);
        assert_near(growth_of(&updated_by(&accounts(&all)), "Y", "2016"), 2.0, 1e-7);
    }
    all.push((GDP, 100.0, 5.0));
    let updated = updated_by(&accounts(&all));
    assert_near(growth_of(&updated, "Y", "2016"), 5.0, 1e-7);
    assert_eq!(file_notes(&updated), Vec::<String>::new());
}

#[test]
fn a_later_edition_in_another_base_is_linked_to_the_earlier() {
    let first = updated_by(&accounts(&[(GDP, 100.0, 5.0)])).document;
    let later = eurostat("NAMQ_10_GDP", "2016Q1", 8, &[("Q,CLV20_MNAC,SCA,B1GQ,XX", 7300.0, 5.0)]);
    let updated = updated(&first, vec![download("file", &later)]);
    ["2013", "2016", "2017"].iter().for_each(|year| assert_near(growth_of(&updated, "Y", year), 5.0, 1e-7));
}

#[test]
fn another_form_is_not_used_and_the_note_says_what_to_choose() {
    let wanted = |text: &str| {
        let notes = updated_by(text).report.notes.into_iter();
        let wanted =
            notes.filter_map(|note| if let Note::OtherForm { wanted, .. } = note { Some(wanted) } else { None });
        wanted.collect::<Vec<_>>()
    };
    for codes in [
        "Q,CLV_I10,NSA,B1GQ,XX",
        "Q,CLV_PCH_PRE,SCA,B1GQ,XX",
        "Q,CP_MEUR,SCA,B1GQ,XX",
        "Quarterly,An index,Adjusted data,Some output,Some land",
    ] {
        assert_eq!(wanted(&accounts(&[(codes, 100.0, 2.0)])), ["Q; CLV15_MNAC, CLV_I10; SCA; P31_S14_S15, B1GQ; XX"]);
    }
    // The sample reads consumption as a level, for which an index cannot stand in.
    let partly = accounts(&[(GDP, 100.0, 2.0), ("Q,CLV_I10,SCA,P31_S14_S15,XX", 100.0, 2.0)]);
    assert_eq!(wanted(&partly), ["Q; CLV15_MNAC; SCA; P31_S14_S15; XX"]);
    let tsv = "freq,unit,s_adj,na_item,geo\\TIME_PERIOD\t2014-Q1 \t2014-Q2 \nQ,CLV_I10,NSA,B1GQ,XX\t1 \t2 \n";
    assert_eq!(wanted(tsv), ["Q; CLV_I10; SCA; B1GQ; XX"]);
    assert!(wanted(&tsv.replace("XX", "YY")).is_empty());
}
