//! Recognises an equation in which a variable's change depends on its own earlier level.
//!
//! Bracketed: `DLOG(C) = ... - 0.2*(LOG(C(-1)) - LOG(Y(-1)))`. The long-run relation is what the bracket holds.
//! Expanded: `DLOG(C,0,4) = 0.1 + ... - 0.2*LOG(C(-4)) + 0.2*LOG(Y(-4))`. It is the constant and every term in levels.

use ecmlab_series::{Period, TimeSeries};
use schemars::JsonSchema;
use serde::Serialize;

use super::{
    Explainer, Subject, half_life, still_frame,
    summands::{Summand, contains, operands, reads_series, summands},
    values_in,
};
use crate::{
    Error, Evaluator, Frame, Outcome,
    compile::{Differentiable, Input},
    document::Window,
    model::{Calendar, Equation, Function, Names, SeriesId, Term, TermKind},
    syntax::Operator,
};

/// In the long run, `left = constant + the sum of the terms`.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct ErrorCorrection {
    /// The relation stands in one bracket, and is not multiplied out.
    pub bracketed: bool,
    pub left: String,
    pub constant: f64,
    pub terms: Vec<LongRunTerm>,
    /// The share of a gap that is closed every `step` periods. Above 1 it overshoots; below 0 the gap widens.
    pub speed: f64,
    /// The periods that the left side's difference spans.
    pub step: u32,
    /// In periods, by the error-correction term alone; absent if the gap does not close.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub half_life: Option<f64>,
    /// The variable's response; for a forecast, its level.
    pub actual: TimeSeries,
    /// The same for the value at which the relation would hold.
    pub target: TimeSeries,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct LongRunTerm {
    pub coefficient: f64,
    pub term: String,
    pub variables: Vec<String>,
}

/// A summand with its text. Opening the logarithm of a ratio makes terms that the equation does not spell out.
struct Named {
    summand: Summand,
    text: String,
}

/// The variable, or its logarithm, at one offset.
#[derive(Clone, Copy, PartialEq)]
struct Level {
    is_log: bool,
    offset: i32,
}

struct Relation {
    bracketed: bool,
    own: Named,
    level: Level,
    /// Moved to the other side, and divided by the coefficient of `own`.
    others: Vec<Named>,
    speed: f64,
    step: i32,
}

/// Reads an equation in two economies that stand still, at slightly different levels.
struct Reader<'a> {
    names: &'a Names,
    variable: SeriesId,
    still: [Evaluator<'a>; 2],
    period: Period,
}

impl Reader<'_> {
    /// A change, a growth rate or a dummy is the same at any level.
    fn is_short_run(&self, term: &Term) -> bool {
        let [a, b] = self.still.map(|evaluator| evaluator.value(term, self.period).unwrap_or(f64::NAN));
        (a - b).abs() <= 1e-12 * a.abs().max(1.0)
    }

    fn level(&self, term: &Term) -> Option<Level> {
        match &*term.kind {
            TermKind::Series(series, offset) if *series == self.variable => {
                Some(Level { is_log: false, offset: *offset })
            }
            TermKind::Function(Function::Log, inner) => {
                self.level(inner).filter(|level| !level.is_log).map(|level| Level { is_log: true, ..level })
            }
            _ => None,
        }
    }

    fn earlier_level(&self, named: &Named) -> Option<Level> {
        self.level(named.summand.term.as_ref()?).filter(|level| level.offset < 0)
    }

    /// The summands of a term, with the logarithm of a product opened where the variable is one of its factors.
    fn open(&self, term: &Term, sign: f64) -> Vec<Named> {
        let text = |term: &Term| self.names.sources.text(term.span);
        let mut found = Vec::new();
        for Summand { coefficient, term } in summands(term, self.still[0]) {
            let factors = match term.as_ref().map(|term| &*term.kind) {
                Some(TermKind::Function(Function::Log, inner)) => operands(inner, Operator::Multiply, Operator::Divide),
                _ => None,
            };
            let coefficient = sign * coefficient;
            match factors.filter(|factors| factors.iter().any(|(_, factor)| self.level(factor).is_some())) {
                Some(factors) => found.extend(factors.into_iter().map(|(divides, factor)| Named {
                    text: format!("LOG({})", text(factor)),
                    summand: Summand {
                        coefficient: if divides { -coefficient } else { coefficient },
                        term: Some(factor.apply(Function::Log)),
                    },
                })),
                None => {
                    let text = term.as_ref().map_or("", text).into();
                    found.push(Named { text, summand: Summand { coefficient, term } });
                }
            }
        }
        found
    }

    fn relation(&self, equation: &Equation) -> Option<Relation> {
        let mut addends = operands(&equation.right, Operator::Add, Operator::Subtract)
            .unwrap_or_else(|| vec![(false, &equation.right)]);
        let mut left = equation.left.clone();
        // `LOG(X) = LOG(X(-1)) + ...` is a difference too.
        if let Some(now) = self.level(&left) {
            let is_carried = |level: Level| level.is_log == now.is_log && level.offset < 0;
            let carried =
                addends.iter().position(|&(minus, term)| !minus && self.level(term).is_some_and(is_carried))?;
            left = left.with(Operator::Subtract, addends.remove(carried).1.clone());
        }
        let step = left.offsets().filter(|&(series, _)| series == self.variable).map(|(_, offset)| -offset).max()?;
        if step < 1 || !self.is_short_run(&left) {
            return None;
        }

        let is_dummy = |kind: &TermKind| matches!(kind, TermKind::Calendar(it) if !matches!(it, Calendar::Trend(_)));
        addends
            .retain(|(_, term)| if reads_series(term) { !self.is_short_run(term) } else { !contains(term, &is_dummy) });
        let mut groups: Vec<_> =
            addends.into_iter().map(|(minus, term)| self.open(term, if minus { -1.0 } else { 1.0 })).collect();
        let home = groups.iter().position(|group| group.iter().any(|named| self.earlier_level(named).is_some()))?;
        let bracketed = groups[home].len() > 1;
        let mut others = if bracketed { groups.swap_remove(home) } else { groups.into_iter().flatten().collect() };
        let (position, level) =
            others.iter().enumerate().find_map(|(position, named)| Some((position, self.earlier_level(named)?)))?;
        let own = others.remove(position);

        let slope = |term: &Term, offset| {
            let gradient = Differentiable::new(term).gradient(self.still[0], self.period);
            gradient.into_iter().find(|(input, _)| *input == Input::Series(self.variable, offset)).map(|it| it.1)
        };
        let speed = -own.summand.coefficient * slope(own.summand.term.as_ref()?, level.offset)? / slope(&left, 0)?;
        others.iter_mut().for_each(|other| other.summand.coefficient /= -own.summand.coefficient);
        let is_defined = speed.is_finite() && others.iter().all(|other| other.summand.coefficient.is_finite());
        (is_defined && speed != 0.0).then_some(Relation { bracketed, own, level, others, speed, step })
    }
}

