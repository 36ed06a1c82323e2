//! A method's slots and statements.

use std::sync::Arc;

use riser_shapes::{ClassId, Kind};
use smallvec::SmallVec;

use crate::Op;

/// One 64-bit word of a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Slot(pub u32);

/// The position of a statement in its body.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Label(pub u32);

impl Slot {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Label {
    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn next(self) -> Label {
        Label(self.0 + 1)
    }
}

#[derive(Clone, Debug)]
pub struct Stmt {
    pub op: Op,
    /// The source line, from 1.
    pub line: u32,
    /// The [`Op::Catch`] that gets any exception from this statement.
    pub handler: Option<Label>,
}

/// How a method appears in a stack trace.
#[derive(Clone, Debug)]
pub struct Origin {
    /// The JVM's name for the class.
    pub class: Arc<str>,
    pub method: Arc<str>,
    /// The source file's name, with no folder.
    pub file: Arc<str>,
    /// Set on plumbing that stack traces leave out.
    pub hidden: bool,
}

impl Origin {
    /// Ends the `method` of a function that is a part of its caller. A stack trace shows the two as one frame.
    pub const PART_SUFFIX: &str = "$$part";
}

/// A method, ready to run.
///
/// Control goes forward, except to an [`Op::Loop`]. A loop is the statements from there to the last that jumps back
/// to it. Loops nest, and are entered only at the top.
#[derive(Clone, Debug)]
pub struct Body {
    pub origin: Origin,
    /// The class of the receiver, which is slot 0, or none for a function that is called as [`Callee::Static`].
    /// The receiver's arguments to this class come first in the environment, and the call's own follow.
    ///
    /// [`Callee::Static`]: crate::Callee::Static
    pub owner: Option<ClassId>,
    /// The length of the environment.
    pub type_params: u16,
    /// How many of the first slots are parameters, counting the receiver.
    pub params: u32,
    pub slots: Vec<Kind>,
    pub result: Kind,
    pub stmts: Vec<Stmt>,
    /// Set by `@noinline`.
    pub never_inline: bool,
}

impl Body {
    pub fn kind(&self, slot: Slot) -> Kind {
        self.slots[slot.index()]
    }

    pub fn stmt(&self, label: Label) -> &Stmt {
        &self.stmts[label.index()]
    }

    pub fn labels(&self) -> impl DoubleEndedIterator<Item = Label> + use<> {
        (0..self.stmts.len() as u32).map(Label)
    }

    /// Where control goes from a statement that does not throw.
    pub fn successors(&self, label: Label) -> SmallVec<[Label; 2]> {
        let op = &self.stmt(label).op;
        let mut all = op.targets();
        if op.falls_through() {
            all.push(label.next());
        }
        all
    }

    /// Where control goes if a statement throws, when it can and this body has a handler for it.
    pub fn handler(&self, label: Label) -> Option<Label> {
        let stmt = self.stmt(label);
        stmt.handler.filter(|_| stmt.op.can_throw())
    }

    /// The first and the last statement of each loop, in order of the first.
    pub fn loops(&self) -> Vec<(Label, Label)> {
        let mut last = std::collections::BTreeMap::new();
        for label in self.labels() {
            last.extend(self.stmt(label).op.targets().into_iter().filter(|&to| to <= label).map(|to| (to, label)));
        }
        last.into_iter().collect()
    }
}
