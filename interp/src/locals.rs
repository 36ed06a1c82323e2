//! Moves, arithmetic, comparisons and returns.
//!
//! An operation is fused with the reading of its operands and with the use of its result: there is one function for
//! each operation, each way of finding an operand (a slot, a constant, a subtree) and each use (an assignment, a
//! branch, a value for the tree above). So `i += 1` and `if i < n` are one dispatch each.
//!
//! A local of a generic type needs no node of its own. Any value is one word, so only the frame's reference map
//! depends on the type argument.

use std::marker::PhantomData;

use riser_nodes::{Binary, Expr, Op, PerOperation, Unary};

use crate::arena::{Arena, Ptr};
use crate::faults::Fault;
use crate::frames::Frame;
use crate::node::{Exec, Next, Node};
use crate::{Vm, calls};

type Eval = fn(&Subtree, Frame) -> u64;

struct Subtree {
    eval: Eval,
    x: u64,
    y: u64,
}

/// A way to find an operand, given the word that its node holds for it.
trait Operand {
    fn get(word: u64, frame: Frame) -> u64;
}

struct InSlot;
struct Constant;
struct Computed;

impl Operand for InSlot {
    #[inline(always)]
    fn get(word: u64, frame: Frame) -> u64 {
        frame.get(word as u32)
    }
}

impl Operand for Constant {
    #[inline(always)]
    fn get(word: u64, _: Frame) -> u64 {
        word
    }
}

impl Operand for Computed {
    #[inline(always)]
    fn get(word: u64, frame: Frame) -> u64 {
        // SAFETY: `operand` pairs `Place::Computed` only with the address of a subtree that the arena keeps.
        let subtree = unsafe { Ptr::<Subtree>::from_address(word) };
        (subtree.eval)(&subtree, frame)
    }
}

/// A computation on a node's two words.
trait Formula {
    fn get(x: u64, y: u64, frame: Frame) -> u64;
}

struct Just<A>(PhantomData<A>);
struct OfOne<const OP: usize, A>(PhantomData<A>);
struct OfTwo<const OP: usize, A, B>(PhantomData<(A, B)>);

impl<A: Operand> Formula for Just<A> {
    #[inline(always)]
    fn get(x: u64, _: u64, frame: Frame) -> u64 {
        A::get(x, frame)
    }
}

impl<const OP: usize, A: Operand> Formula for OfOne<OP, A> {
    #[inline(always)]
    fn get(x: u64, _: u64, frame: Frame) -> u64 {
        const { Unary::ALL[OP] }.apply(A::get(x, frame))
    }
}

impl<const OP: usize, A: Operand, B: Operand> Formula for OfTwo<OP, A, B> {
    #[inline(always)]
    fn get(x: u64, y: u64, frame: Frame) -> u64 {
        const { Binary::ALL[OP] }.apply(A::get(x, frame), B::get(y, frame))
    }
}

/// What is done with a formula's value.
trait Use {
    type Function;
    fn of<F: Formula>() -> Self::Function;
}

struct AsValue;
struct AsAssignment;
struct AsBranch;

impl Use for AsValue {
    type Function = Eval;
    fn of<F: Formula>() -> Eval {
        |subtree, frame| F::get(subtree.x, subtree.y, frame)
    }
}

impl Use for AsAssignment {
    type Function = Exec;
    fn of<F: Formula>() -> Exec {
        |node, frame, _| node.finish(frame, F::get(node.x.get(), node.y.get(), frame))
    }
}

impl Use for AsBranch {
    type Function = Exec;
    fn of<F: Formula>() -> Exec {
        |node, frame, _| node.choose(frame, F::get(node.x.get(), node.y.get(), frame) != 0)
    }
}

struct UnaryFor<U, A>(PhantomData<(U, A)>);
struct BinaryFor<U, A, B>(PhantomData<(U, A, B)>);

