//! Times and sizes, as options give them.

use std::time::Duration;

const MIN_HEAP: usize = 256 << 10;

pub(crate) fn seconds(text: &str) -> Result<Duration, String> {
    let time = text.strip_suffix('s').unwrap_or(text).parse().ok().and_then(|it| Duration::try_from_secs_f64(it).ok());
    let is_sensible = |time: &Duration| !time.is_zero() && time.as_secs() <= u32::MAX.into();
    time.filter(is_sensible).ok_or("write a positive number of seconds, such as 10 or 0.5".into())
}

/// As the JVM's `-Xmx` takes it. `64mb` and `64MiB` mean the same as `64m`.
pub(crate) fn heap_size(text: &str) -> Result<usize, String> {
    let text = text.to_ascii_lowercase();
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let shift = match unit {
        "" | "b" => Some(0),
        "k" | "kb" | "kib" => Some(10),
        "m" | "mb" | "mib" => Some(20),
        "g" | "gb" | "gib" => Some(30),
        _ => None,
    };
    let number = number.trim().parse().ok().filter(|number: &f64| *number >= 0.0);
    match number.zip(shift).map(|(number, shift)| (number * f64::from(1 << shift)) as usize) {
        None => Err("write a number and a unit, such as 512k, 64m or 2g".into()),
        Some(..MIN_HEAP) => Err("the least is 256k; without a unit, as in 64m, a number counts bytes".into()),
        Some(bytes) => Ok(bytes),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_have_the_jvms_units() {
        let sizes = ["64m", "64MB", "64 MiB", "512k", "1.5g", "1048576"].map(|text| heap_size(text).unwrap());
        assert_eq!(sizes, [64 << 20, 64 << 20, 64 << 20, 512 << 10, 3 << 29, 1 << 20]);
        assert!(["64", "m", "-1m", "64x", "1e9", ""].iter().all(|text| heap_size(text).is_err()));
    }

    #[test]
    fn times_are_positive_seconds() {
        assert_eq!(["2", "0.5s"].map(|text| seconds(text).unwrap().as_millis()), [2000, 500]);
        assert!(["0", "-1", "inf", "NaN", "5m", "1e19"].iter().all(|text| seconds(text).is_err()));
    }
}
