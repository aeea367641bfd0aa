//! A pass, checked.

use std::collections::BTreeSet;

use syn::{
    Attribute, GenericArgument, PatType, Path, PathArguments, Receiver, ReceiverKind, ReturnType,
    Type, Visibility,
};

use super::hooks::Hook;
use super::parse::{Block, HEADER, Method, arguments, receiver_of};
use crate::cases::row::MOST_CASES;
use crate::errors::{Errors, fail};
use crate::names::CaseKey;
use crate::tokens::ungrouped;

pub struct Pass<'a> {
    pub block: &'a Block,
    pub source: &'a Type,
    pub target: &'a Type,
    pub error: Option<&'a Type>,
    pub is_joinable: bool,
    pub handlers: Vec<Handler<'a>>,
    pub hooks: Vec<Hook<'a>>,
    /// The methods with `#[shared]`, which handlers call.
    pub shared: Vec<&'a Method>,
    /// The cases of handlers that were refused. They still count as handled, to avoid more errors.
    pub refused: Vec<&'a Path>,
}

pub struct Handler<'a> {
    pub method: &'a Method,
    pub receiver: &'a Receiver,
    pub argument: &'a PatType,
    pub case: &'a Path,
    pub annotation: Option<&'a PatType>,
    pub context: Option<&'a PatType>,
    pub output: &'a Type,
}

impl<'a> Pass<'a> {
    pub fn is_parameter(&self, ident: &syn::Ident) -> bool {
        self.block
            .generics
            .type_params()
            .any(|param| param.ident == *ident)
    }

    pub fn new(block: &'a Block, is_joinable: bool, errors: &mut Errors) -> Option<Self> {
        let (source, target, error) = errors.keep(header(&block.pass_trait))?;
        let (mut handlers, mut refused, mut seen) = (Vec::new(), Vec::new(), BTreeSet::new());
        let mut hooks: Vec<Hook<'a>> = Vec::new();
        let mut shared = Vec::new();
        for method in &block.methods {
            if let Some(attribute) = method.attributes.iter().find(|it| is_shared(it)) {
                shared.extend(errors.keep(check_shared(method, attribute, is_joinable)));
                continue;
            }
            if let Some(hook) = Hook::new(method, &hooks) {
                hooks.extend(errors.keep(hook));
                continue;
            }
            let case = case_of(method).map(|(_, case)| case);
            if let Some(case) = case
                && !seen.insert(CaseKey::of(case))
            {
                let name = CaseKey::of(case).name;
                errors.at(
                    case,
                    format!("`{name}` already has a handler; join the two with a `match`"),
                );
            } else if seen.len() > MOST_CASES {
                errors.at(
                    &method.signature.ident,
                    format!("a pass has at most {MOST_CASES} handlers"),
                );
                break;
            } else if let Some(handler) = errors.keep(Handler::new(method)) {
                handlers.push(handler);
            } else {
                refused.extend(case);
            }
        }
        Some(Self {
            block,
            source,
            target,
            error,
            is_joinable,
            handlers,
            hooks,
            shared,
            refused,
        })
    }
}

pub fn is_shared(attribute: &Attribute) -> bool {
    attribute.path().is_ident("shared")
}

fn check_shared<'a>(
    method: &'a Method,
    attribute: &Attribute,
    is_joinable: bool,
) -> syn::Result<&'a Method> {
    let takes_self = method
        .signature
        .receiver()
        .is_some_and(|it| matches!(it.kind, ReceiverKind::Reference(..)));
    if !is_joinable {
        fail(
            attribute,
            "`#[shared]` is for `#[pass(join)]`; here, put the method in an impl of its own",
        )
    } else if attribute.meta.require_path_only().is_err() {
        fail(attribute, "`#[shared]` takes no arguments")
    } else if !matches!(method.visibility, Visibility::Inherited) {
        fail(
            &method.visibility,
            "only the handlers see a `#[shared]` method; remove this",
        )
    } else if !takes_self || method.body.is_none() {
        fail(
            &method.signature.ident,
            "a `#[shared]` method takes `&mut self` or `&self`, and has a body",
        )
    } else {
        Ok(method)
    }
}

fn header(path: &Path) -> syn::Result<(&Type, &Type, Option<&Type>)> {
    use GenericArgument::Type;

    let arguments: Vec<&GenericArgument> =
        match path.segments.last().map(|segment| &segment.arguments) {
            Some(PathArguments::AngleBracketed(arguments)) => arguments.args.iter().collect(),
            _ => Vec::new(),
        };
    match arguments[..] {
        [Type(source), Type(target)] => Ok((source, target, None)),
        [Type(source), Type(target), Type(error)] => Ok((source, target, Some(error))),
        _ => fail(path, HEADER),
    }
}

/// The first argument after `self`, and the case that it names, even behind a reference.
fn case_of(method: &Method) -> Option<(&PatType, &Path)> {
    let argument = arguments(method).next()?;
    let ty = match ungrouped(&argument.ty) {
        Type::Reference(reference) => ungrouped(&reference.elem),
        other => other,
    };
    match ty {
        Type::Path(ty) if ty.qself.is_none() => Some((argument, &ty.path)),
        _ => None,
    }
}

impl<'a> Handler<'a> {
    fn new(method: &'a Method) -> syn::Result<Self> {
        const SHAPE: &str = "a handler is `fn name(&mut self, case: Case) -> Fix<Target>`, and may \
            take an annotation and a `#[context]` as well; put other methods in an impl of their own";

        let receiver = receiver_of(method, "handler")?;
        let (contexts, others): (Vec<_>, Vec<_>) = arguments(method)
            .skip(1)
            .partition(|argument| is_context(argument));
        let (Some((argument, case)), ReturnType::Type(_, output), 0..=1, 0..=1) = (
            case_of(method),
            &method.signature.output,
            others.len(),
            contexts.len(),
        ) else {
            return fail(&method.signature.ident, SHAPE);
        };
        if let Type::Reference(reference) = ungrouped(&argument.ty) {
            return fail(reference, "a handler owns its case; remove the `&`");
        }
        if is_context(argument) {
            return fail(
                argument,
                "the case comes first, and the `#[context]` after it",
            );
        }
        let (annotation, context) = (others.first().copied(), contexts.first().copied());
        Ok(Self {
            method,
            receiver,
            argument,
            case,
            annotation,
            context,
            output,
        })
    }
}

pub fn is_context(argument: &PatType) -> bool {
    argument
        .attrs
        .iter()
        .any(|attribute| attribute.path().is_ident("context"))
}
