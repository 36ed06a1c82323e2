//! Scala types, the patterns that rules have for them, and the classes that a pattern's variables range over.

use std::collections::BTreeMap;
use std::fmt;

/// Written as in Scala, with no spaces. A name that Scala lacks, such as `Stmt`, is a category of the grammar.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Type {
    pub(crate) name: String,
    pub(crate) args: Vec<Type>,
}

/// What each variable of a rule stands for.
pub(crate) type Bindings = BTreeMap<String, Type>;

/// In a class, this stands for the types of what is in scope, which is how type parameters get used.
pub(crate) const IN_SCOPE: &str = "?";

impl Type {
    pub(crate) fn named(name: &str) -> Type {
        Type { name: name.to_owned(), args: Vec::new() }
    }

    pub(crate) fn parse(text: &str) -> Result<Type, String> {
        match Type::prefix(text.trim()) {
            Some((whole, "")) => Ok(whole),
            _ => Err(format!("`{text}` is not a type")),
        }
    }

    fn prefix(text: &str) -> Option<(Type, &str)> {
        let end = text.find(|c: char| !c.is_alphanumeric() && c != '?').unwrap_or(text.len());
        let (mut ty, mut rest) = (Type::named(Some(&text[..end]).filter(|name| !name.is_empty())?), &text[end..]);
        while let Some(inside) = rest.strip_prefix(if ty.args.is_empty() { '[' } else { ',' }) {
            let (arg, after) = Type::prefix(inside)?;
            ty.args.push(arg);
            rest = after;
        }
        let rest = if ty.args.is_empty() { rest } else { rest.strip_prefix(']')? };
        Some((ty, rest))
    }

    /// Whether it is a type parameter of the generated program. Only a generated name has an underscore.
    fn is_parameter(&self) -> bool {
        self.name.contains('_')
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let args: Vec<_> = self.args.iter().map(Type::to_string).collect();
        if args.is_empty() { f.write_str(&self.name) } else { write!(f, "{}[{}]", self.name, args.join(", ")) }
    }
}

/// The weighted patterns that each type variable may stand for. A variable is one capital letter.
#[derive(Default)]
pub(crate) struct Classes([Vec<(u32, Type)>; 26]);

impl Classes {
    pub(crate) fn define(&mut self, variable: &str, members: &[(u32, Type)]) -> Result<(), String> {
        let index = letter(variable).ok_or_else(|| format!("`{variable}` is not a capital letter"))?;
        self.0[index] = members.to_vec();
        Ok(())
    }

    /// `None` unless the name is a type variable.
    pub(crate) fn members(&self, name: &str) -> Option<&[(u32, Type)]> {
        Some(&self.0[letter(name)?][..]).filter(|members| !members.is_empty())
    }

    /// Whether `ty` is an instance of `pattern`, given the `bindings` so far, which this adds to.
    pub(crate) fn matches(&self, pattern: &Type, ty: &Type, bindings: &mut Bindings) -> bool {
        if self.members(&pattern.name).is_none() {
            let mut pairs = pattern.args.iter().zip(&ty.args);
            return pattern.name == ty.name && pairs.all(|(pattern, ty)| self.matches(pattern, ty, bindings));
        }
        match bindings.get(&pattern.name) {
            Some(bound) => bound == ty,
            None => self.admits(pattern, ty) && bindings.insert(pattern.name.clone(), ty.clone()).is_none(),
        }
    }

    /// Like [`Classes::matches`], with each occurrence of a variable free of the others.
    pub(crate) fn admits(&self, pattern: &Type, ty: &Type) -> bool {
        match self.members(&pattern.name) {
            Some(members) => members.iter().any(|(_, member)| self.admits(member, ty)),
            None if pattern.name == IN_SCOPE => ty.is_parameter(),
            None => pattern.name == ty.name && pattern.args.iter().zip(&ty.args).all(|(a, b)| self.admits(a, b)),
        }
    }
}

fn letter(name: &str) -> Option<usize> {
    if let &[letter @ b'A'..=b'Z'] = name.as_bytes() { Some(usize::from(letter - b'A')) } else { None }
}
