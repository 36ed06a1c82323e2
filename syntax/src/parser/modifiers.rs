//! Annotations and modifiers, and which definitions can have which.

use super::Parser;
use super::statements::Scope;
use crate::ast::{Annotation, ClassKind, Flags, Modifiers, Param, Stat};
use crate::lexer::{Kind, Token};
use crate::{Span, known};

const SPELLINGS: [(Flags, &str); 13] = [
    (Flags::PRIVATE, "private"),
    (Flags::PROTECTED, "protected"),
    (Flags::ABSTRACT, "abstract"),
    (Flags::FINAL, "final"),
    (Flags::SEALED, "sealed"),
    (Flags::OPEN, "open"),
    (Flags::OVERRIDE, "override"),
    (Flags::IMPLICIT, "implicit"),
    (Flags::LAZY, "lazy"),
    (Flags::INLINE, "inline"),
    (Flags::TRANSPARENT, "transparent"),
    (Flags::OPAQUE, "opaque"),
    (Flags::INFIX, "infix"),
];

const CONFLICTS: [(Flags, Flags); 4] = [
    (Flags::PRIVATE, Flags::PROTECTED),
    (Flags::FINAL, Flags::SEALED),
    (Flags::FINAL, Flags::OPEN),
    (Flags::SEALED, Flags::OPEN),
];

const ACCESS: Flags = Flags::PRIVATE.with(Flags::PROTECTED);
const MEMBER: Flags = ACCESS.with(Flags::FINAL).with(Flags::OVERRIDE);
const TERM: Flags = MEMBER.with(Flags::IMPLICIT);
const INHERITANCE: Flags = Flags::ABSTRACT.with(Flags::SEALED).with(Flags::OPEN).with(Flags::TRANSPARENT);

fn spelling(flags: Flags) -> Option<&'static str> {
    SPELLINGS.iter().find(|(flag, _)| flags.has(*flag)).map(|(_, spelling)| *spelling)
}

