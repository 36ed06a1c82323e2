//! Which variables nested code takes from the code around it.
//!
//! A *scope* is code that runs in a frame of its own: a closure, a local method, the initializer of a local lazy
//! val, a region, or a local class with everything in it. It captures the variables that it uses and does not define,
//! and those that the scopes which it calls or instantiates capture. It also sees every type parameter around it.
//!
//! A member of a class that is not local is analysed as a whole, when it is first lowered.

use std::collections::BTreeSet;
use std::sync::Arc;

use ahash::{AHashMap, AHashSet};
use riser_typer::{Expr, ExprKind, Flags, Receiver, Sym, SymbolKind};

use crate::Lowerer;
use crate::hidden::Region;
use crate::walk::{Child, NodeId, children, class_children, is_closure};

/// Something that can be captured.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub(crate) enum Var {
    Local(Sym),
    /// The instance of an enclosing class.
    This(Sym),
    /// The object that tells one call of this method from another, for a `return` from inside a closure.
    ReturnKey(Sym),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum ScopeKey {
    Closure(NodeId),
    Region(NodeId),
    Declared(Sym),
}

#[derive(Clone)]
pub(crate) struct Scope {
    /// The type parameters that it sees, without its own.
    pub(crate) env: Arc<[Sym]>,
    pub(crate) vars: Arc<[Var]>,
    /// The member or local method that it is written in.
    pub(crate) member: Sym,
    /// The class that it is written in.
    pub(crate) class: Sym,
    /// Its place among the closures of that member, from 1.
    pub(crate) number: u32,
}

#[derive(Default)]
pub(crate) struct Captures {
    analysed: AHashSet<Sym>,
    scopes: AHashMap<ScopeKey, Scope>,
    captured: AHashSet<Var>,
    assigned: AHashSet<Sym>,
    /// The expressions that have an assignment to a local somewhere inside.
    assigning: AHashSet<NodeId>,
    /// The methods that call themselves on something other than `this`.
    changing_receiver: AHashSet<Sym>,
    /// For a lambda, each inner class that it extends, with the outer instance.
    outers: AHashMap<NodeId, Vec<(Sym, Expr)>>,
    /// Keeps each [`NodeId`] from being reused.
    trees: Vec<Expr>,
}

impl Captures {
    pub(crate) fn scope(&self, key: ScopeKey) -> Option<&Scope> {
        self.scopes.get(&key)
    }

    pub(crate) fn is_captured(&self, var: Var) -> bool {
        self.captured.contains(&var)
    }

    /// Whether two frames can see the same var change, so that it must live in a cell.
    pub(crate) fn is_shared(&self, local: Sym) -> bool {
        self.assigned.contains(&local) && self.is_captured(Var::Local(local))
    }

    pub(crate) fn assigns_local(&self, expr: &Expr) -> bool {
        self.assigning.contains(&NodeId::of(expr))
    }

    pub(crate) fn outer_instances(&self, lambda: &Expr) -> Vec<(Sym, Expr)> {
        self.outers.get(&NodeId::of(lambda)).cloned().unwrap_or_default()
    }

    pub(crate) fn recurs_on_other_receiver(&self, method: Sym) -> bool {
        self.changing_receiver.contains(&method)
    }
}

impl Lowerer {
    /// Analyses a member of a class, unless that has been done.
    pub(crate) fn analyse_captures(&mut self, member: Sym) {
        let class = self.owner(member);
        // For a local class, this analyses the code around it, and so the member too.
        let env = self.class_env(class);
        if self.captures.analysed.contains(&member) {
            return;
        }
        let mut analysis = Analysis {
            scopes: vec![Draft::default()],
            current: ROOT,
            homes: AHashMap::default(),
            env: env.to_vec(),
            member,
            class,
            assignments: 0,
            closures: 0,
            cx: self,
        };
        analysis.member(member);
        analysis.finish();
    }

    /// What a local class captures. Its type can turn up before the code that defines it has been lowered.
    pub(crate) fn local_class_scope(&mut self, class: Sym) -> Option<Scope> {
        let key = ScopeKey::Declared(class);
        if self.captures.scope(key).is_none() {
            for host in self.hosts_of(class) {
                if self.captures.scope(key).is_none() {
                    self.analyse_captures(host);
                }
            }
        }
        self.captures.scope(key).cloned()
    }

    /// The members of classes that are not local, in one of which `sym` or its code is written.
    pub(crate) fn hosts_of(&mut self, sym: Sym) -> Vec<Sym> {
        let symbols = self.typer.symbols();
        let Some(outermost) = symbols.owners(sym).filter(|&sym| symbols[sym].has(Flags::LOCAL)).last() else {
            return vec![sym];
        };
        let home = symbols[outermost].owner;
        let Some(class) = symbols.enclosing_class(home) else { return Vec::new() };
        (home != class).then_some(home).into_iter().chain([self.typer.primary_constructor(class)]).collect()
    }

