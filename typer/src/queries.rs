//! What later stages ask of the typer, beyond bodies and the algebra of types.

use riser_syntax::{Sources, Span};

use crate::Typer;
use crate::builtins::{Core, Family};
use crate::model::*;
use crate::naming::Namespace;
use crate::types::Substitution;

/// A member's parameters, with all clauses flattened. A constructor has no type parameters of its own, and its result
/// is Unit. A val, var or object has no parameters, and its type is the result.
pub struct Signature {
    pub type_params: Vec<Sym>,
    pub params: Vec<Sym>,
    pub result: Type,
}

impl Typer {
    pub fn sources(&self) -> &Sources {
        &self.sources
    }

    pub fn symbols(&self) -> &Symbols {
        &self.symbols
    }

    pub fn symbol(&self, sym: Sym) -> &Symbol {
        &self.symbols[sym]
    }

    pub fn name(&self, sym: Sym) -> &str {
        self.text(self.symbols[sym].name)
    }

    /// The names of the owners and of `sym`, joined by dots. Package objects and scripts are left out.
    pub fn qualified_name(&self, sym: Sym) -> String {
        let is_named = |&owner: &Sym| {
            !matches!(owner, Sym::ROOT | Sym::EMPTY_PACKAGE)
                && (owner == sym || !self.flags(owner).has(Flags::PACKAGE_OBJECT | Flags::SCRIPT))
        };
        let mut names: Vec<&str> = self.symbols.owners(sym).filter(is_named).map(|owner| self.name(owner)).collect();
        names.reverse();
        names.join(".")
    }

    /// A static class or trait by its qualified name.
    pub fn find_class(&mut self, path: &str) -> Option<Sym> {
        self.find_static(path, Namespace::Type)
    }

    /// A static object by its qualified name.
    pub fn find_object(&mut self, path: &str) -> Option<Sym> {
        self.find_static(path, Namespace::Term).filter(|&sym| self.is_kind(sym, SymbolKind::Object))
    }

    /// The term members of `class` with a name, inherited ones too. `<init>` gives the constructors.
    pub fn find_members(&mut self, class: Sym, name: &str) -> Vec<Sym> {
        let name = self.names.intern(name);
        self.class_members(class, name, Namespace::Term).to_vec()
    }

    /// The top-level classes of the whole library, which this loads.
    pub fn library_classes(&mut self) -> Vec<Sym> {
        self.load_library_files(|_| true);
        let is_wanted = |&sym: &Sym| {
            self.is_kind(sym, SymbolKind::Class)
                && self.is_kind(self.owner(sym), SymbolKind::Package)
                && self.flags(sym).has(Flags::LIBRARY)
                && !self.symbols[sym].span.is_none()
        };
        (0..self.symbols.next().0).map(Sym).filter(is_wanted).collect()
    }

    pub fn signature(&mut self, member: Sym) -> Signature {
        let header = self.header(member);
        let own_types = header.type_params().filter(|&param| self.owner(param) == member).collect();
        Signature { type_params: own_types, params: header.term_params().collect(), result: self.type_of(member) }
    }

    /// The types of a member's parameters and of its result, as seen from a receiver and for these type arguments.
    /// A constructor's receiver is the type that it makes.
    pub fn signature_at(&mut self, receiver: Type, member: Sym, type_args: &[Type]) -> (Vec<Type>, Type) {
        let Signature { type_params, params, result } = self.signature(member);
        let owner = self.owner(member);
        let is_member = !self.flags(member).has(Flags::LOCAL) && self.base_type(receiver, owner).is_some();
        let mut substitution = Substitution::seen_from(if is_member { receiver } else { Type::NO_PREFIX }, owner);
        substitution.bind_all(&type_params, type_args);
        let mut types = Vec::new();
        for param in params {
            let declared = self.type_of(param);
            let ty = self.substitute(declared, &substitution);
            substitution.bind(param, ty);
            types.push(ty);
        }
        (types, self.substitute(result, &substitution))
    }

