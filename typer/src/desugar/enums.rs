//! An enum becomes a sealed class, and its cases become members of its companion: case classes if they have
//! parameters, and values otherwise.

use std::sync::Arc;

use riser_syntax::ast::{
    ClassDef, ClassKind, ClauseKind, Constructor, Expr, ExprKind, Flags, Import, Selector, Stat, Template, TypeKind,
    TypeParam, TypeTree, Variance,
};
use riser_syntax::{Diagnostic, Name, known};

use super::Desugarer;
use super::builder::Builder;

/// The method that makes the cases that are nothing but a name, so that they share one class.
const SIMPLE_CASE_FACTORY: &str = "new$";

impl Desugarer<'_> {
    /// The enum's class, and the members that its companion starts with.
    pub(super) fn enumeration(&mut self, def: &ClassDef) -> (ClassDef, Vec<Stat>) {
        let mut cases: Vec<&ClassDef> = Vec::new();
        for case in def.template.body.iter().filter_map(as_case) {
            if cases.iter().any(|earlier| earlier.name == case.name) {
                let message = format!("`{}` is already a case of this enum", self.names.text(case.name));
                self.diagnostics.push(Diagnostic::error(case.span, message));
            } else {
                cases.push(case);
            }
        }
        if cases.is_empty() {
            self.diagnostics.push(Diagnostic::error(def.span, "an enum needs at least one case"));
        }
        let last_case = def.template.body.iter().rposition(|stat| as_case(stat).is_some()).unwrap_or(0);
        let imports = def.template.body[..last_case].iter().filter(|stat| matches!(stat, Stat::Import(_)));
        let mut members: Vec<Stat> = imports.cloned().collect();
        for (ordinal, case) in cases.iter().enumerate() {
            members.push(self.enum_case(def, case, ordinal));
        }
        let b = self.at(def.span);
        if cases.iter().any(|case| is_simple(def, case)) {
            members.push(simple_case_factory(&b, def));
        }
        members.extend(look_ups(&b, def, &cases));
        (enum_class(&b, def, &cases), members)
    }

    fn enum_case(&mut self, def: &ClassDef, case: &ClassDef, ordinal: usize) -> Stat {
        let takes_params = is_class(case) && case.type_params.is_empty() && needs_type_params(def, case);
        let mut parents = case.template.parents.clone();
        if parents.is_empty() {
            let args = def.type_params.iter().map(|param| match takes_params {
                true => self.at(case.span).type_named(param.name),
                false => self.extreme_argument(def, case, param),
            });
            let args = args.collect();
            let b = self.at(case.span);
            parents.push(b.constructor(b.applied(b.class_type(def), args), Vec::new()));
        }
        let b = self.at(case.span);
        let mut modifiers = case.modifiers.clone();
        modifiers.flags |= Flags::ENUM | Flags::CASE;
        if is_class(case) {
            modifiers.flags |= Flags::FINAL;
            let mut type_params = if takes_params { def.type_params.clone() } else { case.type_params.clone() };
            // A case that asks for givens itself passes those on for the enum's context bounds.
            if takes_params && case.clauses.iter().any(|clause| clause.kind != ClauseKind::Plain) {
                type_params.iter_mut().for_each(|param| param.context_bounds.clear());
            }
            let template = b.template(parents, vec![b.derived("ordinal", Vec::new(), "Int", b.int(ordinal))]);
            let class = ClassDef { modifiers, kind: ClassKind::Class, type_params, template, ..case.clone() };
            return Stat::Class(Arc::new(class));
        }
        // In `case One extends Box(1)`, the type arguments are left to inference.
        let is_inferred = !def.type_params.is_empty() && matches!(parents[0].tpe.kind, TypeKind::Ident(_));
        let types = parents.iter().map(|parent| parent.tpe.clone());
        let tpe = types.reduce(|left, right| b.tpe(TypeKind::Infix(left, b.located(known::AMPERSAND), right)));
        let (ordinal, name) = (b.int(ordinal), b.string(&b.text(case.name)));
        let value = match is_simple(def, case) {
            true => b.call(b.this(), SIMPLE_CASE_FACTORY, vec![ordinal, name]),
            false => new_value(&b, parents, ordinal, name),
        };
        b.val(modifiers, case.name, tpe.filter(|_| !is_inferred), value)
    }

    /// The argument for `param` that makes a case belong to every instantiation of its enum.
    fn extreme_argument(&mut self, def: &ClassDef, case: &ClassDef, param: &TypeParam) -> TypeTree {
        let b = self.at(case.span);
        match param.variance {
            Variance::Covariant => param.bounds.lower.clone().unwrap_or_else(|| b.library_type("Nothing")),
            Variance::Contravariant => param.bounds.upper.clone().unwrap_or_else(|| b.library_type("Any")),
            Variance::Invariant => {
                let [case_name, param, name] = [case.name, param.name, def.name].map(|name| b.text(name));
                let tpe = b.tpe(TypeKind::Error);
                let message =
                    format!("`{case_name}` needs an `extends` clause, since `{name}` is invariant in `{param}`");
                self.diagnostics.push(Diagnostic::error(case.span, message));
                tpe
            }
        }
    }
}

