/** A raw client of the sway socket. */
export async function swayClient(stage) {
  const client = await stage.connect("sway.sock");
  const header = (bytes) => new Uint32Array(bytes.slice(6, 14).buffer);
  const next = async () => {
    const bytes = await client.take((it) =>
      it.length >= 14 && it.length >= 14 + header(it)[0] && 14 + header(it)[0]
    );
    return { type: header(bytes)[1], text: new TextDecoder().decode(bytes.subarray(14)) };
  };
  const ask = async (type, text = "") => {
    const { length } = new TextEncoder().encode(text);
    const lengthAndType = new Uint8Array(new Uint32Array([length, type]).buffer);
    for (const part of ["i3-ipc", lengthAndType, text]) await client.send(part);
    return (await next()).text;
  };
  return { client, next, ask };
}
