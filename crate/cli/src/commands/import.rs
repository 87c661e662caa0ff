use std::{
    io::{self, Write},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, bail};
use ecmlab_recipe::import::{self, FileSeries, MappedSeries, Mapping, SeriesForm, Splice, Suggestion};
use ecmlab_series::Period;
use ecmlab_solver::{Model, document::Dataset};

use crate::{
    data_file::DataFile,
    files::{self, read_document},
    import_advice, import_report,
    input::ModelArguments,
};

#[derive(clap::Args)]
pub struct Import {
    #[command(flatten)]
    model: ModelArguments,
    /// The file to import; `-` is standard input
    file: PathBuf,
    /// Take a series of the file as a variable; may be repeated. Series named as variables need none
    #[arg(long, value_name = "SERIES=VARIABLE", value_parser = pair::<String>)]
    map: Vec<(String, String)>,
    /// What a variable's series is: level, index, growth, annual_growth (% on a year earlier) or percent_of_gdp
    #[arg(long, value_name = "VARIABLE=FORM", value_parser = name_and_form)]
    form: Vec<(String, SeriesForm)>,
    /// Multiply a variable's new values
    #[arg(long, value_name = "VARIABLE=FACTOR", value_parser = pair::<f64>)]
    scale: Vec<(String, f64)>,
    /// Keep the file's growth, at the level that the variable has in a year
    #[arg(long, value_name = "VARIABLE[=YEAR]", value_parser = name_and_year)]
    splice: Vec<(String, Option<i32>)>,
    /// A saved mapping, in place of matching by name; the other flags add to it
    #[arg(long, value_name = "FILE")]
    mapping: Option<PathBuf>,
    /// Write the mapping that was used
    #[arg(long, value_name = "FILE")]
    save_mapping: Option<PathBuf>,
    /// The first period of the forecast; by default, the one after the new history
    #[arg(long, value_name = "PERIOD")]
    forecast_start: Option<Period>,
    /// The last period of the forecast; by default it keeps its length
    #[arg(long, value_name = "PERIOD")]
    forecast_end: Option<Period>,
    /// The file's values from this period on are projections
    #[arg(long, value_name = "PERIOD")]
    projected_from: Option<Period>,
    /// Drop the data that the model had, instead of laying the file over them
    #[arg(long)]
    replace: bool,
    /// Report only revisions of more than this many %
    #[arg(long, value_name = "PERCENT")]
    threshold: Option<f64>,
    /// Write the whole report as JSON
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
}

/// A series' name may itself hold `=`, so the last one divides.
fn pair<T: std::str::FromStr<Err: ToString>>(text: &str) -> Result<(String, T), String> {
    let (name, value) = text.rsplit_once('=').ok_or("it has no `=`")?;
    Ok((name.into(), value.parse().map_err(|error: T::Err| error.to_string())?))
}

fn name_and_year(text: &str) -> Result<(String, Option<i32>), String> {
    if text.contains('=') { pair(text).map(|(name, year)| (name, Some(year))) } else { Ok((text.into(), None)) }
}

fn name_and_form(text: &str) -> Result<(String, SeriesForm), String> {
    let (name, word) = pair::<String>(text)?;
    let form = serde_json::from_value(word.to_lowercase().replace('-', "_").into());
    Ok((name, form.map_err(|error| error.to_string().replace("variant", "form"))?))
}

impl Import {
    pub fn run(self) -> Result<()> {
        let mut input = self.model.read()?;
        let expected = (!input.guesses_frequency).then_some(input.document.frequency);
        let DataFile::Table(table) = self.model.reading.read(&self.file, expected)? else {
            bail!("{} is a whole dataset, with its own provenance; use it with --data", self.file.display());
        };
        let file: Vec<_> = table.series.into_iter().map(FileSeries::from).collect();
        if let (None, Some(first)) = (expected, file.first()) {
            input.document.frequency = first.series.start.frequency();
        }
        let model = input.model()?;
        let before = input.with_inputs(input.data(None)?.unwrap_or_else(|| Dataset::new(model.document.frequency)));
        let suggestions = import::suggest(&model, &before, &file);
        let mapping = self.mapping(&model, &suggestions)?;
        if mapping.series.is_empty() && self.forecast_start.or(self.forecast_end).is_none() {
            let advice = import_advice::without_mapping(self.model.name(), &self.file, &before, &file, &suggestions);
            bail!("{}: no series has the name of a variable; {advice}", self.file.display());
        }
        // Before the import, since a series in the wrong form may well make it fail.
        for entry in &mapping.series {
            let Some(series) = file.iter().find(|series| series.name.eq_ignore_ascii_case(&entry.source)) else {
                continue;
            };
            let has_form = self.form.iter().any(|(variable, _)| variable.eq_ignore_ascii_case(&entry.variable));
            let proposed = import::propose(&model, &before, series, &entry.variable)?;
            if let Some(doubt) = import_advice::doubt(entry, &proposed, has_form) {
                eprintln!("warning: {doubt}");
            }
        }
        let title = self.file.file_name().unwrap_or_default().to_string_lossy();
        let imported = import::import(&model, &before, &title, &file, &mapping)?;
        import_report::lines(&imported.report).iter().for_each(|line| eprintln!("{line}"));
        save(self.save_mapping.as_deref(), &serde_json::to_value(&mapping)?)?;
        save(self.report.as_deref(), &serde_json::to_value(&imported.report)?)?;
        Ok(io::stdout().write_all(ecmlab_recipe::to_json(&imported.data).as_bytes())?)
    }

    fn mapping(&self, model: &Model, suggestions: &[Suggestion]) -> Result<Mapping> {
        let by_name = || {
            let exact = suggestions.iter().filter(|suggestion| suggestion.exact).map(|suggestion| &suggestion.entry);
            let series = exact.map(|entry| MappedSeries::new(&entry.source, &entry.variable)).collect();
            Ok(Mapping { series, ..Mapping::default() })
        };
        let mut mapping = self.mapping.as_deref().map_or_else(by_name, read_document)?;
        for (source, variable) in &self.map {
            mapping
                .series
                .retain(|old| !old.source.eq_ignore_ascii_case(source) && !old.variable.eq_ignore_ascii_case(variable));
        }
        mapping.series.extend(self.map.iter().map(|(source, variable)| MappedSeries::new(source, variable)));
        for (variable, form) in &self.form {
            entry_of(model, &mut mapping, variable)?.form = *form;
        }
        for (variable, scale) in &self.scale {
            entry_of(model, &mut mapping, variable)?.scale = *scale;
        }
        for (variable, year) in &self.splice {
            entry_of(model, &mut mapping, variable)?.splice = Some(Splice { year: *year, ..Splice::default() });
        }
        Ok(Mapping {
            forecast_start: self.forecast_start.or(mapping.forecast_start),
            forecast_end: self.forecast_end.or(mapping.forecast_end),
            projected_from: self.projected_from.or(mapping.projected_from),
            replace: self.replace || mapping.replace,
            threshold: self.threshold.unwrap_or(mapping.threshold),
            ..mapping
        })
    }
}

fn entry_of<'m>(model: &Model, mapping: &'m mut Mapping, variable: &str) -> Result<&'m mut MappedSeries> {
    model.series(variable)?;
    let entry = mapping.series.iter_mut().find(|entry| entry.variable.eq_ignore_ascii_case(variable));
    entry.with_context(|| format!("no series of the file becomes {variable}; add --map SERIES={variable}"))
}

fn save(path: Option<&Path>, value: &serde_json::Value) -> Result<()> {
    path.map_or(Ok(()), |path| files::write(path, format!("{value:#}\n")))
}
