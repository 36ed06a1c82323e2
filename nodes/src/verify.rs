//! The verifier: memory safety rests on this, and not on the type checker.
//!
//! It checks a body once for all of its instantiations, at the erased level: that each slot is written before it is
//! read and only ever holds its kind, that fixed fields are used on their own class, and that control flow has the
//! form that [`Body`] promises. What depends on a shape is checked as the code runs. That covers calls, since a
//! call is linked to its callee's kinds through an adapter.

use riser_shapes::{ClassId, ClassSource, FieldId, Kind, Rep, Shapes, Type, TypeData, TypeList};

use crate::{Body, Callee, Expr, Label, LinkError, Liveness, Op, Slot, Word, print};

const ARRAY: Kind = Kind::Ref(ClassId::ARRAY);
const STRING: Kind = Kind::Ref(ClassId::STRING);
const THROWABLE: Kind = Kind::Ref(ClassId::THROWABLE);

type Checked<T = ()> = Result<T, String>;

/// Checks a body, and gives the liveness that it worked out on the way.
pub fn verify(body: &Body, shapes: &mut Shapes, source: &mut dyn ClassSource) -> Result<Liveness, LinkError> {
    let checked = Verifier { body, shapes, source }.body();
    checked.map_err(|why| LinkError(format!("the verifier refused {why}, in\n{}", print(body, shapes, source))))
}

fn require(holds: bool, otherwise: &str) -> Checked {
    if holds { Ok(()) } else { Err(otherwise.to_owned()) }
}

/// Whether a word is how a frame holds some value of this representation. Indexing and division rely on that.
fn is_word_of(rep: Rep, word: u64) -> bool {
    word == match rep {
        Rep::Unit => 0,
        Rep::Boolean => bool::from_word(word).to_word(),
        Rep::Byte => i8::from_word(word).to_word(),
        Rep::Char => u16::from_word(word).to_word(),
        Rep::Short => i16::from_word(word).to_word(),
        Rep::Int => i32::from_word(word).to_word(),
        Rep::Float => u64::from(word as u32),
        Rep::Long | Rep::Double | Rep::Ref => word,
    }
}

struct Verifier<'a> {
    body: &'a Body,
    shapes: &'a mut Shapes,
    source: &'a mut dyn ClassSource,
}

