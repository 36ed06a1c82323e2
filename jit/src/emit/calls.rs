//! Calls, exceptions, and probes of a tag table.

use std::mem::offset_of;

use ahash::AHashMap;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{
    self as clif, ExtFuncData, ExternalName, FuncRef, InstBuilder, SigRef, SourceLoc, UserExternalName,
};
use riser_interp::{TableEntry, TagTable};
use riser_shapes::Tag;

use super::clif::{TRUSTED, Test, signature};
use super::function::Emitter;
use super::returns::{Status, code_signature};
use super::stubs::word_offset;
use super::{CONVENTION, Mailbox, REGISTER_WORDS, Safepoint, Stub};
use crate::ir::{Call, Target, Ty, Value};

/// What has been declared to Cranelift, by the number of words in registers.
#[derive(Default)]
pub(super) struct Callees {
    named: AHashMap<(Stub, usize), FuncRef>,
    /// And then by whether there are parts.
    signatures: [[Option<SigRef>; 2]; REGISTER_WORDS + 1],
    unwind: Option<clif::Block>,
}

impl Emitter<'_> {
    pub(super) fn call(&mut self, value: Value, call: &Call) -> Option<clif::Value> {
        let mut words: Vec<clif::Value> = Vec::with_capacity(call.args.len());
        for &arg in &call.args {
            let register = self.value(arg);
            words.push(self.clif.pack(register));
        }
        let ty = self.graph.ty(value);
        let cell = match call.target {
            Target::Plain(function) => {
                let inst = self.clif.call_host(function, signature(CONVENTION, words.len(), 1), &words);
                return (ty != Ty::Void).then(|| self.clif.unpack(ty, self.clif.results(inst)[0]));
            }
            Target::Cell(address) | Target::CellForParts(address) => Some(self.clif.word(address)),
            Target::Indirect => words.pop(),
            Target::Statement | Target::Native => None,
        };
        for (index, word) in words.split_off(words.len().min(REGISTER_WORDS)).into_iter().enumerate() {
            self.store_global(self.engine.mailbox + word_offset(REGISTER_WORDS + index) as u64, word);
        }

        let live = self.liveness.across(value);
        let roots = live.iter().map(|&root| self.frame.save(&mut self.clif, &mut self.locations, root)).collect();
        self.locations.keep(live);
        live.iter().for_each(|&root| self.locations.update(root, |location| location.register = None));
        let safepoint = Safepoint { site: Some(call.site), roots };
        let inst = match cell {
            Some(cell) => {
                let (code, signature) =
                    (self.clif.ins().load(I64, TRUSTED, cell, 0), self.signature(words.len(), call));
                let inst = self.clif.ins().call_indirect(signature, code, &words);
                self.mark(inst, safepoint)
            }
            None if call.target == Target::Native => self.call_stub(Stub::Native, &words, safepoint),
            None => self.call_stub(Stub::Statement, &words, safepoint),
        };

        let word = self.clif.results(inst)[0];
        self.calls.insert(value, inst);
        if !call.caught {
            let threw = match call.target {
                Target::CellForParts(_) => self.has_status(inst, Status::Threw),
                _ => self.has_status(inst, Status::Returned).inverted(),
            };
            self.unwind_if(threw);
        }
        (ty != Ty::Void).then(|| self.clif.unpack(ty, word))
    }

    /// With no exception pending, the run is being ended, and no handler may see that.
    pub(super) fn catch(&mut self) -> clif::Value {
        let exception = self.load_global(self.engine.pending);
        let is_abort = self.clif.compare_with(IntCC::Equal, exception, 0);
        self.unwind_if(is_abort);
        let none = self.clif.word(0);
        self.store_global(self.engine.pending, none);
        exception
    }

    pub(super) fn unwind_if(&mut self, test: Test) {
        let (unwind, next) = (self.unwind_block(), self.clif.new_block(self.clif.is_cold()));
        self.clif.branch(test, unwind, next);
        self.clif.block = next;
    }

    /// The block that returns to say that the function threw.
    pub(super) fn unwind_block(&mut self) -> clif::Block {
        if let Some(unwind) = self.callees.unwind {
            return unwind;
        }
        let unwind = self.clif.new_block(true);
        let current = std::mem::replace(&mut self.clif.block, unwind);
        let nothing = self.clif.word(0);
        self.return_with(nothing, Status::Threw);
        self.clif.block = current;
        *self.callees.unwind.insert(unwind)
    }

    pub(super) fn lookup(&mut self, table: u64, tag: Value) -> clif::Value {
        let (tag, address) = (self.value(tag), self.clif.word(table));
        let mask = self.clif.ins().load(I32, TRUSTED, address, offset_of!(TagTable, mask) as i32);
        let entries = self.clif.ins().load(I64, TRUSTED, address, offset_of!(TagTable, entries) as i32);
        let number = self.clif.ins().ushr_imm_u(tag, i64::from(Tag::INDEX_SHIFT));
        let index = self.clif.ins().band(number, mask);
        let index = self.clif.ins().uextend(I64, index);
        let offset = self.clif.ins().ishl_imm_u(index, i64::from(size_of::<TableEntry>().ilog2()));
        let entry = self.clif.ins().iadd(entries, offset);
        let found = self.clif.ins().load(I32, TRUSTED, entry, offset_of!(TableEntry, tag) as i32);
        let missed = self.clif.rarely(Test::Int(IntCC::NotEqual, found, tag));
        let join = self.clif.new_block(self.clif.is_cold());
        let answer = self.clif.ins().load(I64, TRUSTED, entry, offset_of!(TableEntry, answer) as i32);
        self.clif.jump(join, &[answer]);

        self.clif.block = missed;
        let args = [self.clif.word(table), self.clif.pack(tag)];
        self.call_stub(Stub::Lookup, &args, Safepoint::default());
        let answer = self.stub_answer();
        self.clif.jump(join, &[answer]);
        self.clif.block = join;
        self.clif.param(join, I64)
    }

    pub(super) fn stub_answer(&mut self) -> clif::Value {
        self.load_global(self.engine.mailbox + offset_of!(Mailbox, answer) as u64)
    }

    pub(super) fn call_stub(&mut self, stub: Stub, words: &[clif::Value], safepoint: Safepoint) -> clif::Inst {
        let func = &mut *self.clif.func;
        let callee = *self.callees.named.entry((stub, words.len())).or_insert_with(|| {
            let name = ExternalName::User(func.declare_imported_user_function(UserExternalName::new(0, stub as u32)));
            let signature = func.import_signature(stub.signature(words.len()));
            func.import_function(ExtFuncData { name, signature, colocated: true, patchable: false })
        });
        let inst = self.clif.ins().call(callee, words);
        self.mark(inst, safepoint)
    }

    fn signature(&mut self, words: usize, call: &Call) -> SigRef {
        let (func, has_parts) = (&mut *self.clif.func, matches!(call.target, Target::CellForParts(_)));
        let known = &mut self.callees.signatures[words][usize::from(has_parts)];
        *known.get_or_insert_with(|| func.import_signature(code_signature(words, has_parts)))
    }

    /// A call's source location is the index of its safepoint.
    fn mark(&mut self, call: clif::Inst, safepoint: Safepoint) -> clif::Inst {
        self.clif.func.set_srcloc(call, SourceLoc::new(self.safepoints.len() as u32));
        self.safepoints.push(safepoint);
        call
    }
}
