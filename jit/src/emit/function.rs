//! The walk over a graph, in reverse postorder, and what the parts of the emitter share.

use ahash::AHashMap;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{self as clif, Function, InstBuilder, StackSlot};
use riser_nodes::Unary;

use super::allocation::Reservation;
use super::calls::Callees;
use super::clif::{Clif, Computed, TRUSTED, Test};
use super::control::Joins;
use super::exits::Exits;
use super::liveness::Liveness;
use super::loops::Loops;
use super::primitives;
use super::returns::{Status, code_signature, spreadable};
use super::roots::{FrameArea, Location, Locations};
use super::stubs::word_offset;
use super::{Engine, ExitPlan, REGISTER_WORDS, Safepoint};
use crate::ir::{Block, Flow, Graph, Inst, Ty, Value};

pub(super) struct Emitted {
    pub(super) frame: StackSlot,
    /// Indexed by the source location of each call.
    pub(super) safepoints: Vec<Safepoint>,
    pub(super) exits: Vec<ExitPlan>,
}

pub(super) struct Emitter<'a> {
    pub(super) graph: &'a Graph,
    pub(super) engine: &'a Engine,
    pub(super) liveness: &'a Liveness,
    pub(super) loops: &'a Loops,
    pub(super) clif: Clif<'a>,
    pub(super) frame: FrameArea,
    pub(super) locations: Locations,
    pub(super) joins: Joins,
    pub(super) exits: Exits,
    pub(super) callees: Callees,
    pub(super) safepoints: Vec<Safepoint>,
    pub(super) reservation: Option<Reservation>,
    pub(super) calls: AHashMap<Value, clif::Inst>,
    /// The instance, as the caller passed it.
    pub(super) first_word: clif::Value,
    /// The address of the word that loops poll.
    validity: u64,
    /// Everything but references and constants.
    values: Vec<Option<Computed>>,
}

pub(super) fn emit(func: &mut Function, graph: &Graph, validity: u64, engine: &Engine) -> Emitted {
    let flow = Flow::of(graph);
    let (liveness, loops) = (Liveness::of(graph, &flow), Loops::of(graph, &flow));
    let words = graph.block(Block::ENTRY).params.len().min(REGISTER_WORDS);
    let has_parts = flow.order.iter().any(|&block| spreadable(graph, block).is_some());
    let (mut clif, registers) = Clif::begin(func, code_signature(words, has_parts));
    let mut emitter = Emitter {
        graph,
        engine,
        liveness: &liveness,
        loops: &loops,
        frame: FrameArea::new(&mut clif),
        clif,
        locations: Locations::default(),
        joins: Joins::default(),
        exits: Exits::default(),
        callees: Callees::default(),
        safepoints: Vec::new(),
        reservation: None,
        calls: AHashMap::default(),
        first_word: registers[0],
        validity,
        values: vec![None; graph.nodes.len()],
    };
    emitter.take_parameters(&registers);
    let mut insts = flow.order.iter().flat_map(|&block| &graph.block(block).insts);
    if insts.any(|&value| matches!(graph.inst(value), call @ Inst::Call(_) if call.may_collect())) {
        emitter.check_stack();
    }
    let polled = crate::opt::polled_loops(graph, &flow);
    for &block in &flow.order {
        emitter.block(block, polled.contains(&block));
    }
    emitter.frame.finish(&mut emitter.clif);
    Emitted { frame: emitter.frame.slot, safepoints: emitter.safepoints, exits: emitter.exits.plans }
}

