//! The series and parameters of a model. Names ignore case.

use super::{SeriesId, name_map::NameMap};
use crate::{
    document::Parameter,
    syntax::{Sources, Span},
};

#[derive(Debug, Clone)]
pub struct Symbol {
    pub name: String,
    /// Where an equation first reads it.
    pub first_use: Option<Span>,
    /// An add-factor is zero wherever the data give no value.
    pub is_add_factor: bool,
    /// Its index in the document's `variables`.
    pub declaration: Option<usize>,
}

#[derive(Debug, Clone, Default)]
pub struct Names {
    pub series: Vec<Symbol>,
    /// A parameter that is still to be estimated has the value NaN.
    pub parameters: Vec<Parameter>,
    pub sources: Sources,
    series_by_name: NameMap<SeriesId>,
    parameters_by_name: NameMap<usize>,
    /// Names such as `C`, of which elements such as `C(1)` are parameters.
    vectors: NameMap<()>,
}

impl Names {
    pub fn new(sources: Sources) -> Self {
        Self { sources, ..Self::default() }
    }

    pub fn find_series(&self, name: &str) -> Option<SeriesId> {
        self.series_by_name.get(name)
    }

    pub fn find_parameter(&self, name: &str) -> Option<usize> {
        self.parameters_by_name.get(name)
    }

    pub(crate) fn is_vector(&self, name: &str) -> bool {
        self.vectors.get(name).is_some()
    }

    pub fn name(&self, series: SeriesId) -> &str {
        &self.series[series.0].name
    }

    /// The series of that name, new if there is none. The first spelling is kept.
    pub(crate) fn intern(&mut self, name: &str) -> SeriesId {
        self.find_series(name).unwrap_or_else(|| {
            let id = self.add_hidden(name);
            self.series_by_name.add(name, id);
            id
        })
    }

    /// A series that neither equations nor data can refer to.
    pub(crate) fn add_hidden(&mut self, name: &str) -> SeriesId {
        self.series.push(Symbol { name: name.into(), first_use: None, is_add_factor: false, declaration: None });
        SeriesId(self.series.len() - 1)
    }

    pub(crate) fn add_parameter(&mut self, parameter: Parameter) -> usize {
        self.parameters_by_name.add(&parameter.name, self.parameters.len());
        if let Some((vector, _)) = parameter.name.split_once('(') {
            self.vectors.add(vector, ());
        }
        self.parameters.push(parameter);
        self.parameters.len() - 1
    }
}
