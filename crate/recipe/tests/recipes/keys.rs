//! Keys against invented figures in the shapes that publishers use, and against real downloads.

use ecmlab_formats::ReadOptions;
use ecmlab_recipe::{Key, import::FileSeries};

use crate::*;

pub fn series_of(file: impl AsRef<[u8]>) -> Vec<FileSeries> {
    let table = ecmlab_formats::read(file.as_ref(), &ReadOptions::default()).unwrap();
    table.series.into_iter().map(FileSeries::from).collect()
}

pub fn shared(path: &str) -> Vec<FileSeries> {
    series_of(fs::read(root().join("../shared").join(path)).unwrap())
}

fn matching<'f>(file: &'f [FileSeries], key: &str) -> Vec<&'f FileSeries> {
    let key: Key = key.parse().unwrap();
    file.iter().filter(|series| key.matches(series)).collect()
}

/// `key` finds the series whose first value is 1 and no other, and none of `others` finds any.
#[track_caller]
pub fn finds(file: &str, key: &str, others: &[&str]) {
    let file = series_of(file);
    let values: Vec<_> = matching(&file, key).iter().map(|series| series.series.values[0]).collect();
    assert_eq!(values, [1.0], "{key} in {file:?}");
    others.iter().for_each(|other| assert!(matching(&file, other).is_empty(), "{other} in {file:?}"));
}

#[test]
fn eurostat_in_every_shape() {
    let key = "ESTAT:gdp/Q.CP_MNAC.SCA.B1GQ.HR";
    let others = [
        "ESTAT:gdp/Q.CP_MNAC.SCA.B1GQ.RS",
        "ESTAT:gdp/Q.CP_MEUR.SCA.B1GQ.HR",
        "ESTAT:gdp/Q.CP_MNAC.SA.B1GQ.HR",
        "ESTAT:gdp/A.CP_MNAC.SCA.B1GQ.HR",
        "ESTAT:gdp/Q.CP_MNAC.SCA.B1G.HR",
    ];
    let cube = r#"{"id":["freq","unit","s_adj","na_item","geo","time"],"size":[1,1,1,1,1,1],"value":[1],
        "extension":{"agencyId":"ESTAT","id":"GDP"},"dimension":{"freq":{"category":{"index":["Q"]}},
        "unit":{"category":{"index":["CP_MNAC"]}},"s_adj":{"category":{"index":["SCA"]}},
        "na_item":{"category":{"index":["B1GQ"]}},"geo":{"category":{"index":["HR"]}},
        "time":{"category":{"index":["2020-Q1"]}}}}"#;
    for file in [
        cube,
        "DATAFLOW,freq,unit,s_adj,na_item,geo,TIME_PERIOD,OBS_VALUE\nESTAT:GDP(1.0),Q,CP_MNAC,SCA,B1GQ,HR,2020-Q1,1\n",
        "DATAFLOW,freq,unit,s_adj,na_item,geo,TIME_PERIOD,OBS_VALUE\n\
         ESTAT:GDP$DEFAULTVIEW(1.0),Q:Quarterly,CP_MNAC:Current prices,SCA:Adjusted,B1GQ:Output,HR:Croatia,2020-Q1,1\n",
        "STRUCTURE,STRUCTURE_ID,freq,Frequency,unit,Measure,s_adj,Adjustment,na_item,Item,geo,Entity,TIME_PERIOD,OBS_VALUE\n\
         dataflow,ESTAT:GDP(1.0),Q,Quarterly,CP_MNAC,Current prices,SCA,Adjusted,B1GQ,GDP,HR,Croatia,2020-Q1,1\n",
    ] {
        finds(file, key, &others);
        finds(file, key, &["ESTAT:gdp_2/Q.CP_MNAC.SCA.B1GQ.HR", "ESTAT:gd/Q.CP_MNAC.SCA.B1GQ.HR"]);
    }
    let tsv = "freq,unit,s_adj,na_item,geo\\TIME_PERIOD\t2020-Q1 \t2020-Q2 \n\
               Q,CP_MNAC,SCA,B1GQ,HR\t1 \t2 \nQ,CP_MNAC,NSA,B1GQ,HR\t3 \t4 \n";
    finds(tsv, key, &others);
    finds(tsv, key, &["ESTAT:other/Q.CP_MNAC.B1GQ.HR", "ESTAT:other/Q.CP_MNAC.SCA.TOTAL.B1GQ.HR"]);
}

