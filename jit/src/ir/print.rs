//! A graph as text. Values and blocks are numbered in order of appearance, so equal graphs print alike.

use std::cell::RefCell;
use std::fmt;

use ahash::AHashMap;

use super::{Contents, Edge, Exit, Field, Flow, Graph, Inst, Object, Target, Terminator, Ty, Value};

struct Printer<'a> {
    graph: &'a Graph,
    flow: Flow,
    numbers: RefCell<AHashMap<Value, usize>>,
}

impl fmt::Display for Graph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let printer = Printer { graph: self, flow: Flow::of(self), numbers: RefCell::default() };
        for (number, &block) in printer.flow.order.iter().enumerate() {
            let data = self.block(block);
            let params = join(&data.params, |&param| format!("{}: {:?}", printer.value(param), self.ty(param)));
            writeln!(f, "b{number}({params}): x{:.2}", data.frequency)?;
            for &value in &data.insts {
                match self.ty(value) {
                    Ty::Void => writeln!(f, "  {}", printer.inst(self.inst(value)))?,
                    _ => writeln!(f, "  {} = {}", printer.value(value), printer.inst(self.inst(value)))?,
                }
            }
            writeln!(f, "  {}", printer.end(&data.end))?;
        }
        Ok(())
    }
}

fn join<T>(items: impl IntoIterator<Item = T>, show: impl FnMut(T) -> String) -> String {
    items.into_iter().map(show).collect::<Vec<_>>().join(", ")
}

fn field(field: &Field) -> String {
    format!("f{}_{}", field.id.class.0, field.id.index)
}

impl Printer<'_> {
    fn value(&self, value: Value) -> String {
        match (self.graph.as_constant(value), self.graph.ty(value)) {
            (Some(0), Ty::Ref) => "null".to_owned(),
            (Some(word), Ty::Ref) => format!("@{word:x}"),
            (Some(word), Ty::Long) => format!("{}L", word as i64),
            (Some(word), Ty::Float) => format!("{:?}f", f32::from_bits(word as u32)),
            (Some(word), Ty::Double) => format!("{:?}", f64::from_bits(word)),
            (Some(word), _) => (word as i32).to_string(),
            (None, _) => {
                let mut numbers = self.numbers.borrow_mut();
                let next = numbers.len();
                format!("v{}", numbers.entry(value).or_insert(next))
            }
        }
    }

    fn values(&self, values: &[Value]) -> String {
        join(values, |&value| self.value(value))
    }

    fn object(&self, object: &Object) -> String {
        let fields = join(&object.fields, |(id, value)| format!("{}: {}", field(id), self.value(*value)));
        format!("#{} {{{fields}}}", object.tag.index())
    }

    fn exit(&self, exit: &Exit) -> String {
        let mut text = format!("{:?}", exit.reason);
        for frame in &exit.state.frames {
            let slots = join(&frame.slots, |(slot, value)| format!("s{}={}", slot.0, self.value(*value)));
            text += &format!(" [{}: {slots}]", frame.label.0);
        }
        for object in &exit.state.objects {
            let contents = match &object.contents {
                Contents::Object(object) => self.object(object),
                Contents::Array { tag, elements, .. } => format!("#{} [{}]", tag.index(), self.values(elements)),
            };
            text += &format!(" {}={contents}", self.value(object.identity));
        }
        text
    }

    fn inst(&self, inst: &Inst) -> String {
        let barrier_note = |barrier: &bool| if *barrier { " barrier" } else { "" };
        let offset_note = |offset: &i32| if *offset == 0 { String::new() } else { format!(" {offset:+}") };
        let name = match inst {
            Inst::New(object) => return format!("New {}", self.object(object)),
            Inst::Unary(op, _) => format!("{op:?}"),
            Inst::Binary(op, ..) => format!("{op:?}"),
            Inst::Load { field: id, .. } => format!("Load {}", field(id)),
            Inst::Store { field: id, barrier, .. } => format!("Store {}{}", field(id), barrier_note(barrier)),
            Inst::LoadElement { rep, offset, .. } => format!("LoadElement {rep:?}{}", offset_note(offset)),
            Inst::StoreElement { rep, offset, barrier, .. } => {
                format!("StoreElement {rep:?}{}{}", offset_note(offset), barrier_note(barrier))
            }
            Inst::Vector { op, rep, .. } => format!("Vector {rep:?} {op:?}"),
            Inst::NewArray { tag, .. } => format!("NewArray #{}", tag.index()),
            Inst::Call(call) => match call.target {
                Target::Cell(_) => "Call".to_owned(),
                Target::CellForParts(_) => "Call for parts".to_owned(),
                Target::Plain(_) => "Call Plain".to_owned(),
                target => format!("Call {target:?}"),
            },
            Inst::Part { index, .. } => format!("Part {index} of"),
            Inst::Guard { expect, .. } => if *expect { "Guard" } else { "Guard not" }.to_owned(),
            other => format!("{other:?}").chars().take_while(char::is_ascii_alphanumeric).collect(),
        };
        let mut operands = Vec::new();
        inst.direct_operands(&mut |&operand| operands.push(operand));
        let text = format!("{name} {}", self.values(&operands));
        match inst.exit() {
            Some(exit) => format!("{} else {}", text.trim_end(), self.exit(exit)),
            None => text.trim_end().to_owned(),
        }
    }

    fn edge(&self, edge: &Edge) -> String {
        format!("b{}({})", self.flow.rank(edge.to), self.values(&edge.args))
    }

    fn end(&self, end: &Terminator) -> String {
        match end {
            Terminator::Jump(edge) => format!("Jump {}", self.edge(edge)),
            Terminator::Branch { condition, yes, no, .. } => {
                format!("Branch {}, {}, {}", self.value(*condition), self.edge(yes), self.edge(no))
            }
            Terminator::Switch { value, cases, default } => {
                let cases = join(cases, |(key, edge)| format!("{key}: {}", self.edge(edge)));
                format!("Switch {}, {cases}, {}", self.value(*value), self.edge(default))
            }
            Terminator::Return(value) => format!("Return {}", self.value(*value)),
            Terminator::Throw(value) => format!("Throw {}", self.value(*value)),
            Terminator::Deoptimize(exit) => format!("Deoptimize {}", self.exit(exit)),
            Terminator::Unreachable => "Unreachable".to_owned(),
        }
    }
}
