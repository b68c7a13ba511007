//! Cuts each of progenitor's methods down to the part that builds the request.
//!
//! Sending, retrying and judging the reply belong to the one transport. What is left is a plain
//! function, which costs far less to compile than an `async` one.

use syn::{Expr, Pat, Stmt, parse_quote};

use crate::error::{Problem, problem};

pub fn rewrite(methods: Vec<syn::ImplItemFn>) -> Result<syn::ItemImpl, Problem> {
    let mut block: syn::ItemImpl = parse_quote!(impl Requests {});
    let template: syn::ImplItemFn = parse_quote! {
        #[inline]
        pub(crate) fn name() -> Payload {}
    };
    for mut method in methods {
        let name = method.sig.ident.clone();
        let unexpected = || problem!("progenitor's method {name} does not have the expected shape");
        let statements = std::mem::take(&mut method.block.stmts);
        let url = statements.iter().find_map(|s| binding(s, "url"));
        let path = url.and_then(path_in).ok_or_else(unexpected)?;
        let request = statements
            .iter()
            .find_map(|s| binding(s, "request"))
            .ok_or_else(unexpected)?;
        let Expr::Try(request) = request else {
            return Err(unexpected());
        };
        let request = without_version_header((*request.expr).clone()).ok_or_else(unexpected)?;
        method.block.stmts = vec![parse_quote!(let url = #path;), Stmt::Expr(request, None)];
        method.attrs = template.attrs.clone();
        method.vis = template.vis.clone();
        method.sig.asyncness = None;
        method.sig.output = template.sig.output.clone();
        block.items.push(syn::ImplItem::Fn(method));
    }
    Ok(block)
}

/// The value of `let name = value;`.
fn binding<'a>(statement: &'a Stmt, name: &str) -> Option<&'a Expr> {
    let Stmt::Local(local) = statement else {
        return None;
    };
    let Pat::Ident(pattern) = &local.pat else {
        return None;
    };
    (pattern.ident == name).then_some(&*local.init.as_ref()?.expr)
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

/// Takes `.headers(..)`, which carries only an `api-version` that UniBee does not read, out of
/// `builder.headers(..).build()`.
fn without_version_header(request: Expr) -> Option<Expr> {
    let Expr::MethodCall(mut build) = request else {
        return None;
    };
    let Expr::MethodCall(headers) = *build.receiver else {
        return None;
    };
    build.receiver = headers.receiver;
    (headers.method == "headers").then_some(Expr::MethodCall(build))
}
