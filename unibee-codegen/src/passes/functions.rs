//! Cuts each of progenitor's functions down to the part that builds the request.
//!
//! Sending, retrying and checking the reply are left to unibee-api's transport. What is left is a
//! plain function, which costs far less to compile than an `async` one.

use quote::quote;
use syn::{Expr, ExprMethodCall, FnArg, GenericArgument, Pat, PathArguments, Stmt, parse_quote};

use super::attributes;
use super::fields::WrittenTypes;
use crate::api::{Method, Role};
use crate::emit::ident;
use crate::error::{Problem, problem};

/// A function whose body has been taken apart.
pub struct Function {
    /// With no body.
    item: syn::ImplItemFn,
    path: String,
    /// The chain that builds the request, from `self.client.post(url)` to `.build()`.
    calls: Vec<ExprMethodCall>,
}

impl Function {
    pub fn open(mut item: syn::ImplItemFn) -> Result<Function, Problem> {
        let statements = std::mem::take(&mut item.block.stmts);
        let value_of = |name: &str| statements.iter().find_map(|it| binding(it, name));
        let path = value_of("url").and_then(path_in);
        match (path, value_of("request")) {
            (Some(path), Some(Expr::Try(request))) => {
                Ok(Function { item, path, calls: chain((*request.expr).clone()) })
            }
            _ => Err(unexpected(&item)),
        }
    }

    /// The type of each query parameter, by its name on the wire.
    pub fn query_types(&self) -> WrittenTypes {
        let queries = self.calls.iter().filter(|call| call.method == "query");
        let names = queries.filter_map(|call| parameter_name(call.args.first()?));
        // progenitor adds the parameters to the query in the order of the arguments.
        let types = self.item.sig.inputs.iter().filter_map(|input| match input {
            FnArg::Typed(argument) => Some((*argument.ty).clone()),
            FnArg::Receiver(_) => None,
        });
        WrittenTypes::new(names.zip(types))
    }

    /// The function takes the route's request type, and returns a `Payload` of its reply type.
    pub fn rewrite(self, method: &Method) -> Result<syn::ImplItemFn, Problem> {
        let Function { mut item, path, calls } = self;
        let reply = success_type(&item.sig.output).ok_or_else(|| unexpected(&item))?;
        let start = calls.first().ok_or_else(|| unexpected(&item))?;
        let request = ident(&method.type_name(Role::Request));
        // The headers that progenitor sets are left out, since UniBee reads none of them.
        let (argument, placement) = if method.verb.has_body() {
            (ident("body"), ident("json"))
        } else {
            (ident("query"), ident("query"))
        };
        item.sig.output = parse_quote!(-> Payload<#reply>);
        item.sig.inputs = parse_quote!(&self, #argument: &#request);
        item.sig.generics = Default::default();
        item.sig.asyncness = None;
        item.attrs = attributes(quote!(#[inline]))?;
        item.vis = parse_quote!(pub(crate));
        item.block = parse_quote!({
            let url = #path;
            #start.#placement(#argument)
        });
        Ok(item)
    }
}

fn unexpected(function: &syn::ImplItemFn) -> Problem {
    let name = &function.sig.ident;
    problem!("progenitor's function {name} does not have the expected shape")
}

/// The value of `let name = value;`. progenitor puts underscores in front of a name that one of the
/// arguments has too.
fn binding<'a>(statement: &'a Stmt, name: &str) -> Option<&'a Expr> {
    let Stmt::Local(local) = statement else {
        return None;
    };
    let Pat::Ident(pattern) = &local.pat else {
        return None;
    };
    let is_match = pattern.ident.to_string().trim_start_matches('_') == name;
    is_match.then_some(&*local.init.as_ref()?.expr)
}

/// The path in `format!("{}/path", self.baseurl)`.
fn path_in(url: &Expr) -> Option<String> {
    let Expr::Macro(format) = url else {
        return None;
    };
    let template: syn::LitStr =
        syn::parse2(format.mac.tokens.clone().into_iter().next()?.into()).ok()?;
    template.value().strip_prefix("{}").map(str::to_owned)
}

/// The calls of `a.b().c()` in order. Only the first keeps its receiver, and its argument is `url`.
fn chain(mut expression: Expr) -> Vec<ExprMethodCall> {
    let mut calls = Vec::new();
    while let Expr::MethodCall(mut call) = expression {
        expression = match *call.receiver {
            Expr::MethodCall(_) => std::mem::replace(&mut *call.receiver, Expr::PLACEHOLDER),
            _ => {
                call.args = parse_quote!(url);
                Expr::PLACEHOLDER
            }
        };
        calls.push(call);
    }
    calls.reverse();
    calls
}

/// The name in `&QueryParam::new("name", &value)`, without the `[]` of a list.
fn parameter_name(argument: &Expr) -> Option<String> {
    let Expr::Reference(reference) = argument else {
        return None;
    };
    let Expr::Call(call) = &*reference.expr else {
        return None;
    };
    let name = call.args.first()?;
    let name: syn::LitStr = syn::parse2(quote!(#name)).ok()?;
    Some(name.value().trim_end_matches("[]").to_owned())
}

/// The `T` of `Result<ResponseValue<T>, Error<E>>`.
fn success_type(output: &syn::ReturnType) -> Option<syn::Type> {
    let syn::ReturnType::Type(_, result) = output else {
        return None;
    };
    first_argument(first_argument(result)?).cloned()
}

fn first_argument(ty: &syn::Type) -> Option<&syn::Type> {
    let syn::Type::Path(ty) = ty else { return None };
    let PathArguments::AngleBracketed(generics) = &ty.path.segments.last()?.arguments else {
        return None;
    };
    match generics.args.first()? {
        GenericArgument::Type(argument) => Some(argument),
        _ => None,
    }
}
