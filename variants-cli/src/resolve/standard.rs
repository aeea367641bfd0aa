//! What is known of the standard library, whose source is not read.

/// The traits that a mirror may derive, and `Copy`, which some impls of those ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Trait {
    Debug,
    Clone,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Copy,
}

impl Trait {
    pub const DERIVABLE: [Self; 7] = [
        Self::Debug,
        Self::Clone,
        Self::PartialEq,
        Self::Eq,
        Self::PartialOrd,
        Self::Ord,
        Self::Hash,
    ];

    pub fn name(self) -> String {
        format!("{self:?}")
    }

    pub(super) fn named(name: &str) -> Option<Self> {
        let mut all = Self::DERIVABLE.into_iter().chain([Self::Copy]);
        all.find(|it| it.name() == name)
    }

    pub fn supertraits(self) -> &'static [Self] {
        match self {
            Self::Eq | Self::PartialOrd => &[Self::PartialEq],
            Self::Ord => &[Self::PartialEq, Self::Eq, Self::PartialOrd],
            Self::Copy => &[Self::Clone],
            _ => &[],
        }
    }
}

/// Which of the traits a type has. Unless a rule says otherwise, its arguments need them too.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Rule {
    All,
    AllButCopy,
    Float,
    /// `Clone` whatever it points to.
    Shared,
    /// Compares by `Eq` and `Hash` of the first argument, and has no order or hash.
    Hashed,
    Range,
    RefCell,
    /// Its argument must be `Copy`.
    Cell,
    /// All, whatever the argument.
    Phantom,
    DebugOnly,
    /// The item is a trait or a module, or a type with none of the traits.
    None,
}

const INTEGERS: &str = "bool char u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize";

const PRELUDE: &str = "Box Option Result String Vec Clone Copy Default Drop Eq Ord PartialEq \
    PartialOrd Send Sized Sync Unpin AsRef AsMut From Into TryFrom TryInto Fn FnMut FnOnce \
    Iterator IntoIterator FromIterator Extend ToOwned ToString";

/// A module, names in it, and their rule.
const ITEMS: &[(&str, &str, Rule)] = &[
    ("any", "Any", Rule::None),
    ("borrow", "Cow", Rule::Shared),
    ("borrow", "Borrow ToOwned", Rule::None),
    ("boxed", "Box", Rule::AllButCopy),
    ("cell", "Cell", Rule::Cell),
    ("cell", "RefCell", Rule::RefCell),
    ("clone", "Clone", Rule::None),
    ("cmp", "Ordering Reverse", Rule::All),
    ("cmp", "Eq Ord PartialEq PartialOrd", Rule::None),
    (
        "collections",
        "BTreeMap BTreeSet LinkedList VecDeque",
        Rule::AllButCopy,
    ),
    ("collections", "HashMap HashSet", Rule::Hashed),
    ("convert", "Infallible", Rule::All),
    (
        "convert",
        "AsMut AsRef From Into TryFrom TryInto",
        Rule::None,
    ),
    ("default", "Default", Rule::None),
    ("ffi", "CStr CString OsStr OsString", Rule::AllButCopy),
    ("fmt", "Debug Display", Rule::None),
    ("hash", "Hash", Rule::None),
    (
        "iter",
        "Extend FromIterator IntoIterator Iterator",
        Rule::None,
    ),
    ("marker", "PhantomData", Rule::Phantom),
    ("marker", "Copy Send Sized Sync Unpin", Rule::None),
    ("net", "IpAddr Ipv4Addr Ipv6Addr SocketAddr", Rule::All),
    (
        "num",
        "NonZero NonZeroU8 NonZeroU16 NonZeroU32 NonZeroU64 NonZeroUsize",
        Rule::All,
    ),
    (
        "num",
        "NonZeroI8 NonZeroI16 NonZeroI32 NonZeroI64 NonZeroIsize Wrapping",
        Rule::All,
    ),
    ("ops", "Range RangeInclusive Bound", Rule::Range),
    ("ops", "Drop Fn FnMut FnOnce", Rule::None),
    ("option", "Option", Rule::All),
    ("path", "Path PathBuf", Rule::AllButCopy),
    ("rc", "Rc", Rule::Shared),
    ("result", "Result", Rule::All),
    ("string", "String", Rule::AllButCopy),
    ("string", "ToString", Rule::None),
    ("sync", "Arc", Rule::Shared),
    ("sync", "Mutex RwLock", Rule::DebugOnly),
    ("time", "Duration Instant SystemTime", Rule::All),
    ("vec", "Vec", Rule::AllButCopy),
];

fn has(names: &str, name: &str) -> bool {
    names.split(' ').any(|it| it == name)
}

pub(super) fn is_primitive(name: &str) -> bool {
    has(INTEGERS, name) || has("str f32 f64", name)
}

/// The path of a name that every module has.
pub(super) fn prelude(name: &str) -> Option<Vec<String>> {
    let module = match is_primitive(name) {
        true => "primitive",
        false => {
            ITEMS
                .iter()
                .find(|it| has(PRELUDE, name) && has(it.1, name))?
                .0
        }
    };
    Some(vec![module.to_owned(), name.to_owned()])
}

/// What a glob of the module brings in under a name.
pub(super) fn member(mut module: Vec<String>, name: &str) -> Option<Vec<String>> {
    let exists = ITEMS.iter().any(|it| match &module[..] {
        [] => it.0 == name,
        [only] => it.0 == only && has(it.1, name),
        _ => false,
    });
    module.push(name.to_owned());
    exists.then_some(module)
}

/// The one spelling of a path, since an item can have several.
pub(super) fn canonical(path: &[String]) -> String {
    if let [module, .., name] = path {
        if module == "primitive" {
            return name.clone();
        }
        let is_it =
            |it: &&(&str, &str, Rule)| (module == it.0 || module == "prelude") && has(it.1, name);
        if let Some((module, ..)) = ITEMS.iter().find(is_it) {
            return format!("std::{module}::{name}");
        }
    }
    format!("std::{}", path.join("::"))
}

pub(super) fn rule(path: &str) -> Option<Rule> {
    match path.split("::").collect::<Vec<_>>()[..] {
        ["str"] => Some(Rule::AllButCopy),
        ["f32" | "f64"] => Some(Rule::Float),
        [_] => Some(Rule::All),
        [_, module, name] => Some(ITEMS.iter().find(|it| it.0 == module && has(it.1, name))?.2),
        _ => None,
    }
}

/// Whether the traits of this type are known.
pub fn is_known_standard(path: &str) -> bool {
    rule(path).is_some()
}

/// The bare name that every module has for this path.
pub fn prelude_name(path: &str) -> Option<&str> {
    let name = path.rsplit("::").next()?;
    (canonical(&prelude(name)?) == path).then_some(name)
}
