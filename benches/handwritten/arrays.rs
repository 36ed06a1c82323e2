//! The workloads that work on arrays alone.

use crate::mix;

fn digest(items: &[i32]) -> i64 {
    items.iter().fold(0, |sum, &item| mix(sum, item))
}

#[inline(never)]
fn copy(from: &[i32], to: &mut [i32]) {
    to.copy_from_slice(from);
}

pub(crate) fn copy_back_and_forth(input: &[i32]) -> i64 {
    let (mut front, mut back) = (input.to_vec(), vec![0; input.len()]);
    for pass in 0..3000 {
        copy(&front, &mut back);
        back[pass % input.len()] = front[pass * 7 % input.len()];
        copy(&back, &mut front);
    }
    digest(&front)
}

#[inline(never)]
pub(crate) fn checksum(items: &[i32], initial: i64) -> i64 {
    items.iter().fold(initial, |sum, &item| sum.wrapping_add(item.into()))
}

pub(crate) fn sorted_digest(input: &[i32], sort: fn(&mut [i32])) -> i64 {
    let mut items = input.to_vec();
    sort(&mut items);
    digest(&items)
}

#[inline(never)]
pub(crate) fn insertion_sort(items: &mut [i32]) {
    for sorted in 1..items.len() {
        let (item, mut gap) = (items[sorted], sorted);
        while gap > 0 && item < items[gap - 1] {
            items[gap] = items[gap - 1];
            gap -= 1;
        }
        items[gap] = item;
    }
}

#[inline(never)]
pub(crate) fn quicksort(items: &mut [i32]) {
    sort_range(items, 0, items.len() as isize - 1);
}

fn sort_range(items: &mut [i32], first: isize, last: isize) {
    if first >= last {
        return;
    }
    let [x, y, z] = [first, (first + last) / 2, last].map(|at| items[at as usize]);
    let pivot = match () {
        () if (x < y) == (y < z) => y,
        () if (y < x) == (x < z) => x,
        () => z,
    };
    let (mut left, mut right) = (first, last);
    while left <= right {
        while items[left as usize] < pivot {
            left += 1;
        }
        while pivot < items[right as usize] {
            right -= 1;
        }
        if left <= right {
            items.swap(left as usize, right as usize);
            (left, right) = (left + 1, right - 1);
        }
    }
    sort_range(items, first, right);
    sort_range(items, left, last);
}

#[inline(never)]
pub(crate) fn deviation(items: &[f64]) -> f64 {
    let count = items.len() as f64;
    let mean = items.iter().sum::<f64>() / count;
    (items.iter().map(|item| (item - mean) * (item - mean)).sum::<f64>() / count).sqrt()
}
