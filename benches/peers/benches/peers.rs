//! The same five tasks in each engine. Each result is checked before it is timed.

use std::fmt::Debug;
use std::hint::black_box;
use std::time::Duration;

use criterion::{Criterion, criterion_group, criterion_main};

const LUA: &str = if cfg!(feature = "luajit") { "luajit" } else { "lua54" };
const HOST_CALLS: i32 = 1000;
const DEPTH: i32 = 10;
const ORDERS: [(&str, f64, i32, bool); 4] =
    [("DE", 80.0, 2, false), ("FR", 150.0, 12, true), ("US", 900.0, 1, true), ("SE", 40.0, 3, false)];

fn time<T: PartialEq + Debug>(c: &mut Criterion, name: String, expected: T, mut work: impl FnMut() -> T) {
    assert_eq!(work(), expected, "{name}");
    c.bench_function(&name, |bencher| bencher.iter(&mut work));
}

fn host_to_script(c: &mut Criterion, engine: &str, mut add: impl FnMut(i32, i32) -> i32) {
    time(c, format!("host-to-script/{engine}"), 42, || add(black_box(40), black_box(2)));
}

fn script_to_host(c: &mut Criterion, engine: &str, mut call_host: impl FnMut(i32) -> i32) {
    time(c, format!("script-to-host/{engine}"), HOST_CALLS, || call_host(black_box(HOST_CALLS)));
}

fn rules(c: &mut Criterion, engine: &str, mut price: impl FnMut((&'static str, f64, i32, bool)) -> f64) {
    time(c, format!("rules/{engine}"), 1118.0, || black_box(ORDERS).into_iter().map(&mut price).sum::<f64>().round());
}

fn kernel(c: &mut Criterion, engine: &str, smooth: impl FnMut() -> f64) {
    time(c, format!("kernel/{engine}"), 494_901.0, smooth);
}

fn allocation(c: &mut Criterion, engine: &str, mut trees: impl FnMut(i32) -> i32) {
    time(c, format!("allocation/{engine}"), (2 << DEPTH) - 1, || trees(black_box(DEPTH)));
}

fn riser(c: &mut Criterion) {
    let (name, engine) = ("riser", &mut riser::Engine::builder().build().unwrap());
    engine.register_fn("increment", |n: i32| n + 1).unwrap();
    engine.load("tasks.sc", include_str!("../scripts/tasks.sc")).unwrap();
    let add = engine.function("add").unwrap();
    host_to_script(c, name, |a, b| add.call(engine, (a, b)).unwrap());
    let call_host = engine.function("callHost").unwrap();
    script_to_host(c, name, |times| call_host.call(engine, (times,)).unwrap());
    let price = engine.function("price").unwrap();
    rules(c, name, |order| price.call(engine, order).unwrap());
    let smooth = engine.function("smooth").unwrap();
    kernel(c, name, || smooth.call(engine, ()).unwrap());
    let trees = engine.function("trees").unwrap();
    allocation(c, name, |depth| trees.call(engine, (depth,)).unwrap());
    for (task, code) in [("first-eval", "1 + 2"), ("first-eval-list", "List(1, 2).sum")] {
        time(c, format!("{task}/riser"), 3, || riser::Engine::builder().build().unwrap().eval::<i32>(code).unwrap());
    }
}

fn lua(c: &mut Criterion) {
    let lua = mlua::Lua::new();
    lua.globals().set("increment", lua.create_function(|_, n: i32| Ok(n + 1)).unwrap()).unwrap();
    lua.load(include_str!("../scripts/tasks.lua")).exec().unwrap();
    let [add, call_host, price, smooth, trees] =
        ["add", "callHost", "price", "smooth", "trees"].map(|name| lua.globals().get::<mlua::Function>(name).unwrap());
    host_to_script(c, LUA, |a, b| add.call((a, b)).unwrap());
    script_to_host(c, LUA, |times| call_host.call(times).unwrap());
    rules(c, LUA, |order| price.call(order).unwrap());
    kernel(c, LUA, || smooth.call(()).unwrap());
    allocation(c, LUA, |depth| trees.call(depth).unwrap());
}

struct Rhai {
    engine: rhai::Engine,
    ast: rhai::AST,
    scope: rhai::Scope<'static>,
}

impl Rhai {
    fn call<T: Clone + 'static>(&mut self, name: &str, args: impl rhai::FuncArgs) -> T {
        let options = rhai::CallFnOptions::new().eval_ast(false);
        self.engine.call_fn_with_options(options, &mut self.scope, &self.ast, name, args).unwrap()
    }
}

fn rhai(c: &mut Criterion) {
    let (mut engine, mut scope) = (rhai::Engine::new(), rhai::Scope::new());
    engine.register_fn("increment", |n: i64| n + 1);
    scope.push("xs", (0..10_000).map(|i| f64::from(i % 100).into()).collect::<rhai::Array>());
    scope.push("ys", vec![rhai::Dynamic::from(0.0); 10_000]);
    let ast = engine.compile(include_str!("../scripts/tasks.rhai")).unwrap();
    let mut it = Rhai { engine, ast, scope };
    host_to_script(c, "rhai", |a, b| it.call::<i64>("add", (i64::from(a), i64::from(b))) as i32);
    script_to_host(c, "rhai", |times| it.call::<i64>("callHost", (i64::from(times),)) as i32);
    rules(c, "rhai", |(country, amount, items, member)| it.call("price", (country, amount, i64::from(items), member)));
    kernel(c, "rhai", || it.call("smooth", ()));
    allocation(c, "rhai", |depth| it.call::<i64>("trees", (i64::from(depth),)) as i32);
}

criterion_group! {
    name = all;
    config = Criterion::default().warm_up_time(Duration::from_millis(700)).measurement_time(Duration::from_secs(2)).nresamples(2000);
    targets = riser, lua, rhai
}
criterion_main!(all);
