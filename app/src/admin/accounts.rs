//! Signing in, and the accounts.

use bmj_model::Account;
use leptos::prelude::*;

use super::form::{Fields, Form, button, buttons};
use crate::parts::controls::{hidden, list};
use crate::{Page, Visit};

fn narrow(fields: Fields<'_>, title: &str, content: Vec<AnyView>) -> Page {
    Page::titled(fields.visit.text(title), view! { {fields.faults()} <div class="narrow">{fields.form(content)}</div> })
}

pub fn sign_in(visit: &Visit, form: &Form) -> Page {
    let fields = Fields { visit, form };
    let (name, password) = (
        fields.field("name", "account-name").credential("username"),
        fields.field("password", "account-password").credential("current-password"),
    );
    narrow(
        fields,
        "sign-in",
        vec![name, password, hidden("next", form.get("next")), buttons(button(visit, "save", "sign-in-button"))],
    )
}

pub fn first_administrator(visit: &Visit, form: &Form) -> Page {
    let fields = Fields { visit, form };
    let (name, password) = (
        fields.field("name", "account-name").credential("username"),
        fields.field("password", "account-new-password").credential("new-password"),
    );
    narrow(
        fields,
        "account-first",
        vec![name, password, hidden("token", form.get("token")), buttons(button(visit, "save", "account-add"))],
    )
}

pub fn own_password(visit: &Visit, form: &Form) -> Page {
    let fields = Fields { visit, form };
    let old = fields.field("current", "account-present-password").credential("current-password");
    narrow(
        fields,
        "account-change-password",
        vec![
            old,
            fields.field("password", "account-new-password").credential("new-password"),
            buttons(button(visit, "save", "save")),
        ],
    )
}

pub fn accounts(visit: &Visit, form: &Form, accounts: &[Account]) -> Page {
    let fields = Fields { visit, form };
    let account = |account: &Account| {
        let standing = match account {
            Account { is_disabled: true, .. } => "part-is-disabled",
            Account { is_admin: true, .. } => "part-is-admin",
            _ => "account-editor",
        };
        let role = if account.is_admin {
            button(visit, "demote", "account-demote")
        } else {
            button(visit, "promote", "account-promote")
        };
        let access = if account.is_disabled {
            button(visit, "enable", "account-enable")
        } else {
            button(visit, "disable", "account-disable")
        };
        view! { <b>{account.name.clone()}</b> <span class="stamp">{visit.text(standing)}</span> {fields.form((hidden("account", &account.name), buttons((role, access))))} }.into_any()
    };
    let new = (
        fields.field("name", "account-name").credential("off"),
        fields.field("password", "account-new-password").credential("new-password"),
    );
    let whose = fields
        .field("account", "subject-account")
        .choice("whole", accounts.iter().map(|account| (&account.name, account.name.clone())));
    let body = view! {
        {fields.faults()} {list("ruled", accounts.iter().map(account))}
        <div class="narrow">
            <h2>{visit.text("account-add")}</h2>
            {fields.form((new, fields.field("is_admin", "part-is-admin").tick(), buttons(button(visit, "save", "account-add"))))}
            <h2>{visit.text("account-change-password")}</h2>
            {fields.form((whose, fields.field("replacement", "account-new-password").credential("new-password"), buttons(button(visit, "password", "account-change-password"))))}
        </div>
    };
    Page::titled(visit.text("admin-accounts"), body)
}
