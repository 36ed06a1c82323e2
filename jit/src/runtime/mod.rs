//! What compiled code needs while it runs: a place (`arena`), slow paths (`helpers`), a way back to the interpreter
//! (`deopt`), and somebody to explain its frames to the collector and to stack traces (`frames`). Once it
//! is dropped, its place is used again (`reclaim`).

mod arena;
mod deopt;
mod frames;
mod helpers;
mod reclaim;

use std::cell::{Cell, RefCell, UnsafeCell};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use ahash::AHashMap;
use riser_interp::{Instance, Outcome, Ptr, Thrown, Vm};

use self::arena::Arena;
use self::deopt::Stress;
pub(crate) use self::frames::method_at;
use crate::emit::{ExitPlan, MAX_WORDS, MachineCode, Mailbox, REGISTER_WORDS, Safepoint, Stub};
use crate::hierarchy::Validity;
use crate::history::Unit;
use crate::ir::Position;
use crate::worker::Compiled;

/// An installed function. When it is dropped, it stays until no frame is in it.
pub(crate) struct Code {
    pub(crate) unit: Unit,
    pub(crate) entry: usize,
    frame_base: i32,
    pub(crate) sites: Vec<Position>,
    exits: Vec<ExitPlan>,
    /// Whether it has a handler for an allocation's failure, and has not yet met one.
    handles_exhaustion: AtomicBool,
    /// The machine code has its address.
    validity: Arc<Validity>,
}

/// What compiled code returns, in two registers.
#[repr(C)]
struct Returned {
    word: u64,
    threw: u64,
}

type Entry = unsafe extern "C" fn(u64, u64, u64, u64, u64, u64) -> Returned;

#[derive(Default)]
struct Installed {
    arena: Option<Arena>,
    /// In the order of [`Stub::ALL`], once there are any.
    stubs: Vec<usize>,
    /// By return address.
    safepoints: AHashMap<usize, (Arc<Code>, Safepoint)>,
    /// The keys of `safepoints` that are in each function, by its entry.
    return_addresses: AHashMap<usize, Box<[usize]>>,
    /// The entries of the functions that are dropped and not yet freed.
    retired: Vec<usize>,
}

pub(crate) struct Runtime {
    mailbox: Box<UnsafeCell<Mailbox>>,
    /// The address of the engine, as the youngest activation was given it.
    vm: Cell<usize>,
    installed: RefCell<Installed>,
    stress: Option<Stress>,
}

impl Runtime {
    pub(crate) fn new(stress: bool) -> Runtime {
        let mailbox = Mailbox { answer: 0, guards_left: Stress::FIRST_INTERVAL, words: [0; MAX_WORDS] };
        Runtime {
            mailbox: Box::new(UnsafeCell::new(mailbox)),
            vm: Cell::new(0),
            installed: RefCell::default(),
            stress: stress.then(Stress::default),
        }
    }

    /// `work` must not run guest code.
    fn with_mailbox<R>(&self, work: impl FnOnce(&mut Mailbox) -> R) -> R {
        // SAFETY: only compiled code has another way to the mailbox, and none runs during `work`.
        work(unsafe { &mut *self.mailbox.get() })
    }

    /// The entry of every method that is not compiled. It is 0 while there is no code that could call it.
    pub(crate) fn interpreter_entry(&self) -> usize {
        self.installed.borrow().stubs.get(Stub::Interpret as usize).copied().unwrap_or(0)
    }

    pub(crate) fn install_stubs(&self, vm: &Vm, stubs: Vec<MachineCode>, arena_bytes: usize) {
        if stubs.is_empty() {
            return;
        }
        let Ok(mut arena) = Arena::reserve(arena_bytes) else { return };
        let Ok(stubs) = stubs.iter().map(|stub| arena.add(&stub.bytes)).collect() else { return };
        self.installed.replace(Installed { arena: Some(arena), stubs, ..Installed::default() });
        vm.methods().iter().for_each(|method| method.entry.set(self.interpreter_entry()));
    }

    /// Gives the code's address, unless there is no room for it.
    pub(crate) fn install(&self, unit: Unit, compiled: Compiled) -> Option<usize> {
        let Compiled { code, sites, handles_exhaustion, validity, .. } = compiled;
        let MachineCode { mut bytes, relocations, frame_base, safepoints, exits } = code;
        let installed = &mut *self.installed.borrow_mut();
        let arena = installed.arena.as_mut()?;
        let place = arena.place(bytes.len())?;
        for relocation in relocations {
            let (at, target) = (relocation.offset as usize, installed.stubs[relocation.target as usize]);
            let distance = target as i64 + relocation.addend - (place + at) as i64;
            bytes[at..at + size_of::<i32>()].copy_from_slice(&(distance as i32).to_le_bytes());
        }
        let entry = arena.add(&bytes).ok()?;
        let handles_exhaustion = AtomicBool::new(handles_exhaustion);
        let code = Arc::new(Code { unit, entry, frame_base, sites, exits, handles_exhaustion, validity });
        installed.return_addresses.insert(entry, safepoints.iter().map(|point| entry + point.0 as usize).collect());
        let placed = safepoints.into_iter().map(|(offset, point)| (entry + offset as usize, (code.clone(), point)));
        installed.safepoints.extend(placed);
        Some(entry)
    }

    /// # Safety
    /// `entry` is installed code of this engine, for the instance's method, and takes these words.
    pub(crate) unsafe fn invoke(&self, vm: &mut Vm, entry: usize, instance: Ptr<Instance>, args: &[u64]) -> Outcome {
        if let Some(rest) = args.get(REGISTER_WORDS - 1..) {
            self.with_mailbox(|mailbox| mailbox.words[REGISTER_WORDS..=args.len()].copy_from_slice(rest));
        }
        let arg = |index: usize| args.get(index).copied().unwrap_or(0);
        let outer = self.vm.replace(std::ptr::from_mut(vm) as usize);
        // SAFETY: compiled code has this signature, and ignores the registers past its own parameters.
        let returned = unsafe {
            std::mem::transmute::<usize, Entry>(entry)(instance.address(), arg(0), arg(1), arg(2), arg(3), arg(4))
        };
        self.vm.set(outer);
        if returned.threw == 0 { Ok(returned.word) } else { Err(Thrown) }
    }
}
