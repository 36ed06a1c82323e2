//! Checking a batch, and taking it back.

use std::sync::Arc;

use riser_syntax::{Diagnostic, FileId, Name, Span, ast};

use super::{Batch, BatchId, Form, Input, Unit};
use crate::model::*;
use crate::naming::{Entry, Home, Lazy, Namer, Namespace, Reference, ScopeId, ScopeKind};
use crate::{Typer, checks};

impl Typer {
    /// Parses, enters and checks a batch, and gives its errors and warnings. With errors it changes nothing. After a
    /// syntax error nothing is typed, as the errors would only be echoes.
    pub fn load(&mut self, inputs: Vec<Input>) -> (BatchId, Vec<Diagnostic>) {
        let id = self.open_batch();
        let mut units: Vec<_> = inputs.into_iter().map(|input| self.parse_input(input)).collect();
        self.replace_namesakes(id, &units);
        if !self.reporter.has_errors() {
            let entries: Vec<_> = units.iter_mut().flat_map(|unit| self.enter_source(unit)).collect();
            let scripts = units.iter().filter(|unit| unit.form == Form::Script).filter_map(|unit| unit.wrapper);
            self.name_scripts(&scripts.collect::<Vec<_>>());
            let classes = self.check_top_level(&entries);
            checks::run(self, &classes);
            if !self.reporter.has_errors() {
                units.iter().for_each(|unit| self.publish(unit));
                self.session.classes.extend(&classes);
                self.latest_batch().classes = classes;
            }
        }
        if self.reporter.has_errors() {
            self.retract(id);
        }
        self.session.is_loading = false;
        if self.reflects() {
            self.session.reflects_from.get_or_insert(BatchId(self.session.next));
        }
        (id, self.take_diagnostics())
    }

    /// Loads `(path, text)` pairs as files.
    pub fn add_sources(&mut self, sources: Vec<(String, String)>) -> Vec<Diagnostic> {
        self.load(sources.into_iter().map(|(name, text)| Input { name, text, form: Form::File }).collect()).1
    }

    /// Hides a batch, and brings back what it replaced. No file, script or snippet may have been loaded since.
    pub fn retract(&mut self, id: BatchId) {
        let session = &mut self.session;
        let Some(batch) = session.position(id).map(|at| &mut session.batches[at]) else { return };
        for unit in &mut batch.units {
            unit.hidden_from.get_or_insert(BatchId(session.next));
            let name = self.sources.path(unit.file);
            if session.named.get(name) == Some(&unit.file) {
                session.named.remove(name);
            }
        }
        batch.retracted_from = Some(BatchId(session.next));
        let may_have_run = !batch.classes.is_empty() && batch.units.iter().any(|unit| unit.form != Form::Generated);
        session.replacements += usize::from(may_have_run);
        session.snippets = batch.snippets;
        for file in std::mem::take(&mut batch.replaced) {
            session.set_hidden(file, None);
            session.named.insert(self.sources.path(file).to_owned(), file);
        }
    }

    /// The top-level classes of a batch, those of objects included. A script, a snippet or an expression has one.
    pub fn batch_classes(&self, id: BatchId) -> &[Sym] {
        self.session.batch(id).map_or(&[], |batch| &batch.classes)
    }

    /// The top-level classes of every source that has been free of errors, in order. The list only grows.
    pub fn source_classes(&self) -> &[Sym] {
        &self.session.classes
    }

    /// Whether this is a REPL's typer.
    pub fn has_snippets(&self) -> bool {
        self.session.snippets.is_some()
    }

    /// The top-level classes of the sources that are not hidden, in order.
    pub fn visible_classes(&self) -> Vec<Sym> {
        self.session.classes.iter().copied().filter(|&class| !self.is_hidden(class)).collect()
    }

    /// Whether a definition's source has been replaced or retracted.
    pub(crate) fn is_hidden(&self, sym: Sym) -> bool {
        let symbol = &self.symbols[sym];
        !symbol.has(Flags::LIBRARY) && self.session.hides(symbol.span.file)
    }

    /// Notes that the batch which is being checked has found a definition.
    pub(crate) fn note_use(&mut self, sym: Sym) {
        let (symbol, session) = (&self.symbols[sym], &mut self.session);
        if session.is_loading
            && !symbol.has(Flags::LIBRARY)
            && session.batches.last().is_some_and(|latest| sym < latest.first_symbol)
            && let Some(used) = session.batch_of(symbol.span.file).map(|batch| batch.id)
        {
            self.latest_batch().uses.insert(used);
        }
    }

