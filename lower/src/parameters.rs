//! Which plain parameters of a class need a field.
//!
//! One that only the constructor reads has none, which makes objects smaller and lets go of the argument: an iterator
//! must not keep the head of the lazy list that it started from.

use ahash::AHashSet;
use riser_typer::{Expr, ExprKind, Flags, Receiver, Sym, SymbolKind};

use crate::Lowerer;
use crate::walk::{Child, NodeId, children, class_children, is_closure};

impl Lowerer {
    /// The parameters of a class, neither vals nor vars, that no code reads once the constructor has finished.
    pub(crate) fn transient_parameters(&mut self, class: Sym) -> AHashSet<Sym> {
        let (members, is_library) = (self.typer.entered_declarations(class), self.has(class, Flags::LIBRARY));
        let is_plain =
            |flags: Flags| flags.has_all(Flags::PARAMETER_FIELD | Flags::THIS_ONLY) && !flags.has(Flags::MUTABLE);
        let mut unread: AHashSet<Sym> =
            members.iter().copied().filter(|&member| is_plain(self.typer.symbol(member).flags)).collect();
        if unread.is_empty() {
            return unread;
        }
        let mut later =
            if is_library { self.code_among(class, members) } else { self.code_members(class) }.split_off(1);
        later.retain(|&member| !self.is_stored(member) && self.kind_of(member) != SymbolKind::Setter);
        // The library's methods are typed only when they are called, so there any occurrence of the name counts.
        if is_library {
            let unentered = self.typer.unentered_spans(class);
            let (sources, typer) = (self.typer.sources(), &self.typer);
            let spans = later.drain(..).map(|member| typer.symbol(member).span).chain(unentered);
            let texts: Vec<_> = spans.map(|span| sources.snippet(span)).collect();
            unread.retain(|&param| !texts.iter().any(|text| has_word(text, typer.name(param))));
            if unread.is_empty() {
                return unread;
            }
        }
        let body = self.typer.class_body(class);
        let mut search = Search { cx: self, class, unread };
        class_children(&body, &mut |child| search.child(child, false));
        later.into_iter().for_each(|member| search.definition(member));
        search.unread
    }
}

fn has_word(text: &str, word: &str) -> bool {
    text.match_indices(word).any(|(at, _)| {
        !text[..at].ends_with(char::is_alphanumeric) && !text[at + word.len()..].starts_with(char::is_alphanumeric)
    })
}

struct Search<'a> {
    cx: &'a mut Lowerer,
    class: Sym,
    unread: AHashSet<Sym>,
}

impl Search<'_> {
    /// A member, or something that a block declares.
    fn definition(&mut self, sym: Sym) {
        if self.cx.kind_of(sym) == SymbolKind::Class {
            let body = self.cx.typer.class_body(sym);
            class_children(&body, &mut |child| self.child(child, true));
            self.cx.code_members(sym).into_iter().skip(1).for_each(|member| self.definition(member));
        } else if let Some(body) = self.cx.typer.body(sym) {
            self.expr(&body, true);
        }
    }

    /// `is_later` says whether the code runs in another frame than the constructor's own.
    fn child(&mut self, child: Child<'_>, is_later: bool) {
        match child {
            _ if self.unread.is_empty() => {}
            Child::Expr(expr) => self.expr(expr, is_later || self.cx.hidden.region(NodeId::of(expr)).is_some()),
            Child::Declares(sym) => self.definition(sym),
            Child::Binds(_) | Child::Assumes(_) => {}
        }
    }

    fn expr(&mut self, expr: &Expr, is_later: bool) {
        if let ExprKind::Call(call) = &expr.kind
            && let Receiver::Value(receiver) = &call.receiver
            && (is_later || !self.cx.is_self(receiver, self.class))
        {
            self.unread.remove(&call.member);
        }
        if let ExprKind::Lambda(_) = expr.kind {
            self.cx.outers_of_lambda(expr).iter().for_each(|(_, outer)| self.expr(outer, is_later));
        }
        children(expr, &mut |child| self.child(child, is_later || is_closure(expr)));
    }
}
