//! What happens to loops. On the typical inputs each runs about 64 times.

use super::{Case, TYPICAL, optimized};

/// A loop from 0 up to `n`.
fn counting(params: &str, body: &str) -> Case {
    optimized(&format!(
        "({params}, n) {{ s = 0; w = long(0); f = 0.0; i = 0;
        while i < n {{ {body}; i = i + 1 }} return call(s, w, f) }}"
    ))
}

fn is_hoisted(count: usize) -> bool {
    count < TYPICAL / 4
}

#[test]
fn invariant_guards_and_loads_leave_the_loop() {
    let counts = counting("o, a", "guard o.next is B; s = s * 3 + o.next.x + a[5]").counts;
    assert!(is_hoisted(counts.guards) && is_hoisted(counts.loads));
}

#[test]
fn a_load_that_the_loop_may_overwrite_stays() {
    assert!(counting("o, p", "p.x = i; s = s * 3 + o.x").counts.loads >= TYPICAL);
    assert!(counting("a, b", "b[i] = b[i] * a[3]").counts.loads >= 2 * TYPICAL);
}

#[test]
fn a_load_stays_under_its_test() {
    let calls = "call();".repeat(130);
    let source = format!(
        "(o, n) {{ s = 0; i = 0; while i < n & 3 {{ if o != null {{ s = s + o.key }} {calls} i = i + 1 }} return s }}"
    );
    assert!(optimized(&source).has("EqRef"));
}

#[test]
fn a_load_stays_under_a_test_that_threading_has_copied() {
    let start = "q = o; t = 0; if n > 40 { q = p; t = 1 } s = q is A; if t == 1 { call() } i = 0";
    let body = format!("if q is A {{ s = s + q.own }} {} i = i + 1", "call();".repeat(130));
    let case = optimized(&format!("(o, p, n) {{ {start}; while i < 2 {{ {body} }} return s }}"));
    assert_eq!(case.counts.loads, 2);
}

#[test]
fn a_loop_that_may_not_speculate_is_peeled() {
    let case = optimized("(o, n) { s = 0; i = 0; careful i < n { s = s * 3 + o.x; i = i + 1 } return s }");
    assert!(is_hoisted(case.counts.guards) && !case.has("Hoisted"));
}

#[test]
fn an_invariant_branch_is_taken_once() {
    let counts = counting("o, m", "if m > 5 { o.x = i } else { o.y = i }").counts;
    assert!(counts.branches < TYPICAL / 2);
}

#[test]
fn an_outer_loop_is_unswitched_without_doubling_its_sides() {
    let calls = "call();".repeat(130);
    let case =
        counting("m", &format!("if m > 5 {{ s = s * 3 + i }} else {{ j = 0; while j < 2 {{ {calls} j = j + 1 }} }}"));
    assert!(case.counts.branches < TYPICAL / 2);
    assert_eq!(case.graph.to_string().matches("Call").count(), 131);
}

#[test]
fn a_field_that_the_loop_updates_stays_in_a_register() {
    assert!(is_hoisted(counting("o, a", "o.x = o.x * 3 + a[a[i]]").counts.loads - 2 * TYPICAL));
    assert!(counting("o, a", "o.x = o.x + a[i]").has("Vector"));
    assert!(counting("o, p", "o.x = o.x + i; p.x = 1").counts.loads >= TYPICAL / 4);
}

#[test]
fn comparisons_and_checks_that_depend_on_data_are_predicated() {
    assert!(is_hoisted(counting("m", "guard i < m; s = s * 3 + i").counts.guards));
    assert!(is_hoisted(counting("a, b", "if a[i] > 9 { s = s * 3 + b[i] }").counts.guards));
}

#[test]
fn insertion_sort_has_no_bounds_checks() {
    let inner = "while j > 0 && x < a[j - 1] { a[j] = a[j - 1]; j = j - 1 }";
    let case = optimized(&format!(
        "(a) {{ i = 1; while i < a.length {{ x = a[i]; j = i; {inner} a[j] = x; i = i + 1 }} return 0 }}"
    ));
    assert!(!case.has("Below"), "{}", case.graph);
}

#[test]
fn bounds_checks_on_steady_indices_are_made_above_the_loop() {
    assert!(is_hoisted(counting("a, b", "s = s * 3 + a[i] + b[n - 1 - i]").counts.guards));
    assert!(counting("a, b", "s = s * 3 + a[b[i]]").counts.guards >= TYPICAL);
}

#[test]
fn a_check_that_some_iterations_skip_is_not_predicated() {
    assert!(counting("a", "if i != 0 { s = s * 3 + a[i - 1] }").counts.guards >= TYPICAL - 1);
}

#[test]
fn a_loop_that_ends_on_equality_is_counted() {
    let case =
        optimized("(a, n) { s = 0; i = 0; while 0 < 1 { s = s + a[i]; if i == n - 1 { break } i = i + 1 } return s }");
    assert!(is_hoisted(case.counts.guards) && case.has("Vector"));
}

