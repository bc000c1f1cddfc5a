export interface Decoded {
  text: string;
  /** Where the first byte that is not UTF-8 ended up, if the code page had to be guessed. */
  guessedAt: number | null;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let offset = 4; offset + 4 <= bytes.length; offset += 4) {
    const codePoint = view.getUint32(offset, littleEndian);
    text += String.fromCodePoint(codePoint > 0x10ffff ? 0xfffd : codePoint);
  }
  return text;
}

/** By the byte-order mark, or else by the zero bytes that mostly-ASCII text has in UTF-16. */
function utf16Label(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 512);
  const zeros = [0, 0];
  sample.forEach((byte, index) => zeros[index % 2]! += byte === 0 ? 1 : 0);
  if (Math.max(...zeros) <= sample.length / 8) return null;
  return zeros[1]! > zeros[0]! ? "utf-16le" : "utf-16be";
}

function decodeAny(bytes: Uint8Array): [text: string, guessed: boolean] {
  const start = bytes.subarray(0, 4).join();
  if (start === "255,254,0,0") return [decodeUtf32(bytes, true), false];
  if (start === "0,0,254,255") return [decodeUtf32(bytes, false), false];
  const label = utf16Label(bytes);
  if (label) return [new TextDecoder(label).decode(bytes), false];
  try {
    return [new TextDecoder("utf-8", { fatal: true }).decode(bytes), false];
  } catch {
    const withoutMark = start.startsWith("239,187,191") ? bytes.subarray(3) : bytes;
    return [new TextDecoder("windows-1252").decode(withoutMark), true];
  }
}

/** Reads what editors save: UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ending. */
export function decodeText(bytes: Uint8Array): Decoded {
  const [decoded, guessed] = decodeAny(bytes);
  const text = decoded.replace(/^\ufeff+/, "").replace(/\r*\n|\r/g, "\n");
  return { text, guessedAt: guessed ? text.search(/\P{ASCII}/u) : null };
}
