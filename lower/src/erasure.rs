//! From static types to what is left of them: the kind of a slot, and the type node of a type argument.
//!
//! Code sees its type parameters as a flat list, its environment. A class's list is what it captures from the code
//! around it, then its own parameters. A method's is its class's, then its own. In erased mode all are empty.

use std::sync::Arc;

use ahash::AHashMap;
use riser_shapes::{self as shapes, ClassId, Form, Kind, Rep, TypeList, Types};
use riser_typer::{Flags, Primitive, RuntimeType, Sym, SymbolKind, Type};
use smallvec::SmallVec;

use crate::Lowerer;
use crate::exact::Surroundings;

/// The most that an array has on the JVM.
const MAX_DIMENSIONS: u32 = 255;

/// How the values of a type are held, in whatever environment.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) enum Erasure {
    Fixed(Kind),
    /// As the argument of this type parameter says.
    Generic(Sym),
}

#[derive(Clone, Copy)]
pub(crate) struct Parameter {
    pub(crate) sym: Sym,
    /// That of the value, even if it is passed by name.
    pub(crate) erasure: Erasure,
    pub(crate) by_name: bool,
}

/// A member's declared signature, erased.
pub(crate) struct MemberKinds {
    /// What it adds to the environment.
    pub(crate) type_params: Vec<Sym>,
    pub(crate) params: Vec<Parameter>,
    pub(crate) result: Erasure,
    /// Whether its result is a type parameter that may hold foreign values.
    pub(crate) has_boxed_result: bool,
    /// Whether its result is declared to be Nothing.
    pub(crate) diverges: bool,
}

#[derive(Default)]
pub(crate) struct Erasures {
    members: AHashMap<Sym, Arc<MemberKinds>>,
    class_envs: AHashMap<Sym, Arc<[Sym]>>,
    /// How many arrays are around the element that is being erased.
    open_dimensions: u32,
}

/// An environment, with the type nodes made in it so far. A type can be exponentially larger than its graph.
pub(crate) struct Env {
    params: Vec<Sym>,
    nodes: AHashMap<Type, shapes::Type>,
    pub(crate) surroundings: Surroundings,
}

impl Env {
    pub(crate) fn new(around: &[Sym], own: &[Sym]) -> Env {
        Env { params: [around, own].concat(), nodes: AHashMap::default(), surroundings: Surroundings::default() }
    }

    /// The same parameters, for a part of a type in which nodes come out differently.
    pub(crate) fn within(&self, surroundings: Surroundings) -> Env {
        Env { surroundings, ..Env::new(&self.params, &[]) }
    }

    /// What a kind is in any environment.
    pub(crate) fn erasure(&self, kind: Kind) -> Erasure {
        match kind {
            Kind::Param(index) => Erasure::Generic(self.params[index as usize]),
            _ => Erasure::Fixed(kind),
        }
    }

    pub(crate) fn params(&self) -> &[Sym] {
        &self.params
    }

    pub(crate) fn size(&self) -> u16 {
        self.params.len() as u16
    }

    pub(crate) fn position(&self, param: Sym) -> Option<u16> {
        self.params.iter().rposition(|&known| known == param).map(|index| index as u16)
    }

    pub(crate) fn kind(&self, erasure: Erasure) -> Kind {
        match erasure {
            Erasure::Fixed(kind) => kind,
            Erasure::Generic(param) => self.position(param).map_or(Kind::ANY, Kind::Param),
        }
    }
}

pub(crate) fn rep_of(primitive: Primitive) -> Rep {
    match primitive {
        Primitive::Unit => Rep::Unit,
        Primitive::Boolean => Rep::Boolean,
        Primitive::Byte => Rep::Byte,
        Primitive::Short => Rep::Short,
        Primitive::Char => Rep::Char,
        Primitive::Int => Rep::Int,
        Primitive::Long => Rep::Long,
        Primitive::Float => Rep::Float,
        Primitive::Double => Rep::Double,
    }
}

/// The kind that generic code has for values of this kind: it knows nothing of a reference's class.
pub(crate) fn as_generic(kind: Kind) -> Kind {
    if matches!(kind, Kind::Ref(_)) { Kind::ANY } else { kind }
}

/// The least type argument under which generic code holds values of this kind as they are.
pub(crate) fn argument_for(types: &mut Types, kind: Kind) -> shapes::Type {
    match kind {
        Kind::Prim(rep) => shapes::Type::of(rep),
        Kind::Ref(_) => shapes::Type::OBJECT,
        Kind::Param(index) => types.param(index, Form::Exact),
    }
}

/// The element type of an array that only has to hold values of this kind.
pub(crate) fn storage_for(types: &mut Types, kind: Kind) -> shapes::Type {
    match kind {
        Kind::Prim(Rep::Unit) | Kind::Ref(_) => shapes::Type::OBJECT,
        Kind::Prim(rep) => shapes::Type::of(rep),
        Kind::Param(index) => types.param(index, Form::Storage),
    }
}

