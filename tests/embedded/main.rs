//! The library on other CPUs, under QEMU: `make test-embedded`.

mod aarch64;
mod cortex_m4;
#[allow(dead_code, unused_imports, reason = "the host's tests use the rest")]
#[path = "../host/support/mod.rs"]
mod support;
#[cfg(target_arch = "x86_64")]
mod x86_64;
