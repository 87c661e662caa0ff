use ecmlab_solver::Problem;
use schemars::JsonSchema;
use serde::Serialize;

/// Both kinds have a `problem` with a `code`.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema, thiserror::Error)]
#[serde(untagged)]
#[schemars(rename = "StatsError")]
pub enum Error {
    #[error(transparent)]
    Engine(#[from] ecmlab_solver::Error),
    #[error("{problem}")]
    Statistics { problem: Obstacle },
}

/// Why the data cannot answer the question.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema, thiserror::Error)]
#[serde(tag = "code", rename_all = "snake_case")]
#[schemars(rename = "StatsObstacle")]
pub enum Obstacle {
    #[error("too few observations: the sample has {observations}, and at least {needed} are needed")]
    TooFewObservations { observations: usize, needed: usize },
    #[error(
        "the terms of {} are collinear over the sample, so the data cannot tell them apart; hold one, or restrict them",
        .coefficients.join(", ")
    )]
    Collinear { coefficients: Vec<String> },
    #[error("{coefficient} multiplies a term that is zero over the sample, and has no value to keep; give it one")]
    NotIdentified { coefficient: String },
    #[error("the restrictions contradict one another, or a coefficient that is held")]
    Contradiction,
    #[error("least squares found no minimum; try other starting values, two steps, or holding a coefficient")]
    NoMinimum,
    #[error("the series does not vary, or follows a rule exactly, so there is nothing to test")]
    NoVariation,
}

impl From<Obstacle> for Error {
    fn from(problem: Obstacle) -> Self {
        Self::Statistics { problem }
    }
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        Self::Engine(problem.into())
    }
}

pub(crate) fn require_observations(observations: usize, needed: usize) -> Result<(), Obstacle> {
    if observations < needed { Err(Obstacle::TooFewObservations { observations, needed }) } else { Ok(()) }
}