    /// The upper bound of a type parameter.
    pub fn upper_bound(&mut self, param: Sym) -> Type {
        self.bounds_of(Type::NO_PREFIX, param).1
    }

    /// The type of the instance that encloses one of type `ty`, if its class is a member of another.
    pub fn outer_type(&mut self, ty: Type) -> Option<Type> {
        let bound = self.class_bound(ty)?;
        self.class_parts(bound).map(|parts| parts.prefix).filter(|&prefix| prefix != Type::NO_PREFIX)
    }

    /// The code for the outer instance that a value of type `ty` has as an instance of `base`, if a path names it.
    pub fn outer_instance(&mut self, ty: Type, base: Sym, span: Span) -> Option<Expr> {
        let prefix = self.base_type(ty, base).and_then(|base| self.outer_type(base))?;
        self.is_singleton(prefix).then(|| self.path_expr(prefix, span))
    }

    pub fn primitive_type(&self, primitive: Primitive) -> Type {
        Type::of(primitive)
    }

    pub fn any_type(&self) -> Type {
        Type::ANY
    }

    pub fn conforms(&mut self, ty: Type, to: Type) -> bool {
        self.is_subtype_frozen(ty, to)
    }

    /// The linearization without `Any` and its like. It ends in `Object`, for value classes and universal traits too.
    pub fn runtime_linearization(&mut self, class: Sym) -> Vec<Sym> {
        let object = self.core(Core::Object);
        let bases = self.linearization(class);
        bases.iter().copied().filter(|&base| !base.is_top() && base != object).chain([object]).collect()
    }

    /// Whether a class extends `AnyVal`.
    pub fn extends_any_val(&mut self, class: Sym) -> bool {
        self.is_value_class(class)
    }

    /// Only `Object` has none.
    pub fn superclass(&mut self, class: Sym) -> Option<Sym> {
        self.runtime_linearization(class).into_iter().skip(1).find(|&base| !self.flags(base).has(Flags::TRAIT))
    }

    pub fn runtime_type(&mut self, ty: Type) -> RuntimeType {
        let ty = self.resolve(ty);
        let (constructor, args) = self.split_application(ty);
        let next = match self.types.kind(constructor) {
            TypeKind::Named(prefix, sym) if self.flags(sym).has(Flags::OPAQUE) => {
                self.behind_opaque(prefix, sym, &args)
            }
            TypeKind::Named(_, sym) if self.is_kind(sym, SymbolKind::Class) => {
                return self.runtime_class(sym, args);
            }
            TypeKind::Named(_, sym) if args.is_empty() && self.is_reified(sym) => return RuntimeType::Parameter(sym),
            // A stand-in for a parameter that may not be the real argument: see `distrusted`.
            TypeKind::Named(_, sym) if self.flags(sym).has_all(Flags::SKOLEM | Flags::SYNTHETIC) => {
                return RuntimeType::Unknown(self.class_bound(ty).unwrap_or(Type::ANY));
            }
            TypeKind::Named(..) | TypeKind::Bounds(..) => {
                return RuntimeType::Unknown(self.upper(ty).unwrap_or(Type::ANY));
            }
            TypeKind::Lambda(..) => return RuntimeType::Unknown(Type::ANY),
            TypeKind::Var(_) | TypeKind::NoPrefix | TypeKind::Error | TypeKind::Unknown => return RuntimeType::Any,
            TypeKind::PolyFunction(lambda) => self.upper(lambda).unwrap_or(Type::ANY),
            TypeKind::And(left, right) => return self.runtime_intersection(left, right),
            TypeKind::Or(..) | TypeKind::SoftOr(..) => self.runtime_union(ty),
            _ => self.upper(ty).unwrap_or(Type::ANY),
        };
        self.runtime_type(next)
    }

