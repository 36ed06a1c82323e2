//! The classes and shapes of one engine, each made when first needed.

use std::sync::Arc;

use ahash::AHashMap;

use crate::exact::Exact;
use crate::layout::pack;
use crate::{
    BOX_SIZE, Class, ClassId, ClassSource, FieldDef, FieldId, HEADER_SIZE, Layout, Place, Rep, Special, Tag, Type,
    TypeList, Types,
};

/// An instantiation that has objects.
#[derive(Debug)]
pub struct Shape {
    pub tag: Tag,
    /// The class with its arguments. An array's element is erased, unless the array was made by code that keeps
    /// exact types.
    pub ty: Type,
    pub class: ClassId,
    pub layout: Layout,
}

pub struct Shapes {
    pub types: Types,
    classes: Vec<Option<Arc<Class>>>,
    shapes: Vec<Shape>,
    tags: AHashMap<Type, Tag>,
    pub(crate) exact: Exact,
}

impl Default for Shapes {
    /// Makes the shapes whose tags are constants, in the order that [`Tag`] numbers them.
    fn default() -> Self {
        let mut this = Shapes {
            types: Types::default(),
            classes: Vec::new(),
            shapes: Vec::new(),
            tags: AHashMap::default(),
            exact: Exact::default(),
        };
        this.add(Type::known(ClassId::NOTHING), Layout::Object { size: HEADER_SIZE, fields: Vec::new() });
        this.add(Type::known(ClassId::STRING), Layout::Elements(Rep::Byte));
        this.add(Type::known(ClassId::STRING), Layout::Elements(Rep::Char));
        for &rep in &Rep::ALL[..Rep::Ref as usize] {
            let class = ClassId::boxed(rep);
            let value = (FieldId { class, index: 0 }, Place { offset: HEADER_SIZE, rep });
            this.add(Type::known(class), Layout::Object { size: BOX_SIZE, fields: vec![value] });
        }
        for &rep in &Rep::ALL[1..] {
            this.array_tag(Type::of(rep));
        }
        this
    }
}

impl Shapes {
    #[inline]
    pub fn get(&self, tag: Tag) -> &Shape {
        &self.shapes[tag.index()]
    }

    /// Every shape so far, in order of [`Tag::index`].
    pub fn all(&self) -> &[Shape] {
        &self.shapes
    }

    pub fn class(&mut self, source: &mut dyn ClassSource, id: ClassId) -> Arc<Class> {
        if let Some(Some(class)) = self.classes.get(id.0 as usize) {
            return class.clone();
        }
        let def = id.special().map_or_else(|| source.class(&mut self.types, id), Special::definition);
        let mut fixed_end = def.superclass.map_or(HEADER_SIZE, |parent| self.class(source, parent).fixed_end);
        let mut fixed = vec![None; def.fields.len()];
        if !def.is_trait {
            let plain = numbered(id, &def.fields).filter_map(|(field, def)| Some((field, def.kind.rep()?)));
            for (field, place) in pack(plain.collect(), &mut fixed_end) {
                fixed[field.index as usize] = Some(place);
            }
        }
        let mut ancestor_classes: Vec<_> = def.ancestors.iter().map(|&ty| self.types.parts(ty).0).collect();
        ancestor_classes.sort_unstable();
        let class = Arc::new(Class { def, fixed, fixed_end, ancestor_classes });
        if self.classes.len() <= id.0 as usize {
            self.classes.resize(id.0 as usize + 1, None);
        }
        self.classes[id.0 as usize] = Some(class.clone());
        class
    }

    /// The shape of the instances of a closed class type.
    pub fn object_tag(&mut self, source: &mut dyn ClassSource, ty: Type) -> Tag {
        if let Some(&tag) = self.tags.get(&ty) {
            return tag;
        }
        let (id, args) = self.types.parts(ty);
        let class = self.class(source, id);
        let mut fields = Vec::new();
        let mut shaped = Vec::new();
        for &node in std::iter::once(&ty).chain(&class.def.ancestors) {
            let owner_id = self.types.parts(node).0;
            let owner = self.class(source, owner_id);
            for ((field, def), fixed) in numbered(owner_id, &owner.def.fields).zip(&owner.fixed) {
                if let Some(place) = fixed {
                    fields.push((field, *place));
                } else {
                    let base = self.types.evaluate(node, args);
                    shaped.push((field, self.types.rep_in(def.kind, self.types.parts(base).1)));
                }
            }
        }
        let mut end = class.fixed_end;
        fields.extend(pack(shaped, &mut end));
        fields.sort_by_key(|(_, place)| place.offset);
        self.add(ty, Layout::Object { size: end.next_multiple_of(HEADER_SIZE), fields })
    }

    /// The shape of arrays of a closed type.
    pub fn array_tag(&mut self, element: Type) -> Tag {
        let ty = self.types.array_of(element);
        if let Some(&tag) = self.tags.get(&ty) {
            return tag;
        }
        let primitive = match self.types.erased_parts(element) {
            (class, 0) => class.primitive(),
            _ => None,
        };
        // Whatever stands for a primitive, its arrays have one shape.
        let ty = if primitive.is_some() { self.types.erase(ty) } else { ty };
        let rep = primitive.filter(|&rep| rep != Rep::Unit).unwrap_or(Rep::Ref);
        self.tags.get(&ty).copied().unwrap_or_else(|| self.add(ty, Layout::Elements(rep)))
    }

