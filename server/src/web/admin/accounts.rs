use axum::Extension;
use bmj_app::admin::accounts;
use bmj_catalog::AccountChange;

use super::desk::Desk;
use super::sign_in::new_password;
use crate::web::failure::Answer;

pub async fn accounts(Extension(mut desk): Extension<Desk>) -> Answer {
    let (deed, is_admin, catalog) = (desk.deed().to_owned(), desk.form.has("is_admin"), desk.site.catalog.clone());
    let change = match deed.as_str() {
        "save" => new_password(&mut desk, "password")
            .await?
            .map(|password_hash| AccountChange::Add { password_hash, is_admin }),
        "password" => new_password(&mut desk, "replacement").await?.map(AccountChange::Password),
        "promote" | "demote" => Some(AccountChange::Admin(deed == "promote")),
        "disable" | "enable" => Some(AccountChange::Disabled(deed == "disable")),
        _ => None,
    };
    let (actor, name) = (desk.account().name, desk.form.text(if deed == "save" { "name" } else { "account" }));
    if let Some(change) = change
        && let Some(action) = desk.note(catalog.change_account(&actor, &name, change).await)?
    {
        return Ok(desk.done("/admin/accounts", action).await);
    }
    let all = catalog.accounts().await?;
    desk.show(move |visit, form, _| Ok(accounts::accounts(visit, form, &all))).await
}
