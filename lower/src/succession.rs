//! A new program with some of an old one's sources, and what the old one's classes and types are there.
//!
//! Checking the same source twice gives trees of the same form. So a named class is found by its place in its owner,
//! and a local class or a closure by walking the two trees of the member around it side by side.

use ahash::{AHashMap, AHashSet};
use riser_shapes::{ClassId, ClassSource, Kind, Type, TypeData, Types};
use riser_typer::{BatchId, Expr, Flags, Kept, Sym, SymbolKind, Typer};

use crate::Lowerer;
use crate::captures::ScopeKey;
use crate::classes::{ClassKey, Closure};
use crate::walk::{Child, NodeId, children, class_children, is_closure};

/// A static object of the library that keeps things by the numbers of their shapes, and so must start again.
const CACHE_BY_SHAPE: &str = "scala.collection.Empties";

impl Lowerer {
    /// Whether a static object's state outlasts a change of program that keeps these batches.
    pub fn keeps_module(&mut self, kept: &Kept, module: ClassId) -> bool {
        match self.batch_of(module) {
            Some(batch) => kept.contains(batch),
            None => self.class_sym(module).is_some_and(|class| self.typer.qualified_name(class) != CACHE_BY_SHAPE),
        }
    }

    /// Keeps the batches that define the classes in these types, and returns whether any of them is new.
    pub fn keep_types(&mut self, kept: &mut Kept, types: &Types, mut pending: Vec<Type>) -> bool {
        let (mut seen, mut has_grown) = (AHashSet::new(), false);
        while let Some(ty) = pending.pop() {
            let (class, args) = types.parts(ty);
            pending.extend(types.items(args).iter().filter(|&&arg| seen.insert(arg)));
            has_grown |= self.batch_of(class).is_some_and(|batch| self.typer.keep(kept, batch));
        }
        has_grown
    }

    /// Loads the kept batches into a typer that has none.
    pub fn successor(&self, kept: &Kept, typer: Typer) -> Option<Lowerer> {
        let mut next = Lowerer::new(typer, self.erased);
        // What is boxed depends on which batches are surveyed together.
        let mut rounds = self.survey.rounds.iter().peekable();
        for (from, batch, change) in self.typer.history(kept) {
            while let Some(&(round, exactness)) = rounds.next_if(|&&(round, _)| round <= from) {
                next.raise_exactness(exactness);
                next.typer.catch_up(&self.typer, round);
                next.survey_new_sources();
            }
            next.typer.replay(from, batch, change).then_some(())?;
        }
        for &(round, exactness) in rounds.chain([&(self.typer.next_batch(), self.exactness)]) {
            next.raise_exactness(exactness);
            next.typer.catch_up(&self.typer, round);
            next.survey_new_sources();
        }
        Some(next)
    }

    fn batch_of(&mut self, class: ClassId) -> Option<BatchId> {
        let sym = match self.classes.key(class)? {
            ClassKey::Declared(sym) => sym,
            ClassKey::Closure(_) => self.classes.closure(class)?.scope.class,
            ClassKey::Cell { kind: Kind::Ref(content), .. } => return self.batch_of(content),
            ClassKey::Cell { .. } | ClassKey::Bounce(_) => return None,
        };
        self.typer.batch_defining(sym)
    }

    /// The closures and the local definitions of a member's own code, in order.
    fn nested_in(&mut self, member: Sym) -> Vec<Nested> {
        fn visit(child: Child<'_>, found: &mut Vec<Nested>) {
            match child {
                Child::Expr(expr) => {
                    if is_closure(expr) {
                        found.push(Nested::Closure(expr.clone()));
                    }
                    children(expr, &mut |child| visit(child, found));
                }
                Child::Declares(sym) => found.push(Nested::Declared(sym)),
                Child::Binds(_) | Child::Assumes(_) => {}
            }
        }
        let (class, mut found) = (self.owner(member), Vec::new());
        if self.is_primary_constructor(member) {
            class_children(&self.typer.class_body(class), &mut |child| {
                if let Child::Expr(_) = child {
                    visit(child, &mut found);
                }
            });
        } else if let Some(body) = self.typer.body(member) {
            visit(Child::Expr(&body), &mut found);
        }
        found
    }
}

enum Nested {
    Closure(Expr),
    Declared(Sym),
}

/// Each of its methods gives `None` if the successor has nothing of the same form.
pub struct Translation<'a> {
    old: &'a mut Lowerer,
    old_types: &'a mut Types,
    new: &'a mut Lowerer,
    new_types: &'a mut Types,
    pub types: AHashMap<Type, Type>,
    pub classes: AHashMap<ClassId, ClassId>,
    symbols: AHashMap<Sym, Sym>,
    closures: AHashMap<NodeId, Expr>,
    /// The old members whose code has been paired with the new, and the old classes whose fields have been compared.
    paired: AHashSet<Sym>,
    compared: AHashSet<ClassId>,
}

