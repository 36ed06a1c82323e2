//! Locals and `this`, wherever they live: in a slot, in a cell, or in a field of an enclosing instance.

use riser_nodes::{Callee, Op, Slot};
use riser_shapes::{ClassId, FieldId, Kind, TypeList};
use riser_typer::{Expr, Flags, Sym};

use super::{Builder, Dest, Value};
use crate::Lowered;
use crate::captures::{ScopeKey, Var};
use crate::classes::CELL_VALUE;
use crate::erasure::argument_for;
use crate::fields::Role;
use crate::functions::Function;

impl Builder<'_> {
    /// A slot that holds a variable: its value, its thunk or its cell.
    pub(super) fn var(&mut self, var: Var) -> Lowered<Slot> {
        if let Some(&slot) = self.vars.get(&var) {
            return Ok(slot);
        }
        if let Var::This(class) = var
            && self.cx.is_module(class)
        {
            let module = self.module(class, None);
            return Ok(self.in_slot(module));
        }
        if let Some(slot) = self.var_of_enclosing_instance(var) {
            return Ok(slot);
        }
        match var {
            // A local class or method can be used above a val that it captures.
            Var::Local(_) if self.cx.captures.is_captured(var) => {
                let kind = self.cx.var_kind(var, &self.env)?;
                Ok(self.in_slot(Value::zero(kind)))
            }
            Var::Local(sym) | Var::This(sym) | Var::ReturnKey(sym) => {
                self.fail(format!("`{}` cannot be reached from here", self.cx.typer.name(sym)))
            }
        }
    }

    /// Follows outer pointers from the receiver, to the instance itself or to a local class that captures it.
    fn var_of_enclosing_instance(&mut self, var: Var) -> Option<Slot> {
        let mut class = self.class?;
        let mut slot = *self.vars.get(&Var::This(class))?;
        while var != Var::This(class) {
            if let Some(field) = self.cx.field(class, Role::Capture(var)) {
                let value = self.get_field(slot, field.id, field.kind, None);
                return Some(self.in_slot(value));
            }
            let field = self.cx.field(class, Role::Outer)?;
            let outer = self.get_field(slot, field.id, field.kind, None);
            (class, slot) = (self.cx.outer_class(class)?, self.in_slot(outer));
        }
        Some(slot)
    }

    pub(super) fn get_field(&mut self, object: Slot, field: FieldId, kind: Kind, dest: Option<Dest>) -> Value {
        self.compute(kind, dest, |dst| Op::GetField { dst, object, field })
    }

    pub(super) fn this(&mut self, class: Sym) -> Lowered<Value> {
        let slot = self.var(Var::This(class))?;
        Ok(self.read(slot))
    }

    /// A static object, by its term.
    pub(super) fn object(&mut self, object: Sym, dest: Option<Dest>) -> Lowered<Value> {
        match self.cx.typer.symbol(object).partner {
            Some(class) if self.class == Some(class) => self.this(class),
            Some(class) => Ok(self.module(class, dest)),
            None => self.fail(format!("`{}` is not a value", self.cx.typer.name(object))),
        }
    }

    pub(super) fn module(&mut self, class: Sym, dest: Option<Dest>) -> Value {
        let class = self.cx.class_id(class);
        self.compute(Kind::Ref(class), dest, |dst| Op::Module { dst, class })
    }

    pub(super) fn kind_of_term(&mut self, sym: Sym) -> Kind {
        let ty = self.cx.typer.type_of(sym);
        self.kind(ty)
    }

    pub(super) fn read_local(&mut self, sym: Sym, dest: Option<Dest>) -> Lowered<Value> {
        if self.cx.is_lazy(sym) {
            let kind = self.kind_of_term(sym);
            return self.call_local(sym, Vec::new(), &[], kind, dest);
        }
        let slot = self.var(Var::Local(sym))?;
        if self.cx.has(sym, Flags::BY_NAME) {
            let kind = self.kind_of_term(sym);
            self.force(slot, kind, dest)
        } else if self.cx.captures.is_shared(sym) {
            let (field, kind) = self.cell_of(sym, false);
            Ok(self.get_field(slot, field, kind, dest))
        } else {
            Ok(self.read(slot))
        }
    }

    pub(super) fn assign_local(&mut self, sym: Sym, value: &Expr) -> Lowered {
        if !self.cx.captures.is_shared(sym) {
            let slot = self.var(Var::Local(sym))?;
            return self.lower(value, Dest::Slot(slot));
        }
        let (field, kind) = self.cell_of(sym, false);
        let value = self.slot_as(value, kind)?;
        let object = self.var(Var::Local(sym))?;
        self.code.emit(Op::SetField { object, field, value });
        Ok(())
    }

    pub(super) fn define_local(&mut self, sym: Sym, value: &Expr) -> Lowered {
        let kind = self.cx.var_kind(Var::Local(sym), &self.env)?;
        let slot = self.code.slot(kind);
        if self.cx.captures.is_shared(sym) {
            self.scoped(|this| {
                let (field, kind) = this.cell_of(sym, false);
                let value = this.slot_as(value, kind)?;
                this.new_cell(slot, field.class, kind, Box::new([(field, value)]));
                Ok(())
            })?;
        } else {
            self.lower(value, Dest::Slot(slot))?;
        }
        self.vars.insert(Var::Local(sym), slot);
        Ok(())
    }

    pub(super) fn declare_lazy(&mut self, sym: Sym) -> Lowered {
        let (field, kind) = self.cell_of(sym, true);
        let slot = self.code.slot(Kind::Ref(field.class));
        self.new_cell(slot, field.class, kind, Box::new([]));
        self.vars.insert(Var::Local(sym), slot);
        Ok(())
    }

    /// The field of a local's cell that has the value, and the kind of that value here.
    pub(super) fn cell_of(&mut self, sym: Sym, is_lazy: bool) -> (FieldId, Kind) {
        let kind = self.kind_of_term(sym);
        (FieldId { class: self.cx.cell(kind, is_lazy), index: CELL_VALUE }, kind)
    }

    fn new_cell(&mut self, dst: Slot, class: ClassId, kind: Kind, fields: Box<[(FieldId, Slot)]>) {
        let ty = if kind.rep().is_some() {
            self.types.class(class, TypeList::EMPTY)
        } else {
            let argument = argument_for(self.types, kind);
            self.types.applied(class, &[argument])
        };
        self.code.emit(Op::New { dst, ty, fields });
    }

    /// Calls a local method, or the accessor of a local lazy val, and passes it what it captures.
    pub(super) fn call_local(
        &mut self,
        sym: Sym,
        mut args: Vec<Slot>,
        own_type_args: &[riser_shapes::Type],
        result: Kind,
        dest: Option<Dest>,
    ) -> Lowered<Value> {
        let Some(scope) = self.cx.captures.scope(ScopeKey::Declared(sym)).cloned() else {
            return self.fail(format!("`{}` cannot be reached from here", self.cx.typer.name(sym)));
        };
        for &var in scope.vars.iter() {
            args.push(self.var(var)?);
        }
        let mut type_args = self.cx.param_nodes(self.types, &self.env, &scope.env);
        type_args.extend_from_slice(own_type_args);
        let callee = Callee::Static(self.cx.functions.id(Function::Local(sym)));
        Ok(self.emit_call(callee, &type_args, args, result, dest))
    }
}