impl Lowerer {
    pub(crate) fn erasure(&mut self, ty: Type) -> Erasure {
        match self.runtime_type(ty) {
            RuntimeType::Primitive(primitive) => Erasure::Fixed(Kind::Prim(rep_of(primitive))),
            RuntimeType::Class(class, _) => Erasure::Fixed(self.class_kind(class)),
            RuntimeType::Unknown(bound) => self.erasure(bound),
            RuntimeType::Any | RuntimeType::Null | RuntimeType::Nothing => Erasure::Fixed(Kind::ANY),
            RuntimeType::Parameter(param) if self.is_unboxed(param) => Erasure::Generic(param),
            RuntimeType::Parameter(param) if self.may_be_primitive(param) => Erasure::Fixed(Kind::ANY),
            RuntimeType::Parameter(param) => {
                let bound = self.typer.upper_bound(param);
                self.erasure(bound)
            }
        }
    }

    pub(crate) fn kind(&mut self, ty: Type, env: &Env) -> Kind {
        env.kind(self.erasure(ty))
    }

    /// Whether a parameter's bound leaves open how its values are stored.
    pub(crate) fn may_be_primitive(&mut self, param: Sym) -> bool {
        let mut ty = self.typer.upper_bound(param);
        loop {
            match self.typer.runtime_type(ty) {
                RuntimeType::Parameter(next) => ty = self.typer.upper_bound(next),
                RuntimeType::Unknown(bound) => ty = bound,
                other => return other == RuntimeType::Any,
            }
        }
    }

    pub(crate) fn is_unboxed(&mut self, param: Sym) -> bool {
        self.keeps_type_params(self.owner(param)) && !self.survey.is_boxed(param) && self.may_be_primitive(param)
    }

    /// Arrays know their elements even on the JVM. The engine makes the instances of `Class`, with no argument.
    fn keeps_type_params(&mut self, owner: Sym) -> bool {
        match (self.kind_of(owner) == SymbolKind::Class).then(|| self.class_id(owner)) {
            Some(ClassId::ARRAY) => true,
            Some(ClassId::CLASS) => false,
            _ => !self.erased,
        }
    }

    /// The class of a type's values, if they are references.
    pub(crate) fn class_of(&mut self, ty: Type) -> Option<Sym> {
        match self.erasure(ty) {
            Erasure::Fixed(Kind::Ref(class)) => self.class_sym(class),
            _ => None,
        }
    }

    pub(crate) fn array_element(&mut self, ty: Type) -> Option<Type> {
        match self.typer.runtime_type(ty) {
            RuntimeType::Class(class, args) if self.class_id(class) == ClassId::ARRAY => args.first().copied(),
            _ => None,
        }
    }

    pub(crate) fn member_kinds(&mut self, member: Sym) -> Arc<MemberKinds> {
        if let Some(kinds) = self.erasures.members.get(&member) {
            return kinds.clone();
        }
        let signature = self.typer.signature(member);
        let result = self.runtime_type(signature.result);
        let params = signature.params.iter().map(|&sym| {
            let ty = self.typer.type_of(sym);
            Parameter { sym, erasure: self.erasure(ty), by_name: self.has(sym, Flags::BY_NAME) }
        });
        let kinds = Arc::new(MemberKinds {
            params: params.collect(),
            type_params: if self.erased { Vec::new() } else { signature.type_params },
            result: self.erasure(signature.result),
            has_boxed_result: matches!(result, RuntimeType::Parameter(param) if self.survey.is_boxed(param)),
            diverges: result == RuntimeType::Nothing,
        });
        self.erasures.members.insert(member, kinds.clone());
        kinds
    }

    /// What a class adds to the environment around it.
    pub(crate) fn own_class_params(&mut self, class: Sym) -> Arc<[Sym]> {
        if self.keeps_type_params(class) { self.typer.type_params(class) } else { Arc::new([]) }
    }

    pub(crate) fn class_env(&mut self, class: Sym) -> Arc<[Sym]> {
        if let Some(env) = self.erasures.class_envs.get(&class) {
            return env.clone();
        }
        let around = if self.has(class, Flags::LOCAL) {
            self.local_class_scope(class).map(|scope| scope.env)
        } else {
            self.outer_class(class).map(|outer| self.class_env(outer))
        };
        let env: Arc<[Sym]> = [around.as_deref().unwrap_or_default(), &self.own_class_params(class)].concat().into();
        self.erasures.class_envs.insert(class, env.clone());
        env
    }

