import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { emitModule } from "../../protocol/emit.ts";
import { RiverWindowV1 } from "../../protocol/generated/river_window_management_v1.ts";
import * as core from "../../protocol/generated/wayland.ts";
import { readProtocol } from "../../protocol/read_xml.ts";
import { readBytes, readString } from "../../system/native/c_memory.ts";
import { interfaceAddress } from "../../wayland/interface_table.ts";

const pointerAt = (at) => Number(new BigUint64Array(readBytes(at, 8).buffer)[0]);

function readMessages(countAt, listAt) {
  return Array.from({ length: new Int32Array(readBytes(countAt, 4).buffer)[0] }, (_, index) => {
    const message = pointerAt(listAt) + index * 24;
    const signature = readString(pointerAt(message + 8));
    const types = [...signature.replace(/[\d?]/g, "")].map((_, slot) =>
      pointerAt(pointerAt(message + 16) + slot * 8)
    );
    return [
      readString(pointerAt(message)),
      signature,
      types.map((type) => type && readString(pointerAt(type))),
    ];
  });
}

/** The requests and events of a C `wl_interface`, ours or libwayland's. */
function readTable(address) {
  return [readMessages(address + 12, address + 16), readMessages(address + 24, address + 32)];
}

Deno.test("our tables equal the ones that libwayland exports", () => {
  const specs = Object.values(core).filter((each) => each.spec).map((each) => each.spec);
  const symbols = specs.map((
    { name },
  ) => [`${name}_interface`, { type: "pointer", optional: true }]);
  const library = Deno.dlopen("libwayland-client.so.0", Object.fromEntries(symbols));
  let compared = 0;
  for (const spec of specs) {
    const symbol = library.symbols[`${spec.name}_interface`];
    if (!symbol) continue;
    const ours = readTable(interfaceAddress(spec));
    readTable(Number(Deno.UnsafePointer.value(symbol))).forEach((theirs, kind) => {
      // Either side may be of a later version, with more messages at the end.
      const common = Math.min(theirs.length, ours[kind].length);
      assertEquals(ours[kind].slice(0, common), theirs.slice(0, common));
      compared += common;
    });
  }
  library.close();
  assert(compared > 100);
});

Deno.test("a request that the bound version lacks is never sent", () => {
  const sent = [];
  const window = new RiverWindowV1({ send: (_, opcode) => sent.push(opcode) }, 1, 3);
  assertThrows(() => window.setDimensionBounds(1, 1), Error, "needs version 4");
  window.close();
  assertEquals(sent, [1]);
});

Deno.test("the generator types every kind of argument", () => {
  const protocol = readProtocol(`<protocol name="p"><interface name="a_b" version="2">
    <description summary="secret prose"/>
    <request name="do_it" since="2" type="destructor">
      <arg name="class" type="string" allow-null="true"/><arg name="f" type="fixed"/>
      <arg name="fd" type="fd"/><arg name="data" type="array"/><arg name="e" type="uint" enum="kind"/>
    </request>
    <event name="made" type="destructor"><arg name="id" type="new_id" interface="a_b"/></event>
    <enum name="kind" bitfield="true"><entry name="90" value="0x10"/></enum>
  </interface></protocol>`);
  const source = emitModule(protocol, [protocol]);
  for (
    const part of [
      "doIt(classValue: string | null,f: number,fd: number,data: Uint8Array,e: ABKind): void",
      'signature: "?sfhau",since: 2,destructor: true',
      "this.sendLast(0)",
      "made?(id: AB): void",
      'ABKind = { "90": 16 }',
    ]
  ) assertStringIncludes(source, part);
  assert(!source.includes("prose"));
});
