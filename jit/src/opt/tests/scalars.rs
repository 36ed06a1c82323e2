//! Folding, numbering, forwarding, threading, ranges and selection.

use super::optimized;

#[test]
fn constants_and_identities_fold() {
    let case = optimized("(n) { x = (n + 2) - 5 + 3; if x != n { call(x) } return (x - n) * x + 6 * 7 }");
    insta::assert_snapshot!(case.graph, @"
    b0(v0: Int): x1.00
      Return 42
    ");
}

#[test]
fn floating_point_identities_do_not_fold() {
    let case = optimized("(f) { call(f + 0.0, f - f, f / 10.0, f / 4.0, f == f); return 0 }");
    insta::assert_snapshot!(case.graph, @"
    b0(v0: Double): x1.00
      v1 = AddDouble v0, 0.0
      v2 = SubDouble v0, v0
      v3 = DivDouble v0, 10.0
      v4 = MulDouble v0, 0.25
      v5 = EqDouble v0, v0
      v6 = Call v1, v2, v3, v4, v5
      Return 0
    ");
}

#[test]
fn a_repeated_test_or_load_is_made_once() {
    let case = optimized("(o) { o.y = 5; if o is A { if o is B { call(o) } } return o.x + o.x + o.y }");
    insta::assert_snapshot!(case.graph, @"
    b0(v0: Ref): x1.00
      v1 = EqRef v0, null
      Guard not v1 else Fault [5: s0=v0]
      Store f0_1 v0, 5
      v2 = Load f0_0 v0
      v3 = AddInt v2, v2
      v4 = AddInt v3, 5
      Return v4
    ");
}

#[test]
fn a_load_is_repeated_after_what_may_write_it() {
    assert_eq!(optimized("(o, p) { x = o.x; p.y = 1; return x + o.x }").counts.loads, 1);
    assert_eq!(optimized("(o, p) { x = o.x; p.x = 1; return x + o.x }").counts.loads, 2);
    assert_eq!(optimized("(o) { x = o.x + o.key; call(); return x + o.x + o.key }").counts.loads, 3);
    assert_eq!(optimized("(a, b, n) { i = n & 7; x = a[i]; b[i + 1] = 0; return x + a[i] }").counts.loads, 1);
    assert_eq!(optimized("(a, b, n) { i = n & 7; x = a[i]; b[3] = 0; return x + a[i] }").counts.loads, 2);
}

#[test]
fn stores_on_both_paths_reach_a_load_below() {
    assert_eq!(optimized("(o, n) { if n < 5 { call(); o.x = 1 } else { o.x = n } return o.x }").counts.loads, 0);
}

#[test]
fn a_boolean_that_is_tested_at_once_is_threaded() {
    let case = optimized("(n, m) { if n > 0 && m > 0 { return call() } return 0 }");
    insta::assert_snapshot!(case.graph, @"
    b0(v0: Int, v1: Int): x1.00
      v2 = LtInt v0, 1
      Branch v2, b2(), b1()
    b1(): x0.90
      v3 = LtInt v1, 1
      Branch v3, b2(), b3()
    b2(): x1.00
      Return 0
    b3(): x0.50
      v4 = Call
      Return v4
    ");
}

#[test]
fn much_code_is_not_copied_to_decide_a_test() {
    let calls = "call();".repeat(20);
    let case =
        optimized(&format!("(n) {{ x = 0; if n > 0 {{ x = 1; call(n) }} {calls} if x == 1 {{ call(x) }} return 0 }}"));
    assert_eq!((case.graph.to_string().matches("Call").count(), case.counts.branches), (22, 2));
}

#[test]
fn ranges_remove_bounds_checks() {
    assert!(!optimized("(a, i) { if i >= 1 && i <= a.length { return a[i - 1] } return 0 }").has("Below"));
    assert!(!optimized("(a, n) { return a[n & a.length - 1] }").has("Below"));
    assert!(!optimized("(a, n) { return a[(n >>> 1) % a.length] }").has("Below"));
    assert!(optimized("(a, n) { return a[n % a.length] }").has("Below"));
}

#[test]
fn a_sum_that_may_wrap_has_no_bound() {
    assert!(optimized("(a, i) { if i >= 0 && i + 1 < a.length { return a[i + 1] } return 0 }").has("Below"));
}

#[test]
fn only_a_natural_number_is_divided_by_shifting() {
    let case = optimized("(a, n) { return a.length / 4 + n / 8 }");
    assert!(case.has("UshrInt v3, 2") && case.has("DivInt v1, 8"), "{}", case.graph);
}

#[test]
fn a_cheap_choice_becomes_a_selection() {
    assert!(optimized("(n, m) { x = n; if m < x { x = m } return x }").has("MinInt"));
    assert!(optimized("(n, m) { x = n; if m < 9 { x = n + 3 } return x }").has("Select"));
    assert!(optimized("(n, m) { x = n; if m != 0 { x = n / m } return x }").has("Branch"));
}

#[test]
fn work_sinks_to_the_path_that_needs_it() {
    let case = optimized("(n, m) { x = n * m; if n < 0 { call(x) } return 0 }");
    insta::assert_snapshot!(case.graph, @"
    b0(v0: Int, v1: Int): x1.00
      v2 = LtInt v0, 0
      Branch v2, b1(), b2()
    b1(): x0.50
      v3 = MulInt v0, v1
      v4 = Call v3
      Jump b2()
    b2(): x1.00
      Return 0
    ");
}

#[test]
fn the_range_of_a_long_removes_a_bounds_check() {
    let checks = |index| {
        optimized(&format!("(n) {{ c = array(32); v = long(n) * long(n); return c[int({index})] }}")).has("Below")
    };
    assert!(!checks("v & long(31)") && !checks("v >>> 59") && !checks("(v >>> 1) % long(24)"));
    assert!(checks("v >>> 58") && checks("(v << 9) % long(32)"));
}

#[test]
fn only_a_long_counter_that_cannot_wrap_is_divided_by_shifting() {
    let shifts = |test, step| {
        let body = format!("w = w + v / long(4); v = v + {step}; i = i + 1; guard i < 99");
        let case = optimized(&format!("(n) {{ v = long(0); w = v; i = 0; while {test} {{ {body} }} return call(w) }}"));
        !case.has("DivLong")
    };
    assert!(shifts("v < long(n)", "long(1)"));
    assert!(!shifts("i < n", "(long(1) << 61)"));
}