fn as_case(stat: &Stat) -> Option<&ClassDef> {
    match stat {
        Stat::Class(def) if def.kind == ClassKind::EnumCase => Some(def),
        _ => None,
    }
}

fn is_class(case: &ClassDef) -> bool {
    !case.clauses.is_empty() || !case.type_params.is_empty()
}

fn is_simple(def: &ClassDef, case: &ClassDef) -> bool {
    !is_class(case) && case.template.parents.is_empty() && def.type_params.is_empty()
}

fn needs_type_params(def: &ClassDef, case: &ClassDef) -> bool {
    let is_parameter = |name: Name| def.type_params.iter().any(|param| param.name == name);
    let param_types = case.clauses.iter().flat_map(|clause| &clause.params).flat_map(|param| &param.tpe);
    let mut types = param_types.chain(case.template.parents.iter().map(|parent| &parent.tpe));
    case.template.parents.is_empty() || types.any(|tpe| tpe.mentions(&is_parameter))
}

fn enum_class(b: &Builder, def: &ClassDef, cases: &[&ClassDef]) -> ClassDef {
    let selectors = cases.iter().map(|case| Selector::Named { name: b.located(case.name), rename: None }).collect();
    let qualifier = Some(b.expr(ExprKind::Object(def.name)));
    let mut body = vec![Stat::Import(Arc::new(Import { qualifier, selectors, span: b.span }))];
    body.extend(def.template.body.iter().filter(|stat| as_case(stat).is_none()).cloned());
    let mut parents = def.template.parents.clone();
    if parents.first().is_some_and(|parent| is_java_enum(b, def, &parent.tpe)) {
        let own_type = any_instance(b, def);
        let comparable = b.applied(b.library_type("java.lang.Comparable"), vec![own_type.clone()]);
        parents.remove(0);
        parents.push(b.constructor(comparable, Vec::new()));
        let that = b.name("that");
        let order = b.infix(b.select(b.this(), "ordinal"), "-", b.select(b.ident(that), "ordinal"));
        body.push(b.derived("compareTo", vec![b.clause([(that, own_type)])], "Int", order));
        let (class, class_type) =
            (own_class(b, def), b.applied(b.library_type("java.lang.Class"), vec![any_instance(b, def)]));
        body.push(b.method(Flags::DERIVED, "getDeclaringClass", vec![b.clause([])], class_type, class));
        body.push(b.derived("name", vec![b.clause([])], "java.lang.String", b.select(b.this(), "productPrefix")));
    }
    parents.push(b.constructor(b.library_type("scala.reflect.Enum"), Vec::new()));
    let template = Arc::new(Template { parents, body, ..Template::clone(&def.template) });
    let mut class = ClassDef { kind: ClassKind::Class, template, ..def.clone() };
    class.modifiers.flags |= Flags::ENUM | Flags::SEALED | Flags::ABSTRACT;
    class
}

/// Whether `parent` is `java.lang.Enum`, or `Enum[E]` for this very enum.
fn is_java_enum(b: &Builder, def: &ClassDef, parent: &TypeTree) -> bool {
    let (constructor, args) = match &parent.kind {
        TypeKind::Apply(constructor, args) => (constructor, &args[..]),
        _ => (parent, &[][..]),
    };
    let (TypeKind::Ident(name) | TypeKind::Select(_, name)) = constructor.kind else { return false };
    let is_qualified = constructor.mentions(&|root| root == b.name("java"));
    name == b.name("Enum") && (is_qualified || matches!(args, [only] if only.mentions(&|name| name == def.name)))
}

