//! Cutting a program down while it still shows a fault.
//!
//! A node is replaced by the simplest text of its type, or by a node of that type from inside it. Either keeps the
//! program well typed, if no name loses its declaration.

use std::collections::VecDeque;

use crate::program::{Node, Part, Program};

impl Program {
    /// A smaller program for which `fails` holds too, found in at most this many attempts.
    pub fn shrink(mut self, mut attempts: u32, mut fails: impl FnMut(&Program) -> bool) -> Program {
        loop {
            let before = self.root.text().len();
            // Breadth first, so that the large cuts are tried before the small.
            let mut paths = VecDeque::from([Vec::new()]);
            while let Some(path) = paths.pop_front() {
                let mut untried = replacements(self.root.at(&path));
                while let Some(replacement) = untried.pop_front() {
                    let Some(left) = attempts.checked_sub(1) else { return self };
                    attempts = left;
                    let original = std::mem::replace(self.root.at(&path), replacement);
                    if fails(&self) {
                        untried = replacements(self.root.at(&path));
                    } else {
                        *self.root.at(&path) = original;
                    }
                }
                paths.extend(self.root.at(&path).children().map(|(at, _)| [&path[..], &[at]].concat()));
            }
            if self.root.text().len() == before {
                return self;
            }
        }
    }
}

impl Node {
    fn children(&self) -> impl Iterator<Item = (usize, &Node)> {
        self.parts.iter().enumerate().filter_map(|(at, part)| match part {
            Part::Child(child) => Some((at, child)),
            Part::Text(_) => None,
        })
    }

    fn at(&mut self, path: &[usize]) -> &mut Node {
        path.iter().fold(self, |node, &at| match &mut node.parts[at] {
            Part::Child(child) => child,
            Part::Text(_) => unreachable!("a path leads through children"),
        })
    }
}

/// The shortest first.
fn replacements(node: &Node) -> VecDeque<Node> {
    let leaf = |text: &String| Node {
        ty: node.ty.clone(),
        simplest: None,
        declares: Vec::new(),
        parts: vec![Part::Text(text.clone())],
    };
    let mut found: Vec<_> = node.simplest.iter().filter(|text| text.len() < node.text().len()).map(leaf).collect();
    add_nearest(node, node, &[], &mut found);
    found.sort_by_cached_key(|node| node.text().len());
    found.into()
}

/// Adds the outermost nodes below `inside` that have the type of `whole`, and use no name that is declared on the way.
fn add_nearest(whole: &Node, inside: &Node, lost: &[String], found: &mut Vec<Node>) {
    let lost = [lost, &inside.declares].concat();
    for (_, child) in inside.children() {
        if child.ty != whole.ty {
            add_nearest(whole, child, &lost, found);
        } else if !child
            .text()
            .split(|c: char| !c.is_alphanumeric() && c != '_')
            .any(|word| lost.iter().any(|it| it == word))
        {
            found.push(child.clone());
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::Grammar;

    const RULES: &str = "
1 Program := `Int`
1 Int = 0 ;; 7
3 Int with x: Int = $x
1 Int := (`Int` + `Int`) ;; { val $x = `Int`; `Int | x: Int` }
";

    #[test]
    fn what_is_left_is_the_cause_and_its_declarations() {
        let grammar = Grammar::parse(RULES).unwrap();
        for seed in 0..10 {
            let shrunk = |cause: fn(&str) -> bool| grammar.program(seed).shrink(10_000, |it| cause(&it.root.text()));
            assert_eq!(shrunk(|text| text.split([' ', '(', ')', ';']).any(|word| word == "7")).root.text(), "7");
            let text = shrunk(|text| text.contains("; x_")).root.text();
            let used = text.split("; ").find(|rest| rest.starts_with("x_")).unwrap().split(' ').next().unwrap();
            assert!(text.len() < 80 && text.contains(&format!("val {used} =")), "{text}");
        }
    }
}
