//! Fields, elements and the write barrier.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I8, I32, I64};
use cranelift_codegen::ir::{self as clif, InstBuilder};
use riser_heap::Barrier;
use riser_shapes::{ELEMENTS_OFFSET, Place, Rep};

use super::clif::{TRUSTED, machine_type, signature};
use super::function::Emitter;
use super::{CONVENTION, WORD};
use crate::ir::{Ty, Value};

/// A register and an offset from it.
pub(super) type Address = (clif::Value, i32);

impl Emitter<'_> {
    pub(super) fn load_field(&mut self, object: Value, place: Place) -> clif::Value {
        let object = self.value(object);
        self.load((object, place.offset as i32), place.rep)
    }

    pub(super) fn store_field(&mut self, object: Value, place: Place, value: Value, barrier: bool) {
        let (object, value) = (self.value(object), self.value(value));
        self.store((object, place.offset as i32), place.rep, value);
        if barrier && place.rep == Rep::Ref {
            self.barrier(object, (object, place.offset as i32), value);
        }
    }

    pub(super) fn load_element(&mut self, array: Value, index: Value, offset: i32, rep: Rep) -> clif::Value {
        let address = self.element_address((array, index, offset), rep);
        self.load(address, rep)
    }

    pub(super) fn load_char(&mut self, text: Value, index: Value, wide: bool) -> clif::Value {
        self.load_element(text, index, 0, if wide { Rep::Char } else { Rep::Boolean })
    }

    pub(super) fn store_element(&mut self, element: (Value, Value, i32), rep: Rep, value: Value, barrier: bool) {
        let (address, value) = (self.element_address(element, rep), self.value(value));
        self.store(address, rep, value);
        if barrier && rep == Rep::Ref && !crate::planted::forgets_barrier() {
            let array = self.value(element.0);
            self.barrier(array, address, value);
        }
    }

    pub(super) fn copy_elements(&mut self, from: (Value, Value), to: (Value, Value), count: Value, rep: Rep) {
        let count = self.index(count);
        if rep == Rep::Ref {
            let heap = self.clif.word(self.engine.heap);
            let args = [heap, self.value(from.0), self.index(from.1), self.value(to.0), self.index(to.1), count];
            self.clif.call_host(self.engine.copy_references, signature(CONVENTION, args.len(), 0), &args);
        } else {
            let [target, source] = [to, from].map(|(array, index)| {
                let (base, offset) = self.element_address((array, index, 0), rep);
                self.clif.ins().iadd_imm_s(base, i64::from(offset))
            });
            let bytes = self.clif.ins().ishl_imm_u(count, i64::from(rep.size().ilog2()));
            let memmove = riser_heap::move_bytes as *const () as u64;
            self.clif.call_host(memmove, signature(CONVENTION, 3, 0), &[target, source, bytes]);
        }
    }

    /// An index or a count as 64 bits.
    pub(super) fn index(&mut self, index: Value) -> clif::Value {
        let register = self.value(index);
        if self.graph.ty(index) == Ty::Long { register } else { self.clif.ins().uextend(I64, register) }
    }

    /// The address of the element at an index plus an offset.
    pub(super) fn element_address(&mut self, (array, index, offset): (Value, Value, i32), rep: Rep) -> Address {
        let (array, size) = (self.value(array), i64::from(rep.size()));
        let constant = self.graph.as_constant(index).map(|word| word as i64);
        let displacement = i64::from(ELEMENTS_OFFSET) + (i64::from(offset) + constant.unwrap_or(0)).wrapping_mul(size);
        let base = if constant.is_some() {
            array
        } else {
            let index = self.index(index);
            let bytes = if size == 1 { index } else { self.clif.ins().ishl_imm_u(index, i64::from(size.ilog2())) };
            self.clif.ins().iadd(array, bytes)
        };
        match i32::try_from(displacement) {
            Ok(displacement) => (base, displacement),
            Err(_) => (self.clif.ins().iadd_imm_s(base, displacement), 0),
        }
    }

    fn load(&mut self, (base, offset): Address, rep: Rep) -> clif::Value {
        match rep {
            Rep::Unit => self.clif.int(I32, 0),
            Rep::Boolean => self.clif.ins().uload8(I32, TRUSTED, base, offset),
            Rep::Byte => self.clif.ins().sload8(I32, TRUSTED, base, offset),
            Rep::Char => self.clif.ins().uload16(I32, TRUSTED, base, offset),
            Rep::Short => self.clif.ins().sload16(I32, TRUSTED, base, offset),
            _ => self.clif.ins().load(machine_type(Ty::of(rep)), TRUSTED, base, offset),
        }
    }

    pub(super) fn store(&mut self, (base, offset): Address, rep: Rep, value: clif::Value) {
        match rep.size() {
            1 => self.clif.ins().istore8(TRUSTED, value, base, offset),
            2 => self.clif.ins().istore16(TRUSTED, value, base, offset),
            _ => self.clif.ins().store(TRUSTED, value, base, offset),
        };
    }

    /// Follows the recipe of [`Barrier`].
    fn barrier(&mut self, object: clif::Value, (base, offset): Address, value: clif::Value) {
        let Barrier { young_bit, bits, cards } = self.engine.barrier;
        let only_value = self.clif.ins().band_not(value, object);
        let young = self.clif.ins().band_imm_u(only_value, young_bit as i64);
        let crosses = self.clif.compare_with(IntCC::NotEqual, young, 0);
        let record = self.clif.rarely(crosses);
        let done = self.clif.new_block(self.clif.is_cold());
        self.clif.jump(done, &[]);

        self.clif.block = record;
        let slot = self.clif.ins().iadd_imm_s(base, i64::from(offset));
        let [byte, card] = [(bits, Barrier::BITS_SHIFT), (cards, Barrier::CARD_SHIFT)].map(|(table, shift)| {
            let index = self.clif.ins().ushr_imm_u(slot, i64::from(shift));
            self.clif.ins().iadd_imm_s(index, table as i64)
        });
        let word = self.clif.ins().ushr_imm_u(slot, i64::from(WORD.ilog2()));
        let one = self.clif.ins().iconst(I8, 1);
        // The shift's count is taken modulo the width of a byte.
        let bit = self.clif.ins().ishl(one, word);
        let before = self.clif.ins().load(I8, TRUSTED, byte, 0);
        let after = self.clif.ins().bor(before, bit);
        self.clif.ins().store(TRUSTED, after, byte, 0);
        self.clif.ins().store(TRUSTED, one, card, 0);
        self.clif.jump(done, &[]);
        self.clif.block = done;
    }
}
