//! Listing functions whether or not they would run, so that a test can lower and verify them all.

use riser_nodes::FunctionId;
use riser_shapes::ClassId;
use riser_typer::{ExprKind, Flags, Sym, SymbolKind};

use crate::Lowerer;
use crate::classes::ClassKey;
use crate::functions::Function;

impl Lowerer {
    /// Every function that the members of a class have, nested classes included.
    pub fn functions_of(&mut self, class: Sym) -> Vec<FunctionId> {
        self.survey_new_sources();
        let mut all = Vec::new();
        for member in self.code_members(class) {
            match self.kind_of(member) {
                SymbolKind::Class => all.extend(self.functions_of(member)),
                // These are only ever used directly, so they have no function.
                _ if self.has(member, Flags::NATIVE) && self.is_module(class) => {}
                _ if self.has(member, Flags::PRIVATE) && self.is_stored(member) => {}
                _ => all.push(self.functions.id(Function::Member(member))),
            }
        }
        all
    }

    /// Visits the functions of these classes. As `visit` lowers them, it gets what they call, and the functions of their
    /// closures and local classes.
    pub fn visit_functions(&mut self, classes: &[Sym], mut visit: impl FnMut(&mut Lowerer, FunctionId)) {
        classes.iter().for_each(|&class| _ = self.functions_of(class));
        let mut visited = 0;
        for class in (ClassId::FIRST_FREE.0..).map(ClassId) {
            while visited < self.functions.count() {
                visit(self, FunctionId(visited));
                visited += 1;
            }
            match self.classes.key(class) {
                None => break,
                Some(ClassKey::Declared(sym)) if self.has(sym, Flags::LOCAL) => _ = self.functions_of(sym),
                Some(ClassKey::Bounce(_)) => _ = self.functions.id(Function::Bounce(class)),
                Some(_) => self.number_closure(class),
            }
        }
    }

    fn number_closure(&mut self, class: ClassId) {
        let Some(closure) = self.classes.closure(class) else { return };
        self.functions.id(Function::Closure(class));
        if matches!(closure.expr.kind, ExprKind::PartialFunction(_)) {
            self.functions.id(Function::IsDefinedAt(class));
        }
    }
}
