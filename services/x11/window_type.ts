// River passes on neither an X11 window's type nor its id, so the window is found by its looks.
import { log } from "../../system/text/log.ts";
import { explain } from "../../system/text/suggest.ts";
import type { X11Looks } from "../../threads/messages.ts";
import type { X11Type } from "../../wm/state/window.ts";
import { askXwayland, type XConnection } from "./xcb.ts";

const [WM_NAME, WM_CLASS] = [39, 67];
const TYPES = ["normal", "splash", "dialog", "utility"] as const;

export interface X11Window extends X11Looks {
  type: X11Type;
}

/** The type on which all windows agree that could be the one with these looks. */
export function certainType(
  windows: X11Window[],
  { appId, title, size }: X11Looks,
): X11Type | null {
  const ofProgram = windows.filter((each) => each.appId === appId);
  const alike = ofProgram.filter((each) =>
    each.title === title && each.size.width === size.width && each.size.height === size.height
  );
  const agreeing = [ofProgram, alike]
    .find((list) => new Set(list.map(({ type }) => type)).size === 1);
  return agreeing?.[0]?.type ?? null;
}

async function windowsOfClass(x: XConnection, appId: string): Promise<X11Window[]> {
  const [name, typeList] = [await x.atom("_NET_WM_NAME"), await x.atom("_NET_WM_WINDOW_TYPE")];
  const types = new Map<number, X11Type>();
  for (const type of TYPES) {
    types.set(await x.atom(`_NET_WM_WINDOW_TYPE_${type.toUpperCase()}`), type);
  }
  const windows: X11Window[] = [];
  for (const id of await x.topWindows()) {
    if (!await x.isManaged(id)) continue;
    if (((await x.text(id, WM_CLASS)).split("\0")[1] ?? "") !== appId) continue;
    // A window lists its types by preference.
    const [type = "normal"] = (await x.atoms(id, typeList)).flatMap((atom) =>
      types.get(atom) ?? []
    );
    const title = await x.text(id, name) || await x.text(id, WM_NAME);
    windows.push({ appId, title, size: await x.size(id), type });
  }
  return windows;
}

/** Null if Xwayland cannot tell beyond doubt. */
export async function x11TypeOf(looks: X11Looks): Promise<X11Type | null> {
  try {
    return certainType(await askXwayland((x) => windowsOfClass(x, looks.appId)) ?? [], looks);
  } catch (error) {
    log("debug", `cannot ask for an X11 window's type: ${explain(error)}`);
    return null;
  }
}
