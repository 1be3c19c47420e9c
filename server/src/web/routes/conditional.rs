//! Conditional requests, which spare a client from downloading a response that it already has.

use axum::body::Body;
use axum::extract::Request;
use axum::http::{HeaderValue, Method, StatusCode, header};
use axum::middleware::Next;
use axum::response::Response;
use sha2::{Digest, Sha256};

use crate::web::HttpError;
use crate::web::error::HttpResult;

/// Middleware that adds an ETag, and answers 304 if the client has that version. The tag is a hash
/// of the body, so all servers agree on it. It is weak because the body may be compressed.
pub async fn with_etag(request: Request, next: Next) -> HttpResult {
    let (is_a_read, known) = (
        request.method() != Method::POST,
        Vec::from_iter(
            request
                .headers()
                .get_all(header::IF_NONE_MATCH)
                .iter()
                .cloned(),
        ),
    );
    let response = next.run(request).await;
    if !is_a_read || response.status() != StatusCode::OK {
        return Ok(response);
    }
    let (mut head, body) = response.into_parts();
    let mut content = axum::body::to_bytes(body, usize::MAX)
        .await
        .map_err(HttpError::internal)?;
    let tag = format!("\"{}\"", hex::encode(&Sha256::digest(&content)[..12]));
    let mut known = known
        .iter()
        .filter_map(|tags| tags.to_str().ok())
        .flat_map(|tags| tags.split(','))
        .map(str::trim);
    if known.any(|own| own == "*" || own.trim_start_matches("W/") == tag) {
        head.status = StatusCode::NOT_MODIFIED;
        head.headers.remove(header::CONTENT_LENGTH);
        content.clear();
    }
    head.headers.insert(
        header::ETAG,
        HeaderValue::try_from(format!("W/{tag}")).map_err(HttpError::internal)?,
    );
    Ok(Response::from_parts(head, Body::from(content)))
}
