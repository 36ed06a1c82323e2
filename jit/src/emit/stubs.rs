//! The stubs. Each puts its arguments in the mailbox and calls the runtime with its own frame pointer.
//!
//! Those that serve a slow path which rejoins the fast one preserve every register, so that the fast path pays
//! nothing for them.

use std::mem::offset_of;

use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{Function, InstBuilder, Signature};
use cranelift_codegen::isa::CallConv;

use super::clif::{Clif, TRUSTED, signature};
use super::{CONVENTION, Engine, Mailbox, REGISTER_WORDS, Stub, WORD};

impl Stub {
    /// The signature for a call that passes `words` words in registers.
    pub(super) fn signature(self, words: usize) -> Signature {
        match self {
            Stub::Overflow | Stub::Poll | Stub::Allocate | Stub::AllocateArray | Stub::Lookup => {
                signature(CallConv::PreserveAll, words, 0)
            }
            _ => signature(CONVENTION, words, 2),
        }
    }

    fn most_words(self) -> usize {
        match self {
            Stub::Interpret | Stub::Statement | Stub::Native => REGISTER_WORDS,
            Stub::Overflow | Stub::Poll => 0,
            Stub::Deoptimize | Stub::Allocate => 1,
            Stub::AllocateArray | Stub::Lookup => 2,
        }
    }
}

/// The offset in the mailbox of one of a call's words.
pub(super) fn word_offset(index: usize) -> i32 {
    offset_of!(Mailbox, words) as i32 + index as i32 * WORD
}

pub(super) fn define(func: &mut Function, stub: Stub, engine: &Engine) {
    let (mut clif, params) = Clif::begin(func, stub.signature(stub.most_words()));
    let mailbox = clif.word(engine.mailbox);
    for (index, param) in params.into_iter().enumerate() {
        clif.ins().store(TRUSTED, param, mailbox, word_offset(index));
    }
    let args = [clif.word(engine.runtime), clif.word(stub as u64), clif.ins().get_frame_pointer(I64)];
    let call = clif.call_host(engine.enter, signature(CONVENTION, args.len(), 2), &args);
    let results = clif.results(call).to_vec();
    if clif.func.signature.returns.is_empty() {
        let mailbox = clif.word(engine.mailbox);
        clif.ins().store(TRUSTED, results[0], mailbox, offset_of!(Mailbox, answer) as i32);
        clif.ins().return_(&[]);
    } else {
        clif.ins().return_(&results);
    }
}
