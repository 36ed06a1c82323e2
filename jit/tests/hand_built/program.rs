//! A program of bodies that are written by hand, and an engine to run it.

use riser_heap::HeapConfig;
use riser_interp::{CompilerStats, Natives, Outcome, Stack, Vm, VmConfig};
use riser_jit::{Jit, JitConfig};
use riser_nodes::{
    Binary, Body, Callee, Expr, FunctionId, Label, LinkError, Op, Origin, Program, SelectorId, Slot, Stmt,
};
use riser_shapes::{ClassDef, ClassId, ClassSource, FieldDef, FieldId, Kind, Mutability, Rep, Type, TypeList, Types};
use riser_specializer::Mode;

/// Every exception is a plain Throwable, which stands in for a list's node too: it has an Int and a reference.
pub(crate) const NODE: Kind = Kind::Ref(ClassId::THROWABLE);
pub(crate) const NODE_TYPE: Type = Type::known(ClassId::THROWABLE);
pub(crate) const VALUE: FieldId = FieldId { class: ClassId::THROWABLE, index: 0 };
pub(crate) const NEXT: FieldId = FieldId { class: ClassId::THROWABLE, index: 1 };

struct Bodies(Vec<Body>);

impl ClassSource for Bodies {
    fn class(&mut self, _: &mut Types, class: ClassId) -> ClassDef {
        let field = |kind| FieldDef { name: "field".into(), kind, mutability: Mutability::Mutable };
        let is_root = class == ClassId::OBJECT;
        ClassDef {
            name: format!("Class{}", class.0).into(),
            is_trait: false,
            is_final: !is_root,
            arity: (class == ClassId::ARRAY).into(),
            superclass: (!is_root).then_some(ClassId::OBJECT),
            ancestors: if is_root { vec![] } else { vec![Type::OBJECT] },
            fields: match class.unboxed() {
                Some(rep) => vec![field(Kind::Prim(rep))],
                None if class == ClassId::THROWABLE => vec![field(Kind::INT), field(NODE)],
                None => vec![],
            },
        }
    }
}

impl Program for Bodies {
    fn body(&mut self, _: &mut Types, function: FunctionId) -> Result<Body, LinkError> {
        let new = Op::New { dst: Slot(1), ty: NODE_TYPE, fields: [].into() };
        let factory = || body(1, &[Kind::Ref(ClassId::STRING), NODE], NODE, vec![new, give(slot(1))]);
        Ok(self.0.get(function.0 as usize).cloned().unwrap_or_else(factory))
    }

    fn resolve(&mut self, _: ClassId, _: SelectorId) -> Option<FunctionId> {
        None
    }

    fn initializer(&mut self, module: ClassId) -> FunctionId {
        panic!("{module:?} is no module")
    }

    fn exception_factory(&mut self, _: &str) -> Result<FunctionId, LinkError> {
        Ok(FunctionId(self.0.len() as u32))
    }
}

pub(crate) struct Engine {
    pub(crate) vm: Box<Vm>,
    stack: Stack,
    bodies: Vec<Body>,
}

impl Engine {
    pub(crate) fn eager(bodies: Vec<Body>) -> Engine {
        Engine::new(bodies, JitConfig { eager: true, stress_deopt: false }, HeapConfig::default())
    }

    pub(crate) fn new(bodies: Vec<Body>, config: JitConfig, heap: HeapConfig) -> Engine {
        Engine::with_compiler(bodies, Jit::new(config), heap)
    }

    pub(crate) fn with_arena(bodies: Vec<Body>, bytes: usize) -> Engine {
        let jit = Jit::with_code_limit(JitConfig { eager: true, stress_deopt: false }, bytes);
        Engine::with_compiler(bodies, jit, HeapConfig::default())
    }

    fn with_compiler(bodies: Vec<Body>, jit: Jit, heap: HeapConfig) -> Engine {
        let stack = Stack::new(Stack::DEFAULT_BYTES).unwrap();
        let config = VmConfig {
            mode: Mode::Reified,
            heap,
            stack: stack.guest(),
            timeout: None,
            natives: Natives::default(),
            native_state: Box::new(()),
            compiler: Some(Box::new(jit)),
        };
        Engine { vm: Vm::new(Box::new(Bodies(bodies.clone())), config).unwrap(), stack, bodies }
    }

    /// Calls a function of primitives.
    pub(crate) fn call(&mut self, function: usize, args: &[u64]) -> Outcome {
        let body = &self.bodies[function];
        assert!(
            args.len() == body.params as usize && body.slots[..args.len()].iter().all(|it| it.rep() != Some(Rep::Ref))
        );
        let vm = &mut *self.vm;
        vm.pending = 0;
        self.stack.run(|| {
            let target = vm.plain_function(FunctionId(function as u32)).unwrap();
            // SAFETY: the parameters are primitives, and there is a word for each.
            unsafe { vm.interpret(target, args) }
        })
    }

    pub(crate) fn int(&mut self, function: usize, args: &[i32]) -> Outcome<i32> {
        let words: Vec<u64> = args.iter().map(|&arg| arg as u64).collect();
        self.call(function, &words).map(|word| word as i32)
    }

    pub(crate) fn stats(&self) -> CompilerStats {
        let stats = self.vm.stats().compiler;
        assert_eq!(stats.failures, 0);
        stats
    }

    pub(crate) fn collections(&self) -> u64 {
        self.vm.stats().collections
    }
}

pub(crate) fn body(params: u32, slots: &[Kind], result: Kind, ops: Vec<Op>) -> Body {
    Body {
        origin: Origin { class: "Test".into(), method: "run".into(), file: "test.scala".into(), hidden: false },
        owner: None,
        type_params: 0,
        params,
        slots: slots.to_vec(),
        result,
        stmts: (1..).zip(ops).map(|(line, op)| Stmt { op, line, handler: None }).collect(),
        never_inline: false,
    }
}

pub(crate) fn slot(index: u32) -> Expr {
    Expr::Slot(Slot(index))
}

pub(crate) fn int(value: i32) -> Expr {
    Expr::Const(Rep::Int, value as u64)
}

pub(crate) fn add(left: Expr, right: Expr) -> Expr {
    Expr::binary(Binary::AddInt, left, right)
}

pub(crate) fn set(dst: u32, value: Expr) -> Op {
    Op::Assign { dst: Slot(dst), value }
}

pub(crate) fn give(value: Expr) -> Op {
    Op::Return { value }
}

pub(crate) fn jump(to: u32) -> Op {
    Op::Jump { to: Label(to) }
}

pub(crate) fn if_less(left: Expr, right: Expr, yes: u32, no: u32) -> Op {
    Op::Branch { condition: Expr::binary(Binary::LtInt, left, right), yes: Label(yes), no: Label(no) }
}

pub(crate) fn call(dst: u32, function: u32, args: &[u32]) -> Op {
    let (callee, args) = (Callee::Static(FunctionId(function)), args.iter().map(|&arg| Slot(arg)).collect());
    Op::Call { dst: Some(Slot(dst)), callee, type_args: TypeList::EMPTY, args }
}
