//! The choices that are made once for an engine.

use std::io::{self, Read, Write};

use riser_heap::HeapConfig;
use riser_interp::{Compiler, Stack, Vm, VmConfig};
use riser_library::{Access, Host, StandardLibrary};
use riser_lower::Lowerer;
use riser_specializer::Mode;
use riser_typer::Typer;

use crate::limits::{self, Limits};
use crate::roots::Roots;
use crate::state::State;
use crate::streams::Guarded;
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

/// When code is compiled. Without the cargo feature `jit`, it never is.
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

/// Something outside its engine that a script may use only if it is granted. Otherwise it gets a `SecurityException`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Grant {
    /// Every file that the process may read or write.
    Files,
    /// Environment variables, and the system properties that describe the user and the machine.
    Environment,
    /// `sys.exit`, which ends the call with [`Error::Exit`], and not the process.
    Exit,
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
    grants: Vec<Grant>,
    input: Option<Box<dyn Read + Send>>,
    output: Option<Box<dyn Write + Send>>,
    error_output: Option<Box<dyn Write + Send>>,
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

    /// Lets scripts use one more thing. By default they have none.
    pub fn grant(mut self, grant: Grant) -> Builder {
        self.grants.push(grant);
        self
    }

    /// Gives scripts every [`Grant`], and the process's standard input.
    pub fn trusted(self, trusted: bool) -> Builder {
        Builder { trusted, ..self }
    }

    /// What `StdIn` reads. By default that is empty.
    pub fn input(self, input: impl Read + Send + 'static) -> Builder {
        Builder { input: Some(Box::new(Guarded(input))), ..self }
    }

    /// Where `println` goes. The default is standard output. It is flushed at the end of each call.
    pub fn output(self, output: impl Write + Send + 'static) -> Builder {
        Builder { output: Some(Box::new(Guarded(output))), ..self }
    }

    /// Where `Console.err` and `printStackTrace` go. The default is standard error.
    pub fn error_output(self, output: impl Write + Send + 'static) -> Builder {
        Builder { error_output: Some(Box::new(Guarded(output))), ..self }
    }

    /// Makes the engine. It fails only if the system refuses it memory or a thread.
    pub fn build(mut self) -> Result<Engine, Error> {
        let mut stack = Stack::new(self.limits.max_stack).map_err(Error::Io)?;
        let recipe = Recipe { generics: self.generics, tier: self.tier, stress_deopt: self.stress_deopt };
        let config = VmConfig {
            mode: recipe.mode(),
            heap: HeapConfig { max_bytes: self.limits.max_heap, stress: self.stress_gc },
            stack: stack.guest(),
            timeout: self.limits.timeout,
            natives: riser_library::natives(),
            native_state: Box::new(Host::new(self.access())),
            compiler: recipe.compiler(),
        };
        let lowerer = || Lowerer::new(new_typer(), self.generics == Generics::Erased);
        let mut vm = stack.run(|| Vm::new(Box::new(lowerer()), config)).map_err(Error::Io)?;
        let roots = Roots::new(&vm);
        vm.set_embedder(Box::new(State::new(roots.clone())));
        limits::watch_checking(&mut vm);
        Ok(Engine { vm, stack, roots, recipe, reclaiming: Default::default() })
    }

    fn access(&mut self) -> Access {
        let (process, allows) = (Access::process(), |grant| self.trusted || self.grants.contains(&grant));
        Access {
            allows_files: allows(Grant::Files),
            allows_environment: allows(Grant::Environment),
            allows_exit: allows(Grant::Exit),
            interactive: process.interactive && self.output.is_none(),
            input: self.input.take().unwrap_or(if self.trusted { process.input } else { Box::new(io::empty()) }),
            output: self.output.take().unwrap_or(process.output),
            errors: self.error_output.take().unwrap_or(process.errors),
        }
    }
}

pub(crate) fn new_typer() -> Typer {
    Typer::new(Box::new(StandardLibrary::new()))
}

/// How to make the parts of an engine that hold its code.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "jit"), allow(dead_code, reason = "there is no compiler to configure"))]
pub(crate) struct Recipe {
    generics: Generics,
    tier: Tier,
    stress_deopt: bool,
}

impl Recipe {
    pub(crate) fn mode(self) -> Mode {
        match self.generics {
            Generics::Shared => Mode::Shared,
            Generics::Cloned => Mode::Cloned,
            Generics::Erased | Generics::Reified => Mode::Reified,
        }
    }

    pub(crate) fn compiler(self) -> Option<Box<dyn Compiler>> {
        #[cfg(feature = "jit")]
        if self.tier != Tier::Interp {
            let config = riser_jit::JitConfig { eager: self.tier == Tier::Eager, stress_deopt: self.stress_deopt };
            return Some(Box::new(riser_jit::Jit::new(config)));
        }
        None
    }
}
