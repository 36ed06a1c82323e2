//! An export clause in an extension. Its qualifier is one of the extension's methods, and each forwarder is an
//! extension method that calls that, and then the exported member on the result.

use super::{Clause, Header, Origin};
use crate::Typer;
use crate::model::*;
use crate::types::Substitution;

impl Typer {
    /// A copy of each parameter of the extension, and then of each parameter of the exported member.
    pub(super) fn extension_forwarder_header(&mut self, forwarder: Sym, qualifier: Sym, target: Sym) -> Header {
        let scope = self.scopes.push_locals(self.definitions[forwarder].scope, forwarder);
        let mut clauses = Vec::new();
        for method in [qualifier, target] {
            for clause in &self.header(method).clauses {
                let params = clause.params.iter().map(|&param| {
                    let Symbol { name, kind, flags, span, .. } = self.symbols[param];
                    // The methods of one extension are known by the place of its receiver.
                    let span = if method == qualifier { span } else { self.symbols[forwarder].span };
                    let copy = self.new_symbol(name, kind, forwarder, flags.without(Flags::LIBRARY), span);
                    if kind == SymbolKind::TypeParameter {
                        self.definitions[copy].header = Some(self.header(param));
                    }
                    self.bind_parameter(copy, scope, Origin::ExtensionExport { qualifier, target: param })
                });
                clauses.push(Clause { kind: clause.kind, params: params.collect() });
            }
        }
        Header { clauses, scope }
    }

    /// The type of a forwarder, or of one of its parameters.
    pub(super) fn extension_forwarder_type(&mut self, sym: Sym, qualifier: Sym, target: Sym) -> Type {
        let is_param = !self.is_kind(sym, SymbolKind::Method);
        let (forwarder, member) = if is_param { (self.owner(sym), self.owner(target)) } else { (sym, target) };
        let (declared, mut substitution) = (self.type_of(target), self.renaming(Type::NO_PREFIX, qualifier, forwarder));
        if member != qualifier {
            let receiver = self.type_in_terms_of(Type::NO_PREFIX, qualifier, forwarder);
            substitution = Substitution::seen_from(receiver, self.owner(member));
            let leading = self.header(qualifier).params().count();
            for (param, own) in self.header(member).params().zip(self.header(forwarder).params().skip(leading)) {
                let is_type = self.symbols[own].is_type();
                let reference = if is_type { self.parameter_type(own) } else { self.singleton(Type::NO_PREFIX, own) };
                substitution.bind(param, reference);
            }
        }
        self.substitute(declared, &substitution)
    }

    pub(crate) fn extension_forwarder_body(&mut self, forwarder: Sym, qualifier: Sym, target: Sym) -> Expr {
        let (Symbol { owner, span, .. }, header) = (self.symbols[forwarder].clone(), self.header(qualifier));
        let (mut type_args, mut args) = self.own_arguments(forwarder);
        let own = (type_args.split_off(header.type_params().count()), args.split_off(header.term_params().count()));
        let call = Call { receiver: Receiver::Value(self.this_of(owner, span)), member: qualifier, type_args, args };
        let receiver = self.type_in_terms_of(Type::NO_PREFIX, qualifier, forwarder);
        let receiver = Expr::new(ExprKind::Call(call), receiver, span);
        if self.flags(target).has(Flags::STATIC) {
            let object = Expr::new(ExprKind::Object(target), self.type_of(forwarder), span);
            return Expr::block(vec![Statement::Expr(receiver)], object, span);
        }
        let call = Call { receiver: Receiver::Value(receiver), member: target, type_args: own.0, args: own.1 };
        Expr::new(ExprKind::Call(call), self.type_of(forwarder), span)
    }
}
