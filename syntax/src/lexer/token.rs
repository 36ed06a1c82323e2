//! Tokens, and the sets of them that the layout rules speak of.

use crate::Name;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Kind {
    Ident,
    Integer,
    Decimal,
    Char,
    String,
    MultilineString,
    /// The `s` of `s"..."`. String parts follow, with an identifier, `this` or braces between each two.
    Interpolator,
    StringPart,

    Abstract,
    Case,
    Catch,
    Class,
    Def,
    Do,
    Else,
    Enum,
    Export,
    Extends,
    False,
    Final,
    Finally,
    For,
    Given,
    If,
    Implicit,
    Import,
    Lazy,
    Match,
    New,
    Null,
    Object,
    Override,
    Package,
    Private,
    Protected,
    Return,
    Sealed,
    Super,
    Then,
    This,
    Throw,
    Trait,
    True,
    Try,
    Type,
    Val,
    Var,
    While,
    With,
    Yield,

    Underscore,
    Colon,
    Equals,
    LeftArrow,
    Arrow,
    ContextArrow,
    TypeArrow,
    Subtype,
    Supertype,
    Hash,
    At,
    Dot,
    Comma,
    Semicolon,
    OpenParen,
    CloseParen,
    OpenBracket,
    CloseBracket,
    OpenBrace,
    CloseBrace,

    /// `end` and its tag, alone on a line. Its name is the tag's if that is an identifier.
    EndMarker,
    /// A method's body that was passed over, from its `=` on. It has the indentation of the `def`.
    Deferred,
    /// Whole definitions that were passed over.
    Unread,
    EndOfFile,

    // The parser infers these three from the layout.
    Newline,
    Indent,
    Outdent,
}

impl Kind {
    /// The token that an identifier or operator with this spelling is.
    pub(super) fn of_word(word: &str) -> Kind {
        match word {
            _ if word.as_bytes().first().is_some_and(u8::is_ascii_uppercase) => Kind::Ident,
            "abstract" => Kind::Abstract,
            "case" => Kind::Case,
            "catch" => Kind::Catch,
            "class" => Kind::Class,
            "def" => Kind::Def,
            "do" => Kind::Do,
            "else" => Kind::Else,
            "enum" => Kind::Enum,
            "export" => Kind::Export,
            "extends" => Kind::Extends,
            "false" => Kind::False,
            "final" => Kind::Final,
            "finally" => Kind::Finally,
            "for" => Kind::For,
            "given" => Kind::Given,
            "if" => Kind::If,
            "implicit" => Kind::Implicit,
            "import" => Kind::Import,
            "lazy" => Kind::Lazy,
            "match" => Kind::Match,
            "new" => Kind::New,
            "null" => Kind::Null,
            "object" => Kind::Object,
            "override" => Kind::Override,
            "package" => Kind::Package,
            "private" => Kind::Private,
            "protected" => Kind::Protected,
            "return" => Kind::Return,
            "sealed" => Kind::Sealed,
            "super" => Kind::Super,
            "then" => Kind::Then,
            "this" => Kind::This,
            "throw" => Kind::Throw,
            "trait" => Kind::Trait,
            "true" => Kind::True,
            "try" => Kind::Try,
            "type" => Kind::Type,
            "val" => Kind::Val,
            "var" => Kind::Var,
            "while" => Kind::While,
            "with" => Kind::With,
            "yield" => Kind::Yield,
            "_" => Kind::Underscore,
            ":" => Kind::Colon,
            "=" => Kind::Equals,
            "<-" | "←" => Kind::LeftArrow,
            "=>" | "⇒" => Kind::Arrow,
            "?=>" => Kind::ContextArrow,
            "=>>" => Kind::TypeArrow,
            "<:" => Kind::Subtype,
            ">:" => Kind::Supertype,
            "#" => Kind::Hash,
            "@" => Kind::At,
            _ => Kind::Ident,
        }
    }

    pub(crate) fn is_opener(self) -> bool {
        matches!(self, Kind::OpenParen | Kind::OpenBracket | Kind::OpenBrace)
    }

    pub(crate) fn is_closer(self) -> bool {
        matches!(self, Kind::CloseParen | Kind::CloseBracket | Kind::CloseBrace)
    }

    pub(crate) fn is_arrow(self) -> bool {
        matches!(self, Kind::Arrow | Kind::ContextArrow)
    }

    pub(crate) fn is_number(self) -> bool {
        matches!(self, Kind::Integer | Kind::Decimal)
    }

    pub(crate) fn is_literal(self) -> bool {
        use Kind::*;
        matches!(self, Integer | Decimal | Char | String | MultilineString | True | False | Null)
    }

    pub(crate) fn is_modifier(self) -> bool {
        use Kind::*;
        matches!(self, Abstract | Final | Implicit | Lazy | Override | Private | Protected | Sealed)
    }

    pub(crate) fn starts_definition(self) -> bool {
        use Kind::*;
        matches!(self, Val | Var | Def | Type | Class | Trait | Object | Enum | Given)
    }

    /// Whether an operand of an infix operator can start with it.
    pub(crate) fn starts_operand(self) -> bool {
        use Kind::*;
        self.is_literal()
            || matches!(self, Ident | Interpolator | This | Super | New | Underscore | OpenParen | OpenBrace | Indent)
    }

    pub(crate) fn starts_expr(self) -> bool {
        use Kind::*;
        self.starts_operand() || matches!(self, If | While | For | Try | Throw | Return)
    }

    pub(crate) fn starts_statement(self) -> bool {
        use Kind::*;
        self.starts_expr()
            || self.starts_definition()
            || self.is_modifier()
            || matches!(self, Case | Import | Export | Package | At | EndMarker | OpenBracket | Unread)
    }

    pub(crate) fn ends_statement(self) -> bool {
        use Kind::*;
        self.is_literal()
            || self.is_closer()
            || matches!(
                self,
                Ident | StringPart | This | Super | Return | Type | Given | Underscore | EndMarker | Deferred | Unread
            )
    }

    /// Whether a deeper line after it starts an indented block, wherever it stands.
    pub(crate) fn opens_indentation(self) -> bool {
        use Kind::*;
        self.continues_statement()
            || matches!(self, Equals | Arrow | ContextArrow | LeftArrow | For | If | Return | Throw | Try | While)
    }

    /// Whether the next line belongs to the same statement, however little it is indented.
    pub(crate) fn continues_statement(self) -> bool {
        use Kind::*;
        matches!(self, Then | Else | Do | Catch | Finally | Yield | Match)
    }
}

/// What separates a token from the one before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(crate) enum Gap {
    SameLine,
    LineBreak,
    BlankLine,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub(crate) kind: Kind,
    pub(crate) gap: Gap,
    /// The indentation width of the token's line.
    pub(crate) indent: u16,
    pub(crate) start: u32,
    pub(crate) end: u32,
    /// Empty unless the token is an identifier, an interpolator or an end marker.
    pub(crate) name: Name,
    /// The index of the last token of the group that this one starts: of an opener's closer, else its own.
    pub(crate) last: u32,
}

impl Token {
    pub(crate) fn starts_line(&self) -> bool {
        self.gap != Gap::SameLine
    }
}
