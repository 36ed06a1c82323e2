//! Starting again with a new program, and the objects of the old.
//!
//! Symbols, types, shapes, trees and machine code refer to each other freely, and none is ever freed by itself. So to be
//! rid of the code that nothing can reach, an engine drops all of it, while no call is running. A [`Census`] tells the
//! owner what the objects still need. The owner makes a program that has just that, and each object gets the tag of its
//! shape there. Nothing moves, so handles, identity hashes and the host's values stay as they are.

use ahash::{AHashMap, AHashSet};
use riser_heap::Obj;
use riser_nodes::{Program, Word};
use riser_shapes::{ClassId, FieldId, Layout, Rep, Shapes, Tag, Type};
use riser_specializer::Specializer;

use crate::arena::Arena;
use crate::memory::{load, store};
use crate::modules::Module;
use crate::stack::Deep;
use crate::{Compiler, Vm};

/// What the host's handles and some static objects reach.
pub struct Census {
    /// The classes of those static objects.
    pub modules: Vec<ClassId>,
    /// The type of each shape that has objects, and of each `Class` object.
    pub types: Vec<Type>,
}

/// A program to go on with.
pub struct Successor {
    pub program: Box<dyn Program>,
    pub shapes: Shapes,
    /// What the types of a census are there.
    pub types: AHashMap<Type, Type>,
    /// Likewise for its modules, and for every class that declares a field of its shapes.
    pub classes: AHashMap<ClassId, ClassId>,
}

#[derive(Default)]
struct Reached {
    /// Indexed as the shapes are.
    shapes: Vec<bool>,
    /// Each `Class` object, where its type is in it, and that type.
    class_objects: Vec<(Obj, u32, Type)>,
    constants: AHashSet<u64>,
}

impl Vm {
    /// Whether the engine is between calls, with no tool that holds on to its methods.
    pub fn may_renew(&self) -> bool {
        !self.is_in_call() && self.observer.is_none()
    }

    /// The static objects that have been used.
    pub fn module_classes(&self) -> Vec<ClassId> {
        self.modules.keys().copied().collect()
    }

    /// Counts from the handles and these static objects. See [`Vm::may_renew`].
    pub fn census(&mut self, modules: Vec<ClassId>) -> Census {
        let reached = self.reach(&modules);
        let shapes = self.shapes.all().iter().filter(|shape| reached.shapes[shape.tag.index()]);
        let types = shapes.map(|shape| shape.ty).chain(reached.class_objects.iter().map(|&(.., ty)| ty));
        Census { modules, types: types.collect() }
    }

    /// Drops all code, and every static object but those of the census. If the successor lacks something, or would lay
    /// out an object differently, this changes nothing and says so.
    pub fn renew(&mut self, census: &Census, mut next: Successor, compiler: Option<Box<dyn Compiler>>) -> bool {
        let reached = self.reach(&census.modules);
        let Some(tags) = self.translate_tags(&reached, &mut next) else { return false };
        if !(census.modules.iter().all(|class| next.classes.contains_key(class))
            && reached.class_objects.iter().all(|(.., ty)| next.types.contains_key(ty)))
        {
            return false;
        }

        let instances = self.instances(&census.modules);
        let mut roots = |visit: &mut dyn FnMut(&mut u64)| instances.clone().iter_mut().for_each(visit);
        // SAFETY: nothing has run since `reach` left every live object old, and every shape that it met has a tag with
        // the same layout. The roots that are left out here are dropped below, before anything is collected.
        unsafe { self.heap.retag(&mut roots, &tags, next.shapes.all()) };
        for &(object, offset, ty) in &reached.class_objects {
            store(&mut self.heap, object, offset, Rep::Int, (next.types[&ty].index() as i32).to_word());
        }
        self.constants.renew(instances, &reached.constants, &next.types);
        let modules = census.modules.iter().filter_map(|class| self.modules.remove_entry(class));
        self.modules = modules.map(|(class, module)| (next.classes[&class], module)).collect();
        self.replace_code(next, compiler);
        self.with_roots(|heap, roots| _ = heap.collect_fully(roots));
        self.drop_dead_values();
        true
    }

