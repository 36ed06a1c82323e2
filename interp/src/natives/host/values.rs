//! Rust values that scripts hold, and those that the host lends.
//!
//! A script holds a value through its *token*: an `Array[Int]` of its number, which the heap watches. The value is
//! dropped some time after the token has died, and never during a collection.

use std::any::Any;
use std::cell::RefCell;
use std::ptr::NonNull;
use std::rc::Rc;

use riser_heap::{Handle, Obj};
use riser_shapes::{Rep, Tag};

use super::drop_quietly;
use crate::Vm;
use crate::memory::load_element;
use crate::natives::{Context, Failure, Local};

/// The collector cannot see what a value owns. So this many new ones are worth a minor collection, and a full one is
/// due when their number has doubled and grown by this many, plus one for each so many bytes that it must mark.
const VALUES_PER_COLLECTION: usize = 1024;
const BYTES_PER_VALUE: usize = 1024;

impl Context<'_> {
    /// Takes a value, and gives its token.
    pub fn new_host_value<T: Any + Send>(&mut self, value: T) -> Result<Local, Failure> {
        self.make_room_for_value()?;
        let token = self.new_array(&[0i32])?;
        let object = self.object(token)?;
        let entry = self.vm.heap.watched_mut().add(object);
        self.elements_mut(token)?[0] = entry;
        let values = &mut self.vm.embedding.values;
        values.resize_with(values.len().max(entry as usize + 1), || None);
        values[entry as usize] = Some(Rc::new(RefCell::new(value)));
        Ok(token)
    }

    /// The value of a token, if it is one and that is a `T`. The result must not outlive the call into the engine.
    #[inline]
    pub fn host_value<T: Any>(&self, token: Local) -> Option<Rc<RefCell<T>>> {
        self.vm.value_of(self.object(token).ok()?)?.clone().downcast().ok()
    }

    fn make_room_for_value(&mut self) -> Result<(), Failure> {
        if self.vm.heap.watched().counts().1 >= VALUES_PER_COLLECTION {
            self.vm.promote_all();
            let slack = VALUES_PER_COLLECTION + self.vm.heap.stats().used_bytes as usize / BYTES_PER_VALUE;
            if self.vm.heap.watched().counts().0 > 2 * self.vm.embedding.surviving_values + slack {
                self.collect()?;
                self.vm.embedding.surviving_values = self.vm.heap.watched().counts().0;
            }
        }
        self.vm.drop_dead_values();
        Ok(())
    }
}

impl Vm {
    /// The value of a token that the host holds, if it is a `T`.
    pub fn held_value<T: Any>(&self, token: Handle) -> Option<&RefCell<T>> {
        self.value_of(self.heap.held(token))?.downcast_ref()
    }

    #[inline]
    fn value_of(&self, token: Obj) -> Option<&Rc<dyn Any>> {
        let has_number = token.tag() == Tag::array(Rep::Int) && token.length() == 1;
        let entry = has_number.then(|| load_element(token, 0, Rep::Int) as u32)?;
        self.embedding.values.get(entry as usize)?.as_ref().filter(|_| self.heap.watched().is(entry, token))
    }

    /// Drops the values whose tokens have died.
    #[inline]
    pub fn drop_dead_values(&mut self) {
        if self.heap.watched().has_dead() {
            self.drop_values();
        }
    }

    #[cold]
    fn drop_values(&mut self) {
        while let Some(entry) = self.heap.watched_mut().take_dead() {
            drop_quietly(self.embedding.values[entry as usize].take());
        }
    }

    /// Lets [`Vm::lent`] reach these values while `work` runs.
    #[inline]
    pub fn lending<R>(&mut self, loans: &mut [&mut dyn Any], work: impl FnOnce(&mut Vm) -> R) -> R {
        struct Recall<'a>(&'a mut Vm, usize);
        impl Drop for Recall<'_> {
            fn drop(&mut self) {
                self.0.embedding.loans.truncate(self.1);
            }
        }
        let earlier = self.embedding.loans.len();
        self.embedding.loans.extend(loans.iter_mut().map(|loan| NonNull::from(&mut **loan)));
        work(Recall(self, earlier).0)
    }

    /// The latest loan of a `T`.
    #[inline]
    pub fn lent<T: Any>(&mut self) -> Option<&mut T> {
        // SAFETY: `lending` holds each loan exclusively for as long as it is listed, and the result borrows the engine,
        // which is the only way to any of them.
        self.embedding.loans.iter_mut().rev().find_map(|loan| unsafe { loan.as_mut() }.downcast_mut())
    }
}