#[test]
fn a_key_accepts_its_family_but_matches_only_itself() {
    let key: Key = "ESTAT:gdp/Q.CLV_I10.SCA.B1GQ.HR".parse().unwrap();
    let verdict = |codes: &str| {
        let file = series_of(format!("freq,unit,s_adj,na_item,geo\\TIME_PERIOD\t2020-Q1\t2020-Q2\n{codes}\t1\t2\n"));
        (key.accepts(&file[0]), key.matches(&file[0]))
    };
    assert_eq!(verdict("Q,CLV_I10,SCA,B1GQ,HR"), (true, true));
    assert_eq!(verdict("Q,CLV20_MEUR,SA,B1GQ,HR"), (true, false));
    for other in
        ["Q,CLV_I15,NSA,B1GQ,HR", "Q,CLV20_EUR_HAB,SCA,B1GQ,HR", "Q,PD15_NAC,SCA,B1GQ,HR", "Q,CLV_I15,SCA,B1GQ,RS"]
    {
        assert_eq!(verdict(other), (false, false), "{other}");
    }
}

#[test]
fn a_repeated_code_counts_twice_and_like_codes_keep_their_order() {
    let file = "freq,age,sex,geo,partner,TIME_PERIOD,OBS_VALUE\nM,T,T,HR,DE,2020-01,1\nM,T,M,HR,DE,2020-01,2\n";
    finds(file, "ESTAT:x/M.T.T.HR.DE", &["ESTAT:x/M.T.T.DE.HR", "ESTAT:x/M.M.M.HR.DE", "ESTAT:x/M.T.T.HR.HR"]);
    finds("geo,na_item,freq,TIME_PERIOD,OBS_VALUE\nHR,P6,Q,2020-Q1,1\n", "ESTAT:x/Q.P6.HR", &[]);
}

#[test]
fn ecb_and_bis() {
    finds(
        "KEY,FREQ,CURRENCY,CURRENCY_DENOM,EXR_TYPE,EXR_SUFFIX,TIME_PERIOD,OBS_VALUE\n\
         EXR.M.USD.EUR.SP00.A,M,USD,EUR,SP00,A,2020-01,1\nEXR.M.USD.EUR.SP00.E,M,USD,EUR,SP00,E,2020-01,2\n",
        "ECB:EXR/M.USD.EUR.SP00.A",
        &["ECB:FM/M.USD.EUR.SP00.A", "ECB:EXR/M.EUR.USD.SP00.A", "ECB:EXR/A.USD.EUR.SP00.A"],
    );
    let header = "FREQ,REF_AREA,VALUE,UNIT_MEASURE,TIME_PERIOD,OBS_VALUE\nQ,HR,N,628,2020-Q1,1\nQ,HR,N,628,2020-Q2,1\n";
    for rest in ["Q,RS,N,628,2020-Q1,2\n", "Q,HR,N,771,2020-Q1,2\n"] {
        finds(&format!("{header}{rest}"), "BIS:WS_SPP/Q.HR.N.628", &["BIS:WS_SPP/Q.RS.N.771", "BIS:WS_SPP/Q.HR.R.628"]);
    }
}

#[test]
fn world_economic_outlook() {
    let others = ["IMF.RES:WEO/HRV.NGDP_RPCH.A", "IMF.RES:WEO/SRB.NGDP_R.A", "IMF.RES:WEO/HRV.NGDP_R.Q"];
    for file in [
        "DATAFLOW,COUNTRY,INDICATOR,FREQUENCY,TIME_PERIOD,OBS_VALUE,SCALE\n\
         IMF.RES:WEO(9.0.0),HRV,NGDP_R,A,2020,1,9\nIMF.RES:WEO(9.0.0),HRV,NGDP,A,2020,2,9\n",
        "WEO Country Code\tISO\tWEO Subject Code\tCountry\tScale\t2020\t2021\tEstimates Start After\n\
         960\tHRV\tNGDP_R\tCroatia\tBillions\t1\t2\t2020\n960\tHRV\tNGDP\tCroatia\tBillions\t3\t4\t2020\n",
        "DATASET,SERIES_CODE,COUNTRY,2020,2021\nIMF.RES:WEO(9.0.0),HRV.NGDP_R.A,Croatia,1,2\n",
    ] {
        finds(file, "IMF.RES:WEO/HRV.NGDP_R.A", &others);
    }
    finds(
        "WEO Country Group Code\tWEO Subject Code\tCountry Group Name\t2020\t2021\n\
         163\tNGDP_RPCH\tEuro area\t1\t2\n001\tNGDP_RPCH\tWorld\t3\t4\n",
        "IMF.RES:WEO/G163.NGDP_RPCH.A",
        &["IMF.RES:WEO/G998.NGDP_RPCH.A"],
    );
}

