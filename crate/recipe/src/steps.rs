//! Walks a recipe's steps, and hands each to the code for its action.

use ecmlab_series::Period;
use ecmlab_solver::{Model, Problem, document::Source, limits};

use crate::{
    document::{Action, Operation, Step},
    error::{Fault, RecipeError},
    scope::Scope,
    workspace::Workspace,
};

#[derive(Clone)]
pub(crate) struct Runner<'a> {
    pub model: &'a Model,
    /// Where `@TREND` is 0.
    pub origin: Period,
    pub sources: &'a [Source],
    pub workspace: Workspace,
}

impl Runner<'_> {
    /// `place` is the path of `steps` in the recipe.
    pub fn run_all(&mut self, steps: &[Step], scope: &Scope, place: &str) -> Result<(), RecipeError> {
        steps.iter().enumerate().try_for_each(|(index, step)| self.run(step, scope, &format!("{place}[{index}]")))
    }

    fn run(&mut self, step: &Step, scope: &Scope, place: &str) -> Result<(), RecipeError> {
        let done = match step {
            Step::List(steps) => return self.run_all(steps, scope, place),
            Step::Formula(text) => self.check(scope).and_then(|()| self.formula(text, scope)),
            Step::Operation(operation) => {
                let scope = scope.within(operation);
                match &**operation {
                    Operation { steps: Some(steps), action: None, .. } => {
                        return self.run(steps, &scope, &format!("{place}.do"));
                    }
                    Operation { steps: None, action: Some(action), .. } => self.act(action, &scope),
                    _ => Err(Fault::invalid("a step", "needs either `do` or one action, such as `values`")),
                }
            }
        };
        done.map_err(|fault| fault.at(place))
    }

    fn check(&self, scope: &Scope) -> Result<(), Fault> {
        let known = self.sources.iter().map(|source| source.id.as_str());
        if let Some(id) = scope.source.filter(|id| !known.clone().any(|known| known == *id)) {
            return Err(Problem::unknown("source", id, known).into());
        }
        if scope.window().length() > limits::PERIODS {
            return Err(Problem::limit("periods in a step", limits::PERIODS).into());
        }
        Ok(scope.window().check(scope.frequency)?)
    }

    fn act(&mut self, action: &Action, scope: &Scope) -> Result<(), Fault> {
        // Typed values set their own periods.
        if !matches!(action, Action::Values { .. }) {
            self.check(scope)?;
        }
        match action {
            Action::Values { values } => values.iter().try_for_each(|(name, values)| {
                let scope = scope.spanning(values.len())?;
                self.check(&scope)?;
                self.typed(name, values, &scope)
            }),
            Action::Splice { splice, with, by } => {
                splice.iter().try_for_each(|name| self.splice(name, with, by.unwrap_or_default(), scope))
            }
            Action::Chain { chain } => chain.iter().try_for_each(|(name, rates)| self.chain(name, rates, scope)),
            Action::Rebase { rebase, base, value } => {
                rebase.iter().try_for_each(|name| self.rebase(name, *base, value.unwrap_or(100.0), scope))
            }
            Action::Fill { fill } => fill.iter().try_for_each(|name| self.fill(name, scope)),
            Action::Interpolate(how) => how.interpolate.iter().try_for_each(|name| self.interpolate(name, how, scope)),
            Action::Aggregate { aggregate, keep } => {
                aggregate.iter().try_for_each(|name| self.aggregate(name, *keep, scope))
            }
            Action::Hp { hp, lambda, log } => {
                hp.iter().try_for_each(|(name, text)| self.hp_trend(name, text, *lambda, *log == Some(true), scope))
            }
            Action::Inventory { inventory, depreciation, initial } => inventory
                .iter()
                .try_for_each(|(name, flow)| self.inventory(name, flow, *depreciation, initial.as_deref(), scope)),
            Action::TaxRate { tax_rate, revenue, base, percent } => {
                self.tax_rate(tax_rate, revenue, base, *percent == Some(true), scope)
            }
            Action::Project(how) => how.project.iter().try_for_each(|name| self.project(name, how, scope)),
            Action::Solve { solve } => solve.iter().try_for_each(|name| self.solve(name, scope)),
            Action::Complete { complete: true } => self.complete(scope),
            Action::Complete { complete: false } => Ok(()),
        }
    }
}