    /// Whether a type parameter gets an argument at run time.
    fn is_reified(&mut self, param: Sym) -> bool {
        self.is_kind(param, SymbolKind::TypeParameter)
            && !self.flags(param).has(Flags::SKOLEM)
            && matches!(self.symbols[self.owner(param)].kind, SymbolKind::Class | SymbolKind::Method)
            && self.type_params(param).is_empty()
    }

    fn runtime_class(&mut self, class: Sym, args: Types) -> RuntimeType {
        match class {
            Sym::NOTHING => RuntimeType::Nothing,
            Sym::NULL => RuntimeType::Null,
            _ if class.is_top() => RuntimeType::Any,
            _ if args.len() != self.type_params(class).len() => RuntimeType::Unknown(Type::ANY),
            _ if self.family(class) == Some(Family::ContextFunction) => {
                RuntimeType::Class(self.family_class(Family::Function, args.len() - 1), args[..].into())
            }
            _ => class.primitive().map_or(RuntimeType::Class(class, args[..].into()), RuntimeType::Primitive),
        }
    }

    /// The side that says more about how a value is represented.
    fn runtime_intersection(&mut self, left: Type, right: Type) -> RuntimeType {
        let rank = |ty: &RuntimeType| match ty {
            RuntimeType::Any => 0,
            RuntimeType::Unknown(_) => 1,
            RuntimeType::Parameter(_) => 2,
            RuntimeType::Class(..) => 3,
            RuntimeType::Primitive(_) | RuntimeType::Null | RuntimeType::Nothing => 4,
        };
        match (self.runtime_type(left), self.runtime_type(right)) {
            (RuntimeType::Class(a, own), RuntimeType::Class(b, other)) => {
                let (left, right) = (self.class_type(a, &own), self.class_type(b, &other));
                let both = self.and(left, right);
                if self.class_of(both) == Some(a) { RuntimeType::Class(a, own) } else { RuntimeType::Class(b, other) }
            }
            (left, right) if rank(&right) > rank(&left) => right,
            (left, _) => left,
        }
    }

    /// What the operands have in common. An opaque type counts as what it stands for.
    fn runtime_union(&mut self, union: Type) -> Type {
        let mut operands = self.union_operands(union);
        for operand in &mut operands {
            *operand = match self.runtime_type(*operand) {
                RuntimeType::Primitive(primitive) => Type::of(primitive),
                RuntimeType::Class(class, args) => self.class_type(class, &args),
                _ => self.widen(*operand),
            };
        }
        let expanded = self.lub_of(&operands);
        let expanded = self.hardened(expanded);
        if self.union_operands(expanded).len() == 1 {
            return expanded;
        }
        let joined = self.join(expanded, false);
        let Some(bound) = self.class_bound(joined) else { return Type::ANY };
        // `Cat | Dog` may be a `Pet[Cat | Dog]`, which would unfold without end.
        let class = self.head_symbol(bound);
        let is_inherited = operands.iter().any(|&operand| operand != Type::NULL && self.head_symbol(operand) != class);
        if is_inherited { self.without_unions(bound) } else { bound }
    }

    /// `ty` with a wildcard for each union among its arguments, at any depth.
    fn without_unions(&mut self, ty: Type) -> Type {
        let ty = self.resolve(ty);
        match self.types.kind(ty) {
            TypeKind::Or(..) | TypeKind::SoftOr(..) => self.wildcard(),
            TypeKind::Applied(..) | TypeKind::Bounds(..) => self.map_parts(ty, &mut |t, part| t.without_unions(part)),
            _ => ty,
        }
    }

    /// Whether the class of `ty` is known statically, and for an array that of its elements too.
    pub(crate) fn has_runtime_class(&mut self, ty: Type) -> bool {
        match self.runtime_type(ty) {
            RuntimeType::Parameter(_) | RuntimeType::Unknown(_) => false,
            RuntimeType::Class(class, args) if self.is_core(class, Core::Array) => {
                self.is_wildcard(args[0]) || self.has_runtime_class(args[0])
            }
            _ => true,
        }
    }
}
