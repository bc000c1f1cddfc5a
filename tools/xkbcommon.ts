// The entry point from which the executable's compressed copy of the wasm build is made.
export { default } from "@gfld/compositor-wasm/xkbcommon";
