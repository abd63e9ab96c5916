//! `cargo bench --features bench`; `docs/performance.md` explains the figures.

/// As in the two programs.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    xbrace::run_benchmarks(env!("CARGO_BIN_EXE_xbrace-cli").as_ref())
}