impl Verifier<'_> {
    fn body(&mut self) -> Checked<Liveness> {
        let body = self.body;
        self.declarations()?;
        for label in body.labels() {
            let checked = self.edges(label).and_then(|()| self.op(&body.stmt(label).op));
            checked.map_err(|why| format!("{why} at statement {}", label.0))?;
        }
        self.loops()?;
        let liveness = Liveness::of(body);
        match liveness.before(body, Label(0)).iter().find(|slot| slot.0 >= body.params) {
            Some(slot) => Err(format!("a read of s{} before it is written", slot.0)),
            None => Ok(liveness),
        }
    }

    fn declarations(&mut self) -> Checked {
        let body = self.body;
        require(body.params as usize <= body.slots.len(), "more parameters than slots")?;
        require(body.stmts.first().is_some_and(|first| !matches!(first.op, Op::Catch { .. })), "a body with no start")?;
        for kind in body.slots.iter().chain([&body.result]) {
            let valid = match *kind {
                Kind::Prim(rep) => rep != Rep::Ref,
                Kind::Ref(class) => class.primitive().is_none(),
                Kind::Param(index) => index < body.type_params,
            };
            require(valid, "a kind that does not exist")?;
        }
        let Some(owner) = body.owner else { return Ok(()) };
        require(body.params > 0, "a method with no receiver")?;
        require(self.shapes.class(self.source, owner).def.arity <= body.type_params, "too few type parameters")?;
        self.writes(Slot(0), Kind::Ref(owner))
    }

    fn edges(&self, label: Label) -> Checked {
        let body = self.body;
        let op = &body.stmt(label).op;
        let op_at = |to: Label| body.stmts.get(to.index()).map(|stmt| &stmt.op).ok_or("a way out of the body");
        require(op.slots().into_iter().all(|slot| slot.index() < body.slots.len()), "a stray slot")?;
        for to in body.successors(label) {
            require(!matches!(op_at(to)?, Op::Catch { .. }), "a handler that is reached with no exception")?;
            require(to > label || *op_at(to)? == Op::Loop, "a jump back to something other than a loop")?;
        }
        match body.handler(label) {
            Some(to) => {
                require(matches!(op_at(to)?, Op::Catch { .. }) && to > label, "a handler that is no later catch")
            }
            None => Ok(()),
        }
    }

    /// Every edge must stay inside the innermost loop around its target, or go to that loop's top.
    fn loops(&self) -> Checked {
        let mut loops = self.body.loops().into_iter().peekable();
        let mut open: Vec<(Label, Label)> = Vec::new();
        let mut earliest_source = Vec::with_capacity(self.body.stmts.len());
        for label in self.body.labels() {
            while open.pop_if(|&mut (_, last)| last < label).is_some() {}
            earliest_source.push(open.last().map_or(Label(0), |&(top, _)| top));
            if let Some(inner) = loops.next_if(|&(top, _)| top == label) {
                require(open.last().is_none_or(|outer| inner.1 <= outer.1), "loops that overlap")?;
                open.push(inner);
            }
        }
        for label in self.body.labels() {
            let mut targets = self.body.stmt(label).op.targets().into_iter().chain(self.body.handler(label));
            require(targets.all(|to| earliest_source[to.index()] <= label), "a jump into a loop")?;
        }
        Ok(())
    }

    fn op(&mut self, op: &Op) -> Checked {
        let kind = |slot: &Slot| self.body.slots[slot.index()];
        match op {
            Op::Assign { dst, value } => self.expr(value, kind(dst)),
            Op::Divide { dst, op, left, right } => {
                require(op.divides(), "a checked operation that is no division")?;
                let kind = Kind::Prim(op.result());
                self.reads(*left, kind).and(self.reads(*right, kind)).and(self.writes(*dst, kind))
            }
            Op::Convert { dst, src } => match (kind(src), kind(dst)) {
                (Kind::Prim(rep), Kind::Ref(_)) => self.writes(*dst, Kind::Ref(ClassId::boxed(rep))),
                (from @ Kind::Ref(_), Kind::Ref(_)) => self.writes(*dst, from),
                _ => self.writes_converted(*dst),
            },
            Op::Cast { dst, src, to } => {
                let class = self.reference_type(*to)?;
                self.reads(*src, Kind::ANY).and(self.writes(*dst, Kind::Ref(class)))
            }
            Op::Text { dst, .. } => self.writes(*dst, STRING),
            Op::ClassOf { dst, ty } => self.type_node(*ty).and(self.writes(*dst, Kind::Ref(ClassId::CLASS))),
            Op::Module { dst, class } => self.instantiable(*class, 0).and(self.writes(*dst, Kind::Ref(*class))),
            Op::New { dst, ty, fields } => {
                let class = self.reference_type(*ty)?;
                self.instantiable(class, self.shapes.types.items(self.shapes.types.parts(*ty).1).len())?;
                for &(field, value) in fields {
                    self.flows(Kind::Ref(class), Kind::Ref(field.class))?;
                    self.stores(field, value)?;
                }
                self.writes(*dst, Kind::Ref(class))
            }
            Op::GetField { dst, object, field } => {
                self.reads(*object, Kind::Ref(field.class))?;
                match self.field(*field)? {
                    Kind::Param(_) => self.writes_converted(*dst),
                    declared => self.writes_exactly(*dst, declared),
                }
            }
            Op::SetField { object, field, value } => {
                self.reads(*object, Kind::Ref(field.class)).and(self.stores(*field, *value))
            }
            Op::NewArray { dst, element, length } => {
                self.type_node(*element).and(self.reads(*length, Kind::INT)).and(self.writes(*dst, ARRAY))
            }
            Op::Length { dst, of } => {
                self.reads(*of, ARRAY).or(self.reads(*of, STRING)).and(self.writes(*dst, Kind::INT))
            }
            Op::GetElement { dst, array, index } => {
                self.reads(*array, ARRAY).and(self.reads(*index, Kind::INT)).and(self.writes_converted(*dst))
            }
            Op::SetElement { array, index, .. } => self.reads(*array, ARRAY).and(self.reads(*index, Kind::INT)),
            Op::CharAt { dst, text, index } => self
                .reads(*text, STRING)
                .and(self.reads(*index, Kind::INT))
                .and(self.writes(*dst, Kind::Prim(Rep::Char))),
            Op::Call { callee, type_args, args, .. } => {
                self.type_nodes(*type_args)?;
                match (callee, args.first()) {
                    (Callee::Static(_), _) => Ok(()),
                    (_, Some(receiver)) => self.reads(*receiver, Kind::ANY),
                    (_, None) => Err("a call with no receiver".to_owned()),
                }
            }
            Op::Native { dst, args, .. } => {
                require(args.iter().chain([dst]).all(|slot| kind(slot).rep().is_some()), "a generic native")
            }
            Op::Branch { condition, .. } => self.expr(condition, Kind::BOOLEAN),
            Op::Switch { value, cases, .. } => {
                require(cases.is_sorted_by(|a, b| a.0 < b.0), "unsorted cases").and(self.reads(*value, Kind::INT))
            }
            Op::IsInstance { of, .. } => self.reference_type(*of).map(drop),
            Op::Return { value } => self.expr(value, self.body.result),
            Op::Throw { exception } => self.reads(*exception, THROWABLE),
            Op::Catch { dst } => self.writes(*dst, THROWABLE),
            Op::Jump { .. } | Op::IsNull { .. } | Op::Loop => Ok(()),
        }
    }

    fn expr(&mut self, expr: &Expr, wanted: Kind) -> Checked {
        let rep = match expr {
            Expr::Slot(slot) => return self.reads(*slot, wanted),
            Expr::Zero => return Ok(()),
            Expr::Const(rep, word) => require(is_word_of(*rep, *word), "a constant out of range").map(|()| *rep)?,
            Expr::Unary(op, operand) => self.expr(operand, Kind::of(op.operands()[0])).map(|()| op.result())?,
            Expr::Binary(op, operands) => {
                let safe = !op.divides() || matches!(operands.1, Expr::Const(_, divisor) if divisor != 0);
                require(safe, "an unchecked division")?;
                self.expr(&operands.0, Kind::of(op.operands()[0]))?;
                self.expr(&operands.1, Kind::of(op.operands()[1])).map(|()| op.result())?
            }
        };
        require(rep != Rep::Ref, "a constant address").and(self.flows(Kind::Prim(rep), wanted))
    }

    fn reads(&mut self, slot: Slot, wanted: Kind) -> Checked {
        self.flows(self.body.kind(slot), wanted)
    }

    fn writes(&mut self, slot: Slot, value: Kind) -> Checked {
        self.flows(value, self.body.kind(slot))
    }

    /// A field access takes a difference in representation for a boxing conversion, so it cannot also widen.
    fn writes_exactly(&mut self, slot: Slot, value: Kind) -> Checked {
        require(self.body.kind(slot).rep() == value.rep(), "a field of another width").and(self.writes(slot, value))
    }

    /// The result of a conversion is a primitive of the slot's own kind, or any reference.
    fn writes_converted(&mut self, slot: Slot) -> Checked {
        if self.body.kind(slot).rep() == Some(Rep::Ref) { self.writes(slot, Kind::ANY) } else { Ok(()) }
    }

    fn stores(&mut self, field: FieldId, value: Slot) -> Checked {
        match self.field(field)? {
            Kind::Param(_) => Ok(()),
            declared => require(self.body.kind(value).rep() == declared.rep(), "a field of another width")
                .and(self.reads(value, declared)),
        }
    }

    fn flows(&mut self, from: Kind, to: Kind) -> Checked {
        let fits = match (from, to) {
            (Kind::Prim(from), Kind::Prim(to)) => from.is_usable_as(to),
            (Kind::Ref(from), Kind::Ref(to)) => self.shapes.is_subclass(self.source, from, to),
            _ => from == to,
        };
        if fits { Ok(()) } else { Err(format!("{from:?} where {to:?} is needed")) }
    }

    fn field(&mut self, field: FieldId) -> Checked<Kind> {
        let class = self.shapes.class(self.source, field.class);
        Ok(class.def.fields.get(field.index as usize).ok_or("a field that does not exist")?.kind)
    }

    /// Strings and arrays have layouts of their own, so neither they nor a subclass can come from `new`.
    fn instantiable(&mut self, class: ClassId, args: usize) -> Checked {
        for special in [ClassId::STRING, ClassId::ARRAY] {
            require(!self.shapes.is_subclass(self.source, class, special), "an instance of a built-in layout")?;
        }
        let class = self.shapes.class(self.source, class);
        require(!class.def.is_trait && class.def.arity as usize == args, "a trait, or a wrong number of type arguments")
    }

    fn reference_type(&mut self, ty: Type) -> Checked<ClassId> {
        match self.shapes.types.data(ty) {
            TypeData::Class { class, .. } if class.primitive().is_none() => self.type_node(ty).map(|()| class),
            _ => Err("a type that is not a class of references".to_owned()),
        }
    }

    fn type_node(&self, ty: Type) -> Checked {
        require(self.shapes.types.env_size(ty) <= self.body.type_params, "a stray type parameter")
    }

    fn type_nodes(&self, list: TypeList) -> Checked {
        self.shapes.types.items(list).iter().try_for_each(|&ty| self.type_node(ty))
    }
}
