//! The checks of the engine's stack limit, which are also how compiled code learns that its call must stop.
//!
//! The word may have been tripped for a call that has already ended, so the slow path can come back. It preserves
//! every register, and collects only when the function is about to unwind.

use cranelift_codegen::ir::InstBuilder;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use riser_interp::Alarm;

use super::clif::Test;
use super::function::Emitter;
use super::{Safepoint, Stub};

impl Emitter<'_> {
    /// At the start of a function that calls.
    pub(super) fn check_stack(&mut self) {
        let (position, limit) = (self.clif.ins().get_stack_pointer(I64), self.load_global(self.engine.stack_limit));
        self.ask_if(Test::Int(IntCC::UnsignedLessThan, position, limit), Stub::Overflow);
    }

    /// At the top of a loop.
    pub(super) fn check_alarm(&mut self) {
        let limit = self.load_global(self.engine.stack_limit);
        let is_tripped = self.clif.compare_with(IntCC::Equal, limit, Alarm::TRIPPED as i64);
        self.ask_if(is_tripped, Stub::Poll);
    }

    fn ask_if(&mut self, test: Test, stub: Stub) {
        let slow = self.clif.rarely(test);
        let usual = std::mem::replace(&mut self.clif.block, slow);
        self.call_stub(stub, &[], Safepoint::default());
        let answer = self.stub_answer();
        let must_unwind = self.clif.compare_with(IntCC::Equal, answer, 0);
        self.unwind_if(must_unwind);
        self.clif.jump(usual, &[]);
        self.clif.block = usual;
    }
}
