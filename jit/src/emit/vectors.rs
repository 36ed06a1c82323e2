//! Vector operations. Between instructions every vector has one machine type, and reinterpreting it costs nothing.

use cranelift_codegen::ir::types::{F32X4, F64X2, I8X16, I16X8, I32, I32X4, I64X2};
use cranelift_codegen::ir::{self as clif, ConstantData, Endianness, InstBuilder, MemFlagsData};
use riser_nodes::Unary;
use riser_shapes::Rep;

use super::function::Emitter;
use super::primitives;
use crate::ir::{Ty, Value, VectorOp};

/// Elements are aligned only to their own size.
const UNALIGNED: MemFlagsData = MemFlagsData::new().with_notrap();

fn lanes_of(rep: Rep) -> clif::Type {
    match rep {
        Rep::Unit | Rep::Boolean | Rep::Byte => I8X16,
        Rep::Char | Rep::Short => I16X8,
        Rep::Int => I32X4,
        Rep::Long | Rep::Ref => I64X2,
        Rep::Float => F32X4,
        Rep::Double => F64X2,
    }
}

impl Emitter<'_> {
    /// Gives nothing for a store.
    pub(super) fn vector(&mut self, op: VectorOp, rep: Rep, operands: &[Value]) -> Option<clif::Value> {
        let lanes = lanes_of(rep);
        let result = match op {
            VectorOp::Splat => {
                let mut scalar = self.value(operands[0]);
                if lanes.lane_bits() < I32.bits() {
                    scalar = self.clif.ins().ireduce(lanes.lane_type(), scalar);
                }
                self.clif.ins().splat(lanes, scalar)
            }
            VectorOp::Ramp(first) => {
                let bytes: ConstantData =
                    (first..).take(lanes.lane_count() as usize).flat_map(i32::to_le_bytes).collect();
                let constant = self.clif.func.dfg.constants.insert(bytes);
                self.clif.ins().vconst(lanes, constant)
            }
            VectorOp::Unary(op) => {
                let operand = self.lanes(operands[0], lanes);
                match op {
                    Unary::IntToFloat => self.clif.ins().fcvt_from_sint(F32X4, operand),
                    _ => primitives::unary(&mut self.clif, op, operand),
                }
            }
            VectorOp::Binary(op) => {
                let (left, right) = (self.lanes(operands[0], lanes), self.lanes(operands[1], lanes));
                let computed = primitives::binary(&mut self.clif, op, left, right, None);
                self.clif.materialize(computed)
            }
            VectorOp::Widen { high } => {
                let ints = self.lanes(operands[0], lanes);
                if high { self.clif.ins().swiden_high(ints) } else { self.clif.ins().swiden_low(ints) }
            }
            VectorOp::Lane(lane) => {
                let vector = self.lanes(operands[0], lanes);
                return Some(self.clif.ins().extractlane(vector, lane));
            }
            VectorOp::Load { offset } => {
                let (base, offset) = self.element_address((operands[0], operands[1], offset), rep);
                self.clif.ins().load(I8X16, UNALIGNED, base, offset)
            }
            VectorOp::LoadWidened { offset } => {
                let (base, offset) = self.element_address((operands[0], operands[1], offset), rep);
                match rep {
                    Rep::Int => self.clif.ins().sload32x2(UNALIGNED, base, offset),
                    Rep::Short => self.clif.ins().sload16x4(UNALIGNED, base, offset),
                    Rep::Char => self.clif.ins().uload16x4(UNALIGNED, base, offset),
                    _ => {
                        let four = self.clif.ins().load(I32, UNALIGNED, base, offset);
                        let vector = self.clif.ins().scalar_to_vector(I32X4, four);
                        let bytes = self.with_lanes(vector, I8X16);
                        let shorts = self.clif.ins().swiden_low(bytes);
                        self.clif.ins().swiden_low(shorts)
                    }
                }
            }
            VectorOp::StoreNarrowed { offset } => {
                let (base, offset) = self.element_address((operands[0], operands[1], offset), rep);
                let (ints, size) = (self.value(operands[2]), rep.size() as u8);
                let picks: ConstantData = (0..16).map(|at: u8| (at / size * 4 + at % size) % 16).collect();
                let picks = self.clif.func.dfg.immediates.push(picks);
                let packed = self.clif.ins().shuffle(ints, ints, picks);
                let packed = self.with_lanes(packed, if size == 1 { I32X4 } else { I64X2 });
                let four = self.clif.ins().extractlane(packed, 0);
                self.clif.ins().store(UNALIGNED, four, base, offset);
                return None;
            }
            VectorOp::Store { offset } => {
                let (base, offset) = self.element_address((operands[0], operands[1], offset), rep);
                let vector = self.value(operands[2]);
                self.clif.ins().store(UNALIGNED, vector, base, offset);
                return None;
            }
        };
        Some(self.with_lanes(result, I8X16))
    }

    /// An operand with this type of lanes, unless it is a scalar.
    fn lanes(&mut self, operand: Value, lanes: clif::Type) -> clif::Value {
        let register = self.value(operand);
        if self.graph.ty(operand) == Ty::Vector { self.with_lanes(register, lanes) } else { register }
    }

    fn with_lanes(&mut self, vector: clif::Value, lanes: clif::Type) -> clif::Value {
        if self.clif.type_of(vector) == lanes {
            return vector;
        }
        self.clif.ins().bitcast(lanes, MemFlagsData::new().with_endianness(Endianness::Little), vector)
    }
}
