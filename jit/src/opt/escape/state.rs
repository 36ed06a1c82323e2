//! The objects at one point of a walk: which are virtual and what they hold, and where the others are.

use std::collections::BTreeMap;
use std::rc::Rc;

use riser_shapes::{Rep, Tag};
use smallvec::SmallVec;

use super::Aliases;
use crate::ir::{Contents, Field, FrameState, Graph, Inst, Object, Ty, Value, VirtualObject};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Object { tag: Tag, size: u32 },
    Array { tag: Tag, rep: Rep, length: u32 },
}

impl Form {
    pub(super) fn tag(self) -> Tag {
        let (Form::Object { tag, .. } | Form::Array { tag, .. }) = self;
        tag
    }

    /// A box has no identity and never changes, so two virtual objects may stand for one.
    pub(super) fn has_identity(self) -> bool {
        self.tag().unboxed().is_none()
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Part {
    Field(Field),
    Element(u32, Rep),
}

impl Part {
    pub(super) fn ty(self) -> Ty {
        match self {
            Part::Field(field) => Ty::of(field.place.rep),
            Part::Element(_, rep) => Ty::of(rep),
        }
    }
}

/// A virtual object. A part holds a plain value or another object's identity, and one that is not listed is zero.
#[derive(Clone)]
pub(super) struct Fresh {
    pub(super) form: Form,
    pub(super) parts: SmallVec<[(Part, Value); 4]>,
}

impl Fresh {
    pub(super) fn get(&self, part: Part) -> Option<Value> {
        self.parts.iter().find(|held| held.0 == part).map(|held| held.1)
    }

    pub(super) fn set(&mut self, part: Part, value: Value) {
        match self.parts.iter_mut().find(|held| held.0 == part) {
            Some(held) => held.1 = value,
            None => self.parts.push((part, value)),
        }
    }
}

#[derive(Clone)]
enum Status {
    Virtual(Rc<Fresh>),
    Made(Value),
}

/// By identity. Copies share their contents until one is changed.
#[derive(Clone, Default)]
pub(super) struct State(Rc<BTreeMap<Value, Status>>);

impl State {
    pub(super) fn tracks(&self, identity: Value) -> bool {
        self.0.contains_key(&identity)
    }

    /// The address of an object that has been made. Any other value is itself.
    pub(super) fn current(&self, value: Value) -> Value {
        match self.0.get(&value) {
            Some(&Status::Made(address)) => address,
            _ => value,
        }
    }

    pub(super) fn fresh(&self, identity: Value) -> Option<&Fresh> {
        match self.0.get(&identity) {
            Some(Status::Virtual(fresh)) => Some(fresh),
            _ => None,
        }
    }

    pub(super) fn set_virtual(&mut self, identity: Value, fresh: Fresh) {
        Rc::make_mut(&mut self.0).insert(identity, Status::Virtual(Rc::new(fresh)));
    }

    pub(super) fn set_made(&mut self, identity: Value, address: Value) {
        Rc::make_mut(&mut self.0).insert(identity, Status::Made(address));
    }

    pub(super) fn write(&mut self, identity: Value, part: Part, value: Value) {
        if let Some(Status::Virtual(fresh)) = Rc::make_mut(&mut self.0).get_mut(&identity) {
            Rc::make_mut(fresh).set(part, value);
        }
    }

    /// Returns the instructions that make a virtual object and all that it reaches.
    pub(super) fn materialize(&mut self, graph: &mut Graph, identity: Value) -> Vec<Value> {
        let (mut insts, mut stores) = (Vec::new(), Vec::new());
        self.allocate(graph, identity, &mut insts, &mut stores);
        insts.extend(stores.into_iter().map(|store| graph.add(Ty::Void, store)));
        insts
    }

    /// An object is allocated after those that it holds. Elements, and fields that close a cycle, are stored later.
    fn allocate(&mut self, graph: &mut Graph, identity: Value, insts: &mut Vec<Value>, stores: &mut Vec<Inst>) {
        let Some(fresh) = self.fresh(identity).cloned() else { return };
        // This stands in for the allocation until the parts have theirs.
        let address = graph.add(Ty::Ref, Inst::Virtual);
        self.set_made(identity, address);
        let mut fields = Vec::new();
        for (part, held) in fresh.parts {
            self.allocate(graph, held, insts, stores);
            let value = self.current(held);
            let barrier = part.ty() == Ty::Ref && graph.as_constant(value).is_none();
            let is_pending = *graph.inst(value) == Inst::Virtual;
            match part {
                _ if graph.as_constant(value) == Some(0) => {}
                Part::Field(field) if is_pending => stores.push(Inst::Store { object: address, field, value, barrier }),
                Part::Field(field) => fields.push((field, value)),
                Part::Element(index, rep) => {
                    let index = graph.int(index as i32);
                    stores.push(Inst::StoreElement { array: address, index, offset: 0, rep, value, barrier });
                }
            }
        }
        *graph.inst_mut(address) = match fresh.form {
            Form::Object { tag, size } => Inst::New(Box::new(Object { tag, size, fields })),
            Form::Array { tag, length, .. } => Inst::NewArray { tag, length: graph.int(length as i32), exit: None },
        };
        insts.push(address);
    }

    /// Rewrites a frame state, and adds to it each virtual object that it now reaches.
    pub(super) fn describe(&self, graph: &mut Graph, aliases: &Aliases, frame_state: &mut FrameState) {
        let mut reached: SmallVec<[Value; 8]> = SmallVec::new();
        let resolve = |reached: &mut SmallVec<[Value; 8]>, value: Value| {
            if self.fresh(value).is_some() && !reached.contains(&value) {
                reached.push(value);
            }
            self.current(value)
        };
        frame_state.values_mut(&mut |value| *value = resolve(&mut reached, aliases.get(*value)));
        let mut next = 0;
        while let Some((identity, fresh)) =
            reached.get(next).and_then(|&identity| Some((identity, self.fresh(identity)?)))
        {
            next += 1;
            let contents = match fresh.form {
                Form::Object { tag, size } => {
                    let fields = fresh.parts.iter().filter_map(|&(part, held)| match part {
                        Part::Field(field) => Some((field, resolve(&mut reached, held))),
                        Part::Element(..) => None,
                    });
                    Contents::Object(Object { tag, size, fields: fields.collect() })
                }
                Form::Array { tag, rep, length } => {
                    let zero = graph.zero(Ty::of(rep));
                    let element = |index| resolve(&mut reached, fresh.get(Part::Element(index, rep)).unwrap_or(zero));
                    Contents::Array { tag, rep, elements: (0..length).map(element).collect() }
                }
            };
            frame_state.objects.push(VirtualObject { identity, contents });
        }
    }
}