    /// Likewise for something that was found without its name, and for the object that it is a member of.
    pub(crate) fn note_reference(&mut self, reference: Reference) {
        self.note_use(reference.sym);
        if let TypeKind::This(class) = self.types.kind(reference.prefix) {
            self.note_use(class);
        }
    }

    /// The scope around each of the user's files.
    pub(crate) fn outermost_scope(&mut self) -> ScopeId {
        let around = ScopeId::DEFAULT_IMPORTS;
        self.session.host_package.map_or(around, |host| self.scopes.push(around, ScopeKind::Package(host), Sym::ROOT))
    }

    /// The scope in which every visible top-level definition is.
    pub(super) fn session_scope(&mut self) -> ScopeId {
        self.session.snippets.unwrap_or_else(|| self.empty_package_scope())
    }

    fn empty_package_scope(&mut self) -> ScopeId {
        let around = self.outermost_scope();
        self.scopes.push(around, ScopeKind::Package(Sym::EMPTY_PACKAGE), Sym::EMPTY_PACKAGE)
    }

    fn open_batch(&mut self) -> BatchId {
        let session = &mut self.session;
        let id = BatchId(session.next);
        (session.next, session.is_loading) = (session.next + 1, true);
        let (units, classes, replaced, uses) = Default::default();
        let (first_symbol, snippets) = (self.symbols.next(), session.snippets);
        session.batches.push(Batch {
            id,
            first_symbol,
            units,
            classes,
            replaced,
            snippets,
            uses,
            retracted_from: None,
        });
        id
    }

    fn latest_batch(&mut self) -> &mut Batch {
        self.session.batches.last_mut().expect("a batch is being loaded")
    }

    fn parse_input(&mut self, Input { name, text, mut form }: Input) -> Parsed {
        self.session.bytes += text.len();
        let file = self.sources.add(name, text);
        let tree = self.parse(file, riser_syntax::parse);
        if form == Form::Script && tree.stats.iter().any(|stat| matches!(stat, ast::Stat::Package(_))) {
            form = Form::File;
        }
        let place = (self.session.batches.len() - 1, self.latest_batch().units.len());
        self.session.places.insert(file, place);
        self.latest_batch().units.push(Unit { file, form: form.clone(), hidden_from: None });
        Parsed { file, form, tree, wrapper: None }
    }

    fn replace_namesakes(&mut self, id: BatchId, units: &[Parsed]) {
        for unit in units.iter().filter(|unit| matches!(unit.form, Form::File | Form::Script)) {
            let earlier = self.session.named.insert(self.sources.path(unit.file).to_owned(), unit.file);
            if let Some(earlier) = earlier.filter(|&earlier| earlier < units[0].file) {
                self.session.set_hidden(earlier, Some(id));
                self.session.replacements += 1;
                self.latest_batch().replaced.push(earlier);
            }
        }
    }

    fn enter_source(&mut self, unit: &mut Parsed) -> Vec<Entry> {
        let (stats, span) = (std::mem::take(&mut unit.tree.stats), unit.tree.span);
        if matches!(unit.form, Form::Generated | Form::Expression { is_generated: true, .. }) {
            self.open_host_packages();
        }
        let (scope, name, body) = match &unit.form {
            Form::File | Form::Generated => {
                let flags = Flags::GENERATED.when(unit.form == Form::Generated);
                return self.enter_unit(&ast::CompilationUnit { stats, directives: Vec::new(), span }, flags);
            }
            Form::Script => {
                let scope = self.empty_package_scope();
                let (path, stem) = (self.sources.path(unit.file).to_owned(), self.stem(unit.file));
                let offered = ["args", "scriptPath"].map(|name| self.is_wanted_and_free(name, scope, span));
                let name = format!("{}$_", self.text(stem).trim_matches(['<', '>']));
                (scope, self.names.intern(&name), self.desugar(|d| d.script_body(stats, &path, offered, span)))
            }
            &Form::Snippet { first_result } => {
                let name = format!("rs$line${}", self.latest_batch().id.0);
                (self.session_scope(), self.names.intern(&name), self.desugar(|d| d.snippet_body(stats, first_result)))
            }
            Form::Expression { result, .. } => {
                let (result, name) =
                    (result.as_ref().and_then(|text| self.parse_type(text)), self.names.intern("eval$_"));
                (self.session_scope(), name, self.desugar(|d| d.expression_body(stats, result, span)))
            }
        };
        let wrapper = self.desugar(|desugarer| desugarer.wrapper(name, body, span));
        let flags =
            Flags::SCRIPT | Flags::GENERATED.when(matches!(unit.form, Form::Expression { is_generated: true, .. }));
        let entries = Namer::new(self, Home::Package(Sym::EMPTY_PACKAGE), scope, flags).enter_all(&[wrapper]);
        unit.wrapper = entries.iter().find_map(|entry| match *entry {
            Entry::Symbol(object) => Some(object),
            _ => None,
        });
        entries
    }

