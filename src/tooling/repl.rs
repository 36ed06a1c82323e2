//! The engine's side of the REPL: running one input after another, and answering questions about the next.

use riser_syntax::editing::closers;
use riser_typer::{BatchId, Form, Input, Sym, Typer};

use crate::context::Enter;
use crate::error::Result;
use crate::reclaiming::Occasion;
use crate::{Caller, Diagnostic, Engine, Error, Source};

const WRAPPER: &str = "rs$line$";
const SHOW: &str = "scala.runtime.Echo.of";

/// Of a value's text, no more is echoed.
const MAX_CHARACTERS: usize = 50_000;

/// What may have to follow a name for the code around it to parse.
const ENDINGS: [&str; 7] = ["", "}\"", " = ???", " => ???", " then ???", " do ???", " { ??? }"];

/// An engine whose inputs each see those before them.
pub struct Repl {
    /// What the inputs run on.
    pub engine: Engine,
    next_result: u32,
}

/// What an input that ran to its end has to say.
pub struct Answer {
    /// Those of the input.
    pub warnings: Vec<Diagnostic>,
    /// One for each definition and result.
    pub echoes: Vec<Echo>,
}

/// A definition or a result.
pub struct Echo {
    /// As in `val res0: Int` or `// defined class Point`.
    pub header: String,
    /// The text of its value, if it has one by now. Making that runs `toString`, which can fail.
    pub value: Option<Result<String>>,
}

impl Repl {
    /// Its inputs see what the engine has loaded.
    pub fn new(engine: Engine) -> Repl {
        Repl { engine, next_result: 0 }
    }

    /// Checks an input and runs it. If either fails, it has defined nothing.
    pub fn run(&mut self, Source { name, text }: Source) -> Result<Answer> {
        let form = Form::Snippet { first_result: self.next_result };
        // An input that failed may have filled the heap.
        self.engine.reclaim(Occasion::Loading);
        self.engine.enter(|caller| {
            let (batch, warnings) = caller.load(Input { name, text, form })?;
            let class = caller.typer().batch_classes(batch)[0];
            let echoes = caller.typer().echoes(class).into_iter().map(|echo| {
                self.next_result = echo.result.map_or(self.next_result, |number| number + 1);
                Echo { header: echo.header, value: echo.value.and_then(|member| value_text(caller, member)) }
            });
            Ok(Answer { warnings, echoes: echoes.collect() })
        })
    }

    /// The type of an expression, which is not run.
    pub fn type_of(&mut self, expression: Source) -> Result<String> {
        self.engine.enter(|caller| {
            let batch = check_expression(caller, expression)?;
            let typer = caller.typer();
            let value = typer.find_members(typer.batch_classes(batch)[0], "value$")[0];
            let ty = typer.type_of(value);
            Ok(typer.show_in_full(ty))
        })
    }

    /// The names that could stand where a text ends, and start as its last word does.
    pub fn completions(&mut self, before: &str) -> Vec<String> {
        let asked = format!("{before}{}", Typer::COMPLETION_MARKER);
        // An ending may belong inside the open brackets, as for `{ case No`, or after them, as for `def f(n: In`.
        let closed = |text: String| format!("{text}{}", closers(&text));
        let inside = ENDINGS.iter().map(|ending| closed(format!("{asked}{ending}")));
        let outside = ENDINGS[1..].iter().map(|ending| closed(asked.clone()) + ending);
        let answer = inside.chain(outside).find_map(|text| {
            match self.engine.enter(|caller| check_expression(caller, Source::new("<completion>", text))) {
                Err(Error::Compile(found)) => found.into_iter().find(|it| it.message == Typer::COMPLETION_MARKER),
                _ => None,
            }
        });
        answer.map(|answer| answer.notes).unwrap_or_default()
    }
}

fn check_expression(caller: &mut Caller<'_>, Source { name, text }: Source) -> Result<BatchId> {
    let form = Form::Expression { result: None, is_generated: false };
    caller.check(vec![Input { name, text, form }]).map(|(batch, _)| batch)
}

/// There is none for a val that shares its name with a method.
fn value_text(caller: &mut Caller<'_>, member: Sym) -> Option<Result<String>> {
    let typer = caller.typer();
    let (object, name) = (typer.symbol(typer.symbol(member).owner).partner?, typer.name(member).to_owned());
    let (read, show) = (caller.lowerer().method_of(object, &name)?, caller.lowerer().function(SHOW)?);
    let cx = &mut caller.cx;
    let shown = cx.call(read, &[]).and_then(|value| cx.call(show, &[value]));
    let text = shown.and_then(|text| Ok(cx.text(text)?.to_string()));
    Some(text.map(|text| shortened(without_wrappers(&text))).map_err(|failure| caller.error(failure)))
}

/// A class of an input is a member of that input's object, and so has a name like `rs$line$3$Point`.
fn without_wrappers(text: &str) -> String {
    let mut parts = text.split(WRAPPER);
    let first = parts.next().unwrap_or("").to_owned();
    parts.fold(first, |text, part| match part.trim_start_matches(|c: char| c.is_ascii_digit()).strip_prefix('$') {
        Some(rest) => text + rest,
        None => text + WRAPPER + part,
    })
}

fn shortened(text: String) -> String {
    match text.char_indices().nth(MAX_CHARACTERS) {
        Some((end, _)) => format!("{} ... (print the value to see all of it)", &text[..end]),
        None => text,
    }
}