impl Parser<'_> {
    pub(super) fn annotations(&mut self) -> Vec<Annotation> {
        let mut annotations = Vec::new();
        while self.kind == Kind::At {
            annotations.push(self.annotation());
        }
        annotations
    }

    pub(super) fn annotation(&mut self) -> Annotation {
        let start = self.bump().start;
        let tpe = self.simple_type();
        let mut args = Vec::new();
        // In `class C @annotation() (x: Int)`, the last list is the class's.
        while self.kind == Kind::OpenParen
            && self.peek(2).kind != Kind::Colon
            && (self.peek(1).kind.starts_expr() || (args.is_empty() && self.peek(1).kind == Kind::CloseParen))
        {
            args.push(self.arguments());
        }
        Annotation { tpe, args, span: self.span_from(start) }
    }

    pub(super) fn modifiers(&mut self) -> Modifiers {
        let mut modifiers = Modifiers::default();
        loop {
            if self.kind == Kind::At {
                modifiers.annotations.push(self.annotation());
            } else if self.kind.is_modifier() || self.at_soft_modifier() {
                self.modifier(&mut modifiers);
            } else {
                return modifiers;
            }
            self.skip_break();
        }
    }

    pub(super) fn modifier(&mut self, modifiers: &mut Modifiers) {
        let token = self.bump();
        let word = self.text_of(token);
        let flag = SPELLINGS.iter().find(|(_, spelling)| *spelling == word).map_or(Flags::NONE, |(flag, _)| *flag);
        if modifiers.has(flag) {
            self.error(self.span_of(token), format!("`{word}` is repeated"));
        }
        modifiers.flags |= flag;
        if flag.has(ACCESS) && self.kind == Kind::OpenBracket {
            self.enclosed(|p| {
                if p.eat(Kind::This) {
                    modifiers.flags |= Flags::THIS;
                } else {
                    modifiers.within = Some(p.ident());
                }
            });
        }
    }

    pub(super) fn at_soft_modifier(&self) -> bool {
        let is_soft = |token: &Token| {
            matches!(
                token.name,
                known::INLINE | known::TRANSPARENT | known::OPAQUE | known::OPEN | known::INFIX | known::INTO
            ) && self.is_word(token, token.name)
        };
        if self.kind != Kind::Ident || !is_soft(self.token()) {
            return false;
        }
        let count = self.tokens[self.at..].iter().take_while(|token| is_soft(token)).count();
        let (last, next) = (self.peek(count - 1), self.peek(count));
        let is_case_class = next.kind == Kind::Case && matches!(self.peek(count + 1).kind, Kind::Class | Kind::Object);
        // `open` alone on a line is far more likely a variable than a modifier.
        let is_attached =
            !next.starts_line() || (!matches!(last.name, known::OPEN | known::INTO) && next.indent == last.indent);
        is_attached && (next.kind.is_modifier() || next.kind.starts_definition() || is_case_class)
    }

    pub(super) fn check_modifiers(&mut self, stat: &Stat, scope: Scope) {
        let (modifiers, what, mut allowed) = match stat {
            Stat::Val(def) if def.modifiers.has(Flags::VAR) => (&def.modifiers, "a `var`", TERM),
            Stat::Val(def) => (&def.modifiers, "a `val`", TERM | Flags::LAZY | Flags::INLINE),
            Stat::Pattern(def) => (&def.modifiers, "a pattern definition", TERM | Flags::LAZY),
            Stat::Def(def) => (&def.modifiers, "a method", TERM | Flags::INLINE | Flags::TRANSPARENT | Flags::INFIX),
            Stat::Type(def) => (&def.modifiers, "a type", MEMBER | Flags::OPAQUE | Flags::INFIX),
            Stat::Given(def) => (&def.modifiers, "a given", MEMBER | Flags::LAZY | Flags::INLINE | Flags::TRANSPARENT),
            Stat::Class(def) => match def.kind {
                ClassKind::Class => (&def.modifiers, "a class", TERM | INHERITANCE | Flags::INFIX),
                ClassKind::Trait => (&def.modifiers, "a trait", MEMBER | INHERITANCE | Flags::INFIX),
                ClassKind::Object => (&def.modifiers, "an object", TERM),
                ClassKind::Enum => (&def.modifiers, "an enum", ACCESS | Flags::INFIX),
                ClassKind::EnumCase => (&def.modifiers, "an enum case", ACCESS | Flags::INFIX),
            },
            _ => return,
        };
        if modifiers.flags == Flags::NONE {
            return;
        }
        if modifiers.has(Flags::OVERRIDE) && matches!(stat, Stat::Def(_) | Stat::Val(_)) {
            allowed |= Flags::ABSTRACT;
        }
        self.allow_only(modifiers, allowed, what, stat.span());
        if scope == Scope::Block {
            let local = allowed.without(ACCESS | Flags::OVERRIDE | Flags::OPAQUE);
            self.allow_only(modifiers, local, "a local definition", stat.span());
        }
    }

    pub(super) fn check_param_modifiers(&mut self, param: &Param) {
        self.allow_only(&param.modifiers, TERM | Flags::INLINE, "a parameter", param.span);
        if param.is_by_name() && param.modifiers.has(Flags::VAL | Flags::VAR) && !param.modifiers.has(Flags::THIS) {
            self.error(param.span, "a `val` or `var` parameter cannot be by-name");
        }
    }

    fn allow_only(&mut self, modifiers: &Modifiers, allowed: Flags, what: &str, span: Span) {
        if let Some(word) = spelling(modifiers.flags.without(allowed)) {
            self.error(span, format!("{what} cannot be `{word}`"));
        }
        for (one, other) in CONFLICTS {
            if modifiers.has(one)
                && modifiers.has(other)
                && let (Some(one), Some(other)) = (spelling(one), spelling(other))
            {
                self.error(span, format!("{what} cannot be both `{one}` and `{other}`"));
            }
        }
    }
}
