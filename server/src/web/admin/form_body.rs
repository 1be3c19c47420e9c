//! Reads a form, and any file in it, from a request's body, within the limits on their size.

use axum::body::{Body, Bytes, to_bytes};
use axum::extract::{FromRequest, Multipart, Request};
use axum::http::request::Parts;
use axum::http::{StatusCode, header};
use bmj_app::admin::Form;
use bmj_model::{Message, limits};

use crate::web::error::{HttpError, HttpResult};

pub const LARGEST_FORM: usize = 2 << 20;
/// The largest upload, with room for the other fields of its form.
pub const LARGEST_REQUEST: usize = limits::UPLOAD_BYTES + (64 << 10);

/// The name and the content of an uploaded file.
pub type File = (String, Bytes);

fn too_large(key: &'static str) -> HttpError {
    HttpError::new(StatusCode::PAYLOAD_TOO_LARGE, Message::new(key))
}

/// Reads a URL-encoded form of at most `limit` bytes.
pub async fn read_encoded(body: Body, limit: usize) -> HttpResult<Form> {
    let body = to_bytes(body, limit).await;
    Ok(Form::decoded(
        &body.map_err(|_| too_large("error-form-too-large"))?,
    ))
}

/// Reads the form of an editor who is signed in, which may be a multipart form with a file.
pub async fn read(parts: &Parts, body: Body) -> HttpResult<(Form, Option<File>)> {
    let header = |name| {
        parts
            .headers
            .get(name)
            .and_then(|value| value.to_str().ok())
            .unwrap_or_default()
    };
    if !header(header::CONTENT_TYPE).starts_with("multipart/") {
        Ok((read_encoded(body, LARGEST_FORM).await?, None))
    } else if header(header::CONTENT_LENGTH)
        .parse()
        .is_ok_and(|length: usize| length > LARGEST_REQUEST)
    {
        Err(too_large("error-upload-too-large"))
    } else {
        read_multipart(Request::from_parts(parts.clone(), body)).await
    }
}

async fn read_multipart(request: Request) -> HttpResult<(Form, Option<File>)> {
    let unreadable = |status| match status {
        StatusCode::PAYLOAD_TOO_LARGE => too_large("error-upload-too-large"),
        _ => Message::new("error-bad-request")
            .with("cause", status)
            .into(),
    };
    let mut parts = Multipart::from_request(request, &())
        .await
        .map_err(|refusal| unreadable(refusal.status()))?;
    let (mut form, mut file) = (Form::default(), None);
    while let Some(part) = parts
        .next_field()
        .await
        .map_err(|error| unreadable(error.status()))?
    {
        let (name, file_name) = (
            part.name().unwrap_or_default().to_owned(),
            part.file_name().map(bmj_text::tidy),
        );
        let content = part
            .bytes()
            .await
            .map_err(|error| unreadable(error.status()))?;
        match file_name {
            Some(_) if content.len() > limits::UPLOAD_BYTES => {
                return Err(too_large("error-upload-too-large"));
            }
            Some(file_name) => file = Some((file_name, content)),
            None => form.push(&name, String::from_utf8_lossy(&content)),
        }
    }
    Ok((form, file))
}
