//! What a series or a variable measures, as far as its codes or words say.

use std::collections::BTreeSet;

use crate::import::SeriesForm;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Prices {
    Real,
    Nominal,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Currency {
    Local,
    Euro,
    Dollar,
}

#[derive(Debug, Clone, Default)]
pub(super) struct Meaning {
    pub concept: Option<String>,
    /// The stems that name the subject, once every qualifier is taken out.
    pub subject: BTreeSet<String>,
    /// It has a code that is not known, or marks that contradict each other.
    pub is_obscure: bool,
    pub prices: Option<Prices>,
    pub currency: Option<Currency>,
    /// The first code of a line of `places.txt`.
    pub place: Option<&'static str>,
    pub form: Option<SeriesForm>,
    /// A growth rate, though `form` may not say over what span.
    pub is_growth: bool,
    pub is_yearly: bool,
    pub is_percent: bool,
    /// Counted in thousands or millions.
    pub is_amount: bool,
    pub is_unadjusted: bool,
}

/// The parts of GDP, whose plain name or growth rate is by custom that of a volume.
const VOLUMES: [&str; 6] = ["gdp", "consumption", "government-consumption", "investment", "exports", "imports"];
const OPPOSITES: [[&str; 2]; 2] = [["budget-balance", "budget-deficit"], ["primary-balance", "primary-deficit"]];

impl Meaning {
    /// Applies marks as the vocabulary writes them: qualifiers, and any other word as a concept.
    pub fn mark(&mut self, marks: &str) {
        for mark in marks.split_whitespace() {
            match mark {
                "real" => self.prices = Some(Prices::Real),
                "nominal" => self.prices = Some(Prices::Nominal),
                "local" => self.currency = Some(Currency::Local),
                "euro" => self.currency = Some(Currency::Euro),
                "dollar" => self.currency = Some(Currency::Dollar),
                "index" => self.form = self.form.or(Some(SeriesForm::Index)),
                "on-period" => (self.form, self.is_growth) = (Some(SeriesForm::Growth), true),
                "on-year" => (self.form, self.is_growth) = (Some(SeriesForm::AnnualGrowth), true),
                "share" => (self.form, self.prices) = (Some(SeriesForm::PercentOfGdp), Some(Prices::Nominal)),
                "growth" => self.is_growth = true,
                "yearly" => self.is_yearly = true,
                "percent" => self.is_percent = true,
                "amount" => self.is_amount = true,
                "unadjusted" => self.is_unadjusted = true,
                concept => {
                    self.is_obscure |= self.concept.as_deref().is_some_and(|other| other != concept);
                    self.concept = Some(concept.into());
                }
            }
        }
    }

    pub fn locate(&mut self, place: &'static str) {
        self.is_obscure |= self.place.replace(place).is_some_and(|other| other != place);
    }

    pub fn is_share(&self) -> bool {
        self.form == Some(SeriesForm::PercentOfGdp)
    }

    /// None if a growth rate does not say over what span.
    pub fn span(&self) -> Option<SeriesForm> {
        let stated = self.form.filter(|form| matches!(form, SeriesForm::Growth | SeriesForm::AnnualGrowth));
        stated.or(self.is_yearly.then_some(SeriesForm::AnnualGrowth))
    }

    pub fn is_volume_by_custom(&self) -> bool {
        self.concept.as_deref().is_some_and(|concept| VOLUMES.contains(&concept))
    }

    /// It may change sign, even if it has not done so yet.
    pub fn is_balance(&self) -> bool {
        self.concept.as_deref().is_some_and(|it| it == "current-account" || OPPOSITES.as_flattened().contains(&it))
    }

    pub fn is_deficit(&self) -> bool {
        OPPOSITES.iter().any(|[_, deficit]| self.concept.as_deref() == Some(deficit))
    }

    /// One is a balance and the other its deficit.
    pub fn is_opposite_of(&self, other: &Self) -> bool {
        let (Some(own), Some(other)) = (self.concept.as_deref(), other.concept.as_deref()) else { return false };
        OPPOSITES.contains(&[own, other]) || OPPOSITES.contains(&[other, own])
    }
}
