//! Suggestions for invented series on a small model, and for real downloads on the bundled ones.

use ecmlab_recipe::import::{self, FileSeries, MappedSeries, SeriesForm};
use ecmlab_series::TimeSeries;
use ecmlab_solver::{
    Model,
    document::{DataLink, Dataset},
};

use crate::{keys::shared, *};

/// Quarterly from 2018 to 2020. Volumes grow by 1% a quarter, and so do prices.
fn economy(country: Option<&str>) -> (Model, Dataset) {
    let (real, nominal) = ("million talers, 2018 prices", "million talers");
    let flow =
        |name, label, unit| json!({"name": name, "label": label, "unit": unit, "aggregation": "sum", "gdp": "YN"});
    let rate =
        |name, label, scale| json!({"name": name, "label": label, "unit": "%", "scale": scale, "response": "points"});
    let variables = [
        (json!({"name": "Y", "concept": "gdp", "unit": real, "aggregation": "sum"}), 5000.0, 1.01),
        (json!({"name": "YN", "concept": "nominal-gdp", "unit": nominal, "aggregation": "sum"}), 5000.0, 1.0201),
        (flow("X", "Exports", real), 2000.0, 1.01),
        (flow("XN", "Nominal exports", nominal), 2000.0, 1.0201),
        (flow("DEF", "Budget deficit", nominal), 150.0, 1.0201),
        (
            json!({"name": "DEBT", "concept": "public-debt", "unit": nominal, "aggregation": "last", "gdp": "YN"}),
            12000.0,
            1.02,
        ),
        (json!({"name": "P", "label": "Consumer prices", "unit": "2018 = 100", "scale": 100}), 1.0, 1.01),
        (json!({"name": "INF", "concept": "inflation", "unit": "%", "response": "points"}), 4.06, 1.0),
        (json!({"name": "LP", "label": {"en": "Labour productivity", "hr": "Proizvodnost rada"}}), 2.0, 1.0),
        (rate("U", "Unemployment rate", 100), 0.08, 1.0),
        (rate("R", "Lending rate", 1), 6.0, 1.0),
    ];
    let series = variables.iter().map(|(variable, first, factor)| {
        json!({"name": variable["name"], "start": "2018Q1", "values": path(*first, *factor, 12)})
    });
    let data = json!({"frequency": "quarterly", "series": series.collect::<Vec<_>>()});
    let document = json!({"id": "economy", "name": "Economy", "frequency": "quarterly", "country": country,
        "variables": variables.map(|(variable, ..)| variable),
        "equations": [{"text": "Y = X + YN + XN + DEF + DEBT + P + INF + LP + U + R"}]});
    let model = Model::new(ModelDocument::from_json(&document.to_string()).unwrap()).unwrap();
    (model, Dataset::from_json(&data.to_string()).unwrap())
}

fn path(first: f64, factor: f64, count: i32) -> Vec<f64> {
    (0..count).map(|step| first * factor.powi(step)).collect()
}

/// `text` is the name, then ` | ` and the label.
fn series(text: &str, start: &str, values: &[f64]) -> FileSeries {
    let (name, label) = text.split_once(" | ").map_or((text, None), |(name, label)| (name, Some(label.into())));
    FileSeries { label, ..FileSeries::new(name, TimeSeries::new(start.parse().unwrap(), values.to_vec())) }
}

