//! Tokens.

use logos::Logos;

use crate::error::{Error, Span};

#[derive(Logos, Clone, Copy, Debug, PartialEq)]
#[logos(skip r"[ \t\r\n]+", skip(r"//[^\n]*", allow_greedy = true))]
#[rustfmt::skip]
pub enum Token {
    #[token("(")] LeftParen,
    #[token(")")] RightParen,
    #[token("{")] LeftBrace,
    #[token("}")] RightBrace,
    #[token(",")] Comma,
    #[token(".")] Dot,
    #[token(";")] Semicolon,
    #[token("-")] Minus,
    #[token("+")] Plus,
    #[token("/")] Slash,
    #[token("*")] Star,
    #[token("!")] Bang,
    #[token("!=")] BangEqual,
    #[token("=")] Equal,
    #[token("==")] EqualEqual,
    #[token(">")] Greater,
    #[token(">=")] GreaterEqual,
    #[token("<")] Less,
    #[token("<=")] LessEqual,
    #[token("and")] And,
    #[token("class")] Class,
    #[token("else")] Else,
    #[token("false")] False,
    #[token("for")] For,
    #[token("fun")] Fun,
    #[token("if")] If,
    #[token("nil")] Nil,
    #[token("or")] Or,
    #[token("print")] Print,
    #[token("return")] Return,
    #[token("super")] Super,
    #[token("this")] This,
    #[token("true")] True,
    #[token("var")] Var,
    #[token("while")] While,
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")] Identifier,
    #[regex(r"[0-9]+(\.[0-9]+)?")] Number,
    #[regex(r#""[^"]*""#)] Text,
    #[regex(r#""[^"]*"#)] UnterminatedText,
    End,
}

/// The tokens, ending in [`Token::End`]. What is not a token is reported and left out.
pub fn tokens(source: &str, errors: &mut Vec<Error>) -> Vec<(Token, Span)> {
    let mut tokens = Vec::new();
    for (token, range) in Token::lexer(source).spanned() {
        let span = Span {
            start: range.start,
            end: range.end,
        };
        match token {
            Ok(Token::UnterminatedText) => {
                errors.push(Error::at(
                    Some(&Span {
                        end: span.start + 1,
                        ..span
                    }),
                    "Unterminated string.",
                ));
            }
            Ok(token) => tokens.push((token, span)),
            Err(()) => {
                // It may be invisible, or look like another.
                let unusual = source[range]
                    .chars()
                    .next()
                    .filter(|c| !c.is_ascii_graphic());
                let code = unusual.map(|c| format!(" It is U+{:04X}.", u32::from(c)));
                errors.push(Error::at(
                    Some(&span),
                    format!("Unexpected character.{}", code.unwrap_or_default()),
                ));
            }
        }
    }
    let end = source.trim_end().len();
    tokens.push((Token::End, Span { start: end, end }));
    tokens
}
