fn add(a, b) { a + b }

fn callHost(times) {
    let total = 0;
    for i in 0..times { total = increment(total); }
    total
}

fn price(country, amount, items, isMember) {
    let rate = if amount > 500.0 { 0.1 } else if amount > 100.0 { 0.05 } else { 0.0 };
    if isMember { rate += 0.02; }
    if items >= 10 { rate += 0.01; }
    let tax = switch country { "DE" => 0.19, "FR" => 0.2, "US" => 0.0, _ => 0.25 };
    let shipping = if country == "DE" || amount > 200.0 { 0.0 } else { 4.0 + items * 0.5 };
    amount * (1.0 - rate) * (1.0 + tax) + shipping
}

// `xs` and `ys` are in the scope of the call, so they are not copied.
fn smooth() {
    let total = 0.0;
    for i in 1..xs.len() - 1 {
        ys[i] = (xs[i - 1] + 2.0 * xs[i] + xs[i + 1]) / 4.0;
        total += ys[i];
    }
    total
}

fn build(depth) { if depth == 0 { [] } else { [build(depth - 1), build(depth - 1)] } }
fn count() { if this.is_empty() { 1 } else { 1 + this[0].count() + this[1].count() } }
fn trees(depth) { let tree = build(depth); tree.count() }
