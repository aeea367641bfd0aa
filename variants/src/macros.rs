//! The macros, documented here so that their examples can use the library.

/// Declares a case: a struct, or an enum with several constructors.
///
/// | On | Write | Meaning |
/// |---|---|---|
/// | a type parameter | nothing | A child of the sort [`Expr`](crate::Expr) |
/// | | `#[sort(Stmt)]` | A child of the sort `Stmt` |
/// | | `#[data]` | A payload type, not a child |
/// | the case | `#[variant(sort = Stmt)]` | The case builds terms of the sort `Stmt` |
/// | | `#[variant(rename = "plus")]` | Its name in serialized terms |
/// | | `#[variant(crate = path)]` | Where this library is, if not at `::variants` |
///
/// Child parameters default to `()`, so the bare name is the case. Children may be in any nesting
/// of [`Container`](crate::Container)s, tuples and [`Traverse`] types; any other field that holds
/// one is an error.
///
/// ```
/// # use variants::prelude::*;
/// #[variant]
/// struct Lit<#[data] T>(T);
///
/// #[variant]
/// enum Call<E> {
///     Positional(Vec<E>),
///     Named(Vec<(String, E)>),
/// }
///
/// let call: Fix<cases![Lit<bool>, Call]> = inj(Call::Named(vec![("x".into(), inj(Lit(true)))]));
/// assert_eq!(call.children().len(), 1);
/// ```
pub use variants_macros::variant;

/// Turns an inline module of plain enums and structs into sorts, cases and a language.
///
/// | In the module | Becomes |
/// |---|---|
/// | `#[sort] enum Stmt` | The sort `Stmt`, and a case for each variant in the module `stmt` |
/// | `#[sort] enum Expr` | The same, with the built-in sort [`Expr`](crate::Expr) |
/// | `#[sort] struct Query` | The sort `Query`, and its one case `query::Query` |
/// | A type that can reach a sort | A [`Traverse`] type, with a parameter for each sort in reach |
/// | `Box<Expr>` | A child, since a term is boxed already |
/// | `#[wrapper] struct Node<T>` around a sort | A child, whose annotation is the wrapper's other fields |
/// | `#[flatten] Variant(Inner)` in a sort | A case for each variant of `Inner`. `prefix = Name` goes before their names |
/// | Anything else | Itself |
///
/// The first option names the language. `annotation`, `display` and `crate` are as for [`language`].
///
/// `mirrors = path` says that the types are copies of those in another module, such as a parser's. The language then has
/// `from_plain` and `into_plain`, which convert any of them. `cargo variants mirror` writes such a module, with these marks:
///
/// | Mark | Says that the parser's |
/// |---|---|
/// | `#[mirrors(path)]` on a type | Type has this path, and not the same name under `mirrors` |
/// | `#[has_drop]` on a type | Type implements `Drop`, so payloads must be cloned out of it |
/// | `#[non_exhaustive]` on an enum | Enum is so marked. `from_plain` panics on a variant that the mirror lacks |
/// | `#[collect]` on a field | Field has another collection in place of each `Vec` |
///
/// ```
/// # use variants::prelude::*;
/// #[ast(Surface)]
/// mod syntax {
///     #[sort]
///     #[derive(Debug)]
///     pub enum Expr {
///         Const(i64),
///         Call(String, Vec<Argument>),
///     }
///
///     #[derive(Debug)]
///     pub struct Argument {
///         pub value: Box<Expr>,
///     }
/// }
/// use syntax::{Argument, Surface, expr::*};
///
/// let call: Fix<Surface> = term!(Call("f".into(), vec![Argument { value: Const(1) }]));
/// assert_eq!(call.children().len(), 1);
/// ```
pub use variants_macros::ast;

/// Declares a sort, on a unit struct. The only option is `crate = path`.
///
/// ```
/// # use variants::prelude::*;
/// #[sort]
/// struct Stmt;
///
/// #[variant(sort = Stmt)]
/// struct Block<#[sort(Stmt)] S>(Vec<S>);
///
/// let empty: Fix<Block, Stmt> = inj(Block(vec![]));
/// ```
pub use variants_macros::sort;

/// Lets a type that is not a case hold children.
///
/// Each type parameter may stand for children of any sort, or for payload; `#[data]` marks one that
/// is always payload, and so may have bounds. The type may be recursive. Write
/// `#[traverse(crate = path)]` if this library is not at `::variants`.
///
/// ```
#[doc = example_cases!()]
/// #[derive(Traverse)]
/// struct Arm<E> {
///     guard: Option<E>,
///     body: E,
/// }
///
/// #[variant]
/// struct Match<E>(Vec<Arm<E>>);
///
/// let arm = Arm { guard: Some(inj(Const(1))), body: inj(Const(2)) };
/// let term: Fix<cases![Const, Match]> = inj(Match(vec![arm]));
/// assert_eq!(term.children().len(), 2);
/// ```
pub use variants_macros::Traverse;

