// A real sway without a screen, and windows on it.
import { assert } from "@std/assert";
import { WlCompositor, WlShm, WlShmFormat } from "../../protocol/generated/wayland.ts";
import { XdgWmBase } from "../../protocol/generated/xdg_shell.ts";
import { SharedMemory } from "../../system/native/shared_memory.ts";
import { Connection } from "../../wayland/connection.ts";
import { Registry } from "../../wayland/registry.ts";
import { SocketClient } from "./socket_client.ts";

const [RUN_COMMAND, SUBSCRIBE, GET_TREE] = [0, 2, 4];
const HEADER = 14;
const NOBODY = 65534;

async function nextMessage(client) {
  const bytes = await client.take((all) => {
    const length = all.length >= HEADER &&
      HEADER + new DataView(all.buffer, all.byteOffset).getUint32(6, true);
    return length && all.length >= length ? length : 0;
  });
  return JSON.parse(new TextDecoder().decode(bytes.subarray(HEADER)));
}

async function ask(client, type, text = "") {
  const payload = new TextEncoder().encode(text);
  const numbers = new Uint8Array(new Uint32Array([payload.length, type]).buffer);
  await client.send(
    new Uint8Array([...new TextEncoder().encode("i3-ipc"), ...numbers, ...payload]),
  );
  return await nextMessage(client);
}

export class HeadlessSway {
  #windows = new Map();

  static async start() {
    const sway = new HeadlessSway();
    const folder = sway.folder = Deno.makeTempDirSync();
    // Sway refuses to run as root.
    const user = Deno.uid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
    if (user.uid) Deno.chownSync(folder, NOBODY, NOBODY);
    Deno.writeTextFileSync(
      `${folder}/config`,
      "xwayland disable\nswaybg_command -\noutput * resolution 1280x720\n",
    );
    sway.process = new Deno.Command("sway", {
      args: ["--config", `${folder}/config`],
      clearEnv: true,
      env: {
        PATH: Deno.env.get("PATH"),
        XDG_RUNTIME_DIR: folder,
        SWAYSOCK: `${folder}/ipc`,
        WLR_BACKENDS: "headless",
        WLR_RENDERER: "pixman",
      },
      stderr: "null",
      ...user,
    }).spawn();
    let hasEnded = false;
    sway.process.status.then(() => hasEnded = true);
    const connect = () => SocketClient.connect(`${folder}/ipc`).catch(() => null);
    while (!(sway.commands = await connect())) {
      assert(!hasEnded, "sway did not start");
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
    sway.events = await connect();
    await ask(sway.events, SUBSCRIBE, '["window"]');
    sway.#connect(`${folder}/wayland-1`);
    return sway;
  }

  #connect(path) {
    this.connection = new Connection((error) => {
      throw error;
    }, path);
    const registry = new Registry(this.connection);
    this.compositor = registry.bind(WlCompositor);
    this.shell = registry.bind(XdgWmBase);
    const memory = SharedMemory.withText("four");
    this.pixel = registry.bind(WlShm).createPool(memory.fd, 4).createBuffer(
      0,
      1,
      1,
      4,
      WlShmFormat.xrgb8888,
    );
    this.connection.roundtrip();
    memory.close();
  }

  async #until(change) {
    this.connection.roundtrip();
    while ((await nextMessage(this.events)).change !== change);
  }

  async open(name) {
    const surface = this.compositor.createSurface();
    let isConfigured = false;
    const xdg = this.shell.getXdgSurface(surface).listen({
      configure: (serial) => {
        isConfigured = true;
        xdg.ackConfigure(serial);
        surface.attach(this.pixel, 0, 0);
        surface.commit();
      },
    });
    const toplevel = xdg.getToplevel();
    toplevel.setAppId(name);
    surface.commit();
    while (!isConfigured) this.connection.roundtrip();
    this.#windows.set(name, [toplevel, xdg, surface]);
    await this.#until("new");
  }

  async close(name) {
    for (const each of this.#windows.get(name)) each.destroy();
    this.#windows.delete(name);
    await this.#until("close");
  }

  run(command) {
    return ask(this.commands, RUN_COMMAND, command);
  }

  tree() {
    return ask(this.commands, GET_TREE);
  }

  /** Closes all windows, and shows a workspace that has never been used. */
  async reset(name) {
    for (const each of [...this.#windows.keys()]) await this.close(each);
    await this.run(`workspace ${name}`);
  }

  async [Symbol.asyncDispose]() {
    this.connection.close();
    this.commands.close();
    this.events.close();
    this.process.kill();
    await this.process.status;
    Deno.removeSync(this.folder, { recursive: true });
  }
}
