//! The classes of the run time.
//!
//! Besides the classes that the source declares there is one for each closure and each bounce, and cells for the locals
//! that several frames share.

use std::sync::Arc;

use ahash::AHashMap;
use riser_shapes::{self as shapes, ClassDef, ClassId, ClassSource, FieldDef, Kind, Mutability, Rep, TypeList, Types};
use riser_typer::{Expr, ExprKind, Flags, Statement, Sym, SymbolKind};

use crate::Lowerer;
use crate::body::Bounce;
use crate::captures::Scope;
use crate::erasure::Env;
use crate::fields::field_def;
use crate::table::Table;
use crate::walk::NodeId;

/// The classes that the engine knows by number.
const KNOWN: [(ClassId, &str); 14] = [
    (ClassId::OBJECT, "java.lang.Object"),
    (ClassId::STRING, "java.lang.String"),
    (ClassId::ARRAY, "scala.Array"),
    (ClassId::CLASS, "java.lang.Class"),
    (ClassId::THROWABLE, "java.lang.Throwable"),
    (ClassId::boxed(Rep::Unit), "scala.runtime.BoxedUnit"),
    (ClassId::boxed(Rep::Boolean), "java.lang.Boolean"),
    (ClassId::boxed(Rep::Byte), "java.lang.Byte"),
    (ClassId::boxed(Rep::Char), "java.lang.Character"),
    (ClassId::boxed(Rep::Short), "java.lang.Short"),
    (ClassId::boxed(Rep::Int), "java.lang.Integer"),
    (ClassId::boxed(Rep::Long), "java.lang.Long"),
    (ClassId::boxed(Rep::Float), "java.lang.Float"),
    (ClassId::boxed(Rep::Double), "java.lang.Double"),
];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum ClassKey {
    Declared(Sym),
    Closure(NodeId),
    /// By its position among the bounces.
    Bounce(u32),
    /// Holds a shared var, or a local lazy val with its flag. There is one for each kind, so that a primitive is
    /// unboxed in erased mode too. Only the one for `Kind::Param(0)` is generic.
    Cell {
        kind: Kind,
        is_lazy: bool,
    },
}

/// The positions of a cell's fields.
pub(crate) const CELL_VALUE: u32 = 0;
pub(crate) const CELL_READY: u32 = 1;

/// A lambda, a by-name argument or a partial function. Its fields are the variables of its scope, in order.
pub(crate) struct Closure {
    pub(crate) expr: Expr,
    pub(crate) scope: Scope,
    /// The class that it extends, and the same as a type node.
    pub(crate) parent: Sym,
    pub(crate) parent_node: shapes::Type,
    /// The method that it implements, or the first of them, and the kind of that method's result.
    pub(crate) method: Sym,
    pub(crate) result: Kind,
}

#[derive(Default)]
pub(crate) struct Classes {
    keys: Table<ClassKey>,
    ids: AHashMap<Sym, ClassId>,
    known: AHashMap<ClassId, Sym>,
    closures: AHashMap<ClassId, Arc<Closure>>,
    bounces: Vec<Arc<Bounce>>,
    bases: AHashMap<Sym, Arc<[Sym]>>,
    ancestors: AHashMap<Sym, Vec<shapes::Type>>,
    plain: AHashMap<Sym, bool>,
}

impl Classes {
    pub(crate) fn id(&mut self, key: ClassKey) -> ClassId {
        ClassId(ClassId::FIRST_FREE.0 + self.keys.number(key))
    }

    pub(crate) fn add_closure(&mut self, closure: Closure) -> ClassId {
        let class = self.id(ClassKey::Closure(NodeId::of(&closure.expr)));
        self.closures.entry(class).or_insert_with(|| Arc::new(closure));
        class
    }

    pub(crate) fn closure(&self, class: ClassId) -> Option<Arc<Closure>> {
        self.closures.get(&class).cloned()
    }

    /// Gives each closure that is lowered from now on a class of its own, and forgets the nodes of all ancestors.
    pub(crate) fn renumber_closures(&mut self) {
        self.keys.renumber(|key| matches!(key, ClassKey::Closure(_)));
        self.ancestors.clear();
    }

    pub(crate) fn add_bounce(&mut self, bounce: Bounce) -> ClassId {
        self.bounces.push(Arc::new(bounce));
        self.id(ClassKey::Bounce(self.bounces.len() as u32 - 1))
    }

    pub(crate) fn bounce(&self, class: ClassId) -> Option<Arc<Bounce>> {
        match self.key(class)? {
            ClassKey::Bounce(at) => self.bounces.get(at as usize).cloned(),
            _ => None,
        }
    }

    pub(crate) fn key(&self, class: ClassId) -> Option<ClassKey> {
        self.keys.key(class.0.checked_sub(ClassId::FIRST_FREE.0)?)
    }
}

