//! Running a batch before each judge, and narrowing a disagreement down to its program.

use std::collections::BTreeSet;
use std::{fmt, io};

use crate::judge::{Judge, Outcome};
use crate::program::Program;

/// How far some programs got.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counts {
    /// All that were run.
    pub programs: u64,
    /// Those of which some method or loop was compiled.
    pub compiled: u64,
    /// Those in which a guard failed that was not forced to.
    pub deoptimized: u64,
    /// The disagreements among them.
    pub findings: u64,
}

impl fmt::Display for Counts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Counts { programs, compiled, deoptimized, findings } = self;
        write!(f, "{programs} programs, {compiled} compiled, {deoptimized} deoptimized, {findings} findings")
    }
}

/// Programs on which a judge fails, or differs from the reference.
pub struct Finding {
    /// One, unless it takes several in the same process.
    pub programs: Vec<Program>,
    reference: Judge,
    judge: Judge,
    difference: String,
}

/// The first judge is the reference. This stops at the first judge that is found wrong.
pub fn compare(programs: &[Program], judges: &[Judge]) -> io::Result<(Counts, Vec<Finding>)> {
    let (reference, mut expected) = (&judges[0], None);
    let (mut compiled, mut deoptimized, mut findings) = (BTreeSet::new(), BTreeSet::new(), Vec::new());
    for judge in judges {
        let outcome = judge.run(programs)?;
        let wanted = expected.get_or_insert_with(|| outcome.lines.clone());
        findings = Pair { reference, judge, programs, expected: wanted }.findings(&outcome)?;
        compiled.extend(outcome.compiled);
        deoptimized.extend(outcome.deoptimized);
        if !findings.is_empty() {
            break;
        }
    }
    let [programs, compiled, deoptimized, found] =
        [programs.len(), compiled.len(), deoptimized.len(), findings.len()].map(|count| count as u64);
    Ok((Counts { programs, compiled, deoptimized, findings: found }, findings))
}

#[derive(Clone, Copy)]
struct Pair<'a> {
    reference: &'a Judge,
    judge: &'a Judge,
    programs: &'a [Program],
    /// A line for each program, unless the reference itself has failed.
    expected: &'a [String],
}

impl Pair<'_> {
    /// A wrong line tells its program. A failed run is halved until it is one program's, or neither half's.
    fn findings(self, outcome: &Outcome) -> io::Result<Vec<Finding>> {
        let finding = |programs: &[Program], difference: String| Finding {
            programs: programs.to_vec(),
            reference: self.reference.clone(),
            judge: self.judge.clone(),
            difference,
        };
        let Some(failure) = &outcome.failure else {
            let lines = self.programs.chunks(1).zip(outcome.lines.iter().zip(self.expected));
            let wrong = lines.filter(|(_, (line, wanted))| line != wanted);
            return Ok(wrong.map(|(one, (line, wanted))| finding(one, mismatch(line, wanted))).collect());
        };
        let middle = self.programs.len() / 2;
        for half in [0..middle, middle..self.programs.len()].into_iter().filter(|_| middle > 0) {
            let (programs, expected) = (&self.programs[half.clone()], self.expected.get(half).unwrap_or_default());
            let found = Pair { programs, expected, ..self }.findings(&self.judge.run(programs)?)?;
            if !found.is_empty() {
                return Ok(found);
            }
        }
        Ok(vec![finding(self.programs, failure.clone())])
    }
}

fn mismatch(line: &str, wanted: &str) -> String {
    format!("a wrong result\n printed: {line}\nexpected: {wanted}")
}

impl Finding {
    /// Cuts a single program down, in at most this many attempts, while it goes wrong in the same way.
    pub fn shrink(&mut self, attempts: u32) {
        let [program] = &self.programs[..] else { return };
        let (kind, mut last) = (self.difference.lines().next(), None);
        let smaller = program.clone().shrink(attempts, |candidate| {
            let difference = self.difference_on(candidate).filter(|difference| difference.lines().next() == kind);
            difference.map(|difference| last = Some(difference)).is_some()
        });
        self.programs = vec![smaller];
        self.difference = last.unwrap_or_else(|| self.difference.clone());
    }

    fn difference_on(&self, program: &Program) -> Option<String> {
        let programs = std::slice::from_ref(program);
        let outcome = self.judge.run(programs).ok()?;
        outcome.failure.or_else(|| {
            let wanted = self.reference.run(programs).ok()?.lines.pop()?;
            (outcome.lines[0] != wanted).then(|| mismatch(&outcome.lines[0], &wanted))
        })
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<_> = self.programs.iter().map(Program::name).collect();
        let Finding { judge, reference, difference, .. } = self;
        write!(f, "{}: {difference}\n    with: {judge}\n against: {reference}", names.join(", "))
    }
}
