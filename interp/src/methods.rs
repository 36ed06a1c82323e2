//! From a function and its type arguments to something that runs.
//!
//! A *template* is a verified body. A *tree* is a row of nodes for it, with their profiles. A [`Method`] is a tree
//! with a representation for each slot, and is what gets compiled. An [`Instance`] is a method with an environment.
//! A copied instance has a tree and a method of its own. Shared instances have one tree between them, and one
//! method for each combination of representations.

use std::cell::{Cell, OnceCell, RefCell};

use ahash::AHashMap;
use riser_nodes::{Body, FunctionId, Label, LinkError, Liveness, Op, verify};
use riser_shapes::{Kind, Rep, TypeList};
use riser_specializer::{Plan, reify};
use smallvec::SmallVec;

use crate::Vm;
use crate::arena::Ptr;
use crate::frames::HEADER_WORDS;
use crate::node::Node;

pub(crate) struct Template {
    pub(crate) body: Body,
    liveness: Liveness,
    loops: OnceCell<Box<[(Label, Label)]>>,
    /// Absent on an adapter.
    function: Option<FunctionId>,
    /// What stands for it in stack traces.
    origin_number: OnceCell<i32>,
}

pub(crate) struct Tree {
    template: Ptr<Template>,
    /// The template's body, or its reified copy.
    pub(crate) body: Ptr<Body>,
    pub(crate) plan: Plan,
    pub(crate) nodes: Box<[Node]>,
}

impl Tree {
    /// The node that does the work of `label`, past any jumps.
    pub(crate) fn landing(&self, mut label: Label) -> &Node {
        while let Op::Jump { to } = self.body.stmt(label).op {
            label = to;
        }
        &self.nodes[label.index()]
    }
}

pub struct Method {
    /// The compiler's own: where compiled callers go. It starts as 0.
    pub entry: Cell<usize>,
    /// Interpreted calls left until [`Compiler::method_is_hot`](crate::Compiler::method_is_hot), which sets it again.
    pub budget: Cell<i32>,
    /// Its position in [`Vm::methods`].
    pub index: u32,
    /// The representation of each slot.
    pub reps: Box<[Rep]>,
    pub result: Rep,
    pub(crate) compiled: Cell<bool>,
    pub(crate) start: Ptr<Node>,
    /// The distance to a callee's frame: the slots, one more for ignored results, and the callee's header.
    pub(crate) frame_words: u32,
    /// That, and room for the arguments of any call.
    pub(crate) reach: u32,
    pub(crate) tree: Ptr<Tree>,
    instances: RefCell<SmallVec<[Ptr<Instance>; 1]>>,
}

impl Method {
    /// The body as it was verified. Take its control flow, lines and handlers from here, and each statement from
    /// [`Vm::op`].
    pub fn template(&self) -> &Body {
        &self.tree.template.body
    }

    pub fn liveness(&self) -> &Liveness {
        &self.tree.template.liveness
    }

    /// The template's [`Body::loops`].
    pub fn loops(&self) -> &[(Label, Label)] {
        self.tree.template.loops.get_or_init(|| self.template().loops().into())
    }

    /// The last statement of the loop that starts at `top`, unless nothing jumps back there.
    pub fn loop_end(&self, top: Label) -> Option<Label> {
        let loops = self.loops();
        loops.binary_search_by_key(&top, |&(first, _)| first).ok().map(|at| loops[at].1)
    }

    /// Absent on an adapter.
    pub fn function(&self) -> Option<FunctionId> {
        self.tree.template.function
    }

    pub(crate) fn origin_number(&self) -> &OnceCell<i32> {
        &self.tree.template.origin_number
    }

    /// Whether more than one instance can come to use it.
    pub fn is_shared(&self) -> bool {
        self.tree.plan == Plan::Share
    }

    pub fn instances(&self) -> SmallVec<[Ptr<Instance>; 1]> {
        self.instances.borrow().clone()
    }

    pub fn is_compiled(&self) -> bool {
        self.compiled.get()
    }

    /// Sends the interpreter's calls to [`Compiler::call`](crate::Compiler::call), or stops doing so. After
    /// stopping, set the budget.
    pub fn set_compiled(&self, compiled: bool) {
        self.compiled.set(compiled);
        self.budget.set(0);
    }
}

pub struct Instance {
    pub method: Ptr<Method>,
    pub env: TypeList,
}

#[derive(Default)]
pub(crate) struct Methods {
    templates: Vec<Option<Ptr<Template>>>,
    instances: AHashMap<(FunctionId, TypeList), Ptr<Instance>>,
    shared_trees: AHashMap<FunctionId, Ptr<Tree>>,
    shared_methods: AHashMap<(FunctionId, SmallVec<[Rep; 8]>), Ptr<Method>>,
    pub(crate) statements: AHashMap<(Ptr<Instance>, Label), Ptr<Instance>>,
    all: Vec<Ptr<Method>>,
    pub(crate) deep_instances: u64,
}

