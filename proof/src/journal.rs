//! The record of a campaign: a line for each finished batch, with its first seed and its counts.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use crate::Counts;

/// Stopping a campaign loses only the batch that was running.
pub struct Journal {
    file: File,
    batches: BTreeMap<u64, Counts>,
}

impl Journal {
    /// Starts one if there is none.
    pub fn open(path: &Path) -> io::Result<Journal> {
        let (mut file, mut text) = (File::options().read(true).append(true).create(true).open(path)?, String::new());
        file.read_to_string(&mut text)?;
        let entry = |line: &str| match line.split(' ').map(str::parse).collect::<Result<Vec<u64>, _>>().as_deref() {
            Ok(&[seed, programs, compiled, deoptimized, findings]) => {
                Ok((seed, Counts { programs, compiled, deoptimized, findings }))
            }
            _ => Err(io::Error::other(format!("{} has the bad line `{line}`", path.display()))),
        };
        Ok(Journal { batches: text.lines().map(entry).collect::<io::Result<_>>()?, file })
    }

    /// The first seed from this one on that is in no batch that passed. So one with findings is run again.
    pub fn next_seed(&self, mut seed: u64) -> u64 {
        while let Some(counts) = self.batches.get(&seed).filter(|counts| counts.findings == 0 && counts.programs > 0) {
            seed += counts.programs;
        }
        seed
    }

    /// Takes the place of any earlier batch from that seed.
    pub fn record(&mut self, seed: u64, counts: Counts) -> io::Result<()> {
        let Counts { programs, compiled, deoptimized, findings } = counts;
        self.batches.insert(seed, counts);
        self.file.write_all(format!("{seed} {programs} {compiled} {deoptimized} {findings}\n").as_bytes())
    }

    /// Over all batches.
    pub fn total(&self) -> Counts {
        let sum = |part: fn(&Counts) -> u64| self.batches.values().map(part).sum();
        Counts {
            programs: sum(|it| it.programs),
            compiled: sum(|it| it.compiled),
            deoptimized: sum(|it| it.deoptimized),
            findings: sum(|it| it.findings),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reopened_journal_skips_what_passed_and_counts_a_rerun_once() {
        let folder = tempfile::tempdir().unwrap();
        let open = || Journal::open(&folder.path().join("journal")).unwrap();
        let counts = |findings| Counts { programs: 10, compiled: 9, deoptimized: 8, findings };
        [(0, 0), (10, 1), (20, 0)].into_iter().for_each(|(seed, found)| open().record(seed, counts(found)).unwrap());
        assert_eq!((open().next_seed(0), open().total().findings), (10, 1));
        open().record(10, counts(0)).unwrap();
        assert_eq!(open().next_seed(0), 30);
        assert_eq!(open().total(), Counts { programs: 30, compiled: 27, deoptimized: 24, findings: 0 });
    }
}
