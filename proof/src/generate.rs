//! Expanding the rules at random, from a type down.

use crate::grammar::{Grammar, Hole, Looping, Piece, Rule};
use crate::program::{Node, Part, Program};
use crate::types::{Bindings, IN_SCOPE, Type};

/// With their weights, about how many rules other than leaves a program is made of. Small ones reach the most different
/// code for their cost, and large ones fill the registers and the budget for inlining.
const SIZES: [(u32, u32); 4] = [(20, 20), (20, 40), (7, 80), (1, 260)];
const MAX_LOOP_DEPTH: u32 = 2;
const MAX_TYPE_DEPTH: u32 = 2;
/// The names in a rule that stand for new type parameters.
const PARAMETERS: [&str; 2] = ["T", "U"];

impl Grammar {
    /// The same seed and rules give the same program, on every machine.
    pub fn program(&self, seed: u64) -> Program {
        let mut generator = Generator { grammar: self, random: Random(seed), scope: Vec::new(), names: 0 };
        let size = generator.random.weighted(SIZES.to_vec()).unwrap_or_default();
        Program { seed, root: generator.expand(&Type::named("Program"), size, MAX_LOOP_DEPTH) }
    }
}

/// SplitMix64. A crate's generator might change its sequence, and with it the meaning of every recorded seed.
struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ mixed >> 31) % bound as u64) as usize
    }

    fn weighted<T>(&mut self, mut choices: Vec<(u32, T)>) -> Option<T> {
        let total: u32 = choices.iter().map(|choice| choice.0).sum();
        let mut left = self.below(total.max(1) as usize) as u32;
        let at = choices.iter().position(|choice| left.checked_sub(choice.0).map(|rest| left = rest).is_none())?;
        Some(choices.swap_remove(at).1)
    }

    /// Favours the last ones, which in a scope are the innermost.
    fn recent<T>(&mut self, mut all: Vec<T>) -> Option<T> {
        (!all.is_empty()).then(|| all.swap_remove(self.below(all.len()).max(self.below(all.len()))))
    }
}

struct Generator<'a> {
    grammar: &'a Grammar,
    random: Random,
    scope: Vec<(String, Type)>,
    /// How many have been made. Each is used once in a program, so none hides another.
    names: u32,
}

/// One use of a rule.
#[derive(Default)]
struct Application {
    bindings: Bindings,
    declares: Vec<String>,
}

impl<'a> Generator<'a> {
    fn expand(&mut self, ty: &Type, size: u32, loops: u32) -> Node {
        let fits = |rule: &&Rule| (size > 0 || rule.is_leaf) && (loops > 0 || !rule.repeats());
        let usable = self.grammar.rules.iter().filter(fits).filter_map(|rule| Some((rule, self.bind(rule, ty)?)));
        let mut usable: Vec<_> = usable.map(|(rule, bindings)| (rule.weight, (rule, bindings))).collect();
        // A leaf would waste a large size.
        if size > 3 && usable.iter().any(|(_, (rule, _))| !rule.is_leaf) {
            usable.retain(|(_, (rule, _))| !rule.is_leaf);
        }
        let (rule, bindings) = self.random.weighted(usable).unwrap_or_else(|| panic!("no rule makes `{ty}`"));
        let template = &rule.templates[self.random.below(rule.templates.len())];

        let mut weigh = |piece: &Piece| match piece {
            Piece::Hole(hole) => hole.share * (2 + self.random.below(5) as u32),
            _ => 0,
        };
        let shares: Vec<_> = template.iter().map(&mut weigh).collect();
        let total = shares.iter().sum::<u32>().max(1);
        let (mut application, mut parts) = (Application { bindings, ..Application::default() }, Vec::new());
        for (piece, share) in template.iter().zip(shares) {
            parts.push(match piece {
                Piece::Text(text) => Part::Text(text.clone()),
                Piece::Name(name) => Part::Text(self.resolve(name, &mut application).to_string()),
                Piece::Hole(hole) => {
                    let size = (size.saturating_sub(1) * share + self.random.below(total as usize) as u32) / total;
                    Part::Child(self.fill(hole, &mut application, size, loops))
                }
            });
        }
        Node { ty: ty.clone(), simplest: self.simplest(ty), declares: application.declares, parts }
    }

