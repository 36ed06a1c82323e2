//! Every variant of every workload, in the four generics modes.
//!
//! `cargo bench -- quicksort/poly` runs a part. The time is that of one round in a warm engine. It is taken inside
//! the program, so loading and warming up are left out.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::Duration;

use criterion::{Criterion, SamplingMode, criterion_group, criterion_main};
use riser::{Engine, Generics, Source};

const MODES: [(&str, Generics); 4] = [
    ("erased", Generics::Erased),
    ("shared", Generics::Shared),
    ("cloned", Generics::Cloned),
    ("reified", Generics::Reified),
];

const HARNESS: &str = "benches/workloads/harness.scala";

struct Output(Sender<Vec<u8>>);

impl std::io::Write for Output {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.send(bytes.to_vec()).map(|()| bytes.len()).map_err(std::io::Error::other)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

struct Workload {
    engine: Engine,
    printed: Receiver<Vec<u8>>,
}

impl Workload {
    fn load(path: &Path, generics: Generics) -> Workload {
        let (sender, printed) = channel();
        let mut engine = Engine::builder().generics(generics).output(Output(sender)).build().unwrap();
        engine.load_all([Path::new(HARNESS), path].map(|path| Source::read(path).unwrap())).unwrap();
        Workload { engine, printed }
    }

    fn time(&mut self, variant: &str, expected: &str, rounds: u64) -> Duration {
        self.engine.run_main(None, &["rounds", variant, &rounds.to_string()]).unwrap();
        let printed = String::from_utf8(self.printed.try_iter().flatten().collect()).unwrap();
        let times = printed.lines().map(|line| {
            let (result, nanos) = line.split_once(' ').unwrap();
            assert_eq!(result, expected);
            Duration::from_nanos(nanos.parse().unwrap())
        });
        times.sum()
    }
}

fn workloads() -> Vec<PathBuf> {
    let folders = ["benches/workloads/generic", "benches/workloads/general"];
    let files = folders.iter().flat_map(|folder| fs::read_dir(folder).unwrap()).map(|entry| entry.unwrap().path());
    let mut outs: Vec<_> = files.filter(|path| path.extension().is_some_and(|end| end == "out")).collect();
    outs.sort();
    outs
}

fn modes(criterion: &mut Criterion) {
    for out in workloads() {
        let name = out.file_stem().unwrap().to_string_lossy();
        for (variant, expected) in fs::read_to_string(&out).unwrap().lines().filter_map(|line| line.split_once(' ')) {
            let mut group = criterion.benchmark_group(format!("{name}/{variant}"));
            group.sampling_mode(SamplingMode::Flat);
            for (mode, generics) in MODES {
                // Each has an engine of its own, so that no other variant is in its profiles.
                let mut workload = None;
                group.bench_function(mode, |bencher| {
                    let workload =
                        workload.get_or_insert_with(|| Workload::load(&out.with_extension("scala"), generics));
                    bencher.iter_custom(|rounds| workload.time(variant, expected, rounds));
                });
            }
        }
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default().sample_size(10).warm_up_time(Duration::from_secs(1)).measurement_time(Duration::from_secs(1));
    targets = modes
}
criterion_main!(benches);
