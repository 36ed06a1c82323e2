//! A generated program, as the tree of the rules that made it, and as source.

use crate::types::Type;

/// What every program uses: the digest of its values, the loop that runs it, and some classes.
const SUPPORT: &str = include_str!("../support.scala");

/// One object, which prints one line. It does not depend on the programs that run before it.
#[derive(Clone)]
pub struct Program {
    pub(crate) seed: u64,
    pub(crate) root: Node,
}

#[derive(Clone)]
pub(crate) struct Node {
    pub(crate) ty: Type,
    /// A short text that could stand in its place.
    pub(crate) simplest: Option<String>,
    /// The names that only its own parts can use.
    pub(crate) declares: Vec<String>,
    pub(crate) parts: Vec<Part>,
}

#[derive(Clone)]
pub(crate) enum Part {
    Text(String),
    Child(Node),
}

impl Node {
    pub(crate) fn text(&self) -> String {
        let text = |part: &Part| match part {
            Part::Text(text) => text.clone(),
            Part::Child(child) => child.text(),
        };
        self.parts.iter().map(text).collect()
    }
}

impl Program {
    /// The name of its object, which starts its line of output.
    pub fn name(&self) -> String {
        format!("P{}", self.seed)
    }

    /// The definition of that object.
    pub fn source(&self) -> String {
        let imports = "import scala.collection.mutable\nimport scala.reflect.ClassTag\nimport Support._";
        indented(&format!("object {} {{\n{imports}\n{}\n}}", self.name(), self.root.text()))
    }
}

/// The files that run these programs in order, with their names. The main object is `Main`.
pub(crate) fn files(programs: &[Program]) -> Vec<(String, String)> {
    let calls: String =
        programs.iter().map(|it| format!("Support.run(\"{0}\", {0}.rounds, {0}.parts)\n", it.name())).collect();
    let main = indented(&format!("object Main {{\ndef main(args: Array[String]): Unit = {{\n{calls}}}\n}}"));
    let own = programs.iter().map(|program| (format!("{}.scala", program.name()), program.source()));
    own.chain([("Main.scala".to_owned(), main), ("support.scala".to_owned(), SUPPORT.to_owned())]).collect()
}

/// One source that runs these programs.
pub fn standalone(programs: &[Program]) -> String {
    files(programs).into_iter().map(|(_, text)| text).collect::<Vec<_>>().join("\n")
}

/// Indents by braces, of which no literal has any, and drops empty statements.
fn indented(text: &str) -> String {
    let (mut depth, mut result) = (0, String::new());
    for line in text.lines().map(str::trim).filter(|line| !["", "();"].contains(line)) {
        result += &format!("{}{line}\n", "  ".repeat(depth - usize::from(line.starts_with('}'))));
        depth = depth + line.matches('{').count() - line.matches('}').count();
    }
    result
}
