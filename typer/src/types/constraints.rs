//! The store of inference variables. Every change goes on a trail, so that a speculation can be undone, and redone
//! if it turns out to be the best.
//!
//! Variables are never removed, and typed trees keep referring to them: a variable with an instance simply is that
//! type, for whoever resolves it.

use std::ops::Index;

use crate::model::{Sym, Type, Types, Var};

pub(crate) struct Variable {
    /// The type parameter that this stands for an argument of.
    pub(crate) origin: Option<Sym>,
    /// Bounds are kept closed under transitivity: every lower bound has been shown to conform to every upper one.
    pub(crate) lower: Types,
    pub(crate) upper: Types,
    pub(crate) instance: Option<Type>,
    /// How many of the lower and of the upper bounds come from the parameter's declaration.
    pub(crate) declared: (usize, usize),
}

impl Variable {
    pub(crate) fn bounds(&self, lower: bool) -> &[Type] {
        if lower { &self.lower } else { &self.upper }
    }
}

pub(crate) type Vars = smallvec::SmallVec<[Var; 8]>;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Change {
    Lower(Var, Type),
    Upper(Var, Type),
    Instance(Var, Type),
}

/// Bounds that a type parameter has only within a case, because of what the pattern showed.
#[derive(Clone, Copy)]
pub(crate) struct Refinement {
    pub(crate) param: Sym,
    pub(crate) lower: Type,
    pub(crate) upper: Type,
}

#[derive(Default)]
pub(crate) struct Constraints {
    variables: Vec<Variable>,
    trail: Vec<Change>,
    pub(crate) refinements: Vec<Refinement>,
}

impl Index<Var> for Constraints {
    type Output = Variable;

    fn index(&self, var: Var) -> &Variable {
        &self.variables[var.0 as usize]
    }
}

impl Constraints {
    /// The variable that will be made next. Variables are ordered by age.
    pub(crate) fn next_variable(&self) -> Var {
        Var(self.variables.len() as u32)
    }

    pub(crate) fn new_variable(&mut self, origin: Option<Sym>) -> Var {
        let var = self.next_variable();
        let (lower, upper) = (Types::new(), Types::new());
        self.variables.push(Variable { origin, lower, upper, instance: None, declared: (0, 0) });
        var
    }

    /// Takes the bounds that `var` has now to be its declared ones.
    pub(crate) fn mark_declared(&mut self, var: Var) {
        let variable = &mut self.variables[var.0 as usize];
        variable.declared = (variable.lower.len(), variable.upper.len());
    }

    /// The variables from `first` on that have no instance.
    pub(crate) fn open_since(&self, first: Var) -> Vars {
        let mut open = Vars::new();
        (first.0..self.next_variable().0)
            .map(Var)
            .filter(|&var| self[var].instance.is_none())
            .for_each(|var| open.push(var));
        open
    }

    pub(crate) fn apply(&mut self, change: Change) {
        self.trail.push(change);
        match change {
            Change::Lower(var, bound) => self.variables[var.0 as usize].lower.push(bound),
            Change::Upper(var, bound) => self.variables[var.0 as usize].upper.push(bound),
            Change::Instance(var, instance) => self.variables[var.0 as usize].instance = Some(instance),
        }
    }

    pub(crate) fn mark(&self) -> usize {
        self.trail.len()
    }

    pub(crate) fn changes_since(&self, mark: usize) -> Vec<Change> {
        self.trail[mark..].to_vec()
    }

    pub(crate) fn undo(&mut self, mark: usize) {
        if mark == self.trail.len() {
            return;
        }
        let remove = |bounds: &mut Types, bound| {
            if let Some(index) = bounds.iter().rposition(|&other| other == bound) {
                bounds.remove(index);
            }
        };
        for change in self.trail.drain(mark..).rev() {
            match change {
                Change::Lower(var, bound) => remove(&mut self.variables[var.0 as usize].lower, bound),
                Change::Upper(var, bound) => remove(&mut self.variables[var.0 as usize].upper, bound),
                Change::Instance(var, _) => self.variables[var.0 as usize].instance = None,
            }
        }
    }

    /// Undoes some of the changes since `mark`, and keeps the rest.
    pub(crate) fn undo_only(&mut self, mark: usize, unwanted: &[Change]) {
        let all = self.changes_since(mark);
        self.undo(mark);
        all.into_iter().filter(|change| !unwanted.contains(change)).for_each(|change| self.apply(change));
    }

    /// Makes permanent what has been found since `mark` about the variables from `first` on.
    pub(crate) fn commit(&mut self, mark: usize, first: Var) {
        let permanent = |change: &mut Change| {
            let (Change::Lower(var, _) | Change::Upper(var, _) | Change::Instance(var, _)) = *change;
            var >= first
        };
        if mark < self.trail.len() {
            self.trail.extract_if(mark.., permanent).for_each(drop);
        }
    }
}
