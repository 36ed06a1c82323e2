//! Allocation by bumping the nursery's pointer. Objects that are made with no call between them share one bump.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I64, I64X2};
use cranelift_codegen::ir::{self as clif, ConstantData, InstBuilder, MemFlagsData};
use riser_heap::{Heap, elements_size};
use riser_shapes::{ELEMENTS_OFFSET, HEADER_SIZE, LENGTH_OFFSET, Rep, Tag};

use super::clif::{TRUSTED, Test};
use super::function::Emitter;
use super::roots::Location;
use super::{Safepoint, Stub, WORD};
use crate::ir::{Exit, Inst, Object, Value};

/// The most that one bump reserves for several objects.
const MAX_RESERVATION: u32 = 512;
/// Arrays with more bytes of elements are left to the runtime, whose way of clearing them is faster.
const MAX_INLINE_ELEMENTS: u32 = 1024;
/// Arrays of a constant size up to this are cleared without a loop.
const MAX_UNROLLED_BYTES: usize = 272;
const VECTOR_BYTES: i32 = 16;

/// Young bytes that the next objects of the block will take.
pub(super) struct Reservation {
    base: clif::Value,
    used: u32,
    size: u32,
}

impl Emitter<'_> {
    /// `rest` is the allocation and the instructions that follow it in its block.
    pub(super) fn new_object(&mut self, object: &Object, rest: &[Value]) -> clif::Value {
        let Reservation { base, used, size } = self.reservation.take().unwrap_or_else(|| {
            let size = self.bytes_ahead(rest);
            let bytes = self.clif.word(size.into());
            let (full, address) = self.bump(bytes);
            let base =
                self.rejoin(rest[0], address, full, Stub::Allocate, |this| vec![this.clif.word(size.into())], None);
            Reservation { base, used: 0, size }
        });
        if used + object.size < size {
            self.reservation = Some(Reservation { base, used: used + object.size, size });
        }

        let start = used as i32;
        let header = self.clif.word(object.tag.bits().into());
        self.clif.ins().store(TRUSTED, header, base, start);
        for word in (HEADER_SIZE..object.size).step_by(WORD as usize) {
            let places = object.fields.iter().map(|(field, _)| field.place);
            let within = places.filter(|place| (word..word + WORD as u32).contains(&place.offset));
            if within.map(|place| place.rep.size()).sum::<u32>() < WORD as u32 {
                let zero = self.clif.word(0);
                self.clif.ins().store(TRUSTED, zero, base, start + word as i32);
            }
        }
        for &(field, value) in &object.fields {
            let value = self.value(value);
            self.store((base, start + field.place.offset as i32), field.place.rep, value);
        }
        if used == 0 { base } else { self.clif.ins().iadd_imm_s(base, i64::from(used)) }
    }

    fn bytes_ahead(&self, rest: &[Value]) -> u32 {
        let mut total = 0;
        for &value in rest.iter().filter(|&&value| self.liveness.is_needed(value)) {
            match self.graph.inst(value) {
                Inst::New(object) if total == 0 || total + object.size <= MAX_RESERVATION => total += object.size,
                inst if inst.may_collect() => break,
                _ => {}
            }
        }
        total
    }

    pub(super) fn new_array(&mut self, value: Value, tag: Tag, length: Value, exit: Option<&Exit>) -> clif::Value {
        let element_size = tag.element().map_or(WORD as u32, Rep::size);
        let most = MAX_INLINE_ELEMENTS / element_size;
        let known_size = self.graph.as_constant(length).filter(|&length| length <= most.into());
        let known_size = known_size.map(|length| elements_size(element_size, length as u32));
        let (count, wide_count) = (self.value(length), self.index(length));
        let mut too_long = None;
        let bytes = if let Some(size) = known_size {
            self.clif.word(size as u64)
        } else {
            let test = self.clif.compare_with(IntCC::UnsignedGreaterThan, count, most.into());
            too_long = Some(self.clif.rarely(test));
            let elements = self.clif.ins().ishl_imm_u(wide_count, i64::from(element_size.ilog2()));
            let padded = self.clif.ins().iadd_imm_s(elements, i64::from(ELEMENTS_OFFSET) + i64::from(WORD - 1));
            self.clif.ins().band_imm_s(padded, i64::from(-WORD))
        };
        let (full, array) = self.bump(bytes);
        let header = self.clif.word(tag.bits().into());
        self.clif.ins().store(TRUSTED, header, array, 0);
        self.clif.ins().store(TRUSTED, wide_count, array, LENGTH_OFFSET as i32);
        self.clear_elements(array, bytes, known_size);

        let slow = self.clif.new_block(true);
        let fast = self.clif.block;
        for start in too_long.into_iter().chain([full]) {
            self.clif.block = start;
            self.clif.jump(slow, &[]);
        }
        self.clif.block = fast;
        let words = |this: &mut Self| vec![this.clif.word(tag.bits().into()), this.clif.pack(count)];
        self.rejoin(value, array, slow, Stub::AllocateArray, words, exit)
    }

    /// It may write a little past the end, where the nursery is free.
    fn clear_elements(&mut self, array: clif::Value, bytes: clif::Value, known_size: Option<usize>) {
        let zeros = self.clif.func.dfg.constants.insert(ConstantData::from(&[0; VECTOR_BYTES as usize][..]));
        let (zeros, unaligned) = (self.clif.ins().vconst(I64X2, zeros), MemFlagsData::new().with_notrap());
        if let Some(size) = known_size.filter(|&size| size <= MAX_UNROLLED_BYTES) {
            for offset in (ELEMENTS_OFFSET as i32..size as i32).step_by(VECTOR_BYTES as usize) {
                self.clif.ins().store(unaligned, zeros, array, offset);
            }
            return;
        }
        let (first, end) =
            (self.clif.ins().iadd_imm_s(array, i64::from(ELEMENTS_OFFSET)), self.clif.ins().iadd(array, bytes));
        let [round, again, done] = [(); 3].map(|()| self.clif.new_block(self.clif.is_cold()));
        self.clif.jump(round, &[first]);
        self.clif.block = round;
        let position = self.clif.param(round, I64);
        self.clif.ins().store(unaligned, zeros, position, 0);
        self.clif.ins().store(unaligned, zeros, position, VECTOR_BYTES);
        let next = self.clif.ins().iadd_imm_s(position, i64::from(2 * VECTOR_BYTES));
        self.clif.branch(Test::Int(IntCC::UnsignedGreaterThanOrEqual, next, end), done, again);
        self.clif.block = again;
        self.clif.jump(round, &[next]);
        self.clif.block = done;
    }

    /// Gives the block for when the nursery is full, and the address for when it is not.
    pub(super) fn bump(&mut self, bytes: clif::Value) -> (clif::Block, clif::Value) {
        let top_address = self.clif.word(self.engine.heap + Heap::TOP_OFFSET as u64);
        let top = self.clif.ins().load(I64, TRUSTED, top_address, 0);
        let end = self.clif.ins().iadd(top, bytes);
        let limit =
            self.clif.ins().load(I64, TRUSTED, top_address, Heap::LIMIT_OFFSET as i32 - Heap::TOP_OFFSET as i32);
        let full = self.clif.rarely(Test::Int(IntCC::UnsignedGreaterThan, end, limit));
        self.clif.ins().store(TRUSTED, end, top_address, 0);
        (full, top)
    }

    /// Fills `slow` with a call to a stub that may collect, and joins it with the current block, where the address
    /// is `fast`. If the stub answers 0, the code takes the exit, or else unwinds.
    pub(super) fn rejoin(
        &mut self,
        allocation: Value,
        fast: clif::Value,
        slow: clif::Block,
        stub: Stub,
        words: impl FnOnce(&mut Self) -> Vec<clif::Value>,
        exit: Option<&Exit>,
    ) -> clif::Value {
        let live = self.liveness.across(allocation);
        self.locations.keep(live);
        let join = self.clif.new_block(self.clif.is_cold());
        let registers = live.iter().filter_map(|&root| self.locations.get(root).register);
        let args: Vec<clif::Value> = std::iter::once(fast).chain(registers).collect();
        self.clif.jump(join, &args);

        self.clif.block = slow;
        let (mut roots, mut moved) = (Vec::new(), Vec::new());
        for &root in live {
            let Location { register, saved } = self.locations.get(root);
            let offset = if saved { self.frame.home(root) } else { self.frame.scratch(roots.len()) };
            if let (Some(register), false) = (register, saved) {
                self.frame.store(&mut self.clif, register, offset);
            }
            roots.push(offset);
            moved.extend(register.map(|_| (root, offset)));
        }
        let words = words(self);
        self.call_stub(stub, &words, Safepoint { site: None, roots: roots.into() });
        let mut args = vec![self.stub_answer()];
        for &(root, offset) in &moved {
            let register = self.frame.load(&mut self.clif, offset);
            self.locations.update(root, |location| location.register = Some(register));
            args.push(register);
        }
        let failed = self.clif.compare_with(IntCC::Equal, args[0], 0);
        match exit {
            Some(exit) => self.exit_if(failed, exit),
            None => self.unwind_if(failed),
        }
        self.clif.jump(join, &args);

        self.clif.block = join;
        let address = self.clif.param(join, I64);
        for (root, _) in moved {
            let register = self.clif.param(join, I64);
            self.locations.update(root, |location| location.register = Some(register));
        }
        address
    }
}
