use std::fs;

use crate::support::{ecmlab, folder};

const GROWTH: [(&str, &str); 2] = [
    ("words.csv", "Indicator,2021,2022,2023\nReal GDP growth (%),5.5,3.5,2.5\nBudget balance (% of GDP),1,-1,-2\n"),
    ("named.csv", "year,Y\n2021,5.5\n2022,3.5\n2023,2.5\n"),
];

#[test]
fn advice_gives_the_form_and_the_sign() {
    let message = ecmlab(folder(&GROWTH), "import pacman words.csv").refusal();
    assert!(message.contains("--map 'Real GDP growth (%)'=GDP --form GDP=growth\n"), "{message}");
    assert!(message.contains("=GDEF --form GDEF=percent_of_gdp --scale GDEF=-1"), "{message}");
}

#[test]
fn a_growth_rate_under_a_variable_s_name_is_questioned_until_its_form_is_stated() {
    let folder = folder(&GROWTH);
    for flags in ["", "--splice Y"] {
        let stderr = ecmlab(&folder, &format!("import qmff named.csv {flags}")).stderr;
        assert!(
            stderr.contains("Y looks like a growth rate, not the level of Y; did you mean --form Y=growth?"),
            "{stderr}"
        );
    }
    let stderr = ecmlab(&folder, "import qmff named.csv --form y=growth --save-mapping map.json").stderr;
    assert!(!stderr.contains("did you mean"), "{stderr}");
    assert!(fs::read_to_string(folder.path().join("map.json")).unwrap().contains(r#""form": "growth""#));
    assert!(ecmlab(&folder, "import qmff named.csv --form Y=rate").stderr.contains("`annual_growth`"));
}
