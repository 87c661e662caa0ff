//! Straight-line instructions, grouped into runs of one operation so that each run is a tight loop.

use super::{Number, Op};

#[derive(Debug, Clone, Copy)]
pub struct Instruction {
    pub target: u32,
    pub operands: [u32; 3],
}

#[derive(Debug, Default)]
pub struct Code {
    /// Each operation, with how many instructions in a row apply it.
    runs: Vec<(Op, u32)>,
    instructions: Vec<Instruction>,
}

impl Code {
    /// Takes instructions with operands first. Each joins the earliest run of its kind that can see its operands.
    /// Their targets must ascend.
    pub(super) fn schedule(steps: &[(Op, Instruction)]) -> Self {
        let [Some(first), Some(last)] = [steps.first(), steps.last()].map(|step| Some(step?.1.target)) else {
            return Self::default();
        };
        let mut runs: Vec<(Op, u32)> = Vec::new();
        let mut runs_of = Vec::<Vec<usize>>::new();
        // By register, counted from the first target.
        let mut run_of = vec![0; (last - first) as usize + 1];
        for &(op, Instruction { target, operands }) in steps {
            let written_in = |operand: u32| run_of.get(operand.wrapping_sub(first) as usize).copied().unwrap_or(0);
            let earliest = written_in(operands[0]).max(written_in(operands[1])).max(written_in(operands[2]));
            if runs_of.len() <= op as usize {
                runs_of.resize(op as usize + 1, Vec::new());
            }
            let own = &mut runs_of[op as usize];
            let run = own.get(own.partition_point(|&run| run < earliest)).copied().unwrap_or_else(|| {
                own.push(runs.len());
                runs.push((op, 0));
                runs.len() - 1
            });
            runs[run].1 += 1;
            run_of[(target - first) as usize] = run;
        }
        let start = |next: &mut usize, &(_, count): &(Op, u32)| Some(std::mem::replace(next, *next + count as usize));
        let mut places: Vec<usize> = runs.iter().scan(0, start).collect();
        let mut instructions = vec![steps[0].1; steps.len()];
        for &(_, instruction) in steps {
            let place = &mut places[run_of[(instruction.target - first) as usize]];
            instructions[*place] = instruction;
            *place += 1;
        }
        Self { runs, instructions }
    }

    /// In the order in which they run.
    #[inline(always)]
    pub fn for_each(&self, mut visit: impl FnMut(Op, Instruction)) {
        self.for_each_run(|op, run| run.iter().for_each(|&instruction| visit(op, instruction)));
    }

    #[inline(always)]
    fn for_each_run(&self, mut visit: impl FnMut(Op, &[Instruction])) {
        let mut rest = &self.instructions[..];
        for &(op, count) in &self.runs {
            let run;
            (run, rest) = rest.split_at(count as usize);
            visit(op, run);
        }
    }

    #[inline(never)]
    pub fn run<N: Number>(&self, registers: &mut [N]) {
        self.for_each_run(|op, run| {
            // Naming the common operations gives each a loop of its own.
            match op {
                Op::Add => apply(Op::Add, run, registers),
                Op::Subtract => apply(Op::Subtract, run, registers),
                Op::Multiply => apply(Op::Multiply, run, registers),
                Op::AddProduct => apply(Op::AddProduct, run, registers),
                Op::SubtractProduct => apply(Op::SubtractProduct, run, registers),
                Op::Divide => apply(Op::Divide, run, registers),
                Op::Undivide => apply(Op::Undivide, run, registers),
                Op::Negate => apply(Op::Negate, run, registers),
                Op::Log => apply(Op::Log, run, registers),
                Op::Exp => apply(Op::Exp, run, registers),
                Op::Power => apply(Op::Power, run, registers),
                _ => apply_rare(op, run, registers),
            }
        });
    }
}

#[inline(always)]
fn apply<N: Number>(op: Op, run: &[Instruction], registers: &mut [N]) {
    for &Instruction { target, operands: [a, b, c] } in run {
        // An operand that is not used needs no check of its bounds.
        let (b, c) = (if op.arity() > 1 { b } else { a }, if op.arity() > 2 { c } else { a });
        registers[target as usize] =
            N::apply(op, &registers[a as usize], &registers[b as usize], &registers[c as usize]);
    }
}

fn apply_rare<N: Number>(op: Op, run: &[Instruction], registers: &mut [N]) {
    for &Instruction { target, operands: [a, b, c] } in run {
        let (a, b, c) = (&registers[a as usize], &registers[b as usize], &registers[c as usize]);
        registers[target as usize] = N::from_fn(|lane| op.apply(a.lane(lane), b.lane(lane), c.lane(lane)));
    }
}