/// Declares a named language, on a unit struct. It stores one flat enum per sort.
///
/// | Option | Meaning |
/// |---|---|
/// | `A, B, Stmt = [C, D]` | Its cases, by sort. Those outside brackets have the sort [`Expr`](crate::Expr) |
/// | `extends(P, Q)` | Inherit the cases of these named languages; a shared case appears once |
/// | `add(A, Stmt = [C])` | More cases, and maybe more sorts |
/// | `remove(A, C)` | Leave out these inherited cases, of any sort |
/// | `annotation = T` | Nodes may carry a `T`. Without this, it is as in the first parent |
/// | `display = cases` | Terms have the `Display` of their cases, and not the indented `tree`. Inherited too |
/// | `crate = path` | Where this library is, if not at `::variants` |
///
/// The struct may have lifetime and type parameters, for its cases to use. Any entry may have a
/// `#[cfg(..)]`. A sort has at most 256 cases.
///
/// ```
#[doc = example_cases!()]
/// #[language(Const, Plus, Neg)]
/// struct Surface;
///
/// #[language(extends(Surface), remove(Neg))]
/// struct Core;
///
/// let core: Fix<Core> = one_plus_two();
/// let surface: Fix<Surface> = core.embed();
/// ```
pub use variants_macros::language;

/// Implements [`Pass`](crate::Pass) from handlers for the cases that change. Every other case, of
/// every sort, is carried over, and must be in the target.
///
/// A handler is a method, of any name, that takes `&mut self` and a case, whose bare name serves as
/// the type. Its children are not translated yet: it calls [`run`](crate::Pass::run) on those that
/// it wants, when it wants. Nodes that it builds get the annotation of the node that they replace.
///
/// | A handler | Meaning |
/// |---|---|
/// | takes `Option<&Annotation>` | The node's annotation |
/// | takes `#[context] c: C` | What the parent gave to [`run_with`](crate::Pass::run_with), or `C::default()` |
/// | returns `Fix<Target, S>` | The node's replacement |
/// | returns [`Rewrite`](crate::Rewrite) | A replacement, or the case to carry over |
/// | returns `Vec<Fix<Target, S>>` | Terms to splice into the list that held the node |
/// | returns one of those in a `Result` | The pass may fail, with the error type in its header |
///
/// A method with one of these attributes is a hook, on every node of the sort that it names:
///
/// | Hook | Signature, after `&mut self` | Runs |
/// |---|---|---|
/// | `#[enter]` | `(&Fix<Source, S>)` | Before a node is translated |
/// | `#[leave]` | `(&mut Fix<Target, S>)`, or a slice of them | After it |
/// | `#[merge]` | `(Vec<Fix<Target, S>>) -> Fix<Target, S>` | Where one term is needed, and there are none or several |
/// | `#[hoist(across(A, B))]` | `() -> &mut Hoisted<Target, S>` | To find what goes before each term of `S`: see [`Hoisted`](crate::passes::Hoisted) |
/// | `#[annotate]` | `(Option<&Old>) -> New` | For each node that is carried or built, of any sort, if the annotation's type changes |
///
/// The source and the target may be type parameters, bounded by what the handlers need. The options
/// are `join`, which lets the pass be [joined](crate::passes::Joined) with others, and `crate = path`.
/// With `join`, a method that is marked `#[shared]` is no handler, but one that the handlers can call.
///
/// ```
#[doc = example_cases!()]
/// #[variant]
/// struct Twice<E>(E);
///
/// struct Desugar;
///
/// #[pass]
/// impl<L, M: Has<Plus> + Cloneable> Pass<L, M> for Desugar {
///     fn twice(&mut self, Twice(x): Twice) -> Fix<M> {
///         let x = self.run(x);
///         inj(Plus(x.clone(), x))
///     }
/// }
///
/// let sugared: Fix<cases![Const, Twice]> = inj(Twice(inj(Const(1))));
/// let core: Fix<Arith> = Desugar.run(sugared);
/// assert_eq!(format!("{core:?}"), "Plus(Const(1), Const(1))");
/// ```
///
/// A pass that splices needs a `#[merge]` method as soon as it meets a place for exactly one term:
///
/// ```compile_fail,E0080
#[doc = example_cases!()]
/// struct Forget;
///
/// #[pass]
/// impl Pass<Arith, Arith> for Forget {
///     fn constant(&mut self, _: Const) -> Vec<Fix<Arith>> {
///         Vec::new()
///     }
/// }
///
/// Forget.run(vec![one_plus_two()]); // The operands of `Plus` are not in a list.
/// ```
pub use variants_macros::pass;

