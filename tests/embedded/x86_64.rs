//! The optimized library on x86-64 CPUs with narrower registers than this machine's may be.

use crate::support::programs::{DIGEST, Link, build, c_compiler, run_with_errors, start};

#[test]
fn sse2_and_avx2_give_the_bits_of_this_machine() {
    let (mut compiler, sources) = (c_compiler(false), ["tests/programs/digest.c"]);
    let program = build(compiler.arg("-ffp-contract=off"), "x86-digest", &sources, Link::Shared);
    for cpu in ["Nehalem", "Haswell"] {
        let text = run_with_errors(start("qemu-x86_64").args(["-cpu", cpu]).arg(&program)).0;
        assert_eq!(text, *DIGEST, "{cpu}");
    }
}
