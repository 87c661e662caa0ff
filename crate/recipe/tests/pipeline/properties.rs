//! The result is a function of the set of files.

use proptest::{prelude::*, test_runner::RngSeed};

use crate::*;

/// Files of several kinds, two of which give the same series and disagree.
fn files() -> impl Strategy<Value = Vec<UpdateFile>> {
    let kinds = [
        (GDP, "2011Q1", 100.0),
        (GDP, "2012Q1", 103.0),
        ("XXX,NGDP_R,A", "2012", 10.0),
        ("M,I25,TOTAL,XX", "2013M01", 90.0),
        ("XXX,GGXWDG,A", "2012", 29.0),
        ("G", "2013Q1", 22.0),
    ];
    proptest::collection::vec((3..8, 0.0..5.0), kinds.len())
        .prop_map(move |draws| {
            let mut files = Vec::new();
            for ((name, start, first), (years, percent)) in kinds.into_iter().zip(draws) {
                let count = years * period(start).frequency().per_year();
                files.push(file(&format!("{}.csv", files.len()), vec![growing(name, start, count, first, percent)]));
            }
            files
        })
        .prop_flat_map(|files| proptest::sample::subsequence(files, 1..=5))
}

/// With the sample's recipe, or with none.
fn start(has_recipe: bool) -> ModelDocument {
    let mut document = open(SAMPLE);
    if let (DataLink::Inline(data), false) = (&mut document.baselines[0].data, has_recipe) {
        data.inputs = None;
    }
    document
}

/// As stored, so that a missing value equals itself.
fn stored(document: &ModelDocument) -> String {
    serde_json::to_string(document).unwrap()
}

/// Each result is saved and opened again before the next file comes.
fn one_by_one(document: ModelDocument, files: &[UpdateFile]) -> ModelDocument {
    let add = |document, file: &UpdateFile| {
        ModelDocument::from_json(&stored(&updated(&document, vec![file.clone()]).document))
    };
    files.iter().fold(document, |document, file| add(document, file).unwrap())
}

fn by_name() -> impl Strategy<Value = Vec<UpdateFile>> {
    let kinds = [("Y", 113.0), ("C", 68.0), ("G", 22.0), ("P", 1.2)];
    proptest::collection::vec((1..9, 0.0..5.0), kinds.len()).prop_map(move |draws| {
        let file = |((name, first), (count, percent))| file(name, vec![growing(name, "2014Q4", count, first, percent)]);
        kinds.into_iter().zip(draws).map(file).collect()
    })
}

fn cases() -> impl Strategy<Value = (bool, Vec<UpdateFile>)> {
    prop_oneof![(Just(true), files()), (any::<bool>(), by_name())]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 12, rng_seed: RngSeed::Fixed(1921), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_order_of_files_does_not_matter(
        ((has_recipe, files), shuffled) in cases().prop_flat_map(|case| (Just(case.clone()), Just(case.1).prop_shuffle())),
    ) {
        let together = updated(&start(has_recipe), files).document;
        prop_assert!(stored(&together) == stored(&one_by_one(start(has_recipe), &shuffled)));
    }

    #[test]
    fn importing_twice_is_importing_once((has_recipe, files) in cases()) {
        let once = updated(&start(has_recipe), files.clone()).document;
        let again = UpdateRequest { files, today: "2027-01-05".parse().ok(), ..UpdateRequest::default() };
        prop_assert!(stored(&once) == stored(&update::update(&once, &again).unwrap().document));
    }

    #[test]
    fn removing_a_file_restores_the_earlier_result((has_recipe, mut files) in cases()) {
        let last = files.pop().unwrap();
        let earlier = one_by_one(start(has_recipe), &files);
        let request = UpdateRequest { remove: vec![last.title.clone()], ..UpdateRequest::default() };
        let restored = update::update(&one_by_one(earlier.clone(), &[last]), &request).unwrap().document;
        prop_assert!(stored(&earlier) == stored(&restored));
    }
}