/// Such as `DEF percent_of_gdp x-1`.
fn brief(entry: &MappedSeries) -> String {
    let form = (entry.form != SeriesForm::Level).then(|| json!(entry.form).as_str().unwrap().to_owned());
    let scale = (entry.scale != 1.0).then(|| format!("x{}", entry.scale));
    let parts = [Some(entry.variable.clone()), form, scale, entry.splice.map(|_| "splice".into())];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

fn suggested((model, data): &(Model, Dataset), file: &[FileSeries]) -> Vec<String> {
    import::suggest(model, data, file).iter().map(|suggestion| brief(&suggestion.entry)).collect()
}

/// Each of `texts`, alone in a file, is suggested as `expected`, or not at all if that is empty.
#[track_caller]
fn suggests(texts: &[&str], start: &str, values: &[f64], expected: &str) {
    let economy = economy(Some("Croatia"));
    let found = |text: &&str| suggested(&economy, &[series(text, start, values)]).join("");
    let wrong: Vec<_> = texts.iter().map(|text| (text, found(text))).filter(|(_, found)| found != expected).collect();
    assert!(wrong.is_empty(), "not `{expected}`: {wrong:?}");
}

#[test]
fn codes_tell_the_variable_its_prices_and_its_form() {
    suggests(&["Q,CLV_I10,SCA,B1GQ,HR"], "2018Q1", &path(120.0, 1.01, 8), "Y index");
    suggests(&["Q,CLV15_MNAC,SCA,B1GQ,HR", "HRV_YER"], "2018Q1", &path(4700.0, 1.01, 8), "Y splice");
    suggests(&["Q,CP_MNAC,SCA,B1GQ,HR"], "2018Q1", &path(5000.0, 1.01, 8), "YN");
    suggests(&["Q,CLV_PCH_PRE,SCA,P6,HR"], "2018Q1", &[1.0, 2.0], "X growth");
    suggests(&["Q,CLV_PCH_SM,NSA,P6,HR"], "2018Q1", &[1.0, 2.0], "X annual_growth");
    suggests(&["M,RCH_A,CP00,HR"], "2018M01", &[1.0, 2.0], "P annual_growth");
    suggests(&["M,I25,TOTAL,HR | ESTAT:PRC_HICP_MINR"], "2018M01", &[80.0, 81.0, 82.0], "P index");
    suggests(&["M,SA,TOTAL,PC_ACT,T,HR"], "2018M01", &[7.0, 7.0, 7.0], "U x0.01");
    suggests(&["HRV,NGDP_RPCH,A", "HRV.NGDP_RPCH.A", "HRV,NY.GDP.MKTP.KD.ZG"], "2019", &[3.0, 2.0], "Y growth");
    suggests(&["HRV,NGDP,A", "HRV,NY.GDP.MKTP.CN"], "2018", &[20.6e9], "YN x0.000001");
    suggests(&["HRV,GGXWDG_NGDP,A"], "2019", &[60.0, 70.0], "DEBT percent_of_gdp");
}

#[test]
fn a_balance_becomes_a_deficit_with_its_sign_turned() {
    suggests(&["HRV,GGXCNL_NGDP,A", "Budget balance, % of GDP"], "2019", &[-3.0, -4.0], "DEF percent_of_gdp x-1");
    suggests(&["HRV,GGXCNL,A"], "2018", &[-0.62], "DEF x-1000");
    suggests(&["Budget deficit (% of GDP)"], "2019", &[3.0, 4.0], "DEF percent_of_gdp");
    suggests(&["Budget deficit (% of GDP)"], "2019", &[-3.0, -4.0], "");
    // In another currency, which no splice can mend.
    suggests(&["HRV,GGXCNL,A"], "2018", &[-82.0], "");
}

#[test]
fn words_tell_the_same_in_five_languages() {
    let growth = [
        "Real GDP growth (%)",
        "GDP growth",
        "GDP (annual % change)",
        "Stopa rasta realnog BDP-a",
        "BDP - realna godišnja stopa promjene (u %)",
        "Реални раст БДП-а, у %",
        "Стапка на раст на реалниот БДП",
    ];
    suggests(&growth, "2022", &[3.9, 3.0, 2.9], "Y growth");
    suggests(&growth[..1], "2022", &[0.039, 0.03, 0.029], "Y growth x100");
    let shares = ["Public debt (% of GDP)", "Javni dug, u % BDP-a", "Јавни дуг (% БДП-а)", "Јавен долг, % од БДП"];
    suggests(&shares, "2022", &[60.0, 61.0], "DEBT percent_of_gdp");
    let prices = ["Consumer price index", "Indeks potrošačkih cijena", "Индекс потрошачких цена", "z9 | CPI, 2010=100"];
    suggests(&prices, "2018Q1", &path(120.0, 1.01, 8), "P index");
    let inflation =
        ["Inflation", "Stopa inflacije", "Инфлација, %", "CPI, y/y", "Međugodišnji rast potrošačkih cijena"];
    suggests(&inflation, "2019Q1", &[1.0, 2.0], "P annual_growth");
    suggests(&["Exports, current prices", "Izvoz, tekuće cijene, mil. talers"], "2018Q1", &[2000.0, 2050.0], "XN");
    suggests(&["Proizvodnost rada", "HRV_LP2 | Labour productivity"], "2018Q1", &[2010.0], "LP x0.001");
}

#[test]
fn values_settle_what_words_leave_open() {
    suggests(&["Real GDP growth"], "2019Q1", &[0.9, 1.2, 1.1, 0.8], "Y growth");
    suggests(&["Real GDP growth"], "2019Q1", &[3.9, 4.2, 4.1, 3.8], "Y annual_growth");
    suggests(&["Exports"], "2018Q1", &path(2000.0, 1.01, 12), "X");
    suggests(&["Exports"], "2018Q1", &path(2000.0, 1.0201, 12), "XN");
    suggests(&["Exports"], "2018Q1", &path(700.0, 1.03, 12), "");
    suggests(&["y"], "2019", &[3.9, 3.0, 2.9], "Y growth");
    suggests(&["y"], "2024", &[2.9, 2.8, 3.0, 3.1], "Y growth");
    suggests(&["y"], "2018Q1", &path(5.0, 1.01, 8), "Y x1000");
    suggests(&["y"], "2018Q1", &path(100.0, 1.01, 8), "Y index");
    suggests(&["debt"], "2018", &[61.0, 62.0], "DEBT percent_of_gdp");
    suggests(&["u"], "2018Q1", &[7.5], "U x0.01");
    suggests(&["r"], "2018Q1", &[0.055], "R x100");
}

#[test]
fn a_series_that_is_only_similar_gets_no_suggestion() {
    let quarterly = [
        "Q,CLV_I10,SCA,B1GQ,RS",
        "Q,CLV_I10,SCA,B1GQ,EA20",
        "Q,CLV_I10,NSA,B1GQ,HR",
        "Q,CP_MEUR,SCA,B1GQ,HR",
        "Q,PD10_NAC,SCA,B1GQ,HR",
        "Q,CON_PPCH_PRE,SCA,P6,HR",
        "Q,PC_GDP,SCA,B1GQ,HR",
        "Q,CLV_I10,SCA,P61,HR",
        "Q,CLV_I10,CP00,HR",
        "Q,SA,Y_LT25,PC_ACT,T,HR",
        "SRB_YER",
        "SRB_DEBT",
        "RS,DEBT",
        "Serbia | Real GDP",
        "Real GDP, Germany",
        "Real GDP per capita",
        "Potential real GDP",
        "Real exports of services",
        "Export prices",
        "Youth unemployment rate",
        "Employment rate",
        "Real lending rate",
        "Core inflation",
        "External debt (% of GDP)",
        "Consumer prices, previous year = 100",
        "Rainfall",
    ];
    suggests(&quarterly, "2018Q1", &path(50.0, 1.01, 8), "");
    suggests(&["M,SA,TOTAL,PC_ACT,M,HR"], "2018M01", &[7.0, 7.0, 7.0], "");
    suggests(
        &["HRV,LP,A", "HRV,LP", "HRV,NGDPD,A", "HRV,NGDPRPC,A", "NGDP_R | IMF.RES:WEO; Serbia"],
        "2018",
        &[4.0],
        "",
    );
}

#[test]
fn a_variable_gets_its_best_series_for_each_possible_country() {
    let file = [
        series("HRV,NGDP_RPCH", "2018", &[3.0, 4.0]),
        series("HRV,NGDP_R", "2018", &[7.0, 7.3]),
        series("SRB,NGDP_RPCH", "2018", &[3.0, 4.0]),
    ];
    assert_eq!(suggested(&economy(Some("Croatia")), &file), ["Y splice"]);
    assert_eq!(suggested(&economy(Some("Serbia")), &file), ["Y growth"]);
    assert_eq!(suggested(&economy(None), &file), ["Y splice", "Y growth"]);
    suggests(&["HR,DEBT", "HRV_DEBT", "Croatia,debt"], "2018Q1", &[12000.0], "DEBT");
}

#[test]
fn only_a_variable_s_own_name_is_exact() {
    let (model, data) = economy(None);
    let file = ["u", "Lending rate", "Debt | WB:pink"].map(|text| series(text, "2018Q1", &[7.0]));
    let found: Vec<_> =
        import::suggest(&model, &data, &file).into_iter().map(|it| (it.entry.source, it.exact)).collect();
    assert_eq!(found, [("u".into(), true), ("Lending rate".into(), false)]);
}

#[test]
fn the_unit_is_judged_on_history_and_not_on_an_assumed_future() {
    let (model, mut data) = economy(None);
    data.forecast = Some(serde_json::from_value(json!({"start": "2020Q1", "end": "2020Q4"})).unwrap());
    let boom = series("LP", "2018Q1", &[[2.0; 8].as_slice(), &[3.0; 4]].concat());
    assert_eq!(brief(&import::propose(&model, &data, &boom, "LP").unwrap()), "LP");
}

#[test]
fn a_rate_takes_a_percentage_as_its_level() {
    let (model, data) = economy(None);
    for (text, variable, expected) in [
        ("Q,RCH_A,CP00,HR", "INF", "INF"),
        ("Q,RCH_A,CP00,HR", "P", "P annual_growth"),
        ("Q,RCH_A,UNKNOWN,HR", "LP", "LP annual_growth"),
        ("Something else (% of GDP)", "XN", "XN percent_of_gdp"),
        ("Jobless (%)", "U", "U x0.01"),
    ] {
        let entry = import::propose(&model, &data, &series(text, "2019Q1", &[4.0, 4.5]), variable).unwrap();
        assert_eq!(brief(&entry), expected, "{text}");
    }
}

fn bundled(id: &str) -> (Model, Dataset) {
    let folder = root().join("www/models").join(id);
    let document: ModelDocument = load(&folder.join("model.json"));
    let DataLink::File(file) = &document.baselines[0].data else { panic!("{id} has its data inline") };
    let data = load(&folder.join(file));
    (Model::new(document).unwrap(), data)
}

/// The variables are those of the table of sources in `../shared/notes/data-codes.md`.
#[test]
#[ignore = "needs ../shared"]
fn the_bundled_models_take_their_own_country_s_accounts() {
    let (accounts, outlook) = (shared("databank/namq_10_gdp.csv"), shared("databank/imf_weo.csv"));
    for (id, geo, country, variables) in [
        ("pacman", ",HR", "HRV,", "GDP C G I EX IM GDPN CN GN IN EXN IMN"),
        ("cbbh", ",BA", "BIH,", "YER PCR GCR ITR XTR MTR YEN PCN GCN ITN XTN MTN"),
        ("qmff", ",BA", "BIH,", "Y C G J X M YN CN GN JN XN MN"),
        ("serbia", ",RS", "SRB,", "GDPR CONSR GR GFCFR EXR IMR GDP CONS G"),
        ("makmodel", ",MK", "MKD,", "Y CONS X M YN CN XN MN"),
    ] {
        let (model, data) = bundled(id);
        let entries = |file| import::suggest(&model, &data, file).into_iter().map(|it| it.entry).collect::<Vec<_>>();
        let found = entries(&accounts);
        assert!(found.iter().all(|entry| entry.source.ends_with(geo)), "{id}");
        assert_eq!(found.iter().map(|entry| &*entry.variable).collect::<Vec<_>>().join(" "), variables);
        let found = entries(&outlook);
        assert!(found.len() > 7 && found.iter().all(|entry| entry.source.starts_with(country)), "{id}");
    }
    assert_eq!(suggested(&bundled("qmff"), &shared("cases/updates/growth-only.csv")), ["Y growth"]);
    // Its unemployment is the registered one, far above the survey's.
    assert!(suggested(&bundled("cbbh"), &shared("databank/une_rt_m.csv")).is_empty());
}
