//! A pattern, in the few forms that matter here, and how it is written out again.

use std::collections::BTreeSet;
use std::rc::Rc;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::{Attribute, Member, Pat, Path, Token};

#[derive(Clone)]
pub enum Pattern {
    /// `_`, `..`, a literal, a range or a macro.
    Leaf(Rc<Pat>),
    /// A name, and what follows its `@`.
    Binding(Binding, Option<Box<Pattern>>),
    Compound(Compound),
    Or(Or),
    /// `&` or `&mut`, and what follows it.
    Reference(TokenStream, Box<Pattern>),
    /// A pattern for what the named step leads to. Only `steps.rs` writes these.
    Step(Ident, Box<Pattern>),
}

#[derive(Clone)]
pub struct Binding {
    pub by_ref: Option<Token![ref]>,
    pub mutability: Option<Token![mut]>,
    pub name: Ident,
}

/// A constructor, a constant, a tuple or a slice.
#[derive(Clone)]
pub struct Compound {
    pub constructor: Option<Constructor>,
    pub brackets: Brackets,
    pub span: Span,
    pub parts: Vec<Subpattern>,
}

#[derive(Clone)]
pub struct Constructor {
    pub tokens: TokenStream,
    /// Without its `<T as Trait>`, if it has one.
    pub path: Rc<Path>,
    pub text: Rc<str>,
}

