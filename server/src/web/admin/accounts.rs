//! The route by which administrators add and change accounts.

use axum::Extension;
use bmj_app::admin::accounts;
use bmj_app::admin_routes::Route;
use bmj_catalog::AccountChange;

use super::request::AdminRequest;
use super::sign_in::new_password;
use crate::web::error::HttpResult;

pub async fn accounts(Extension(mut request): Extension<AdminRequest>) -> HttpResult {
    let (command, is_admin, catalog) = (
        request.command().to_owned(),
        request.form.has("is_admin"),
        request.state.catalog.clone(),
    );
    let change = match command.as_str() {
        "save" => new_password(&mut request, "password")
            .await?
            .map(|password_hash| AccountChange::Add {
                password_hash,
                is_admin,
            }),
        "password" => new_password(&mut request, "replacement")
            .await?
            .map(AccountChange::Password),
        "promote" | "demote" => Some(AccountChange::Admin(command == "promote")),
        "disable" | "enable" => Some(AccountChange::Disabled(command == "disable")),
        _ => None,
    };
    let (actor, name) = (
        request.account().name,
        request
            .form
            .text(if command == "save" { "name" } else { "account" }),
    );
    if let Some(change) = change
        && let Some(action) = request.note(catalog.change_account(&actor, &name, change).await)?
    {
        // Administrators who give up their role may no longer open this page.
        let has_stepped_down = command == "demote" && name.to_lowercase() == actor.to_lowercase();
        let next = if has_stepped_down {
            Route::Home
        } else {
            Route::Accounts
        };
        return Ok(request.done(next.path(), action).await);
    }
    let all = catalog.accounts().await?;
    request
        .show(move |context, form, _| Ok(accounts::accounts(context, form, &all)))
        .await
}
