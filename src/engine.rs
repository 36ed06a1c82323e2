//! The engine's public methods. Each enters the engine, and leaves the work to a [`Caller`](crate::Caller).

use std::any::Any;
use std::fmt;
use std::sync::Arc;

use riser_interp::{Stack, Vm};

use crate::builder::Recipe;
use crate::context::Enter;
use crate::error::Result;
use crate::host::{Exclusive, Reentrant};
use crate::reclaiming::{Occasion, Reclaiming};
use crate::roots::Roots;
use crate::state::State;
use crate::values::Typed;
use crate::{Arguments, Builder, Diagnostic, FromScala, Function, HostFn, Lending, Source, Stats};

/// A Scala world: its definitions, its heap and its machine code.
///
/// Engines share nothing. One can move to another thread between calls, and dropping it gives back all that it has.
/// It stays usable after every [`Error`](crate::Error).
pub struct Engine {
    pub(crate) vm: Box<Vm>,
    pub(crate) stack: Stack,
    pub(crate) roots: Arc<Roots>,
    pub(crate) recipe: Recipe,
    pub(crate) reclaiming: Reclaiming,
}

/// Scripts.
impl Engine {
    /// Starts from the defaults.
    pub fn builder() -> Builder {
        Builder::default()
    }

    /// Checks a source, runs its top-level statements, and gives its warnings. Later code sees what it defines.
    ///
    /// The name says how the text is read: see [`Source`]. Loading a name again replaces that source for later code
    /// and look-ups. Handles, and the sources loaded in between, keep the definitions that they had. If the source has
    /// errors or its statements fail, every name means what it did before.
    ///
    /// ```
    /// # let mut engine = riser::Engine::builder().build()?;
    /// engine.load("tax.sc", "val rate = 20")?;
    /// assert!(engine.load("tax.sc", "val rate: Int = \"high\"").is_err());
    /// assert_eq!(engine.eval::<i32>("rate")?, 20);
    /// # Ok::<(), riser::Error>(())
    /// ```
    pub fn load(&mut self, name: &str, text: &str) -> Result<Vec<Diagnostic>> {
        Lending::of_nothing(self).load(name, text)
    }

    /// Like [`Engine::load`], for sources that may refer to each other. It runs nothing: a script's statements run when
    /// one of its definitions is first used, or by [`Engine::run_main`].
    pub fn load_all(&mut self, sources: impl IntoIterator<Item = Source>) -> Result<Vec<Diagnostic>> {
        let inputs = sources.into_iter().map(Source::into_input).collect();
        let defined = self.enter(|caller| caller.define(inputs));
        self.reclaim(Occasion::Loading);
        defined.map(|(_, warnings)| warnings)
    }

    /// Checks and runs an expression, or a block of statements that ends in one. What it defines is its own.
    ///
    /// ```
    /// # let mut engine = riser::Engine::builder().build()?;
    /// let squares: Vec<i32> = engine.eval("val n = 3; (1 to n).map(i => i * i)")?;
    /// assert_eq!(squares, [1, 4, 9]);
    /// # Ok::<(), riser::Error>(())
    /// ```
    pub fn eval<T: FromScala>(&mut self, code: &str) -> Result<T> {
        Lending::of_nothing(self).eval(code)
    }

    /// Finds the function of a name such as `score` or `Rules.score`, and checks that it takes `A` and gives `R`.
    ///
    /// That is checked as a call in Scala would be. So the types choose among overloads, instantiate a generic function
    /// and find its givens, and defaults stand in for the arguments that are left out.
    ///
    /// ```
    /// # let mut engine = riser::Engine::builder().build()?;
    /// engine.load("stats.sc", "def largest[T: Ordering](xs: List[T]): T = xs.max")?;
    /// let largest = engine.function::<(Vec<f64>,), f64>("largest")?;
    /// assert_eq!(largest.call(&mut engine, (vec![1.5, 2.5],))?, 2.5);
    /// # Ok::<(), riser::Error>(())
    /// ```
    pub fn function<A: Arguments, R: FromScala>(&mut self, name: &str) -> Result<Function<A, R>> {
        self.reclaim(Occasion::Loading);
        self.enter(|caller| caller.find_function(name))
    }

