//! MGSET and MGSSL without a Fortran runtime. `fortran-tests` has them with one.

use crate::support::*;
use std::process::Command;

/// The setting holds for the whole process, so the test runs itself again in one of its own.
#[test]
fn each_level_prints_the_codes_from_its_threshold() {
    const CHILD: &str = "SSL2_TEST_MESSAGES_CHILD";
    if std::env::var_os(CHILD).is_some() {
        let code = Guarded::from(
            &[b"A2??", b"2-??", b"51??", b"-0??", b"20??", b"2???"].map(|word| Int::from_ne_bytes(*word)),
        );
        call::mgssl(30000, &code);
        for level in [-1, 0, 1, 2, 3, 4, Int::MIN] {
            call::mgset(level, 0);
            [0, 10000, 29999, 30000].into_iter().for_each(|icon| call::mgssl(icon, &code));
        }
        return;
    }
    let mut child = Command::new(std::env::current_exe().unwrap());
    let output = child.arg("each_level_prints_the_codes_from_its_threshold").env(CHILD, "1").output().unwrap();
    let expected = [0, 10000, 29999, 30000, 10000, 29999, 30000, 29999, 30000, 30000];
    let expected = expected.map(|icon| format!("****SSL2(A22-51-0202) CONDITION {icon} ****\n"));
    assert_eq!(String::from_utf8_lossy(&output.stderr), expected.concat());
}