    /// A file's name, without its folder and its extension.
    pub(super) fn stem(&mut self, file: FileId) -> Name {
        let stem = std::path::Path::new(self.sources.path(file)).file_stem().unwrap_or_default();
        self.names.intern(&stem.to_string_lossy())
    }

    fn parse_type(&mut self, text: &str) -> Option<ast::TypeTree> {
        let file = self.sources.add("<result type>", format!("type Result = {text}"));
        match self.parse(file, riser_syntax::parse).stats.pop()? {
            ast::Stat::Type(def) => def.rhs.clone(),
            _ => None,
        }
    }

    /// Whether a script mentions a name that would otherwise mean nothing around it.
    fn is_wanted_and_free(&mut self, name: &str, scope: ScopeId, span: Span) -> bool {
        let interned = self.names.intern(name);
        self.sources.text(span.file).contains(name) && self.is_free(interned, scope, span)
    }

    pub(super) fn is_free(&mut self, name: Name, scope: ScopeId, span: Span) -> bool {
        self.in_scope(scope, |t| [Namespace::Term, Namespace::Type].iter().all(|&n| t.lookup(name, n, span).is_empty()))
    }

    /// Shows later batches what a source has defined.
    fn publish(&mut self, unit: &Parsed) {
        let Some(class) = unit.wrapper.and_then(|object| self.symbols[object].partner) else { return };
        match unit.form {
            Form::Script => {
                for member in self.declarations(class) {
                    let symbol @ &Symbol { name, flags, kind, .. } = &self.symbols[member];
                    let is_given = flags.has(Flags::GIVEN | Flags::IMPLICIT) && !symbol.is_type();
                    if !flags.has(Flags::PRIVATE) && kind != SymbolKind::Constructor {
                        self.packages.enter(Sym::EMPTY_PACKAGE, name, member);
                        if is_given {
                            self.packages.enter_given(Sym::EMPTY_PACKAGE, member);
                        }
                    }
                }
            }
            Form::Snippet { .. } => self.nest_snippet(class),
            _ => self.session.set_hidden(unit.file, Some(BatchId(self.session.next))),
        }
    }

    /// Adds a level for a snippet's imports, and inside it one for its members.
    fn nest_snippet(&mut self, class: Sym) {
        let mut scope = self.definitions[class].scope;
        scope = self.scopes.push_locals(scope, Sym::EMPTY_PACKAGE);
        for entry in self.definitions.class(class).entries.clone() {
            if let Entry::Import(own) = entry
                && let ScopeKind::Import(import, path) = &self.scopes[own].kind
            {
                scope = self.scopes.push(scope, ScopeKind::Import(import.clone(), path.clone()), Sym::EMPTY_PACKAGE);
            }
        }
        let qualifier = Some(ast::Expr::new(ast::ExprKind::Ident(self.symbols[class].name), Span::NONE));
        let selectors = vec![ast::Selector::Wildcard, ast::Selector::Given(None)];
        let members = Arc::new(ast::Import { qualifier, selectors, span: Span::NONE });
        let members = ScopeKind::Import(members, Lazy::Done(self.this_type(class)));
        scope = self.scopes.push_locals(scope, Sym::EMPTY_PACKAGE);
        scope = self.scopes.push(scope, members, Sym::EMPTY_PACKAGE);
        self.session.snippets = Some(self.scopes.push_locals(scope, Sym::EMPTY_PACKAGE));
    }

    /// Makes the packages that generated code stands in and refers to.
    pub(super) fn open_host_packages(&mut self) {
        if self.session.archive.is_none() {
            let [riser, host, loaded] = ["riser", "host", "loaded"].map(|name| self.names.intern(name));
            let riser = self.subpackage(Sym::ROOT, riser);
            self.session.host_package = Some(self.subpackage(riser, host));
            self.session.archive = Some(self.subpackage(riser, loaded));
        }
    }
}

/// A source on its way in.
struct Parsed {
    file: FileId,
    form: Form,
    tree: ast::CompilationUnit,
    /// The object that holds its statements, unless it is a file.
    wrapper: Option<Sym>,
}
