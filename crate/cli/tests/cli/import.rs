use std::fs;

use ecmlab_solver::document::{Dataset, Document, Status};

use crate::support::{Table, ecmlab, folder, repository};

const CROSS: [(&str, &str); 3] = [
    ("model.txt", "C = 0.5*Y(-1) \n @IDENTITY Y = C + G"),
    ("old.csv", "year,C,G,Y\n2019,50,50,100\n2020,,50,\n2021,,50,\n"),
    ("new.csv", "year;Spending;Other\n2019;0,05;1\n2020;0,06;1\n2021;0,07;1\n"),
];

#[test]
fn writes_data_that_simulate_takes_and_a_mapping_that_repeats_it() {
    let folder = folder(&CROSS);
    let command = "import model.txt new.csv --data old.csv";
    let run = ecmlab(&folder, &format!("{command} --map Spending=G --scale G=1000 --save-mapping map.json"));
    assert!(run.stderr.contains("G: revised 2020-2021; most in 2021, from 50 to 70"), "{}", run.stderr);
    assert!(run.stderr.contains("not used: Other"));
    let data = run.output();
    assert_eq!(ecmlab(&folder, &format!("{command} --mapping map.json")).output(), data);
    fs::write(folder.path().join("data.json"), data).unwrap();
    let solved = Table::parse(&ecmlab(&folder, "simulate model.txt --data data.json").output());
    assert_eq!(solved.column("Y").unwrap(), [110.0, 125.0]);
}

#[test]
fn refuses_a_mapping_that_makes_no_sense() {
    let folder = folder(&CROSS);
    for (flags, cause) in [
        ("", "use --map"),
        ("--map Spendin=G", "did you mean `Spending`"),
        ("--map Spending=G --map Other=G", "G is given by two series"),
        ("--map Spending=G --splice C", "no series of the file becomes C"),
        ("--map Spending=G --scale G=0", "other than zero"),
        ("--map Spending=G --forecast-start 2020Q1", "annual is needed"),
    ] {
        let message = ecmlab(&folder, &format!("import model.txt new.csv --data old.csv {flags}")).refusal();
        assert!(message.contains(cause), "{flags}: {message}");
    }
}

#[test]
fn every_bundled_baseline_takes_later_data_that_it_did_not_forecast() {
    move_every_baseline_on(1.0, 0.01);
    move_every_baseline_on(1.02, 0.05);
}

/// Imports eight more periods of the first headline series, which are `factor` times its forecast. The ninth must then
/// be within `tolerance` of `factor` times its old forecast.
fn move_every_baseline_on(factor: f64, tolerance: f64) {
    for entry in fs::read_dir(repository("www/models")).unwrap() {
        let path = entry.unwrap().path();
        let Ok(text) = fs::read_to_string(path.join("model.json")) else { continue };
        let model: serde_json::Value = serde_json::from_str(&text).unwrap();
        let name = model["headline"][0]["variable"].as_str().unwrap();
        let folder = folder(&[]);
        let id = path.display();
        let forecast = Table::parse(&ecmlab(&folder, &format!("simulate {id}")).output());
        let rows = forecast.periods.iter().zip(forecast.column(&name.to_uppercase()).unwrap()).take(8);
        let rows: String = rows.map(|(period, value)| format!("{period},{}\n", factor * value)).collect();
        fs::write(folder.path().join("new.csv"), format!("period,{name}\n{rows}")).unwrap();

        let run = ecmlab(&folder, &format!("import {id} new.csv"));
        assert!(!run.stderr.contains("warning"), "{id}: {}", run.stderr);
        let json = run.output();
        let data = Dataset::from_json(&json).unwrap();
        let start = data.forecast.unwrap().start;
        assert_eq!(start.to_string(), forecast.periods[8]);
        for series in data.series.iter().filter(|series| series.name != name && series.end() >= start.shift(-1)) {
            assert_ne!(series.provenance_at(start.shift(-1)).unwrap().status, Status::Published, "{}", series.name);
        }
        fs::write(folder.path().join("data.json"), json).unwrap();
        let moved = Table::parse(&ecmlab(&folder, &format!("simulate {id} --data data.json")).output());
        let ratio = moved.column(&name.to_uppercase()).unwrap()[0] / forecast.column(&name.to_uppercase()).unwrap()[8];
        assert!((ratio - factor).abs() < tolerance, "{id}: {ratio}");
    }
}

#[test]
fn data_that_the_first_release_imported_give_the_forecast_they_gave() {
    let samples = repository("tests/samples/imported");
    let sample_model = repository("tests/samples/model").display().to_string();
    for (model, name) in [("serbia", "serbia-1"), (sample_model.as_str(), "model-1")] {
        let command = format!("simulate {model} --data {}", samples.join(format!("{name}.json")).display());
        let solved = Table::parse(&ecmlab(folder(&[]), &command).output());
        let expected = Table::parse(&fs::read_to_string(samples.join(format!("{name}.csv"))).unwrap());
        assert_eq!(solved.periods, expected.periods);
        for variable in &expected.names {
            for (new, old) in solved.column(variable).unwrap().iter().zip(expected.column(variable).unwrap()) {
                assert!((new - old).abs() < 1e-9 * old.abs(), "{name}, {variable}: {new} against {old}");
            }
        }
    }
}