    fn instances(&self, modules: &[ClassId]) -> Vec<u64> {
        let instance = |class| match self.modules.get(class) {
            Some(&Module::Ready(instance)) => Some(instance),
            _ => None,
        };
        modules.iter().filter_map(instance).collect()
    }

    fn reach(&mut self, modules: &[ClassId]) -> Reached {
        assert!(self.may_renew());
        // With no frames, these are only what a call that panicked has left.
        (self.pending, self.locals) = (0, Vec::new());
        self.promote_all();
        let (mut instances, constants) = (self.instances(modules), self.constants.shared());
        let mut reached = Reached { shapes: vec![false; self.shapes.all().len()], ..Reached::default() };
        let shapes = &self.shapes;
        let mut note = |object: Obj| {
            let shape = shapes.get(object.tag());
            reached.shapes[shape.tag.index()] = true;
            if shape.class == ClassId::CLASS
                && let Some(place) = shapes.place(shape.tag, FieldId { class: ClassId::CLASS, index: 0 })
                && let Some(ty) = shapes.types.at(load(object, place.offset, Rep::Int) as u32)
            {
                reached.class_objects.push((object, place.offset, ty));
            }
            if constants.contains(&object.word()) {
                reached.constants.insert(object.word());
            }
        };
        // SAFETY: the instances are roots of the engine, and every live object has just been promoted.
        unsafe { self.heap.census(&mut |visit| instances.iter_mut().for_each(visit), &mut note) };
        reached
    }

    /// The successor's tag for each shape that has objects, indexed as the shapes are.
    fn translate_tags(&self, reached: &Reached, next: &mut Successor) -> Option<Vec<Tag>> {
        let mut tags = Vec::new();
        for (shape, &is_reached) in self.shapes.all().iter().zip(&reached.shapes) {
            if !is_reached || shape.tag <= Tag::array(Rep::Ref) {
                tags.push(shape.tag);
                continue;
            }
            let (ty, mut layout) = (*next.types.get(&shape.ty)?, shape.layout.clone());
            let tag = match &mut layout {
                Layout::Elements(_) => next.shapes.array_tag(next.shapes.types.element(ty)?),
                Layout::Object { fields, .. } => {
                    for (field, _) in fields {
                        field.class = *next.classes.get(&field.class)?;
                    }
                    next.shapes.object_tag(&mut *next.program, ty)
                }
            };
            tags.push((next.shapes.get(tag).layout == layout).then_some(tag)?);
        }
        Some(tags)
    }

    fn replace_code(&mut self, next: Successor, new_compiler: Option<Box<dyn Compiler>>) {
        self.earlier = self.stats();
        let mode = self.specializer.mode();
        // Every field is named, so that a new one has to be sorted into what is replaced and what stays.
        let Vm {
            compiler,
            program,
            shapes,
            specializer,
            methods,
            dispatch,
            arena,
            slots,
            embedding,
            pending: _,
            exit: _,
            heap: _,
            frame: _,
            activations: _,
            locals: _,
            abort: _,
            exhausted: _,
            boxes: _,
            observer: _,
            stack_limit: _,
            stack_base: _,
            alarm: _,
            watchdog: _,
            is_stoppable: _,
            is_untidy: _,
            has_overflowed: _,
            is_overflow_due: _,
            constants: _,
            modules: _,
            natives: _,
            native_state: _,
            origins: _,
            earlier: _,
            thresholds: _,
        } = self;
        // The compiler goes first, since its worker may be at work.
        *compiler = new_compiler;
        (*program, *shapes, *specializer) = (Deep::new(next.program), next.shapes, Specializer::new(mode));
        (*methods, *dispatch, *arena) = (Default::default(), Default::default(), Arena::default());
        slots.renew(arena);
        embedding.appliers.clear();
    }
}
