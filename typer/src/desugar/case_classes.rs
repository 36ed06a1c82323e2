//! The members that case classes, their companions and value classes get for free. They read each field at its own
//! type, so none of them but `productElement` boxes.

use std::sync::Arc;

use riser_syntax::Name;
use riser_syntax::ast::{
    ClassDef, ClassKind, Clause, ClauseKind, Expr, ExprKind, Flags, Literal, Param, Stat, TypeKind, TypeTree,
};

use super::Desugarer;
use super::builder::{Builder, repeated_element, with_access_of};
use super::factories::Factory;
use crate::known;

/// Where the hash of every case class starts.
const PRODUCT_SEED: i32 = 0xCAFE_BABE_u32 as i32;

const PRODUCT_MEMBERS: [&str; 5] =
    ["canEqual", "productArity", "productPrefix", "productElement", "productElementName"];

impl Desugarer<'_> {
    /// The names that [`Desugarer::derived_member`] may have a member for.
    pub(crate) fn derived_names(&mut self, class: &ClassDef) -> Vec<Name> {
        let b = self.at(class.span);
        let mut names = vec![known::HASH_CODE];
        if class.kind != ClassKind::Object {
            names.extend([known::EQUALS, b.name(&comparison_name(&b, class))]);
        }
        if class.modifiers.has(Flags::CASE) {
            names.extend((class.kind != ClassKind::Object).then_some(known::COPY));
            names.push(known::TO_STRING);
            names.extend(PRODUCT_MEMBERS.map(|name| b.name(name)));
            names.extend((1..=fields_of(class).len()).map(|position| b.name(&format!("_{position}"))));
        }
        names
    }

    pub(crate) fn derived_member(&mut self, class: &ClassDef, is_value_class: bool, name: Name) -> Option<Stat> {
        if name == known::COPY {
            return self.copy_method(class);
        }
        let members = Members { b: self.at(class.span), class, fields: fields_of(class) };
        match &*members.b.text(name) {
            "hashCode" => Some(members.hash_code(is_value_class)),
            "toString" => Some(members.text()),
            text if PRODUCT_MEMBERS.contains(&text) => members.product(text),
            text if text.starts_with('_') => members.selector(text),
            _ => members
                .equality(is_value_class)
                .into_iter()
                .find(|stat| matches!(stat, Stat::Def(def) if def.name == name)),
        }
    }

    /// The companion's `apply`, `unapply` or `toString`.
    pub(crate) fn derived_companion_member(&mut self, class: &ClassDef, name: Name) -> Option<Stat> {
        if name == known::TO_STRING {
            let b = self.at(class.span);
            return Some(b.derived("toString", vec![b.clause([])], "java.lang.String", b.string(&b.text(class.name))));
        }
        let Factory { clauses, result, body } = self.factory(class);
        let b = self.at(class.span);
        if name == known::APPLY {
            let mut modifiers = with_access_of(&class.constructor_modifiers, Flags::DERIVED);
            if modifiers.has(Flags::PROTECTED) {
                modifiers = Flags::DERIVED.into();
            }
            return (!class.modifiers.has(Flags::ABSTRACT))
                .then(|| b.method(modifiers, "apply", clauses, result, body));
        }
        let type_clause = clauses.first().filter(|clause| matches!(clause, Clause::Types(_))).cloned();
        let scrutinee = b.name("x$");
        let unapply_clauses = type_clause.into_iter().chain([b.clause([(scrutinee, result.clone())])]).collect();
        let (extracted_type, extracted) = match class.clauses.first() {
            Some(fields) if !fields.params.is_empty() => (result.clone(), b.ident(scrutinee)),
            _ => (b.tpe(TypeKind::Literal(Literal::Boolean(true))), b.literal(Literal::Boolean(true))),
        };
        Some(b.method(Flags::DERIVED, "unapply", unapply_clauses, extracted_type, extracted))
    }

    fn copy_method(&mut self, class: &ClassDef) -> Option<Stat> {
        let is_variadic = class.clauses.iter().flat_map(|clause| &clause.params).any(|p| repeated_element(p).is_some());
        if class.kind == ClassKind::Object || class.modifiers.has(Flags::ABSTRACT) || is_variadic {
            return None;
        }
        let Factory { mut clauses, result, body } = self.factory(class);
        let b = self.at(class.span);
        let mut are_fields = true;
        for clause in &mut clauses {
            let Clause::Terms(clause) = clause else { continue };
            let has_defaults = clause.kind == ClauseKind::Plain && std::mem::take(&mut are_fields);
            for param in &mut clause.params {
                let has_default = has_defaults && !depends_on_fields(param, fields_of(class));
                param.default = has_default.then(|| b.member(b.this(), param.name));
            }
        }
        Some(b.method(with_access_of(&class.constructor_modifiers, Flags::DERIVED), "copy", clauses, result, body))
    }
}

