//! The partial evaluator: from a method and its profiles to a graph.
//!
//! It runs a method's statements over SSA values instead of words. Types, call targets, initialized modules and their
//! immutable fields are constants, and frames exist only as the states of guards. It follows each [`Path`] that the
//! profiles say has run, and inlines as it goes (`calls`, `inlining`, `shortcuts`), so what it has learnt of an
//! argument decides the calls in the callee. `paths` splits and joins paths, `control` orders them and closes loops,
//! `speculation` chooses between a guard and a slow path, and `assumptions` does without either. `builder` keeps what
//! is known. `matches` makes one decision of a chain of tests, `tuples` takes results in parts, and `classes` and
//! `text` do natives inline. The other files match the interpreter's nodes of the same name.
//!
//! A function that returns `None` has ended the current path.

mod arrays;
mod assumptions;
mod builder;
mod calls;
mod classes;
mod control;
mod fields;
mod inlining;
mod matches;
mod natives;
mod paths;
mod shortcuts;
mod speculation;
mod text;
mod tuples;
mod values;

use std::collections::BTreeMap;

use riser_interp::{Instance, Profile, Ptr, Vm};
use riser_nodes::{Expr, Label, Op, Slot};
use riser_shapes::{Layout, Rep};
use smallvec::SmallVec;

use self::builder::Builder;
use self::control::OpenLoop;
pub(crate) use self::control::trips;
use self::inlining::Inliner;
use self::paths::Path;
use crate::hierarchy::Hierarchy;
use crate::history::{History, Unit};
use crate::ir::{Block, Frame, Graph, Site, Spread, Terminator, Ty, Value};

/// What a slot holds before it is written. Liveness keeps it from being read.
const UNSET: Value = Value(u32::MAX);

pub(crate) struct Evaluation {
    pub(crate) graph: Graph,
    /// Whether it allocates where a handler would get an OutOfMemoryError.
    pub(crate) handles_exhaustion: bool,
    /// See [`Summary::callbacks`](crate::history::Summary::callbacks).
    pub(crate) callbacks: f32,
}

/// The graph's parameters are the instance, and then the method's own or the slots that are live at the loop.
pub(crate) fn evaluate(
    vm: &mut Vm,
    history: &History,
    hierarchy: &mut Hierarchy,
    unit: Unit,
    instance: Ptr<Instance>,
) -> Evaluation {
    let mut builder = Builder::default();
    let (method, start) = (instance.method, unit.top.unwrap_or(Label(0)));
    let passed = builder.graph.add_param(Block::ENTRY, Ty::Long);
    let mut root = Scope::new(instance, if method.is_shared() { passed } else { builder.long(instance.address()) });
    root.label = start;
    let mut evaluator = Evaluator {
        vm,
        history,
        hierarchy,
        unit,
        builder,
        path: Path::at_entry(method.reps.len()),
        scopes: vec![root],
        inliner: Inliner::default(),
        handles_exhaustion: false,
        callbacks: 0.0,
        spread: Vec::new(),
    };
    for slot in unit.inputs(&method) {
        let param = evaluator.builder.graph.add_param(Block::ENTRY, Ty::of(method.reps[slot.index()]));
        evaluator.assign(slot, param);
    }
    if let Some((slot, tag)) = unit.callback {
        evaluator.builder.learn_shape(evaluator.get(slot), tag);
    }
    if unit.top.is_none()
        && let Some(tag) = tuples::spread_shape(evaluator.vm, instance)
        && let Layout::Object { fields, .. } = &evaluator.vm.shapes.get(tag).layout
    {
        evaluator.builder.graph.spread = Some(Spread { tag, fields: fields.iter().map(|&(id, _)| id).collect() });
    }
    evaluator.trust_receiver();
    evaluator.run(start);

    let Evaluator { mut builder, mut scopes, handles_exhaustion, callbacks, .. } = evaluator;
    let root = scopes.swap_remove(0);
    let returns = root.returns.into_iter().map(|(path, value)| (path, Terminator::Return(value)));
    for (path, end) in returns.chain(root.throws.into_iter().map(|(path, value)| (path, Terminator::Throw(value)))) {
        builder.graph.block_mut(path.block).end = end;
    }
    Evaluation { graph: builder.finish(), handles_exhaustion, callbacks }
}

struct Evaluator<'a> {
    vm: &'a mut Vm,
    history: &'a History,
    hierarchy: &'a mut Hierarchy,
    unit: Unit,
    builder: Builder,
    /// Its block is the builder's.
    path: Path,
    /// The root, and then each call that is being inlined.
    scopes: Vec<Scope>,
    inliner: Inliner,
    handles_exhaustion: bool,
    callbacks: f32,
    /// The tuples that have come from calls in parts.
    spread: Vec<Value>,
}

/// One run through a method's body.
struct Scope {
    /// In a shared root, one that the current statement cannot tell from the real one.
    instance: Ptr<Instance>,
    /// The address of the real one: a constant, except in a shared root.
    instance_value: Value,
    /// The call that it is inlined into, and that call's frame.
    caller: Option<(Site, Frame)>,
    /// What that call passed.
    args: Vec<Value>,
    /// Whether a caller has a handler for what it throws.
    is_covered: bool,
    loops: Vec<OpenLoop>,
    /// The paths that wait at each statement.
    pending: BTreeMap<Label, SmallVec<[Path; 1]>>,
    returns: Vec<(Path, Value)>,
    throws: Vec<(Path, Value)>,
    /// The tests that follow the first in a chain that has been decided by shape, or is not worth it.
    decided: Vec<Label>,
    /// If only its `shortcuts` are inlined: their statements, and the paths that have left them.
    shortcuts: Option<Vec<Label>>,
    abandoned: Vec<Path>,