    fn fill(&mut self, hole: &Hole, application: &mut Application, size: u32, loops: u32) -> Node {
        let (ty, outer) = (self.instantiate(&hole.ty, application), self.scope.len());
        let mut bind =
            |(name, ty): &(String, Type)| (self.resolve(name, application).name, self.instantiate(ty, application));
        let bound: Vec<_> = hole.binds.iter().map(&mut bind).collect();
        self.scope.extend(bound);
        let loops = match hole.looping {
            Looping::AsOutside => loops,
            Looping::Repeated => loops - 1,
            Looping::Never => 0,
        };
        let node = self.expand(&ty, size, loops);
        self.scope.truncate(outer);
        node
    }

    /// The bindings under which a rule makes this type here, if it can.
    fn bind(&mut self, rule: &Rule, ty: &Type) -> Option<Bindings> {
        let (classes, mut bindings) = (&self.grammar.classes, Bindings::new());
        classes.matches(&rule.result, ty, &mut bindings).then_some(())?;
        for (name, pattern) in &rule.needs {
            let found = self.scope.iter().filter(|(_, ty)| classes.admits(pattern, ty));
            let found = found.filter(|(_, ty)| classes.matches(pattern, ty, &mut bindings.clone())).collect();
            let (variable, ty) = self.random.recent(found)?;
            classes.matches(pattern, ty, &mut bindings);
            bindings.insert(name.clone(), Type::named(variable));
        }
        Some(bindings)
    }

    /// The first template of the first leaf that makes this type, if that declares nothing.
    fn simplest(&mut self, ty: &Type) -> Option<String> {
        let mut leaves = self.grammar.rules.iter().filter(|rule| rule.is_leaf);
        let (rule, bindings) = leaves.find_map(|rule| Some((rule, self.bind(rule, ty)?)))?;
        let mut application = Application { bindings, ..Application::default() };
        let write = |piece: &Piece| match piece {
            Piece::Text(text) => Some(text.clone()),
            Piece::Name(name) => Some(self.resolve(name, &mut application).to_string()),
            Piece::Hole(hole) => {
                let ty = self.instantiate(&hole.ty, &mut application);
                self.simplest(&ty)
            }
        };
        let text: Option<String> = rule.templates[0].iter().map(write).collect();
        text.filter(|_| application.declares.is_empty())
    }

    /// What a name in a rule stands for. At its first mention a type variable is chosen, and any other name is made.
    fn resolve(&mut self, name: &str, application: &mut Application) -> Type {
        let make = || {
            if self.grammar.classes.members(name).is_some() {
                return self.choose(&Type::named(name), 0);
            }
            self.names += 1;
            application.declares.push(format!("{name}_{}", self.names));
            Type::named(&application.declares[application.declares.len() - 1])
        };
        application.bindings.entry(name.to_owned()).or_insert_with(make).clone()
    }

    fn instantiate(&mut self, pattern: &Type, application: &mut Application) -> Type {
        if self.grammar.classes.members(&pattern.name).is_some() || PARAMETERS.contains(&&*pattern.name) {
            return self.resolve(&pattern.name, application);
        }
        let args = pattern.args.iter().map(|arg| self.instantiate(arg, application)).collect();
        Type { name: pattern.name.clone(), args }
    }

    fn choose(&mut self, pattern: &Type, depth: u32) -> Type {
        let classes: &'a _ = &self.grammar.classes;
        let Some(members) = classes.members(&pattern.name) else {
            let args = pattern.args.iter().map(|arg| self.choose(arg, depth + 1)).collect();
            return Type { name: pattern.name.clone(), args };
        };
        let in_scope = self.scope.iter().map(|(_, ty)| ty).filter(|ty| classes.admits(pattern, ty)).collect();
        let in_scope = self.random.recent(in_scope).cloned();
        let fits = |member: &Type| match &*member.name {
            IN_SCOPE => in_scope.is_some(),
            _ => member.args.is_empty() || depth < MAX_TYPE_DEPTH,
        };
        let fitting = members.iter().filter(|(_, member)| fits(member)).map(|(weight, member)| (*weight, member));
        match (self.random.weighted(fitting.collect()).unwrap_or(&members[0].1), in_scope) {
            (member, Some(ty)) if member.name == IN_SCOPE => ty,
            (member, _) => self.choose(member, depth),
        }
    }
}
