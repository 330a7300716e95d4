use super::{POUND_ART, run_in, strip};
use std::fs;
use std::process::{Command, Stdio};

#[test]
fn an_output_never_overwrites_its_input() {
    let folder = tempfile::tempdir().unwrap();
    let art = folder.path().join("pound.txt");
    fs::write(&art, POUND_ART).unwrap();
    fs::hard_link(&art, folder.path().join("link.txt")).unwrap();
    for output in ["pound.txt", "./pound.txt", "link.txt"] {
        let line = format!("sprite pound.txt --format c -o {output}");
        run_in(folder.path(), &line, "").assert_ends(2, "would overwrite an input");
    }
    assert_eq!(fs::read_to_string(art).unwrap(), POUND_ART);
}

#[test]
fn a_failure_leaves_the_old_output_alone() {
    let folder = tempfile::tempdir().unwrap();
    let header = folder.path().join("old.h");
    fs::write(&header, "old").unwrap();
    run_in(folder.path(), "sprite - -o old.h", "#").assert_ends(2, "1 dot");
    run_in(folder.path(), "sprite - -m m0116ld -o old.h", &strip(1..=20))
        .assert_ends(1, "too many");
    run_in(folder.path(), "sprite - -o old.xyz", POUND_ART).assert_ends(2, "--format");
    assert_eq!(fs::read_to_string(header).unwrap(), "old");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let folder = tempfile::tempdir().unwrap();
    let art = folder.path().join("long.txt");
    fs::write(&art, strip([1; 2000])).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_glyph-tool"));
    command.arg("sprite").arg(art).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[test]
#[cfg(target_os = "linux")]
fn a_tiny_png_that_claims_to_be_huge_is_refused_under_a_memory_cap() {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    drop(png::Encoder::new(&mut file, 60_000, 60_000).write_header().unwrap());
    let mut shell = Command::new("sh");
    shell.args([
        "-c",
        r#"ulimit -v 131072; exec "$0" sprite "$1""#,
        env!("CARGO_BIN_EXE_glyph-tool"),
    ]);
    let output = shell.arg(file.path()).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("60000×60000 pixels is too large"));
}
