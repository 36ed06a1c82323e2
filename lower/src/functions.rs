//! The functions of the run time, and which of them a class answers a virtual call with.

use ahash::AHashMap;
use riser_nodes::{Body, FunctionId, LinkError, Program, SelectorId};
use riser_shapes::{ClassId, Types};
use riser_typer::{ExprKind, Sym};

use crate::classes::Closure;
use crate::table::Table;
use crate::{Lowerer, body};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Function {
    /// A method or a constructor, or the accessor of a val, a var or an object.
    Member(Sym),
    /// A method of a static object that has no state, which needs no receiver.
    Static(Sym),
    /// The same for a method in `riser.runtime`, by its name there. Its source is read only if it is called.
    Helper(&'static str),
    /// A local method, or the accessor of a local lazy val or object. Its captures follow its parameters.
    Local(Sym),
    /// Computes a lazy member. That keeps the accessor small.
    LazyInitializer(Sym),
    /// The one method of a lambda or a by-name argument, or a partial function's `applyOrElse`.
    Closure(ClassId),
    IsDefinedAt(ClassId),
    /// Copies a polymorphic function, to give it a type argument.
    Instantiation(ClassId),
    /// The code of a method that bounces, and the method of one of its bounces.
    Step(FunctionId),
    Bounce(ClassId),
    /// A part of a case, which takes hidden types from its receiver.
    Region(body::Stage),
    ModuleInitializer(ClassId),
    ExceptionFactory(Sym),
    /// Gives a static object, for the host.
    Instance(Sym),
    /// Calls a method of a static object, for the host.
    Forwarder {
        object: Sym,
        method: Sym,
    },
}

impl Function {
    /// The definition that callers call by calling this.
    pub(crate) fn method(self) -> Option<Sym> {
        match self {
            Function::Member(sym) | Function::Static(sym) | Function::Local(sym) => Some(sym),
            _ => None,
        }
    }
}

/// The implementation of a member, or with `after` the first one that follows this trait in the linearization.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Selector {
    member: Sym,
    after: Option<Sym>,
}

#[derive(Default)]
pub(crate) struct Functions {
    functions: Table<Function>,
    selectors: Table<Selector>,
    exception_factories: AHashMap<String, FunctionId>,
}

impl Functions {
    pub(crate) fn id(&mut self, function: Function) -> FunctionId {
        FunctionId(self.functions.number(function))
    }

    pub(crate) fn selector(&mut self, member: Sym, after: Option<Sym>) -> SelectorId {
        SelectorId(self.selectors.number(Selector { member, after }))
    }

    pub(crate) fn function(&self, id: FunctionId) -> Option<Function> {
        self.functions.key(id.0)
    }

    pub(crate) fn selected(&self, id: SelectorId) -> Option<Sym> {
        self.selectors.key(id.0).map(|selector| selector.member)
    }

    /// Code that is lowered from now on shares no function, and no answer to a virtual call, with what came before.
    pub(crate) fn renumber(&mut self) {
        self.functions.renumber(|_| true);
        self.selectors.renumber(|_| true);
    }

    pub(crate) fn count(&self) -> u32 {
        self.functions.count()
    }
}

impl Lowerer {
    /// The function with which a closure itself answers a call of one of its parent's members.
    fn closure_method(&mut self, class: ClassId, closure: &Closure, member: Sym) -> Option<Function> {
        let name = self.typer.name(member);
        let is_partial = matches!(closure.expr.kind, ExprKind::PartialFunction(_));
        if is_partial && name == "isDefinedAt" {
            return Some(Function::IsDefinedAt(class));
        }
        let is_own = member == closure.method
            || name == self.typer.name(closure.method)
                && (is_partial
                    || self.typer.overridden(closure.method).contains(&member)
                    || self.typer.implementation(closure.parent, member, None).is_none());
        is_own.then_some(Function::Closure(class))
    }
}

impl Program for Lowerer {
    fn body(&mut self, types: &mut Types, function: FunctionId) -> Result<Body, LinkError> {
        let known = self.functions.functions.key(function.0);
        let function = known.ok_or_else(|| LinkError(format!("there is no function {}", function.0)))?;
        let body = body::lower(self, types, function);
        self.pending_errors().and(body)
    }

    fn resolve(&mut self, class: ClassId, selector: SelectorId) -> Option<FunctionId> {
        let Selector { member, after } = self.functions.selectors.key(selector.0)?;
        let closure = self.classes.closure(class);
        if closure.as_ref().is_some_and(|closure| self.own_type_params(closure) > 0)
            && self.instantiator().ok() == Some(member)
        {
            return Some(self.functions.id(Function::Instantiation(class)));
        }
        if self.classes.bounce(class).is_some_and(|bounce| bounce.parent == self.owner(member)) {
            return Some(self.functions.id(Function::Bounce(class)));
        }
        let declared = closure.as_ref().map(|closure| closure.parent).or_else(|| self.class_sym(class))?;
        if !self.bases(declared).contains(&after.unwrap_or(self.owner(member))) {
            return None;
        }
        let own = closure.filter(|_| after.is_none()).and_then(|closure| self.closure_method(class, &closure, member));
        let function = own.or_else(|| self.typer.implementation(declared, member, after).map(Function::Member))?;
        Some(self.functions.id(function))
    }

    fn initializer(&mut self, module: ClassId) -> FunctionId {
        self.functions.id(Function::ModuleInitializer(module))
    }

    fn apply_selector(&mut self, arity: u32) -> Result<SelectorId, LinkError> {
        let class = self.required_class(&format!("scala.Function{arity}"))?;
        let apply = self.required_member(class, "apply")?;
        Ok(self.functions.selector(apply, None))
    }

    fn exception_factory(&mut self, class: &str) -> Result<FunctionId, LinkError> {
        if let Some(&known) = self.functions.exception_factories.get(class) {
            return Ok(known);
        }
        let sym = self.required_class(class)?;
        let factory = self.functions.id(Function::ExceptionFactory(sym));
        self.functions.exception_factories.insert(class.to_owned(), factory);
        Ok(factory)
    }
}
