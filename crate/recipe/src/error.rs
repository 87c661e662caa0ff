use ecmlab_series::{Frequency, Period, SeriesError};
use ecmlab_solver::Problem;

/// Why a recipe cannot be built, and where.
#[derive(Debug, thiserror::Error)]
#[error("{place}{}{fault}", if .place.is_empty() { "" } else { ": " })]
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

/// An import speaks of the user's data, so the recipe is named only where it is at fault.
impl From<RecipeError> for ecmlab_solver::Error {
    fn from(error: RecipeError) -> Self {
        match *error.fault {
            Fault::Engine(inner) if error.place.is_empty() => inner,
            fault => Problem::invalid("the data cannot be built:", format!("{fault} (in {})", error.place)).into(),
        }
    }
}
