//! Stack traces. An exception keeps two numbers for each frame, and names are looked up only if it is printed.

use std::sync::Arc;

use riser_nodes::{FunctionId, Op, Origin};
use riser_shapes::ClassId;

use crate::Vm;
use crate::tiering::chain;

/// As on the JVM, a trace has only the youngest frames.
const MAX_FRAMES: usize = 1024;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TraceFrame {
    pub class: Arc<str>,
    pub method: Arc<str>,
    pub file: Arc<str>,
    pub line: u32,
}

impl Vm {
    /// A function and a line for each frame, youngest first, leaving out the making of the exception itself.
    pub(crate) fn capture_trace(&mut self) -> Vec<i32> {
        let mut frames = Vec::new();
        chain!(self).visit_frames(&mut |method, label| {
            if !method.template().origin.hidden {
                frames.push((method, label));
            }
            frames.len() < 2 * MAX_FRAMES
        });
        let (shapes, source) = self.classes();
        let in_the_making = frames.iter().take_while(|(method, label)| {
            let body = method.template();
            matches!(body.stmt(*label).op, Op::Native { .. })
                || matches!(&*body.origin.method, "<init>" | "fillInStackTrace")
                    && body.owner.is_some_and(|owner| shapes.is_subclass(source, owner, ClassId::THROWABLE))
        });
        let own = frames[in_the_making.count()..].iter().take(MAX_FRAMES);
        let mut line_in_part = None;
        own.filter_map(|(method, label)| {
            let body = method.template();
            let line = line_in_part.take().unwrap_or(body.stmt(*label).line);
            if body.origin.method.ends_with(Origin::PART_SUFFIX) {
                line_in_part = Some(line);
                return None;
            }
            Some([method.function()?.0 as i32, line as i32])
        })
        .flatten()
        .collect()
    }

    pub(crate) fn describe_trace(&self, trace: &[i32]) -> Vec<TraceFrame> {
        let describe = |pair: &[i32]| {
            let origin = self.methods.loaded(FunctionId(pair[0] as u32))?.body.origin.clone();
            Some(TraceFrame { class: origin.class, method: origin.method, file: origin.file, line: pair[1] as u32 })
        };
        trace.chunks_exact(2).filter_map(describe).collect()
    }
}
