//! A body as text, for snapshots and for the verifier's messages.

use std::fmt::Write;

use riser_shapes::{ClassId, ClassSource, FieldId, Form, Kind, Rep, Shapes, Type, TypeData, TypeList};

use crate::{Body, Callee, Expr, Op, Slot, Word};

/// Types nested deeper than this are cut short, since a type can be exponentially larger than its graph.
const MAX_TYPE_DEPTH: u32 = 6;

/// Names for callees, which otherwise go by number.
pub type Naming<'a> = &'a dyn Fn(Callee) -> Option<String>;

pub fn print(body: &Body, shapes: &mut Shapes, source: &mut dyn ClassSource) -> String {
    print_named(body, shapes, source, &|_| None)
}

pub fn print_named(body: &Body, shapes: &mut Shapes, source: &mut dyn ClassSource, naming: Naming<'_>) -> String {
    let mut printer = Printer { shapes, source, naming };
    let mut slots: Vec<_> = (0..).zip(&body.slots).map(|(n, &kind)| format!("s{n}: {}", printer.kind(kind))).collect();
    let locals = slots.split_off((body.params as usize).min(slots.len()));
    let (origin, result) = (&body.origin, printer.kind(body.result));
    let mut text = format!("{}.{}({}): {result}\n", origin.class, origin.method, slots.join(", "));
    if !locals.is_empty() {
        let _ = writeln!(text, "     {}", locals.join(", "));
    }
    for label in body.labels() {
        let op = &body.stmt(label).op;
        let dst = op.written().map_or(String::new(), |dst| format!("s{} = ", dst.0));
        let handler = body.stmt(label).handler.map_or(String::new(), |to| format!("  ! {}", to.0));
        let _ = writeln!(text, "{:3}  {dst}{}{handler}", label.0, printer.op(op));
    }
    text
}

struct Printer<'a> {
    shapes: &'a mut Shapes,
    source: &'a mut dyn ClassSource,
    naming: Naming<'a>,
}

