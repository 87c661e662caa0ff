//! Which variable's equation reads which, and how one variable reaches another.

use std::collections::{BTreeMap, HashMap, HashSet};

use petgraph::{
    algo::kosaraju_scc,
    graph::{DiGraph, NodeIndex},
};
use schemars::JsonSchema;
use serde::Serialize;

use super::active_equations;
use crate::{Error, Model, document::Scenario, model::Reference};

/// The equation of `to` reads `from`.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, JsonSchema)]
pub struct Dependency {
    pub from: String,
    pub to: String,
    /// The shortest lag at which it does; a lead is negative.
    pub lag: i32,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, JsonSchema)]
pub struct DependencyMap {
    /// In the order of the equations. A variable's own lags are not listed.
    pub links: Vec<Dependency>,
    /// The sets of variables that all reach one another, at some lag; largest first.
    pub loops: Vec<Vec<String>>,
}

impl DependencyMap {
    /// With the scenario's switches, and without the equations of variables that it holds throughout.
    pub fn of(model: &Model, scenario: &Scenario) -> Result<Self, Error> {
        let mut links = Vec::new();
        let mut graph = DiGraph::<_, ()>::new();
        let nodes: Vec<_> = model.names.series.iter().map(|series| graph.add_node(series.name.as_str())).collect();
        for equation in active_equations(model, scenario)? {
            let mut lags = BTreeMap::new();
            for reference in equation.references() {
                let (series, lag) = match reference {
                    Reference::Series(series, offset) => (series, -offset),
                    Reference::Element(series, _) => (series, 0),
                    Reference::Parameter(_) => continue,
                };
                if series != equation.variable && !model.names.series[series.0].is_add_factor {
                    lags.entry(series).and_modify(|least: &mut i32| *least = lag.min(*least)).or_insert(lag);
                }
            }
            graph.extend_with_edges(lags.keys().map(|from| (nodes[from.0], nodes[equation.variable.0])));
            let name = |series| model.names.name(series).to_owned();
            links.extend(lags.into_iter().map(|(from, lag)| Dependency {
                from: name(from),
                to: name(equation.variable),
                lag,
            }));
        }
        let mut loops = kosaraju_scc(&graph);
        loops.retain(|members| members.len() > 1);
        loops.iter_mut().for_each(|members| members.sort_unstable());
        loops.sort_by_key(|members| std::cmp::Reverse(members.len()));
        let names = |members: Vec<NodeIndex>| members.into_iter().map(|node| graph[node].to_owned()).collect();
        Ok(Self { links, loops: loops.into_iter().map(names).collect() })
    }

    /// The route through the fewest equations, and of those the quickest; none if `from` never reaches `to`.
    /// Names are spelt as the model has them.
    pub fn route(&self, from: &str, to: &str) -> Option<Vec<Dependency>> {
        let mut readers: HashMap<&str, Vec<&Dependency>> = HashMap::new();
        self.links.iter().for_each(|link| readers.entry(&link.from).or_default().push(link));
        let mut seen = HashSet::from([from]);
        let mut arrivals: HashMap<&str, &Dependency> = HashMap::new();
        let mut frontier = vec![(0, from)];
        while !seen.contains(to) && !frontier.is_empty() {
            let onward = frontier.iter().flat_map(|&(delay, name)| {
                readers.get(name).into_iter().flatten().map(move |&link| (delay + link.lag.max(0), link))
            });
            let mut onward: Vec<_> = onward.collect();
            onward.sort_by_key(|&(delay, _)| delay);
            onward.retain(|(_, link)| seen.insert(&link.to));
            arrivals.extend(onward.iter().map(|&(_, link)| (link.to.as_str(), link)));
            frontier = onward.into_iter().map(|(delay, link)| (delay, link.to.as_str())).collect();
        }
        let back = std::iter::successors(arrivals.get(to), |link| arrivals.get(link.from.as_str()));
        let mut route: Vec<_> = back.map(|&link| link.clone()).collect();
        route.reverse();
        seen.contains(to).then_some(route)
    }
}
