//! From a graph to machine code, by way of Cranelift, which does instruction selection and register allocation only.
//!
//! A compiled function takes its instance and then its arguments as frame words, the first few in registers and the
//! rest in the engine's [`Mailbox`]. It returns a word and a status, which tells whether it threw (`returns`). It
//! reaches the runtime through a few stubs (`stubs`), which note the frame pointer; from there the runtime walks the
//! compiled frames, and each return address leads it to a [`Safepoint`].

mod allocation;
mod calls;
mod clif;
mod control;
mod exits;
mod function;
mod liveness;
mod loops;
mod memory;
mod polls;
mod primitives;
mod returns;
mod roots;
mod stubs;
mod text;
mod vectors;

use cranelift_codegen::binemit::Reloc;
use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::ir::{ExternalName, StackSlot};
use cranelift_codegen::isa::{CallConv, OwnedTargetIsa};
use cranelift_codegen::settings::{self, Configurable};
use cranelift_codegen::{CompiledCode, Context, FinalizedRelocTarget};
use riser_heap::Barrier;

use crate::ir::{Exit, Graph, Site, Ty, Value};
use crate::reports::Notes;

/// The convention of `extern "C"`, so that Rust calls compiled code with nothing between.
const CONVENTION: CallConv = CallConv::SystemV;

/// Whether there is a back end for this processor. If not, everything is interpreted.
pub(crate) const IS_SUPPORTED: bool = cfg!(target_arch = "x86_64");
/// How many words are passed in registers, counting the instance.
pub(crate) const REGISTER_WORDS: usize = 6;
/// The most words that a call can pass.
pub(crate) const MAX_WORDS: usize = 512;
const WORD: i32 = 8;

/// The memory that compiled code shares with the runtime.
#[repr(C)]
pub(crate) struct Mailbox {
    /// What a stub that preserves all registers gives back.
    pub(crate) answer: u64,
    /// Under stress, how many more guards may pass.
    pub(crate) guards_left: u64,
    /// The words of the call that is starting.
    pub(crate) words: [u64; MAX_WORDS],
}

/// A way into the runtime.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Stub {
    /// Stands in for a method that is not compiled.
    Interpret,
    /// See [`Target::Statement`](crate::ir::Target::Statement).
    Statement,
    /// See [`Target::Native`](crate::ir::Target::Native).
    Native,
    /// Takes the index of an exit, and finishes the function.
    Deoptimize,
    /// Answers with 0 after throwing StackOverflowError, or if the call must stop.
    Overflow,
    /// Answers with 0 if the call must stop.
    Poll,
    /// Takes a size. Answers with that many young bytes, or with 0 after throwing OutOfMemoryError.
    Allocate,
    /// Takes a tag and a length. Answers with an array, or with 0.
    AllocateArray,
    /// Takes a table and a tag, and answers.
    Lookup,
}

impl Stub {
    pub(crate) const ALL: [Stub; 9] = [
        Stub::Interpret,
        Stub::Statement,
        Stub::Native,
        Stub::Deoptimize,
        Stub::Overflow,
        Stub::Poll,
        Stub::Allocate,
        Stub::AllocateArray,
        Stub::Lookup,
    ];
}

/// The addresses and constants of one engine that its code embeds.
#[derive(Clone, Copy)]
pub(crate) struct Engine {
    /// The first argument of `enter`.
    pub(crate) runtime: u64,
    /// An `extern "C" fn(runtime, stub, frame_pointer) -> (word, status)`, with the stub's words in the mailbox.
    pub(crate) enter: u64,
    /// An `extern "C" fn(heap, from, start, to, at, count)` for arrays of references.
    pub(crate) copy_references: u64,
    pub(crate) mailbox: u64,
    pub(crate) heap: u64,
    pub(crate) barrier: Barrier,
    pub(crate) pending: u64,
    pub(crate) stack_limit: u64,
    /// Whether guards count down [`Mailbox::guards_left`].
    pub(crate) stress: bool,
}

/// A call during which the runtime may look at the frame.
#[derive(Clone, Debug, Default)]
pub(crate) struct Safepoint {
    /// Absent where the frame is no longer, or not yet, part of a stack trace.
    pub(crate) site: Option<Site>,
    /// The references in the frame, as offsets from [`MachineCode::frame_base`].
    pub(crate) roots: Box<[i32]>,
}

/// Where a value of a frame state is once an exit has been taken.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Source {
    Constant(u64),
    /// At an offset from [`MachineCode::frame_base`], with its native width.
    Frame(i32, Ty),
}

#[derive(Debug)]
pub(crate) struct ExitPlan {
    pub(crate) exit: Exit,
    /// All values of the state but its virtual objects.
    pub(crate) sources: Vec<(Value, Source)>,
}

