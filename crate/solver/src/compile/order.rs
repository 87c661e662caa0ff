//! Sorts equations so that each comes after those it reads, and breaks the loops that prevent this.

use petgraph::{algo::kosaraju_scc, graph::DiGraph};
use rustc_hash::FxHashMap;

use crate::{limits, sort::sorted};

/// Equations that must be solved together. A block with no feedback is one equation, evaluated once.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Block {
    /// In an order in which each can be evaluated, once the feedback variables are given.
    pub sequence: Vec<usize>,
    /// The equations whose variables are iterated on.
    pub feedback: Vec<usize>,
}

impl Block {
    pub fn equations(&self) -> impl Iterator<Item = usize> {
        self.sequence.iter().chain(&self.feedback).copied()
    }
}

/// `reads[e]` lists the equations whose variables equation `e` reads. One that reads itself is always feedback.
pub fn blocks(reads: &[Vec<usize>]) -> Vec<Block> {
    let components = components(reads, |_| true);
    let mut is_feedback = vec![false; reads.len()];
    let mut block_of = vec![0; reads.len()];
    let mut blocks = Vec::with_capacity(components.len());
    for (index, members) in components.iter().enumerate() {
        let feedback = match members[..] {
            [only] if !reads[only].contains(&only) => Vec::new(),
            _ => feedback_set(members, reads),
        };
        feedback.iter().for_each(|&equation| is_feedback[equation] = true);
        members.iter().for_each(|&equation| block_of[equation] = index);
        blocks.push(Block { sequence: Vec::new(), feedback });
    }
    for equation in self::components(reads, |read| !is_feedback[read]).into_iter().flatten() {
        if !is_feedback[equation] {
            blocks[block_of[equation]].sequence.push(equation);
        }
    }
    blocks
}

/// Strongly connected components, each after those it reads.
fn components(reads: &[Vec<usize>], counts: impl Fn(usize) -> bool) -> Vec<Vec<usize>> {
    let mut graph = DiGraph::<(), ()>::new();
    let nodes: Vec<_> = reads.iter().map(|_| graph.add_node(())).collect();
    for (equation, reads) in reads.iter().enumerate() {
        for &read in reads.iter().filter(|&&read| counts(read)) {
            graph.add_edge(nodes[equation], nodes[read], ());
        }
    }
    kosaraju_scc(&graph).into_iter().map(|members| members.into_iter().map(|node| node.index()).collect()).collect()
}

/// A small set of equations that meets every loop. The reductions of Levy and Low (1988) lose nothing; when none
/// applies, the equation with the most paths through it is taken.
fn feedback_set(members: &[usize], reads: &[Vec<usize>]) -> Vec<usize> {
    let local: FxHashMap<_, _> = members.iter().enumerate().map(|(index, &equation)| (equation, index)).collect();
    let mut graph = Shrinking::new(members.len());
    for (to, &equation) in members.iter().enumerate() {
        reads[equation].iter().filter_map(|read| local.get(read)).for_each(|&from| graph.link(from, to));
    }
    let mut feedback = Vec::new();
    // A larger set is refused, so it need not be completed.
    while feedback.len() <= limits::FEEDBACK {
        while let Some(node) = graph.pending.pop() {
            if graph.incoming[node].binary_search(&node).is_ok() {
                feedback.push(members[node]);
                graph.remove(node, false);
            } else if graph.incoming[node].len() <= 1 || graph.outgoing[node].len() <= 1 {
                graph.remove(node, true);
            }
        }
        let paths = |&node: &usize| graph.incoming[node].len() * graph.outgoing[node].len();
        let Some(busiest) = (0..members.len()).max_by_key(paths).filter(|node| paths(node) > 0) else { break };
        feedback.push(members[busiest]);
        graph.remove(busiest, false);
    }
    sorted(feedback)
}

/// Each list of links is sorted.
struct Shrinking {
    incoming: Vec<Vec<usize>>,
    outgoing: Vec<Vec<usize>>,
    /// Nodes whose links have changed since they were last looked at.
    pending: Vec<usize>,
}

impl Shrinking {
    fn new(size: usize) -> Self {
        Self { incoming: vec![Vec::new(); size], outgoing: vec![Vec::new(); size], pending: (0..size).collect() }
    }

    fn link(&mut self, from: usize, to: usize) {
        set_link(&mut self.outgoing[from], to, true);
        set_link(&mut self.incoming[to], from, true);
    }

    /// With `bypass`, every path through the node becomes a direct link.
    fn remove(&mut self, node: usize, bypass: bool) {
        let (sources, targets) = (std::mem::take(&mut self.incoming[node]), std::mem::take(&mut self.outgoing[node]));
        for &source in &sources {
            set_link(&mut self.outgoing[source], node, false);
            if bypass {
                targets.iter().for_each(|&target| self.link(source, target));
            }
        }
        for &target in &targets {
            set_link(&mut self.incoming[target], node, false);
        }
        self.pending.extend(sources.into_iter().chain(targets));
    }
}

fn set_link(links: &mut Vec<usize>, node: usize, is_linked: bool) {
    match (links.binary_search(&node), is_linked) {
        (Err(at), true) => links.insert(at, node),
        (Ok(at), false) => drop(links.remove(at)),
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn loops_that_share_one_equation_need_one_feedback_variable() {
        // 0 reads 1, 2 and 3, which each read 0; 4 reads 1; 0 also reads 5.
        let blocks = blocks(&[vec![1, 2, 3, 5], vec![0], vec![0, 1], vec![0], vec![1], vec![]]);
        assert_eq!(blocks.iter().map(|block| block.equations().count()).collect::<Vec<_>>(), [1, 4, 1]);
        assert_eq!((&blocks[0].sequence, &blocks[2].sequence), (&vec![5], &vec![4]));
        assert_eq!(blocks[1].feedback.len(), 1);
    }
}
