//! The names that the grammar itself gives a meaning to. Later stages declare their own lists after this one.

crate::known_names! {
    after None;
    EMPTY = "",
    ERROR = "<error>",
    CONSTRUCTOR = "<init>",
    WILDCARD = "_",
    ROOT = "_root_",
    PACKAGE = "package",
    LANGUAGE = "language",
    POSTFIX_OPS = "postfixOps",

    AS = "as",
    DERIVES = "derives",
    END = "end",
    EXTENSION = "extension",
    INFIX = "infix",
    INLINE = "inline",
    INTO = "into",
    OPAQUE = "opaque",
    OPEN = "open",
    TRANSPARENT = "transparent",
    USING = "using",
    FOR_SOME = "forSome",
    MACRO = "macro",

    AMPERSAND = "&",
    BAR = "|",
    BANG = "!",
    MINUS = "-",
    PLUS = "+",
    QUESTION = "?",
    STAR = "*",
    TILDE = "~",
    VIEW_BOUND = "<%",
}
