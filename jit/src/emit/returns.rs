//! Returning: a word and a status, or the parts of a tuple.
//!
//! The convention has two more registers for results, which are for floating point. A caller that has not asked for
//! parts ignores them, so a function that may give parts is called like any other.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{F64, I64};
use cranelift_codegen::ir::{self as clif, AbiParam, InstBuilder, Signature};

use super::CONVENTION;
use super::clif::{Test, signature};
use super::function::Emitter;
use crate::ir::{Block, Graph, Inst, MAX_PARTS, Object, Target, Terminator, Ty, Value};

#[derive(Clone, Copy)]
pub(super) enum Status {
    Returned = 0,
    Threw = 1,
    Spread = 2,
}

/// Which of the results has the status, and which has each part.
const STATUS: usize = 1;
const PARTS: [usize; MAX_PARTS] = [0, 2, 3];

/// That of compiled code which takes this many words in registers.
pub(super) fn code_signature(words: usize, has_parts: bool) -> Signature {
    let mut signature = signature(CONVENTION, words, 2);
    signature.returns.extend(PARTS[1..].iter().filter(|_| has_parts).map(|_| AbiParam::new(F64)));
    signature
}

/// The tuple that a block makes last and returns, if it has the shape that the graph may spread. Nothing else can have
/// seen it.
pub(super) fn spreadable(graph: &Graph, block: Block) -> Option<(Value, &Object)> {
    let data = graph.block(block);
    let last = *data.insts.last().filter(|&&last| data.end == Terminator::Return(last))?;
    match graph.inst(last) {
        Inst::New(object) if graph.spread.as_ref().is_some_and(|shape| shape.tag == object.tag) => Some((last, object)),
        _ => None,
    }
}

impl Emitter<'_> {
    pub(super) fn return_with(&mut self, word: clif::Value, status: Status) {
        let status = self.clif.word(status as u64);
        self.return_results(&[word, status]);
    }

    /// Ends the current block. Results that are not given mean nothing.
    pub(super) fn return_results(&mut self, given: &[clif::Value]) {
        let mut results = given.to_vec();
        while results.len() < self.clif.func.signature.returns.len() {
            results.push(self.clif.ins().f64const(0.0));
        }
        self.clif.ins().return_(&results);
    }

    /// Returns a tuple's parts if the caller has asked for them, and else goes on.
    pub(super) fn return_parts_if_wanted(&mut self, tuple: &Object) {
        let Some(shape) = &self.graph.spread else { return };
        let wish = self.clif.ins().band_imm_u(self.first_word, Target::WANTS_PARTS as i64);
        let [whole, spread] = [(); 2].map(|()| self.clif.new_block(self.clif.is_cold()));
        let wants_whole = self.clif.compare_with(IntCC::Equal, wish, 0);
        self.clif.branch(wants_whole, whole, spread);

        let locations = self.locations.clone();
        self.clif.block = spread;
        let mut results = Vec::new();
        for id in &shape.fields {
            let word = match tuple.fields.iter().find(|(field, _)| field.id == *id) {
                Some(&(_, value)) => {
                    let register = self.value(value);
                    self.clif.pack(register)
                }
                None => self.clif.word(0),
            };
            if results.is_empty() {
                results.extend([word, self.clif.word(Status::Spread as u64)]);
            } else {
                results.push(self.clif.reinterpret(F64, word));
            }
        }
        self.return_results(&results);
        (self.clif.block, self.locations) = (whole, locations);
    }

    pub(super) fn has_status(&mut self, call: clif::Inst, status: Status) -> Test {
        self.clif.compare_with(IntCC::Equal, self.clif.results(call)[STATUS], status as i64)
    }

    pub(super) fn part(&mut self, call: clif::Inst, index: u8, ty: Ty) -> clif::Value {
        let result = self.clif.results(call)[PARTS[index as usize]];
        match (self.clif.type_of(result), ty) {
            (F64, Ty::Double) => result,
            (F64, _) => {
                let word = self.clif.reinterpret(I64, result);
                self.clif.unpack(ty, word)
            }
            _ => self.clif.unpack(ty, result),
        }
    }
}
