//! `riser.natives.Digests`: the hash functions behind `MessageDigest`.

use riser_interp::{Context, Failure, Local, Natives};
use sha2::Digest;

use super::{Outcome, within};

/// How many bytes are hashed between two looks at the alarm.
const STEP: usize = 1 << 20;

pub(super) fn register(natives: &mut Natives) {
    natives.add("riser.natives.Digests.of", |cx: &mut Context, algorithm: i32, bytes: Local, length: i32| {
        // The order is that of `MessageDigest.Algorithms`.
        match algorithm {
            0 => digest::<md5::Md5>(cx, bytes, length),
            1 => digest::<sha1::Sha1>(cx, bytes, length),
            2 => digest::<sha2::Sha224>(cx, bytes, length),
            3 => digest::<sha2::Sha256>(cx, bytes, length),
            4 => digest::<sha2::Sha384>(cx, bytes, length),
            5 => digest::<sha2::Sha512>(cx, bytes, length),
            _ => Err(Failure::throw("java.lang.IllegalArgumentException", "no such algorithm")),
        }
    });
}

fn digest<Hasher: Digest>(cx: &mut Context, bytes: Local, length: i32) -> Outcome<Local> {
    let mut hasher = Hasher::new();
    for part in cx.elements::<u8>(bytes)?[within(0, length, cx.length(bytes)?)?].chunks(STEP) {
        cx.watch().check()?;
        hasher.update(part);
    }
    cx.new_array::<u8>(&hasher.finalize())
}