/// A 32-bit distance to a stub, to be filled in at installation.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Relocation {
    pub(crate) offset: u32,
    pub(crate) target: Stub,
    pub(crate) addend: i64,
}

#[derive(Debug, Default)]
pub(crate) struct MachineCode {
    pub(crate) bytes: Vec<u8>,
    pub(crate) relocations: Vec<Relocation>,
    /// The offset from the frame pointer to the area where references and exits' values are kept.
    pub(crate) frame_base: i32,
    /// By the offset of the return address.
    pub(crate) safepoints: Vec<(u32, Safepoint)>,
    pub(crate) exits: Vec<ExitPlan>,
}

pub(crate) struct Backend {
    isa: OwnedTargetIsa,
    context: Context,
    engine: Engine,
}

impl Backend {
    pub(crate) fn new(engine: Engine) -> Result<Backend, String> {
        let mut flags = settings::builder();
        let verify = if crate::debug::wants("verify") { "true" } else { "false" };
        for (name, value) in [
            ("opt_level", "none"),
            ("enable_verifier", verify),
            ("preserve_frame_pointers", "true"),
            ("unwind_info", "false"),
        ] {
            flags.set(name, value).map_err(|error| error.to_string())?;
        }
        let isa = cranelift_native::builder()?.finish(settings::Flags::new(flags));
        Ok(Backend { isa: isa.map_err(|error| error.to_string())?, context: Context::new(), engine })
    }

    pub(crate) fn stub(&mut self, stub: Stub) -> Result<MachineCode, String> {
        self.context.clear();
        stubs::define(&mut self.context.func, stub, &self.engine);
        Ok(MachineCode { bytes: self.finish(false, None)?.code_buffer().to_vec(), ..MachineCode::default() })
    }

    /// `validity` is the address of the word that loops poll. `dump` prints Cranelift's input and output.
    pub(crate) fn function(
        &mut self,
        graph: &Graph,
        validity: u64,
        dump: bool,
        notes: Option<&mut Notes>,
    ) -> Result<MachineCode, String> {
        self.context.clear();
        let function::Emitted { frame, mut safepoints, exits } =
            function::emit(&mut self.context.func, graph, validity, &self.engine);
        let code = self.finish(dump, notes)?;
        let ranges = code.buffer.get_srclocs_sorted();
        let safepoints = code.buffer.call_sites().filter_map(|call| {
            let range = ranges.get(ranges.partition_point(|range| range.end < call.ret_addr))?;
            let is_marked = range.start < call.ret_addr && !range.loc.is_default();
            is_marked.then(|| (call.ret_addr, std::mem::take(&mut safepoints[range.loc.bits() as usize])))
        });
        Ok(MachineCode {
            bytes: code.code_buffer().to_vec(),
            relocations: relocations(&code, &self.context)?,
            frame_base: frame_base(&code, frame)?,
            safepoints: safepoints.collect(),
            exits,
        })
    }

    fn finish(&mut self, dump: bool, notes: Option<&mut Notes>) -> Result<CompiledCode, String> {
        if dump && crate::debug::wants("clif") {
            eprintln!("{}", self.context.func.display());
        }
        let wanted = notes.as_ref().map(|notes| notes.wanted).unwrap_or_default();
        let clif = wanted.clif.then(|| ("clif", self.context.func.display().to_string()));
        self.context.set_disasm(wanted.asm || dump && crate::debug::wants("asm"));
        self.context.compile(&*self.isa, &mut ControlPlane::default()).map_err(|error| format!("{:?}", error.inner))?;
        let code = self.context.take_compiled_code().ok_or("Cranelift gave no code")?;
        if let Some(notes) = notes {
            notes.listings.extend(clif.into_iter().chain(code.vcode.clone().map(|text| ("asm", text))));
        } else if let Some(text) = &code.vcode {
            eprintln!("{text}");
        }
        Ok(code)
    }
}

fn frame_base(code: &CompiledCode, frame: StackSlot) -> Result<i32, String> {
    let layout = code.buffer.frame_layout().ok_or("Cranelift gave no frame layout")?;
    Ok(layout.stackslots[frame].offset as i32 - layout.frame_to_fp_offset as i32)
}

fn relocations(code: &CompiledCode, context: &Context) -> Result<Vec<Relocation>, String> {
    let names = context.func.params.user_named_funcs();
    let relocations = code.buffer.relocs().iter().map(|reloc| match (&reloc.target, reloc.kind) {
        (FinalizedRelocTarget::ExternalName(ExternalName::User(name)), Reloc::X86CallPCRel4) => {
            let target = Stub::ALL[names[*name].index as usize];
            Ok(Relocation { offset: reloc.offset, target, addend: reloc.addend })
        }
        (target, kind) => Err(format!("this processor needs a {kind:?} relocation to {target:?}")),
    });
    relocations.collect()
}
