//! Instructions, and the ways that a block ends.

use riser_nodes::{Binary, Unary};
use riser_shapes::{FieldId, Mutability, Place, Rep, Tag};
use smallvec::SmallVec;

use super::{Block, Exit, NewText, Site, Value, VectorOp};

/// A field of objects that are known to have it at this place. Two accesses can alias only if their ids are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Field {
    pub(crate) id: FieldId,
    pub(crate) place: Place,
    pub(crate) mutability: Mutability,
}

impl std::hash::Hash for Field {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        (self.id, self.place).hash(state);
    }
}

/// An instance of a class, or a box. The fields that are not listed are zero.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Object {
    pub(crate) tag: Tag,
    pub(crate) size: u32,
    pub(crate) fields: Vec<(Field, Value)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Target {
    /// The code that the cell at this address points to.
    Cell(u64),
    /// Likewise, but it may return a tuple's parts. The first argument has [`Target::WANTS_PARTS`] set.
    CellForParts(u64),
    /// The code that the cell at the address in the last argument points to. That argument is not passed.
    Indirect,
    /// One statement that the runtime carries out: the site's, for the instance in the first argument, on the
    /// operands in the others.
    Statement,
    /// The general native whose address is the first argument.
    Native,
    /// The native at this address, which neither collects nor throws, and writes only to arrays of primitives.
    Plain(u64),
}

impl Target {
    /// A bit that is clear in the address of any instance.
    pub(crate) const WANTS_PARTS: u64 = 1;
}

