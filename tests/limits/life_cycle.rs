//! Making, moving and dropping engines.

use std::thread;

use riser::{Engine, Interrupter, Tier};

use super::support::{Program, TIERS};

const WORK: &str = r#"
var calls = 0
def fib(n: Int): Int = if n < 2 then n else fib(n - 1) + fib(n - 2)
@main def work() = { calls += 1; println(s"$calls ${fib(18)} ${List.range(0, 20000).sum}") }
@main def little() = println(1 + 1)
def dive(): Int = dive() + 1
@main def overflow() = try dive() catch case _: java.lang.StackOverflowError => ()
"#;

fn expected(calls: u32) -> String {
    format!("{calls} 2584 199990000\n")
}

const _: () = {
    const fn is_shared<T: Clone + Send + Sync>() {}
    is_shared::<Interrupter>();
};

#[test]
fn engines_run_in_parallel_and_move_between_threads() {
    let mut programs = Vec::from(TIERS.map(|tier| Program::in_tier(tier, WORK)));
    for calls in 1..=4 {
        let start = |mut program: Program| thread::spawn(move || (program.run("work"), program));
        let running: Vec<_> = programs.drain(..).map(start).collect();
        for (printed, program) in running.into_iter().map(|thread| thread.join().unwrap()) {
            assert_eq!(printed, expected(calls));
            programs.push(program);
        }
    }
}

#[test]
fn an_engine_lives_its_whole_life_on_a_small_stack() {
    let text = format!("{WORK}def long(n: Int) = n{}\n@main def sum() = println(long(1))", " + n".repeat(1999));
    let life = move || {
        for tier in TIERS {
            let mut program = Program::in_tier(tier, &text);
            assert_eq!(program.run("work") + &program.run("overflow") + &program.run("sum"), expected(1) + "2000\n");
        }
    };
    thread::Builder::new().stack_size(256 << 10).spawn(life).unwrap().join().unwrap();
}

/// These read the whole process's accounts, so each runs in a process of its own.
#[cfg(target_os = "linux")]
mod accounts {
    use std::time::Duration;

    use super::super::support::MB;
    use super::*;

    const ALONE: &str = "RISER_TEST_IS_ALONE";

    /// Whether this is the test's own process. If not, it has been run in one.
    fn is_alone() -> bool {
        if std::env::var_os(ALONE).is_none() {
            let mut command = std::process::Command::new(std::env::current_exe().unwrap());
            let name = thread::current().name().unwrap().to_owned();
            let output = command.env(ALONE, "1").args([&name, "--exact", "--nocapture"]).output().unwrap();
            let [printed, errors] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
            assert!(output.status.success() && printed.contains("1 passed"), "{printed}{errors}");
            eprint!("{errors}");
        }
        std::env::var_os(ALONE).is_some()
    }

    fn status(name: &str) -> String {
        let status = std::fs::read_to_string("/proc/self/status").unwrap();
        status.lines().find_map(|line| line.strip_prefix(name)?.split_whitespace().nth(1)).unwrap().to_owned()
    }

    /// Bytes of memory, page tables included, that are not a file's.
    fn resident() -> usize {
        ["RssAnon", "VmPTE"].map(|name| status(name).parse::<usize>().unwrap() << 10).iter().sum()
    }

    fn maps() -> String {
        std::fs::read_to_string("/proc/self/maps").unwrap()
    }

    #[test]
    fn a_dropped_engine_gives_everything_back() {
        if !is_alone() {
            return;
        }
        let engines = std::env::var("RISER_ENGINES").map_or(100, |count| count.parse().unwrap());
        let live = |count: usize| {
            for _ in 0..count {
                let builder = Engine::builder().timeout(Duration::from_secs(3600));
                assert_eq!(Program::new(builder, WORK).run("work"), expected(1));
            }
            (resident(), maps().lines().count())
        };
        let (threads, handlers) = (status("Threads"), status("SigCgt"));
        let (before, after) = (live(20), live(engines));
        eprintln!("bytes and maps: {before:?} after 20 engines, {after:?} after {engines} more");
        assert!(after.0 < before.0 + 4 * MB && after.1 < before.1 + 16);
        assert_eq!(status("SigCgt"), handlers);
        // A thread is counted for a moment after it has been joined.
        while status("Threads") != threads {
            thread::yield_now();
        }
    }

    #[test]
    fn a_thousand_idle_engines_fit() {
        if !is_alone() {
            return;
        }
        const ENGINES: usize = 1000;
        let make = |_| {
            let mut program = Program::new(Engine::builder().timeout(Duration::from_secs(3600)), WORK);
            assert_eq!(program.run("little"), "2\n");
            program
        };
        let before = (resident(), maps().lines().count());
        let mut programs: Vec<_> = (0..ENGINES).map(make).collect();
        let each = ((resident() - before.0) / ENGINES, (maps().lines().count() - before.1) / ENGINES);
        eprintln!("bytes and maps for each idle engine: {each:?}");
        assert!(each.0 < 2 * MB && each.1 <= 16);
        assert_eq!(programs[ENGINES - 1].run("work"), expected(1));
    }

    #[test]
    fn the_stack_is_given_back_after_an_overflow() {
        if !is_alone() {
            return;
        }
        for tier in TIERS {
            let mut program = Program::in_tier(tier, WORK);
            program.run("work");
            let before = resident();
            program.run("overflow");
            assert!(resident() < before + 8 * MB, "{} bytes more in {tier:?}", resident() - before);
        }
    }

    #[test]
    #[cfg(target_arch = "x86_64")]
    fn no_page_is_ever_seen_writable_and_executable() {
        let compiling = thread::spawn(|| {
            let mut program = Program::in_tier(Tier::Eager, WORK);
            (1..=5).for_each(|calls| assert_eq!(program.run("work"), expected(calls)));
            program
        });
        let count = |permissions| maps().lines().filter(|line| line.contains(permissions)).count();
        while !compiling.is_finished() {
            assert_eq!(count(" rwx"), 0);
        }
        let _program = compiling.join().unwrap();
        assert!(count(" rwx") == 0 && count(" r-xp 00000000 00:00 0") > 1);
    }
}