impl Relation {
    /// The right side of the relation, with its lags brought forward to the variable's own date but never past it.
    fn value(&self, evaluator: Evaluator, period: Period) -> f64 {
        let value = |Named { summand, .. }: &Named| {
            let Some(term) = &summand.term else { return summand.coefficient };
            let shift = term.offsets().map(|(_, offset)| -offset).fold(-self.level.offset, i32::min).max(0);
            summand.coefficient * evaluator.value(term, period.shift(shift)).unwrap_or(f64::NAN)
        };
        self.others.iter().map(value).sum()
    }
}

impl Explainer {
    /// None if the variable's equation is not of this form, or its adjustment coefficient is zero.
    pub fn error_correction(&self, subject: &Subject) -> Result<Option<ErrorCorrection>, Error> {
        let Outcome { model, baseline, parameters, window, .. } = &self.outcome;
        let (names, variable) = (&model.names, model.series(&subject.variable)?);
        let Some(equation) = self.equation(variable) else { return Ok(None) };
        let values = values_in(model, baseline, window.start);
        // No two series move in the same proportion, so that a ratio of two moves too.
        let nudged = (2..).zip(&values).map(|(index, value)| {
            value + 1e-3 * f64::from(index).sqrt().sin() * if *value == 0.0 { 1.0 } else { *value }
        });
        let frames = [still_frame(baseline, &values)?, still_frame(baseline, &nudged.collect::<Vec<_>>())?];
        let still = frames.each_ref().map(|frame| Evaluator { frame, parameters });
        let Some(relation) = (Reader { names, variable, still, period: window.start }).relation(equation) else {
            return Ok(None);
        };

        let (actual, target) = self.paths(&relation, variable, subject)?;
        let (mut constant, mut terms) = (0.0, Vec::new());
        for Named { summand: Summand { coefficient, term }, text } in relation.others {
            let Some(term) = term else {
                constant += coefficient;
                continue;
            };
            let mut variables: Vec<String> = Vec::new();
            for name in term.offsets().map(|(series, _)| names.name(series)) {
                variables.extend((!variables.iter().any(|known| known == name)).then(|| name.into()));
            }
            terms.push(LongRunTerm { coefficient, term: text, variables });
        }
        let Relation { bracketed, speed, step, .. } = relation;
        let half_life = half_life(1.0 - speed).map(|steps| steps * f64::from(step));
        let (left, step) = (relation.own.text, step as u32);
        Ok(Some(ErrorCorrection { bracketed, left, constant, terms, speed, step, half_life, actual, target }))
    }

    fn paths(
        &self,
        relation: &Relation,
        variable: SeriesId,
        subject: &Subject,
    ) -> Result<(TimeSeries, TimeSeries), Error> {
        let Outcome { model, baseline, frame, parameters, window, .. } = &self.outcome;
        let value = |frame: &Frame, parameters: &[f64], period| relation.value(Evaluator { frame, parameters }, period);
        let finite = |value: f64| if value.is_finite() { value } else { f64::NAN };
        if subject.form.is_some() {
            let whole = Window { start: frame.window().start, end: window.end };
            let shown = |level: &dyn Fn(Period) -> f64| {
                TimeSeries::from_fn(whole.start, whole.end, |period| finite(level(period) * model.scale(variable)))
            };
            let undo = |value: f64| if relation.level.is_log { value.exp() } else { value };
            let target = shown(&|period| undo(value(frame, parameters, period)));
            return Ok((shown(&|period| frame.at(variable, period)), target));
        }
        let response = self.outcome.response(variable)?;
        let mut target = Vec::new();
        for period in window.periods() {
            let shift = value(frame, parameters, period) - value(baseline, &self.baseline_parameters, period);
            let change = if relation.level.is_log { baseline.at(variable, period) * shift.exp_m1() } else { shift };
            target.push(finite(change * self.outcome.response_scale(variable, response.unit, period)?));
        }
        Ok((TimeSeries::new(window.start, response.values), TimeSeries::new(window.start, target)))
    }
}
