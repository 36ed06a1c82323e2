//! Adapters: the bridge between what a call passes and what its callee takes.
//!
//! A static type does not fix a layout. A `List[Int]` is a `List[Any]`, and an `Any => Int` is a `Long => Int`. So a
//! call is linked by comparing kinds, and where they differ it goes to an adapter, which boxes, unboxes and casts.
//! An adapter is an ordinary body, so it is verified, interpreted, inlined and compiled like any other.
//!
//! A value may fit the callee's erased signature and not its unboxed one: a String that a cast lets into
//! `Set[Int].contains`. The adapter then calls the instance in which that type parameter is boxed, which works on the
//! same object because its fields are reached by shape.

use riser_nodes::{Body, Callee, Expr, FunctionId, Label, Op, Origin, Slot, Stmt};
use riser_shapes::{ClassId, ClassSource, Kind, Rep, Shapes, Type, TypeList};
use smallvec::SmallVec;

/// The kinds of a call's slots. None is a type parameter.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Signature {
    pub args: SmallVec<[Kind; 4]>,
    /// Absent when the call ignores its result.
    pub result: Option<Kind>,
}

/// The adapter from a call to the instance of `function` in `env`, if it needs one. The call has as many arguments
/// as `callee` has parameters.
pub fn adapter(
    shapes: &mut Shapes,
    source: &mut dyn ClassSource,
    call: &Signature,
    (function, callee): (FunctionId, &Body),
    env: TypeList,
) -> Option<Body> {
    let mut writer = Writer { shapes, source, slots: call.args.to_vec(), ops: Vec::new() };
    let params: SmallVec<[Kind; 4]> =
        callee.slots[..call.args.len()].iter().map(|&kind| writer.shapes.types.kind_in(kind, env)).collect();
    let result = writer.shapes.types.kind_in(callee.result, env);
    let returns_alike = call.result.is_none_or(|wanted| writer.fits(result, wanted));
    if returns_alike && call.args.iter().zip(&params).all(|(&arg, &param)| writer.fits(arg, param)) {
        return None;
    }

    let own_args = || (0..call.args.len() as u32).map(Slot);
    let mut boxed_env = writer.shapes.types.items(env).to_vec();
    for (arg, &param) in own_args().zip(&params) {
        if let (Kind::Param(index), Kind::Prim(rep)) = (callee.kind(arg), param)
            && call.args[arg.index()] != param
        {
            boxed_env[index as usize] = writer.shapes.types.boxed(boxed_env[index as usize]);
            let yes = writer.here().next();
            writer.ops.push(Op::IsInstance { value: arg, of: Type::known(ClassId::boxed(rep)), yes, no: yes });
        }
    }
    let tests = writer.ops.len();

    let args = own_args().zip(&params).map(|(arg, &param)| writer.coerce(arg, param)).collect();
    writer.call_and_return(function, env, args, result, call.result);
    if tests > 0 {
        let fallback = writer.here();
        for test in &mut writer.ops[..tests] {
            if let Op::IsInstance { no, .. } = test {
                *no = fallback;
            }
        }
        let boxed_env = writer.shapes.types.list(&boxed_env);
        writer.call_and_return(function, boxed_env, own_args().collect(), call.result.unwrap_or(result), call.result);
    }
    Some(Body {
        origin: Origin { hidden: true, ..callee.origin.clone() },
        owner: None,
        type_params: 0,
        params: callee.params,
        slots: writer.slots,
        result: call.result.unwrap_or(Kind::UNIT),
        stmts: writer.ops.into_iter().map(|op| Stmt { op, line: 0, handler: None }).collect(),
        never_inline: false,
    })
}

struct Writer<'a> {
    shapes: &'a mut Shapes,
    source: &'a mut dyn ClassSource,
    slots: Vec<Kind>,
    ops: Vec<Op>,
}

impl Writer<'_> {
    fn here(&self) -> Label {
        Label(self.ops.len() as u32)
    }

    fn fits(&mut self, from: Kind, to: Kind) -> bool {
        match (from, to) {
            (Kind::Ref(from), Kind::Ref(to)) => self.shapes.is_subclass(self.source, from, to),
            _ => from == to,
        }
    }

    fn define(&mut self, kind: Kind, op: impl FnOnce(Slot) -> Op) -> Slot {
        let dst = Slot(self.slots.len() as u32);
        self.slots.push(kind);
        self.ops.push(op(dst));
        dst
    }

    fn coerce(&mut self, src: Slot, to: Kind) -> Slot {
        let from = self.slots[src.index()];
        match to {
            _ if self.fits(from, to) => src,
            Kind::Ref(class) if from.rep() == Some(Rep::Ref) => {
                let erased = self.shapes.types.class(class, TypeList::EMPTY);
                self.define(to, |dst| Op::Cast { dst, src, to: erased })
            }
            Kind::Ref(_) => {
                let boxed = self.define(Kind::ANY, |dst| Op::Convert { dst, src });
                self.coerce(boxed, to)
            }
            _ => self.define(to, |dst| Op::Convert { dst, src }),
        }
    }

    fn call_and_return(
        &mut self,
        function: FunctionId,
        env: TypeList,
        args: Box<[Slot]>,
        got: Kind,
        wanted: Option<Kind>,
    ) {
        let call = |dst| Op::Call { dst, callee: Callee::Static(function), type_args: env, args };
        let value = match wanted {
            Some(wanted) => {
                let result = self.define(got, |dst| call(Some(dst)));
                Expr::Slot(self.coerce(result, wanted))
            }
            None => {
                self.ops.push(call(None));
                Expr::Zero
            }
        };
        self.ops.push(Op::Return { value });
    }
}
