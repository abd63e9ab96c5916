//! The build script: it gives both Windows programs their icon and version, on any host.

const ICON: &str = "packaging/icons/xbrace.ico";

fn main() {
    println!("cargo::rerun-if-changed={ICON}");
    if std::env::var_os("CARGO_CFG_WINDOWS").is_some() {
        winresource::WindowsResource::new()
            .set_icon(ICON)
            .compile()
            .expect("a resource compiler is needed: the Windows SDK's, or MinGW's windres");
    }
}
