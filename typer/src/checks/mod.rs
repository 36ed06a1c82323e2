//! The rules that are checked once everything has a type. None of them changes what a program means, so a library
//! file never pays for them at run time.
//!
//! This file walks the typed definitions, and hands each class, member and expression to the rules about it.

mod bounds;
mod children;
mod coverage;
mod duplicates;
mod forward_references;
mod generators;
mod headers;
mod inheritance;
mod matches;
mod members;
mod overriding;
mod sealed;
mod tail_calls;
mod variance;

use riser_syntax::Span;

use bounds::WrittenType;
pub(crate) use children::each_child;
use forward_references::ForwardReferences;
use matches::MatchSite;

use crate::Typer;
use crate::model::*;
use crate::naming::Lazy;

/// What the rules need to know that the typed tree does not keep.
#[derive(Default)]
pub(crate) struct Notes {
    written_types: Vec<WrittenType>,
    /// The expressions that have an annotation. On the selector of a match, that is `@unchecked` or `@switch`.
    pub(crate) annotated: Vec<Span>,
    /// The patterns of the generators that have no `case`.
    pub(crate) generators: Vec<Span>,
    /// Those among them that are filtered all the same.
    filtered: Vec<Span>,
}

/// Checks `classes` and everything in them. With type errors about, only duplicates are looked for: they can be the
/// cause of such errors, whereas any other complaint is likely to be an effect.
pub(crate) fn run(t: &mut Typer, classes: &[Sym]) {
    let is_well_typed = !t.reporter.has_errors();
    let mut walk = Walk {
        t,
        is_well_typed,
        classes: Vec::new(),
        definitions: Vec::new(),
        matches: Vec::new(),
        forward: Default::default(),
    };
    duplicates::check_top_level(walk.t, classes);
    classes.iter().for_each(|&class| walk.class(class));
    let Walk { classes, definitions, matches, .. } = walk;
    let Notes { mut written_types, annotated, generators, filtered } = std::mem::take(&mut t.notes);
    if is_well_typed {
        let files: Map<_, ()> = classes.iter().map(|&class| (t.symbols[class].span.file, ())).collect();
        written_types.retain(|written| files.contains_key(&written.span.file));
        written_types.into_iter().for_each(|written| bounds::check_written(t, written));
        let matches = generators::check(t, matches, &generators, &filtered);
        matches::check(t, &matches, &classes, &annotated);
    }
    if !t.reporter.has_errors() {
        expand_all(t, &classes, &definitions);
    }
}

/// Expands every call of an inline method, which can fail, and checks what depends on the result.
fn expand_all(t: &mut Typer, classes: &[Sym], definitions: &[Sym]) {
    classes.iter().for_each(|&class| _ = t.class_body(class));
    for &sym in definitions {
        let flags = t.flags(sym);
        if flags.has(Flags::INLINE) && t.is_kind(sym, SymbolKind::Value) {
            t.check_inline_value(sym);
        }
        if let Some(body) = t.body(sym).filter(|body| flags.has(Flags::TAILREC) && body.ty != Type::ERROR) {
            tail_calls::check_method(t, sym, &body);
        }
    }
}

struct Walk<'t> {
    t: &'t mut Typer,
    is_well_typed: bool,
    classes: Vec<Sym>,
    /// The terms that have a typed right side.
    definitions: Vec<Sym>,
    /// Matches wait for the end of the walk, when the subclasses of every sealed class are known.
    matches: Vec<MatchSite>,
    forward: ForwardReferences,
}

