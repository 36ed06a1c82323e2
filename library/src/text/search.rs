//! Finding one text in another in linear time, by the method of Knuth, Morris and Pratt.

/// The position of the first occurrence of `part`, which is not empty.
pub(crate) fn find(whole: impl Iterator<Item = u16>, part: &[u16]) -> Option<usize> {
    // For each prefix of `part`, the length of the longest shorter one that it ends with.
    let mut borders = vec![0u32; part.len()];
    for at in 1..part.len() {
        borders[at] = extend(part, &borders, borders[at - 1] as usize, part[at]) as u32;
    }
    let mut matched = 0;
    let end = whole.into_iter().position(|unit| {
        matched = extend(part, &borders, matched, unit);
        matched == part.len()
    });
    end.map(|last| last + 1 - part.len())
}

/// How much of `part` is matched after one more unit.
fn extend(part: &[u16], borders: &[u32], mut matched: usize, unit: u16) -> usize {
    while matched > 0 && part[matched] != unit {
        matched = borders[matched - 1] as usize;
    }
    matched + usize::from(part[matched] == unit)
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_agrees_with_trying_each_position() {
        let words =
            |length: usize| (0..1u16 << length).map(move |bits| Vec::from_iter((0..length).map(|at| bits >> at & 1)));
        for whole in words(9) {
            for part in (1..=5).flat_map(words) {
                let expected = whole.windows(part.len()).position(|window| window == part);
                assert_eq!(super::find(whole.iter().copied(), &part), expected);
            }
        }
    }
}
