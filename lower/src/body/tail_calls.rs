//! A method that calls itself as its last act, and cannot be overridden, jumps to its own start.

use riser_nodes::{self as nodes, Label, Op, Slot};
use riser_typer::{Expr, Flags, Sym};

use super::sites::Use;
use super::{Builder, Dest, Value};
use crate::Lowered;
use crate::captures::Var;

/// What a method needs to call itself by jumping.
pub(super) struct Recursion {
    top: Label,
    /// A jump to the top that follows all other code. Loops must nest, so a call from inside one goes this way.
    by_the_end: Label,
    params: Vec<Slot>,
    /// The slot of `this`, if a call may change that.
    receiver: Option<Slot>,
}

impl Builder<'_> {
    /// The body of a method, with a loop around it if that is needed.
    pub(super) fn looping_body(&mut self, method: Sym, params: Vec<Slot>, body: &Expr) -> Lowered {
        // Slot 0 keeps the receiver that the environment came from.
        let class = self.class.filter(|_| self.cx.captures.recurs_on_other_receiver(method));
        let receiver = class.map(|class| {
            let copy = self.copy(self.read(Slot(0)));
            let slot = self.in_slot(copy);
            self.vars.insert(Var::This(class), slot);
            slot
        });
        let (top, by_the_end) = (self.code.start_loop(), self.code.label());
        self.recursion = Some(Recursion { top, by_the_end, params, receiver });
        self.lower(body, Dest::Return)?;
        self.code.bind(by_the_end);
        self.code.jump(top);
        Ok(())
    }

    /// Assigns all of the slots at once, and starts the method again.
    fn repeat_method(&mut self, mut moves: Vec<(Slot, Value)>) {
        moves.retain(|(dst, value)| value.expr != nodes::Expr::Slot(*dst));
        let reads = |value: &Value, slot| Op::Return { value: value.expr.clone() }.read().contains(&slot);
        while !moves.is_empty() {
            let is_free = |at: &usize| {
                moves.iter().enumerate().all(|(other, (_, value))| other == *at || !reads(value, moves[*at].0))
            };
            match (0..moves.len()).find(is_free) {
                Some(at) => {
                    let (dst, value) = moves.remove(at);
                    self.code.emit(Op::Assign { dst, value: value.expr });
                }
                None => moves.iter_mut().skip(1).for_each(|(_, value)| *value = self.copy(value.clone())),
            }
        }
        if let Some(recursion) = &self.recursion {
            self.code.jump(if self.loops == 0 { recursion.top } else { recursion.by_the_end });
        }
    }

    /// Whether this is the method at hand calling itself as its last act, with the same representations.
    pub(super) fn can_repeat(&mut self, using: Use<'_>, dest: Option<Dest>) -> bool {
        let is_last = dest == Some(Dest::Return) && self.tries == 0 && self.method == Some(using.member);
        if !is_last || !(self.cx.has(using.member, Flags::LOCAL) || self.is_final(using.member)) {
            return false;
        }
        let passed = self.cx.passed_to_method(using.member, using.type_args);
        self.cx.keeps_environment(using.member, &passed)
    }

    /// Whether another receiver's values fit the slots that are made for this one's.
    pub(super) fn keeps_class_arguments(&mut self, using: Use<'_>) -> bool {
        if self.recursion.as_ref().is_none_or(|recursion| recursion.receiver.is_none()) {
            return false;
        }
        let passed = self.cx.passed_to_class(self.cx.owner(using.member), using.on);
        self.cx.keeps_environment(using.member, &passed)
    }

    pub(super) fn tail_call(&mut self, receiver: Option<Value>, using: Use<'_>) -> Lowered<Value> {
        let site = self.site(using);
        let args = self.arguments(&site, using.args)?;
        let Some(recursion) = &self.recursion else { return self.fail("a tail call outside any method") };
        let mut moves: Vec<_> = recursion.receiver.zip(receiver).into_iter().collect();
        moves.extend(recursion.params.iter().copied().zip(args));
        for (dst, value) in &mut moves {
            *value = self.coerce(value.clone(), self.code.kind(*dst));
        }
        self.repeat_method(moves);
        Ok(Value::NULL)
    }
}
