//! Commands on the series of one data file, without a model.

use std::path::PathBuf;

use anyhow::{Context, Result};
use ecmlab_series::Frequency;
use ecmlab_solver::{
    Formula,
    document::{DataSeries, Dataset},
};
use ecmlab_stats::series::{self, SeasonalRequest, TestRequest, TestResult, Trend};

use crate::{
    data_file::{DataFile, ReadArguments},
    output,
    sample::{SampleArguments, warn_of_unobserved},
};

#[derive(clap::Args)]
struct FileArguments {
    /// A file of time series; `-` is standard input
    file: PathBuf,
    #[command(flatten)]
    sample: SampleArguments,
    #[command(flatten)]
    reading: ReadArguments,
}

impl FileArguments {
    /// Of a table it keeps the series of the frequency that the expression reads.
    fn read(&self, expression: &str) -> Result<Dataset> {
        let all: Vec<_> = match self.reading.read(&self.file, None)? {
            DataFile::Dataset(data) => return Ok(data),
            DataFile::Table(table) => table.series.into_iter().map(|it| DataSeries::new(it.name, it.series)).collect(),
        };
        let formula = Formula::parse(expression, Frequency::Monthly, &[]).ok();
        let mut names = [expression].into_iter().chain(formula.iter().flat_map(Formula::series));
        let named = names.find_map(|name| all.iter().find(|series| series.name.eq_ignore_ascii_case(name)));
        let frequency = named.or(all.first()).context("the file holds no series")?.start.frequency();
        let series = all.into_iter().filter(|series| series.start.frequency() == frequency).collect();
        Ok(Dataset { series, ..Dataset::new(frequency) })
    }
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum TrendArgument {
    None,
    Constant,
    /// A constant and a linear trend
    Linear,
}

#[derive(clap::Args)]
pub struct Tests {
    #[command(flatten)]
    file: FileArguments,
    /// Names, or expressions such as "LOG(GDP)"
    #[arg(required = true)]
    series: Vec<String>,
    /// The deterministic terms
    #[arg(long, value_enum, default_value = "constant")]
    trend: TrendArgument,
    /// Lagged differences, or the bandwidth; by default chosen from the data
    #[arg(long, value_name = "N")]
    lags: Option<u8>,
}

impl Tests {
    fn request(&self) -> TestRequest {
        let trend = match self.trend {
            TrendArgument::None => Trend::None,
            TrendArgument::Constant => Trend::Constant,
            TrendArgument::Linear => Trend::Linear,
        };
        TestRequest { sample: self.file.sample.sample(), trend, lags: self.lags }
    }

    pub fn unit_roots(self) -> Result<()> {
        let (data, mut rows) = (self.file.read(&self.series[0])?, Vec::new());
        for name in &self.series {
            let found = series::unit_roots(&data, name, &self.request()).with_context(|| name.clone())?;
            warn_of_unobserved(&found.unobserved);
            rows.extend(found.level.into_iter().map(|test| (name.as_str(), "level", test)));
            rows.extend(found.difference.into_iter().map(|test| (name.as_str(), "difference", test)));
        }
        print_tests(&rows)
    }

    pub fn cointegration(self) -> Result<()> {
        let names: Vec<_> = self.series.iter().map(String::as_str).collect();
        let found = series::cointegration(&self.file.read(names[0])?, &names, &self.request())?;
        warn_of_unobserved(&found.unobserved);
        print_tests(&[(names[0], "residual", found.test)])
    }
}

fn print_tests(rows: &[(&str, &str, TestResult)]) -> Result<()> {
    let header = "series,form,test,statistic,p_value,critical_1,critical_5,critical_10,lags,observations";
    let mut writer = output::table(header.split(','))?;
    for (name, form, it) in rows {
        let counts = [it.lags, it.observations].map(|count| Some(count as f64));
        let numbers = [&[Some(it.statistic), it.p_value][..], &it.critical_values.map(Some), &counts].concat();
        output::row(&mut writer, &[name, form, &output::word(it.test)?], &numbers)?;
    }
    Ok(writer.finish()?)
}

#[derive(clap::Args)]
pub struct Stl {
    #[command(flatten)]
    file: FileArguments,
    /// A name, or an expression
    series: String,
    /// Decompose the logarithm, for a season that grows with the level
    #[arg(long)]
    multiplicative: bool,
    /// Give outliers less weight
    #[arg(long)]
    robust: bool,
    /// The years over which the seasonal pattern is smoothed: odd, and by default 7
    #[arg(long, value_name = "N")]
    years: Option<u8>,
}

impl Stl {
    pub fn run(self) -> Result<()> {
        let Self { file, series, multiplicative, robust, years } = self;
        let request = SeasonalRequest { sample: file.sample.sample(), multiplicative, robust, years };
        let found = series::adjust(&file.read(&series)?, &series, &request)?;
        warn_of_unobserved(&found.unobserved);
        let periods = found.original.start.through(found.original.end());
        let columns = [
            ("original", found.original),
            ("adjusted", found.adjusted),
            ("trend", found.trend),
            ("seasonal", found.seasonal),
            ("remainder", found.remainder),
        ];
        Ok(output::print_series(periods, &columns)?)
    }
}
