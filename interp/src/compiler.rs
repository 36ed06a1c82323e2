//! The compiler, as the interpreter sees it, and what only the compiler and its tests ask of the engine.
//!
//! The interpreter counts calls and iterations, and tells the [`Compiler`] when a count runs out; what to compile,
//! and when, is the compiler's to decide.

use riser_heap::Obj;
use riser_nodes::{FunctionId, Label, LinkError, Slot};
use riser_shapes::{Rep, Tag, TypeList};

use crate::{Exit, Instance, Method, Outcome, Ptr, Vm};

/// The first values of a method's budget of calls, and of a loop's budget of iterations.
#[derive(Clone, Copy, Debug)]
pub struct Thresholds {
    pub calls: i32,
    pub iterations: u32,
}

impl Thresholds {
    pub(crate) const NEVER: Thresholds = Thresholds { calls: i32::MAX, iterations: u32::MAX };
}

#[derive(Clone, Copy, Debug, Default)]
pub struct CompilerStats {
    pub compilations: u64,
    pub osr_entries: u64,
    pub deopts: u64,
    pub code_bytes: u64,
    pub compile_time: std::time::Duration,
    /// Compilations that went wrong inside the compiler, leaving the method interpreted.
    pub failures: u64,
}

impl std::ops::Add for CompilerStats {
    type Output = CompilerStats;

    fn add(self, other: CompilerStats) -> CompilerStats {
        CompilerStats {
            compilations: self.compilations + other.compilations,
            osr_entries: self.osr_entries + other.osr_entries,
            deopts: self.deopts + other.deopts,
            code_bytes: self.code_bytes + other.code_bytes,
            compile_time: self.compile_time + other.compile_time,
            failures: self.failures + other.failures,
        }
    }
}

pub enum LoopAction {
    /// Ask again after this many more iterations, which is at least 1.
    Interpret(u32),
    /// Call [`Compiler::enter_loop`] now, and ask again at the next iteration that is interpreted.
    Enter,
}

/// Its methods are entered again from guest code that they run.
pub trait Compiler: Send {
    fn thresholds(&self) -> Thresholds;

    fn method_was_made(&self, method: &Method);

    /// There are new shapes, which have no objects yet. This never collects.
    fn shape_was_made(&self, vm: &mut Vm);

    /// The method's budget has run out. This sets it again, or [`Method::set_compiled`]. It may collect.
    fn method_is_hot(&self, vm: &mut Vm, instance: Ptr<Instance>);

    /// The loop's budget has run out. This may collect.
    fn loop_is_hot(&self, vm: &mut Vm, instance: Ptr<Instance>, top: Label) -> LoopAction;

    /// Runs a compiled method.
    ///
    /// # Safety
    /// `args` has a word of the right kind for each parameter. They are not roots, and are overwritten as soon as
    /// the interpreter is entered, so they must be read first.
    unsafe fn call(&self, vm: &mut Vm, instance: Ptr<Instance>, args: *const u64) -> Outcome;

    /// Runs the rest of a method from the top of a loop, in place of its interpreted frame.
    ///
    /// # Safety
    /// `slots` is that frame. Only its live slots hold values, and they must be read first, like a call's arguments.
    unsafe fn enter_loop(&self, vm: &mut Vm, instance: Ptr<Instance>, top: Label, slots: *const u64) -> Outcome;

    /// Shows every reference in one activation's frames.
    ///
    /// # Safety
    /// `exit` is the last that an activation still on the stack has set, or zero if it has set none.
    unsafe fn visit_roots(&self, exit: Exit, visit: &mut dyn FnMut(&mut u64));

    /// Shows one activation's frames, inlined ones too, youngest first, until `visit` returns false.
    ///
    /// # Safety
    /// As for [`Compiler::visit_roots`].
    unsafe fn visit_frames(&self, exit: Exit, visit: &mut dyn FnMut(Ptr<Method>, Label) -> bool);

    /// Stops using all the code that has been compiled, or is being. Frames that are in it go on.
    fn discard_code(&self, vm: &Vm);

    fn stats(&self) -> CompilerStats;
}

impl Vm {
    /// The instance of a function that has no type parameters, for [`Vm::interpret`].
    pub fn plain_function(&mut self, function: FunctionId) -> Result<Ptr<Instance>, LinkError> {
        self.instance(function, TypeList::EMPTY)
    }

    /// In [`Compiler::call`](crate::Compiler::call), the interpreted method that is calling, if one is.
    pub fn calling_method(&self) -> Option<Ptr<Method>> {
        (!self.frame.is_entry()).then(|| self.frame.instance().method)
    }

    /// In [`Compiler::loop_is_hot`](crate::Compiler::loop_is_hot), the shape of the object in a slot of the loop's
    /// frame, if the slot is live and has one.
    pub fn shape_in_loop(&self, slot: Slot) -> Option<Tag> {
        let (label, method) = (self.frame.node()?.label, self.calling_method()?);
        let is_live = method.liveness().before(method.template(), label).contains(slot);
        (is_live && method.reps[slot.index()] == Rep::Ref).then(|| self.frame.object(slot.0))?.map(Obj::tag)
    }
}