impl Printer<'_> {
    fn op(&mut self, op: &Op) -> String {
        match op {
            Op::Assign { value, .. } => expr(value),
            Op::Divide { op, left, right, .. } => format!("checked {op:?}({})", slots(&[*left, *right])),
            Op::Convert { src, .. } => format!("convert s{}", src.0),
            Op::Cast { src, to, .. } => format!("s{} as {}", src.0, self.ty(*to, 0)),
            Op::Text { text, .. } => format!("{:?}", String::from_utf16_lossy(text)),
            Op::ClassOf { ty, .. } => format!("classOf {}", self.ty(*ty, 0)),
            Op::Module { class, .. } => format!("module {}", self.class(*class)),
            Op::New { ty, fields, .. } => {
                let fields: Vec<_> = fields.iter().map(|&(id, at)| format!("{} = s{}", self.field(id), at.0)).collect();
                format!("new {}({})", self.ty(*ty, 0), fields.join(", "))
            }
            Op::GetField { object, field, .. } => format!("s{}.{}", object.0, self.field(*field)),
            Op::SetField { object, field, value } => format!("s{}.{} = s{}", object.0, self.field(*field), value.0),
            Op::NewArray { element, length, .. } => format!("new Array[{}](s{})", self.ty(*element, 0), length.0),
            Op::Length { of, .. } => format!("length s{}", of.0),
            Op::GetElement { array, index, .. } => format!("s{}[s{}]", array.0, index.0),
            Op::SetElement { array, index, value } => format!("s{}[s{}] = s{}", array.0, index.0, value.0),
            Op::CharAt { text, index, .. } => format!("charAt({})", slots(&[*text, *index])),
            Op::Call { callee, type_args, args, .. } => {
                let (how, id) = match callee {
                    Callee::Static(function) => ("static", function.0),
                    Callee::Final(function) => ("final", function.0),
                    Callee::Virtual(selector) => ("virtual", selector.0),
                };
                let name = (self.naming)(*callee).unwrap_or_else(|| format!("#{id}"));
                format!("call {how} {name}{}({})", self.args(*type_args, 0), slots(args))
            }
            Op::Native { name, args, .. } => format!("native {name}({})", slots(args)),
            Op::Jump { to } => format!("jump {}", to.0),
            Op::Branch { condition, yes, no } => format!("if {} then {} else {}", expr(condition), yes.0, no.0),
            Op::Switch { value, cases, default } => {
                let cases: String = cases.iter().map(|(key, to)| format!("{key} -> {}, ", to.0)).collect();
                format!("switch s{}: {cases}else {}", value.0, default.0)
            }
            Op::IsNull { value, yes, no } => format!("if s{} is null then {} else {}", value.0, yes.0, no.0),
            Op::IsInstance { value, of, yes, no } => {
                format!("if s{} is {} then {} else {}", value.0, self.ty(*of, 0), yes.0, no.0)
            }
            Op::Loop => "loop".to_owned(),
            Op::Return { value } => format!("return {}", expr(value)),
            Op::Throw { exception } => format!("throw s{}", exception.0),
            Op::Catch { .. } => "catch".to_owned(),
        }
    }

    fn kind(&mut self, kind: Kind) -> String {
        match kind {
            Kind::Prim(rep) => format!("{rep:?}"),
            Kind::Ref(class) => self.class(class),
            Kind::Param(index) => format!("T{index}"),
        }
    }

    fn class(&mut self, class: ClassId) -> String {
        match class.primitive() {
            Some(rep) => format!("{rep:?}"),
            None if class == ClassId::NOTHING => "Nothing".to_owned(),
            None => self.shapes.class(self.source, class).def.name.rsplit('.').next().unwrap_or_default().to_owned(),
        }
    }

    fn field(&mut self, field: FieldId) -> String {
        let class = self.shapes.class(self.source, field.class);
        class.def.fields.get(field.index as usize).map_or("?".to_owned(), |def| def.name.to_string())
    }

    fn ty(&mut self, ty: Type, depth: u32) -> String {
        match self.shapes.types.data(ty) {
            TypeData::Class { class, boxed: true, .. } => format!("boxed {}", self.class(class)),
            TypeData::Class { class, args, .. } => self.class(class) + &self.args(args, depth + 1),
            TypeData::Param { index, form: Form::Exact } => format!("T{index}"),
            TypeData::Param { index, form: Form::Boxed } => format!("boxed T{index}"),
            TypeData::Param { index, form: Form::Storage } => format!("stored T{index}"),
        }
    }

    fn args(&mut self, args: TypeList, depth: u32) -> String {
        match self.shapes.types.items(args).to_vec() {
            args if args.is_empty() => String::new(),
            _ if depth > MAX_TYPE_DEPTH => "[...]".to_owned(),
            args => format!("[{}]", args.iter().map(|&arg| self.ty(arg, depth)).collect::<Vec<_>>().join(", ")),
        }
    }
}

fn slots(slots: &[Slot]) -> String {
    slots.iter().map(|slot| format!("s{}", slot.0)).collect::<Vec<_>>().join(", ")
}

fn expr(value: &Expr) -> String {
    match value {
        Expr::Slot(slot) => format!("s{}", slot.0),
        Expr::Const(Rep::Unit, _) => "()".to_owned(),
        Expr::Const(Rep::Boolean, word) => bool::from_word(*word).to_string(),
        Expr::Const(Rep::Float, word) => format!("{:?}f", f32::from_word(*word)),
        Expr::Const(Rep::Double, word) => format!("{:?}", f64::from_word(*word)),
        Expr::Const(_, word) => i64::from_word(*word).to_string(),
        Expr::Zero => "zero".to_owned(),
        Expr::Unary(op, operand) => format!("{op:?}({})", expr(operand)),
        Expr::Binary(op, operands) => format!("{op:?}({}, {})", expr(&operands.0), expr(&operands.1)),
    }
}
