//! The heap verifier: a walk of all that is reachable, which trusts none of it.

use std::ops::Range;

use ahash::AHashSet;

use crate::layouts::Layouts;
use crate::{Barrier, Obj, Roots, WORD};

/// Describes the first reference that is not to a well-formed object in one of the `spaces`, or that the write
/// barrier has missed.
pub(crate) fn verify(
    layouts: &Layouts,
    barrier: Barrier,
    spaces: &[Range<usize>],
    roots: &mut Roots,
) -> Result<(), String> {
    let mut pending: Vec<(u64, Option<(Obj, usize)>)> = Vec::new();
    roots(&mut |&mut root| pending.push((root, None)));
    let mut seen = AHashSet::default();
    while let Some((word, holder)) = pending.pop() {
        let fault = |what: &str| match holder {
            Some((object, offset)) => format!("offset {offset} of shape {} {what}: {word:#x}", object.tag().index()),
            None => format!("a root {what}: {word:#x}"),
        };
        if let Some((object, offset)) = holder
            && barrier.is_young(word & !object.word())
            // SAFETY: the holder has been checked, and is old.
            && !unsafe { barrier.contains(object.address() + offset) }
        {
            return Err(fault("was written without the barrier"));
        }
        if word == 0 || !seen.insert(word) {
            continue;
        }
        let address = word as usize;
        let space = spaces.iter().find(|space| space.contains(&address) && address.is_multiple_of(WORD));
        let space = space.ok_or_else(|| fault("points outside the heap"))?;
        // SAFETY: the address is in a space, so its first two words can be read. The rest is checked before use.
        let object = unsafe { Obj::from_word(word) };
        let tag = object.tag();
        if tag.bits() & 1 != 0 || !(1..layouts.len()).contains(&tag.index()) {
            return Err(fault("points to no object"));
        }
        let (size, references) = layouts.describe(object, tag);
        if address + size > space.end {
            return Err(fault("points to an object that overruns its space"));
        }
        // SAFETY: the offsets are within the object, which is within its space.
        references.for_each(|at| pending.push((unsafe { *((address + at) as *const u64) }, Some((object, at)))));
    }
    Ok(())
}
