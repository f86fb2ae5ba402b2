//! Compiles the shims. They are in C and C++ because much of both libraries lives in headers.

fn main() {
    println!("cargo::rerun-if-changed=shim");
    let flint_headers = std::env::var("DEP_FLINT_INCLUDE_DIR").expect("set by flint3-sys");
    cc::Build::new()
        .include(flint_headers)
        .files(["shim/flint.c", "shim/heap.c"])
        .flag("-fno-builtin")
        .compile("flint_shim");
    cc::Build::new().cpp(true).file("shim/ntl.cpp").compile("ntl_shim");
    println!("cargo::rustc-link-lib=ntl");
}
