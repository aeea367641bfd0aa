//! The impls of the relations between languages, which each language has for itself. rustc
//! quotes them in errors, so they take the span of the name and not of the whole attribute.

use proc_macro2::{Ident, TokenStream};
use quote::quote_spanned;

use crate::tokens::at;

/// `Has` and `Within`. `params` and `bounds` end in commas.
pub fn inclusions(
    name: &Ident,
    params: &TokenStream,
    this: &TokenStream,
    bounds: &TokenStream,
) -> TokenStream {
    quote_spanned! {at(name)=>
        #[doc(hidden)]
        impl<#params __C: __v::Language> __v::Has<__C> for #this where Self: __v::HasEach<__C>, #bounds {}

        #[doc(hidden)]
        impl<#params __R: __v::Embedding<Self, __R> + __v::Language> __v::Within<__R> for #this where #bounds {
            type Embedding = __R;
        }
    }
}

/// `Lacks` and `Remove`, which a single case gets from the library.
pub fn exclusions(
    name: &Ident,
    params: &TokenStream,
    this: &TokenStream,
    bounds: &TokenStream,
) -> TokenStream {
    quote_spanned! {at(name)=>
        #[doc(hidden)]
        impl<#params __C: __v::Language> __v::Lacks<__C> for #this where Self: __v::LacksEach<__C>, #bounds {}

        #[doc(hidden)]
        impl<#params __C: __v::Language> __v::Remove<__C> for #this where Self: __v::Removes<__C>, #bounds {
            type Rest = <Self as __v::Removes<__C>>::Remainder;
            type Splitting = Self;
        }
    }
}
