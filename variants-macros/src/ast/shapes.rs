//! The steps that turn the types of a parser into types that can be cases and helpers, in their order.

use proc_macro2::TokenStream;

use super::context::LanguageOptions;
use super::declared::{Declarations, NEEDS_MIRRORS, fields_of};
use super::mirror::MirrorPlan;
use super::{flatten, parameters, reach, simplify, wrappers};
use crate::errors::Errors;

pub struct Shapes {
    /// The type of annotation that each use of a wrapper asks for, and that wrapper.
    pub annotations: Vec<(TokenStream, usize)>,
    pub plan: Option<MirrorPlan>,
}

pub fn prepare(all: &mut Declarations, language: &LanguageOptions, errors: &mut Errors) -> Shapes {
    let origins = flatten::flatten(all, errors);
    reach::settle(all);
    parameters::fill_in_defaults(all);
    parameters::bound_keys(all);
    parameters::tie(all, errors);

    let has_mirrors = language.mirrors.is_some();
    if !has_mirrors {
        refuse_collect(all, errors);
        if all.types.iter().all(|ty| ty.marks.wrapper.is_none()) {
            return Shapes {
                annotations: Vec::new(),
                plan: None,
            };
        }
    }
    // A wrapper's own fields may use aliases, and which aliases stay depends on the wrappers.
    let tuples = wrappers::read(all, &mut Errors::default());
    simplify::write_out_aliases(all, &tuples);
    let wrappers = wrappers::read(all, errors);
    let wrappings = wrappers::wrappings(all, &wrappers, errors);
    let annotations = wrappings
        .iter()
        .map(|it| (it.annotation.clone(), it.wrapper))
        .collect();
    let plan = has_mirrors
        .then(|| MirrorPlan::new(all.clone(), wrappers.clone(), wrappings, &origins, errors));
    simplify::simplify(all, &wrappers, has_mirrors, &language.library);
    Shapes { annotations, plan }
}

fn refuse_collect(all: &mut Declarations, errors: &mut Errors) {
    for ty in &all.types {
        for field in fields_of(&mut all.items[ty.item].item) {
            for mark in field
                .attrs
                .extract_if(.., |it| it.path().is_ident("collect"))
            {
                errors.at(mark, NEEDS_MIRRORS);
            }
        }
    }
}
