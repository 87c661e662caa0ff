//! The JSON Schemas that the CLI prints: published with the site, and turned into the page's TypeScript types.

use std::path::Path;

use anyhow::{Context, Result};
use serde_json::{Map, Value, json};

use crate::files::{self, root};
use crate::process::{Run, announce, ecmlab};
use crate::setup::node;

/// The schema whose definitions are all the types that cross the wasm boundary.
const API: &str = "api";
const BANNER: &str = "// Generated from the Rust types by `cargo xtask wasm`. Do not edit.";

fn ask_cli(name: Option<&str>) -> Result<String> {
    ecmlab().arg("schema").args(name).read()
}

/// Writes the schema of each file format into `folder`.
pub fn publish(folder: &Path) -> Result<()> {
    for name in ask_cli(None)?.split_whitespace().filter(|name| *name != API) {
        files::write(&folder.join(format!("{name}.json")), ask_cli(Some(name))? + "\n")?;
    }
    Ok(())
}

pub fn generate_types() -> Result<()> {
    node::install_packages()?;
    announce("Generating www/src/generated/api.ts from the CLI's schema");
    let schema = serde_json::from_str(&ask_cli(Some(API))?).context("the api schema is not JSON")?;
    let input = root().join("target").join("api.schema.json");
    files::write(&input, for_typescript(schema)?.to_string())?;
    let options = ["--no-additionalProperties", "--style.printWidth=120", "--bannerComment", BANNER];
    let types = node::tool("json2ts").arg("--input").arg(input).args(options).read()?;
    files::write(&root().join("www/src/generated/api.ts"), types + "\n")
}

/// Restates a schema so that json-schema-to-typescript declares each definition once, under its own name.
fn for_typescript(mut schema: Value) -> Result<Value> {
    let definitions = schema.get_mut("$defs").and_then(Value::as_object_mut).context("the api schema has no $defs")?;
    definitions.values_mut().for_each(restate);
    let index: Map<_, _> =
        definitions.keys().map(|name| (name.clone(), json!({ "$ref": format!("#/$defs/{name}") }))).collect();
    let names: Vec<_> = index.keys().collect();
    Ok(json!({ "title": "ApiTypes", "type": "object", "properties": index, "required": names, "$defs": definitions }))
}

fn restate(schema: &mut Value) {
    let Some(keywords) = schema.as_object_mut() else { return };
    for (keyword, value) in keywords.iter_mut() {
        match (keyword.as_str(), value) {
            ("properties" | "patternProperties", Value::Object(schemas)) => schemas.values_mut().for_each(restate),
            ("allOf" | "anyOf" | "oneOf" | "prefixItems", Value::Array(schemas)) => {
                schemas.iter_mut().for_each(restate);
            }
            ("items" | "additionalProperties", schema) => restate(schema),
            _ => {}
        }
    }
    // A title would become the type's name, and a default would be taken as a hint of its type.
    keywords.remove("title");
    keywords.remove("default");
    // The generator knows tuples only in their older spelling.
    if let Some(items) = keywords.remove("prefixItems") {
        keywords.insert("items".into(), items);
    }
    // It copies a definition, as `Name1`, for each reference that has a description. A type's name it leaves alone.
    if let Some(Value::String(reference)) = keywords.remove("$ref") {
        let name = reference.rsplit('/').next();
        if keywords.contains_key("properties") {
            *schema = json!({ "allOf": [{ "tsType": name }, keywords] });
        } else {
            keywords.insert("tsType".into(), json!(name));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn restated(mut schema: Value) -> Value {
        restate(&mut schema);
        schema
    }

    #[test]
    fn a_described_reference_becomes_a_name_and_a_field_called_title_stays() {
        assert_eq!(
            restated(
                json!({ "title": "A", "properties": { "title": { "$ref": "#/$defs/Text", "description": "B" } } })
            ),
            json!({ "properties": { "title": { "tsType": "Text", "description": "B" } } })
        );
    }

    #[test]
    fn a_tagged_variant_keeps_both_its_tag_and_its_fields() {
        let tag = json!({ "code": { "const": "domain" } });
        assert_eq!(
            restated(json!({ "oneOf": [{ "$ref": "#/$defs/Failure", "properties": tag }] })),
            json!({ "oneOf": [{ "allOf": [{ "tsType": "Failure" }, { "properties": tag }] }] })
        );
    }
}
