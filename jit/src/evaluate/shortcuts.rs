//! The quick ways through a method, for a call that is not inlined whole.
//!
//! Half the calls of a recursion over a tree are at its leaves, where a test or two leads to a return. Those
//! statements are inlined. A path that leaves them has done nothing that cannot be done again, so it makes the call.

use riser_interp::{Instance, Ptr, Vm};
use riser_nodes::{Label, Op};

use super::inlining::{is_tiny, target_of};

/// The most statements on one quick way.
const MAX_LENGTH: usize = 14;
/// The least share of a method's runs that a quick way must take.
const MIN_SHARE: f32 = 0.15;
/// A test of a type that has seen more shapes than this needs a table, and the callee does better.
const MAX_SHAPES: usize = 3;

/// The statements of all quick ways, if there are any.
pub(super) fn shortcuts(vm: &mut Vm, instance: Ptr<Instance>) -> Option<Vec<Label>> {
    let mut search = Search { vm, instance, found: Vec::new() };
    search.leads_out(Label(0), 1.0, 0, true).then_some(search.found)
}

struct Search<'a> {
    vm: &'a mut Vm,
    instance: Ptr<Instance>,
    found: Vec<Label>,
}

impl Search<'_> {
    /// Whether a statement is on a quick way. After one that `may_repeat` no longer, none has a choice of where to go.
    fn leads_out(&mut self, label: Label, share: f32, length: usize, may_repeat: bool) -> bool {
        let has_handler = self.instance.method.template().handler(label).is_some();
        let profile = self.vm.profile(self.instance, label);
        let Some(profile) = profile.filter(|_| share >= MIN_SHARE && length <= MAX_LENGTH && !has_handler) else {
            return false;
        };
        let (op, length) = (self.vm.op(self.instance, label), length + 1);
        let is_quick = match op {
            Op::Return { .. } => true,
            Op::Jump { to } => to > label && self.leads_out(to, share, length, may_repeat),
            Op::Branch { yes, no, .. } | Op::IsNull { yes, no, .. } | Op::IsInstance { yes, no, .. } => {
                let total: f32 = profile.counts.iter().map(|&count| count as f32).sum();
                let ways = [yes, no].into_iter().zip(&profile.counts).filter(|&(to, _)| to > label);
                let follow =
                    |(to, &count): (Label, &u32)| self.leads_out(to, share * count as f32 / total, length, true);
                may_repeat && profile.shapes.len() <= MAX_SHAPES && ways.map(follow).fold(false, |any, one| any | one)
            }
            Op::Assign { .. } | Op::Convert { .. } | Op::Cast { .. } | Op::Text { .. } | Op::Module { .. } => {
                self.leads_out(label.next(), share, length, may_repeat)
            }
            Op::New { .. } | Op::GetField { .. } | Op::Length { .. } | Op::GetElement { .. } | Op::CharAt { .. } => {
                self.leads_out(label.next(), share, length, may_repeat)
            }
            Op::Call { .. } if profile.shapes.len() <= 1 => {
                let target = target_of(self.vm, self.instance, label, profile.shapes.first().map(|&(tag, _)| tag));
                target.is_some_and(|target| target.method != self.instance.method && is_tiny(self.vm, target))
                    && self.leads_out(label.next(), share, length, false)
            }
            _ => false,
        };
        self.found.extend(is_quick.then_some(label));
        is_quick
    }
}
