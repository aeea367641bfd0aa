//! A language from `#[ast]`, for another crate to extend.

#[variants::ast(Sql, annotation = u32)]
pub mod sql {
    #[sort]
    #[derive(Clone, Debug, PartialEq)]
    pub enum Expr {
        Column(Name),
        Exists(Box<Query>),
    }

    #[sort]
    #[derive(Clone, Debug, Default, PartialEq)]
    pub struct Query {
        pub from: Vec<Join>,
        pub filter: Option<Expr>,
    }

    #[derive(Clone, Debug, PartialEq)]
    pub struct Join {
        pub table: Name,
        pub on: Option<Box<Expr>>,
    }

    #[sort]
    #[derive(Clone, Debug, PartialEq)]
    pub struct Name(pub Vec<String>);
}
