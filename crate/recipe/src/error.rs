use ecmlab_series::{Frequency, Period, SeriesError};
use ecmlab_solver::Problem;

/// Why a recipe cannot be built, and where.
#[derive(Debug, thiserror::Error)]
#[error("{place}: {fault}")]
pub struct RecipeError {
    /// A path in the recipe, such as `steps[2].do[0]`, or the name of a file.
    pub place: String,
    pub fault: Box<Fault>,
}

#[derive(Debug, thiserror::Error)]
pub enum Fault {
    #[error(transparent)]
    Engine(#[from] ecmlab_solver::Error),
    #[error(transparent)]
    Read(#[from] ecmlab_formats::ReadError),
    #[error(transparent)]
    File(#[from] std::io::Error),
    #[error("in `{text}`: {error}")]
    Formula { text: String, error: ecmlab_solver::Error },
    #[error("{name} cannot be computed: {error}")]
    Series { name: String, error: SeriesError },
    #[error("{name} is {found}, but the step is {wanted}; interpolate or aggregate it first, or set `at`")]
    OtherFrequency { name: String, found: Frequency, wanted: Frequency },
    #[error("the step gives {name} no value from {start} to {end}{}", .reason.as_ref().map_or(String::new(), |reason| format!(": {reason}")))]
    NoValues { name: String, start: Period, end: Period, reason: Option<String> },
    #[error("the index lists {name} from {start}, but the file has no such series")]
    NotInExtract { name: String, start: Period },
}

impl Fault {
    pub(crate) fn invalid(what: impl Into<String>, reason: impl Into<String>) -> Self {
        Problem::invalid(what, reason).into()
    }

    pub(crate) fn series(name: &str) -> impl FnOnce(SeriesError) -> Self {
        move |error| Self::Series { name: name.into(), error }
    }

    pub(crate) fn at(self, place: impl Into<String>) -> RecipeError {
        RecipeError { place: place.into(), fault: Box::new(self) }
    }
}

impl From<Problem> for Fault {
    fn from(problem: Problem) -> Self {
        Self::Engine(problem.into())
    }
}