/// Gives a function's language parameters a default, for calls written `name!(..)`.
///
/// The default applies only where nothing else fixes the language. The macro is imported with the
/// function. A default may mention the function's other type parameters. Write `crate = path` if
/// this library is not at `::variants`.
///
/// ```
#[doc = example_cases!()]
/// #[default_cases(L = cases![Const, Plus])]
/// fn size<L: Language>(term: &Fix<L>) -> usize {
///     term.descendants().count()
/// }
///
/// assert_eq!(size!(&one_plus_two()), 3);
/// ```
pub use variants_macros::default_cases;

/// Builds a term in the notation of a pattern, with no `inj`.
///
/// A case is found in the fields of cases and of other constructors, and in tuples, arrays, `vec![..]`
/// and `Box::new(..)`. Any other expression stands for itself, as a child or as a payload.
///
/// ```
#[doc = example_cases!()]
/// let two = 2;
/// let sum: Fix<cases![Arith, Neg]> = term!(Plus(Neg(Const(two * 3)), one_plus_two()));
/// assert_eq!(format!("{sum:?}"), "Plus(Neg(Const(6)), Plus(Const(1), Const(2)))");
/// ```
#[macro_export]
macro_rules! term {
    ($($input:tt)*) => {
        $crate::__private::term! { $crate $($input)* }
    };
}

// rust-analyzer finds the uses of a name in a macro's own output, but not in a further macro that a
// type calls, so a rename would miss rows. For it alone, the second arm repeats a row's members.
#[variants_macros::with_arms_for_the_editor(
    (match $($input:tt)*) => {
        $crate::__private::cases! { $crate match $($input)* }
    };
    ($($member:ty),* $(,)?) => {
        <($($member,)*) as $crate::__private::OnceKnown<
            $crate::__private::cases! { $crate $($member),* }
        >>::Then
    };
)]
#[doc(hidden)]
#[macro_export]
macro_rules! __cases {
    ($($input:tt)*) => {
        $crate::__private::cases! { $crate $($input)* }
    };
}

/// `cases![A, B]` is a row, and `cases!(match term { .. })` takes a term apart.
///
/// # The row
///
/// Members are cases, rows or named languages. They are ordered by name, so the order in which
/// they are written does not matter. A row has at most 256 members.
///
/// # The match
///
/// It takes a [`Fix`](crate::Fix), [`Layer`](crate::Layer), [`TermRef`](crate::TermRef) or
/// [`Rest`](crate::Rest), by value or by either kind of reference, or a tuple of them. It does
/// what `match` does on plain enums. A pattern starts with a case, or with `Enum::Constructor`.
///
/// A pattern may name the cases of children too, as in `Neg(Neg(x))`. Such an arm covers nothing,
/// as a guarded one does, and if it fails the term stays whole.
///
/// | Last arm | Takes | Generic code needs |
/// |---|---|---|
/// | a case | Nothing else: the arms must cover the language | `L: Within<..>` |
/// | `_` | Whatever the other arms did not | `L: Has<C>` for each case, or `L: Within<..>` |
/// | `other => other.into_inner()` | Whatever the other arms did not, as the term itself | `L: Has<C>` for each case |
/// | `rest` | The cases that no arm covers, as a [`Rest`](crate::Rest) | `L: Remove<cases![..]>` |
///
/// ```
#[doc = example_cases!()]
/// fn describe(term: &Fix<cases![Const, Neg, Plus]>) -> &'static str {
///     cases!(match term {
///         Const(0) => "zero",
///         Const(n) if *n < 0 => "negative",
///         Plus(Const(1), _) => "a successor",
///         Const(_) | Plus(..) | Neg(_) => "something else",
///     })
/// }
/// assert_eq!(describe(&one_plus_two()), "a successor");
/// ```
///
/// ```compile_fail,E0277
#[doc = example_cases!()]
/// fn forgetful(term: &Fix<Arith>) -> i64 {
///     cases!(match term { Const(n) => *n }) // this match has no arm for the case `Plus`
/// }
/// ```
#[doc(inline)]
pub use __cases as cases;