fn any_instance(b: &Builder, def: &ClassDef) -> TypeTree {
    b.applied(b.class_type(def), def.type_params.iter().map(|_| b.wildcard_type()).collect())
}

fn own_class(b: &Builder, def: &ClassDef) -> Expr {
    b.expr(ExprKind::TypeApply(b.library("scala.Predef.classOf"), vec![any_instance(b, def)]))
}

fn new_value(b: &Builder, mut parents: Vec<Constructor>, ordinal: Expr, name: Expr) -> Expr {
    parents.push(b.constructor(b.library_type("scala.runtime.EnumValue"), Vec::new()));
    let members = vec![
        b.derived("ordinal", Vec::new(), "Int", ordinal),
        b.derived("productPrefix", Vec::new(), "java.lang.String", name.clone()),
        b.derived("toString", vec![b.clause([])], "java.lang.String", name.clone()),
        b.derived("hashCode", vec![b.clause([])], "Int", b.call(name, "hashCode", Vec::new())),
    ];
    b.expr(ExprKind::NewAnonymous(b.template(parents, members)))
}

fn simple_case_factory(b: &Builder, def: &ClassDef) -> Stat {
    let (ordinal, name) = (b.name("ordinal$"), b.name("name$"));
    let params = b.clause([(ordinal, b.library_type("Int")), (name, b.library_type("java.lang.String"))]);
    let value = new_value(b, vec![b.constructor(b.class_type(def), Vec::new())], b.ident(ordinal), b.ident(name));
    b.method(Flags::PRIVATE, SIMPLE_CASE_FACTORY, vec![params], b.class_type(def), value)
}

/// `fromOrdinal` and, if every case is a value, `valueOf` and `values`.
fn look_ups(b: &Builder, def: &ClassDef, cases: &[&ClassDef]) -> Vec<Stat> {
    let element = any_instance(b, def);
    let values = || cases.iter().enumerate().filter(|(_, case)| !is_class(case));
    let look_up = |method: &str, key: &str, key_type: &str, exception: &str, constant: &dyn Fn(usize, Name) -> Expr| {
        let argument = b.ident(b.name(key));
        let name =
            b.call(b.call(own_class(b, def), "getName", Vec::new()), "replace", vec![b.string("$"), b.string("$.")]);
        let parts = [name, b.string(&format!(" has no case with {key}: ")), argument.clone()];
        let message = parts.into_iter().fold(b.string("enum "), |text, part| b.infix(text, "+", part));
        let arms = values().map(|(ordinal, case)| (constant(ordinal, case.name), b.member(b.this(), case.name)));
        let body = b.switch(argument, arms, b.throw(exception, message));
        b.method(
            Flags::DERIVED,
            method,
            vec![b.clause([(b.name(key), b.library_type(key_type))])],
            element.clone(),
            body,
        )
    };
    let by_ordinal = |ordinal, _| b.int(ordinal);
    let mut stats = vec![look_up("fromOrdinal", "ordinal", "Int", "java.util.NoSuchElementException", &by_ordinal)];
    if values().count() == cases.len() {
        let by_name = |_, name| b.string(&b.text(name));
        stats.push(look_up("valueOf", "name", "java.lang.String", "java.lang.IllegalArgumentException", &by_name));

        let (array, array_type) = (b.name("values$"), b.applied(b.library_type("Array"), vec![element.clone()]));
        let empty = b.expr(ExprKind::New(b.constructor(array_type.clone(), vec![vec![b.int(cases.len())].into()])));
        let stores = values().map(|(ordinal, case)| {
            Stat::Expr(b.call(b.ident(array), "update", vec![b.int(ordinal), b.member(b.this(), case.name)]))
        });
        let body =
            b.block([b.val(Flags::SYNTHETIC, array, None, empty)].into_iter().chain(stores).collect(), b.ident(array));
        stats.push(b.method(Flags::DERIVED, "values", Vec::new(), array_type, body));
    }
    stats
}
