//! Which parts of a loop's body each unknown can affect, so that differentiation skips the rest.

use std::ops::Range;

use super::{Code, Lanes, Number};

/// Columns of the Jacobian that are carried through the body in one pass.
pub const COLUMNS: usize = Lanes::LANES;

/// An operand that varies with the unknowns. Registers count from the loop's first.
#[derive(Debug, Clone, Copy)]
pub struct Edge {
    pub target: u32,
    pub source: u32,
    /// The place of the target's derivative by the source, at three to a register.
    pub partial: u32,
    /// No earlier edge in the list has this target.
    pub is_first: bool,
}

#[derive(Debug)]
pub struct Sparsity {
    /// Passes share a list of edges where there are many, which bounds the memory.
    columns_in_group: usize,
    groups: Vec<Vec<Edge>>,
}

impl Sparsity {
    pub(super) fn new(body: &Code, unknowns: usize, registers: Range<usize>) -> Self {
        let columns_in_group = unknowns.div_ceil(u64::BITS as usize).next_multiple_of(COLUMNS);
        let mut groups = vec![Vec::new(); unknowns.div_ceil(columns_in_group)];
        // By register, a bit for each group that reaches it.
        let mut reached = vec![0_u64; registers.len()];
        (0..unknowns).for_each(|unknown| reached[unknown] = 1 << (unknown / columns_in_group));
        let first = registers.start as u32;
        body.for_each(|op, instruction| {
            let target = instruction.target - first;
            for (partial, operand) in (3 * target..).zip(&instruction.operands[..op.arity()]) {
                let Some(source) = operand.checked_sub(first) else { continue };
                let mut bits = reached[source as usize];
                while bits != 0 {
                    let group = bits.trailing_zeros();
                    let is_first = reached[target as usize] & (1 << group) == 0;
                    groups[group as usize].push(Edge { target, source, partial, is_first });
                    reached[target as usize] |= 1 << group;
                    bits &= bits - 1;
                }
            }
        });
        Self { columns_in_group, groups }
    }

    /// The edges that the pass with this column can reach, sources first.
    pub fn edges(&self, column: usize) -> &[Edge] {
        &self.groups[column / self.columns_in_group]
    }
}
