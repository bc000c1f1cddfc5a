import { parseXml, XmlElement } from "@rgrove/parse-xml";

export interface Argument {
  name: string;
  type: string;
  interface: string | undefined;
  enum: string | undefined;
  nullable: boolean;
}

export interface Message {
  name: string;
  since: number;
  destructor: boolean;
  args: Argument[];
}

export interface Enumeration {
  name: string;
  bitfield: boolean;
  entries: [name: string, value: number][];
}

export interface Interface {
  name: string;
  version: number;
  requests: Message[];
  events: Message[];
  enums: Enumeration[];
}

export interface Protocol {
  name: string;
  interfaces: Interface[];
}

function children(element: XmlElement, name: string): XmlElement[] {
  return element.children.filter((child): child is XmlElement =>
    child instanceof XmlElement && child.name === name
  );
}

/** Attribute values end up in source code, so each must be a plain word. */
function word(element: XmlElement, attribute: string): string {
  const value = element.attributes[attribute];
  if (value === undefined || !/^[\w.]+$/.test(value)) {
    throw new Error(`<${element.name}> needs a plain "${attribute}" attribute`);
  }
  return value;
}

function optionalWord(element: XmlElement, attribute: string): string | undefined {
  return attribute in element.attributes ? word(element, attribute) : undefined;
}

function readMessage(element: XmlElement): Message {
  return {
    name: word(element, "name"),
    since: Number(optionalWord(element, "since") ?? 1),
    destructor: element.attributes.type === "destructor",
    args: children(element, "arg").map((arg) => ({
      name: word(arg, "name"),
      type: word(arg, "type"),
      interface: optionalWord(arg, "interface"),
      enum: optionalWord(arg, "enum"),
      nullable: arg.attributes["allow-null"] === "true",
    })),
  };
}

function readEnumeration(element: XmlElement): Enumeration {
  return {
    name: word(element, "name"),
    bitfield: element.attributes.bitfield === "true",
    entries: children(element, "entry").map((entry) => [
      word(entry, "name"),
      Number(word(entry, "value")),
    ]),
  };
}

/** Reads the wire facts of a protocol definition, and none of its prose. */
export function readProtocol(xml: string): Protocol {
  // Some definitions put a comment before the declaration, which strict XML forbids.
  const root = parseXml(xml.replace(/<\?xml .*?\?>/, "")).root;
  if (root?.name !== "protocol") throw new Error("the root element is not <protocol>");
  return {
    name: word(root, "name"),
    interfaces: children(root, "interface").map((element) => ({
      name: word(element, "name"),
      version: Number(word(element, "version")),
      requests: children(element, "request").map(readMessage),
      events: children(element, "event").map(readMessage),
      enums: children(element, "enum").map(readEnumeration),
    })),
  };
}
