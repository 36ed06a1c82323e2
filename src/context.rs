//! The ways into an engine: from outside, from outside with a loan, and from a host function that a script has called.

use std::any::{Any, type_name};

use riser_interp::Vm;
use riser_library::Host;
use riser_lower::Lowerer;
use riser_typer::Typer;

use crate::error::Result;
use crate::reclaiming::Occasion;
use crate::state::{State, lowerer};
use crate::{Arguments, Diagnostic, Engine, Error, FromScala, Function};

/// What a handle is used with: an [`Engine`], a [`Lending`] or a [`Caller`].
pub trait Context: Enter {}

impl Context for Engine {}
impl Context for Lending<'_> {}
impl Context for Caller<'_> {}

/// It cannot be named outside this crate, which seals [`Context`].
pub trait Enter {
    /// Does some work on the engine's own stack, within its limits.
    #[doc(hidden)]
    fn enter<R>(&mut self, work: impl FnOnce(&mut Caller<'_>) -> Result<R>) -> Result<R>;

    #[doc(hidden)]
    fn vm(&self) -> &Vm;

    #[doc(hidden)]
    fn vm_mut(&mut self) -> &mut Vm;
}

impl Enter for Engine {
    #[inline]
    fn enter<R>(&mut self, work: impl FnOnce(&mut Caller<'_>) -> Result<R>) -> Result<R> {
        let (vm, roots) = (&mut *self.vm, &self.roots);
        vm.begin_call();
        let result = self.stack.run(|| {
            roots.release_dropped(vm);
            let mut caller = Caller { cx: riser_interp::Context::new(vm), is_nested: false };
            let result = work(&mut caller);
            caller.cx.state::<Host>().flush();
            caller.cx.vm_mut().drop_dead_values();
            result
        });
        vm.end_call();
        result
    }

    fn vm(&self) -> &Vm {
        &self.vm
    }

    fn vm_mut(&mut self) -> &mut Vm {
        &mut self.vm
    }
}

/// An engine together with Rust values that its host functions may use. See [`Engine::lend`].
#[must_use = "a loan holds only for the calls that are made with it"]
pub struct Lending<'a> {
    engine: &'a mut Engine,
    loans: smallvec::SmallVec<[&'a mut dyn Any; 2]>,
}

impl<'a> Lending<'a> {
    pub(crate) fn of_nothing(engine: &'a mut Engine) -> Lending<'a> {
        Lending { engine, loans: smallvec::SmallVec::new() }
    }

    /// Adds a value of another type.
    pub fn lend<T: Any>(mut self, value: &'a mut T) -> Lending<'a> {
        self.loans.push(value);
        self
    }

    /// [`Engine::load`], with the loans.
    pub fn load(&mut self, name: &str, text: &str) -> Result<Vec<Diagnostic>> {
        self.engine.reclaim(Occasion::Loading);
        let loaded = self.enter(|caller| caller.load(crate::Source::new(name, text).into_input()));
        self.engine.reclaim(Occasion::Loading);
        loaded.map(|(_, warnings)| warnings)
    }

    /// [`Engine::eval`], with the loans.
    pub fn eval<T: FromScala>(&mut self, code: &str) -> Result<T> {
        self.engine.reclaim(Occasion::Loading);
        self.enter(|caller| caller.evaluate(code))
    }
}

impl Enter for Lending<'_> {
    #[inline]
    fn enter<R>(&mut self, work: impl FnOnce(&mut Caller<'_>) -> Result<R>) -> Result<R> {
        self.engine.enter(|outer| {
            let lent = |vm: &mut Vm| work(&mut Caller { cx: riser_interp::Context::new(vm), is_nested: false });
            outer.cx.vm_mut().lending(&mut self.loans, lent)
        })
    }

    fn vm(&self) -> &Vm {
        &self.engine.vm
    }

    fn vm_mut(&mut self) -> &mut Vm {
        &mut self.engine.vm
    }
}

/// The engine, as a host function sees it while a script waits for its result. A function gets it by taking
/// `&mut Caller` first.
///
/// ```
/// use riser::{Caller, Engine, Function};
///
/// let mut engine = Engine::builder().build()?;
/// engine.register_fn("twice", |caller: &mut Caller, f: Function<(i32,), i32>, x: i32| {
///     let once = f.call(caller, (x,))?;
///     f.call(caller, (once,))
/// })?;
/// assert_eq!(engine.eval::<i32>("twice(_ * 3, 2)")?, 18);
/// # Ok::<(), riser::Error>(())
/// ```
pub struct Caller<'a> {
    pub(crate) cx: riser_interp::Context<'a>,
    /// Whether a script is waiting.
    pub(crate) is_nested: bool,
}

impl Caller<'_> {
    /// The value of this type that was given to [`Engine::lend`] for the current call.
    pub fn lent<T: Any>(&mut self) -> Result<&mut T> {
        let missing = || Error::Value(format!("no `{}` is lent for this call", type_name::<T>()));
        self.cx.vm_mut().lent().ok_or_else(missing)
    }

    /// As [`Engine::eval`].
    pub fn eval<T: FromScala>(&mut self, code: &str) -> Result<T> {
        self.enter(|caller| caller.evaluate(code))
    }

    /// As [`Engine::function`].
    pub fn function<A: Arguments, R: FromScala>(&mut self, name: &str) -> Result<Function<A, R>> {
        self.enter(|caller| caller.find_function(name))
    }

    /// The same caller, for something that must own one. Its references last as long as this one's.
    #[inline]
    pub(crate) fn reborrow(&mut self) -> Caller<'_> {
        Caller { cx: self.cx.reborrow(), is_nested: self.is_nested }
    }

    #[inline]
    pub(crate) fn state(&mut self) -> &mut State {
        self.cx.vm_mut().embedder()
    }

    pub(crate) fn lowerer(&mut self) -> &mut Lowerer {
        lowerer(self.cx.vm_mut())
    }

    pub(crate) fn typer(&mut self) -> &mut Typer {
        self.lowerer().typer()
    }
}

impl Enter for Caller<'_> {
    #[inline]
    fn enter<R>(&mut self, work: impl FnOnce(&mut Caller<'_>) -> Result<R>) -> Result<R> {
        if let Some(why) = self.cx.vm().aborting() {
            return Err(Error::aborted(why.clone()));
        }
        work(&mut Caller { cx: riser_interp::Context::new(self.cx.vm_mut()), is_nested: true })
    }

    fn vm(&self) -> &Vm {
        self.cx.vm()
    }

    fn vm_mut(&mut self) -> &mut Vm {
        self.cx.vm_mut()
    }
}
