//! Memory for what lives as long as the engine: methods, nodes and tables, which point at each other freely and
//! whose addresses compiled code embeds.

use std::any::Any;
use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::ptr::NonNull;

/// A shared reference to something that an engine keeps. It must not be used once that engine is dropped, nor from
/// any thread but the one that is running the engine. Two are equal if they have the same address.
#[repr(transparent)]
pub struct Ptr<T: ?Sized>(NonNull<T>);

impl<T: ?Sized> Ptr<T> {
    /// For a part of something that is itself kept.
    pub(crate) fn to(value: &T) -> Ptr<T> {
        Ptr(NonNull::from(value))
    }

    pub fn address(self) -> u64 {
        self.0.as_ptr().cast::<u8>() as u64
    }
}

impl<T> Ptr<T> {
    /// # Safety
    /// `address` came from [`Ptr::address`] on a `Ptr<T>` of an engine that still exists.
    #[inline(always)]
    pub unsafe fn from_address(address: u64) -> Ptr<T> {
        // SAFETY: the caller's promise; an address from a `Ptr` is not null.
        Ptr(unsafe { NonNull::new_unchecked(address as *mut T) })
    }
}

impl<T: ?Sized> Deref for Ptr<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        // SAFETY: the arena frees nothing before the engine is dropped, and hands out no `&mut`.
        unsafe { self.0.as_ref() }
    }
}

impl<T: ?Sized> Clone for Ptr<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Ptr<T> {}

impl<T: ?Sized> PartialEq for Ptr<T> {
    fn eq(&self, other: &Self) -> bool {
        self.address() == other.address()
    }
}

impl<T: ?Sized> Eq for Ptr<T> {}

impl<T: ?Sized> Hash for Ptr<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.address().hash(state);
    }
}

impl<T: ?Sized> std::fmt::Debug for Ptr<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:#x}", self.address())
    }
}

#[derive(Default)]
pub(crate) struct Arena {
    kept: Vec<NonNull<dyn Any>>,
}

impl Arena {
    pub(crate) fn keep<T: Any>(&mut self, value: T) -> Ptr<T> {
        let pointer = NonNull::from(Box::leak(Box::new(value)));
        self.kept.push(pointer);
        Ptr(pointer)
    }
}

impl Drop for Arena {
    fn drop(&mut self) {
        for pointer in &self.kept {
            // SAFETY: each came from `Box::leak` in `keep`, and is freed only here.
            drop(unsafe { Box::from_raw(pointer.as_ptr()) });
        }
    }
}
