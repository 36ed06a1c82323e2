//! Guards, and the way out to the interpreter.
//!
//! An exit writes the state's registers to the frame, and calls the runtime with its own index. Constants and saved
//! references need no code. Exits that write the same registers share the code that does, and all share the call.

use std::mem::offset_of;

use ahash::AHashMap;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self as clif, InstBuilder};

use super::clif::{Computed, Test};
use super::function::Emitter;
use super::{ExitPlan, Mailbox, Safepoint, Source, Stub};
use crate::ir::{Exit, Inst, Ty, Value};

#[derive(Default)]
pub(super) struct Exits {
    pub(super) plans: Vec<ExitPlan>,
    /// Each takes the exit's index.
    writers: AHashMap<Vec<Computed>, clif::Block>,
    caller: Option<clif::Block>,
    /// By value, the last exit that has it, counting from 1.
    last_in: Vec<usize>,
}

impl Emitter<'_> {
    pub(super) fn guard(&mut self, condition: Value, expect: bool, exit: &Exit) {
        let test = self.test(condition);
        self.exit_if(if expect { test.inverted() } else { test }, exit);
        if self.engine.stress {
            let address = self.engine.mailbox + offset_of!(Mailbox, guards_left) as u64;
            let before = self.load_global(address);
            let left = self.clif.ins().iadd_imm_s(before, -1);
            self.store_global(address, left);
            let none_left = self.clif.compare_with(IntCC::Equal, left, 0);
            self.exit_if(none_left, exit);
        }
    }

    /// Leaves if the word at an address is not zero.
    pub(super) fn exit_if_set(&mut self, address: u64, exit: &Exit) {
        let flag = self.load_global(address);
        let is_set = self.clif.compare_with(IntCC::NotEqual, flag, 0);
        self.exit_if(is_set, exit);
    }

    pub(super) fn exit_if(&mut self, test: Test, exit: &Exit) {
        let failed = self.clif.rarely(test);
        let passed = std::mem::replace(&mut self.clif.block, failed);
        self.take_exit(exit);
        self.clif.block = passed;
    }

    /// Ends the current block.
    pub(super) fn take_exit(&mut self, exit: &Exit) {
        let planted = crate::planted::wrong_state(self.graph, exit);
        let exit = planted.as_ref().unwrap_or(exit);
        let (mut sources, mut written) = (Vec::new(), Vec::new());
        let number = self.exits.plans.len() + 1;
        self.exits.last_in.resize(self.graph.nodes.len(), 0);
        exit.state.values(&mut |&value| {
            if std::mem::replace(&mut self.exits.last_in[value.index()], number) != number {
                sources.extend(self.source(value, &mut written).map(|source| (value, source)));
            }
        });
        let index = self.clif.word(self.exits.plans.len() as u64);
        self.exits.plans.push(ExitPlan { exit: exit.clone(), sources });
        if let Some(&writer) = self.exits.writers.get(&written) {
            return self.clif.jump(writer, &[index]);
        }
        let writer = self.clif.new_block(true);
        self.clif.jump(writer, &[index]);
        let caller = self.exit_caller();
        self.clif.block = writer;
        let index = self.clif.param(writer, I64);
        for (position, &computed) in written.iter().enumerate() {
            let (register, offset) = (self.clif.materialize(computed), self.frame.scratch(position));
            self.frame.store(&mut self.clif, register, offset);
        }
        self.clif.jump(caller, &[index]);
        self.exits.writers.insert(written, writer);
    }

    /// Adds the value to `written` if the exit must write it.
    fn source(&mut self, value: Value, written: &mut Vec<Computed>) -> Option<Source> {
        let ty = self.graph.ty(value);
        written.push(match *self.graph.inst(value) {
            Inst::Virtual => return None,
            Inst::Const(word) => return Some(Source::Constant(word)),
            _ if ty != Ty::Ref => self.computed(value),
            _ if self.locations.get(value).saved => return Some(Source::Frame(self.frame.home(value), ty)),
            _ => Computed::Value(self.value(value)),
        });
        Some(Source::Frame(self.frame.scratch(written.len() - 1), ty))
    }

    fn exit_caller(&mut self) -> clif::Block {
        if let Some(caller) = self.exits.caller {
            return caller;
        }
        let caller = self.clif.new_block(true);
        self.clif.block = caller;
        let index = self.clif.param(caller, I64);
        let call = self.call_stub(Stub::Deoptimize, &[index], Safepoint::default());
        let results = self.clif.results(call).to_vec();
        self.return_results(&results);
        *self.exits.caller.insert(caller)
    }
}