impl Methods {
    /// The template of a function that has been called.
    pub(crate) fn loaded(&self, function: FunctionId) -> Option<Ptr<Template>> {
        self.templates.get(function.0 as usize).copied().flatten()
    }
}

impl Vm {
    /// Every method so far.
    pub fn methods(&self) -> &[Ptr<Method>] {
        &self.methods.all
    }

    /// The kind of a slot in an instance: never a type parameter.
    pub fn kind(&self, instance: Ptr<Instance>, slot: riser_nodes::Slot) -> Kind {
        self.shapes.types.kind_in(instance.method.template().kind(slot), instance.env)
    }

    pub(crate) fn template(&mut self, function: FunctionId) -> Result<Ptr<Template>, LinkError> {
        if let Some(template) = self.methods.loaded(function) {
            return Ok(template);
        }
        let body = self.program.body(&mut self.shapes.types, function)?;
        let template = self.verified(body, Some(function))?;
        let index = function.0 as usize;
        if self.methods.templates.len() <= index {
            self.methods.templates.resize(index + 1, None);
        }
        self.methods.templates[index] = Some(template);
        Ok(template)
    }

    pub(crate) fn instance(&mut self, function: FunctionId, env: TypeList) -> Result<Ptr<Instance>, LinkError> {
        if let Some(&instance) = self.methods.instances.get(&(function, env)) {
            return Ok(instance);
        }
        let template = self.template(function)?;
        let method = match self.specializer.plan(&self.shapes.types, function, env) {
            Plan::Share => self.shared_method(function, template, env),
            plan => {
                let tree = self.tree(template, plan, env);
                self.method(tree, env)
            }
        };
        let instance = self.add_instance(method, env);
        self.methods.instances.insert((function, env), instance);
        self.count_deep_instance(env);
        self.notify(|| crate::Event::Instantiated(instance));
        Ok(instance)
    }

    pub(crate) fn adapter_instance(&mut self, body: Body) -> Result<Ptr<Instance>, LinkError> {
        let template = self.verified(body, None)?;
        let tree = self.tree(template, Plan::Reify, TypeList::EMPTY);
        let method = self.method(tree, TypeList::EMPTY);
        Ok(self.add_instance(method, TypeList::EMPTY))
    }

    fn verified(&mut self, body: Body, function: Option<FunctionId>) -> Result<Ptr<Template>, LinkError> {
        let liveness = verify(&body, &mut self.shapes, &mut *self.program)?;
        Ok(self.arena.keep(Template {
            body,
            liveness,
            loops: OnceCell::new(),
            function,
            origin_number: OnceCell::new(),
        }))
    }

    fn shared_method(&mut self, function: FunctionId, template: Ptr<Template>, env: TypeList) -> Ptr<Method> {
        let types = &self.shapes.types;
        let key = (function, types.items(env).iter().map(|&ty| types.rep(ty)).collect());
        if let Some(&method) = self.methods.shared_methods.get(&key) {
            return method;
        }
        let known = self.methods.shared_trees.get(&function).copied();
        let tree = known.unwrap_or_else(|| self.tree(template, Plan::Share, env));
        self.methods.shared_trees.insert(function, tree);
        let method = self.method(tree, env);
        self.methods.shared_methods.insert(key, method);
        method
    }

    fn tree(&mut self, template: Ptr<Template>, plan: Plan, env: TypeList) -> Ptr<Tree> {
        let body = if plan == Plan::Reify && env != TypeList::EMPTY {
            self.arena.keep(reify(&mut self.shapes, &mut *self.program, &template.body, env))
        } else {
            Ptr::to(&template.body)
        };
        let nodes = body.labels().map(|label| Node::unlinked(label, &body.stmt(label).op)).collect();
        self.arena.keep(Tree { template, body, plan, nodes })
    }

    fn method(&mut self, tree: Ptr<Tree>, env: TypeList) -> Ptr<Method> {
        let (body, types) = (&tree.template.body, &self.shapes.types);
        let frame_words = body.slots.len() as u32 + 1 + HEADER_WORDS;
        let arguments = body.stmts.iter().map(|stmt| match &stmt.op {
            Op::Call { args, .. } => args.len() as u32,
            _ => 0,
        });
        let method = self.arena.keep(Method {
            entry: Cell::new(0),
            budget: Cell::new(self.thresholds.calls),
            index: self.methods.all.len() as u32,
            reps: body.slots.iter().map(|&kind| types.rep_in(kind, env)).collect(),
            result: types.rep_in(body.result, env),
            compiled: Cell::new(false),
            start: Ptr::to(tree.landing(Label(0))),
            frame_words,
            reach: frame_words + arguments.max().unwrap_or(0),
            tree,
            instances: RefCell::default(),
        });
        self.methods.all.push(method);
        if let Some(compiler) = self.compiler() {
            compiler.method_was_made(&method);
        }
        method
    }

    fn add_instance(&mut self, method: Ptr<Method>, env: TypeList) -> Ptr<Instance> {
        let instance = self.arena.keep(Instance { method, env });
        method.instances.borrow_mut().push(instance);
        instance
    }
}
