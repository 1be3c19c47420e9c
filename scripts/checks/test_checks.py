"""Shows that the check of the interface and the check of imports fail when they should."""

import subprocess
from pathlib import Path

import pytest

from checks import interface, layers

RELEASED = """
#[derive(Clone, Debug)]
pub struct Class { pub code: u32 }
#[non_exhaustive]
pub struct Open { pub code: u32 }
pub enum Edit { Add(Class), Delete { code: u32 } }
pub enum Kind { Book, Article }
pub const LIMIT: usize = 3;
pub fn parse(text: &str) -> Option<u32> { text.parse().ok() }
impl Class { pub fn name(&self) -> &str { "" } }
pub struct Private { count: u32 }
"""


def compiler_errors(folder, old, new):
    """Records the released crate's interface, changes the crate, and compiles the program against it."""
    assert old in RELEASED
    source, options = folder / "tiny.rs", ["--edition=2024", "--crate-type=lib", "--cap-lints=allow"]
    source.write_text(RELEASED)
    subprocess.run([Path(__file__).with_name("rustdoc-json"), *options, source, "-o", folder], check=True)
    (folder / "program.rs").write_text(interface.program([folder / "tiny.json"]))
    source.write_text(RELEASED.replace(old, new))
    rustc = ["rustc", *options, "--emit=metadata", "--out-dir", folder]
    subprocess.run([*rustc, source], check=True)
    program = [folder / "program.rs", "--extern", f"tiny={folder / 'libtiny.rmeta'}"]
    return subprocess.run([*rustc, *program], capture_output=True, text=True).stderr


@pytest.mark.parametrize(
    ("old", "new", "error"),
    [
        ("Class { pub code: u32 }", "Class { pub code: u32, pub name: String }", "E0063"),
        ("Class { pub code: u32 }", "Class { pub code: u32, hidden: bool }", "private fields"),
        ("Class { pub code: u32 }", "Class { pub code: u64 }", "E0308"),
        ("Open { pub code: u32 }", "Open { pub code: u64 }", "E0308"),
        ("pub struct Class", "#[non_exhaustive] pub struct Class", "E0639"),
        ("Add(Class),", "Add(Class), Undo,", "E0004"),
        ("Delete { code: u32 }", "Delete { code: u32, why: String }", "E0063"),
        ("Book, Article", "Article, Book", "E0080"),
        ("pub const LIMIT", "const LIMIT", "E0603"),
        ("Option<u32>", "Option<u64>", "E0308"),
        ("parse(text: &str)", "parse(text: &str, strict: bool)", "E0061"),
        ("pub fn name", "pub fn title", "E0599"),
        ("Clone, Debug", "Debug", "E0277"),
        ("count: u32", "count: std::rc::Rc<u32>", "cannot be sent"),
    ],
)
def test_a_break_fails(tmp_path, old, new, error):
    assert error in compiler_errors(tmp_path, old, new)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Open { pub code: u32 }", "Open { pub code: u32, pub name: String }"),
        ("count: u32", "count: u64, more: bool"),
        ("pub const", "pub fn added() {} pub const"),
        ("pub enum Kind { Book, Article }", "pub enum Genre { Book, Article } pub use Genre as Kind;"),
        ("pub fn parse", "#[deprecated] pub fn parse"),
    ],
)
def test_growth_passes(tmp_path, old, new):
    assert compiler_errors(tmp_path, old, new) == ""


def test_a_circle_through_a_re_export_fails(tmp_path, capsys):
    (tmp_path / "lib.rs").write_text("mod a;\nmod b;\npub use a::A;\n")
    (tmp_path / "a.rs").write_text("use crate::b::B;\npub struct A(B);\n")
    (tmp_path / "b.rs").write_text("// crate::A is named only in a comment.\npub struct B;\n")
    assert layers.main([str(tmp_path)]) == 0
    (tmp_path / "b.rs").write_text("pub struct B(Box<crate::A>);\n")
    assert layers.main([str(tmp_path)]) == 1
    assert "a -> b -> a" in capsys.readouterr().out
