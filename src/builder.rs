//! The choices that are made once for an engine.

use std::io::{self, Write};

use riser_heap::HeapConfig;
use riser_interp::{Compiler, Stack, Vm, VmConfig};
use riser_jit::{Jit, JitConfig};
use riser_library::{Access, Host, StandardLibrary};
use riser_lower::Lowerer;
use riser_specializer::Mode;
use riser_typer::Typer;

use crate::limits::Limits;
use crate::{Engine, Error};

/// How generic code runs. A program prints the same in every mode.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Generics {
    /// One tree, with boxed values, as on the JVM.
    Erased,
    /// One tree, with unboxed values. Its generic nodes add a variant for each instantiation that they tell apart.
    Shared,
    /// A copy for each instantiation, whose generic nodes rewrite themselves on first use.
    Cloned,
    /// A copy for each instantiation, with plain nodes in place of the generic ones.
    #[default]
    Reified,
}

/// When code is compiled.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tier {
    /// Never.
    Interp,
    /// Once it is hot, on a worker thread.
    #[default]
    Auto,
    /// After its first few executions, while the program waits.
    Eager,
}

/// A way to make rare events common, for testing the engine. A program prints the same, only more slowly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stress {
    /// Collect often, and poison freed memory.
    Gc,
    /// Fail guards on purpose.
    Deopt,
}

/// Configures an [`Engine`].
#[derive(Default)]
#[must_use]
pub struct Builder {
    generics: Generics,
    tier: Tier,
    stress_gc: bool,
    stress_deopt: bool,
    trusted: bool,
    output: Option<Box<dyn Write + Send>>,
    pub(crate) limits: Limits,
}

impl Builder {
    /// The default is [`Generics::Reified`].
    pub fn generics(self, generics: Generics) -> Builder {
        Builder { generics, ..self }
    }

    /// The default is [`Tier::Auto`].
    pub fn tier(self, tier: Tier) -> Builder {
        Builder { tier, ..self }
    }

    /// Turns a stress on. They can be combined.
    pub fn stress(self, stress: Stress) -> Builder {
        match stress {
            Stress::Gc => Builder { stress_gc: true, ..self },
            Stress::Deopt => Builder { stress_deopt: true, ..self },
        }
    }

    /// Lets scripts use files, the environment, standard input and `sys.exit`. By default their input is empty, and
    /// the rest throw `SecurityException`.
    pub fn trusted(self, trusted: bool) -> Builder {
        Builder { trusted, ..self }
    }

    /// Where `println` goes. The default is standard output.
    pub fn output(self, output: impl Write + Send + 'static) -> Builder {
        Builder { output: Some(Box::new(output)), ..self }
    }

    /// Makes the engine. It fails only if the system refuses it memory or a thread.
    pub fn build(self) -> Result<Engine, Error> {
        let mut stack = Stack::new(self.limits.max_stack).map_err(Error::Io)?;
        let config = VmConfig {
            mode: match self.generics {
                Generics::Shared => Mode::Shared,
                Generics::Cloned => Mode::Cloned,
                Generics::Erased | Generics::Reified => Mode::Reified,
            },
            heap: HeapConfig { max_bytes: self.limits.max_heap, stress: self.stress_gc },
            stack: stack.guest(),
            timeout: self.limits.timeout,
            natives: riser_library::natives(),
            native_state: Box::new(Host::new(access(self.trusted, self.output))),
            compiler: (self.tier != Tier::Interp).then(|| {
                let config = JitConfig { eager: self.tier == Tier::Eager, stress_deopt: self.stress_deopt };
                Box::new(Jit::new(config)) as Box<dyn Compiler>
            }),
        };
        let vm = stack.run(|| {
            let typer = Typer::new(Box::new(StandardLibrary::new()));
            Vm::new(Box::new(Lowerer::new(typer, self.generics == Generics::Erased)), config)
        });
        Ok(Engine { vm: vm.map_err(Error::Io)?, stack, errors: Vec::new() })
    }
}

fn access(trusted: bool, output: Option<Box<dyn Write + Send>>) -> Access {
    let mut access =
        Access { allows_files: trusted, allows_environment: trusted, allows_exit: trusted, ..Access::process() };
    if !trusted {
        access.input = Box::new(io::empty());
    }
    if let Some(output) = output {
        (access.output, access.interactive) = (output, false);
    }
    access
}
