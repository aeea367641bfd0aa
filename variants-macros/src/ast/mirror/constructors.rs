//! The constructors of a mirrored type, as the parser has them and as the module does.

use proc_macro2::{Ident, Span};
use quote::ToTokens;
use syn::{Fields, Item, Member};

use crate::ast::declared::Declarations;
use crate::ast::flatten::Origin;
use crate::ast::form::{Form, Forms};
use crate::ast::types;
use crate::errors::Errors;
use crate::tokens::{at, generated, generated_member};

pub struct PairedConstructor {
    /// The name of the variant or the case. A struct that is no sort has none.
    pub name: Option<Ident>,
    /// Where it is in the parser's enum. A struct has none.
    pub origin: Option<Origin>,
    pub fields: Vec<Field>,
    /// Where errors about it point.
    pub span: Span,
}

pub struct Field {
    pub member: Member,
    pub form: Form,
    /// Whether it has `#[collect]`.
    pub is_collected: bool,
    pub span: Span,
}

pub fn of(
    forms: Forms<'_>,
    origins: Option<&[Origin]>,
    errors: &mut Errors,
) -> Vec<PairedConstructor> {
    let Forms { all, owner, .. } = forms;
    match all.item(owner) {
        Item::Struct(item) => vec![PairedConstructor {
            name: all.types[owner].is_sort.then(|| generated(&item.ident)),
            origin: None,
            fields: fields(forms, &item.fields, errors),
            span: at(&item.ident),
        }],
        Item::Enum(item) => {
            let each = |(place, variant): (usize, &syn::Variant)| {
                let unflattened = || Origin {
                    through: Vec::new(),
                    variant: variant.ident.clone(),
                };
                PairedConstructor {
                    name: Some(generated(&variant.ident)),
                    origin: Some(origins.map_or_else(unflattened, |it| it[place].clone())),
                    fields: fields(forms, &variant.fields, errors),
                    span: at(&variant.ident),
                }
            };
            item.variants.iter().enumerate().map(each).collect()
        }
        _ => Vec::new(),
    }
}

pub fn is_non_exhaustive(all: &Declarations, index: usize) -> bool {
    matches!(all.item(index), Item::Enum(it) if it.attrs.iter().any(|it| it.path().is_ident("non_exhaustive")))
}

pub fn fields(forms: Forms<'_>, fields: &Fields, errors: &mut Errors) -> Vec<Field> {
    fn is_unknown(form: &Form) -> bool {
        *form == Form::Unknown || form.inner().iter().any(is_unknown)
    }

    let each = |(member, field): (Member, &syn::Field)| {
        let form = forms.of(&types::parse(field.ty.to_token_stream()));
        if is_unknown(&form) {
            let message = "this cannot be converted; a type that the module declares may be in a collection, a tuple, \
                a `Box`, an `Rc` or an `Arc`, but not behind `&`, in a map's key or in a macro call";
            errors.at(&field.ty, message);
        }
        Field {
            member: generated_member(member),
            form,
            is_collected: field.attrs.iter().any(|it| it.path().is_ident("collect")),
            span: at(&field.ty),
        }
    };
    fields.members().zip(fields).map(each).collect()
}
