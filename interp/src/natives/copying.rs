//! Copying objects and ranges of arrays, with the checks and barriers that the heap needs.

use riser_shapes::{Rep, Tag};

use super::{Context, Failure, Local};
use crate::arrays::stored_as;

impl Context<'_> {
    /// A shallow copy of an object or an array. A string is its own copy.
    pub fn clone_object(&mut self, original: Local) -> Result<Local, Failure> {
        loop {
            let object = self.object(original)?;
            if matches!(object.tag(), Tag::LATIN1_STRING | Tag::UTF16_STRING) {
                return Ok(original);
            }
            match self.vm.heap.try_clone(object) {
                Some(copy) => return Ok(self.hold(copy.word())),
                None => self.vm.collect(self.vm.heap.size_of(object))?,
            }
        }
    }

    /// Copies a range, which may overlap its target. Between arrays that are stored differently it converts each
    /// element, and between arrays of references it checks each where the classes do not settle it.
    pub fn copy_array(
        &mut self,
        (from, start): (Local, i32),
        (to, at): (Local, i32),
        count: i32,
    ) -> Result<(), Failure> {
        let (source, target) = (self.array(from, None)?, self.array(to, None)?);
        if count < 0 {
            return Err(out_of_bounds(format!("length {count} is negative")));
        }
        for (side, array, first) in [("source", source, start), ("destination", target, at)] {
            let end = i64::from(first) + i64::from(count);
            let place = || format!("out of bounds for {}[{}]", element_name(array.tag()), array.length());
            if first < 0 {
                return Err(out_of_bounds(format!("{side} index {first} {}", place())));
            } else if end > array.length().into() {
                return Err(out_of_bounds(format!("last {side} index {end} {}", place())));
            }
        }

        let (rep, target_type) = (stored_as(source.tag()), self.vm.shapes.get(target.tag()).ty);
        let plain = source.tag() == target.tag() || self.vm.is_instance(source.tag(), target_type);
        if !plain {
            for step in 0..count {
                let value = self.vm.get_element(self.object(from)?, start + step, rep)?;
                self.vm.set_element(self.object(to)?, at + step, value, rep)?;
            }
            return Ok(());
        }
        let bytes = |elements: i32| elements as usize * rep.size() as usize;
        // SAFETY: both ranges are within their arrays, and every element of the source may be stored in the target.
        unsafe {
            match rep {
                Rep::Ref => self.vm.heap.copy_refs(source, start as u32, target, at as u32, count as u32),
                _ => std::ptr::copy(
                    source.elements_ptr().add(bytes(start)),
                    target.elements_ptr().add(bytes(at)),
                    bytes(count),
                ),
            }
        }
        Ok(())
    }
}

fn out_of_bounds(why: String) -> Failure {
    Failure::throw("java.lang.ArrayIndexOutOfBoundsException", format!("arraycopy: {why}"))
}

fn element_name(array: Tag) -> String {
    match stored_as(array) {
        Rep::Ref => "object array".to_owned(),
        rep => format!("{rep:?}").to_lowercase(),
    }
}
