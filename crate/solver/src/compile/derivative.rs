//! One term on its own, with exact derivatives by every series and parameter it reads.

use ecmlab_series::Period;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Input, Op,
    graph::{Graph, Node, NodeId},
    lower::{Lowering, Solved},
};
use crate::{
    Evaluator,
    model::{Equation, Term},
};

/// What a term's operations are applied to.
#[derive(Debug, Clone, Copy)]
pub enum Leaf {
    Number(f64),
    Input(Input),
}

#[derive(Debug)]
pub struct Differentiable {
    graph: Graph,
    root: NodeId,
}

impl Differentiable {
    pub fn new(term: &Term) -> Self {
        let mut lowering = Lowering::new(&[]);
        let root = lowering.term(term, 0);
        Self { graph: lowering.graph, root }
    }

    /// The equation solved for its variable, add-factor included; none if algebra cannot solve it.
    pub fn solution(equation: &Equation) -> Option<Self> {
        let mut lowering = Lowering::new(&[]);
        let Solved::Explicit(root) = lowering.equation(equation) else { return None };
        Some(Self { graph: lowering.graph, root })
    }

    fn values(&self, evaluator: Evaluator, period: Period) -> Vec<f64> {
        let mut values: Vec<f64> = Vec::with_capacity(self.graph.nodes.len());
        for node in &self.graph.nodes {
            values.push(match *node {
                Node::Constant(bits) => f64::from_bits(bits),
                Node::Input(Input::Parameter(index)) => evaluator.parameters[index],
                Node::Input(Input::Series(series, offset)) => evaluator.frame.at(series, period.shift(offset)),
                Node::Input(Input::Outside(index)) => self.graph.outside[index].value(evaluator, period, None),
                Node::Input(Input::Held(_) | Input::Unknown(..)) => f64::NAN,
                Node::Apply(op, [a, b, c]) => op.apply(values[a as usize], values[b as usize], values[c as usize]),
            });
        }
        values
    }

    /// NaN where the term is undefined.
    pub fn value(&self, evaluator: Evaluator, period: Period) -> f64 {
        self.values(evaluator, period)[self.root as usize]
    }

    /// The derivatives that are not zero. `@ELEM` and the past of `@CUMSUM` each count as one [`Input::Outside`].
    pub fn gradient(&self, evaluator: Evaluator, period: Period) -> Vec<(Input, f64)> {
        let values = self.values(evaluator, period);
        let mut adjoints = vec![0.0; values.len()];
        adjoints[self.root as usize] = 1.0;
        let mut gradient = Vec::new();
        for (id, node) in self.graph.nodes.iter().enumerate().rev() {
            let adjoint = adjoints[id];
            match *node {
                _ if adjoint == 0.0 => {}
                Node::Constant(_) => {}
                Node::Input(input) => gradient.push((input, adjoint)),
                Node::Apply(op, operands) => {
                    let partials = op.partials(operands.map(|operand| values[operand as usize]), values[id]);
                    for (operand, partial) in operands.into_iter().zip(partials) {
                        adjoints[operand as usize] += adjoint * partial;
                    }
                }
            }
        }
        gradient
    }

    /// Builds something else of the same shape, such as its text in another language.
    pub fn fold<T>(&self, mut leaf: impl FnMut(Leaf) -> T, apply: impl Fn(Op, [&T; 3]) -> T) -> T {
        let mut seen = FxHashSet::default();
        let mut built = FxHashMap::default();
        let mut build = |id: NodeId, built: &FxHashMap<NodeId, T>| match self.graph.node(id) {
            Node::Constant(bits) => leaf(Leaf::Number(f64::from_bits(bits))),
            Node::Input(input) => leaf(Leaf::Input(input)),
            Node::Apply(op, operands) => apply(op, operands.map(|operand| &built[&operand])),
        };
        for id in self.graph.beneath(self.root, |id| seen.insert(id)).into_iter().filter(|&id| id != self.root) {
            built.insert(id, build(id, &built));
        }
        build(self.root, &built)
    }

    /// What an [`Input::Outside`] stands for.
    pub fn outside(&self, index: usize) -> &super::Outside {
        &self.graph.outside[index]
    }
}
