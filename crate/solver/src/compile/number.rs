//! What a register holds: one number, or one for each of several simulations that run side by side.

use std::{
    f64::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E},
    ops::Index,
};

use bytemuck::cast;
use wide::{CmpEq, CmpGe, CmpLe, f64x2, u64x2};

use super::Op;

pub trait Number: Copy {
    const LANES: usize;

    fn from_fn(lane: impl FnMut(usize) -> f64) -> Self;
    fn lane(&self, lane: usize) -> f64;
    fn apply(op: Op, a: &Self, b: &Self, c: &Self) -> Self;

    /// Built for size, wasm moves a whole [`Lanes`] by a slow call into the browser. This moves it pair by pair.
    fn copied(&self) -> Self;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self::from_fn(|_| value)
    }
}

impl Number for f64 {
    const LANES: usize = 1;

    fn from_fn(mut lane: impl FnMut(usize) -> f64) -> Self {
        lane(0)
    }

    fn copied(&self) -> Self {
        *self
    }

    fn lane(&self, _: usize) -> f64 {
        *self
    }

    #[inline(always)]
    fn apply(op: Op, a: &Self, b: &Self, c: &Self) -> Self {
        op.apply(*a, *b, *c)
    }
}

/// Four SIMD pairs: enough to hide the cost of reading an instruction, and few enough to stay in the cache.
/// No lane's value ever depends on another's.
#[derive(Debug, Clone, Copy)]
pub struct Lanes([f64x2; 4]);

impl Index<usize> for Lanes {
    type Output = f64x2;

    #[inline(always)]
    fn index(&self, pair: usize) -> &f64x2 {
        &self.0[pair]
    }
}

impl Lanes {
    /// Written out, because a build that is optimised for size does not unroll loops.
    #[inline(always)]
    pub fn pairwise(mut pair: impl FnMut(usize) -> f64x2) -> Self {
        Self([pair(0), pair(1), pair(2), pair(3)])
    }

    /// Of the result of a comparison: whether it holds in some lane.
    #[inline]
    pub fn any(&self) -> bool {
        (self.0[0] | self.0[1] | self.0[2] | self.0[3]).any()
    }

    /// Of the result of a comparison: whether it holds in this lane.
    pub fn holds(&self, lane: usize) -> bool {
        self.lane(lane).to_bits() != 0
    }

    #[inline(never)]
    fn log(&self) -> Self {
        Self::pairwise(
            #[inline(always)]
            |pair| log(self[pair]),
        )
    }

    #[inline(never)]
    fn exp(&self) -> Self {
        Self::pairwise(
            #[inline(always)]
            |pair| exp(self[pair]),
        )
    }

    /// `self` where `is_sound` holds, and the operation done lane by lane elsewhere.
    #[inline(always)]
    fn mended(&mut self, is_sound: Self, op: Op, operands: [&Self; 3]) -> Self {
        if Self::pairwise(|pair| !is_sound[pair]).any() {
            self.redo(&is_sound, op, operands);
        }
        self.copied()
    }

    pub fn set(&mut self, lane: usize, value: f64) {
        self.0[lane / 2].as_array_mut()[lane % 2] = value;
    }

    #[cold]
    fn redo(&mut self, keep: &Self, op: Op, [a, b, c]: [&Self; 3]) {
        for at in (0..Self::LANES).filter(|&at| !keep.holds(at)) {
            self.set(at, op.apply(a.lane(at), b.lane(at), c.lane(at)));
        }
    }
}

/// Built for size, `wide`'s `splat` goes through memory and stalls, and so does its arithmetic with an `f64`.
#[inline(always)]
pub fn both(value: f64) -> f64x2 {
    f64x2::new([value, value])
}

/// `wide`'s own is off by 5e-14 for each power of two, which is more than the solver's tolerance bears.
#[inline(always)]
fn log(a: f64x2) -> f64x2 {
    const TWO_52: f64 = (1_u64 << 52) as f64;
    let bits = |value: f64| cast::<_, u64x2>(both(value));
    // a = 2^exponent (1 + x), with 1 + x between the roots of 1/2 and 2.
    let shifted = cast::<_, u64x2>(a) + (bits(1.0) - bits(FRAC_1_SQRT_2));
    let exponent = cast::<_, f64x2>((shifted >> 52_u32) | bits(TWO_52)) - both(TWO_52 + 1023.0);
    let x = cast::<_, f64x2>((shifted & bits(f64::from_bits((1 << 52) - 1))) + bits(FRAC_1_SQRT_2)) - both(1.0);
    // log(1 + x) = 2 atanh s = 2s + s (2s²/3 + 2s⁴/5 + ...), and 2s = x - sx.
    let s = x / (x + both(2.0));
    let (s2, s4) = (s * s, (s * s) * (s * s));
    let term = |power: f64| both(2.0 / power);
    let odd = term(3.0) + s4 * (term(7.0) + s4 * (term(11.0) + s4 * (term(15.0) + s4 * term(19.0))));
    let even = term(5.0) + s4 * (term(9.0) + s4 * (term(13.0) + s4 * (term(17.0) + s4 * term(21.0))));
    (exponent * both(LN_2) + (x - s * (x - (s2 * odd + s4 * even)))) | a.is_nan()
}

