//! Rewriting the shapes that parsers use into those that terms have: no wrappers, and no shared pointers.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Item, parse_quote};

use super::declared::{Declarations, Meaning, TypeItem, fields_of};
use super::form::{Form, Forms, Wrapper, Wraps};
use super::reach;
use super::types::{self, Named, Piece};
use crate::options::Library;
use crate::tokens::blame;

/// Writes out each use of an alias that involves a declared type, so that a field shows its whole form.
/// An alias that is a wrapper around a sort stays, since it is what marks the tuple.
pub fn write_out_aliases(all: &mut Declarations, wrappers: &[Wrapper]) {
    if all.types.iter().any(|ty| ty.is_alias) {
        for owner in 0..all.types.len() {
            if !all.types[owner].is_alias {
                all.respell(owner, |all, part| {
                    without_aliases(
                        Forms {
                            all,
                            wrappers,
                            owner,
                        },
                        part,
                        &[],
                    )
                });
            }
        }
        reach::settle(all);
    }
}

/// `open` are the aliases that are being written out. rustc reports one that goes in a circle.
fn without_aliases(forms: Forms<'_>, part: &[Piece], open: &[usize]) -> TokenStream {
    let Forms { all, owner, .. } = forms;
    types::rewrite(part, &mut |path| {
        let alias = match all.meaning(owner, &path.path) {
            Meaning::Type(alias) if all.types[alias].is_alias && !open.contains(&alias) => alias,
            _ => return None,
        };
        let mut path = path.clone();
        for argument in &mut path.arguments {
            *argument = types::parse(without_aliases(forms, argument, open));
        }
        let kept = path.with_arguments(&path.head, &types::written(&path.arguments));
        if matches!(forms.of_path(&path), Form::Wrapped { .. }) {
            return Some(kept);
        }
        let body = all.transplanted(
            alias,
            &all.types[alias].parts[0],
            &path,
            all.types[owner].module,
        );
        let body = without_aliases(forms, &types::parse(body), &[open, &[alias]].concat());
        Some(if forms.of(&types::parse(body.clone())) == Form::Payload {
            kept
        } else {
            body
        })
    })
}

/// Makes a bare sort of each wrapper around one. If `unshares`, an `Rc` or an `Arc` counts as a `Box`.
pub fn simplify(all: &mut Declarations, wrappers: &[Wrapper], unshares: bool, library: &Library) {
    let before = all.clone();
    for owner in 0..all.types.len() {
        let forms = Forms {
            all: &before,
            wrappers,
            owner,
        };
        all.respell(owner, |_, part| simplified(forms, part, unshares, library));
        let wraps = wrappers
            .iter()
            .find(|it| it.index == owner)
            .map(|it| it.wraps);
        let ty = &before.types[owner];
        all.edit(owner, |item| {
            for field in fields_of(item) {
                field
                    .attrs
                    .retain(|it| !(unshares && it.path().is_ident("collect")));
            }
            if let (Some(Wraps::Sort(sort)), Item::Struct(it)) = (wraps, &*item) {
                let docs = it.attrs.iter().filter(|it| it.path().is_ident("doc"));
                let (visibility, name, sort) =
                    (&it.vis, &it.ident, before.path_to(ty.module, sort));
                *item = parse_quote!(#(#docs)* #visibility type #name = #sort;);
            }
            // No field may name it any longer.
            if let Some(it) = TypeItem::of(item).filter(|_| ty.is_alias || wraps.is_some()) {
                it.attributes.push(parse_quote!(#[allow(dead_code)]));
            }
        });
    }
    for placed in &mut all.items {
        if let Item::Use(import) = &mut placed.item {
            import.attrs.push(parse_quote!(#[allow(unused_imports)]));
        }
    }
    reach::settle(all);
}

fn simplified(forms: Forms<'_>, part: &[Piece], unshares: bool, library: &Library) -> TokenStream {
    let Forms { all, owner, .. } = forms;
    let (module, inside) = (all.types[owner].module, |path: &Named, place: usize| {
        simplified(forms, &path.arguments[place], unshares, library)
    });
    types::rewrite(part, &mut |path| match forms.of_path(path) {
        Form::Wrapped {
            wrapper,
            sort,
            given,
        } => {
            let wraps = forms.wrappers.iter().find(|it| it.index == wrapper)?.wraps;
            Some(match (wraps, given) {
                (Wraps::Param(place), Some(_)) => inside(path, place),
                _ => blame(all.path_to(module, sort), &path.head),
            })
        }
        form @ Form::Pointer {
            is_shared: true, ..
        } if unshares => Some(match form.term(all) {
            Some(_) => inside(path, 0),
            None => {
                let library = library.inside(&all.modules.route(module, super::modules::TOP));
                path.with_arguments(quote!(#library::__private::boxed::Box), &[inside(path, 0)])
            }
        }),
        _ => None,
    })
}
