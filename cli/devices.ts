import { printInputHead } from "../config/input.ts";
import { type Device, DeviceList } from "../input/devices/device_list.ts";
import { DEVICE_OPTIONS, type OptionValue, printOptionValue } from "../input/devices/options.ts";
import { connectToRiver } from "../river/connect.ts";
import { printable } from "../system/text/text.ts";
import type { Invocation } from "./invocation.ts";
import { print, printJson } from "./print.ts";

function plain(value: OptionValue | undefined): unknown {
  return value?.length === 1 ? value[0] : value?.length ? value : null;
}

function describe(device: Device): unknown {
  const options = Object.keys(DEVICE_OPTIONS).map((name) => {
    const supported = device.supports(name);
    const current = plain(device.current.get(name));
    return [name, {
      supported,
      default: supported ? plain(device.defaultOf(name)) : null,
      current,
    }];
  });
  return {
    name: device.name,
    type: device.type,
    options: Object.fromEntries(options),
    block: blockFor(device),
  };
}

/** An `input` block that changes nothing until it is edited. */
function blockFor(device: Device): string {
  const names = Object.keys(DEVICE_OPTIONS);
  const lines = names.filter((name) => device.supports(name)).flatMap((name) => {
    const [current, initial] = [device.current.get(name), device.defaultOf(name)];
    const byDefault = initial?.length ? printOptionValue(name, initial) : null;
    // River does not tell the current value of its own options.
    if (!current) return byDefault ? [`    // ${name} ${byDefault}`] : [];
    return [
      `${`    ${name} ${printOptionValue(name, current)}`.padEnd(44)} // default: ${byDefault}`,
    ];
  });
  const missing = names.filter((name) => DEVICE_OPTIONS[name]!.wire && !device.supports(name));
  const wrapped = missing.join(", ").match(/\S.{0,75}(?= |$)/g) ?? [];
  const comment = wrapped.map((line, index) =>
    `    // ${index === 0 ? "not supported:" : " ".repeat(14)} ${line}`
  );
  return [`${printable(printInputHead(device))} {`, ...lines, ...comment, "}", ""].join("\n");
}

export function run({ flags }: Invocation): number {
  const registry = connectToRiver();
  const { devices } = new DeviceList(registry);
  // One round trip brings the devices, and the next finds each of them ready.
  registry.connection.roundtrip();
  registry.connection.roundtrip();
  if (flags.json) printJson([...devices].map(describe));
  else if (devices.size === 0) print("// river lists no input devices.\n");
  else print([...devices].map(blockFor).join("\n"));
  return 0;
}