/// Twice as fast as `wide`'s own, which also attends to ranges that never come here.
#[inline(always)]
fn exp(a: f64x2) -> f64x2 {
    // Adding this rounds to a whole number, and leaves that number in the lowest bits.
    const ROUNDER: f64 = (3_u64 << 51) as f64;
    // log 2 in two parts. The first ends in zeros, so that its multiples are exact.
    const HIGH: f64 = 0.693_359_375;
    const LOW: f64 = -2.121_944_400_546_905_8e-4;
    // a = k log 2 + r, and e^r is the Padé approximant (q + p) / (q - p).
    let rounded = a * both(LOG2_E) + both(ROUNDER);
    let k = rounded - both(ROUNDER);
    let r = (a - k * both(HIGH)) - k * both(LOW);
    let r2 = r * r;
    let p = r * (both(0.5) + r2 * (both(1.0 / 66.0) + r2 * both(1.0 / 15840.0)));
    let q = both(1.0) + r2 * (both(5.0 / 44.0) + r2 * (both(1.0 / 792.0) + r2 * both(1.0 / 665_280.0)));
    let power = cast::<_, f64x2>((cast::<_, u64x2>(rounded) << 52_u32) + cast::<_, u64x2>(both(1.0)));
    (both(1.0) + (p + p) / (q - p)) * power
}

/// The ranges in which the SIMD functions are accurate to the last digit or two. They pass NaN on.
#[inline(always)]
fn suits_log(a: f64x2) -> f64x2 {
    !(a.cmp_le(both(f64::MIN_POSITIVE)) | a.cmp_ge(both(f64::MAX)))
}

#[inline(always)]
fn suits_exp(a: f64x2) -> f64x2 {
    !a.abs().cmp_ge(both(700.0))
}

impl Number for Lanes {
    const LANES: usize = 8;

    #[inline(always)]
    fn from_fn(mut lane: impl FnMut(usize) -> f64) -> Self {
        Self::pairwise(|pair| f64x2::new([lane(2 * pair), lane(2 * pair + 1)]))
    }

    #[inline(always)]
    fn copied(&self) -> Self {
        Self::pairwise(|pair| self[pair])
    }

    #[inline(always)]
    fn lane(&self, lane: usize) -> f64 {
        self.0[lane / 2].as_array_ref()[lane % 2]
    }

    #[inline(always)]
    fn apply(op: Op, a: &Self, b: &Self, c: &Self) -> Self {
        // A comparison that holds sets every bit, which makes a NaN.
        let undefined_at_zero = |value: f64x2, divisor: f64x2| value | divisor.cmp_eq(f64x2::ZERO);
        match op {
            Op::Add => Self::pairwise(|pair| a[pair] + b[pair]),
            Op::Subtract => Self::pairwise(|pair| a[pair] - b[pair]),
            Op::Multiply => Self::pairwise(|pair| a[pair] * b[pair]),
            Op::AddProduct => Self::pairwise(|pair| c[pair] + a[pair] * b[pair]),
            Op::SubtractProduct => Self::pairwise(|pair| c[pair] - a[pair] * b[pair]),
            Op::Divide => Self::pairwise(|pair| undefined_at_zero(a[pair] / b[pair], b[pair])),
            Op::Undivide => Self::pairwise(|pair| undefined_at_zero(a[pair] * b[pair], b[pair])),
            Op::Negate => Self::pairwise(|pair| a[pair] ^ both(-0.0)),
            Op::Log => a.log().mended(Self::pairwise(|pair| suits_log(a[pair])), op, [a, b, c]),
            Op::Exp => a.exp().mended(Self::pairwise(|pair| suits_exp(a[pair])), op, [a, b, c]),
            Op::Power => {
                let log = a.log();
                let exponent = Self::pairwise(|pair| b[pair] * log[pair]);
                let is_sound =
                    Self::pairwise(|pair| suits_log(a[pair]) & suits_exp(exponent[pair]) & suits_exp(b[pair]));
                exponent.exp().mended(is_sound, op, [a, b, c])
            }
            _ => Self::from_fn(|lane| op.apply(a.lane(lane), b.lane(lane), c.lane(lane))),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lanes_take_logs_and_exponentials_to_the_last_digits() {
        for step in -7000..7000 {
            let a = Lanes::from_fn(|lane| (f64::from(step) + lane as f64 / 8.3) * 0.0999);
            let exp = Lanes::apply(Op::Exp, &a, &a, &a);
            let log = Lanes::apply(Op::Log, &exp, &a, &a);
            for lane in 0..Lanes::LANES {
                let (a, exp, log) = (a.lane(lane), exp.lane(lane), log.lane(lane));
                assert!((exp / a.exp() - 1.0).abs() < 5e-16, "exp {a}");
                assert!((log - exp.ln()).abs() <= 5e-16 * log.abs(), "log {exp}");
            }
        }
    }

    #[test]
    fn lanes_agree_with_single_numbers_even_at_the_edges() {
        let values = [
            0.0,
            -0.0,
            1.0,
            -2.0,
            0.37,
            0.999,
            1.414,
            1.415,
            3.0,
            1e-40,
            1e-310,
            705.0,
            -745.0,
            1e15,
            f64::INFINITY,
            f64::NAN,
        ];
        let from = |first: usize| Lanes::from_fn(|lane| values[(first + lane) % values.len()]);
        use Op::*;
        for op in
            [Add, Subtract, Multiply, AddProduct, SubtractProduct, Divide, Undivide, Negate, Log, Exp, Power, Select]
        {
            for pairing in 0..values.len().pow(2) {
                let (a, b, c) = (from(pairing), from(pairing / values.len()), from(4));
                let found = Lanes::apply(op, &a, &b, &c);
                for lane in 0..Lanes::LANES {
                    let (found, expected) = (found.lane(lane), op.apply(a.lane(lane), b.lane(lane), c.lane(lane)));
                    let error = if op == Power { 2e-13 } else { 5e-16 } * expected.abs();
                    let agrees = found == expected || (error.is_finite() && (found - expected).abs() <= error);
                    assert!(agrees || (found.is_nan() && expected.is_nan()), "{op:?}: {found} against {expected}");
                }
            }
        }
    }
}
