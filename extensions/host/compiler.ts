// The executable holds this module compressed, so that it costs next to nothing unless it is used.
import { parse } from "es-module-lexer/js";
import { transform } from "sucrase";

export default {
  /** Keeps every line where it is. */
  stripTypes: (code: string): string =>
    transform(code, { transforms: ["typescript"], disableESTransforms: true }).code,
  findImports: parse,
};