#[test]
fn world_bank() {
    for file in [
        "Country Name,Country Code,Indicator Name,Indicator Code,2017,2018\n\
         Bosnia,BIH,Price index,FP.CPI.TOTL,1,2\nBosnia,BIH,Price growth,FP.CPI.TOTL.ZG,3,4\n",
        "Series Name,Series Code,Country Name,Country Code,2017 [YR2017],2018 [YR2018]\nPrice index,FP.CPI.TOTL,Bosnia,BIH,1,2\n",
        r#"[{"page":1,"pages":1,"per_page":1},[{"indicator":{"id":"FP.CPI.TOTL","value":"Price index"},
            "country":{"id":"BA","value":"Bosnia"},"countryiso3code":"BIH","date":"2020","value":1,"obs_status":""}]]"#,
    ] {
        finds(file, "WB:WDI/BIH.FP.CPI.TOTL", &["WB:WDI/SRB.FP.CPI.TOTL", "WB:WDI/BIH.FP.CPI"]);
    }
    let prices = ",Food **,Other Food **,\"Crude oil, Brent\"\n2020M01,1,2,3\n2020M02,1,2,3\n";
    finds(&format!("World Bank Commodity Price Data\n\n{prices}"), "WB:pink/Food", &["WB:pink/Crude oil"]);
    assert!(matching(&series_of(prices), "WB:pink/Food").is_empty());
}

#[test]
#[ignore = "needs ../shared"]
fn real_files_have_one_series_for_a_key() {
    for (path, key) in [
        ("databank/bis_ws_spp.csv", "BIS:WS_SPP/Q.HR.N.628"),
        ("databank/imf_er.csv", "IMF.STA:ER/SRB.XDC_USD.PA_RT.M"),
        ("databank/imf_weo.csv", "IMF.RES:WEO/HRV.NGDP.A"),
        ("databank/namq_10_gdp.csv", "ESTAT:namq_10_gdp/Q.CP_MNAC.SCA.B1GQ.HR"),
        ("databank/une_rt_m.csv", "ESTAT:une_rt_m/M.SA.TOTAL.PC_ACT.T.HR"),
        ("databank/worldbank_pink_sheet.xlsx", "WB:pink/Crude oil, Brent"),
        ("databank/worldbank_pink_sheet.xlsx", "WB:pink/Food"),
        ("databank/worldbank_pink_sheet.xlsx", "WB:pink/Metals & Minerals"),
        ("downloads/eurostat_jsonstat_2019_nama_10_gdp.json", "ESTAT:nama_10_gdp/A.CP_MEUR.B1GQ.HR"),
        ("downloads/eurostat_jsonstat_2026_namq_10_gdp.json", "ESTAT:namq_10_gdp/Q.CLV_PCH_SM.SCA.B1GQ.EA21"),
        ("downloads/eurostat_sdmxcsv1_codes_prc_hicp_midx.csv", "ESTAT:prc_hicp_midx/M.I15.CP00.DE"),
        ("downloads/eurostat_sdmxcsv2_namq_10_gdp_d1.csv", "ESTAT:namq_10_gdp/Q.CP_MEUR.SCA.D1.ES"),
        ("downloads/eurostat_tsv_irt_lt_mcby_m.tsv", "ESTAT:irt_lt_mcby_m/M.MCBY.HR"),
        ("downloads/worldbank_api_BIH_HRV_NY.GDP.MKTP.CD_trimmed.json", "WB:WDI/BIH.NY.GDP.MKTP.CD"),
        ("downloads/worldbank_wdi_NY.GDP.MKTP.KN.csv", "WB:WDI/HRV.NY.GDP.MKTP.KN"),
        ("series/eurostat_namq_10_gdp_B1GQ_4countries_2016_2024.csv", "ESTAT:namq_10_gdp/Q.CON_PPCH_PRE.SA.B1GQ.BA"),
        ("series/imf_weo_oct2025_BIH_HRV_SRB_MKD.csv", "IMF.RES:WEO/HRV.NGDP_R.A"),
        ("series/worldbank_wdi_annual_4countries.csv", "WB:WDI/BIH.FP.CPI.TOTL.ZG"),
    ] {
        assert_eq!(matching(&shared(path), key).len(), 1, "{key} in {path}");
    }
    let outlook = shared("databank/imf_weo.csv");
    for key in ["IMF.RES:WEO/HRV.NGDP_R.A", "IMF.RES:WEO/G001.POILBRE.A"] {
        let first = &matching(&outlook, key)[0].flags[0];
        assert_eq!(format!("{} {}", first.period, first.flag), "2025 f");
    }
}
