//! A thin builder over a Cranelift function. The graph is already in SSA form, so no variables are needed.

use cranelift_codegen::cursor::{Cursor, FuncCursor};
use cranelift_codegen::ir::condcodes::{CondCode, FloatCC, IntCC};
use cranelift_codegen::ir::types::{F32, F64, I8X16, I32, I64};
use cranelift_codegen::ir::{
    AbiParam, Block, BlockArg, DataFlowGraph, Function, Inst, InstBuilder, InstBuilderBase, InstructionData,
    MemFlagsData, Signature, Type, Value,
};
use cranelift_codegen::isa::CallConv;
use smallvec::SmallVec;

use crate::ir::Ty;

/// Every access is to memory that is known to be there.
pub(super) const TRUSTED: MemFlagsData = MemFlagsData::trusted();

pub(super) fn machine_type(ty: Ty) -> Type {
    match ty {
        Ty::Void | Ty::Int => I32,
        Ty::Long | Ty::Ref => I64,
        Ty::Float => F32,
        Ty::Double => F64,
        Ty::Vector => I8X16,
    }
}

/// A signature of 64-bit words.
pub(super) fn signature(convention: CallConv, params: usize, results: usize) -> Signature {
    let words = |count| vec![AbiParam::new(I64); count];
    Signature { params: words(params), returns: words(results), call_conv: convention }
}

/// A comparison that is emitted afresh next to each use, so that it fuses with the branch.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Test {
    Int(IntCC, Value, Value),
    Float(FloatCC, Value, Value),
}

impl Test {
    pub(super) fn inverted(self) -> Test {
        match self {
            Test::Int(code, left, right) => Test::Int(code.complement(), left, right),
            Test::Float(code, left, right) => Test::Float(code.complement(), left, right),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Computed {
    Value(Value),
    Test(Test),
}

pub(super) struct Clif<'a> {
    pub(super) func: &'a mut Function,
    /// Where instructions go. It may be changed to any block that has no terminator yet.
    pub(super) block: Block,
}

pub(super) struct Appender<'a>(&'a mut Function, Block);

impl<'a> InstBuilderBase<'a> for Appender<'a> {
    fn data_flow_graph(&self) -> &DataFlowGraph {
        &self.0.dfg
    }

    fn data_flow_graph_mut(&mut self) -> &mut DataFlowGraph {
        &mut self.0.dfg
    }

    fn build(mut self, data: InstructionData, controlling: Type) -> (Inst, &'a mut DataFlowGraph) {
        let inst = self.build_aux_inst(data, controlling);
        (inst, &mut self.0.dfg)
    }

    fn build_aux_inst(&mut self, data: InstructionData, controlling: Type) -> Inst {
        let inst = self.0.dfg.make_inst(data);
        self.0.dfg.make_inst_results(inst, controlling);
        FuncCursor::new(self.0).at_bottom(self.1).insert_inst(inst);
        inst
    }
}

impl<'a> Clif<'a> {
    /// Starts the function, and gives its parameters.
    pub(super) fn begin(func: &'a mut Function, signature: Signature) -> (Clif<'a>, Vec<Value>) {
        let block = func.dfg.make_block();
        func.layout.append_block(block);
        let params = signature.params.iter().map(|param| func.dfg.append_block_param(block, param.value_type));
        let params = params.collect();
        func.signature = signature;
        (Clif { func, block }, params)
    }

    pub(super) fn ins(&mut self) -> Appender<'_> {
        Appender(self.func, self.block)
    }

    pub(super) fn new_block(&mut self, cold: bool) -> Block {
        let block = self.func.dfg.make_block();
        self.func.layout.append_block(block);
        if cold {
            self.func.layout.set_cold(block);
        }
        block
    }

    pub(super) fn is_cold(&self) -> bool {
        self.func.layout.is_cold(self.block)
    }

    pub(super) fn param(&mut self, block: Block, ty: Type) -> Value {
        self.func.dfg.append_block_param(block, ty)
    }

    pub(super) fn type_of(&self, value: Value) -> Type {
        self.func.dfg.value_type(value)
    }

    pub(super) fn results(&self, call: Inst) -> &[Value] {
        self.func.dfg.inst_results(call)
    }

    pub(super) fn int(&mut self, ty: Type, value: i64) -> Value {
        self.ins().iconst(ty, if ty == I32 { value as u32 as i64 } else { value })
    }

    pub(super) fn word(&mut self, word: u64) -> Value {
        self.int(I64, word as i64)
    }

    pub(super) fn constant(&mut self, ty: Ty, word: u64) -> Value {
        match ty {
            Ty::Float => self.ins().f32const(f32::from_bits(word as u32)),
            Ty::Double => self.ins().f64const(f64::from_bits(word)),
            _ => self.int(machine_type(ty), word as i64),
        }
    }

    /// A value as a frame's word holds it.
    pub(super) fn pack(&mut self, value: Value) -> Value {
        match self.type_of(value) {
            I32 => self.ins().sextend(I64, value),
            F64 => self.reinterpret(I64, value),
            F32 => {
                let bits = self.reinterpret(I32, value);
                self.ins().uextend(I64, bits)
            }
            _ => value,
        }
    }

    pub(super) fn unpack(&mut self, ty: Ty, word: Value) -> Value {
        match ty {
            Ty::Void | Ty::Long | Ty::Ref | Ty::Vector => word,
            Ty::Int => self.ins().ireduce(I32, word),
            Ty::Double => self.reinterpret(F64, word),
            Ty::Float => {
                let bits = self.ins().ireduce(I32, word);
                self.reinterpret(F32, bits)
            }
        }
    }

    pub(super) fn reinterpret(&mut self, ty: Type, value: Value) -> Value {
        self.ins().bitcast(ty, MemFlagsData::new(), value)
    }

    pub(super) fn compare_with(&mut self, code: IntCC, left: Value, right: i64) -> Test {
        Test::Int(code, left, self.int(self.type_of(left), right))
    }

    pub(super) fn flag(&mut self, test: Test) -> Value {
        match test {
            Test::Int(code, left, right) => self.ins().icmp(code, left, right),
            Test::Float(code, left, right) => self.ins().fcmp(code, left, right),
        }
    }

    pub(super) fn materialize(&mut self, computed: Computed) -> Value {
        match computed {
            Computed::Value(value) => value,
            Computed::Test(test) => {
                let flag = self.flag(test);
                self.ins().uextend(I32, flag)
            }
        }
    }

    pub(super) fn jump(&mut self, to: Block, args: &[Value]) {
        let args: SmallVec<[BlockArg; 8]> = args.iter().map(|&arg| arg.into()).collect();
        self.ins().jump(to, &args);
    }

    /// Cranelift lays out `otherwise` next, and `taken` after all that follows from it.
    pub(super) fn branch(&mut self, test: Test, taken: Block, otherwise: Block) {
        let flag = self.flag(test);
        self.ins().brif(flag, taken, &[], otherwise, &[]);
    }

    /// Branches to a new cold block, which it returns, if the test holds, and goes on in another.
    pub(super) fn rarely(&mut self, test: Test) -> Block {
        let (rare, usual) = (self.new_block(true), self.new_block(self.is_cold()));
        self.branch(test, rare, usual);
        self.block = usual;
        rare
    }

    /// Calls a function of the host that neither collects nor throws.
    pub(super) fn call_host(&mut self, function: u64, signature: Signature, args: &[Value]) -> Inst {
        let signature = self.func.import_signature(signature);
        let address = self.word(function);
        self.ins().call_indirect(signature, address, args)
    }
}
