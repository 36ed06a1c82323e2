//! Writes the Scala classes that exist once for each arity: functions, products and tuples.
//!
//! Each class is a file of its own, so that a script parses only the arities that it uses.

/// The most parameters of a function, and the most elements of a tuple with a class of its own.
const MAX_ARITY: usize = 22;

/// The path, within the library, and the text of every generated file.
pub(crate) fn files() -> Vec<(String, String)> {
    let functions = (0..=MAX_ARITY).map(|arity| (format!("scala/Function{arity}.scala"), function(arity)));
    let products = (1..=MAX_ARITY).map(|arity| (format!("scala/Product{arity}.scala"), product(arity)));
    let tuples = (1..=MAX_ARITY).map(|arity| (format!("scala/Tuple{arity}.scala"), tuple(arity)));
    let parents =
        (0..=MAX_ARITY).map(|arity| (format!("scala/runtime/AbstractFunction{arity}.scala"), abstract_function(arity)));
    let conversion = ("scala/runtime/Tuples.scala".to_string(), tuple_of_list());
    functions.chain(products).chain(tuples).chain(parents).chain([conversion]).collect()
}

/// `pattern` once for each position, with `#` replaced by that position.
fn each(positions: impl IntoIterator<Item = usize>, pattern: &str) -> Vec<String> {
    positions.into_iter().map(|position| pattern.replace('#', &position.to_string())).collect()
}

/// `pattern` for each of `1..=arity`, joined by commas.
fn list(arity: usize, pattern: &str) -> String {
    each(1..=arity, pattern).join(", ")
}

fn function(arity: usize) -> String {
    let types = each(1..=arity, "-T#, ").concat();
    let parameters = list(arity, "v#: T#");
    let combinators = match arity {
        0 => String::new(),
        1 => "  def compose[A](g: A => T1): A => R = x => apply(g(x))\n\
            \x20 def andThen[A](g: R => A): T1 => A = x => g(apply(x))\n"
            .to_string(),
        _ => format!(
            "  def curried: {}R = {}apply({})\n  def tupled: (({})) => R = all => apply({})\n",
            each(1..=arity, "T# => ").concat(),
            each(1..=arity, "(v#: T#) => ").concat(),
            list(arity, "v#"),
            list(arity, "T#"),
            list(arity, "all._#"),
        ),
    };
    let companion = if arity == 1 { UNLIFT } else { "" };
    format!(
        "package scala\n\ntrait Function{arity}[{types}+R] extends AnyRef:\n  def apply({parameters}): R\n{combinators}\
        \x20 override def toString(): String = \"<function{arity}>\"\n{companion}"
    )
}

fn abstract_function(arity: usize) -> String {
    let (declared, types) = (each(1..=arity, "-T#, ").concat(), each(1..=arity, "T#, ").concat());
    format!(
        "package scala.runtime\n\nabstract class AbstractFunction{arity}[{declared}+R] extends Function{arity}[{types}R]\n"
    )
}

const UNLIFT: &str = "
object Function1:
  implicit final class UnliftOps[A, B](private val f: A => Option[B]) extends AnyVal:
    def unlift: PartialFunction[A, B] = Function.unlift[A, B](f)
";

fn product(arity: usize) -> String {
    let (declared, types) = (list(arity, "+T#"), list(arity, "T#"));
    let fields = each(1..=arity, "  def _#: T#\n").concat();
    let cases: String = (0..arity).map(|index| format!("    case {index} => _{}\n", index + 1)).collect();
    format!(
        "package scala

trait Product{arity}[{declared}] extends Any, Product:
{fields}  override def productArity: Int = {arity}

  override def productElement(n: Int): Any = n match
{cases}    case _ => scala.runtime.ScalaRunTime.noSuchElement(n, {arity})

object Product{arity}:
  def unapply[{types}](x: Product{arity}[{types}]): Option[Product{arity}[{types}]] = Some(x)
"
    )
}

/// The types and values of some of a tuple's elements, in the order in which they make another tuple.
struct Selection {
    types: Vec<String>,
    values: Vec<String>,
}

impl Selection {
    fn of(positions: impl Iterator<Item = usize> + Clone) -> Self {
        Self { types: each(positions.clone(), "T#"), values: each(positions, "_#") }
    }

    /// With the parameter `x: X` inserted at `index`.
    fn with_parameter(mut self, index: usize) -> Self {
        self.types.insert(index, "X".to_string());
        self.values.insert(index, "x".to_string());
        self
    }

    fn tuple_type(&self) -> String {
        match self.types.len() {
            0 => "EmptyTuple".to_string(),
            arity => format!("Tuple{arity}[{}]", self.types.join(", ")),
        }
    }

    /// A method that returns these elements as a tuple.
    fn method(&self, heading: &str) -> String {
        let result = self.tuple_type();
        let value =
            if self.values.is_empty() { result.clone() } else { format!("new {result}({})", self.values.join(", ")) };
        format!("  {heading}: {result} = {value}\n")
    }
}

fn tuple(arity: usize) -> String {
    let (declared, fields, types) = (list(arity, "+T#"), list(arity, "_#: T#"), list(arity, "T#"));
    let all = || Selection::of(1..=arity);
    let tail = Selection::of(2..=arity);
    let reversed = Selection::of((1..=arity).rev());

    let mut reshaping = tail.method("def tail");
    reshaping += &Selection::of(1..arity).method("override def init");
    reshaping += &reversed.method("override def reverse");
    if arity == 2 {
        reshaping += &reversed.method("def swap");
    }
    if arity < MAX_ARITY {
        reshaping += &all().with_parameter(0).method("def *:[X](x: X)");
        reshaping += &all().with_parameter(arity).method("override def :*[X](x: X)");
    }
    let (tail_type, union) = (tail.tuple_type(), all().types.join(" | "));
    let (elements, text) = (list(arity, "_#"), all().values.join(" + \",\" + "));
    format!(
        "package scala

final case class Tuple{arity}[{declared}]({fields}) extends *:[T1, {tail_type}], Product{arity}[{types}]:
  def head: T1 = _1
  override def last: T{arity} = _{arity}
  override def size: {arity} = {arity}
{reshaping}  override def toList: List[{union}] = List[{union}]({elements})
  override def toString(): String = \"(\" + {text} + \")\"
"
    )
}

fn tuple_of_list() -> String {
    let cases: String = (1..=MAX_ARITY)
        .map(|arity| {
            let elements = each(0..arity, "xs(#)").join(", ");
            format!("    case {arity} => new Tuple{arity}[{}]({elements})\n", list(arity, "Any"))
        })
        .collect();
    format!(
        "package scala.runtime

import riser.natives.Types
import riser.runtime.Unboxed

private[scala] object Tuples:
  def of(xs: List[Any]): Tuple = narrowed[Tuple](ofAny(xs))

  /** A tuple that was made for any elements. For `riser.reflect` it must be what its elements make it. */
  def narrowed[T <: Tuple](tuple: T): T =
    if Unboxed.passesFor[Nothing](tuple) then tuple else Unboxed.cast[T](Types.narrowed(tuple))

  private def ofAny(xs: List[Any]): Tuple = xs.length match
    case 0 => EmptyTuple
{cases}    case _ => new TupleXXL(xs.toVector)
"
    )
}
