//! `#[inlined]`, for `ionprod-core` alone.
//!
//! Code that is not inlined into the function that chose the vector instructions cannot use them,
//! so a build for speed must inline all that a vector reaches. A build for size must not.
//!
//! This crate is internal to ionprod: any release may change it.

use proc_macro::{Delimiter, Group, TokenStream, TokenTree};

/// Inlines a function wherever the core sets `cfg(speed)`. On an `impl` or a `trait`, it does so
/// for every function that has no such attribute of its own.
///
/// `#[inlined(else_never)]` also keeps a function out of line in every other build, where its
/// frame would otherwise add to its caller's stack.
#[proc_macro_attribute]
pub fn inlined(argument: TokenStream, item: TokenStream) -> TokenStream {
    let attributes = match argument.to_string().as_str() {
        "" => "#[cfg_attr(speed, inline(always))]",
        "else_never" => "#[cfg_attr(speed, inline(always))] #[cfg_attr(not(speed), inline(never))]",
        other => panic!("unknown argument `{other}`"),
    };
    let attributes: TokenStream = attributes.parse().expect("they are attributes");
    let mut tokens: Vec<_> = item.into_iter().collect();
    if is_function(&tokens) {
        return attributes.into_iter().chain(tokens).collect();
    }
    let Some(TokenTree::Group(body)) = tokens.pop() else { panic!("not a function or a block") };
    let (members, mut marked) = (Vec::from_iter(body.stream()), TokenStream::new());
    for member in members.split_inclusive(|token| is_block(token) || token.to_string() == ";") {
        if is_function(member) && !member.iter().any(is_inline_attribute) {
            marked.extend([attributes.clone()]);
        }
        marked.extend(member.iter().cloned());
    }
    let mut block = Group::new(Delimiter::Brace, marked);
    block.set_span(body.span());
    tokens.into_iter().chain([block.into()]).collect()
}

fn is_block(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
}

/// Whether the tokens are a function with a body.
fn is_function(tokens: &[TokenTree]) -> bool {
    tokens.iter().any(|token| token.to_string() == "fn") && tokens.last().is_some_and(is_block)
}

fn is_inline_attribute(token: &TokenTree) -> bool {
    let TokenTree::Group(group) = token else { return false };
    let text = group.stream().to_string();
    group.delimiter() == Delimiter::Bracket && !text.starts_with("doc") && text.contains("inline")
}