impl<U: Use, A: Operand> PerOperation for UnaryFor<U, A> {
    type Output = U::Function;
    fn of<const OP: usize>() -> U::Function {
        U::of::<OfOne<OP, A>>()
    }
}

impl<U: Use, A: Operand, B: Operand> PerOperation for BinaryFor<U, A, B> {
    type Output = U::Function;
    fn of<const OP: usize>() -> U::Function {
        U::of::<OfTwo<OP, A, B>>()
    }
}

#[derive(Clone, Copy)]
enum Place {
    InSlot,
    Constant,
    Computed,
}

/// Evaluates `$body` with `$name` as the [`Operand`] for a [`Place`].
macro_rules! with_operand {
    ($place:expr, $name:ident => $body:expr) => {
        match $place {
            Place::InSlot => {
                type $name = InSlot;
                $body
            }
            Place::Constant => {
                type $name = Constant;
                $body
            }
            Place::Computed => {
                type $name = Computed;
                $body
            }
        }
    };
}

fn operand(expr: &Expr, arena: &mut Arena) -> (Place, u64) {
    match expr {
        Expr::Slot(slot) => (Place::InSlot, slot.0.into()),
        Expr::Const(_, word) => (Place::Constant, *word),
        Expr::Zero => (Place::Constant, 0),
        Expr::Unary(..) | Expr::Binary(..) => {
            let (eval, x, y) = fuse::<AsValue>(expr, arena);
            (Place::Computed, arena.keep(Subtree { eval, x, y }).address())
        }
    }
}

/// The function for this use of `expr`, with the two words that it wants.
fn fuse<U: Use>(expr: &Expr, arena: &mut Arena) -> (U::Function, u64, u64) {
    match expr {
        Expr::Unary(op, only) => {
            let (place, x) = operand(only, arena);
            (with_operand!(place, A => op.select::<UnaryFor<U, A>>()), x, 0)
        }
        Expr::Binary(op, operands) => {
            let ((left, x), (right, y)) = (operand(&operands.0, arena), operand(&operands.1, arena));
            (with_operand!(left, A => with_operand!(right, B => op.select::<BinaryFor<U, A, B>>())), x, y)
        }
        _ => {
            let (place, x) = operand(expr, arena);
            (with_operand!(place, A => U::of::<Just<A>>()), x, 0)
        }
    }
}

pub(crate) fn link(node: &Node, vm: &mut Vm) -> Exec {
    let (exec, x, y) = match &*node.op.get() {
        Op::Assign { value, .. } => fuse::<AsAssignment>(value, &mut vm.arena),
        Op::Branch { condition, .. } => fuse::<AsBranch>(condition, &mut vm.arena),
        Op::Return { value } => {
            let (place, x) = operand(value, &mut vm.arena);
            (with_operand!(place, A => return_value::<A> as Exec), x, 0)
        }
        Op::Divide { op: Binary::DivInt, .. } => (divide::<{ Binary::DivInt as usize }> as Exec, 0, 0),
        Op::Divide { op: Binary::RemInt, .. } => (divide::<{ Binary::RemInt as usize }> as Exec, 0, 0),
        Op::Divide { op: Binary::DivLong, .. } => (divide::<{ Binary::DivLong as usize }> as Exec, 0, 0),
        Op::Divide { op: Binary::RemLong, .. } => (divide::<{ Binary::RemLong as usize }> as Exec, 0, 0),
        other => unreachable!("{other:?} is not about locals"),
    };
    node.x.set(x);
    node.y.set(y);
    exec
}

fn return_value<A: Operand>(node: &Node, frame: Frame, _: &mut Vm) -> Next {
    calls::return_to_caller(frame, A::get(node.x.get(), frame))
}

fn divide<const OP: usize>(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    match frame.get(node.b.get()) {
        0 => node.fault(frame, vm, Fault::DivisionByZero),
        divisor => node.finish(frame, const { Binary::ALL[OP] }.apply(frame.get(node.a.get()), divisor)),
    }
}