#[test]
fn a_small_loop_is_unrolled_widened_and_rotated() {
    let case = optimized("(d) { f = 0.0; i = 0; while i < d.length { f = f + d[i]; i = i + 1 } return f }");
    insta::assert_snapshot!(case.graph, @"
    b0(v0: Ref): x1.00
      v1 = EqRef v0, null
      Guard not v1 else Hoisted [11: s0=v0, s1=0.0, s2=0]
      v2 = Length v0
      v3 = IntToLong v2
      v4 = AddLong v3, -3L
      v5 = MaxLong v4, -2147483648L
      v6 = LongToInt v5
      v7 = LtInt v6, 1
      Branch v7, b2(0, 0.0), b1(0L, 0.0)
    b1(v8: Long, v9: Double): x24.75
      v10 = LoadElement Double v0, v8
      v11 = AddDouble v9, v10
      v12 = LoadElement Double +1 v0, v8
      v13 = AddDouble v11, v12
      v14 = LoadElement Double +2 v0, v8
      v15 = AddDouble v13, v14
      v16 = LoadElement Double +3 v0, v8
      v17 = AddDouble v15, v16
      v18 = AddLong v8, 4L
      v19 = LongToInt v18
      v20 = LtInt v19, v6
      Branch v20, b1(v18, v17), b2(v19, v17)
    b2(v21: Int, v22: Double): x1.00
      v23 = IntToLong v21
      v24 = LtInt v21, v2
      Branch v24, b3(v23, v22), b4(v22)
    b3(v25: Long, v26: Double): x1.98
      v27 = LoadElement Double v0, v25
      v28 = AddDouble v26, v27
      v29 = AddLong v25, 1L
      v30 = LongToInt v29
      v31 = LtInt v30, v2
      Branch v31, b3(v29, v28), b4(v28)
    b4(v32: Double): x1.00
      Return v32
    ");
}

#[test]
fn a_loop_with_a_call_is_not_unrolled() {
    assert_eq!(counting("o", "call(o)").counts.branches, TYPICAL + 1);
}

#[test]
fn a_copy_is_made_in_bulk() {
    let case = counting("a, b, m", "b[i] = a[i + (m & 1)]");
    assert!(case.has("CopyElements") && case.counts.loads == 0);
}

#[test]
fn maps_fills_and_integer_reductions_use_vectors() {
    for body in ["b[i] = a[i] * 3 + i", "a[i] = 7", "d[i] = d[i] / 3.0", "s = max(s, a[i])", "w = w + long(a[i] >> 1)"]
    {
        let case = counting("a, b, d", body);
        assert!(case.has("Vector") && case.counts.loads == 0, "{body}");
    }
}

#[test]
fn order_and_dependence_keep_a_loop_scalar() {
    for body in ["f = f + d[i]", "s = s + a[i]; b[i] = s", "s = s * 31 + a[i]"] {
        assert!(!counting("a, b, d", body).has("Vector"), "{body}");
    }
    let case = optimized("(a) { i = 1; while i < a.length { a[i] = a[i - 1] + 1; i = i + 1 } return 0 }");
    assert!(!case.has("Vector"));
}

/// A loop from `n - 1` down to 1.
fn counting_down(params: &str, body: &str) -> Case {
    optimized(&format!("({params}, n) {{ s = 0; i = n - 1; while i > 0 {{ {body}; i = i - 1 }} return s }}"))
}

#[test]
fn a_loop_that_counts_down_is_done_in_bulk() {
    for body in ["a[i] = max(a[i], a[i - 1] + i)", "d[i] = d[i - 1] * 0.5", "h[i] = 7", "s = s + a[i]"] {
        let case = counting_down("a, d, h", body);
        assert!(case.has("Vector") && case.counts.loads < TYPICAL, "{body}");
    }
    let shift = counting_down("a", "a[i] = a[i - 1]");
    assert!(shift.has("CopyElements") && shift.counts.loads == 0);
}

#[test]
fn dependence_and_opposite_directions_keep_a_downward_loop_scalar() {
    assert!(counting_down("a", "a[i - 1] = a[i] + 1").counts.branches > TYPICAL / 4);
    assert!(!counting_down("a, b", "a[i] = b[n - 1 - i] + 1").has("Vector"));
}

#[test]
fn narrow_elements_use_vectors() {
    for body in ["s = s + (h[i] & 255)", "h[i] = byte(h[i] * 9 + i)", "a[i] = byte(a[i] * 5)", "w = w + long(h[i])"] {
        let case = counting("a, h", body);
        assert!(case.has("Vector") && case.counts.loads == 0, "{body}");
    }
}

#[test]
fn a_loop_that_counts_in_fields_uses_vectors() {
    let case = optimized("(o, a) { o.x = 0; while o.x < a.length { o.y = o.y + a[o.x]; o.x = o.x + 1 } return 0 }");
    assert!(case.has("Vector"), "{}", case.graph);
}

#[test]
fn loads_are_repeated_only_after_a_rare_call() {
    let loads = |keyword| counting("o", &format!("s = s * 3 + o.x; {keyword} i == 9 {{ call(o) }}")).counts.loads;
    assert_eq!(loads("rarely"), 2);
    assert_eq!(loads("if"), TYPICAL);
}

#[test]
fn a_recheck_stays_in_a_loop_only_with_a_call() {
    let rechecks = |before, inside| {
        let body = format!("recheck; {inside}; i = i + 1");
        optimized(&format!("(n) {{ {before}; i = 0; while i < n {{ {body} }} return i }}")).counts.guards
    };
    assert_eq!([rechecks("t = 0", "t = 1"), rechecks("call(n)", "t = 1")], [0, 1]);
    assert_eq!(rechecks("t = 0", "call(i)"), TYPICAL);
}

#[test]
fn a_load_does_not_pass_a_recheck_that_must_stay() {
    let comes_first = |keyword| {
        let body = "recheck; s = s * 3 + a.length; i = i + 1";
        let start = "guard a != null; call(n); s = 0; i = 0";
        let graph =
            optimized(&format!("(a, n) {{ {start}; {keyword} i < n {{ {body} }} return s }}")).graph.to_string();
        graph.find("Recheck").is_some_and(|recheck| Some(recheck) < graph.find("Length"))
    };
    assert!(comes_first("while") && comes_first("careful"));
}
