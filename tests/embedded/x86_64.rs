//! The optimized library on x86-64 CPUs with narrower registers than this machine's may be.

use crate::support::programs::{DIGEST, Link, digest_program, run_with_errors, start};

#[test]
fn sse2_and_avx2_give_the_bits_of_this_machine() {
    let program = digest_program("x86-digest", Link::Shared);
    for cpu in ["Nehalem", "Haswell"] {
        let text = run_with_errors(start("qemu-x86_64").args(["-cpu", cpu]).arg(&program)).0;
        assert_eq!(text, *DIGEST, "{cpu}");
    }
}