    /// Each inner class that a lambda extends, with the outer instance that its type names.
    pub(crate) fn outers_of_lambda(&mut self, lambda: &Expr) -> Vec<(Sym, Expr)> {
        let Some(class) = self.class_of(lambda.ty).filter(|&class| !self.has(class, Flags::STATIC)) else {
            return Vec::new();
        };
        let bases = self.bases(class);
        bases
            .iter()
            .filter_map(|&base| Some((base, self.typer.outer_instance(lambda.ty, base, lambda.span)?)))
            .collect()
    }
}

/// The position of the member itself among the drafts.
const ROOT: usize = 0;

#[derive(Default)]
struct Draft {
    /// None for the member itself.
    scope: Option<(ScopeKey, Scope)>,
    depth: u32,
    uses: BTreeSet<Var>,
    /// The scopes that it calls or instantiates.
    needs: Vec<ScopeKey>,
}

struct Analysis<'a> {
    cx: &'a mut Lowerer,
    scopes: Vec<Draft>,
    current: usize,
    /// The depth of the scope that defines each variable. The rest belong to the member.
    homes: AHashMap<Var, u32>,
    env: Vec<Sym>,
    member: Sym,
    class: Sym,
    assignments: usize,
    closures: u32,
}

impl Analysis<'_> {
    /// A member of a class, or the code of a local method, lazy val or object.
    fn member(&mut self, member: Sym) {
        self.cx.captures.analysed.insert(member);
        let (around, visible) = (std::mem::replace(&mut self.member, member), self.env.len());
        let (kind, closures) = (self.cx.kind_of(member), std::mem::take(&mut self.closures));
        if matches!(kind, SymbolKind::Method | SymbolKind::Constructor) {
            let signature = self.cx.member_kinds(member);
            self.env.extend(signature.type_params.iter());
            signature.params.iter().for_each(|param| self.define(Var::Local(param.sym)));
            self.define(Var::ReturnKey(member));
        }
        if self.cx.is_primary_constructor(member) {
            let body = self.cx.typer.class_body(self.class);
            class_children(&body, &mut |child| {
                if let Child::Expr(tree) = child {
                    self.tree(tree);
                }
            });
        } else if let Some(body) = self.cx.typer.body(member) {
            self.tree(&body);
        }
        (self.member, self.closures) = (around, closures);
        self.env.truncate(visible);
    }

    /// A local class, or a class inside one.
    fn class(&mut self, class: Sym) {
        let (around, visible) = (std::mem::replace(&mut self.class, class), self.env.len());
        let own = self.cx.own_class_params(class);
        self.env.extend(own.iter());
        self.define(Var::This(class));
        for member in self.cx.code_members(class) {
            match self.cx.kind_of(member) {
                SymbolKind::Class => self.class(member),
                _ => self.member(member),
            }
        }
        self.class = around;
        self.env.truncate(visible);
    }

    fn tree(&mut self, tree: &Expr) {
        self.cx.captures.trees.push(tree.clone());
        self.expr(tree);
    }

    fn expr(&mut self, expr: &Expr) {
        let assignments = self.assignments;
        match &expr.kind {
            ExprKind::Local(sym) if self.cx.is_lazy(*sym) => self.need(ScopeKey::Declared(*sym)),
            ExprKind::Local(sym) => self.uses(Var::Local(*sym)),
            ExprKind::This(class) => self.uses_this(*class),
            ExprKind::Return(method, _) => self.uses(Var::ReturnKey(*method)),
            ExprKind::Assign(sym, _) => {
                self.assignments += 1;
                self.cx.captures.assigned.insert(*sym);
                self.uses(Var::Local(*sym));
            }
            ExprKind::Call(call) => match &call.receiver {
                Receiver::None => self.need(ScopeKey::Declared(call.member)),
                Receiver::Super { class, .. } => self.uses_this(*class),
                Receiver::Value(receiver) => {
                    if call.member == self.member && !self.cx.is_self(receiver, self.class) {
                        self.cx.captures.changing_receiver.insert(call.member);
                    }
                }
            },
            ExprKind::New(construction) => self.instantiates(self.cx.owner(construction.constructor)),
            ExprKind::Lambda(_) => self.implements(expr),
            _ => {}
        }
        if is_closure(expr) {
            let (key, visible) = (ScopeKey::Closure(NodeId::of(expr)), self.env.len());
            self.need(key);
            self.env.extend(self.cx.hidden.function_parameters(NodeId::of(expr)));
            self.nested(key, |this| children(expr, &mut |child| this.child(child)));
            self.env.truncate(visible);
        } else {
            children(expr, &mut |child| self.child(child));
        }
        if self.assignments != assignments {
            self.cx.captures.assigning.insert(NodeId::of(expr));
        }
    }

    fn child(&mut self, child: Child<'_>) {
        match child {
            Child::Expr(expr) if let Some(region) = self.cx.hidden.region(NodeId::of(expr)) => self.region(&region),
            Child::Expr(expr) => self.expr(expr),
            Child::Binds(sym) => self.define(Var::Local(sym)),
            Child::Assumes(_) => {}
            Child::Declares(sym) => {
                self.define(Var::Local(sym));
                self.nested(ScopeKey::Declared(sym), |this| match this.cx.kind_of(sym) {
                    SymbolKind::Class => this.class(sym),
                    SymbolKind::Method => this.member(sym),
                    _ => {
                        this.uses(Var::Local(sym));
                        this.member(sym);
                    }
                });
            }
        }
    }

    fn region(&mut self, region: &Region) {
        let (key, visible) = (ScopeKey::Region(NodeId::of(&region.expr)), self.env.len());
        self.need(key);
        self.nested(key, |this| {
            this.env.extend(region.hidden_types());
            region.objects.iter().flat_map(|object| &object.fields).for_each(|field| this.define(Var::Local(field.1)));
            this.expr(&region.expr);
        });
        self.env.truncate(visible);
    }

    fn nested(&mut self, key: ScopeKey, inside: impl FnOnce(&mut Self)) {
        self.closures += u32::from(matches!(key, ScopeKey::Closure(_)));
        let (env, vars) = (self.env[..].into(), Arc::new([]));
        let scope = Scope { env, vars, member: self.member, class: self.class, number: self.closures };
        // The scope's environment is needed as soon as a class in it is mentioned.
        self.cx.captures.scopes.insert(key, scope.clone());
        let depth = self.scopes[self.current].depth + 1;
        let around = std::mem::replace(&mut self.current, self.scopes.len());
        self.scopes.push(Draft { scope: Some((key, scope)), depth, ..Draft::default() });
        inside(self);
        self.current = around;
    }

    fn define(&mut self, var: Var) {
        self.homes.insert(var, self.scopes[self.current].depth);
    }

    fn uses(&mut self, var: Var) {
        if self.current != ROOT {
            self.scopes[self.current].uses.insert(var);
        }
    }

    fn uses_this(&mut self, class: Sym) {
        if !self.cx.is_module(class) {
            self.uses(Var::This(class));
        }
    }

    fn need(&mut self, key: ScopeKey) {
        self.scopes[self.current].needs.push(key);
    }

    /// Whoever makes an instance fills in what each of its local base classes captures.
    fn instantiates(&mut self, class: Sym) {
        if !self.cx.has(class, Flags::STATIC) {
            for base in self.cx.local_bases(class) {
                self.need(ScopeKey::Declared(base));
            }
        }
    }

    /// A lambda may extend a local class, or an inner one whose outer instance its type names.
    fn implements(&mut self, lambda: &Expr) {
        let Some(class) = self.cx.class_of(lambda.ty).filter(|&class| !self.cx.has(class, Flags::STATIC)) else {
            return;
        };
        self.instantiates(class);
        let outers = self.cx.outers_of_lambda(lambda);
        outers.iter().for_each(|(_, outer)| self.expr(outer));
        self.cx.captures.outers.insert(NodeId::of(lambda), outers);
    }

    /// Passes captures from each scope to those that need it, until nothing changes.
    fn finish(mut self) {
        let keyed = self.scopes.iter().enumerate().filter_map(|(at, draft)| Some((draft.scope.as_ref()?.0, at)));
        let positions: AHashMap<ScopeKey, usize> = keyed.collect();
        let mut users = vec![Vec::new(); self.scopes.len()];
        let mut pending = Vec::new();
        for (at, draft) in self.scopes.iter_mut().enumerate().skip(ROOT + 1) {
            draft.needs.iter().filter_map(|key| positions.get(key)).for_each(|&needed| users[needed].push(at));
            pending.extend(std::mem::take(&mut draft.uses).into_iter().map(|var| (at, var)));
        }
        while let Some((at, var)) = pending.pop() {
            let draft = &mut self.scopes[at];
            if self.homes.get(&var).is_none_or(|&home| home < draft.depth) && draft.uses.insert(var) {
                self.cx.captures.captured.insert(var);
                pending.extend(users[at].iter().map(|&user| (user, var)));
            }
        }
        for draft in self.scopes {
            if let Some((key, scope)) = draft.scope {
                self.cx.captures.scopes.insert(key, Scope { vars: draft.uses.into_iter().collect(), ..scope });
            }
        }
    }
}
