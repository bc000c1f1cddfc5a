const MESSAGE = /^\[\s*([\d:.]+)\]\s*(?:\{.*?\}\s*)?(-> )?(\w+)[#@](\d+)\.(\w+)\((.*)\)$/s;
const ARGUMENT = /"(.*?)"(?=, |$)|(?:new id )?[\w[\]]+[#@](\d+)|nil|-?[\d.]+|array\[\d+\]/gs;

/** libwayland prints either milliseconds or, in newer versions, the time of day. */
function microseconds(stamp) {
  if (!stamp.includes(":")) return Number(stamp) * 1000;
  return stamp.split(":").reduce((seconds, part) => seconds * 60 + Number(part), 0) * 1e6;
}

/** Reads a line of a `WAYLAND_DEBUG=server` log. Null for any other line. */
export function parseLogLine(line) {
  const match = MESSAGE.exec(line);
  if (!match) return null;
  const [, stamp, arrow, interfaceName, id, name, rest] = match;
  const args = [...rest.matchAll(ARGUMENT)]
    .map(([whole, text, object]) => text ?? (whole === "nil" ? null : Number(object ?? whole)));
  const time = microseconds(stamp);
  return {
    isEvent: arrow !== undefined,
    interface: interfaceName,
    id: Number(id),
    name,
    args,
    time,
  };
}

/** Calls back with each line of a stream, until it ends. */
export async function readLines(stream, onLine) {
  let partial = "";
  for await (const text of stream.pipeThrough(new TextDecoderStream())) {
    const lines = (partial + text).split("\n");
    partial = lines.pop();
    lines.forEach((line) => onLine(line));
  }
  if (partial) onLine(partial);
}

/** Reads the lines that have been added to a file. */
export class GrowingFile {
  #partial = "";
  #chunk = new Uint8Array(65_536);
  #decoder = new TextDecoder();

  constructor(file) {
    this.file = file;
  }

  readOn(onLine) {
    for (let count; (count = this.file.readSync(this.#chunk));) {
      const text = this.#decoder.decode(this.#chunk.subarray(0, count), { stream: true });
      const lines = (this.#partial + text).split("\n");
      this.#partial = lines.pop();
      lines.forEach((line) => onLine(line));
    }
  }
}
