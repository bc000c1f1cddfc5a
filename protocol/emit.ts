import { camelCase } from "../wayland/event_decoder.ts";
import type { Argument, Enumeration, Interface, Message, Protocol } from "./read_xml.ts";

const SIGNATURE_LETTERS: Record<string, string> = {
  int: "i",
  uint: "u",
  fixed: "f",
  string: "s",
  object: "o",
  new_id: "n",
  array: "a",
  fd: "h",
};
const RESERVED_WORDS = new Set(["class", "default", "interface", "new", "put"]);

function pascalCase(name: string): string {
  return camelCase(`_${name}`);
}

function parameterName(arg: Argument): string {
  const name = camelCase(arg.name);
  return RESERVED_WORDS.has(name) ? `${name}Value` : name;
}

/** A `new_id` of no fixed interface travels as name, version and id. */
function isOpenConstructor(arg: Argument): boolean {
  return arg.type === "new_id" && arg.interface === undefined;
}

/** Writes one protocol's module, and collects the imports that it needs on the way. */
class ModuleWriter {
  #imports = new Map<string, Set<string>>();

  constructor(private protocol: Protocol, private known: Protocol[]) {}

  write(): string {
    const body = this.protocol.interfaces.map((each) => this.#interface(each)).join("\n");
    const runtime = [
      /\bput\./.test(body) && "put",
      body.includes("ProxyClass") && "type ProxyClass",
    ];
    return [
      `// Generated from the ${this.protocol.name} protocol by \`deno task generate\`. Do not edit.`,
      `import { ${["type InterfaceSpec", ...runtime, "WaylandProxy"].filter(Boolean)} }`,
      `from "../../wayland/proxy.ts";`,
      ...[...this.#imports].map(([from, names]) => `import { ${[...names]} } from "./${from}.ts";`),
      "",
      body,
    ].join("\n");
  }

  #find(name: string): [Protocol, Interface] {
    for (const protocol of this.known) {
      const found = protocol.interfaces.find((each) => each.name === name);
      if (found) return [protocol, found];
    }
    throw new Error(`${this.protocol.name} refers to ${name}, which no generated protocol defines`);
  }

  #use(owner: string, exported: string, modifier = ""): string {
    const [{ name }] = this.#find(owner);
    if (name !== this.protocol.name) {
      this.#imports.set(name, (this.#imports.get(name) ?? new Set()).add(modifier + exported));
    }
    return exported;
  }

  #class(name: string): string {
    return this.#use(name, pascalCase(name));
  }

  #enumType(reference: string, within: Interface): string {
    const [name, owner = within.name] = reference.split(".").reverse();
    const enumeration = this.#find(owner)[1].enums.find((each) => each.name === name);
    if (!enumeration) throw new Error(`${within.name} refers to the unknown enum ${reference}`);
    return this.#use(owner, pascalCase(`${owner}_${name}`), "type ");
  }

  #parameter(arg: Argument, within: Interface): string {
    let type = "number";
    if (arg.enum) type = this.#enumType(arg.enum, within);
    else if (arg.type === "string") type = "string";
    else if (arg.type === "array") type = "Uint8Array";
    else if (arg.interface) type = this.#class(arg.interface);
    else if (arg.type === "object") type = "WaylandProxy";
    return `${parameterName(arg)}: ${type}${arg.nullable ? " | null" : ""}`;
  }

  #enumeration({ name, bitfield, entries }: Enumeration, within: Interface): string {
    const type = pascalCase(`${within.name}_${name}`);
    const members = entries.map(([key, value]) =>
      `${/^\d/.test(key) ? `"${key}"` : key}: ${value}`
    );
    return `export const ${type} = { ${members} } as const;\n` +
      (bitfield
        ? `/** A bitfield. */\nexport type ${type} = number;\n`
        : `export type ${type} = (typeof ${type})[keyof typeof ${type}];\n`);
  }

  #messageSpec({ name, since, destructor, args }: Message): string {
    const signature = args.map((arg) => {
      const letter = SIGNATURE_LETTERS[arg.type];
      if (!letter) throw new Error(`${name} has an argument of the unknown type ${arg.type}`);
      return isOpenConstructor(arg) ? "sun" : (arg.nullable ? "?" : "") + letter;
    }).join("");
    const fields = [`name: "${name}"`, `signature: "${signature}"`];
    if (since > 1) fields.push(`since: ${since}`);
    if (destructor) fields.push("destructor: true");
    if (args.some((arg) => arg.interface)) {
      const types = args.map((arg) => arg.interface ? this.#class(arg.interface) : "null");
      fields.push(`types: () => [${types}]`);
    }
    return `{ ${fields} }`;
  }

  #request(message: Message, opcode: number, within: Interface): string {
    const created = message.args.find((arg) => arg.type === "new_id");
    const parameters = message.args.filter((arg) => arg !== created)
      .map((arg) => this.#parameter(arg, within));
    const lines = [`if (!this.ready(${opcode}, ${message.since})) return;`];
    let slot = 0;
    for (const arg of message.args) {
      if (isOpenConstructor(arg)) {
        lines.push(`put.string(${slot++}, type.spec.name);`, `put.uint(${slot++}, version);`);
      } else if (arg !== created) {
        lines.push(`put.${arg.type}(${slot}, ${parameterName(arg)});`);
      }
      slot++;
    }
    let generics = "";
    let result = "void";
    let call = `this.${message.destructor ? "sendLast" : "send"}(${opcode});`;
    if (created) lines[0] = `this.requireReady(${opcode}, ${message.since});`;
    if (created?.interface) {
      result = this.#class(created.interface);
      call = `return this.construct(${opcode}, ${result}, this.version);`;
    } else if (created) {
      generics = "<T extends WaylandProxy>";
      parameters.push("type: ProxyClass<T>", "version: number");
      result = "T";
      call = `return this.construct(${opcode}, type, version);`;
    }
    const head = `${camelCase(message.name)}${generics}(${parameters}): ${result}`;
    return `${sinceComment(message)}${head} {\n${lines.join("\n")}\n${call}\n}\n`;
  }

  #interface(source: Interface): string {
    const name = pascalCase(source.name);
    const events = source.events.map((event) => {
      const parameters = event.args.map((arg) => this.#parameter(arg, source));
      return `${sinceComment(event)}${camelCase(event.name)}?(${parameters}): void;`;
    });
    const hasErrors = source.enums.some((each) => each.name === "error");
    return [
      ...source.enums.map((each) => this.#enumeration(each, source)),
      events.length ? `export interface ${name}Events {\n${events.join("\n")}\n}\n` : "",
      `export class ${name} extends WaylandProxy${events.length ? `<${name}Events>` : ""} {`,
      `static readonly spec: InterfaceSpec = {\nname: "${source.name}", version: ${source.version},`,
      `requests: [${source.requests.map((each) => this.#messageSpec(each))}],`,
      `events: [${source.events.map((each) => this.#messageSpec(each))}],`,
      hasErrors ? `errors: ${name}Error };\n` : "};\n",
      ...source.requests.map((each, opcode) => this.#request(each, opcode, source)),
      "}\n",
    ].join("\n");
  }
}

function sinceComment({ since }: Message): string {
  return since > 1 ? `/** Since version ${since}. */\n` : "";
}

/** The unformatted source of a protocol's module. `known` resolves what it refers to. */
export function emitModule(protocol: Protocol, known: Protocol[]): string {
  return new ModuleWriter(protocol, known).write();
}
