//! Calls between the host and scripts. Either way a value crosses as a Long or as a reference, which the callee checks.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use riser_nodes::{Callee, LinkError};
use riser_shapes::{ClassId, Kind, Rep, Type, TypeList};
use riser_specializer::Signature;

use super::drop_quietly;
use crate::natives::{Context, Failure, Local};
use crate::{Abort, Fault, Instance, Ptr, Question, TagTable, Vm};

/// The most arguments that the host can pass.
const MAX_ARGS: usize = 12;

#[derive(Clone, Copy, Debug)]
pub enum Passed {
    Word(i64),
    Ref(Local),
}

/// A script can call one with any arguments, so it checks their number and their classes.
pub trait HostFunction: Send {
    fn call(&self, context: &mut Context<'_>, words: &[i64], refs: &[Local]) -> Result<Passed, Failure>;
}

impl Vm {
    /// Host functions are numbered in order.
    pub fn add_host_function(&mut self, function: Box<dyn HostFunction>) {
        self.embedding.functions.push(Rc::from(function));
    }

    /// What has ended a call that the running host function made, if it was not an exception.
    #[inline]
    pub fn aborting(&self) -> Option<&Abort> {
        self.embedding.aborting.as_ref()
    }

    pub fn set_aborting(&mut self, why: Option<Abort>) {
        self.embedding.aborting = why;
    }

    /// `form` has a bit for each argument and one for the result, set if it is a reference, after a leading 1.
    #[cold]
    fn new_applier(&mut self, form: u32) -> Result<Ptr<TagTable>, LinkError> {
        let kind = |bit: u32| if form >> bit & 1 == 1 { Kind::ANY } else { Kind::of(Rep::Long) };
        let arity = form.ilog2() - 1;
        let args = std::iter::once(Kind::ANY).chain((1..=arity).rev().map(kind)).collect();
        let callee = Callee::Virtual(self.program.apply_selector(arity)?);
        let signature = Signature { args, result: Some(kind(0)) };
        let table = self.table(Question::Call { callee, type_args: TypeList::EMPTY, signature });
        self.embedding.appliers.push((form, table));
        Ok(table)
    }
}

impl Context<'_> {
    /// Calls a script's function value.
    #[inline(always)]
    pub fn apply<const N: usize>(
        &mut self,
        function: Local,
        args: [Passed; N],
        gives_ref: bool,
    ) -> Result<Passed, Failure> {
        const { assert!(N <= MAX_ARGS) };
        let (mut words, mut form) = ([self.word(function); MAX_ARGS + 1], 1);
        for (word, arg) in words[1..].iter_mut().zip(args) {
            (*word, form) = match arg {
                Passed::Word(value) => (value as u64, form << 1),
                Passed::Ref(local) => (self.word(local), form << 1 | 1),
            };
        }
        let result = self.apply_words(function, form << 1 | u32::from(gives_ref), &words[..=N])?;
        Ok(if gives_ref { Passed::Ref(self.hold(result)) } else { Passed::Word(result as i64) })
    }

    #[inline]
    fn apply_words(&mut self, function: Local, form: u32, words: &[u64]) -> Result<u64, Failure> {
        let (tag, vm) = (self.tag(function)?, &mut *self.vm);
        let known = vm.embedding.appliers.iter().find(|&&(each, _)| each == form).map(|&(_, table)| table);
        let answer = known.map_or_else(|| vm.new_applier(form), Ok).and_then(|table| vm.answer(table, tag));
        match answer.map_err(|error| vm.link_failed(error))? {
            0 => Err(Failure::Fault(Fault::NoMethod(tag))),
            // SAFETY: the answer is an instance that takes exactly these kinds. Finding it has not collected.
            address => Ok(unsafe { vm.call(Ptr::<Instance>::from_address(address), words) }?),
        }
    }

    /// Calls a host function for a script. A panic stops here, and aborts the script.
    #[inline]
    pub fn call_host(&mut self, function: i32, words: &[i64], refs: &[Local]) -> Result<Passed, Failure> {
        let Some(function) = self.vm.embedding.functions.get(function as usize).cloned() else {
            return Err(Failure::throw("java.lang.IllegalArgumentException", "there is no such host function"));
        };
        let outcome = catch_unwind(AssertUnwindSafe(|| function.call(self, words, refs)));
        match outcome {
            Ok(result) if self.vm.embedding.aborting.is_none() => result,
            outcome => Err(self.abort_for_host(outcome.err())),
        }
    }

    #[cold]
    fn abort_for_host(&mut self, panic: Option<Box<dyn Any + Send>>) -> Failure {
        let panic = panic.map(|payload| {
            let text = payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref::<&str>().copied());
            let message = text.unwrap_or("(no message)").to_owned();
            drop_quietly(payload);
            Abort::Panic(message)
        });
        let earlier = self.vm.embedding.aborting.take();
        panic.or(earlier).map_or(Failure::Unwinding, |why| self.vm.abort(why).into())
    }

    /// Starts to throw an exception that exists already.
    pub fn rethrow(&mut self, exception: Local) -> Failure {
        let to = Type::known(ClassId::THROWABLE);
        match self.tag(exception) {
            Ok(tag) if self.vm.is_instance(tag, to) => {
                self.vm.pending = self.word(exception);
                Failure::Unwinding
            }
            Ok(from) => Failure::Fault(Fault::Cast { from, to }),
            Err(failure) => failure,
        }
    }
}
