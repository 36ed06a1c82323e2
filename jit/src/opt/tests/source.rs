//! A tiny language for writing graphs, which is translated as naively as partial evaluation might leave them.
//!
//! ```text
//! (a, n) { s = 0; i = 0; while i < n { s = s + a[i]; i = i + 1 } return s }
//! ```
//!
//! A name's first letter is its type: `a` to `c` are arrays of Int, `d` and `e` of Double, `h` of Byte, `f` and `g`
//! Doubles, `o` to `r` objects, `v` and `w` Longs, and the rest Ints. An object is an `A` or a `B`, with the fields in
//! [`FIELDS`]. `none` is a constant `B`. Statements are assignments, `if`, `while`, `break`, `return`, `guard`,
//! `recheck`, and `call(..)`, which changes what it is given and may break assumptions. A loop that starts with
//! `careful` may not be speculated on, and `rarely` is an `if` that is thought to hold once in 200 times.

use riser_nodes::Binary::{self, *};
use riser_nodes::{Label, Slot, Unary};
use riser_shapes::{ClassId, FieldId, Mutability, Place, Rep, Tag};

use crate::ir::*;
use crate::opt::edit::Cursor;

pub(super) const FIELDS: [(&str, Rep, Mutability); 5] = [
    ("x", Rep::Int, Mutability::Mutable),
    ("y", Rep::Int, Mutability::Mutable),
    ("next", Rep::Ref, Mutability::Mutable),
    ("key", Rep::Int, Mutability::Final),
    (ONLY_IN_A, Rep::Int, Mutability::Final),
];
/// Reading this field of a `B` is unsafe, so a program tests the class first.
pub(super) const ONLY_IN_A: &str = "own";
pub(super) const A: Tag = Tag::from_bits(30 << Tag::INDEX_SHIFT);
pub(super) const B: Tag = Tag::from_bits(31 << Tag::INDEX_SHIFT);
/// The address of `none`.
pub(super) const NONE: u64 = 1;
const TRIPS: f32 = 100.0;
const OPERATORS: [&[&str]; 6] = [
    &["||"],
    &["&&"],
    &["==", "!=", "<", "<=", ">", ">="],
    &["&", "|", "^"],
    &["+", "-"],
    &["*", "/", "%", "<<", ">>", ">>>"],
];

pub(super) fn type_of(name: &str) -> Ty {
    match name.as_bytes()[0] {
        b'a'..=b'e' | b'h' | b'o'..=b'r' => Ty::Ref,
        b'f' | b'g' => Ty::Double,
        b'v' | b'w' => Ty::Long,
        _ => Ty::Int,
    }
}

pub(super) fn element_of(name: &str) -> Option<Rep> {
    match name.as_bytes()[0] {
        b'a'..=b'c' => Some(Rep::Int),
        b'd' | b'e' => Some(Rep::Double),
        b'h' => Some(Rep::Byte),
        _ => None,
    }
}

fn field(name: &str) -> Field {
    let index = FIELDS.iter().position(|field| field.0 == name).expect(name) as u32;
    let (_, rep, mutability) = FIELDS[index as usize];
    Field { id: FieldId { class: ClassId(0), index }, place: Place { offset: 8 + 8 * index, rep }, mutability }
}

fn tokens(mut text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    loop {
        text = text.trim_start_matches(|c: char| c.is_whitespace() || c == ';' || c == ',');
        let is_number = text.starts_with(|c: char| c.is_ascii_digit());
        let word = text.find(|c: char| !(c.is_alphanumeric() || is_number && c == '.')).unwrap_or(text.len());
        let operators = OPERATORS.iter().flat_map(|level| *level).filter(|operator| text.starts_with(*operator));
        let length = operators.map(|operator| operator.len()).max().unwrap_or(word.max(1));
        let Some((token, rest)) = text.split_at_checked(length) else { return tokens };
        tokens.push(token);
        text = rest;
    }
}

/// The graph, and the names of its parameters.
pub(super) fn translate(source: &str) -> (Graph, Vec<&str>) {
    let mut graph = Graph::default();
    let at = Cursor { graph: &mut graph, block: Block::ENTRY };
    let mut parser = Parser { tokens: tokens(source), next: 1, at, variables: Vec::new(), loops: Vec::new() };
    while !parser.eat(")") {
        let name = parser.take();
        parser.variables.push((name, parser.at.graph.add_param(Block::ENTRY, type_of(name))));
    }
    let params = parser.variables.iter().map(|variable| variable.0).collect();
    parser.body();
    (graph, params)
}

enum Target<'a> {
    Variable(&'a str),
    Field(Value, Field),
    Element(Value, Value, Rep),
    Value(Value),
}