impl Lowerer {
    pub(crate) fn class_id(&mut self, class: Sym) -> ClassId {
        if let Some(&id) = self.classes.ids.get(&class) {
            return id;
        }
        let symbol = self.typer.symbol(class);
        let may_be_known = symbol.has(Flags::LIBRARY) && !symbol.has(Flags::OBJECT_CLASS | Flags::LOCAL);
        let name = may_be_known.then(|| self.typer.qualified_name(class));
        let known = KNOWN.iter().find(|(_, path)| Some(*path) == name.as_deref());
        let id = known.map_or_else(|| self.classes.id(ClassKey::Declared(class)), |&(id, _)| id);
        self.classes.ids.insert(class, id);
        id
    }

    pub(crate) fn class_kind(&mut self, class: Sym) -> Kind {
        Kind::Ref(self.class_id(class))
    }

    /// The declared class with this id.
    pub(crate) fn class_sym(&mut self, class: ClassId) -> Option<Sym> {
        if let Some(ClassKey::Declared(sym)) = self.classes.key(class) {
            return Some(sym);
        }
        if let Some(&sym) = self.classes.known.get(&class) {
            return Some(sym);
        }
        let sym = self.typer.find_class(KNOWN.iter().find(|(id, _)| *id == class)?.1)?;
        self.classes.known.insert(class, sym);
        Some(sym)
    }

    /// The linearization, which starts with the class and ends with Object.
    pub(crate) fn bases(&mut self, class: Sym) -> Arc<[Sym]> {
        let typer = &mut self.typer;
        self.classes.bases.entry(class).or_insert_with(|| typer.runtime_linearization(class).into()).clone()
    }

    pub(crate) fn local_bases(&mut self, class: Sym) -> Vec<Sym> {
        self.bases(class).iter().copied().filter(|&base| self.has(base, Flags::LOCAL)).collect()
    }

    pub(crate) fn is_subclass(&mut self, class: ClassId, of: ClassId) -> bool {
        if class == of || of == ClassId::OBJECT || class == ClassId::NOTHING {
            return true;
        }
        if class == ClassId::OBJECT {
            return false;
        }
        let Some((class, of)) = self.class_sym(class).zip(self.class_sym(of)) else { return false };
        self.bases(class).contains(&of)
    }

    /// Whether this is the class of a static object.
    pub(crate) fn is_module(&self, class: Sym) -> bool {
        self.typer.symbol(class).flags.has_all(Flags::OBJECT_CLASS | Flags::STATIC)
    }

    /// The class of the static object that an expression names.
    pub(crate) fn module_named(&self, expr: &Expr) -> Option<Sym> {
        match expr.kind {
            ExprKind::Object(object) => self.typer.symbol(object).partner,
            ExprKind::This(class) if self.is_module(class) => Some(class),
            _ => None,
        }
    }

    /// Whether an expression is the `this` of a class.
    pub(crate) fn is_self(&self, expr: &Expr, class: Sym) -> bool {
        matches!(expr.kind, ExprKind::This(named) if named == class) || self.module_named(expr) == Some(class)
    }

    /// The class of the outer instance that a member class points to.
    pub(crate) fn outer_class(&self, class: Sym) -> Option<Sym> {
        let owner = self.owner(class);
        let is_member = !self.has(class, Flags::STATIC | Flags::LOCAL) && self.kind_of(owner) == SymbolKind::Class;
        is_member.then_some(owner)
    }

    /// Whether the primary constructor does nothing but store its parameters, so that it need not be called.
    pub(crate) fn is_plain(&mut self, class: Sym) -> bool {
        if let Some(&plain) = self.classes.plain.get(&class) {
            return plain;
        }
        let body = self.typer.class_body(class);
        let plain = body.statements.iter().all(|statement| matches!(statement, Statement::Declare(_)))
            && body.parents.iter().all(|parent| match &parent.kind {
                ExprKind::Initialize(call) => {
                    call.outer.is_none() && call.args.is_empty() && self.is_plain_constructor(call.constructor)
                }
                _ => false,
            });
        let plain = plain && self.uninitialized_value_fields(class).is_empty();
        self.classes.plain.insert(class, plain);
        plain
    }

    pub(crate) fn is_plain_constructor(&mut self, constructor: Sym) -> bool {
        self.is_primary_constructor(constructor) && self.is_plain(self.owner(constructor))
    }

    fn ancestors(&mut self, types: &mut Types, class: Sym) -> Vec<shapes::Type> {
        if let Some(ancestors) = self.classes.ancestors.get(&class) {
            return ancestors.clone();
        }
        let mut env = Env::new(&self.class_env(class), &[]);
        let own_type = self.typer.own_type(class);
        let mut ancestors = Vec::new();
        for &base in &self.bases(class)[1..] {
            let arity = self.class_env(base).len();
            let ty = if arity == 0 { None } else { self.typer.base_type(own_type, base) };
            // A tuple's parent `*:` is the same type as the tuple, so it needs a node of its own.
            let (node, id) = (ty.map(|ty| self.node(types, &mut env, ty)), self.class_id(base));
            let node = node.filter(|&node| types.parts(node).0 == id);
            ancestors.push(node.unwrap_or_else(|| types.applied(id, &vec![shapes::Type::OBJECT; arity])));
        }
        self.classes.ancestors.insert(class, ancestors.clone());
        ancestors
    }

