//! The natives of strings. Latin-1 text is made (`making`) and compared (`comparing`) inline.
//!
//! Null, wider text and a bad range branch off to the native. They are not guards, since natives have no profile, and
//! a program with much wide text would lose a bet at each of its statements in turn.

mod comparing;
mod making;

use riser_interp::{NativeCode, TextIntrinsic};
use riser_shapes::{ClassId, FieldId, Mutability, Place, Rep, TEXT_HASH_OFFSET, Tag, Type};

use super::Evaluator;
use super::builder::Fact;
use super::paths::Path;
use crate::ir::{Field, Inst, Value};

/// A string's hash, as if it were a field.
const TEXT_HASH: Field = Field {
    id: FieldId { class: ClassId::STRING, index: 0 },
    place: Place { offset: TEXT_HASH_OFFSET, rep: Rep::Int },
    mutability: Mutability::Once,
};

/// The share of runs that each test is taken to leave to the native.
const UNUSUAL: f32 = 0.004;

/// The paths that are left to the native.
type Slow = Vec<Path>;

impl Evaluator<'_> {
    /// Ends the statement on the paths that are done inline, and gives the native's result on the rest.
    pub(super) fn text_intrinsic(&mut self, which: TextIntrinsic, code: NativeCode, args: Vec<Value>) -> Option<Value> {
        let mut slow = Slow::new();
        let done = match which {
            TextIntrinsic::Hash => {
                if self.is_text(args[0]) {
                    self.finish_if_hashed(args[0], TEXT_HASH)?;
                }
                return self.call_native(code, args);
            }
            TextIntrinsic::Equal => self.texts_equal(args[0], args[1], &mut slow),
            TextIntrinsic::Compare => self.compare_texts(args[0], args[1], &mut slow),
            TextIntrinsic::OccursAt => self.occurs_at(args[0], args[1], args[2], &mut slow),
            TextIntrinsic::Join(_) => self.join_texts(&args, &mut slow),
            TextIntrinsic::Slice => self.slice_text(args[0], args[1], args[2], &mut slow),
            TextIntrinsic::OfChars => self.text_of_chars(args[0], args[1], args[2], &mut slow),
            TextIntrinsic::OfChar => self.text_of_char(args[0], &mut slow),
            TextIntrinsic::OfLong => Some(self.text_of_long(args[0])),
        };
        done.map(|value| self.finish(Some(value)));
        self.join(slow)?;
        if !matches!(code, NativeCode::General(_)) {
            return self.call_native(code, args);
        }
        let args = args.into_iter().map(|arg| self.made_again(arg)).collect();
        let made = self.call_native(code, args)?;
        if let Inst::Call(call) = self.builder.graph.inst_mut(made) {
            call.writes = false;
        }
        self.builder.learn(made, Fact::NotNull);
        Some(made)
    }

    fn is_text(&mut self, value: Value) -> bool {
        self.builder.is_not_null(value) && self.conformance(value, Type::known(ClassId::STRING)) == Some(true)
    }

    /// Goes on where the condition is as expected.
    fn usually(&mut self, condition: Value, expect: bool, slow: &mut Slow) -> Option<()> {
        let (other, goes_on) = self.split(condition, !expect, UNUSUAL);
        slow.extend(other);
        goes_on.then_some(())
    }

    /// Goes on where a reference is an object of this shape.
    fn usually_shaped(&mut self, object: Value, tag: Tag, slow: &mut Slow) -> Option<()> {
        let is_null = self.builder.is_null(object);
        self.usually(is_null, false, slow)?;
        let fits = self.builder.has_tag(object, tag);
        self.usually(fits, true, slow)
    }
}
