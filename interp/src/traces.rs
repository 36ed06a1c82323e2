//! Stack traces. An exception keeps two numbers for each frame, and names are looked up only if it is printed.

use std::sync::Arc;

use ahash::AHashMap;
use riser_nodes::{Op, Origin};
use riser_shapes::ClassId;

use crate::activations::chain;
use crate::{Method, Vm};

/// As on the JVM, a trace has only the youngest frames.
const MAX_FRAMES: usize = 1024;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TraceFrame {
    pub class: Arc<str>,
    pub method: Arc<str>,
    pub file: Arc<str>,
    pub line: u32,
}

/// The class, method and file of each frame that has been in a trace. An exception may outlive the code that threw it.
#[derive(Default)]
pub(crate) struct Origins {
    all: Vec<[Arc<str>; 3]>,
    numbers: AHashMap<[Arc<str>; 3], i32>,
}

impl Origins {
    fn number(&mut self, method: &Method) -> i32 {
        *method.origin_number().get_or_init(|| {
            let Origin { class, method, file, .. } = method.template().origin.clone();
            *self.numbers.entry([class, method, file]).or_insert_with_key(|names| {
                self.all.push(names.clone());
                self.all.len() as i32 - 1
            })
        })
    }
}

impl Vm {
    /// An origin and a line for each frame, youngest first, leaving out the making of the exception itself.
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
            method.function().map(|_| [self.origins.number(method), line as i32])
        })
        .flatten()
        .collect()
    }

    pub(crate) fn describe_trace(&self, trace: &[i32]) -> Vec<TraceFrame> {
        let describe = |pair: &[i32]| {
            let [class, method, file] = self.origins.all.get(pair[0] as usize)?.clone();
            Some(TraceFrame { class, method, file, line: pair[1] as u32 })
        };
        trace.chunks_exact(2).filter_map(describe).collect()
    }
}
