//! What becomes of the attributes of an enum and of its variants, once each variant is a struct.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::{Attribute, Expr, Field, Lit, LitStr, Meta, Variant, parse_quote};

use super::declared::{Declarations, Meaning};
use super::reach::Found;
use super::types::{self, only_path};
use crate::attributes::{derived, ends_in, list_in};
use crate::errors::{Errors, fail};

/// Returns whether the trait was derived.
pub fn remove_derive(attributes: &mut Vec<Attribute>, name: &str) -> bool {
    let mut found = false;
    attributes.retain_mut(|attribute| {
        let (named, others): (Vec<_>, Vec<_>) = derived(attribute)
            .into_iter()
            .partition(|path| ends_in(path, name));
        let (Meta::List(list), false) = (&mut attribute.meta, named.is_empty()) else {
            return true;
        };
        found = true;
        list.tokens = quote!(#(#others),*);
        !others.is_empty()
    });
    found
}

/// For a field with children that serde fills by `Default`, serde would bound each child parameter by `Default`
/// too, though an empty `Vec` needs none. It does not if the function is named.
pub fn default_without_bounds(field: &mut Field, all: &Declarations, owner: usize) {
    if !field.attrs.iter().any(|it| it.path().is_ident("serde")) {
        return;
    }
    let ty = types::parse(field.ty.to_token_stream());
    let needs_no_term = only_path(&ty).is_some_and(|path| match all.meaning(owner, &path.path) {
        Meaning::Type(index) => !all.types[index].is_sort,
        Meaning::Foreign => !path.is_box(),
        Meaning::Param(_) => false,
    });
    let mut attributes = field.attrs.clone();
    let mut errors = Errors::default();
    let mut options = take_serde(&mut attributes, &mut errors);
    let has = |name: &str| options.iter().any(|it| it.path().is_ident(name));
    let is_bare = |option: &Meta| matches!(option, Meta::Path(path) if path.is_ident("default"));
    let is_filled = options.iter().any(is_bare)
        || !has("default") && (has("skip") || has("skip_deserializing"));
    if is_filled && needs_no_term && errors.is_empty() && Found::new(all, owner).scan(&ty) {
        options.retain(|it| !is_bare(it));
        attributes.push(
            parse_quote!(#[serde(#(#options,)* default = "::core::default::Default::default")]),
        );
        field.attrs = attributes;
    }
}

/// serde ignores `skip` on the one field of a tuple struct, which is what such a variant becomes.
fn refuse_skipped_newtype(variant: &Variant, errors: &mut Errors) {
    let syn::Fields::Unnamed(fields) = &variant.fields else {
        return;
    };
    let mut attributes = match fields.unnamed.first() {
        Some(only) if fields.unnamed.len() == 1 => only.attrs.clone(),
        _ => return,
    };
    let skips = ["skip", "skip_serializing", "skip_deserializing"];
    let options = take_serde(&mut attributes, &mut Errors::default());
    for option in options.iter().filter(|it| skips.contains(&&*name_of(it))) {
        let name = name_of(option);
        errors.at(
            option,
            format!("`{name}` would be ignored on the only field of a case; give the field a name"),
        );
    }
}

/// What an enum's attributes say of every case.
#[derive(Default)]
pub struct Shared {
    attributes: Vec<Attribute>,
    /// How the names of cases are stored, and how those of their fields are.
    case_style: Option<LitStr>,
    field_style: Option<Meta>,
}

/// Takes serde's options out of the attributes.
fn take_serde(attributes: &mut Vec<Attribute>, errors: &mut Errors) -> Vec<Meta> {
    let lists = attributes.extract_if(.., |it| it.path().is_ident("serde"));
    let lists = lists.filter_map(|it| errors.keep(list_in(&it.meta)));
    lists.flatten().collect()
}

fn name_of(option: &Meta) -> String {
    option.path().to_token_stream().to_string()
}

fn text_of(option: &Meta) -> syn::Result<LitStr> {
    match option {
        Meta::NameValue(syn::MetaNameValue {
            value:
                Expr::Lit(syn::ExprLit {
                    lit: Lit::Str(text),
                    ..
                }),
            ..
        }) => Ok(text.clone()),
        _ => fail(
            option,
            "a case has one stored name; give one string, for both directions",
        ),
    }
}

fn refuse(option: &Meta, errors: &mut Errors) {
    let name = name_of(option);
    errors.at(
        option.path(),
        format!(
            "`{name}` cannot apply to a sort, whose terms are stored as `{{\"Case\": fields}}`"
        ),
    );
}

impl Shared {
    pub fn of(mut attributes: Vec<Attribute>, errors: &mut Errors) -> Self {
        let mut shared = Self::default();
        attributes.retain(|it| {
            !["doc", "repr", "non_exhaustive"]
                .iter()
                .any(|name| it.path().is_ident(name))
        });
        for option in take_serde(&mut attributes, errors) {
            match name_of(&option).as_str() {
                "rename_all" => shared.case_style = errors.keep(text_of(&option)),
                "rename_all_fields" => shared.field_style = Some(option),
                "rename" | "expecting" => {}
                "bound" | "crate" | "deny_unknown_fields" => {
                    attributes.push(parse_quote!(#[serde(#option)]))
                }
                _ => refuse(&option, errors),
            }
        }
        if let Some(style) = shared
            .case_style
            .take_if(|style| restyle("A", &style.value()).is_none())
        {
            errors.at(style, "serde has no such style");
        }
        Self {
            attributes,
            ..shared
        }
    }

    /// The attributes of a variant's struct, and the option that gives its stored name.
    pub fn for_case(
        &self,
        variant: &mut Variant,
        errors: &mut Errors,
    ) -> (Vec<Attribute>, Option<TokenStream>) {
        refuse_skipped_newtype(variant, errors);
        let mut own = std::mem::take(&mut variant.attrs);
        own.retain(|it| !it.path().is_ident("default"));
        let name = variant.ident.unraw().to_string();
        let mut stored = self
            .case_style
            .as_ref()
            .and_then(|style| Some(LitStr::new(&restyle(&name, &style.value())?, style.span())));
        let mut field_style = self.field_style.clone();
        for option in take_serde(&mut own, errors) {
            let is_newtype = matches!(&variant.fields, syn::Fields::Unnamed(fields) if fields.unnamed.len() == 1);
            match name_of(&option).as_str() {
                "rename" => stored = errors.keep(text_of(&option)),
                "rename_all" => field_style = Some(option),
                "bound" => own.push(parse_quote!(#[serde(#option)])),
                "borrow" | "with" | "serialize_with" | "deserialize_with" if is_newtype => {
                    variant
                        .fields
                        .iter_mut()
                        .for_each(|field| field.attrs.push(parse_quote!(#[serde(#option)])));
                }
                _ => refuse(&option, errors),
            }
        }
        if let Some(style) = field_style {
            let value = style.into_token_stream().into_iter().skip(1);
            own.push(parse_quote!(#[serde(rename_all #(#value)*)]));
        }
        (
            [self.attributes.clone(), own].concat(),
            stored.map(|name| quote!(rename = #name,)),
        )
    }
}

/// The name that serde gives a variant under `rename_all`.
fn restyle(name: &str, style: &str) -> Option<String> {
    let separated = |separator: char| -> String {
        let letters = name.char_indices().flat_map(|(place, letter)| {
            [
                (place > 0 && letter.is_uppercase()).then_some(separator),
                Some(letter),
            ]
        });
        letters
            .flatten()
            .map(|letter| if letter == '_' { separator } else { letter })
            .collect()
    };
    Some(match style {
        "PascalCase" => name.to_owned(),
        "lowercase" => name.to_ascii_lowercase(),
        "UPPERCASE" => name.to_ascii_uppercase(),
        "camelCase" => name
            .char_indices()
            .map(|(place, it)| {
                if place == 0 {
                    it.to_ascii_lowercase()
                } else {
                    it
                }
            })
            .collect(),
        "snake_case" => separated('_').to_ascii_lowercase(),
        "SCREAMING_SNAKE_CASE" => separated('_').to_ascii_uppercase(),
        "kebab-case" => separated('-').to_ascii_lowercase(),
        "SCREAMING-KEBAB-CASE" => separated('-').to_ascii_uppercase(),
        _ => return None,
    })
}
