//! Macros that declare a bound on every case of a language. The bound also gives a `Call`: a function on the
//! language's nodes, joined from a function for each case.
//!
//! The bound on a case must not mention its children, or it would be recursive. The operation `Op` does
//! mention them, so it is a parameter of an associated type, where rustc does not follow it.

/// Declares the trait `$parts`, which holds for the parts of a language if the row of each sort has `$row`.
macro_rules! every_part {
    ($parts:ident from $row:ident<$($parameter:ident $(: $bound:path)?),*>, [Op: $op:path] $signature:ty) => {
        pub trait $parts<$($parameter $(: $bound)?),*>: $crate::row::parts::Parts {
            type Call<S: Sort, Op: $op>: Call<$signature, Self::Row<S>>;
        }

        impl<R: Row + $row<$($parameter),*>, $($parameter $(: $bound)?),*> $parts<$($parameter),*>
            for $crate::row::parts::Last<R>
        {
            type Call<S: Sort, Op: $op> = R::Call<Op>;
        }

        impl<Own: Sort, Head: Row + $row<$($parameter),*>, Tail: $parts<$($parameter),*>, $($parameter $(: $bound)?),*>
            $parts<$($parameter),*> for $crate::row::parts::Split<Own, Head, Tail>
        {
            type Call<S: Sort, Op: $op> = <$crate::case::sort::SameSort<S, Own> as $crate::type_level::bool::Bool>::IfCall<
                $signature, Head, Tail::Row<S>, Head::Call<Op>, Tail::Call<S, Op>,
            >;
        }
    };
}

/// Declares the trait `$row`, which holds for a row if it holds for each of its cases, and `$parts` to go
/// with it. The caller writes the impl of `$row` for a single case.
macro_rules! every_case {
    ($parts:ident from $row:ident<$($parameter:ident $(: $bound:path)?),*>, [Op: $op:path] $signature:ty) => {
        $crate::flat::every::every_part!($parts from $row<$($parameter $(: $bound)?),*>, [Op: $op] $signature);

        /// The parameter `Sole` keeps rustc from trying the impl for a case on other rows. With only one
        /// candidate at each step, rustc follows an error down to the case at fault.
        pub trait $row<$($parameter $(: $bound)?,)* Sole = <Self as Row>::Sole>: Row {
            type Call<Op: $op>: Call<$signature, Self>;
        }

        const _: () = {
            use core::marker::PhantomData;

            use $crate::flat::Flat;
            use $crate::flat::every::every_case;
            use $crate::flat::functions::{GroupCalls, NodesFor, TableCalls};
            use $crate::flat::layout::Layout;
            use $crate::flat::signature::{OfNoCase, Signature};
            use $crate::flat::table::{Group, Table, with_names};
            use $crate::flat::width::Width;
            use $crate::row::call::FnOn;
            use $crate::row::coproduct::{Coproduct, Empty};

            pub struct EachCall<$($parameter,)* Op>(PhantomData<($($parameter,)* Op)>);

            impl<$($parameter $(: $bound)?),*> $row<$($parameter,)* Empty> for Empty {
                type Call<Op: $op> = OfNoCase;
            }

            impl<A: $row<$($parameter),*>, B: $row<$($parameter),*>, $($parameter $(: $bound)?),*>
                $row<$($parameter,)* Empty> for Coproduct<A, B>
            {
                type Call<Op: $op> = <$signature as Signature>::Both<A, B, A::Call<Op>, B::Call<Op>>;
            }

            with_names!(every_case, @flat [$($parameter $(: $bound)?,)*] [$($parameter,)*]
                ($row<$($parameter),*>) (EveryEntry<$($parameter),*>) ($op) ($signature) $row);
        };
    };
    (
        @flat [$($generics:tt)*] [$($parameters:tt)*] ($entry_bound:path) ($group_bound:path) ($op:path)
        ($signature:ty) $row:ident [$($entry:ident $group:ident $index:ident)*]
    ) => {
        /// Every entry of the group meets the bound. rustc proves this once for all languages that share the group.
        pub trait Entries<$($generics)*>: Group<$($entry: $entry_bound),*> {}

        impl<G: Group<$($entry: $entry_bound),*>, $($generics)*> Entries<$($parameters)*> for G {}

        /// As `Entries`, but assuming it does not imply a bound on each entry. For a table, that would be 256 bounds.
        pub trait EveryEntry<$($generics)*>: Group + Sized {
            type Calls<Op: $op>: GroupCalls<$signature, NodesFor<$signature, Self>>;
        }

        impl<G: Entries<$($parameters)*>, $($generics)*> $group_bound for G {
            type Calls<Op: $op> = EachCall<$($parameters)* Op>;
        }

        pub trait EveryGroup<$($generics)*>: Table<$($group: $group_bound),*> {}

        impl<Groups: Table<$($group: $group_bound),*>, $($generics)*> EveryGroup<$($parameters)*> for Groups {}

        impl<G: Entries<$($parameters)*>, $($generics)* Op: $op>
            GroupCalls<$signature, NodesFor<$signature, G>> for EachCall<$($parameters)* Op>
        {
            $(const $entry: FnOn<$signature, G::$entry> =
                <<G::$entry as $entry_bound>::Call<Op> as Call<$signature, G::$entry>>::CALL;)*
        }

        impl<Names: Layout<Table: EveryGroup<$($parameters)*>>, $($generics)* Op: $op>
            TableCalls<$signature, NodesFor<$signature, Names>> for EachCall<$($parameters)* Op>
        {
            $(type $group = <<Names::Table as Table>::$group as $group_bound>::Calls<Op>;)*
        }

        impl<W: Width, Names: Layout, $($generics)*> $row<$($parameters)* Empty> for Flat<W, Names>
        where
            // This spells out `EveryGroup`, because naming that trait would add a line to errors.
            $(<Names::Table as Table>::$group: $group_bound,)*
        {
            type Call<Op: $op> = <$signature as Signature>::Tabled<W, Names, EachCall<$($parameters)* Op>>;
        }
    };
}

pub(crate) use {every_case, every_part};