impl Emitter<'_> {
    pub(super) fn value(&mut self, value: Value) -> clif::Value {
        let ty = self.graph.ty(value);
        if let Some(word) = self.graph.as_constant(value) {
            return self.clif.constant(ty, word);
        }
        if ty == Ty::Ref {
            return self.frame.fetch(&mut self.clif, &mut self.locations, value);
        }
        let computed = self.computed(value);
        self.clif.materialize(computed)
    }

    /// A value that is neither a reference nor a constant.
    pub(super) fn computed(&self, value: Value) -> Computed {
        self.values[value.index()].expect("a value is defined before its uses")
    }

    pub(super) fn test(&mut self, condition: Value) -> Test {
        if let Some(Computed::Test(test)) = self.values[condition.index()] {
            return test;
        }
        let value = self.value(condition);
        self.clif.compare_with(IntCC::NotEqual, value, 0)
    }

    pub(super) fn define(&mut self, value: Value, register: clif::Value) {
        if self.graph.ty(value) == Ty::Ref {
            self.locations.define(value, Location { register: Some(register), saved: false });
        } else {
            self.values[value.index()] = Some(Computed::Value(register));
        }
    }

    pub(super) fn load_global(&mut self, address: u64) -> clif::Value {
        let address = self.clif.word(address);
        self.clif.ins().load(I64, TRUSTED, address, 0)
    }

    pub(super) fn store_global(&mut self, address: u64, value: clif::Value) {
        let address = self.clif.word(address);
        self.clif.ins().store(TRUSTED, value, address, 0);
    }

    fn take_parameters(&mut self, registers: &[clif::Value]) {
        for (index, &param) in self.graph.block(Block::ENTRY).params.iter().enumerate() {
            if self.liveness.is_needed(param) {
                let overflow = self.engine.mailbox + word_offset(index) as u64;
                let word = registers.get(index).copied().unwrap_or_else(|| self.load_global(overflow));
                let register = self.clif.unpack(self.graph.ty(param), word);
                self.define(param, register);
            }
        }
    }

    fn block(&mut self, block: Block, polls: bool) {
        if block != Block::ENTRY {
            self.enter(block);
        }
        if polls {
            self.check_alarm();
        }
        let insts = &self.graph.block(block).insts;
        let tuple = spreadable(self.graph, block);
        for (position, &value) in insts.iter().enumerate() {
            if let Some((_, parts)) = tuple.filter(|tuple| tuple.0 == value) {
                self.return_parts_if_wanted(parts);
            }
            if self.liveness.is_needed(value)
                && let Some(computed) = self.inst(value, &insts[position..])
            {
                match computed {
                    Computed::Value(register) => self.define(value, register),
                    test => self.values[value.index()] = Some(test),
                }
            }
        }
        self.leave(block);
    }

    /// `rest` is the instruction and those that follow it in its block.
    fn inst(&mut self, value: Value, rest: &[Value]) -> Option<Computed> {
        let register = match *self.graph.inst(value) {
            Inst::Const(_) | Inst::Param | Inst::Virtual => unreachable!("{value:?} is in a block"),
            Inst::Unary(Unary::Not, operand) => return Some(Computed::Test(self.test(operand).inverted())),
            Inst::Unary(op, operand) => {
                let operand = self.value(operand);
                primitives::unary(&mut self.clif, op, operand)
            }
            Inst::Binary(..) if let Some((operand, distance)) = primitives::rotation(self.graph, value) => {
                let operand = self.value(operand);
                self.clif.ins().rotl_imm_u(operand, distance)
            }
            Inst::Binary(op, left, right) => {
                let constant = self.graph.as_constant(right).map(|word| word as i64);
                let (left, right) = (self.value(left), self.value(right));
                return Some(primitives::binary(&mut self.clif, op, left, right, constant));
            }
            Inst::Below(left, right) => {
                return Some(Computed::Test(Test::Int(IntCC::UnsignedLessThan, self.value(left), self.value(right))));
            }
            Inst::Select { condition, yes, no } => {
                let (yes, no, test) = (self.value(yes), self.value(no), self.test(condition));
                let flag = self.clif.flag(test);
                self.clif.ins().select(flag, yes, no)
            }
            Inst::TagOf(object) => self.load_header(object, 0),
            Inst::Length(object) => self.load_header(object, riser_shapes::LENGTH_OFFSET),
            Inst::Lookup { table, tag } => self.lookup(table, tag),
            Inst::Peek { address, offset } => {
                let address = self.value(address);
                self.clif.ins().load(I64, TRUSTED, address, offset)
            }
            Inst::LoadChar { text, index, wide } => self.load_char(text, index, wide),
            Inst::Load { object, field } => self.load_field(object, field.place),
            Inst::LoadElement { array, index, offset, rep } => self.load_element(array, index, offset, rep),
            Inst::Vector { op, rep, ref operands } => self.vector(op, rep, operands)?,
            Inst::New(ref object) => self.new_object(object, rest),
            Inst::NewArray { tag, length, ref exit } => self.new_array(value, tag, length, exit.as_deref()),
            Inst::NewText(ref text) => self.new_text(value, text),
            Inst::Call(ref call) => self.call(value, call)?,
            Inst::Threw(call) => return Some(Computed::Test(self.has_status(self.calls[&call], Status::Threw))),
            Inst::IsSpread(call) => return Some(Computed::Test(self.has_status(self.calls[&call], Status::Spread))),
            Inst::Part { call, index } => self.part(self.calls[&call], index, self.graph.ty(value)),
            Inst::Catch => self.catch(),
            ref effect => {
                self.effect(effect);
                return None;
            }
        };
        Some(Computed::Value(register))
    }

    fn effect(&mut self, inst: &Inst) {
        match *inst {
            Inst::Store { object, field, value, barrier } => self.store_field(object, field.place, value, barrier),
            Inst::StoreElement { array, index, offset, rep, value, barrier } => {
                self.store_element((array, index, offset), rep, value, barrier);
            }
            Inst::CopyElements { from, start, to, at, count, rep } => {
                self.copy_elements((from, start), (to, at), count, rep);
            }
            Inst::Guard { condition, expect, ref exit } => self.guard(condition, expect, exit),
            Inst::LoopHead { ref exit, .. } => self.exit_if_set(self.validity, exit),
            Inst::Recheck { validity, ref exit } => self.exit_if_set(validity, exit),
            _ => unreachable!("{inst:?} has a value"),
        }
    }

    fn load_header(&mut self, object: Value, offset: u32) -> clif::Value {
        let object = self.value(object);
        self.clif.ins().load(I32, TRUSTED, object, offset as i32)
    }
}
