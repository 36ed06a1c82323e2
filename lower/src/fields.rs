//! The fields of a declared class.
//!
//! It has one for each val and var, a flag for each lazy one, and either a pointer to its outer instance or, if it is
//! local, what it captures.

use std::sync::Arc;

use ahash::AHashMap;
use riser_shapes::{ClassId, FieldDef, FieldId, Kind, Mutability};
use riser_typer::{Flags, Sym, SymbolKind};

use crate::captures::Var;
use crate::classes::ClassKey;
use crate::erasure::Env;
use crate::{Lowered, Lowerer};

/// Why a declared class has a field.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Role {
    Value(Sym),
    /// Whether this lazy val or inner object has its value yet.
    Ready(Sym),
    Outer,
    Capture(Var),
}

#[derive(Clone, Copy)]
pub(crate) struct Field {
    pub(crate) id: FieldId,
    /// In the environment of its class.
    pub(crate) kind: Kind,
}

#[derive(Default)]
pub(crate) struct Fields {
    defs: Vec<FieldDef>,
    positions: AHashMap<Role, u32>,
}

impl Lowerer {
    /// Whether a val or an object is computed on first use and then kept, other than by the engine.
    pub(crate) fn is_lazy(&self, term: Sym) -> bool {
        match self.kind_of(term) {
            SymbolKind::Object => !self.has(term, Flags::STATIC),
            kind => kind == SymbolKind::Value && self.has(term, Flags::LAZY),
        }
    }

    /// Whether a member is a val or var that can be read straight from its field.
    pub(crate) fn is_stored(&self, member: Sym) -> bool {
        let symbol = self.typer.symbol(member);
        symbol.kind == SymbolKind::Value && !symbol.has(Flags::DEFERRED | Flags::LAZY | Flags::INLINE)
    }

    /// The vars with no initializer whose type is a value class. They do not start out as null.
    pub(crate) fn uninitialized_value_fields(&mut self, class: Sym) -> Vec<Sym> {
        if self.has(class, Flags::LIBRARY) {
            return Vec::new();
        }
        let mut members = self.typer.entered_declarations(class);
        members.retain(|&member| {
            self.kind_of(member) == SymbolKind::Value && self.has(member, Flags::UNINITIALIZED) && {
                let ty = self.typer.type_of(member);
                self.class_of(ty).is_some_and(|class| self.typer.extends_any_val(class))
            }
        });
        members
    }

    pub(crate) fn field_defs(&mut self, class: Sym) -> Vec<FieldDef> {
        self.fields(class).defs.clone()
    }

    pub(crate) fn field(&mut self, class: Sym, role: Role) -> Option<Field> {
        let fields = self.fields(class);
        let index = *fields.positions.get(&role)?;
        Some(Field { id: FieldId { class: self.class_id(class), index }, kind: fields.defs[index as usize].kind })
    }

    /// The kind of the slot or the field that holds a variable: its value, its thunk or its cell.
    pub(crate) fn var_kind(&mut self, var: Var, env: &Env) -> Lowered<Kind> {
        Ok(match var {
            Var::This(class) => self.class_kind(class),
            Var::ReturnKey(_) => Kind::ANY,
            Var::Local(sym) if self.has(sym, Flags::BY_NAME) => self.thunk_kind()?,
            Var::Local(sym) => {
                let ty = self.typer.type_of(sym);
                let kind = self.kind(ty, env);
                let is_lazy = self.is_lazy(sym);
                if is_lazy || self.captures.is_shared(sym) { Kind::Ref(self.cell(kind, is_lazy)) } else { kind }
            }
        })
    }

    pub(crate) fn cell(&mut self, kind: Kind, is_lazy: bool) -> ClassId {
        let kind = if matches!(kind, Kind::Param(_)) { Kind::Param(0) } else { kind };
        self.classes.id(ClassKey::Cell { kind, is_lazy })
    }

    pub(crate) fn thunk_kind(&mut self) -> Lowered<Kind> {
        let class = self.required_class("scala.Function0")?;
        Ok(self.class_kind(class))
    }

    fn fields(&mut self, class: Sym) -> Arc<Fields> {
        if let Some(fields) = self.fields.get(&class) {
            return fields.clone();
        }
        let env = Env::new(&self.class_env(class), &[]);
        let (mut all, transient) = (Vec::new(), self.transient_parameters(class));
        for member in self.typer.entered_declarations(class) {
            let is_lazy = self.is_lazy(member) && !self.has(member, Flags::DEFERRED);
            if is_lazy || self.is_stored(member) && !transient.contains(&member) {
                all.push((Role::Value(member), self.member_field(member, &env)));
            }
            if is_lazy {
                let name = format!("{}$ready", self.typer.name(member));
                all.push((Role::Ready(member), field_def(&name, Kind::BOOLEAN, Mutability::Once)));
            }
        }
        if let Some(outer) = self.outer_class(class) {
            all.push((Role::Outer, field_def("$outer", self.class_kind(outer), Mutability::Final)));
        }
        if let Some(scope) = self.has(class, Flags::LOCAL).then(|| self.local_class_scope(class)).flatten() {
            all.extend(scope.vars.iter().map(|&var| (Role::Capture(var), self.capture_field(var, &env))));
        }
        let positions = all.iter().zip(0..).map(|((role, _), index)| (*role, index)).collect();
        let fields = Arc::new(Fields { positions, defs: all.into_iter().map(|(_, def)| def).collect() });
        self.fields.insert(class, fields.clone());
        fields
    }

    fn member_field(&mut self, member: Sym, env: &Env) -> FieldDef {
        let kind = if self.has(member, Flags::BY_NAME) {
            self.thunk_kind().unwrap_or(Kind::ANY)
        } else {
            let ty = self.typer.type_of(member);
            self.kind(ty, env)
        };
        // The superclass's constructor runs before a trait gets its parameters, and can read them.
        let is_early = self.has(member, Flags::PARAMETER_FIELD) && !self.has(self.owner(member), Flags::TRAIT);
        let mutability = match (self.has(member, Flags::MUTABLE), is_early) {
            (true, _) => Mutability::Mutable,
            (false, true) => Mutability::Final,
            (false, false) => Mutability::Once,
        };
        field_def(self.typer.name(member), kind, mutability)
    }

    pub(crate) fn capture_field(&mut self, var: Var, env: &Env) -> FieldDef {
        let kind = self.var_kind(var, env).unwrap_or(Kind::ANY);
        let name = match var {
            Var::Local(sym) => self.typer.name(sym),
            Var::This(_) => "$outer",
            Var::ReturnKey(_) => "$returnKey",
        };
        field_def(name, kind, Mutability::Final)
    }
}

pub(crate) fn field_def(name: &str, kind: Kind, mutability: Mutability) -> FieldDef {
    FieldDef { name: name.into(), kind, mutability }
}
