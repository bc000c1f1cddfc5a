// A system bus of the test's own, on which a stand-in for logind tells of a lid.
const encoder = new TextEncoder();

function words(...values) {
  return [...new Uint8Array(Uint32Array.from(values).buffer)];
}

function message(kind, replySerial, body) {
  const header = [5, 1, "u".charCodeAt(0), 0, ...words(replySerial)];
  const fixed = ["l".charCodeAt(0), kind, 0, 1, ...words(body.length, 1, header.length)];
  return Uint8Array.from([...fixed, ...header, ...body]);
}

export class Logind {
  clients = new Set();
  /** How often the lid's state has been asked for. */
  questions = 0;

  constructor(stage, isClosed = false) {
    this.isClosed = isClosed;
    const path = stage.path("run/system_bus");
    stage.env.DBUS_SYSTEM_BUS_ADDRESS = `unix:path=${path}`;
    this.listener = Deno.listen({ transport: "unix", path });
    (async () => {
      for await (const client of this.listener) {
        this.clients.add(client);
        this.#serve(client).catch(() => {}).finally(() => this.clients.delete(client));
      }
    })();
  }

  async setLid(isClosed) {
    this.isClosed = isClosed;
    for (const client of this.clients) await client.write(message(4, 0, []));
  }

  async #serve(client) {
    let input = [];
    for await (const chunk of client.readable) {
      input.push(...chunk);
      if (input[0] === 0) {
        input = input.slice(String.fromCharCode(...input).indexOf("BEGIN\r\n") + 7);
        await client.write(encoder.encode("OK 0123\r\n"));
      }
      while (input.length >= 16) {
        const [, bodyLength, serial, headerLength] = new Uint32Array(
          Uint8Array.from(input.slice(0, 16)).buffer,
        );
        const call = input.splice(0, 16 + Math.ceil(headerLength / 8) * 8 + bodyLength);
        const isOfLid = String.fromCharCode(...call).includes("LidClosed");
        if (isOfLid) this.questions++;
        const variant = [1, "b".charCodeAt(0), 0, 0, ...words(Number(this.isClosed))];
        await client.write(message(2, serial, isOfLid ? variant : []));
      }
    }
  }

  [Symbol.dispose]() {
    this.listener.close();
  }
}