    /// The current statement, and what goes with it.
    label: Label,
    site: Option<Site>,
    profile: Profile,
    /// The paths on which it is sure to throw, and those on which the runtime must carry it out.
    faults: Vec<Path>,
    misses: Vec<Path>,
}

impl Scope {
    fn new(instance: Ptr<Instance>, instance_value: Value) -> Scope {
        Scope {
            instance,
            instance_value,
            caller: None,
            args: Vec::new(),
            is_covered: false,
            loops: Vec::new(),
            pending: BTreeMap::new(),
            returns: Vec::new(),
            throws: Vec::new(),
            decided: Vec::new(),
            shortcuts: None,
            abandoned: Vec::new(),
            label: Label(0),
            site: None,
            profile: Profile::default(),
            faults: Vec::new(),
            misses: Vec::new(),
        }
    }
}

impl Evaluator<'_> {
    fn scope(&self) -> &Scope {
        &self.scopes[self.scopes.len() - 1]
    }

    fn scope_mut(&mut self) -> &mut Scope {
        let innermost = self.scopes.len() - 1;
        &mut self.scopes[innermost]
    }

    fn get(&self, slot: Slot) -> Value {
        self.path.slots[slot.index()]
    }

    fn rep(&self, slot: Slot) -> Rep {
        self.scope().instance.method.reps[slot.index()]
    }

    /// `rep` is what [`Expr::Zero`] stands for.
    fn expression(&mut self, expr: &Expr, rep: Rep) -> Value {
        match expr {
            Expr::Slot(slot) => self.get(*slot),
            Expr::Const(rep, word) => self.builder.graph.constant(Ty::of(*rep), *word),
            Expr::Zero => self.builder.graph.zero(Ty::of(rep)),
            Expr::Unary(op, operand) => {
                let operand = self.expression(operand, op.operands()[0]);
                self.builder.unary(*op, operand)
            }
            Expr::Binary(op, operands) => {
                let left = self.expression(&operands.0, op.operands()[0]);
                let right = self.expression(&operands.1, op.operands()[1]);
                self.builder.binary(*op, left, right)
            }
        }
    }

    /// Evaluates a plain statement on the current path, and hands on or ends every path that comes of it.
    fn statement(&mut self, op: &Op) -> Option<()> {
        let value = match *op {
            Op::Assign { dst, ref value } => self.expression(value, self.rep(dst)),
            Op::Divide { op, left, right, .. } => self.divide(op, self.get(left), self.get(right))?,
            Op::Convert { dst, src } => self.convert(self.get(src), self.rep(src), self.rep(dst))?,
            Op::Cast { src, to, .. } => return self.cast(self.get(src), to),
            Op::Text { ref text, .. } => self.builder.graph.constant(Ty::Ref, self.vm.literal(text)),
            Op::ClassOf { ty, .. } => self.builder.graph.constant(Ty::Ref, self.vm.class_object(ty)),
            Op::Module { class, .. } => match self.vm.module(class) {
                Some(module) => self.builder.graph.constant(Ty::Ref, module),
                None => return self.miss(),
            },
            Op::New { ty, ref fields, .. } => self.new_object(ty, fields)?,
            Op::GetField { dst, object, field } => return self.get_field(self.get(object), field, self.rep(dst)),
            Op::SetField { object, field, value } => return self.set_field(self.get(object), field, value),
            Op::NewArray { element, length, .. } => {
                let tag = self.vm.array_tag(element);
                self.new_array(tag, self.get(length))?
            }
            Op::Length { of, .. } => {
                self.check_not_null(self.get(of))?;
                self.builder.length(self.get(of))
            }
            Op::GetElement { dst, array, index } => {
                return self.get_element(self.get(array), self.get(index), self.rep(dst));
            }
            Op::SetElement { array, index, value } => return self.set_element(self.get(array), self.get(index), value),
            Op::CharAt { text, index, .. } => return self.char_at(self.get(text), self.get(index)),
            Op::Call { .. } => return self.call(op),
            Op::Native { .. } => return self.native(op),
            Op::Jump { to } => return self.go(to),
            Op::Branch { ref condition, yes, no } => {
                self.decide_by_shape(op)?;
                let condition = self.expression(condition, Rep::Boolean);
                return self.branch(condition, yes, no);
            }
            Op::Switch { value, ref cases, default } => return self.switch(self.get(value), cases, default),
            Op::IsNull { value, yes, no } => {
                let condition = self.builder.is_null(self.get(value));
                return self.branch(condition, yes, no);
            }
            Op::IsInstance { value, of, yes, no } => {
                self.decide_by_shape(op)?;
                return self.is_instance(self.get(value), of, yes, no);
            }
            Op::Loop => return self.open_loop(),
            Op::Return { ref value } => {
                let value = self.expression(value, self.scope().instance.method.result);
                let path = self.suspend();
                self.scope_mut().returns.push((path, value));
                return None;
            }
            Op::Throw { exception } => {
                self.check_not_null(self.get(exception))?;
                return self.throw(self.get(exception));
            }
            Op::Catch { .. } => unreachable!("a throw goes to the statement after its handler"),
        };
        self.finish(Some(value))
    }
}
