//! The tables that list a language's cases, one per sort.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

use super::header::Header;
use super::resolve::{Entry, Part, Source};
use super::summary::{Position, number};
use crate::cases::row::{GROUP, table};
use crate::tokens::at;

pub fn part(header: &Header<'_>, index: usize, part: &Part<'_>) -> TokenStream {
    let this = &header.this;
    let base = part.entries.iter().find_map(Entry::inherited_from_base);
    let base = base.map_or_else(
        || quote!(()),
        |at| table_of(quote!(<#this as __v::Named>::Base), at),
    );
    let (table, declarations) = if part.entries.len() <= GROUP {
        let entries = part
            .entries
            .iter()
            .map(|entry| tag(row(entry, |index| group_of(&base, index))));
        (table(&entries.collect::<Vec<_>>()), TokenStream::new())
    } else {
        long_table(header, index, part, &base)
    };
    let (index, sort) = (number(index), &part.sort);
    let items = quote!(type Sort = #sort; type Table = #table;);
    let part = header.implement(quote!(__v::Part<#index>), items);
    quote!(#part #declarations)
}

/// The table's type, and the declarations of it and its groups. They take what they need of the base
/// as parameters, so that rustc follows the chain of parents once, and not for each entry.
fn long_table(
    header: &Header<'_>,
    index: usize,
    part: &Part<'_>,
    base: &TokenStream,
) -> (TokenStream, TokenStream) {
    let arguments = &header.arguments;
    let (mut declarations, mut groups) = (TokenStream::new(), Vec::new());
    for (group, entries) in part.entries.chunks(GROUP).enumerate() {
        let used: BTreeSet<usize> = entries
            .iter()
            .filter_map(Entry::inherited_from_base)
            .map(|at| at.index / GROUP)
            .collect();
        let parameter = |index: usize| format_ident!("__G{index}");
        let rows: Vec<TokenStream> = entries
            .iter()
            .map(|entry| row(entry, |index| parameter(index).into_token_stream()))
            .collect();
        let name = format_ident!("__Group{index}x{group}");
        let parameters: Vec<Ident> = used.iter().copied().map(parameter).collect();
        declarations.extend(declare(header, &name, &parameters, Level::Group, &rows));
        let used = used
            .into_iter()
            .map(|index| group_of(quote!(__Base), index));
        groups.push(quote!(#name<#arguments #(#used),*>));
    }
    let name = format_ident!("__Table{index}");
    declarations.extend(declare(
        header,
        &name,
        &[format_ident!("__Base")],
        Level::Table,
        &groups,
    ));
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

        impl<#params #(#extra: #level),*> #level for #name<#arguments #(#extra),*> where #bounds {
            type Len = #length;
            #(type #slots = #members;)*
        }
    }
}

/// The entry's case, or the empty row if it turns out to be one that it must not be.
fn row(entry: &Entry<'_>, group_of_base: impl Fn(usize) -> TokenStream) -> TokenStream {
    let case = match entry.inherited_from_base() {
        Some(position) => case_in(group_of_base(position.index / GROUP), position),
        None => source(entry.source),
    };
    without_namesakes(entry, case)
}

pub fn without_namesakes(entry: &Entry<'_>, case: TokenStream) -> TokenStream {
    let others = entry.unless.iter().copied().map(source);
    others.fold(
        case,
        |case, other| quote!(<#case as __v::Row>::Tree<#other>),
    )
}

pub fn source(source: Source<'_>) -> TokenStream {
    match source {
        Source::Listed(case) => case.to_token_stream(),
        Source::Inherited(parent, position) => case_in(
            group_of(table_of(parent, position), position.index / GROUP),
            position,
        ),
    }
}

pub fn tag(row: TokenStream) -> TokenStream {
    quote_spanned!(at(&row)=> __v::Tag<#row>)
}

fn table_of(language: impl ToTokens, position: Position) -> TokenStream {
    let part = number(position.part);
    quote!(<#language as __v::Part<#part>>::Table)
}

fn group_of(table: impl ToTokens, index: usize) -> TokenStream {
    let group = format_ident!("G{index}");
    quote!(<#table as __v::Table>::#group)
}

fn case_in(group: TokenStream, position: Position) -> TokenStream {
    let entry = format_ident!("E{}", position.index % GROUP);
    quote!(<#group as __v::Group>::#entry)
}