impl<'a> Translation<'a> {
    pub fn new(old: (&'a mut Lowerer, &'a mut Types), new: (&'a mut Lowerer, &'a mut Types)) -> Translation<'a> {
        let (types, classes, symbols, closures, paired, compared) = Default::default();
        let ((old, old_types), (new, new_types)) = (old, new);
        Translation { old, old_types, new, new_types, types, classes, symbols, closures, paired, compared }
    }

    /// Translates a type that has objects, whose fields must then hold the same kinds of value.
    pub fn object_type(&mut self, ty: Type) -> Option<()> {
        self.ty(ty)?;
        let class = self.old_types.parts(ty).0;
        if class.primitive().is_some() || class == ClassId::NOTHING || class.special().is_some() {
            return Some(());
        }
        let ancestors = self.old.class(self.old_types, class).ancestors;
        let bases: Vec<_> = ancestors.into_iter().map(|ancestor| self.old_types.parts(ancestor).0).collect();
        bases.into_iter().chain([class]).try_for_each(|base| self.compare(base))
    }

    pub fn class(&mut self, class: ClassId) -> Option<ClassId> {
        if let Some(&known) = self.classes.get(&class) {
            return Some(known);
        }
        let found = match self.old.classes.key(class) {
            None => class,
            Some(ClassKey::Bounce(_)) => return None,
            Some(ClassKey::Declared(sym)) => self.symbol(sym).map(|sym| self.new.class_id(sym))?,
            Some(ClassKey::Cell { kind, is_lazy }) => self.kind(kind).map(|kind| self.new.cell(kind, is_lazy))?,
            Some(ClassKey::Closure(node)) => self.closure(node, &*self.old.classes.closure(class)?)?,
        };
        self.classes.insert(class, found);
        Some(found)
    }

    fn compare(&mut self, class: ClassId) -> Option<()> {
        if !self.compared.insert(class) {
            return Some(());
        }
        let counterpart = self.class(class)?;
        let (old, new) = (self.old.class(self.old_types, class), self.new.class(self.new_types, counterpart));
        let kinds = old.fields.iter().map(|field| self.kind(field.kind)).collect::<Option<Vec<_>>>()?;
        let theirs = new.fields.iter().map(|field| (&field.name, field.kind));
        (old.arity == new.arity && old.fields.iter().map(|field| &field.name).zip(kinds).eq(theirs)).then_some(())
    }

    fn kind(&mut self, kind: Kind) -> Option<Kind> {
        if let Kind::Ref(class) = kind { self.class(class).map(Kind::Ref) } else { Some(kind) }
    }

    /// It does not recurse on the arguments, which may nest to any depth.
    fn ty(&mut self, wanted: Type) -> Option<Type> {
        let mut pending = vec![wanted];
        while let Some(&ty) = pending.last() {
            let found = match self.old_types.data(ty) {
                TypeData::Param { index, form } => self.new_types.param(index, form),
                TypeData::Class { class, args, boxed } => {
                    let args = self.old_types.items(args);
                    if let Some(&missing) = args.iter().find(|arg| !self.types.contains_key(arg)) {
                        pending.push(missing);
                        continue;
                    }
                    let args: Vec<_> = args.iter().map(|arg| self.types[arg]).collect();
                    let class = self.class(class)?;
                    let plain = self.new_types.applied(class, &args);
                    if boxed { self.new_types.boxed(plain) } else { plain }
                }
            };
            self.types.insert(ty, found);
            pending.pop();
        }
        Some(self.types[&wanted])
    }

    fn symbol(&mut self, sym: Sym) -> Option<Sym> {
        if let Some(&known) = self.symbols.get(&sym) {
            return Some(known);
        }
        let owner = self.old.owner(sym);
        let found = if self.old.has(sym, Flags::LOCAL) {
            self.pair_until(sym, |this| this.symbols.get(&sym).copied())?
        } else if self.old.kind_of(owner) == SymbolKind::Package {
            self.new.typer.top_level_counterpart(&self.old.typer, sym)?
        } else {
            let class = self.symbol(owner)?;
            self.new.typer.member_counterpart(&self.old.typer, sym, class)?
        };
        self.symbols.insert(sym, found);
        Some(found)
    }

    fn closure(&mut self, node: NodeId, old: &Closure) -> Option<ClassId> {
        let expr = self.pair_until(old.scope.member, |this| this.closures.get(&node).cloned())?;
        let scope = self.new.captures.scope(ScopeKey::Closure(NodeId::of(&expr)))?.clone();
        let (parent, method) = (self.symbol(old.parent)?, self.symbol(old.method)?);
        let (parent_node, result) = (self.ty(old.parent_node)?, self.kind(old.result)?);
        Some(self.new.classes.add_closure(Closure { expr, scope, parent, parent_node, method, result }))
    }

    /// Pairs the code that `sym` may be written in, until something is found.
    fn pair_until<T>(&mut self, sym: Sym, find: impl Fn(&Self) -> Option<T>) -> Option<T> {
        for host in self.old.hosts_of(sym) {
            if find(self).is_none() {
                let counterpart = self.symbol(host)?;
                self.new.analyse_captures(counterpart);
                self.pair(host, counterpart)?;
            }
        }
        find(self)
    }

    fn pair(&mut self, old: Sym, new: Sym) -> Option<()> {
        self.symbols.insert(old, new);
        if !self.paired.insert(old) {
            return Some(());
        }
        if self.old.kind_of(old) == SymbolKind::Class {
            return self.old.code_members(old).into_iter().try_for_each(|member| {
                let counterpart = self.new.typer.member_counterpart(&self.old.typer, member, new)?;
                self.pair(member, counterpart)
            });
        }
        let (before, after) = (self.old.nested_in(old), self.new.nested_in(new));
        (before.len() == after.len()).then_some(())?;
        before.into_iter().zip(after).try_for_each(|both| match both {
            (Nested::Declared(old), Nested::Declared(new)) if self.old.kind_of(old) == self.new.kind_of(new) => {
                self.pair(old, new)
            }
            (Nested::Closure(old), Nested::Closure(new)) if old.span.start == new.span.start => {
                self.closures.insert(NodeId::of(&old), new);
                Some(())
            }
            _ => None,
        })
    }
}
