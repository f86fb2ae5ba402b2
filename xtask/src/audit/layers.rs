//! The order of the library's crates.

use crate::cargo::{self, cargo};
use anyhow::Result;
use serde::Deserialize;

/// Each crate may depend on those before it alone.
pub const CRATES: [&str; 8] =
    ["ip-field", "ip-ntt", "ip-mul", "ip-toeplitz", "ip-div", "ip-eval", "ip-algebra", "ip-ark"];

#[derive(Deserialize)]
struct Metadata {
    packages: Vec<Package>,
}

#[derive(Deserialize)]
struct Package {
    name: String,
    /// The registries that it may go to, if they are restricted.
    publish: Option<Vec<String>>,
    dependencies: Vec<Dependency>,
}

#[derive(Deserialize)]
struct Dependency {
    name: String,
    kind: Option<String>,
}

pub fn breaches() -> Result<Vec<String>> {
    breaches_in(&cargo::output(cargo().args(["metadata", "--no-deps", "--format-version", "1"]))?)
}

fn breaches_in(metadata: &str) -> Result<Vec<String>> {
    let Metadata { packages } = serde_json::from_str(metadata)?;
    let mut breaches = Vec::new();
    for Package { name, dependencies, .. } in
        packages.iter().filter(|package| package.publish.is_none())
    {
        let Some(rank) = CRATES.iter().position(|known| known == name) else {
            breaches.push(format!("{name} is published but has no place in the order of crates"));
            continue;
        };
        for dependency in
            dependencies.iter().filter(|dependency| dependency.kind.as_deref() != Some("dev"))
        {
            let is_ours = packages.iter().any(|package| package.name == dependency.name);
            if is_ours && !CRATES[..rank].contains(&dependency.name.as_str()) {
                breaches
                    .push(format!("{name} depends on {}, which is not above it", dependency.name));
            }
        }
    }
    Ok(breaches)
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_dependency_against_the_order_is_found() {
        let metadata = r#"{"packages": [
            {"name": "ip-testkit", "publish": [], "dependencies": [{"name": "ip-mul"}]},
            {"name": "ip-mul", "dependencies": [{"name": "ip-ntt"}, {"name": "ark-ff"}]},
            {"name": "ip-ntt", "dependencies": [{"name": "ip-mul"}, {"name": "ip-testkit", "kind": "dev"}]}
        ]}"#;
        assert_eq!(
            super::breaches_in(metadata).unwrap(),
            ["ip-ntt depends on ip-mul, which is not above it"]
        );
    }
}
