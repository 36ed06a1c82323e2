//! The state of one engine.

use std::any::Any;
use std::cell::Cell;
use std::io;
use std::ops::Range;
use std::sync::Arc;
use std::time::Duration;

use riser_heap::{Heap, HeapConfig};
use riser_nodes::Program;
use riser_shapes::{ClassSource, Shapes};
use riser_specializer::{Mode, Specializer};

use crate::activations::{Activation, Exit};
use crate::alarm::Alarm;
use crate::arena::{Arena, Ptr};
use crate::compiler::{Compiler, CompilerStats, Thresholds};
use crate::dispatch::Dispatch;
use crate::faults::Abort;
use crate::frames::{Frame, SlotStack};
use crate::methods::Methods;
use crate::modules::Modules;
use crate::natives::Natives;
use crate::objects::Constants;
use crate::stack::Deep;
use crate::traces::Origins;
use crate::watchdog::Watchdog;

pub struct VmConfig {
    pub mode: Mode,
    pub heap: HeapConfig,
    /// The [`Stack::guest`](crate::Stack::guest) of the stack that all guest code will run on. The interpreter's
    /// stack of slots is as big.
    pub stack: Range<usize>,
    /// For each call from the host.
    pub timeout: Option<Duration>,
    pub natives: Natives,
    /// Whatever the natives keep for this engine.
    pub native_state: Box<dyn Any + Send>,
    /// With none, everything is interpreted.
    pub compiler: Option<Box<dyn Compiler>>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Stats {
    /// Primitives boxed by the interpreter and the natives.
    pub boxes: u64,
    pub allocated_bytes: u64,
    pub collections: u64,
    /// Copies of generic functions.
    pub specializations: u64,
    pub compiler: CompilerStats,
}

/// It stays in its box, since compiled code reads and writes `pending` and `heap` by address.
pub struct Vm {
    /// The exception on its way to a handler, or 0.
    pub pending: u64,
    /// Where compiled code last called the run time.
    pub exit: Exit,
    pub heap: Heap,
    pub shapes: Shapes,

    /// The youngest interpreted frame. A node stores it before it does anything that could look at the stack.
    pub(crate) frame: Frame,
    pub(crate) slots: SlotStack,
    pub(crate) activations: Vec<Activation>,
    /// References that Rust code holds across a collection.
    pub(crate) locals: Vec<u64>,
    pub(crate) abort: Option<Abort>,
    /// Set while the error for an exhausted stack or heap is being made.
    pub(crate) exhausted: bool,
    pub(crate) boxes: u64,
    pub(crate) observer: Option<Box<dyn crate::Observer>>,

    /// Compiled code overflows when its stack pointer goes below this.
    pub(crate) stack_limit: usize,
    pub(crate) stack_base: usize,
    pub(crate) alarm: Arc<Alarm>,
    pub(crate) watchdog: Option<Watchdog>,
    pub(crate) is_stoppable: Cell<bool>,
    /// Whether the end of the host's call has something to clear up.
    pub(crate) is_untidy: bool,
    pub(crate) has_overflowed: bool,
    /// Whether the next call must overflow, however much stack is left.
    pub(crate) is_overflow_due: bool,

    pub(crate) program: Deep<dyn Program>,
    pub(crate) specializer: Specializer,
    pub(crate) methods: Methods,
    pub(crate) dispatch: Dispatch,
    pub(crate) constants: Constants,
    pub(crate) modules: Modules,
    pub(crate) natives: Natives,
    pub(crate) native_state: Box<dyn Any + Send>,
    pub(crate) embedding: crate::natives::Embedding,
    pub(crate) origins: Origins,
    /// The counts when the program was last replaced.
    pub(crate) earlier: Stats,
    pub(crate) thresholds: Thresholds,
    /// Declared before the arena so that it, and its worker, go first.
    pub(crate) compiler: Option<Box<dyn Compiler>>,
    pub(crate) arena: Arena,
}

// SAFETY: every pointer in it leads to memory that it owns, so the whole graph moves between threads as one.
unsafe impl Send for Vm {}

impl Vm {
    pub fn new(program: Box<dyn Program>, config: VmConfig) -> io::Result<Box<Vm>> {
        let mut arena = Arena::default();
        let slots = SlotStack::new(config.stack.len(), &mut arena)?;
        let alarm = Arc::new(Alarm::default());
        let watchdog = config.timeout.map(|timeout| Watchdog::start(alarm.clone(), timeout)).transpose()?;
        let mut vm = Box::new(Vm {
            pending: 0,
            exit: Exit::default(),
            heap: Heap::try_new(config.heap).ok_or(io::ErrorKind::OutOfMemory)?,
            shapes: Shapes::default(),
            frame: slots.bottom(),
            slots,
            activations: Vec::new(),
            locals: Vec::new(),
            abort: None,
            exhausted: false,
            boxes: 0,
            observer: None,
            stack_limit: config.stack.start,
            stack_base: config.stack.end,
            alarm,
            is_stoppable: Cell::new(watchdog.is_some()),
            watchdog,
            is_untidy: false,
            has_overflowed: false,
            is_overflow_due: false,
            program: Deep::new(program),
            specializer: Specializer::new(config.mode),
            methods: Methods::default(),
            dispatch: Dispatch::default(),
            constants: Constants::default(),
            modules: Modules::default(),
            natives: config.natives,
            native_state: config.native_state,
            embedding: Default::default(),
            origins: Origins::default(),
            earlier: Stats::default(),
            thresholds: config.compiler.as_ref().map_or(Thresholds::NEVER, |compiler| compiler.thresholds()),
            compiler: config.compiler,
            arena,
        });
        vm.publish_limits();
        vm.register_shapes();
        Ok(vm)
    }

    /// The shapes, with the source that their methods ask for.
    pub fn classes(&mut self) -> (&mut Shapes, &mut dyn ClassSource) {
        (&mut self.shapes, &mut *self.program)
    }

    /// The program that the engine was made with, if it is a `P`, and its shapes.
    pub fn program_and_shapes<P: Program>(&mut self) -> Option<(&mut P, &mut Shapes)> {
        Some(((&mut *self.program as &mut dyn Any).downcast_mut()?, &mut self.shapes))
    }

    pub fn stats(&self) -> Stats {
        let heap = self.heap.stats();
        Stats {
            boxes: self.boxes,
            allocated_bytes: heap.allocated_bytes,
            collections: heap.collections,
            specializations: self.earlier.specializations + self.specializer.copies(),
            compiler: self.earlier.compiler + self.compiler.as_ref().map(|it| it.stats()).unwrap_or_default(),
        }
    }

    /// Detached from `self`, since the compiler is handed the engine in turn.
    pub(crate) fn compiler(&self) -> Option<Ptr<dyn Compiler>> {
        self.compiler.as_deref().map(Ptr::to)
    }
}
