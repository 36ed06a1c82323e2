//! A rules engine: pricing rules in Scala decide on orders that are Rust structs.
//!
//! `cargo run --release --example rules`

use std::time::Duration;

use riser::{Caller, Engine, Error, Serde};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
struct Line {
    product: String,
    unit_price: f64,
    count: u32,
}

#[derive(Serialize, Deserialize)]
struct Order {
    country: String,
    coupon: Option<String>,
    lines: Vec<Line>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
enum Decision {
    Accept { total: f64 },
    Reject { reason: String },
}

/// Why the rules did what they did. It is lent to the script for one call.
#[derive(Default)]
struct Audit(Vec<String>);

const RULES: &str = r#"
def discount(order: Order, sum: Double): Double = order.coupon match
  case Some(code) =>
    try couponRate(code)
    catch case e: HostException => { audit(e.getMessage); 0 }
  case None if sum >= 100 => { audit("a large order"); 0.05 }
  case None => 0

def decide(order: Order): Decision =
  val sum = order.lines.map(line => line.unitPrice * line.count).sum
  order.lines.find(_.product == "knife") match
    case Some(line) if order.country != "DE" => Decision.Reject(s"no ${line.product} is sent to ${order.country}")
    case _ => Decision.Accept(sum * (1 - discount(order, sum)))
"#;

fn order(country: &str, coupon: Option<&str>, product: &str, unit_price: f64, count: u32) -> Order {
    let lines = vec![Line { product: product.to_owned(), unit_price, count }];
    Order { country: country.to_owned(), coupon: coupon.map(str::to_owned), lines }
}

fn decide_all(orders: Vec<Order>) -> Result<Vec<(Decision, Vec<String>)>, Error> {
    let mut engine = Engine::builder().max_heap(64 << 20).timeout(Duration::from_secs(30)).build()?;
    engine.register_type::<Serde<Order>>()?;
    engine.register_type::<Serde<Decision>>()?;
    engine.register_fn("audit(note)", |caller: &mut Caller, note: String| {
        caller.lent::<Audit>().map(|it| it.0.push(note))
    })?;
    engine.register_fn("couponRate(code)", |code: &str| match code {
        "HALF" => Ok(0.5),
        _ => Err(format!("there is no coupon {code}")),
    })?;
    engine.load("rules.sc", RULES)?;

    let decide = engine.function::<(Serde<Order>,), Serde<Decision>>("decide")?;
    let decide_one = |order| {
        let mut audit = Audit::default();
        let Serde(decision) = decide.call(&mut engine.lend(&mut audit), (Serde(order),))?;
        Ok((decision, audit.0))
    };
    orders.into_iter().map(decide_one).collect()
}

fn orders() -> Vec<Order> {
    vec![
        order("DE", None, "knife", 40.0, 5),
        order("FR", None, "knife", 40.0, 1),
        order("FR", Some("HALF"), "pan", 30.0, 1),
        order("FR", Some("FREE"), "pan", 30.0, 1),
    ]
}

fn main() -> Result<(), Error> {
    for (decision, notes) in decide_all(orders())? {
        println!("{decision:?} {notes:?}");
    }
    Ok(())
}

#[test]
fn each_rule_applies() {
    let expected = [
        (Decision::Accept { total: 190.0 }, vec!["a large order".to_owned()]),
        (Decision::Reject { reason: "no knife is sent to FR".to_owned() }, vec![]),
        (Decision::Accept { total: 15.0 }, vec![]),
        (Decision::Accept { total: 30.0 }, vec!["there is no coupon FREE".to_owned()]),
    ];
    assert_eq!(decide_all(orders()).unwrap(), expected);
}
