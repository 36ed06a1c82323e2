//! Default arguments, and the temporaries that keep arguments in the order in which they are written.

use super::Application;
use crate::Typer;
use crate::calls::arguments::Source;
use crate::calls::{Callee, Target};
use crate::model::*;
use crate::naming::{Clause, Namespace, Reference};

impl Application {
    /// Arguments are evaluated as they are written, and defaults last. Where the parameters' order is another, or a
    /// default needs the receiver and the earlier arguments again, they go into temporaries.
    pub(super) fn keep_source_order(
        &mut self,
        t: &mut Typer,
        start: usize,
        sources: &[Source],
        before_receiver: bool,
        has_defaults: bool,
    ) {
        let written = |(offset, source): (usize, &Source)| match source {
            Source::Argument(index) => Some((*index, start + offset)),
            Source::Repeated(range) if !range.is_empty() => Some((range.start, start + offset)),
            _ => None,
        };
        let mut order: smallvec::SmallVec<[(usize, usize); 4]> =
            sources.iter().enumerate().filter_map(written).collect();
        if before_receiver {
            let receiver_is_pure =
                !matches!(&self.callee.target, Target::Receiver(Receiver::Value(value)) if !t.is_pure(value));
            if !receiver_is_pure || self.args[..start].iter().any(|arg| !t.is_pure(arg)) {
                order.iter().for_each(|&(_, position)| self.lift_argument(t, position));
            }
        }
        if has_defaults || !order.is_sorted() {
            self.lift_all(t, start);
            order.sort_unstable();
            order.iter().for_each(|&(_, position)| self.lift_argument(t, position));
        }
    }

    fn lift_argument(&mut self, t: &mut Typer, position: usize) {
        self.args[position] = t.lift(self.args[position].clone(), &mut self.prelude);
    }

    /// Puts the receiver and the first `count` arguments in temporaries.
    pub(super) fn lift_all(&mut self, t: &mut Typer, count: usize) {
        if let Target::Receiver(Receiver::Value(receiver)) = &mut self.callee.target {
            *receiver = t.lift(receiver.clone(), &mut self.prelude);
        }
        (0..count).for_each(|position| self.lift_argument(t, position));
    }

    /// The default of `param`, which is the next to be passed.
    pub(crate) fn next_default(&mut self, t: &mut Typer, clause: &Clause, param: Sym) -> Expr {
        let position = self.args.len();
        let earlier = position - clause.params.iter().take_while(|&&other| other != param).count();
        self.lift_all(t, earlier);
        self.default(t, earlier, position, param)
    }

    /// A call of the getter for the parameter at `position`, which takes the first `earlier` arguments.
    pub(super) fn default(&mut self, t: &mut Typer, earlier: usize, position: usize, param: Sym) -> Expr {
        let name = t.default_getter_name(t.symbols[self.callee.sym].name, position);
        let Some(getter) = self.default_getter(t, name) else {
            return t.error(self.span, format!("the default of {} cannot be reached from here", t.describe(param)));
        };
        let mut call = Application::new(t, getter, self.span);
        let header = call.header.clone();
        for (param, &arg) in header.type_params().zip(&self.type_args) {
            call.substitution.bind(param, arg);
            call.type_args.push(arg);
        }
        for (param, arg) in header.term_params().zip(&self.args[..earlier]) {
            call.substitution.bind(param, arg.ty);
            call.args.push(arg.clone());
        }
        let (value, formal) = (call.finish(t, Type::UNKNOWN), self.formal(t, param));
        t.adapt(value, formal)
    }

    fn default_getter(&self, t: &mut Typer, name: riser_syntax::Name) -> Option<Callee> {
        let Callee { target, prefix, sym } = self.callee.clone();
        let reference = match target {
            Target::Receiver(Receiver::None) => {
                let scope = t.definitions[sym].scope;
                *t.in_scope(scope, |t| t.lookup(name, Namespace::Term, self.span)).first()?
            }
            Target::Receiver(Receiver::Value(_)) => {
                return Some(Callee { target, prefix, sym: *t.members(prefix, name, Namespace::Term).first()? });
            }
            Target::Receiver(Receiver::Super { .. }) => {
                Reference { prefix, sym: *t.members(prefix, name, Namespace::Term).first()? }
            }
            Target::New(_) | Target::Initialize(_) => {
                let companion = t.companion(t.owner(sym))?;
                let path = t.singleton(prefix, companion);
                *t.references_in(path, name, Namespace::Term).first()?
            }
        };
        Some(t.callee(reference, self.span))
    }
}