struct Parser<'a, 'g> {
    tokens: Vec<&'a str>,
    next: usize,
    at: Cursor<'g>,
    variables: Vec<(&'a str, Value)>,
    /// Where each open loop's text starts, and the block after it.
    loops: Vec<(usize, Block)>,
}

impl<'a> Parser<'a, '_> {
    fn take(&mut self) -> &'a str {
        self.next += 1;
        self.tokens[self.next - 1]
    }

    fn eat(&mut self, token: &str) -> bool {
        (self.tokens[self.next] == token).then(|| self.take()).is_some()
    }

    fn frequency(&self) -> f32 {
        self.at.graph.block(self.at.block).frequency
    }

    /// A state has the variables that the text may still come to.
    fn exit(&mut self, reason: Reason) -> Box<Exit> {
        let ahead = &self.tokens[self.loops.first().map_or(self.next, |outermost| outermost.0)..];
        let live = (0..).zip(&self.variables).filter(|(_, variable)| ahead.contains(&variable.0));
        let slots = live.map(|(slot, variable)| (Slot(slot), variable.1)).collect();
        let frame = Frame { instance: self.at.graph.zero(Ty::Long), label: Label(self.next as u32), slots };
        Box::new(Exit { state: FrameState { frames: vec![frame], objects: vec![] }, site: Site(0), reason })
    }

    fn guard(&mut self, condition: Value, expect: bool) {
        let exit = self.exit(Reason::Fault);
        self.at.guard(condition, expect, &exit);
    }

    fn not_null(&mut self, object: Value) {
        let is_null = self.at.with_constant(EqRef, object, 0);
        self.guard(is_null, false);
    }

    /// A block with a parameter for each variable.
    fn join(&mut self, frequency: f32) -> Block {
        let block = self.at.graph.add_block(frequency);
        self.variables.iter().for_each(|variable| _ = self.at.graph.add_param(block, type_of(variable.0)));
        block
    }

    fn edge(&self, to: Block) -> Edge {
        Edge {
            to,
            args: self.variables[..self.at.graph.block(to).params.len()].iter().map(|variable| variable.1).collect(),
        }
    }

    fn enter(&mut self, block: Block) {
        self.at.block = block;
        self.variables
            .iter_mut()
            .zip(&self.at.graph.block(block).params)
            .for_each(|(variable, &param)| variable.1 = param);
    }

    fn jump(&mut self, to: Block) {
        self.at.jump(self.edge(to));
    }

    fn body(&mut self) {
        assert_eq!(self.take(), "{");
        let outer = self.variables.len();
        while !self.eat("}") {
            self.statement();
        }
        self.variables.truncate(outer);
    }

    fn statement(&mut self) {
        let (start, frequency) = (self.next, self.frequency());
        match self.take() {
            keyword @ ("if" | "rarely") => {
                let (condition, share) = (self.expression(0), if keyword == "if" { 0.5 } else { 0.005 });
                let [otherwise, after] = [frequency * (1.0 - share), frequency].map(|frequency| self.join(frequency));
                self.at.only_if(condition, share, self.edge(otherwise));
                self.body();
                self.jump(after);
                self.enter(otherwise);
                if self.eat("else") {
                    self.body();
                }
                self.jump(after);
                self.enter(after);
            }
            keyword @ ("while" | "careful") => {
                let [header, after] = [frequency * TRIPS, frequency].map(|frequency| self.join(frequency));
                self.jump(header);
                self.enter(header);
                self.loops.push((start, after));
                let exit = self.exit(Reason::Hoisted);
                self.at.push(Ty::Void, Inst::LoopHead { exit, speculate: keyword == "while", poll: false });
                let condition = self.expression(0);
                self.at.only_if(condition, 1.0 - 1.0 / TRIPS, self.edge(after));
                self.body();
                self.jump(header);
                self.loops.pop();
                self.enter(after);
            }
            keyword @ ("break" | "return") => {
                self.at.graph.block_mut(self.at.block).end = match keyword {
                    "break" => Terminator::Jump(self.edge(self.loops.last().unwrap().1)),
                    _ => {
                        let value = self.expression(0);
                        Terminator::Return(value)
                    }
                };
                self.at.block = self.at.graph.add_block(0.0);
            }
            "recheck" => {
                let exit = self.exit(Reason::NewClass);
                self.at.push(Ty::Void, Inst::Recheck { validity: 0, exit });
            }
            "guard" => {
                let condition = self.expression(0);
                self.guard(condition, true);
            }
            _ => {
                self.next = start;
                self.assignment();
            }
        }
    }

    fn assignment(&mut self) {
        let target = self.target();
        if !self.eat("=") {
            return;
        }
        let value = self.expression(0);
        let barrier = self.at.graph.ty(value) == Ty::Ref;
        match target {
            Target::Variable(name) => match self.variables.iter_mut().find(|variable| variable.0 == name) {
                Some(variable) => variable.1 = value,
                None => self.variables.push((name, value)),
            },
            Target::Field(object, field) => _ = self.at.push(Ty::Void, Inst::Store { object, field, value, barrier }),
            Target::Element(array, index, rep) => {
                self.at.push(Ty::Void, Inst::StoreElement { array, index, offset: 0, rep, value, barrier });
            }
            Target::Value(_) => panic!("a value is assigned to"),
        }
    }

    fn expression(&mut self, level: usize) -> Value {
        let Some(operators) = OPERATORS.get(level) else {
            let target = self.target();
            return self.read(target);
        };
        let mut left = self.expression(level + 1);
        while operators.contains(&self.tokens[self.next]) {
            let operator = self.take();
            left = if let "&&" | "||" = operator {
                let after = self.at.graph.add_block(self.frequency());
                let decided = self.at.graph.int((operator == "||").into());
                let goes_on = if operator == "&&" { left } else { self.at.unary(Unary::Not, left) };
                self.at.only_if(goes_on, 0.9, Edge { to: after, args: vec![decided] });
                let right = self.expression(level + 1);
                self.at.jump(Edge { to: after, args: vec![right] });
                self.at.block = after;
                self.at.graph.add_param(after, Ty::Int)
            } else {
                let right = self.expression(level + 1);
                self.operation(operator, left, right)
            };
        }
        left
    }

    fn operation(&mut self, operator: &str, left: Value, right: Value) -> Value {
        const NAMES: &str = "== Eq != Ne < Lt <= Le > Lt >= Le & And | Or ^ Xor \
            + Add - Sub * Mul / Div % Rem << Shl >> Shr >>> Ushr min Min max Max";
        let name = NAMES.split(' ').skip_while(|&word| word != operator).nth(1).unwrap();
        let name = format!("{name}{:?}", self.at.graph.ty(left));
        let op = *Binary::ALL.iter().find(|op| format!("{op:?}") == name).expect(&name);
        if op.divides() {
            let is_zero = self.at.with_constant(if op.result() == Rep::Int { EqInt } else { EqLong }, right, 0);
            self.guard(is_zero, false);
        }
        if matches!(operator, ">" | ">=") { self.at.binary(op, right, left) } else { self.at.binary(op, left, right) }
    }

    fn read(&mut self, target: Target) -> Value {
        match target {
            Target::Variable(name) => self.variables.iter().find(|variable| variable.0 == name).expect(name).1,
            Target::Field(object, field) => self.at.push(Ty::of(field.place.rep), Inst::Load { object, field }),
            Target::Element(array, index, rep) => {
                self.at.push(Ty::of(rep), Inst::LoadElement { array, index, offset: 0, rep })
            }
            Target::Value(value) => value,
        }
    }

    fn target(&mut self) -> Target<'a> {
        let name = self.tokens[self.next];
        let mut target = self.atom();
        while matches!(self.tokens[self.next], "." | "[" | "is") {
            let object = self.read(target);
            self.not_null(object);
            target = match (self.take(), self.tokens[self.next]) {
                ("is", class) => {
                    self.take();
                    let tag = self.at.push(Ty::Int, Inst::TagOf(object));
                    Target::Value(self.at.with_constant(EqInt, tag, if class == "A" { A } else { B }.bits().into()))
                }
                (".", _) if self.eat("length") => Target::Value(self.at.push(Ty::Int, Inst::Length(object))),
                (".", _) => Target::Field(object, field(self.take())),
                _ => {
                    let (index, _) = (self.expression(0), self.take());
                    let length = self.at.push(Ty::Int, Inst::Length(object));
                    let in_bounds = self.at.push(Ty::Int, Inst::Below(index, length));
                    self.guard(in_bounds, true);
                    Target::Element(object, index, element_of(name).expect(name))
                }
            };
        }
        target
    }

    fn atom(&mut self) -> Target<'a> {
        let token = self.take();
        let graph = &mut *self.at.graph;
        Target::Value(match token {
            "null" => graph.zero(Ty::Ref),
            "none" => {
                let none = graph.constant(Ty::Ref, NONE);
                graph.headers.insert(none, Header { tag: B, length: None });
                none
            }
            "(" => (self.expression(0), self.take()).0,
            _ if let Ok(int) = token.parse() => graph.int(int),
            _ if let Ok(double) = token.parse::<f64>() => graph.constant(Ty::Double, double.to_bits()),
            "A" | "B" | "array" | "call" | "long" | "int" | "byte" | "min" | "max" => {
                self.take();
                let mut args = Vec::new();
                while !self.eat(")") {
                    args.push(self.expression(0));
                }
                self.built_in(token, args)
            }
            name => return Target::Variable(name),
        })
    }

    fn built_in(&mut self, name: &str, args: Vec<Value>) -> Value {
        match name {
            "A" | "B" => {
                let fields = FIELDS.iter().map(|each| field(each.0)).zip(args).collect();
                let object = Object { tag: if name == "A" { A } else { B }, size: 48, fields };
                self.at.push(Ty::Ref, Inst::New(Box::new(object)))
            }
            "array" => {
                let exit = Some(self.exit(Reason::Fault));
                self.at.push(Ty::Ref, Inst::NewArray { tag: Tag::array(Rep::Int), length: args[0], exit })
            }
            "call" => {
                let call =
                    Call { target: crate::ir::Target::Cell(0), args, site: Site(0), writes: true, caught: false };
                self.at.push(Ty::Int, Inst::Call(Box::new(call)))
            }
            "long" => self.at.long(args[0]),
            "byte" => self.at.unary(Unary::IntToByte, args[0]),
            "int" => self.at.unary(Unary::LongToInt, args[0]),
            _ => self.operation(name, args[0], args[1]),
        }
    }
}
