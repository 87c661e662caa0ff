//! An expression graph in which equal subexpressions are one node.

use std::hash::BuildHasher;

use ecmlab_series::Period;
use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::Op;
use crate::{
    Evaluator,
    model::{Calendar, SeriesId, Term},
};

/// A node's operands always have smaller ids than the node.
pub type NodeId = u32;

/// A value that the graph is given rather than computes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Input {
    Parameter(usize),
    Series(SeriesId, i32),
    /// An index in the graph's `outside` list.
    Outside(usize),
    /// The value at which the program's held variable of this index is held, or NaN.
    Held(usize),
    /// A feedback variable, with the index of its loop.
    Unknown(usize, SeriesId),
}

/// A value that nothing in the current period affects, and that is not one cell of the frame.
#[derive(Debug, Clone)]
pub enum Outside {
    Calendar(Calendar, i32),
    Element(Term, Period),
    /// The sum of a term from `first`, or the origin, to `last` periods from now.
    PastSum {
        term: Term,
        first: Option<Period>,
        last: i32,
    },
}

impl Outside {
    /// `before` is the value in the period before, if known, which saves adding up a sum again.
    pub fn value(&self, evaluator: Evaluator, period: Period, before: Option<f64>) -> f64 {
        match self {
            Self::Calendar(calendar, shift) => calendar.value(period.shift(*shift), evaluator.frame.origin),
            Self::Element(term, at) => evaluator.value(term, *at).unwrap_or(f64::NAN),
            Self::PastSum { term, first, last } => {
                let (first, last) = (first.unwrap_or(evaluator.frame.origin), period.shift(*last));
                let from = if before.is_some() { first.max(last) } else { first };
                let addends = from.through(last).map(|at| evaluator.addend(term, at).unwrap_or(f64::NAN));
                addends.fold(before.unwrap_or(0.0), |sum, addend| sum + addend)
            }
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Node {
    /// The bits of the number.
    Constant(u64),
    Input(Input),
    /// An operation with fewer than three operands repeats its first.
    Apply(Op, [NodeId; 3]),
}

impl Node {
    fn digest(self) -> u64 {
        FxBuildHasher.hash_one(self)
    }
}

#[derive(Debug, Default)]
pub struct Graph {
    pub nodes: Vec<Node>,
    pub outside: Vec<Outside>,
    /// Ids alone, so that the table of a large model still fits the cache.
    ids: HashTable<NodeId>,
}

impl Graph {
    pub fn with_capacity(nodes: usize) -> Self {
        Self { nodes: Vec::with_capacity(nodes), outside: Vec::new(), ids: HashTable::with_capacity(nodes) }
    }

    /// Whether anything in it could read a later period.
    pub fn may_look_ahead(&self) -> bool {
        self.nodes.iter().any(|node| matches!(node, Node::Input(Input::Series(_, 1..))))
            || self.outside.iter().any(|outside| matches!(outside, Outside::PastSum { .. }))
    }

    fn intern(&mut self, node: Node) -> NodeId {
        self.find(node).unwrap_or_else(|| {
            let (id, nodes) = (self.nodes.len() as NodeId, &mut self.nodes);
            nodes.push(node);
            self.ids.insert_unique(node.digest(), id, |&id| nodes[id as usize].digest());
            id
        })
    }

    pub fn node(&self, id: NodeId) -> Node {
        self.nodes[id as usize]
    }

    pub fn constant(&mut self, value: f64) -> NodeId {
        self.intern(Node::Constant(value.to_bits()))
    }

    pub fn input(&mut self, input: Input) -> NodeId {
        self.intern(Node::Input(input))
    }

    pub fn outside(&mut self, outside: Outside) -> NodeId {
        self.outside.push(outside);
        self.input(Input::Outside(self.outside.len() - 1))
    }

    pub fn unary(&mut self, op: Op, a: NodeId) -> NodeId {
        self.apply(op, [a; 3])
    }

    pub fn binary(&mut self, op: Op, a: NodeId, b: NodeId) -> NodeId {
        self.apply(op, [a, b, a])
    }

    /// Simplifies only where no fault could be lost: `0 * x` stays, since `x` may be undefined.
    pub fn apply(&mut self, op: Op, operands: [NodeId; 3]) -> NodeId {
        let [a, b, _] = operands;
        let known =
            operands.map(|id| if let Node::Constant(bits) = self.node(id) { Some(f64::from_bits(bits)) } else { None });
        match (op, known, self.node(a)) {
            (_, [Some(a), Some(b), Some(c)], _) => self.constant(op.apply(a, b, c)),
            (Op::Add | Op::Subtract, [_, Some(0.0), _], _) => a,
            (Op::Multiply | Op::Divide | Op::Power, [_, Some(1.0), _], _) => a,
            (Op::Add, [Some(0.0), ..], _) | (Op::Multiply, [Some(1.0), ..], _) => b,
            (Op::Undivide, [_, Some(divisor), _], _) if divisor != 0.0 => self.binary(Op::Multiply, a, b),
            (Op::Power, [_, Some(2.0), _], _) => self.binary(Op::Multiply, a, a),
            (Op::Log, _, Node::Apply(Op::Exp, [inner, ..])) => inner,
            (Op::Add | Op::Multiply, ..) if a > b => self.binary(op, b, a),
            _ => self.intern(Node::Apply(op, operands)),
        }
    }

    pub fn find(&self, node: Node) -> Option<NodeId> {
        self.ids.find(node.digest(), |&id| self.node(id) == node).copied()
    }

    /// The node that [`Self::apply`] would give for operands that are not constants, if it is already there.
    pub fn find_applied(&self, op: Op, operands: [NodeId; 3]) -> Option<NodeId> {
        let [a, b, _] = operands;
        match (op, self.node(a)) {
            (Op::Log, Node::Apply(Op::Exp, [inner, ..])) => Some(inner),
            (Op::Add | Op::Multiply, _) if a > b => self.find(Node::Apply(op, [b, a, b])),
            _ => self.find(Node::Apply(op, operands)),
        }
    }

    /// The nodes that `root` is made of, itself included, operands first. The search does not enter nodes for which
    /// `enter` is false, and asks once for each way it reaches a node.
    pub fn beneath(&self, root: NodeId, mut enter: impl FnMut(NodeId) -> bool) -> Vec<NodeId> {
        let (mut found, mut pending) = (Vec::new(), vec![root]);
        while let Some(id) = pending.pop() {
            if enter(id) {
                found.push(id);
                if let Node::Apply(op, operands) = self.node(id) {
                    pending.extend(&operands[..op.arity()]);
                }
            }
        }
        found.sort_unstable();
        found
    }
}
