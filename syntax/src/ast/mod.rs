//! The untyped tree: Scala as it was written.
//!
//! Nodes are shared and immutable, so a clone costs a reference count. That lets the typer keep a definition's tree
//! until it is needed, and desugar by building new trees around old ones. The parser removes only what has no
//! meaning (layout, `end` markers) and turns `_` placeholders into lambdas. Where it met a syntax error it leaves an
//! `Error` node, or the name [`ERROR`](crate::known::ERROR), and has reported why.

mod definition;
mod expr;
mod literal;
mod modifiers;
mod pattern;
mod types;
mod unread;

use std::ops::Deref;
use std::sync::Arc;

pub use definition::*;
pub use expr::*;
pub use literal::*;
pub use modifiers::*;
pub use pattern::*;
pub use types::*;
pub use unread::*;

use crate::{Name, Span};

/// A shared node. `tree.kind` and `tree.span` read through it.
#[derive(Debug)]
pub struct Tree<Kind>(Arc<Node<Kind>>);

#[derive(Debug)]
pub struct Node<Kind> {
    pub kind: Kind,
    pub span: Span,
}

impl<Kind> Tree<Kind> {
    pub fn new(kind: Kind, span: Span) -> Tree<Kind> {
        Tree(Arc::new(Node { kind, span }))
    }

    /// Whether the two are the very same node.
    pub fn is(&self, other: &Tree<Kind>) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl<Kind> Clone for Tree<Kind> {
    fn clone(&self) -> Tree<Kind> {
        Tree(Arc::clone(&self.0))
    }
}

impl<Kind> Deref for Tree<Kind> {
    type Target = Node<Kind>;

    fn deref(&self) -> &Node<Kind> {
        &self.0
    }
}

/// A name and where it stands.
#[derive(Clone, Copy, Debug)]
pub struct Ident {
    pub name: Name,
    pub span: Span,
}

/// A parsed file. `package a.b` at its top is a [`Stat::Package`] that holds the rest of the file.
#[derive(Clone, Debug)]
pub struct CompilationUnit {
    pub stats: Vec<Stat>,
    pub directives: Vec<Directive>,
    pub span: Span,
}

/// A `//> using KEY VALUE...` comment. Values have lost their quotes.
#[derive(Clone, Debug)]
pub struct Directive {
    pub key: String,
    pub values: Vec<String>,
    pub span: Span,
}
