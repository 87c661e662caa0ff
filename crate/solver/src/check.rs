//! Everything that can be said of a model without running a scenario.

use schemars::JsonSchema;
use serde::Serialize;

use crate::{
    Error, Lab,
    compile::{Block, Program},
    document::{Dataset, ModelDocument, Scenario},
    model::Analysis,
    sort::sorted,
};

/// The counts are for every switch on its first option.
#[derive(Debug, Clone, Default, PartialEq, Serialize, JsonSchema)]
pub struct CheckReport {
    pub equations: usize,
    pub identities: usize,
    pub endogenous: usize,
    pub exogenous: usize,
    pub parameters: usize,
    /// Steps of the solution: single equations, and sets that must be solved together.
    pub blocks: usize,
    pub simultaneous: Vec<SimultaneousBlock>,
    pub errors: Vec<Error>,
    pub warnings: Vec<Error>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct SimultaneousBlock {
    pub equations: usize,
    /// The variables that the solver iterates on.
    pub feedback: Vec<String>,
}

/// With data, it also checks every name against them and solves the baseline.
pub fn check(document: ModelDocument, data: Option<Dataset>) -> CheckReport {
    let Analysis { model, mut errors } = Analysis::of(document);
    let mut endogenous: Vec<_> = model.default_equations().map(|equation| equation.variable).collect();
    let equations = endogenous.len();
    endogenous = sorted(endogenous);
    endogenous.dedup();
    let mut report = CheckReport {
        equations,
        identities: model.default_equations().filter(|equation| equation.identity).count(),
        endogenous: endogenous.len(),
        exogenous: model.variables().count().saturating_sub(endogenous.len()),
        parameters: model.names.parameters.len(),
        warnings: model.warnings.clone(),
        ..CheckReport::default()
    };
    if errors.is_empty() {
        match Program::compile(&model, model.in_force(&Default::default()), Vec::new()) {
            Ok(program) => {
                let name = |&index: &usize| model.names.name(model.equations[index].variable).to_owned();
                let describe = |block: &Block| SimultaneousBlock {
                    equations: block.equations().count(),
                    feedback: block.feedback.iter().map(name).collect(),
                };
                report.blocks = program.blocks.len();
                report.simultaneous =
                    program.blocks.iter().filter(|block| !block.feedback.is_empty()).map(describe).collect();
            }
            Err(error) => errors.push(error),
        }
    }
    if let Some(data) = data.filter(|_| errors.is_empty()) {
        errors = model.data_errors(&data);
        if errors.is_empty() {
            errors.extend(Lab::new(model, data).and_then(|mut lab| lab.run(&Scenario::default())).err());
        }
    }
    CheckReport { errors, ..report }
}
