//! Static `object`s, which are initialized at their first use.
//!
//! One whose initializer throws has failed for good, as on the JVM. One whose initializer runs into a limit of the
//! engine has done nothing wrong, so its next use starts again with a new instance.

use std::cell::Cell;

use ahash::AHashMap;
use riser_nodes::Op;
use riser_shapes::{ClassId, Kind, TypeList};
use riser_specializer::Signature;
use smallvec::smallvec;

use crate::faults::{Fault, Outcome};
use crate::frames::Frame;
use crate::node::{Next, Node};
use crate::objects::known_constant;
use crate::{Ptr, Vm};

pub(crate) type Modules = AHashMap<ClassId, Module>;

pub(crate) enum Module {
    Starting {
        instance: u64,
        /// The nodes that have rewritten themselves to its address.
        users: Vec<Ptr<Node>>,
        is_compiled_in: Cell<bool>,
    },
    Ready(u64),
    Failed,
}

pub(crate) fn module(node: &Node, frame: Frame, vm: &mut Vm) -> Next {
    let Op::Module { class, .. } = *node.op.get() else { unreachable!("only a module is linked to this") };
    node.attempt(frame, vm, |vm| {
        node.x.set(vm.initialized_module(class)?);
        node.exec.set(known_constant);
        if let Some(Module::Starting { users, .. }) = vm.modules.get_mut(&class) {
            users.push(Ptr::to(node));
        }
        Ok(node.x.get())
    })
}

impl Vm {
    /// For the compiler: a static `object`, if its initializer has started and has not thrown.
    pub fn module(&self, class: ClassId) -> Option<u64> {
        match self.modules.get(&class)? {
            Module::Starting { instance, is_compiled_in, .. } => {
                is_compiled_in.set(true);
                Some(*instance)
            }
            Module::Ready(instance) => Some(*instance),
            Module::Failed => None,
        }
    }

    pub(crate) fn initialized_module(&mut self, class: ClassId) -> Outcome {
        match self.modules.get(&class) {
            Some(&(Module::Starting { instance, .. } | Module::Ready(instance))) => return Ok(instance),
            Some(Module::Failed) => return Err(self.raise(Fault::FailedModule(class))),
            None => {}
        }
        let initializer = self.program.initializer(class);
        let signature = Signature { args: smallvec![Kind::Ref(class)], result: None };
        let target = self.target(initializer, TypeList::EMPTY, signature).map_err(|error| self.link_failed(error))?;
        let ty = self.shapes.types.class(class, TypeList::EMPTY);
        let tag = self.object_tag(ty);
        let instance = self.new_constant(tag, self.object_size(tag)).word();
        self.modules.insert(class, Module::Starting { instance, users: Vec::new(), is_compiled_in: Cell::new(false) });
        // SAFETY: the target was linked to take an instance of this class.
        let outcome = unsafe { self.interpret(target, &[instance]) };
        match outcome {
            Ok(_) => _ = self.modules.insert(class, Module::Ready(instance)),
            Err(_) => self.abandon_module(class),
        }
        outcome.map(|_| instance)
    }

    /// Makes all code forget the instance of a module whose initializer is unwinding.
    fn abandon_module(&mut self, class: ClassId) {
        if let Some(Module::Starting { instance, users, is_compiled_in }) = self.modules.remove(&class) {
            users.into_iter().for_each(|node| node.exec.set(module));
            if is_compiled_in.get() {
                self.discard_code();
            }
            self.constants.abandon(instance);
            self.is_untidy = true;
        }
        if !self.is_unwinding_from_limit() {
            self.modules.insert(class, Module::Failed);
        }
    }
}
