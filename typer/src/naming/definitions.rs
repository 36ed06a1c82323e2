//! What the typer keeps beside each symbol: the tree and scope that it came from, and the results completed so far.

use std::ops::{Index, IndexMut};
use std::sync::Arc;

use riser_syntax::{Name, ast};

use super::{Bindings, Entry, ScopeId};
use crate::builtins::Family;
use crate::model::*;

/// A result that is computed on first demand. To find it `Running` is to have met a cycle.
#[derive(Clone, Default)]
pub(crate) enum Lazy<T> {
    #[default]
    Pending,
    Running,
    Done(T),
}

/// What a symbol is completed from.
#[derive(Clone)]
pub(crate) enum Origin {
    /// It was made complete.
    None,
    AnyRef,
    Val(Arc<ast::ValDef>),
    Def(Arc<ast::DefDef>),
    /// The method that computes a default argument. Its result is the parameter's type.
    DefaultGetter(Arc<ast::DefDef>),
    Type(Arc<ast::TypeDef>),
    /// A class, an object, or the primary constructor of either.
    Class(Arc<ast::ClassDef>),
    Parameter(ast::TypeTree),
    TypeParameter(Arc<ast::TypeParam>),
    /// It has the type of the given constructor parameter or var.
    SameAs(Sym),
    /// The `self` of `self =>`, with its class.
    SelfAlias(Sym),
    /// The forwarder to a member of the given path, or one of its parameters.
    Export(Type, Sym),
    /// The forwarder to a member of what the extension method `qualifier` gives, or one of its parameters.
    ExtensionExport {
        qualifier: Sym,
        target: Sym,
    },
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum ClauseKind {
    Types,
    Plain,
    Using,
    /// Like `Using`, but its arguments can be given without that word.
    Implicit,
}

pub(crate) struct Clause {
    pub(crate) kind: ClauseKind,
    pub(crate) params: Arc<[Sym]>,
}

impl Clause {
    pub(crate) fn is_contextual(&self) -> bool {
        matches!(self.kind, ClauseKind::Using | ClauseKind::Implicit)
    }
}

/// A definition's parameters. Making one types nothing, so it can never be part of a cycle.
pub(crate) struct Header {
    /// A class has only its type parameters. A constructor has those, and then its own.
    pub(crate) clauses: Vec<Clause>,
    /// The scope in which the parameters are visible.
    pub(crate) scope: ScopeId,
}

impl Header {
    pub(crate) fn params(&self) -> impl Iterator<Item = Sym> {
        self.clauses.iter().flat_map(|clause| clause.params.iter().copied())
    }

    pub(crate) fn term_params(&self) -> impl Iterator<Item = Sym> {
        let clauses = self.clauses.iter().filter(|clause| clause.kind != ClauseKind::Types);
        clauses.flat_map(|clause| clause.params.iter().copied())
    }

    pub(crate) fn type_params(&self) -> impl Iterator<Item = Sym> {
        let clauses = self.clauses.iter().filter(|clause| clause.kind == ClauseKind::Types);
        clauses.flat_map(|clause| clause.params.iter().copied())
    }

    /// The clauses that a call must write out.
    pub(crate) fn plain_clauses(&self) -> impl Iterator<Item = &Clause> {
        self.clauses.iter().filter(|clause| clause.kind == ClauseKind::Plain)
    }
}

/// Where the tree of a synthetic member comes from.
pub(crate) enum Derived {
    Tree(Arc<ast::DefDef>),
    /// It is made for this case class, or for this class if it is a value class.
    Member(Arc<ast::ClassDef>, bool),
    /// It is made for the companion of this case class.
    CompanionMember(Arc<ast::ClassDef>),
}

#[derive(Default)]
pub(crate) struct ClassInfo {
    pub(crate) parents: Lazy<Arc<[Type]>>,
    /// The parents that are written, with their arguments. These types mention parameters, not fields.
    pub(crate) written_parents: Vec<(Type, ast::Constructor)>,
    pub(crate) has_broken_parent: bool,
    pub(crate) linearization: Option<Arc<[Sym]>>,
    pub(crate) own_type: Option<Type>,
    pub(crate) self_type: Lazy<Type>,
    pub(crate) family: Option<Family>,

    /// The scope of the class's body, once its members have been entered.
    pub(crate) body_scope: Option<ScopeId>,
    pub(crate) members: Bindings,
    pub(crate) constructor: Option<Sym>,
    pub(crate) parameter_fields: Vec<Sym>,
    pub(crate) entries: Vec<Entry>,
    /// Synthetic members that are entered when their name is asked for, unless the class has its own.
    pub(crate) derived: Vec<(Name, Derived)>,
    /// The members that have not been parsed, sorted by name.
    pub(crate) unread: Vec<super::unread::Waiting>,
    /// Export clauses that have no forwarders yet. One in an extension has the method that is its qualifier.
    pub(crate) exports: Vec<(Arc<ast::Import>, ScopeId, Option<Sym>)>,
    pub(crate) exporting: bool,

    pub(crate) given_names: Option<Arc<[Name]>>,
    pub(crate) single_abstract_method: Option<Option<Sym>>,
    pub(crate) body: Option<Arc<ClassBody>>,
}

pub(crate) struct Definition {
    pub(crate) origin: Origin,
    /// The scope in which the definition stands.
    pub(crate) scope: ScopeId,
    /// The `p` of `private[p]`.
    pub(crate) within: Option<Name>,
    pub(crate) header: Option<Arc<Header>>,
    /// A value's type, a method's result, an alias's right side or an abstract type's bounds.
    pub(crate) ty: Lazy<Type>,
    /// What an opaque type stands for.
    pub(crate) opaque_alias: Lazy<Type>,
    pub(crate) body: Lazy<Option<Expr>>,
    pub(crate) class: Option<Box<ClassInfo>>,
}

impl Definition {
    pub(crate) fn new(origin: Origin, scope: ScopeId) -> Definition {
        let (ty, opaque_alias, body) = Default::default();
        Definition { origin, scope, within: None, header: None, ty, opaque_alias, body, class: None }
    }

    pub(crate) fn set_type(&mut self, ty: Type) {
        self.ty = Lazy::Done(ty);
    }
}

/// One definition for each symbol, at the same index.
#[derive(Default)]
pub(crate) struct Definitions(Vec<Definition>);

impl Definitions {
    pub(crate) fn push(&mut self, definition: Definition) {
        self.0.push(definition);
    }

    pub(crate) fn class(&self, class: Sym) -> &ClassInfo {
        self[class].class.as_deref().expect("the symbol is a class")
    }

    pub(crate) fn class_mut(&mut self, class: Sym) -> &mut ClassInfo {
        self[class].class.as_deref_mut().expect("the symbol is a class")
    }
}

impl Index<Sym> for Definitions {
    type Output = Definition;

    fn index(&self, sym: Sym) -> &Definition {
        &self.0[sym.index()]
    }
}

impl IndexMut<Sym> for Definitions {
    fn index_mut(&mut self, sym: Sym) -> &mut Definition {
        &mut self.0[sym.index()]
    }
}