impl Constructor {
    pub fn new(tokens: TokenStream, path: Path) -> Self {
        let (text, path) = (tokens.to_string().into(), Rc::new(path));
        Self { tokens, path, text }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Brackets {
    None,
    Round,
    Square,
    Curly { has_rest: bool },
}

#[derive(Clone)]
pub struct Subpattern {
    pub attributes: Vec<Attribute>,
    pub member: Option<Member>,
    pub is_shorthand: bool,
    pub pattern: Pattern,
}

#[derive(Clone)]
pub struct Or {
    pub alternatives: Vec<Pattern>,
    pub choice: Choice,
}

/// Who picks among alternatives.
#[derive(Clone)]
pub enum Choice {
    /// rustc does: they stay one native pattern.
    Native,
    /// They are tested in turn, and this variable gets the index of the first that matches.
    FirstMatch(Ident),
    /// This expression numbers the one to test, since a guard that fails must see the next.
    Numbered(TokenStream),
}

impl From<&Pat> for Pattern {
    fn from(pattern: &Pat) -> Self {
        let named = |qself: &Option<syn::QSelf>, path: &Path| {
            let (attrs, qself, path) = (Vec::new(), qself.clone(), path.clone());
            let whole = syn::ExprPath { attrs, qself, path };
            Some(Constructor::new(whole.to_token_stream(), whole.path))
        };
        let compound = |constructor, brackets, span, parts| {
            Self::Compound(Compound {
                constructor,
                brackets,
                span,
                parts,
            })
        };
        let unit = |constructor| compound(constructor, Brackets::None, Span::call_site(), vec![]);
        match pattern {
            Pat::Ident(it) if is_constant(it) => unit(named(&None, &it.ident.clone().into())),
            Pat::Ident(it) => Self::Binding(
                Binding {
                    by_ref: it.by_ref,
                    mutability: it.mutability,
                    name: it.ident.clone(),
                },
                (it.subpat.as_ref()).map(|(_, inner)| Box::new(Self::from(&**inner))),
            ),
            Pat::Path(it) => unit(named(&it.qself, &it.path)),
            Pat::TupleStruct(it) => {
                let (span, parts) = (it.paren_token.span.join(), items(&it.elems));
                compound(named(&it.qself, &it.path), Brackets::Round, span, parts)
            }
            Pat::Tuple(it) => {
                let span = it.paren_token.span.join();
                compound(None, Brackets::Round, span, items(&it.elems))
            }
            Pat::Slice(it) => {
                let span = it.bracket_token.span.join();
                compound(None, Brackets::Square, span, items(&it.elems))
            }
            Pat::Struct(it) => {
                let parts = it.fields.iter().map(|field| Subpattern {
                    attributes: field.attrs.clone(),
                    member: Some(field.member.clone()),
                    is_shorthand: field.colon_token.is_none(),
                    pattern: Self::from(&*field.pat),
                });
                let (has_rest, span) = (it.rest.is_some(), it.brace_token.span.join());
                let brackets = Brackets::Curly { has_rest };
                compound(named(&it.qself, &it.path), brackets, span, parts.collect())
            }
            Pat::Or(it) => Self::any_of(it.cases.iter().map(Self::from).collect()),
            // A range may need its parentheses.
            Pat::Paren(it) if !matches!(*it.pat, Pat::Range(_)) => Self::from(&*it.pat),
            Pat::Reference(it) => {
                let (and, mutability) = (&it.and_token, &it.mutability);
                Self::Reference(quote!(#and #mutability), Box::new(Self::from(&*it.pat)))
            }
            other => Self::Leaf(Rc::new(other.clone())),
        }
    }
}

fn items<'a>(patterns: impl IntoIterator<Item = &'a Pat>) -> Vec<Subpattern> {
    let parts = patterns.into_iter().map(Pattern::from);
    parts.map(Subpattern::positional).collect()
}

/// Whether a bare name is that of a case, a variant or a constant, and not a binding.
fn is_constant(it: &syn::PatIdent) -> bool {
    let is_bare = it.subpat.is_none() && it.by_ref.is_none() && it.mutability.is_none();
    is_bare && is_capitalized(&it.ident)
}

pub fn is_capitalized(ident: &Ident) -> bool {
    ident.unraw().to_string().starts_with(char::is_uppercase)
}

impl Subpattern {
    pub fn positional(pattern: Pattern) -> Self {
        Self {
            attributes: Vec::new(),
            member: None,
            is_shorthand: false,
            pattern,
        }
    }
}

impl Pattern {
    pub fn any_of(mut alternatives: Vec<Self>) -> Self {
        match alternatives.len() {
            1 => alternatives.remove(0),
            _ => Self::Or(Or {
                alternatives,
                choice: Choice::Native,
            }),
        }
    }

    pub fn wildcard() -> Self {
        Self::Leaf(Rc::new(Pat::Wild(syn::PatWild {
            attrs: Vec::new(),
            underscore_token: Default::default(),
        })))
    }

    /// The patterns directly inside this one.
    pub fn inner(&self) -> Vec<&Self> {
        match self {
            Self::Leaf(_) | Self::Binding(_, None) => Vec::new(),
            Self::Binding(_, Some(it)) | Self::Reference(_, it) | Self::Step(_, it) => vec![it],
            Self::Compound(it) => it.parts.iter().map(|part| &part.pattern).collect(),
            Self::Or(it) => it.alternatives.iter().collect(),
        }
    }

    pub fn inner_mut(&mut self) -> Vec<&mut Self> {
        match self {
            Self::Leaf(_) | Self::Binding(_, None) => Vec::new(),
            Self::Binding(_, Some(it)) | Self::Reference(_, it) | Self::Step(_, it) => vec![it],
            Self::Compound(it) => it.parts.iter_mut().map(|part| &mut part.pattern).collect(),
            Self::Or(it) => it.alternatives.iter_mut().collect(),
        }
    }

    /// Whether this pattern, or one inside it, is wanted.
    pub fn contains(&self, is_wanted: &dyn Fn(&Self) -> bool) -> bool {
        is_wanted(self) || self.inner().iter().any(|it| it.contains(is_wanted))
    }

    /// The first constructor, tuple or slice in the pattern.
    pub fn outermost(&self) -> Option<&Compound> {
        match self {
            Self::Compound(compound) => Some(compound),
            other => other.inner().first()?.outermost(),
        }
    }

    pub fn collect_steps(&self, steps: &mut BTreeSet<Ident>) {
        if let Self::Step(step, _) = self {
            steps.insert(step.clone());
        }
        for inner in self.inner() {
            inner.collect_steps(steps);
        }
    }

    /// Whether this is `..` or `name @ ..`.
    pub fn is_rest(&self) -> bool {
        match self {
            Self::Leaf(leaf) => matches!(**leaf, Pat::Rest(_)),
            Self::Binding(_, Some(inner)) => inner.is_rest(),
            _ => false,
        }
    }

    /// The bindings, as the first of any alternatives has them.
    pub fn bindings(&self) -> Vec<&Binding> {
        let (own, inner) = match self {
            Self::Binding(own, _) => (Some(own), self.inner()),
            Self::Or(or) => (None, or.alternatives.iter().take(1).collect()),
            _ => (None, self.inner()),
        };
        let inner = inner.into_iter().flat_map(Self::bindings);
        own.into_iter().chain(inner).collect()
    }

    /// Changes each binding, or removes it if `change` gives `None`.
    pub fn rebind(&mut self, change: &dyn Fn(&Binding) -> Option<Binding>) {
        for inner in self.inner_mut() {
            inner.rebind(change);
        }
        if let Self::Binding(binding, inner) = self {
            match change(binding) {
                Some(changed) => *binding = changed,
                None => *self = inner.take().map_or_else(Self::wildcard, |inner| *inner),
            }
        }
    }

    /// One pattern for each way to choose among the alternatives, unless there are too many.
    pub fn distributed(&self) -> Option<Vec<Self>> {
        const MOST: usize = 256;

        let mut choices = Vec::new();
        if let Self::Or(or) = self {
            for alternative in &or.alternatives {
                choices.extend(alternative.distributed()?);
            }
            return Some(choices).filter(|choices| choices.len() <= MOST);
        }
        choices.push(self.clone());
        let has_alternatives = |it: &Self| it.contains(&|it| matches!(it, Self::Or(_)));
        for (index, part) in self.inner().into_iter().enumerate() {
            if has_alternatives(part) {
                let options =
                    Some(part.distributed()?).filter(|it| it.len() * choices.len() <= MOST)?;
                let with = |choice: &Self, option: &Self| {
                    let mut choice = choice.clone();
                    *choice.inner_mut()[index] = option.clone();
                    choice
                };
                let each = |choice| options.iter().map(move |option| with(choice, option));
                choices = choices.iter().flat_map(each).collect();
            }
        }
        Some(choices)
    }

    /// The pattern as tokens. Where `replace` has tokens for a part, they stand in its place.
    pub fn write<'a>(
        &'a self,
        replace: &mut dyn FnMut(&'a Self) -> Option<TokenStream>,
    ) -> TokenStream {
        if let Some(tokens) = replace(self) {
            return tokens;
        }
        match self {
            Self::Leaf(leaf) => leaf.to_token_stream(),
            Self::Binding(binding, None) => binding.to_token_stream(),
            Self::Binding(binding, Some(inner)) => {
                let inner = inner.write(replace);
                quote!(#binding @ #inner)
            }
            Self::Compound(compound) => compound.write(replace),
            Self::Or(or) => {
                let alternatives = or.alternatives.iter().map(|it| it.write(replace));
                quote!((#(#alternatives)|*))
            }
            Self::Reference(and, inner) => {
                let inner = inner.write(replace);
                quote!(#and (#inner))
            }
            Self::Step(_, inner) => inner.write(replace),
        }
    }
}

impl Subpattern {
    fn write<'a>(
        &'a self,
        replace: &mut dyn FnMut(&'a Pattern) -> Option<TokenStream>,
    ) -> TokenStream {
        let (attributes, pattern) = (&self.attributes, self.pattern.write(replace));
        match &self.member {
            None => pattern,
            Some(_) if self.is_shorthand && matches!(self.pattern, Pattern::Binding(..)) => {
                quote!(#(#attributes)* #pattern)
            }
            Some(member) => quote!(#(#attributes)* #member: #pattern),
        }
    }
}

impl Compound {
    /// Whether a field with this pattern may hold a child or a list. Only its type can tell.
    pub fn may_need_step(&self) -> bool {
        self.constructor.is_some() || self.brackets == Brackets::Square
    }

    /// The same constructor, with `pattern` for one part and nothing for the others.
    pub fn with_only(&self, index: usize, pattern: Pattern) -> Self {
        let mut parts = Vec::new();
        for (other, part) in self.parts.iter().enumerate() {
            let mut kept = Subpattern::positional(match &part.pattern {
                _ if other == index => pattern.clone(),
                Pattern::Binding(_, Some(rest)) if rest.is_rest() => (**rest).clone(),
                rest if rest.is_rest() => rest.clone(),
                _ if part.member.is_some() => continue,
                _ => Pattern::wildcard(),
            });
            kept.member.clone_from(&part.member);
            parts.push(kept);
        }
        let constructor = self.constructor.clone();
        Self {
            constructor,
            parts,
            ..*self
        }
    }

    pub fn write<'a>(
        &'a self,
        replace: &mut dyn FnMut(&'a Pattern) -> Option<TokenStream>,
    ) -> TokenStream {
        let parts = self.parts.iter().map(|part| part.write(replace));
        let constructor = self.constructor.as_ref().map(|it| &it.tokens);
        match self.brackets {
            Brackets::None => quote!(#constructor),
            Brackets::Round => quote_spanned!(self.span=> #constructor(#(#parts,)*)),
            Brackets::Square => quote_spanned!(self.span=> [#(#parts,)*]),
            Brackets::Curly { has_rest } => {
                let rest = has_rest.then(|| quote!(..));
                quote_spanned!(self.span=> #constructor { #(#parts,)* #rest })
            }
        }
    }
}

impl Binding {
    pub fn plain(name: &Ident) -> Self {
        Self {
            by_ref: None,
            mutability: None,
            name: name.clone(),
        }
    }
}

impl ToTokens for Binding {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.by_ref.to_tokens(tokens);
        self.mutability.to_tokens(tokens);
        self.name.to_tokens(tokens);
    }
}
