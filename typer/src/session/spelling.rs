//! How generated code names definitions and types, and finds them by the names that a host gives.
//!
//! A user's top-level class may be hidden, or share its name with another. So it is spelled as a member of the package
//! `riser.loaded`, whose name is the number of its batch and its place there. That means the same whenever it is read.

use riser_syntax::{Name, Span};

use super::BatchId;
use crate::Typer;
use crate::model::*;
use crate::naming::{Namespace, Reference, References};

impl Typer {
    /// A path to a static class or object, or to a member of such an object.
    pub fn spell(&mut self, sym: Sym) -> Option<String> {
        let Symbol { owner, flags, kind, partner, span, .. } = self.symbols[sym];
        let around = if self.is_kind(owner, SymbolKind::Class) {
            self.flags(owner).has_all(Flags::STATIC | Flags::OBJECT_CLASS).then(|| self.spell(owner))??
        } else if flags.has(Flags::LOCAL) {
            return None;
        } else if let Some(batch) = self.session.batch_of(span.file) {
            let class = if kind == SymbolKind::Object { partner? } else { sym };
            let place = batch.classes.iter().position(|&each| each == class)?;
            return Some(format!("_root_.riser.loaded.`{} {place}`", batch.id.0));
        } else if owner == Sym::ROOT {
            "_root_".to_owned()
        } else {
            self.spell(owner)?
        };
        Some(format!("{around}.`{}`", self.name(sym)))
    }

    /// The source of a type, or of its nearest bound that is made of static classes. There is none if it mentions a
    /// type parameter, or a class that is not static.
    pub fn spell_type(&mut self, ty: Type) -> Option<String> {
        match self.runtime_type(ty) {
            RuntimeType::Primitive(primitive) => Some(format!("_root_.scala.{}", self.show(Type::of(primitive)))),
            RuntimeType::Any => Some("_root_.scala.Any".to_owned()),
            RuntimeType::Null => Some("_root_.scala.Null".to_owned()),
            RuntimeType::Nothing => Some("_root_.scala.Nothing".to_owned()),
            RuntimeType::Parameter(_) => None,
            RuntimeType::Unknown(bound) => self.spell_type(bound),
            RuntimeType::Class(class, _) if self.flags(class).has(Flags::OBJECT_CLASS) => {
                Some(self.spell(class)? + ".type")
            }
            RuntimeType::Class(class, args) if args.is_empty() => self.spell(class),
            RuntimeType::Class(class, args) => {
                let mut argument = |&arg: &Type| match self.runtime_type(arg) {
                    RuntimeType::Unknown(_) => Some("?".to_owned()),
                    _ => self.spell_type(arg),
                };
                let args = args.iter().map(&mut argument).collect::<Option<Vec<_>>>()?;
                Some(format!("{}[{}]", self.spell(class)?, args.join(", ")))
            }
        }
    }

    /// What a name of `riser.loaded` stands for.
    pub(crate) fn archived(&mut self, name: Name, namespace: Namespace) -> References {
        let numbers = self.text(name).split_once(' ').and_then(|(id, at)| Some((id.parse().ok()?, at.parse().ok()?)));
        let class = numbers.and_then(|(id, at): (u32, usize)| self.batch_classes(BatchId(id)).get(at).copied());
        let Some(class) = class else { return References::new() };
        self.note_use(class);
        let sym = self.symbols[class].partner.unwrap_or(class);
        let found = namespace.holds(&self.symbols[sym]).then_some(Reference { prefix: Type::NO_PREFIX, sym });
        found.into_iter().collect()
    }

    /// The terms that a dotted path means after the sources so far, each with the type that it is a member of.
    pub fn find_terms(&mut self, path: &str) -> Vec<(Type, Sym)> {
        self.find_visible(path, Namespace::Term).into_iter().map(|found| (found.prefix, found.sym)).collect()
    }

    /// The class that a dotted path means after the sources so far.
    pub fn find_visible_class(&mut self, path: &str) -> Option<Sym> {
        let found = self.find_visible(path, Namespace::Type).first()?.sym;
        self.is_kind(found, SymbolKind::Class).then_some(found)
    }

    /// The object of the same name that stands beside a class.
    pub fn companion_object(&mut self, class: Sym) -> Option<Sym> {
        self.companion(class)
    }

    fn find_visible(&mut self, path: &str, namespace: Namespace) -> References {
        let Some((qualifier, name)) = path.rsplit_once('.') else {
            let (name, scope) = (self.names.intern(path), self.session_scope());
            return self.probe(|t| t.in_scope(scope, |t| t.lookup(name, namespace, Span::NONE)));
        };
        let Some(&Reference { prefix, sym }) = self.find_visible(qualifier, Namespace::Term).first() else {
            return References::new();
        };
        let (path, name) = (self.singleton(prefix, sym), self.names.intern(name));
        self.references_in(path, name, namespace)
    }
}
