import { assert } from "@std/assert";

/** A raw client of one of cress's sockets. */
export class SocketClient {
  bytes = new Uint8Array();
  hasEnded = false;
  #arrival = Promise.withResolvers();

  /** With `reads: false` it stalls until `startReading`. */
  static async connect(path, { reads = true } = {}) {
    const client = new SocketClient();
    client.connection = await Deno.connect({ transport: "unix", path });
    if (reads) client.startReading();
    return client;
  }

  async startReading() {
    const chunk = new Uint8Array(65_536);
    for (let count; (count = await this.connection.read(chunk).catch(() => null));) {
      const joined = new Uint8Array(this.bytes.length + count);
      joined.set(this.bytes);
      joined.set(chunk.subarray(0, count), this.bytes.length);
      this.bytes = joined;
      this.#arrival.resolve();
    }
    this.hasEnded = true;
    this.#arrival.resolve();
  }

  /** False if cress hung up first. */
  async send(data) {
    const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
    try {
      for (let done = 0; done < bytes.length;) {
        done += await this.connection.write(bytes.subarray(done));
      }
      return true;
    } catch {
      return false;
    }
  }

  /** Waits until `measure` gives a length, and takes that many bytes. */
  async take(measure) {
    while (!measure(this.bytes)) {
      assert(!this.hasEnded, "cress hung up");
      await (this.#arrival = Promise.withResolvers()).promise;
    }
    const taken = this.bytes.slice(0, measure(this.bytes));
    this.bytes = this.bytes.subarray(taken.length);
    return taken;
  }

  async nextLine() {
    return JSON.parse(new TextDecoder().decode(await this.take((it) => it.indexOf(10) + 1)));
  }

  async ask(request) {
    await this.send(`${JSON.stringify(request)}\n`);
    return await this.nextLine();
  }

  close() {
    try {
      this.connection.close();
    } catch {
      // It is closed already.
    }
  }
}
