//! The expressions directly inside an expression.

use crate::model::*;

/// Visits them in the order of evaluation. The bodies of a block's declarations are not among them.
pub(crate) fn each_child(expr: &Expr, visit: &mut dyn FnMut(&Expr)) {
    use ExprKind::*;
    match &expr.kind {
        Literal(_) | ClassOf(_) | Local(_) | This(_) | Object(_) | Error => {}
        Assign(_, only) | ByName(only) | Unary(_, _, only) | Convert(_, _, only) | Hash(only) | Cast(only) => {
            visit(only)
        }
        Ascribe(only) | InstanceOf(only, _) | Throw(only) | Return(_, only) => visit(only),
        Binary(_, _, left, right) | Equals(left, right) | Same(left, right) | While(left, right) => {
            visit(left);
            visit(right);
        }
        Call(call) => {
            if let Receiver::Value(receiver) = &call.receiver {
                visit(receiver);
            }
            call.args.iter().for_each(visit);
        }
        New(construction) | Initialize(construction) => {
            construction.outer.iter().chain(&construction.args).for_each(visit)
        }
        Repeated(_, operands) | Concat(operands) => operands.iter().for_each(visit),
        Lambda(lambda) => visit(&lambda.body),
        PartialFunction(cases) => each_in_cases(cases, visit),
        Block(statements, result) => {
            for statement in statements {
                if let Statement::Expr(expr) | Statement::Define(_, expr) = statement {
                    visit(expr);
                }
            }
            visit(result);
        }
        If(condition, then, otherwise) => [condition, then, otherwise].into_iter().for_each(visit),
        Match(selector, cases) => {
            visit(selector);
            each_in_cases(cases, visit);
        }
        Try { body, cases, finalizer } => {
            visit(body);
            each_in_cases(cases, visit);
            finalizer.iter().for_each(visit);
        }
    }
}

fn each_in_cases(cases: &[Case], visit: &mut dyn FnMut(&Expr)) {
    cases.iter().flat_map(|case| case.guard.iter().chain([&case.body])).for_each(visit);
}
