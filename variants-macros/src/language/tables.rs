//! The tables that list a language's cases, one per sort.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::header::Header;
use super::part::{Entry, Part, Source};
use super::summary::{number, place};
use crate::cases::row::{GROUP, table};
use crate::tokens::{at, has_arguments, mentions};

pub fn part(header: &Header<'_>, index: usize, part: &Part<'_>) -> TokenStream {
    let this = &header.this;
    let base = part.entries.iter().find_map(Entry::inherited_from_base);
    let base = base.map_or_else(
        || quote!(()),
        |part| table_of(quote!(<#this as __v::Named>::Base), part),
    );
    let mut slots = vec![None; part.slots];
    for (rank, entry) in part.entries.iter().enumerate() {
        slots[entry.slot] = Some((rank, entry));
    }
    let (table, declarations) = if part.slots <= GROUP {
        let base = group_of(&base, 0);
        let entries = slots.iter().map(|slot| tag(row(header, *slot, &base)));
        (table(&entries.collect::<Vec<_>>()), TokenStream::new())
    } else {
        long_table(header, index, &slots, &base)
    };
    let (index, sort) = (number(index), &part.sort);
    let [ranks, ordered] = if part.slots <= GROUP {
        [quote!(()), quote!(())]
    } else {
        let ranks = in_groups(slots.iter().map(|slot| slot.map(|(rank, _)| rank)));
        let order = in_groups(part.entries.iter().map(|entry| Some(entry.slot)));
        let ordered = quote!(__v::Picked<<Self as __v::Part<#index>>::Table, #order>);
        [ranks, ordered]
    };
    let items = quote! {
        type Sort = #sort;
        type Table = #table;
        type Ranks = #ranks;
        type Ordered = #ordered;
    };
    let part = header.implement(quote!(__v::Part<#index>), items);
    quote!(#part #declarations)
}

/// Balanced, so that a search stays shallow.
pub fn pairs(entries: &[TokenStream]) -> TokenStream {
    match entries {
        [] => quote!(()),
        [only] => only.clone(),
        _ => {
            let (left, right) = entries.split_at(entries.len() / 2);
            let (left, right) = (pairs(left), pairs(right));
            quote!((#left, #right))
        }
    }
}

/// An entry and its rank by name, or a gap.
type Slot<'e, 'a> = Option<(usize, &'e Entry<'a>)>;

/// Sixteen groups of sixteen places, filled up with `Absent`.
fn in_groups(places: impl Iterator<Item = Option<usize>>) -> TokenStream {
    let padded = |items: &mut dyn Iterator<Item = TokenStream>| {
        let items = items
            .chain(std::iter::repeat(quote!(__v::Absent)))
            .take(GROUP);
        quote!((#(#items,)*))
    };
    let group = |slots: &[Option<usize>]| {
        let index = slots[0].unwrap_or(0) / GROUP;
        if (index * GROUP..)
            .take(GROUP)
            .map(Some)
            .eq(slots.iter().copied())
        {
            let index = number(index);
            return quote!(__v::InOrder<#index>);
        }
        let mut places = slots
            .iter()
            .map(|slot| slot.map_or_else(|| quote!(__v::Absent), place));
        padded(&mut places)
    };
    padded(&mut places.collect::<Vec<_>>().chunks(GROUP).map(group))
}

/// The table's type, and the declarations of it and its groups. They take what they need of the base
/// as parameters, so that rustc follows the chain of parents once, and not for each entry.
fn long_table(
    header: &Header<'_>,
    index: usize,
    slots: &[Slot<'_, '_>],
    base: &TokenStream,
) -> (TokenStream, TokenStream) {
    let arguments = &header.arguments;
    let (mut declarations, mut groups) = (TokenStream::new(), Vec::new());
    let parameters = [format_ident!("__Base")];
    for (group, slots) in slots.chunks(GROUP).enumerate() {
        let of_base = group_of(quote!(__Base), group);
        // What is proved of the base's own group then holds here too.
        if slots
            .iter()
            .flatten()
            .filter(|(_, entry)| entry.inherited_from_base().is_some())
            .count()
            == GROUP
        {
            groups.push(of_base);
            continue;
        }
        let rows: Vec<TokenStream> = slots
            .iter()
            .map(|slot| row(header, *slot, &quote!(__Base)))
            .collect();
        let name = format_ident!("__Group{index}x{group}");
        declarations.extend(declare(header, &name, &parameters, Level::Group, &rows));
        groups.push(quote!(#name<#arguments #of_base>));
    }
    let name = format_ident!("__Table{index}");
    declarations.extend(declare(header, &name, &parameters, Level::Table, &groups));
    (quote!(#name<#arguments #base>), declarations)
}

enum Level {
    Group,
    Table,
}

fn declare(
    header: &Header<'_>,
    name: &Ident,
    extra: &[Ident],
    level: Level,
    members: &[TokenStream],
) -> TokenStream {
    let Header {
        item,
        params,
        arguments,
        this,
        bounds,
    } = header;
    let (level, slot, padding) = match level {
        Level::Group => (quote!(__v::Group), "E", quote!(__v::Empty)),
        Level::Table => (quote!(__v::Table), "G", quote!(())),
    };
    let (vis, length) = (&item.vis, number(members.len()));
    let slots = (0..GROUP).map(|index| format_ident!("{slot}{index}"));
    let members = members.iter().chain(std::iter::repeat(&padding));
    quote! {
        #[doc(hidden)]
        #vis struct #name<#params #(#extra),*>(::core::marker::PhantomData<(#this, #(#extra),*)>) where #bounds;

        #[doc(hidden)]
        impl<#params #(#extra: #level),*> #level for #name<#arguments #(#extra),*> where #bounds {
            type Len = #length;
            #(type #slots = #members;)*
        }
    }
}

/// The entry's case, or the empty row if it turns out to be one that it must not be.
fn row(header: &Header<'_>, slot: Slot<'_, '_>, group_of_base: &TokenStream) -> TokenStream {
    let Some((_, case)) = slot else {
        return quote!(__v::Empty);
    };
    match case.inherited_from_base() {
        Some(_) => case_in(group_of_base, case.slot),
        None => without_namesakes(case, entry(header, case.source)),
    }
}

/// As [`source`], but empty for a type that is no case, so that only the check of it complains.
pub fn entry(header: &Header<'_>, from: Source<'_>) -> TokenStream {
    let is_parameter = |ident: &Ident| {
        header
            .item
            .generics
            .type_params()
            .any(|param| param.ident == *ident)
    };
    match from {
        // A constant cannot mention a parameter.
        Source::Listed(case) if !has_arguments(case) && !mentions(case, is_parameter) => {
            quote!(<#case as __v::IfCase<{ __v::Tag::<#case>::__IS_CASE }>>::Entry)
        }
        _ => source(from),
    }
}

pub fn without_namesakes(entry: &Entry<'_>, case: TokenStream) -> TokenStream {
    let others = entry.unless.iter().copied().map(source);
    others.fold(
        case,
        |case, other| quote!(<#case as __v::Row>::Without<#other>),
    )
}

pub fn source(source: Source<'_>) -> TokenStream {
    match source {
        Source::Listed(case) => case.to_token_stream(),
        Source::Inherited(parent, position) => case_in(
            &group_of(table_of(parent, position.part), position.slot / GROUP),
            position.slot,
        ),
    }
}

pub fn tag(row: TokenStream) -> TokenStream {
    quote_spanned!(at(&row)=> __v::Tag<#row>)
}

fn table_of(language: impl ToTokens, part: usize) -> TokenStream {
    let part = number(part);
    quote!(<#language as __v::Part<#part>>::Table)
}

fn group_of(table: impl ToTokens, index: usize) -> TokenStream {
    let group = format_ident!("G{index}");
    quote!(<#table as __v::Table>::#group)
}

fn case_in(group: &TokenStream, slot: usize) -> TokenStream {
    let entry = format_ident!("E{}", slot % GROUP);
    quote!(<#group as __v::Group>::#entry)
}