    /// A type's class and arguments, or Object where nothing is known of it.
    pub(crate) fn node(&mut self, types: &mut Types, env: &mut Env, ty: Type) -> shapes::Type {
        if let Some(&node) = env.nodes.get(&ty) {
            return node;
        }
        let node = match self.runtime_type(ty) {
            RuntimeType::Primitive(primitive) => shapes::Type::of(rep_of(primitive)),
            RuntimeType::Any => shapes::Type::OBJECT,
            RuntimeType::Null | RuntimeType::Nothing => shapes::Type::known(ClassId::NOTHING),
            RuntimeType::Parameter(param) => self.param_node(types, env, param),
            RuntimeType::Unknown(bound) => argument_for(types, self.kind(bound, env)),
            RuntimeType::Class(class, args) => {
                let mut nodes = self.captured_nodes(types, env, ty, class);
                let params = self.own_class_params(class);
                nodes.extend(self.argument_nodes(types, env, &params, &args));
                types.applied(self.class_id(class), &nodes)
            }
        };
        env.nodes.insert(ty, node);
        node
    }

    /// The arguments for these parameters. Those that are missing are Object.
    pub(crate) fn argument_nodes(&mut self, types: &mut Types, env: &mut Env, params: &[Sym], args: &[Type]) -> Nodes {
        let nodes = params.iter().enumerate().map(|(index, &param)| {
            let node = args.get(index).map_or(shapes::Type::OBJECT, |&arg| self.argument_node(types, env, arg));
            if self.survey.is_boxed(param) { types.boxed(node) } else { node }
        });
        nodes.collect()
    }

    /// Passes on parameters that are in the environment.
    pub(crate) fn param_nodes(&mut self, types: &mut Types, env: &Env, params: &[Sym]) -> Nodes {
        params.iter().map(|&param| self.param_node(types, env, param)).collect()
    }

    fn param_node(&mut self, types: &mut Types, env: &Env, param: Sym) -> shapes::Type {
        let form = if self.survey.is_boxed(param) { Form::Boxed } else { Form::Exact };
        env.position(param).map_or(shapes::Type::OBJECT, |index| types.param(index, form))
    }

    /// The arguments that a class takes from around it. Those of a member class are those of its outer instance.
    fn captured_nodes(&mut self, types: &mut Types, env: &mut Env, ty: Type, class: Sym) -> Nodes {
        let all = self.class_env(class);
        let captured = &all[..all.len() - self.own_class_params(class).len()];
        if !captured.is_empty()
            && let Some(outer) = self.outer_class(class)
            && let Some(prefix) = self.typer.outer_type(ty)
            && let Some(base) = self.typer.base_type(prefix, outer)
        {
            let node = self.node(types, env, base);
            let args = types.items(types.parts(node).1);
            if args.len() == captured.len() {
                return args.into();
            }
        }
        self.param_nodes(types, env, captured)
    }

    /// The type as the JVM sees it in a test, a cast or `classOf`. It is none for a parameter that may be anything.
    pub(crate) fn erased_type(&mut self, types: &mut Types, ty: Type) -> Option<shapes::Type> {
        Some(match self.typer.runtime_type(ty) {
            RuntimeType::Primitive(primitive) => shapes::Type::of(rep_of(primitive)),
            RuntimeType::Any => shapes::Type::OBJECT,
            RuntimeType::Null | RuntimeType::Nothing => shapes::Type::known(ClassId::NOTHING),
            RuntimeType::Unknown(bound) if self.typer.runtime_type(bound) == RuntimeType::Any => return None,
            RuntimeType::Unknown(bound) => return self.erased_type(types, bound),
            RuntimeType::Parameter(param) if self.may_be_primitive(param) => return None,
            RuntimeType::Parameter(param) => {
                let bound = self.typer.upper_bound(param);
                return self.erased_type(types, bound);
            }
            RuntimeType::Class(class, _) => match self.array_element(ty).and_then(|of| self.element_type(types, of)) {
                Some(element) => types.array_of(element),
                None => types.class(self.class_id(class), TypeList::EMPTY),
            },
        })
    }

    /// What a type test looks for. An `Array[Array[?]]` erases to an array of Object, and yet a test counts its dimensions.
    pub(crate) fn tested_type(&mut self, types: &mut Types, ty: Type) -> shapes::Type {
        match self.array_element(ty).filter(|&element| self.array_element(element).is_some()) {
            Some(element) => {
                let element = self.tested_type(types, element);
                types.array_of(element)
            }
            None => self.erased_type(types, ty).unwrap_or(shapes::Type::OBJECT),
        }
    }

    /// The erased element of an `Array[ty]`, or none if that may be any array.
    pub(crate) fn element_type(&mut self, types: &mut Types, ty: Type) -> Option<shapes::Type> {
        // The dimensions of an `A <: Array[A]` never end.
        self.erasures.open_dimensions += 1;
        let erased = (self.erasures.open_dimensions <= MAX_DIMENSIONS).then(|| self.erased_type(types, ty));
        self.erasures.open_dimensions -= 1;
        let erased = erased??;
        Some(match types.parts(erased) {
            (ClassId::NOTHING, _) | (ClassId::ARRAY, TypeList::EMPTY) => shapes::Type::OBJECT,
            (ClassId::UNIT, _) => shapes::Type::known(ClassId::boxed(Rep::Unit)),
            _ => erased,
        })
    }
}

pub(crate) type Nodes = SmallVec<[shapes::Type; 4]>;
