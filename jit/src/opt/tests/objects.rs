//! Escape analysis and barriers.

use super::optimized;

fn allocations(source: &str) -> usize {
    optimized(source).counts.allocations
}

#[test]
fn a_guard_describes_the_objects_that_were_not_made() {
    let case = optimized("(n) { o = A(n); p = B(1, 2, o); o.next = p; guard n > 0; return o.next.y + p.next.x }");
    insta::assert_snapshot!(case.graph, @"
    b0(v0: Int): x1.00
      v1 = LtInt v0, 1
      Guard not v1 else Fault [27: s1=v2, s2=v3] v2=#30 {f0_0: v0, f0_2: v3} v3=#31 {f0_0: 1, f0_1: 2, f0_2: v2}
      v4 = AddInt v0, 2
      Return v4
    ");
}

#[test]
fn an_object_is_made_only_on_the_path_where_it_escapes() {
    let case = optimized("(n) { o = A(n); o.next = o; o.y = 7; if n < 0 { return call(o) } return o.y }");
    insta::assert_snapshot!(case.graph, @"
    b0(v0: Int): x1.00
      v1 = LtInt v0, 0
      Branch v1, b2(), b1()
    b1(): x1.00
      Return 7
    b2(): x0.50
      v2 = New #30 {f0_0: v0, f0_1: 7}
      Store f0_2 v2, v2
      v3 = Call v2
      Return v3
    ");
}

#[test]
fn objects_of_one_class_merge() {
    assert_eq!(
        allocations(
            "(n) { o = null; if n < 0 { o = A(1); call() } else { o = A(n, 2) } o.y = o.y + call(); return o.x + o.y }"
        ),
        0
    );
}

#[test]
fn an_object_with_two_names_keeps_its_identity() {
    let calls = "call();".repeat(20);
    assert_eq!(
        allocations(&format!("(n) {{ p = A(1); o = p; if n < 0 {{ o = A(2) }} {calls} o.x = 5; return p.x }}")),
        1
    );
}

#[test]
fn an_option_that_is_matched_at_once_is_not_made() {
    assert_eq!(allocations("(n) { o = none; if n > 0 { o = A(n) } if o is A { return o.x } return call() }"), 0);
}

#[test]
fn a_loop_carries_the_fields_of_an_object() {
    let case = optimized("(n) { o = A(0, 1); i = 0; while i < n { o = A(o.y, o.x + o.y); i = i + 1 } return o.x }");
    assert!(!case.has("New"));
}

#[test]
fn a_loop_carries_an_object_in_a_cell() {
    let body = "p.next = A(p.next.x + i); i = i + 1";
    assert_eq!(
        allocations(&format!("(n) {{ p = B(0, 0, A(0)); i = 0; while i < n {{ {body} }} return p.next.x }}")),
        0
    );
}

#[test]
fn an_accumulator_from_elsewhere_is_made_only_at_the_end() {
    assert_eq!(allocations("(o, n) { i = 0; while i < n { o = A(o.x + i); i = i + 1 } return o }"), 1);
}

#[test]
fn a_list_that_grows_in_a_loop_is_made() {
    assert_eq!(allocations("(n) { o = A(0); i = 0; while i < n { o = A(i, 0, o); i = i + 1 } return o }"), 65);
}

#[test]
fn a_small_array_is_virtual_while_its_indices_are_constant() {
    assert_eq!(allocations("(n) { a = array(3); a[1] = n; call(); return a[1] + a[2] + a.length }"), 0);
    assert_eq!(allocations("(n) { a = array(3); a[1] = n; return a[n & 1] }"), 1);
}

#[test]
fn a_barrier_stays_only_where_the_object_may_be_old() {
    assert!(!optimized("(o) { o.next = none; p = A(1); p.next = p; return p }").has("barrier"));
    assert!(optimized("(o) { p = A(1); call(p); p.next = o; return p }").has("barrier"));
}
