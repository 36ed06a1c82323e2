//! Small tuples that come back in registers from calls that are not inlined.
//!
//! The caller asks for that, and the callee may comply if it is about to return a tuple that it has not yet made. The
//! caller then has a new tuple of its own, which need not be made either. Any other result comes as usual.

use riser_interp::{Instance, Ptr, Vm};
use riser_nodes::{Label, Op};
use riser_shapes::{Kind, Layout, Tag};

use super::Evaluator;
use super::paths::Path;
use crate::ir::{Inst, MAX_PARTS, Object, Target, Ty, Value};

const CLASSES: [&str; 2] = ["scala.Tuple2", "scala.Tuple3"];
/// How often a callee is taken to comply.
const SPREAD_SHARE: f32 = 0.9;

/// The one shape of tuple that an instance can return in parts. It depends on no profile, so both sides agree on it.
pub(super) fn spread_shape(vm: &mut Vm, instance: Ptr<Instance>) -> Option<Tag> {
    let body = instance.method.template();
    let Kind::Ref(class) = body.result else { return None };
    let (shapes, source) = vm.classes();
    let makes_it = |op: &Op| matches!(*op, Op::New { ty, .. } if shapes.types.parts(ty).0 == class);
    let label = Label(body.stmts.iter().rposition(|stmt| makes_it(&stmt.op))? as u32);
    if instance.method.is_shared() || !CLASSES.contains(&&*shapes.class(source, class).def.name) {
        return None;
    }
    let Op::New { ty, .. } = vm.op(instance, label) else { return None };
    let tag = vm.object_tag(ty);
    matches!(&vm.shapes.get(tag).layout, Layout::Object { fields, .. } if fields.len() <= MAX_PARTS).then_some(tag)
}

impl Evaluator<'_> {
    /// Calls an instance whose [`spread_shape`] is `tag`, and ends the statement.
    pub(super) fn call_for_parts(&mut self, target: Ptr<Instance>, args: &[Value], tag: Tag) -> Option<()> {
        let Layout::Object { size, fields } = self.vm.shapes.get(tag).layout.clone() else { return self.miss() };
        let words = [&[self.builder.long(target.address() | Target::WANTS_PARTS)], args].concat();
        let call = self.start_call(Target::CellForParts(target.method.entry.as_ptr() as u64), words, Ty::Ref);
        let is_spread = self.builder.append(Ty::Int, Inst::IsSpread(call));
        let part = |(index, (id, place)): (u8, (_, riser_shapes::Place))| {
            (self.field(id, place), self.builder.append(Ty::of(place.rep), Inst::Part { call, index }))
        };
        let fields = (0..).zip(fields).map(part).collect();
        self.end_call(call, false)?;

        let (spread, _) = self.split(is_spread, true, SPREAD_SHARE);
        self.finish(Some(call));
        self.resume(spread?);
        let tuple = self.allocate(Object { tag, size, fields });
        self.spread.push(tuple);
        self.finish(Some(tuple))
    }

    /// Whether a path is to stay apart from others at a statement, since a join would make its tuple.
    pub(super) fn holds_parts(&self, op: &Op, path: &Path) -> bool {
        let is_cheap = matches!(op, Op::Assign { .. } | Op::GetField { .. } | Op::Convert { .. } | Op::New { .. })
            || matches!(op, Op::Cast { .. } | Op::IsNull { .. } | Op::IsInstance { .. });
        let (method, label) = (self.scope().instance.method, self.scope().label);
        let holds = |slot: riser_nodes::Slot| self.spread.contains(&path.slots[slot.index()]);
        is_cheap && !self.spread.is_empty() && method.liveness().before(method.template(), label).iter().any(holds)
    }
}