    /// Runs the `@main` method, the object or the script of this name, or with `None` the only one. A script's
    /// statements run only once.
    pub fn run_main(&mut self, name: Option<&str>, args: &[impl AsRef<str>]) -> Result<()> {
        let args: Vec<_> = args.iter().map(|arg| Some(arg.as_ref())).collect();
        self.enter(|caller| caller.run_main(name, &args))
    }
}

/// The host's side.
impl Engine {
    /// Lets the sources that are loaded from now on call a Rust function. [`HostFn`] says what it may take and give.
    ///
    /// The name may be followed by those of the parameters, as in `clamp(value, low, high)`. Functions of one name are
    /// overloads, and one with the same parameter types takes the place of the earlier.
    ///
    /// If the function calls back into a script that calls it again, that inner call throws.
    pub fn register_fn<M: 'static>(&mut self, name: &str, function: impl HostFn<M> + Send + 'static) -> Result<()> {
        self.enter(|caller| caller.register(name, Exclusive::new(function)))
    }

    /// Like [`Engine::register_fn`], for an `Fn`, which may be called again while it is calling back.
    pub fn register_reentrant_fn<M: 'static, F: Send + 'static>(&mut self, name: &str, function: F) -> Result<()>
    where
        for<'f> &'f F: HostFn<M>,
    {
        self.enter(|caller| caller.register(name, Reentrant::new(function)))
    }

    /// Declares the classes of a [`HostType`](crate::HostType), or of a `Serde` type, to the sources that are loaded
    /// from now on. A type that a registered function mentions is declared already.
    pub fn register_type<T: Typed>(&mut self) -> Result<()> {
        self.enter(|caller| caller.register_type(T::schema))
    }

    /// All that has been registered, as Scala source with `???` for bodies. Put it where an editor sees it.
    pub fn declarations(&mut self) -> String {
        self.vm.embedder::<State>().catalog.declarations()
    }

    /// Lends a value to the host functions, for the calls that are made with the result.
    ///
    /// ```
    /// use riser::{Caller, Engine};
    ///
    /// let mut engine = Engine::builder().build()?;
    /// engine.register_fn("emit", |caller: &mut Caller, n: i32| caller.lent::<Vec<i32>>().map(|all| all.push(n)))?;
    /// engine.load("count.sc", "def count(n: Int) = (1 to n).foreach(emit)")?;
    /// let count = engine.function::<(i32,), ()>("count")?;
    ///
    /// let mut emitted = Vec::<i32>::new();
    /// count.call(&mut engine.lend(&mut emitted), (3,))?;
    /// assert_eq!(emitted, [1, 2, 3]);
    /// # Ok::<(), riser::Error>(())
    /// ```
    pub fn lend<'a, T: Any>(&'a mut self, value: &'a mut T) -> Lending<'a> {
        Lending::of_nothing(self).lend(value)
    }

    /// Frees every object that nothing can reach, and drops the host's values among them. The engine does this by
    /// itself when it needs the room.
    ///
    /// That includes sources that have been replaced, with their variables. If there are any, all code starts cold again.
    pub fn collect_garbage(&mut self) -> Result<()> {
        self.reclaim(Occasion::Collecting);
        self.enter(|caller| caller.cx.collect().map_err(|failure| caller.error(failure)))
    }

    /// What the engine has done so far.
    pub fn stats(&self) -> Stats {
        Stats { reclamations: self.reclaiming.count, ..Stats::new(self.vm.stats()) }
    }
}

impl fmt::Debug for Engine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Engine").finish_non_exhaustive()
    }
}
