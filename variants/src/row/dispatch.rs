//! Branching with a bound on each case.
//!
//! An operation is a trait that *routes* implement. [`Routing`] picks the route of each case, and
//! `branches!` implements the trait for the routes of every other kind of row.

use core::marker::PhantomData;

use super::Row;
use crate::case::Case;

pub trait Routing {
    type Route<C: Case>;
}

pub type Route<R, Op, Except> = <R as Row>::Route<Op, Except>;

/// The route of a row with several cases: look at the tag, and go on.
pub struct Branch<Op, Except>(PhantomData<(Op, Except)>);

/// The route of a case that cannot occur.
pub struct Absent;

/// Implements `$trait<Row, ..>` for [`Branch`] and [`Absent`].
///
/// The method takes a `Node` or a `View` of the row, and a context whose type fixes its generics.
macro_rules! branches {
    (impl $generics:tt $trait:ident $parameters:tt fn $method:ident $signature:tt) => {
        const _: () = {
            use $crate::identity::choice::ruled_out;
            use $crate::row::dispatch::{Absent, Branch, Route, Routing, branches};
            use $crate::row::flat::{self, Flat, Layout, entry, for_each_width};
            use $crate::row::masked::Masked;
            use $crate::row::table::{Group, Table};
            use $crate::row::{Coproduct, Row};

            branches!(@structural $generics $trait $parameters $method $signature);
            for_each_width!(branches($generics $trait $parameters $method $signature));
        };
    };
    (@side { Node $($signature:tt)* } $side:ident $row:ident) => { $crate::row::Node2::$side($row) };
    (@side { View $($signature:tt)* } $side:ident $row:ident) => { $crate::row::Cases2::$side($row) };
    (@structural [$($generics:tt)*] $trait:ident [$($parameter:ident),*] $method:ident $signature:tt) => {
        impl<R: Row, $($generics)*> $trait<R, $($parameter),*> for Absent {
            branches!(@method $method $signature R, |_row, _context| ruled_out());
        }

        impl<First: Row, Second: Row, Op: Routing, Except: Row, $($generics)*>
            $trait<Coproduct<First, Second>, $($parameter),*> for Branch<Op, Except>
        where
            Route<First, Op, Except>: $trait<First, $($parameter),*>,
            Route<Second, Op, Except>: $trait<Second, $($parameter),*>,
        {
            branches!(@method $method $signature Coproduct<First, Second>, |row, context| match row {
                branches!(@side $signature Left row) => {
                    <Route<First, Op, Except> as $trait<First, $($parameter),*>>::$method(row, context)
                }
                branches!(@side $signature Right row) => {
                    <Route<Second, Op, Except> as $trait<Second, $($parameter),*>>::$method(row, context)
                }
            });
        }

        impl<R: Row, Mask: Row, Op: Routing, Except: Row, $($generics)*>
            $trait<Masked<R, Mask>, $($parameter),*> for Branch<Op, Except>
        where
            Route<R, Op, Coproduct<Mask, Except>>: $trait<R, $($parameter),*>,
        {
            branches!(@method $method $signature Masked<R, Mask>, |row, context| {
                <Route<R, Op, Coproduct<Mask, Except>> as $trait<R, $($parameter),*>>::$method(row, context)
            });
        }
    };
    (
        @flat ($generics:tt $trait:ident $parameters:tt $method:ident { $form:ident $($signature:tt)* })
        $width:literal $node:ident $view:ident $($variant:tt)*
    ) => {
        branches! {
            @variants $generics $trait $parameters $method { $form $($signature)* }
            $width $form $node $view $($variant $parameters)*
        }
    };
    (@variants $generics:tt $trait:ident $parameters:tt $method:ident $signature:tt
        $width:literal Node $node:ident $view:ident $($variants:tt)*
    ) => {
        branches!(@arms $generics $trait $parameters $method $signature $width $node $($variants)*);
    };
    (@variants $generics:tt $trait:ident $parameters:tt $method:ident $signature:tt
        $width:literal View $node:ident $view:ident $($variants:tt)*
    ) => {
        branches!(@arms $generics $trait $parameters $method $signature $width $view $($variants)*);
    };
    (
        @arms [$($generics:tt)*] $trait:ident [$($parameter:ident),*] $method:ident $signature:tt
        $width:literal $sum:ident
        $([$variant:ident $group:ident $entry:ident $g:ident $e:ident] [$($each:ident),*])*
    ) => {
        impl<X: Layout, Op: Routing, Except: Row, $($generics)*>
            $trait<Flat<$width, X>, $($parameter),*> for Branch<Op, Except>
        where
            $(Route<entry!($group $entry), Op, Except>: $trait<entry!($group $entry), $($each),*>,)*
        {
            branches!(@method $method $signature Flat<$width, X>, |row, context| match row {
                $(flat::$sum::$variant(case) => <
                    Route<entry!($group $entry), Op, Except> as $trait<entry!($group $entry), $($each),*>
                >::$method(case, context),)*
            });
        }
    };
    (
        @method $method:ident {
            $form:ident [$($form_argument:tt)*] for [$($generics:tt)*] ($context_type:ty) -> $output:ty
            where [$($row_outlives:lifetime)?] [$($bounds:tt)*]
        }
        $row_type:ty, |$row:ident, $context:ident| $body:expr
    ) => {
        #[inline]
        fn $method<$($generics)*>(
            $row: $form<$($form_argument)*, $row_type>,
            $context: $context_type,
        ) -> $output
        where
            $($row_type: $row_outlives,)? $($bounds)*
        {
            $body
        }
    };
}

pub(crate) use branches;
