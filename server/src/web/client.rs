//! What a request says about its client: the cookies, the IP address and whether it uses HTTPS.

use std::net::{IpAddr, SocketAddr};

use axum::extract::{ConnectInfo, Request};
use axum::http::{HeaderMap, HeaderValue, header};

pub const LOGIN_COOKIE: &str = "bmj_login";
/// The largest form that someone who is not signed in may send, in bytes.
pub const LARGEST_PUBLIC_FORM: usize = 64 << 10;

/// The ending of a cookie's name when it is set over HTTPS. A browser does not let a page that came
/// over HTTP replace a Secure cookie, so the two need different names.
const SECURE_ENDING: &str = "_secure";

/// The cookie's value, whether it was set over HTTPS or over HTTP.
pub fn cookie<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a str> {
    cookie_named(headers, &[name, SECURE_ENDING].concat()).or_else(|| cookie_named(headers, name))
}

fn cookie_named<'a>(headers: &'a HeaderMap, name: &str) -> Option<&'a str> {
    let lines = headers
        .get_all(header::COOKIE)
        .iter()
        .filter_map(|line| std::str::from_utf8(line.as_bytes()).ok());
    lines
        .flat_map(|line| line.split(';'))
        .find_map(|pair| pair.trim().strip_prefix(name)?.strip_prefix('='))
        .filter(|value| !value.is_empty())
}

/// Whether the browser has come over HTTPS. The site's public URL cannot tell, because it may be
/// set before HTTPS works. A client that forges these headers only gets a stricter cookie.
pub fn is_secure(headers: &HeaderMap) -> bool {
    let is_https = |name: &str| {
        headers
            .get(name)
            .is_some_and(|value| value.as_bytes().starts_with(b"https"))
    };
    is_https("x-forwarded-proto") || is_https("origin")
}

/// Whether a browser says that another site's page has sent this request.
pub fn is_from_elsewhere(headers: &HeaderMap) -> bool {
    headers
        .get("sec-fetch-site")
        .is_some_and(|site| site == "cross-site" || site == "same-site")
}

/// Sets a cookie that scripts cannot read. With `is_secure`, the browser sends it back only over
/// HTTPS.
pub fn set_cookie(headers: &mut HeaderMap, is_secure: bool, name: &str, value: &str, seconds: u64) {
    let ending = if is_secure { SECURE_ENDING } else { "" };
    set_cookie_named(headers, is_secure, &[name, ending].concat(), value, seconds);
}

fn set_cookie_named(
    headers: &mut HeaderMap,
    is_secure: bool,
    name: &str,
    value: &str,
    seconds: u64,
) {
    let secure = if is_secure { "; Secure" } else { "" };
    if let Ok(cookie) = HeaderValue::try_from(format!(
        "{name}={value}; Path=/; Max-Age={seconds}; HttpOnly; SameSite=Lax{secure}"
    )) {
        headers.append(header::SET_COOKIE, cookie);
    }
}

/// A copy of the request's cookies alone.
pub fn cookies(headers: &HeaderMap) -> HeaderMap {
    let lines = headers.get_all(header::COOKIE).iter();
    lines.map(|line| (header::COOKIE, line.clone())).collect()
}

/// For each cookie that the response sets, removes the one that the browser has `sent` under the other
/// scheme's name. Otherwise, for example, an earlier login over HTTP would outlast signing out over HTTPS.
pub fn remove_replaced_cookies(sent: &HeaderMap, response: &mut HeaderMap, is_secure: bool) {
    let other_name = |line: &HeaderValue| {
        let (name, _) = line.to_str().ok()?.split_once('=')?;
        Some(
            name.strip_suffix(SECURE_ENDING)
                .map_or_else(|| [name, SECURE_ENDING].concat(), str::to_owned),
        )
    };
    let replaced = Vec::from_iter(
        response
            .get_all(header::SET_COOKIE)
            .iter()
            .filter_map(other_name),
    );
    for name in replaced
        .iter()
        .filter(|name| cookie_named(sent, name).is_some())
    {
        set_cookie_named(response, is_secure, name, "", 0);
    }
}

/// The site's public URL: the one in the settings, or else the one by which this request came.
pub fn base_url(setting: &str, headers: &HeaderMap) -> String {
    let text = |name: &str| headers.get(name).and_then(|value| value.to_str().ok());
    let host = text("host").filter(|host| {
        host.chars()
            .all(|c| c.is_ascii_alphanumeric() || ".-:[]".contains(c))
    });
    let is_https = text("x-forwarded-proto").is_some_and(|scheme| scheme.starts_with("https"));
    match setting {
        "" => format!(
            "http{}://{}",
            if is_https { "s" } else { "" },
            host.unwrap_or("localhost")
        ),
        _ if is_https => setting.replacen("http:", "https:", 1),
        _ => setting.to_owned(),
    }
}

/// The IP address, or IPv6 network, that rate limits count a request against.
#[derive(Clone, Default)]
pub struct ClientIp(pub String);

/// Finds the client's IP address. `X-Forwarded-For` is followed backwards only through trusted
/// proxies.
pub fn ip(request: &Request, trusted_proxies: &[IpAddr]) -> ClientIp {
    let Some(ConnectInfo(peer)) = request.extensions().get::<ConnectInfo<SocketAddr>>() else {
        return ClientIp::default();
    };
    let lines = request
        .headers()
        .get_all("x-forwarded-for")
        .iter()
        .filter_map(|line| line.to_str().ok());
    let mut forwarded = lines
        .flat_map(|line| line.split(','))
        .rev()
        .map_while(|hop| hop.trim().parse::<IpAddr>().ok());
    let mut client = peer.ip().to_canonical();
    while let Some(earlier) = forwarded
        .next()
        .filter(|_| trusted_proxies.contains(&client))
    {
        client = earlier.to_canonical();
    }
    ClientIp(match client {
        // An IPv6 subscriber has a whole /64 network, so that network counts as one client.
        IpAddr::V6(ip) => format!("{:x}", ip.to_bits() >> 64),
        IpAddr::V4(ip) => ip.to_string(),
    })
}
