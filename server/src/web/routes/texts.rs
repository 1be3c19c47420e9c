use axum::Extension;
use axum::extract::State;
use axum::response::Html;
use bmj_app::{Visit, pages};

use crate::web::Site;
use crate::web::failure::Answer;

pub async fn home(State(site): State<Site>, Extension(visit): Extension<Visit>) -> Answer<Html<String>> {
    site.page(visit, |visit, index| Ok(pages::home::home(visit, index.directory()))).await
}

pub async fn about(State(site): State<Site>, Extension(visit): Extension<Visit>) -> Answer<Html<String>> {
    site.page(visit, |visit, _| Ok(pages::about::about(visit))).await
}

pub async fn help(State(site): State<Site>, Extension(visit): Extension<Visit>) -> Answer<Html<String>> {
    site.page(visit, |visit, _| Ok(pages::help::help(visit))).await
}
