use std::{path::PathBuf, sync::Arc};

use anyhow::{Context, Result};
use ecmlab_solver::{
    Lab, Model,
    document::{Claims, Document, Expectation, ModelDocument},
    replicate::{ClaimResult, Verdict, replicate},
};

use crate::{
    files::read_document,
    model_folder::{ModelFolder, bundled_ids},
    output::table,
};

#[derive(clap::Args)]
pub struct Replicate {
    /// A bundled model or a model's JSON file; by default every bundled model that has claims
    model: Option<String>,
    /// Other claims than the model's own
    #[arg(long, value_name = "FILE", requires = "model")]
    claims: Option<PathBuf>,
}

const HEADER: [&str; 11] = [
    "model",
    "id",
    "section",
    "claim",
    "check",
    "published",
    "computed",
    "check_verdict",
    "verdict",
    "by_construction",
    "reason",
];

impl Replicate {
    pub fn run(self) -> Result<()> {
        let names: Vec<&str> = self.model.as_deref().map_or_else(|| bundled_ids().collect(), |name| vec![name]);
        let mut reports = Vec::new();
        for name in names {
            reports.extend(self.compute(name).with_context(|| name.to_owned())?);
        }
        let mut writer = table(HEADER)?;
        for (model, claim) in &reports {
            // One row a check, and one for a claim that has none.
            for index in 0..claim.checks.len().max(1) {
                let check = claim.checks.get(index);
                let (label, published) =
                    check.map(|check| (check.label.as_str(), expected(check.expect))).unwrap_or_default();
                [model, &claim.id, &claim.section, &claim.claim, label, &published]
                    .iter()
                    .try_for_each(|text| writer.text(text))?;
                writer.number(check.and_then(|check| check.value).unwrap_or(f64::NAN))?;
                writer.text(check.map_or("", |check| word(check.verdict)))?;
                writer.text(word(claim.verdict))?;
                writer.text(if claim.by_construction { "yes" } else { "no" })?;
                writer.text(claim.reason.as_deref().unwrap_or_default())?;
                writer.end_row()?;
            }
        }
        Ok(writer.finish()?)
    }

    fn compute(&self, name: &str) -> Result<Vec<(String, ClaimResult)>> {
        let folder = ModelFolder::find(name)?;
        let mut document = ModelDocument::from_json(&folder.model_text()?)?;
        // A publication's claims are about its own date, not that of a later update.
        document.baselines.sort_by_key(super::update::is_made_by_update);
        let model = Arc::new(Model::new(document)?);
        let claims: Claims = match (&self.claims, &model.document.claims) {
            (Some(path), _) => read_document(path)?,
            (None, Some(file)) => folder.linked(file)?,
            (None, None) if self.model.is_none() => return Ok(Vec::new()),
            (None, None) => anyhow::bail!("the model names no file of claims; give one with --claims FILE"),
        };
        let mut labs = Vec::new();
        for baseline in &model.document.baselines {
            labs.push(Lab::new(Arc::clone(&model), folder.data(&baseline.data)?)?);
        }
        Ok(replicate(&mut labs, &claims)?.into_iter().map(|claim| (model.document.id.clone(), claim)).collect())
    }
}

fn expected(expectation: Expectation) -> String {
    match expectation {
        Expectation::About(figure) => format!("about {figure}"),
        Expectation::Above(bound) => format!("above {bound}"),
        Expectation::Below(bound) => format!("below {bound}"),
        Expectation::Between([low, high]) => format!("from {low} to {high}"),
    }
}

fn word(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Agrees => "agrees",
        Verdict::Roughly => "roughly",
        Verdict::Differs => "differs",
        Verdict::NotTestable => "not testable",
    }
}