impl Walk<'_> {
    fn class(&mut self, class: Sym) {
        self.classes.push(class);
        headers::check_class(self.t, class);
        let scope = self.t.enter_members(class);
        let outside = std::mem::replace(&mut self.t.scope, scope);
        let members = entered_members(self.t, class);
        duplicates::check_parameters(self.t, class);
        duplicates::check_members(self.t, &members);
        if self.is_well_typed {
            if inheritance::check_class(self.t, class) {
                members::check_class(self.t, class, &members);
                overriding::check_class(self.t, class, &members);
            }
            bounds::check_parameters(self.t, class);
            variance::check_class(self.t, class, &members);
        }
        let body = self.t.typed_class_body(class);
        body.parents.iter().for_each(|parent| self.expr(parent));
        body.statements.iter().for_each(|statement| self.statement(statement));
        members.into_iter().for_each(|member| self.definition(member));
        self.t.scope = outside;
    }

    fn definition(&mut self, sym: Sym) {
        let Symbol { kind, partner, flags, .. } = self.t.symbols[sym];
        if kind != SymbolKind::Class {
            duplicates::check_parameters(self.t, sym);
            members::check_modifiers(self.t, sym);
        }
        if self.is_well_typed && kind == SymbolKind::Method && !flags.has(Flags::SYNTHETIC | Flags::EXPORTED) {
            bounds::check_parameters(self.t, sym);
        }
        if self.is_well_typed && kind == SymbolKind::TypeMember {
            variance::check_alias(self.t, sym);
        }
        match (kind, partner) {
            (SymbolKind::Class, _) => self.class(sym),
            (SymbolKind::Object, Some(class)) if !flags.has(Flags::LOCAL) => self.class(class),
            (SymbolKind::Value, _) if !flags.has(Flags::LAZY | Flags::INLINE) => {}
            _ => {
                // What has not been typed is synthetic, and right by construction.
                let Lazy::Done(Some(body)) = self.t.definitions[sym].body.clone() else { return };
                self.definitions.push(sym);

                self.expr(&body);
            }
        }
    }

    fn statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Expr(expr) | Statement::Define(_, expr) => self.expr(expr),
            Statement::Declare(sym) => self.definition(*sym),
        }
    }

    fn expr(&mut self, expr: &Expr) {
        self.t.check_reflection(expr);
        match &expr.kind {
            ExprKind::Block(statements, result) => return self.block(statements, result),
            ExprKind::Local(sym) | ExprKind::Assign(sym, _) => self.forward.note_use(*sym, expr.span),
            ExprKind::Call(Call { receiver: Receiver::Super { class, exact: false }, member, .. })
                if self.is_well_typed =>
            {
                members::check_super_call(self.t, *class, *member, expr.span);
            }
            ExprKind::Call(call) => self.forward.note_use(call.member, expr.span),
            ExprKind::New(construction) if self.is_well_typed => {
                inheritance::check_instantiation(self.t, self.t.owner(construction.constructor), expr);
            }
            ExprKind::Lambda(lambda) => duplicates::check_members(self.t, &lambda.params),
            ExprKind::Match(..) if self.t.is_marked_inline(expr.span) => {}
            ExprKind::Match(..) | ExprKind::PartialFunction(_) | ExprKind::Try { .. } => {
                self.matches.push(MatchSite { expr: expr.clone(), scope: self.t.scope });
            }
            _ => {}
        }
        each_child(expr, &mut |child| self.expr(child));
    }

    fn block(&mut self, statements: &[Statement], result: &Expr) {
        let defined: Vec<Sym> = statements.iter().filter_map(Statement::defined).collect();
        duplicates::check_members(self.t, &defined);
        self.forward.enter_block(self.t, statements);
        for (position, statement) in statements.iter().enumerate() {
            self.statement(statement);
            if let (Statement::Define(value, _), true) = (statement, self.is_well_typed) {
                self.definitions.extend(self.t.flags(*value).has(Flags::INLINE).then_some(*value));
                self.forward.check_value(self.t, *value, position);
            }
        }
        self.expr(result);
        self.forward.leave_block(&defined);
    }
}

/// What `class` declares, but for the derived members that nothing has asked for.
fn entered_members(t: &mut Typer, class: Sym) -> Vec<Sym> {
    t.read_members(class);
    t.definitions.class(class).members.symbols().collect()
}

/// "method `f` of class `C`".
fn describe_member(t: &Typer, member: Sym) -> String {
    format!("{} of {}", t.describe(member), t.describe(t.owner(member)))
}
