//! `mirrors = path`: the conversions between the parser's *plain* types and the module's.
//!
//! `mirror/` in the library explains *ways*. Each mirrored type gets one, in the hidden module `__ways`.

mod bodies;
mod constructors;
mod header;
mod impls;
mod plan;
mod roots;
mod ways;
mod wrapping;

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::Path;

pub use self::plan::MirrorPlan;
use self::ways::Conversions;
use super::context::Context;
use super::modules::TOP;

/// What goes into one module: the conversions of its own types, whose fields may be private.
pub fn items(
    context: &Context<'_>,
    plan: &MirrorPlan,
    parser: &Path,
    module: usize,
) -> Option<TokenStream> {
    let conversions = Conversions {
        context,
        plan,
        module,
        language: context.language.name.as_ref()?,
    };
    let library = context.library_in(module);
    let own = plan
        .mirrored
        .keys()
        .filter(|index| plan.all.types[**index].module == module);
    let impls = own.map(|index| {
        let (impls, roots) = (
            impls::of_type(&conversions, *index),
            roots::of_type(&conversions, *index),
        );
        quote!(#impls #roots)
    });
    let wrappers = plan
        .wrappers
        .iter()
        .filter(|it| plan.all.types[it.index].module == module);
    let wrappers = wrappers.map(|wrapper| {
        let (impls, roots) = (
            wrapping::impls(&conversions, wrapper),
            roots::of_wrapper(&conversions, wrapper),
        );
        quote!(#impls #roots)
    });
    let (shared, methods) = (module == TOP)
        .then(|| (shared(plan, parser, &library), roots::methods(&conversions)))
        .unzip();
    Some(quote! {
        #shared

        #[allow(deprecated, unreachable_code)]
        const _: () = {
            use #library::__private as __v;

            #methods
            #(#impls)*
            #(#wrappers)*
        };
    })
}

/// The names that the conversions in every module use.
fn shared(plan: &MirrorPlan, parser: &Path, library: &TokenStream) -> TokenStream {
    let ways = plan.mirrored.keys().map(|index| plan.way_name(*index));
    let wrapping = plan
        .wrappers
        .iter()
        .map(|it| format_ident!("Wrapping{}", it.index));
    let ways = ways.chain(wrapping);
    quote! {
        #[allow(unused_imports)]
        use #parser as __plain;
        #[allow(unused_imports)]
        use #library::__private::PhantomData as __Phantom;

        #[doc(hidden)]
        #[allow(dead_code, non_camel_case_types, unreachable_pub)]
        pub mod __ways {
            #(pub struct #ways<Ways>(super::__Phantom<Ways>);)*
        }
    }
}