    /// The class itself, or for a trait the class that it extends.
    fn nearest_class(&mut self, bases: &[Sym]) -> Option<ClassId> {
        let class = bases.iter().copied().find(|&base| !self.has(base, Flags::TRAIT))?;
        Some(self.class_id(class))
    }

    fn declared_def(&mut self, types: &mut Types, class: Sym) -> ClassDef {
        let is_trait = self.has(class, Flags::TRAIT);
        let bases = self.bases(class);
        ClassDef {
            name: self.jvm_name(class),
            is_trait,
            is_final: self.is_final_class(class),
            arity: self.class_env(class).len() as u16,
            superclass: if is_trait { None } else { self.nearest_class(&bases[1..]) },
            ancestors: self.ancestors(types, class),
            fields: self.field_defs(class),
        }
    }

    pub(crate) fn is_final_class(&self, class: Sym) -> bool {
        self.has(class, Flags::FINAL | Flags::OBJECT_CLASS | Flags::ANONYMOUS)
    }

    /// How many of a closure's type parameters, at the end, are a polymorphic function's own.
    pub(crate) fn own_type_params(&self, closure: &Closure) -> usize {
        self.hidden.function_parameters(NodeId::of(&closure.expr)).len()
    }

    fn closure_def(&mut self, types: &mut Types, class: ClassId, closure: &Closure) -> ClassDef {
        let env = Env::new(&closure.scope.env, &[]);
        let args = types.parts(closure.parent_node).1;
        let inherited = self.ancestors(types, closure.parent).into_iter().map(|node| types.evaluate(node, args));
        let mut ancestors: Vec<_> = std::iter::once(closure.parent_node).chain(inherited).collect();
        if self.own_type_params(closure) > 0
            && let Ok(at) = self.instantiator()
        {
            ancestors.push(types.class(self.class_id(self.owner(at)), TypeList::EMPTY));
        }
        let bases = self.bases(closure.parent);
        ClassDef {
            name: format!("{}$$Lambda/{:#018x}", self.jvm_name(closure.scope.class), class.0).into(),
            is_trait: false,
            is_final: true,
            arity: env.size(),
            superclass: self.nearest_class(&bases),
            ancestors,
            fields: closure.scope.vars.iter().map(|&var| self.capture_field(var, &env)).collect(),
        }
    }
}

impl ClassSource for Lowerer {
    fn describe(&mut self, types: &mut Types, class: ClassId) -> shapes::Description {
        self.description(types, class)
    }

    fn tuple_class(&mut self, length: usize) -> Option<ClassId> {
        let class = match length {
            0 => self.required_object("scala.EmptyTuple"),
            _ => self.required_class(&format!("scala.Tuple{length}")),
        };
        Some(self.class_id(class.ok()?))
    }

    fn has_exact_ancestors(&self) -> bool {
        self.keeps_exact_types()
    }

    fn class(&mut self, types: &mut Types, class: ClassId) -> ClassDef {
        if let Some(sym) = self.class_sym(class) {
            return self.declared_def(types, sym);
        }
        if let Some(closure) = self.classes.closure(class) {
            return self.closure_def(types, class, &closure);
        }
        if let Some(bounce) = self.classes.bounce(class) {
            let fields = bounce.fields.iter().map(|&kind| field_def("argument", kind, Mutability::Final)).collect();
            let mut def =
                ClassDef { arity: bounce.env.len() as u16, ..bare_def(types, "riser.runtime.Bounce$1", fields) };
            def.ancestors.insert(0, types.class(self.class_id(bounce.parent), TypeList::EMPTY));
            return def;
        }
        match self.classes.key(class) {
            Some(ClassKey::Cell { kind, is_lazy: false }) => {
                bare_def(types, "scala.runtime.Ref", vec![field_def("value", kind, Mutability::Mutable)])
            }
            Some(ClassKey::Cell { kind, is_lazy: true }) => {
                let ready = field_def("ready", Kind::BOOLEAN, Mutability::Once);
                bare_def(types, "scala.runtime.LazyRef", vec![field_def("value", kind, Mutability::Mutable), ready])
            }
            // Only a library that lacks one of the known classes gets here.
            _ if class == ClassId::OBJECT => {
                ClassDef { superclass: None, ancestors: Vec::new(), ..bare_def(types, KNOWN[0].1, Vec::new()) }
            }
            _ => bare_def(types, "<missing>", Vec::new()),
        }
    }
}

/// A final class that extends only Object, and is generic if a field is.
fn bare_def(types: &mut Types, name: &str, fields: Vec<FieldDef>) -> ClassDef {
    ClassDef {
        name: name.into(),
        is_trait: false,
        is_final: true,
        arity: fields.iter().any(|field| field.kind.rep().is_none()).into(),
        superclass: Some(ClassId::OBJECT),
        ancestors: vec![types.class(ClassId::OBJECT, TypeList::EMPTY)],
        fields,
    }
}