/// A call. Unless its target is plain, it may collect and may throw.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Call {
    pub(crate) target: Target,
    pub(crate) args: Vec<Value>,
    pub(crate) site: Site,
    /// Whether it may write to fields and elements.
    pub(crate) writes: bool,
    /// Whether the graph asks by [`Inst::Threw`] how it went. If not, an exception leaves the compiled function.
    pub(crate) caught: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Inst {
    /// In no block: see [`Graph::constant`](super::Graph::constant).
    Const(u64),
    /// In the parameters of one block.
    Param,
    /// In no block: the identity of an object that only frame states mention, each listing its contents.
    Virtual,

    Unary(Unary, Value),
    /// An integer division has had its divisor tested, so it stays under that test unless the divisor is constant.
    Binary(Binary, Value, Value),
    /// The unsigned `left < right` of two Ints or two Longs: with a length on the right, a bounds check.
    Below(Value, Value),
    Select {
        condition: Value,
        yes: Value,
        no: Value,
    },

    /// The tag of an object that is not null. It never changes.
    TagOf(Value),
    /// The length of an array or a string that is not null. It never changes.
    Length(Value),
    /// The Long, or the old object, that the table at this address has for a tag, which the runtime works out if it is
    /// missing. It never changes, and finding it neither collects nor throws.
    Lookup {
        table: u64,
        tag: Value,
    },
    /// The Long at an offset from an address outside the heap. It never changes.
    Peek {
        address: Value,
        offset: i32,
    },
    /// A character of a string that is known to be UTF-16 if `wide`, and else Latin-1. It never changes.
    LoadChar {
        text: Value,
        index: Value,
        wide: bool,
    },

    Load {
        object: Value,
        field: Field,
    },
    /// A reference needs the `barrier` unless it is a constant, or the object is known to be young.
    Store {
        object: Value,
        field: Field,
        value: Value,
        barrier: bool,
    },
    /// The element at `index + offset`, which is within bounds. The index is a Long, or an Int that is not negative.
    /// Two accesses can alias only if their representations are equal.
    LoadElement {
        array: Value,
        index: Value,
        offset: i32,
        rep: Rep,
    },
    StoreElement {
        array: Value,
        index: Value,
        offset: i32,
        rep: Rep,
        value: Value,
        barrier: bool,
    },
    /// Copies `count` elements as `memmove` does, with any barrier. All are within bounds, and fit where they go.
    CopyElements {
        from: Value,
        start: Value,
        to: Value,
        at: Value,
        count: Value,
        rep: Rep,
    },

    /// `rep` is that of the lanes that it reads.
    Vector {
        op: VectorOp,
        rep: Rep,
        operands: SmallVec<[Value; 4]>,
    },

    /// A young object. It may collect, and has no other effect, so it can be moved or dropped.
    New(Box<Object>),
    /// An array of zeros. It leaves by the exit if the length is negative or memory is short. It can go without an
    /// exit when its length is a small constant.
    NewArray {
        tag: Tag,
        length: Value,
        exit: Option<Box<Exit>>,
    },
    /// A string, which may be old. It may collect, and can be dropped but not moved.
    NewText(Box<NewText>),

    Call(Box<Call>),
    /// Whether a call that is `caught` threw, in which case its value is zero. It is in the call's block, which
    /// branches on it.
    Threw(Value),
    /// Whether a call for parts has returned them. Its value means nothing if so, and they mean nothing if not. These
    /// too are in the call's block.
    IsSpread(Value),
    Part {
        call: Value,
        index: u8,
    },
    /// Takes the exception that a call has thrown. One that no script may catch leaves the compiled function.
    Catch,

    /// Leaves by the exit unless the condition is as expected.
    Guard {
        condition: Value,
        expect: bool,
        exit: Box<Exit>,
    },
    /// Leaves by the exit if the word at this address says that the code is no longer valid. Only a call can break an
    /// assumption about classes, and what follows may read any object on the strength of those.
    Recheck {
        validity: u64,
        exit: Box<Exit>,
    },
    /// The first instruction of a loop's header, with the state there in terms of the header's parameters. Guards
    /// that are moved above the loop copy the exit, which is allowed only with `speculate`. With `poll`, the loop
    /// leaves by the exit once the code's validity is revoked; without, the instruction makes no code.
    LoopHead {
        exit: Box<Exit>,
        speculate: bool,
        poll: bool,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Edge {
    pub(crate) to: Block,
    pub(crate) args: Vec<Value>,
}

impl Edge {
    pub(crate) fn bare(to: Block) -> Edge {
        Edge { to, args: Vec::new() }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Terminator {
    Jump(Edge),
    /// `probability` is that of `yes`.
    Branch {
        condition: Value,
        yes: Edge,
        no: Edge,
        probability: f32,
    },
    /// Chooses on an Int. The cases are sorted, with no repeats.
    Switch {
        value: Value,
        cases: Vec<(i32, Edge)>,
        default: Edge,
    },
    Return(Value),
    /// Throws out of the compiled function an exception that is not null.
    Throw(Value),
    Deoptimize(Box<Exit>),
    Unreachable,
}

/// Defines a walk over operands twice, for shared and for mutable access.
macro_rules! operand_walks {
    ($direct:ident, $all:ident, $exit:ident, $edges:ident, $each_edge:ident, $values:ident $(, $mut:tt)?) => {
        impl Inst {
            /// Visits the operands, other than those in a frame state.
            pub(crate) fn $direct(&$($mut)? self, visit: &mut impl FnMut(&$($mut)? Value)) {
                match self {
                    Inst::Const(_) | Inst::Param | Inst::Virtual | Inst::Catch => {}
                    Inst::Recheck { .. } | Inst::LoopHead { .. } => {}
                    Inst::Unary(_, only)
                    | Inst::TagOf(only)
                    | Inst::Length(only)
                    | Inst::Threw(only)
                    | Inst::IsSpread(only)
                    | Inst::Part { call: only, .. }
                    | Inst::Lookup { tag: only, .. }
                    | Inst::Peek { address: only, .. }
                    | Inst::Load { object: only, .. }
                    | Inst::NewArray { length: only, .. }
                    | Inst::Guard { condition: only, .. } => visit(only),
                    Inst::Binary(_, first, second)
                    | Inst::Below(first, second)
                    | Inst::LoadChar { text: first, index: second, .. }
                    | Inst::Store { object: first, value: second, .. }
                    | Inst::LoadElement { array: first, index: second, .. } => {
                        visit(first);
                        visit(second);
                    }
                    Inst::Select { condition: first, yes: second, no: third }
                    | Inst::StoreElement { array: first, index: second, value: third, .. } => {
                        visit(first);
                        visit(second);
                        visit(third);
                    }
                    Inst::CopyElements { from, start, to, at, count, .. } => {
                        [from, start, to, at, count].into_iter().for_each(visit);
                    }
                    Inst::New(object) => {
                        for (_, value) in &$($mut)? object.fields {
                            visit(value);
                        }
                    }
                    Inst::NewText(text) => {
                        visit(&$($mut)? text.length);
                        for piece in &$($mut)? text.pieces {
                            visit(&$($mut)? piece.source);
                            visit(&$($mut)? piece.start);
                            visit(&$($mut)? piece.count);
                        }
                    }
                    Inst::Vector { operands, .. } => {
                        for operand in operands {
                            visit(operand);
                        }
                    }
                    Inst::Call(call) => {
                        for arg in &$($mut)? call.args {
                            visit(arg);
                        }
                    }
                }
            }

            /// Visits the operands, those in a frame state too.
            pub(crate) fn $all(&$($mut)? self, visit: &mut impl FnMut(&$($mut)? Value)) {
                self.$direct(visit);
                if let Some(exit) = self.$exit() {
                    exit.state.$values(visit);
                }
            }

            pub(crate) fn $exit(&$($mut)? self) -> Option<&$($mut)? Exit> {
                match self {
                    Inst::Guard { exit, .. }
                    | Inst::Recheck { exit, .. }
                    | Inst::LoopHead { exit, .. }
                    | Inst::NewArray { exit: Some(exit), .. } => Some(exit),
                    _ => None,
                }
            }
        }

        impl Terminator {
            /// Visits the edges in order: `yes` before `no`, and the cases before the default.
            #[inline]
            pub(crate) fn $each_edge<'a>(&'a $($mut)? self, mut visit: impl FnMut(&'a $($mut)? Edge)) {
                match self {
                    Terminator::Jump(edge) => visit(edge),
                    Terminator::Branch { yes, no, .. } => {
                        visit(yes);
                        visit(no);
                    }
                    Terminator::Switch { cases, default, .. } => {
                        for (_, edge) in cases {
                            visit(edge);
                        }
                        visit(default);
                    }
                    _ => {}
                }
            }

            #[inline]
            pub(crate) fn $edges(&$($mut)? self) -> SmallVec<[&$($mut)? Edge; 2]> {
                let mut edges = SmallVec::new();
                self.$each_edge(|edge| edges.push(edge));
                edges
            }

            /// Visits the operands, those on edges and in a frame state too.
            pub(crate) fn $all(&$($mut)? self, visit: &mut impl FnMut(&$($mut)? Value)) {
                match self {
                    Terminator::Branch { condition: only, .. }
                    | Terminator::Switch { value: only, .. }
                    | Terminator::Return(only)
                    | Terminator::Throw(only) => visit(only),
                    Terminator::Deoptimize(exit) => exit.state.$values(visit),
                    Terminator::Jump(_) | Terminator::Unreachable => {}
                }
                self.$each_edge(|edge| {
                    for arg in &$($mut)? edge.args {
                        visit(arg);
                    }
                });
            }
        }
    };
}

operand_walks!(direct_operands, operands, exit, edges, each_edge, values);
operand_walks!(direct_operands_mut, operands_mut, exit_mut, edges_mut, each_edge_mut, values_mut, mut);

impl Terminator {
    /// The edge at an index in the order of [`Terminator::each_edge`].
    pub(crate) fn edge(&self, index: usize) -> &Edge {
        match self {
            Terminator::Switch { cases, default, .. } => cases.get(index).map_or(default, |case| &case.1),
            end => end.edges()[index],
        }
    }

    pub(crate) fn edge_mut(&mut self, index: usize) -> &mut Edge {
        match self {
            Terminator::Switch { cases, default, .. } => cases.get_mut(index).map_or(default, |case| &mut case.1),
            end => end.edges_mut().swap_remove(index),
        }
    }
}

impl Inst {
    /// Whether the same operands always give the same result, so that a dominating twin can stand in for it.
    pub(crate) fn is_pure(&self) -> bool {
        match self {
            Inst::Load { field, .. } => field.mutability == Mutability::Final,
            Inst::Unary(..) | Inst::Binary(..) | Inst::Below(..) | Inst::Select { .. } => true,
            Inst::TagOf(_) | Inst::Length(_) | Inst::Lookup { .. } | Inst::Peek { .. } | Inst::LoadChar { .. } => true,
            Inst::Vector { op, .. } => !op.touches_memory(),
            _ => false,
        }
    }

    /// Whether it must stay even if nothing uses its value.
    pub(crate) fn has_effect(&self) -> bool {
        match self {
            Inst::Store { .. } | Inst::StoreElement { .. } | Inst::CopyElements { .. } => true,
            Inst::Call(_) | Inst::Catch | Inst::Guard { .. } | Inst::Recheck { .. } | Inst::LoopHead { .. } => true,
            Inst::NewArray { exit, .. } => exit.is_some(),
            Inst::Vector { op, .. } => op.stores(),
            _ => false,
        }
    }

    /// Whether objects may move while it runs.
    pub(crate) fn may_collect(&self) -> bool {
        match self {
            Inst::Call(call) => !matches!(call.target, Target::Plain(_)),
            _ => matches!(self, Inst::New(_) | Inst::NewArray { .. } | Inst::NewText(_)),
        }
    }
}
