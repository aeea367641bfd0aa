//! A pass, checked.

use std::collections::BTreeSet;

use syn::{
    FnArg, GenericArgument, PatType, Path, PathArguments, Receiver, ReceiverKind, ReturnType,
    Safety, Type, Visibility,
};

use super::parse::{Block, HEADER, Method};
use crate::cases::row::MOST_CASES;
use crate::errors::{Errors, fail};
use crate::names::CaseKey;
use crate::tokens::ungrouped;

pub struct Pass<'a> {
    pub block: &'a Block,
    pub source: &'a Type,
    pub target: &'a Type,
    pub error: Option<&'a Type>,
    pub handlers: Vec<Handler<'a>>,
    /// The cases of handlers that were refused. They still count as handled, to avoid more errors.
    pub refused: Vec<&'a Path>,
}

pub struct Handler<'a> {
    pub method: &'a Method,
    pub receiver: &'a Receiver,
    pub argument: &'a PatType,
    pub case: &'a Path,
    pub annotation: Option<&'a FnArg>,
    pub output: &'a Type,
}

impl<'a> Pass<'a> {
    pub fn new(block: &'a Block, errors: &mut Errors) -> Option<Self> {
        let (source, target, error) = errors.keep(header(&block.pass_trait))?;
        let (mut handlers, mut refused, mut seen) = (Vec::new(), Vec::new(), BTreeSet::new());
        for method in &block.methods {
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
            handlers,
            refused,
        })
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
    let argument = method
        .signature
        .inputs
        .iter()
        .find_map(|input| match input {
            FnArg::Typed(argument) => Some(argument),
            FnArg::Receiver(_) => None,
        })?;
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
            take an annotation as well; put other methods in an impl of their own";

        let signature = &method.signature;
        if !matches!(method.visibility, Visibility::Inherited) {
            return fail(
                &method.visibility,
                "a handler has no visibility; remove this",
            );
        }
        let is_plain = signature.constness.is_none()
            && signature.asyncness.is_none()
            && matches!(signature.safety, Safety::Default)
            && signature.abi.is_none();
        if !is_plain
            || !signature.generics.params.is_empty()
            || signature.generics.where_clause.is_some()
        {
            let message = "a handler is a plain method; put parameters and bounds on the impl";
            return fail(&signature.ident, message);
        }
        let (Some(receiver), Some((argument, case)), ReturnType::Type(_, output), 2..=3) = (
            signature.receiver(),
            case_of(method),
            &signature.output,
            signature.inputs.len(),
        ) else {
            return fail(&signature.ident, SHAPE);
        };
        if !matches!(receiver.kind, ReceiverKind::Reference(_, None, Some(_))) {
            return fail(receiver, "a handler takes `&mut self`");
        }
        if let Type::Reference(reference) = ungrouped(&argument.ty) {
            return fail(reference, "a handler owns its case; remove the `&`");
        }
        Ok(Self {
            method,
            receiver,
            argument,
            case,
            annotation: signature.inputs.iter().nth(2),
            output,
        })
    }
}
