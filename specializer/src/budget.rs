//! Which instances get a copy.
//!
//! Polymorphic recursion has no bound on its instantiations, so copying stops at a depth of types and at a count of
//! copies for each function. Further instances share one tree. Nothing else triggers that, so `f[A, B]` calling
//! `f[B, A]` stays specialized.

use ahash::AHashMap;
use riser_nodes::FunctionId;
use riser_shapes::{TypeList, Types};

/// The deepest type argument that is specialized on. `List[(Int, Option[Long])]` has depth 4.
pub const MAX_DEPTH: u32 = 10;
const MAX_COPIES: u32 = 256;

/// What becomes of generic code. Erased code has no type parameters left, so it needs no mode here.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Shared,
    Cloned,
    Reified,
}

/// The tree that an instance runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Plan {
    /// A copy in which plain nodes have replaced the generic ones.
    Reify,
    /// A copy whose generic nodes rewrite themselves on first use.
    Clone,
    /// The function's one tree, whose generic nodes gain a variant for each instantiation that they tell apart.
    Share,
}

#[derive(Debug)]
pub struct Specializer {
    mode: Mode,
    copies: AHashMap<FunctionId, u32>,
}

impl Specializer {
    pub fn new(mode: Mode) -> Specializer {
        Specializer { mode, copies: AHashMap::default() }
    }

    pub fn mode(&self) -> Mode {
        self.mode
    }

    /// Plans a new instance, and charges any copy to the function's budget.
    pub fn plan(&mut self, types: &Types, function: FunctionId, env: TypeList) -> Plan {
        if env == TypeList::EMPTY {
            return Plan::Reify;
        }
        if self.mode == Mode::Shared || types.depth(env) > MAX_DEPTH {
            return Plan::Share;
        }
        let copies = self.copies.entry(function).or_default();
        if *copies == MAX_COPIES {
            return Plan::Share;
        }
        *copies += 1;
        if self.mode == Mode::Cloned { Plan::Clone } else { Plan::Reify }
    }

    /// How many copies of generic functions have been made.
    pub fn copies(&self) -> u64 {
        self.copies.values().map(|&copies| u64::from(copies)).sum()
    }
}

#[cfg(test)]
mod tests {
    use riser_shapes::{ClassId, Rep, Type};

    use super::*;

    #[test]
    fn copying_stops_at_a_depth() {
        let (mut types, mut specializer) = (Types::default(), Specializer::new(Mode::Reified));
        let mut ty = Type::of(Rep::Int);
        for depth in 1..=MAX_DEPTH + 2 {
            let env = types.list(&[ty]);
            let expected = if depth <= MAX_DEPTH { Plan::Reify } else { Plan::Share };
            assert_eq!(specializer.plan(&types, FunctionId(0), env), expected);
            ty = types.array_of(ty);
        }
        assert_eq!(specializer.copies(), u64::from(MAX_DEPTH));
    }

    #[test]
    fn each_function_has_its_own_count() {
        let (mut types, mut specializer) = (Types::default(), Specializer::new(Mode::Cloned));
        let mut plan = |function, class| {
            let ty = types.applied(ClassId(ClassId::FIRST_FREE.0 + class), &[]);
            let env = types.list(&[ty]);
            specializer.plan(&types, FunctionId(function), env)
        };
        assert!((0..MAX_COPIES).all(|class| plan(0, class) == Plan::Clone));
        assert_eq!((plan(0, MAX_COPIES), plan(1, MAX_COPIES)), (Plan::Share, Plan::Clone));
    }
}
