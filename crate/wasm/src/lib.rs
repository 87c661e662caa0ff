//! Thin bindings of the engine. Documents come in as JSON text, so that a fault in one is reported with its place.
//! Results go out as plain objects, whose types are in the `api` schema, and as typed arrays.

#[cfg(feature = "workbench")]
mod analysis;
mod boundary;
#[cfg(feature = "workbench")]
mod export;
#[cfg(feature = "workbench")]
mod fetch;
#[cfg(feature = "workbench")]
mod import;
mod lab;
#[cfg(feature = "workbench")]
mod outline;
#[cfg(feature = "workbench")]
mod replicate;
#[cfg(feature = "workbench")]
mod report;
#[cfg(feature = "workbench")]
mod stats;
#[cfg(feature = "draws")]
mod stochastic;
#[cfg(feature = "workbench")]
mod tables;
#[cfg(feature = "workbench")]
mod target;
#[cfg(feature = "workbench")]
mod update;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
