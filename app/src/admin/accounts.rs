//! The pages for signing in and for managing accounts.

use bmj_model::Account;
use leptos::prelude::*;

use super::form::{Faults, Fields, Form, button, buttons};
use crate::parts::controls::{hidden, list};
use crate::{Page, PageContext};

fn narrow_form_page(fields: Fields<'_>, title: &str, content: Vec<AnyView>) -> Page {
    Page::titled(
        fields.context.text(title),
        view! {
            <Faults context=fields.context form=fields.form />
            <div class="narrow">{fields.form(content)}</div>
        },
    )
}

/// The page that asks an editor for a name and a password.
pub fn sign_in(context: &PageContext, form: &Form) -> Page {
    let fields = Fields { context, form };
    let (name, password) = (
        fields.field("name", "account-name").credential("username"),
        fields
            .field("password", "account-password")
            .credential("current-password"),
    );
    narrow_form_page(
        fields,
        "sign-in",
        vec![
            name,
            password,
            hidden("next", form.get("next")),
            buttons(button(context, "save", "sign-in-button")),
            view! { <p class="whole quiet">{context.text("sign-in-forgotten")}</p> }.into_any(),
        ],
    )
}

/// The page on which the holder of an invitation creates the first account.
pub fn first_administrator(context: &PageContext, form: &Form) -> Page {
    let fields = Fields { context, form };
    let (name, password) = (
        fields.field("name", "account-name").credential("username"),
        fields
            .field("password", "account-new-password")
            .credential("new-password"),
    );
    narrow_form_page(
        fields,
        "account-first",
        vec![
            name,
            password,
            hidden("token", form.get("token")),
            buttons(button(context, "save", "account-add")),
        ],
    )
}

/// The page on which an editor changes their own password.
pub fn own_password(context: &PageContext, form: &Form) -> Page {
    let fields = Fields { context, form };
    let old = fields
        .field("current", "account-present-password")
        .credential("current-password");
    narrow_form_page(
        fields,
        "account-change-password",
        vec![
            old,
            fields
                .field("password", "account-new-password")
                .credential("new-password"),
            buttons(button(context, "save", "save")),
        ],
    )
}

/// The page on which administrators add accounts, and change their rights and passwords.
pub fn accounts(context: &PageContext, form: &Form, accounts: &[Account]) -> Page {
    let fields = Fields { context, form };
    let account = |account: &Account| {
        let status = match account {
            Account {
                is_disabled: true, ..
            } => "part-is-disabled",
            Account { is_admin: true, .. } => "part-is-admin",
            _ => "account-editor",
        };
        let role = if account.is_admin {
            button(context, "demote", "account-demote")
        } else {
            button(context, "promote", "account-promote")
        };
        let access = if account.is_disabled {
            button(context, "enable", "account-enable")
        } else {
            button(context, "disable", "account-disable")
        };
        view! {
            <b>{account.name.clone()}</b>
            <span class="stamp">{context.text(status)}</span>
            {fields.form((hidden("account", &account.name), buttons((role, access))))}
        }
        .into_any()
    };
    let new = (
        fields.field("name", "account-name").credential("off"),
        fields
            .field("password", "account-new-password")
            .credential("new-password"),
    );
    let account_choice = fields.field("account", "subject-account").choice(
        "whole",
        accounts
            .iter()
            .map(|account| (&account.name, account.name.clone())),
    );
    let body = view! {
        <Faults context form />
        {list("ruled", accounts.iter().map(account))}
        <div class="narrow">
            <h2>{context.text("account-add")}</h2>
            {fields
                .form((
                    new,
                    fields.field("is_admin", "part-is-admin").tick(),
                    buttons(button(context, "save", "account-add")),
                ))}
            <h2>{context.text("account-change-password")}</h2>
            {fields
                .form((
                    account_choice,
                    fields.field("replacement", "account-new-password").credential("new-password"),
                    buttons(button(context, "password", "account-change-password")),
                ))}
        </div>
    };
    Page::titled(context.text("admin-accounts"), body)
}

/// Tells an editor whose login has ended that the form will come back after they sign in.
pub fn form_is_kept(context: &PageContext) -> AnyView {
    view! { <p class="notice">{context.text("sign-in-form-is-kept")}</p> }.into_any()
}