fn fields_of(class: &ClassDef) -> &[Param] {
    class.clauses.iter().find(|clause| clause.kind == ClauseKind::Plain).map_or(&[], |clause| &clause.params)
}

/// Whether the type of `field` has a path that starts at one of `fields`.
fn depends_on_fields(field: &Param, fields: &[Param]) -> bool {
    let is_field = |name: Name| fields.iter().any(|other| other.name == name);
    let is_dependent = |part: &TypeTree| {
        matches!(part.kind, TypeKind::Select(..) | TypeKind::Singleton(_)) && part.mentions(&is_field)
    };
    field.tpe.as_ref().is_some_and(|tpe| tpe.has_part(&is_dependent))
}

/// The name of the second method of `equals`.
fn comparison_name(b: &Builder, class: &ClassDef) -> String {
    format!("hasFields${}", b.text(class.name))
}

struct Members<'a> {
    b: Builder<'a>,
    class: &'a ClassDef,
    fields: &'a [Param],
}

impl Members<'_> {
    fn field(&self, field: &Param) -> Expr {
        self.b.expr(ExprKind::Field(self.b.this(), field.name))
    }

    /// The type of any instance of the class.
    fn any_instance(&self) -> TypeTree {
        let b = &self.b;
        if self.class.kind == ClassKind::Object {
            return b.tpe(TypeKind::Singleton(b.this()));
        }
        // A wildcard cannot be applied, as the type of a field might need it to be.
        let params = self.class.type_params.iter();
        let args =
            params.map(|param| if param.params.is_empty() { b.wildcard_type() } else { b.type_named(param.name) });
        b.applied(b.class_type(self.class), args.collect())
    }

    fn has_parameter_type(&self, field: &Param) -> bool {
        let is_parameter = |name: Name| self.class.type_params.iter().any(|param| param.name == name);
        field.tpe.as_ref().is_some_and(|tpe| matches!(tpe.kind, TypeKind::Ident(name) if is_parameter(name)))
    }

    /// Primitive fields are compared first, which is cheap and may spare the rest.
    fn is_primitive(&self, field: &Param) -> bool {
        const PRIMITIVES: [&str; 8] = ["Boolean", "Byte", "Short", "Char", "Int", "Long", "Float", "Double"];
        field
            .tpe
            .as_ref()
            .is_some_and(|tpe| matches!(tpe.kind, TypeKind::Ident(name) if PRIMITIVES.contains(&&*self.b.text(name))))
    }

    fn all(&self, conditions: Vec<Expr>) -> Expr {
        let conjunction = conditions.into_iter().reduce(|left, right| self.b.infix(left, "&&", right));
        conjunction.unwrap_or_else(|| self.b.literal(Literal::Boolean(true)))
    }

    /// `equals`. Only the other object knows how its fields of a parameter's type are stored, so this one hands it
    /// its own to compare them with, through a second method.
    fn equality(&self, is_value_class: bool) -> Vec<Stat> {
        let b = &self.b;
        let (argument, that) = (b.name("that"), b.name("that$"));
        // A value class's parameter need not be a member, and then only its own object can read it.
        let is_hidden = |field: &Param| {
            is_value_class && !field.modifiers.has(Flags::VAL) && !self.class.modifiers.has(Flags::CASE)
        };
        let (generic, mut plain): (Vec<&Param>, Vec<_>) =
            self.fields.iter().partition(|field| is_hidden(field) || self.has_parameter_type(field));
        plain.sort_by_key(|field| !self.is_primitive(field));
        let compare = |field: &&Param| {
            let equal = b.infix(self.field(field), "==", b.expr(ExprKind::Field(b.ident(that), field.name)));
            // The field's class may have an `==` of its own that gives something else.
            if self.is_primitive(field) { equal } else { b.expr(ExprKind::Ascribed(equal, b.library_type("Boolean"))) }
        };
        let mut conditions: Vec<Expr> = plain.iter().map(compare).collect();
        let mut stats = Vec::new();
        if !generic.is_empty() {
            let name = comparison_name(b, self.class);
            conditions.push(b.call(b.ident(that), &name, generic.iter().map(|field| self.field(field)).collect()));
            stats.push(self.field_comparison(&name, &generic));
        }
        if !is_value_class {
            // The class may have an overload that is more specific.
            let this = b.expr(ExprKind::Ascribed(b.this(), b.library_type("Any")));
            conditions.push(b.call(b.ident(that), "canEqual", vec![this]));
        }
        let mut equal = self.all(conditions);
        if !is_value_class {
            equal = b.infix(b.infix(b.this(), "eq", b.ident(that)), "||", equal);
        }
        let same_class = b.case(b.typed_pattern(that, self.any_instance()), equal);
        let body = b.matching(b.ident(argument), vec![same_class, b.default_case(b.literal(Literal::Boolean(false)))]);
        stats.push(b.derived("equals", vec![b.clause([(argument, b.library_type("Any"))])], "Boolean", body));
        stats
    }

    fn field_comparison(&self, name: &str, fields: &[&Param]) -> Stat {
        let b = &self.b;
        let others: Vec<Name> = (0..fields.len()).map(|index| b.name(&format!("other${index}"))).collect();
        let types = Clause::Types(others.iter().map(|&other| b.type_param(other)).collect());
        let values = b.clause(others.iter().map(|&other| (other, b.type_named(other))));
        let comparisons =
            others.iter().zip(fields).map(|(&other, field)| b.infix(b.ident(other), "==", self.field(field)));
        b.method(Flags::FINAL, name, vec![types, values], b.library_type("Boolean"), self.all(comparisons.collect()))
    }

    fn hash_code(&self, is_value_class: bool) -> Stat {
        let b = &self.b;
        let name_hash = b.literal(Literal::Int(string_hash(&b.text(self.class.name))));
        let step =
            |method: &str, hash: Expr, data: Expr| b.call(b.library("scala.runtime.Statics"), method, vec![hash, data]);
        let body = match self.fields {
            [] => name_hash,
            [only] if is_value_class => b.call(self.field(only), "hashCode", Vec::new()),
            fields => {
                let start = step("mix", b.literal(Literal::Int(PRODUCT_SEED)), name_hash);
                let mixed =
                    fields.iter().fold(start, |hash, field| step("mix", hash, b.select(self.field(field), "##")));
                step("finalizeHash", mixed, b.int(fields.len()))
            }
        };
        b.derived("hashCode", vec![b.clause([])], "Int", body)
    }

    fn text(&self) -> Stat {
        let b = &self.b;
        let mut text = b.string(&b.text(self.class.name));
        if self.class.kind != ClassKind::Object {
            text = b.infix(b.select(b.this(), "productPrefix"), "+", b.string("("));
            for (index, field) in self.fields.iter().enumerate() {
                text = if index == 0 { text } else { b.infix(text, "+", b.string(",")) };
                text = b.infix(text, "+", self.field(field));
            }
            text = b.infix(text, "+", b.string(")"));
        }
        b.derived("toString", vec![b.clause([])], "java.lang.String", text)
    }

    fn product(&self, name: &str) -> Option<Stat> {
        let b = &self.b;
        let (that, index) = (b.name("that"), b.name("n"));
        let by_index = |result: &str, value: &dyn Fn(&Param) -> Expr| {
            let arms = self.fields.iter().enumerate().map(|(index, field)| (b.int(index), value(field)));
            let message = b.call(b.ident(index), "toString", Vec::new());
            let body = b.switch(b.ident(index), arms, b.throw("java.lang.IndexOutOfBoundsException", message));
            b.derived(name, vec![b.clause([(index, b.library_type("Int"))])], result, body)
        };
        Some(match name {
            "canEqual" => {
                let is_instance =
                    b.expr(ExprKind::TypeApply(b.select(b.ident(that), "isInstanceOf"), vec![self.any_instance()]));
                b.derived(name, vec![b.clause([(that, b.library_type("Any"))])], "Boolean", is_instance)
            }
            "productArity" => b.derived(name, Vec::new(), "Int", b.int(self.fields.len())),
            "productPrefix" => b.derived(name, Vec::new(), "java.lang.String", b.string(&b.text(self.class.name))),
            "productElement" => by_index("Any", &|field| self.field(field)),
            "productElementName" => by_index("java.lang.String", &|field| b.string(&b.text(field.name))),
            _ => return None,
        })
    }

    /// One of `_1`, `_2` and so on, unless it is a field already.
    fn selector(&self, name: &str) -> Option<Stat> {
        let b = &self.b;
        let field = &self.fields[name[1..].parse::<usize>().ok()? - 1];
        let tpe = match repeated_element(field) {
            Some(element) => b.applied(b.library_type("scala.collection.immutable.Seq"), vec![element.clone()]),
            None => field.tpe.clone()?,
        };
        let is_taken = self.fields.iter().any(|field| field.name == b.name(name));
        let mut selector = b.method(Flags::DERIVED, name, Vec::new(), tpe, b.member(b.this(), field.name));
        // The other fields are not in scope in its signature.
        if let Stat::Def(def) = &mut selector
            && depends_on_fields(field, self.fields)
        {
            Arc::make_mut(def).result = None;
        }
        (!is_taken).then_some(selector)
    }
}

/// The `hashCode` of a string.
fn string_hash(text: &str) -> i32 {
    text.encode_utf16().fold(0, |hash: i32, unit| hash.wrapping_mul(31).wrapping_add(unit.into()))
}
