//! Symbols: one for each definition, in an arena. What must be computed about a symbol, such as its type, is
//! computed on first demand and kept elsewhere.

use std::ops::{Index, IndexMut};

use riser_syntax::{Name, Span, known};

use super::Flags;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Sym(pub(crate) u32);

impl Sym {
    /// The root package, which is its own owner.
    pub const ROOT: Sym = Sym(0);

    /// A dense index, for side tables.
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum SymbolKind {
    Package,
    /// A class, a trait or the class of an object.
    Class,
    TypeParameter,
    /// An alias, an opaque type or an abstract type.
    TypeMember,
    /// The term that an `object` defines. It is made on first use.
    Object,
    /// A val, var, lazy val or parameter.
    Value,
    Method,
    /// The `x_=` of a member `var x`. It has one parameter and no body.
    Setter,
    /// Every class and trait has a primary one.
    Constructor,
}

#[derive(Clone, Debug)]
pub struct Symbol {
    /// An object and its class have the same name.
    pub name: Name,
    pub kind: SymbolKind,
    pub owner: Sym,
    pub flags: Flags,
    pub span: Span,
    /// An object's class, and that class's object. A var's setter, and that setter's var.
    pub partner: Option<Sym>,
}

impl Symbol {
    pub fn is_type(&self) -> bool {
        matches!(self.kind, SymbolKind::Class | SymbolKind::TypeParameter | SymbolKind::TypeMember)
    }

    pub fn has(&self, flags: Flags) -> bool {
        self.flags.has(flags)
    }
}

pub struct Symbols {
    symbols: Vec<Symbol>,
}

impl Default for Symbols {
    fn default() -> Symbols {
        let mut symbols = Symbols { symbols: Vec::new() };
        symbols.add(known::ROOT, SymbolKind::Package, Sym::ROOT, Flags::STATIC, Span::NONE);
        symbols
    }
}

impl Symbols {
    pub fn add(&mut self, name: Name, kind: SymbolKind, owner: Sym, flags: Flags, span: Span) -> Sym {
        let sym = self.next();
        self.symbols.push(Symbol { name, kind, owner, flags, span, partner: None });
        sym
    }

    /// The symbol that will be added next. Symbols are ordered by age.
    pub fn next(&self) -> Sym {
        Sym(self.symbols.len() as u32)
    }

    /// `sym`, its owner, and so on up to the root package.
    pub fn owners(&self, sym: Sym) -> impl Iterator<Item = Sym> {
        std::iter::successors(Some(sym), |&sym| (sym != Sym::ROOT).then(|| self[sym].owner))
    }

    /// Whether `inner` is `outer` or is defined somewhere in it.
    pub fn is_inside(&self, inner: Sym, outer: Sym) -> bool {
        self.owners(inner).any(|owner| owner == outer)
    }

    /// The innermost class that `sym` is, or is defined in.
    pub fn enclosing_class(&self, sym: Sym) -> Option<Sym> {
        self.owners(sym).find(|&owner| self[owner].kind == SymbolKind::Class)
    }
}

impl Index<Sym> for Symbols {
    type Output = Symbol;

    fn index(&self, sym: Sym) -> &Symbol {
        &self.symbols[sym.index()]
    }
}

impl IndexMut<Sym> for Symbols {
    fn index_mut(&mut self, sym: Sym) -> &mut Symbol {
        &mut self.symbols[sym.index()]
    }
}
