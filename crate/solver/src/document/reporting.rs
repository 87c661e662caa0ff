//! What a model declares for its reports.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Form, Text};

/// A group of rows on one sheet of the workbook.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ReportTable {
    pub sheet: Sector,
    pub title: Text,
    #[serde(default)]
    pub form: Form,
    pub variables: Vec<String>,
}

/// The sheets of the financial-programming layout, in order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Sector {
    Real,
    External,
    Fiscal,
    Monetary,
    Assumptions,
}

/// The variables of debt dynamics. The stock's `gdp` is nominal GDP, and all but `real_gdp` are in its unit.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DebtVariables {
    pub stock: String,
    /// Revenue minus all expenditure. Give this or `deficit`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub balance: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deficit: Option<String>,
    /// Interest paid in the period.
    pub interest: String,
    pub real_gdp: String,
}