    /// The place of a field that is the same in every object, whatever its shape.
    pub fn fixed_place(&mut self, source: &mut dyn ClassSource, field: FieldId) -> Option<Place> {
        self.class(source, field.class).fixed[field.index as usize]
    }

    /// The place of any field in objects of one shape, if they have it.
    pub fn place(&self, tag: Tag, field: FieldId) -> Option<Place> {
        match &self.get(tag).layout {
            Layout::Object { fields, .. } => fields.iter().find(|(id, _)| *id == field).map(|&(_, place)| place),
            Layout::Elements(_) => None,
        }
    }

    /// The arguments that a shape gives to one of its classes, if it is an instance of that class.
    pub fn base_args(&mut self, source: &mut dyn ClassSource, tag: Tag, base: ClassId) -> Option<TypeList> {
        let (class, args) = self.types.parts(self.get(tag).ty);
        if class == base {
            return Some(args);
        }
        self.update_ancestors(source);
        let class = self.class(source, class);
        let (_, nodes) = class.def.ancestors.iter().map(|&ty| self.types.parts(ty)).find(|&(id, _)| id == base)?;
        Some(self.types.evaluate_list(nodes, args))
    }

    /// Asks again for the ancestors of the classes that were linked before they kept exact types. They are the same
    /// classes, and the shapes so far keep their layouts.
    pub(crate) fn update_ancestors(&mut self, source: &mut dyn ClassSource) {
        if self.exact.has_ancestors || !source.has_exact_ancestors() {
            return;
        }
        self.exact.has_ancestors = true;
        for (id, linked) in (0..).map(ClassId).zip(&mut self.classes).filter(|(id, _)| id.special().is_none()) {
            if let Some(class) = linked {
                Arc::make_mut(class).def.ancestors = source.class(&mut self.types, id).ancestors;
            }
        }
    }

    pub fn is_subclass(&mut self, source: &mut dyn ClassSource, class: ClassId, of: ClassId) -> bool {
        if class == of || class == ClassId::NOTHING {
            return true;
        }
        class.primitive().is_none()
            && (of == ClassId::OBJECT || self.class(source, class).ancestor_classes.binary_search(&of).is_ok())
    }

    /// The JVM's subtype test, which ignores all type arguments but an array's. `Array` with no argument stands for
    /// any array. No erased type settles a test of `riser.reflect`, so for those it is false.
    pub fn conforms(&mut self, source: &mut dyn ClassSource, ty: Type, to: Type) -> bool {
        if matches!(self.types.parts(to).0.special(), Some(Special::Exactly | Special::Conformance)) {
            return false;
        }
        let ((class, dimensions), (wanted, needed)) = (self.types.erased_parts(ty), self.types.erased_parts(to));
        dimensions >= needed
            && self.is_subclass(source, if dimensions > needed { ClassId::ARRAY } else { class }, wanted)
    }

    /// Whether the objects of a shape pass a test: for an erased type, or one that `riser.reflect` asks for.
    pub fn is_instance(&mut self, source: &mut dyn ClassSource, tag: Tag, of: Type) -> bool {
        let (ty, (head, args)) = (self.get(tag).ty, self.types.parts(of));
        match (head.special(), self.types.items(args)) {
            (Some(Special::Exactly), &[wanted]) => {
                let ty = if ty == Type::OBJECT { self.types.special(Special::AnyRef, &[]) } else { ty };
                let primitive = tag.unboxed().map(Type::of);
                primitive.into_iter().chain([ty]).any(|own| self.is_subtype(source, own, wanted))
            }
            (Some(Special::Conformance), &[lower, upper]) => self.is_subtype(source, lower, upper),
            _ => self.conforms(source, ty, of),
        }
    }

    /// What `Class.getName` gives for a type's erasure.
    pub fn jvm_name(&mut self, source: &mut dyn ClassSource, ty: Type) -> String {
        const NAMES: [&str; 9] = ["void", "boolean", "byte", "char", "short", "int", "long", "float", "double"];
        const DESCRIPTORS: &[u8; 9] = b"VZBCSIJFD";
        let (class, dimensions) = self.types.erased_parts(ty);
        let brackets = "[".repeat(dimensions as usize);
        let name = match class.primitive() {
            Some(rep) if dimensions > 0 => return format!("{brackets}{}", DESCRIPTORS[rep as usize] as char),
            Some(rep) => NAMES[rep as usize].to_owned(),
            None if class == ClassId::NOTHING => "scala.runtime.Nothing$".to_owned(),
            None => self.class(source, class).def.name.to_string(),
        };
        if dimensions > 0 { format!("{brackets}L{name};") } else { name }
    }

    fn add(&mut self, ty: Type, layout: Layout) -> Tag {
        let class = self.types.parts(ty).0;
        let element = match layout {
            Layout::Elements(rep) if class == ClassId::ARRAY => Some(rep),
            _ => None,
        };
        let tag = Tag::new(self.shapes.len() as u32, element);
        self.shapes.push(Shape { tag, ty, class, layout });
        self.tags.insert(ty, tag);
        tag
    }
}

fn numbered(class: ClassId, fields: &[FieldDef]) -> impl Iterator<Item = (FieldId, &FieldDef)> {
    (0..).zip(fields).map(move |(index, def)| (FieldId { class, index }, def))
}
