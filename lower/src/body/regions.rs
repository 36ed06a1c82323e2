//! Calling a region, and its functions. `hidden` says what a region is.
//!
//! A region has one function for each object that it takes hidden types from, whose receiver is that object. Each adds
//! to the environment and calls the next, and the last has the code. All take the objects, and then the captures.

use ahash::AHashMap;
use riser_nodes::{Body, Callee, LinkError, Origin, Slot};
use riser_shapes::{self as shapes, Kind, Types};
use riser_typer::{Expr, Pattern, Sym};

use super::sites::Use;
use super::{Builder, Dest, Value};
use crate::captures::{Scope, ScopeKey};
use crate::erasure::{Env, Erasure, Nodes, argument_for};
use crate::functions::Function;
use crate::hidden::{PatternId, Region};
use crate::walk::NodeId;
use crate::{Lowered, Lowerer};

/// What a frame knows for the sake of regions.
#[derive(Default)]
pub(super) struct Regions {
    /// The value that each pattern has been tried on.
    matched: AHashMap<PatternId, Slot>,
    /// The region whose code this is.
    own: Option<NodeId>,
}

/// One of the functions of a region.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Stage {
    pub(crate) region: NodeId,
    /// The position of its receiver among the region's objects.
    receiver: usize,
    result: Erasure,
    /// The method whose bounces it may return.
    bouncing: Option<Sym>,
}

impl Stage {
    /// The types that it is passed: those around the region, and those from earlier receivers.
    fn passed(self, region: &Region, scope: &Scope) -> Vec<Sym> {
        let earlier = region.objects[..self.receiver].iter().flat_map(|object| &object.types);
        scope.env.iter().copied().chain(earlier.map(|&(_, hidden)| hidden)).collect()
    }
}

impl Builder<'_> {
    pub(super) fn note_matched(&mut self, pattern: &Pattern, value: Slot) {
        if self.cx.hidden.has_regions() {
            self.regions.matched.insert(PatternId::of(pattern), value);
        }
    }

    /// Whether an expression is a region that this frame must call.
    pub(super) fn is_region(&self, expr: &Expr) -> bool {
        let node = NodeId::of(expr);
        self.cx.hidden.has_regions()
            && self.regions.own != Some(node)
            && self.cx.hidden.region(node).is_some_and(|region| {
                region.objects.iter().all(|object| self.regions.matched.contains_key(&object.pattern))
            })
    }

    /// A type node and a kind of this frame, in the environment of a closure that is written here. That starts as the
    /// frame's own does, except in a region, where the receiver's arguments come first.
    pub(super) fn outside_region(&mut self, params: &[Sym], node: shapes::Type, kind: Kind) -> (shapes::Type, Kind) {
        if self.regions.own.is_none() {
            return (node, kind);
        }
        let env = Env::new(params, &[]);
        let moved: Nodes = (0..self.env.size())
            .map(|index| argument_for(self.types, env.kind(self.env.erasure(Kind::Param(index)))))
            .collect();
        let moved = self.types.list(&moved);
        (self.types.evaluate(node, moved), env.kind(self.env.erasure(kind)))
    }

    pub(super) fn call_region(&mut self, expr: &Expr, dest: Option<Dest>) -> Lowered<Value> {
        let node = NodeId::of(expr);
        let (region, scope) = region_and_scope(self.cx, node)?;
        let kind = match dest {
            Some(Dest::Discard) => Kind::UNIT,
            Some(Dest::Slot(slot)) => self.code.kind(slot),
            Some(Dest::Return) => self.result,
            None => self.kind(expr.ty),
        };
        let mut objects = Vec::new();
        for object in &region.objects {
            let (value, class) = (self.regions.matched[&object.pattern], self.cx.class_kind(object.class));
            objects.push(self.pass(self.read(value), class));
        }
        let stage =
            Stage { region: node, receiver: 0, result: self.env.erasure(kind), bouncing: self.bouncing_into(dest) };
        self.call_stage(stage, (&region, &scope), objects, kind, dest)
    }

    fn call_stage(
        &mut self,
        stage: Stage,
        (region, scope): (&Region, &Scope),
        mut args: Vec<Slot>,
        result: Kind,
        dest: Option<Dest>,
    ) -> Lowered<Value> {
        args.swap(0, stage.receiver);
        for &var in scope.vars.iter() {
            args.push(self.var(var)?);
        }
        let type_args = self.cx.param_nodes(self.types, &self.env, &stage.passed(region, scope));
        let callee = Callee::Final(self.cx.functions.id(Function::Region(stage)));
        Ok(self.emit_call(callee, &type_args, args, result, dest))
    }
}

fn region_and_scope(cx: &Lowerer, node: NodeId) -> Lowered<(std::sync::Arc<Region>, Scope)> {
    let both = cx.hidden.region(node).zip(cx.captures.scope(ScopeKey::Region(node)).cloned());
    both.ok_or_else(|| LinkError("a case is not part of any method".to_owned()))
}

pub(super) fn lower(cx: &mut Lowerer, types: &mut Types, stage: Stage) -> Lowered<Body> {
    let (region, scope) = region_and_scope(cx, stage.region)?;
    let receiver = &region.objects[stage.receiver];
    let bound = |param: &Sym| receiver.types.iter().find(|pair| pair.0 == *param).map_or(Sym::ROOT, |pair| pair.1);
    // A class can capture a parameter that it also declares, and its own come last.
    let (all, own) = (cx.class_env(receiver.class).len(), cx.own_class_params(receiver.class));
    let of_class: Vec<Sym> = std::iter::repeat_n(Sym::ROOT, all - own.len()).chain(own.iter().map(bound)).collect();
    let origin = cx.origin(scope.class, scope.member, Origin::PART_SUFFIX);
    let owner = Some(cx.class_id(receiver.class));
    let mut this = Builder::new(cx, types, Env::new(&of_class, &stage.passed(&region, &scope)), region.expr.span);
    (this.result, this.bouncing) = (this.env.kind(stage.result), stage.bouncing);

    let mut classes: Vec<Sym> = region.objects.iter().map(|object| object.class).collect();
    classes.swap(0, stage.receiver);
    let mut objects: Vec<Slot> = classes.into_iter().map(|class| this.code.slot(this.cx.class_kind(class))).collect();
    objects.swap(0, stage.receiver);
    for &var in scope.vars.iter() {
        let kind = this.cx.var_kind(var, &this.env)?;
        this.vars.insert(var, this.code.slot(kind));
    }
    let params = this.code.slot_count();

    let next = Stage { receiver: stage.receiver + 1, ..stage };
    if region.objects.get(next.receiver).is_some_and(|object| !object.types.is_empty()) {
        let value = this.call_stage(next, (&region, &scope), objects, this.result, None)?;
        this.deliver(value, Dest::Return);
    } else {
        for (object, slot) in region.objects.iter().zip(objects) {
            for &(field, variable) in &object.fields {
                let value = this.use_member(this.read(slot), Use::plain(field, object.ty, &[]), None)?;
                let value = this.in_slot(value);
                this.bind(variable, value);
            }
        }
        this.regions.own = Some(stage.region);
        this.lower(&region.expr, Dest::Return)?;
    }
    let (slots, stmts) = this.code.finish();
    Ok(Body {
        origin,
        owner,
        type_params: this.env.size(),
        params,
        slots,
        result: this.result,
        stmts,
        never_inline: false,
    })
}
