import { assert, assertEquals } from "@std/assert";
import { WlShmFormat } from "../../protocol/generated/wayland.ts";
import { nameOfFormat, PixelFormat } from "../../ui/overview/pixel_formats.ts";
import { PIXELS } from "../compositor/pixels.ts";

const SIZE = { width: 5, height: 3 };
const COLORS = Array.from({ length: 15 }, (_, at) => [at * 17, 255 - at * 17, at * 85 % 255]);

Deno.test("each pixel keeps its place and colour, whatever the format", () => {
  for (const [name, pixelOf] of Object.entries(PIXELS)) {
    const format = PixelFormat.of(WlShmFormat[name]);
    const bytes = new Uint8Array(COLORS.length * Math.max(4, format.pixelBytes));
    COLORS.forEach((color, at) => {
      const row = Math.floor(at / SIZE.width) * format.strideOf(SIZE.width);
      bytes.set(pixelOf(...color), row + at % SIZE.width * format.pixelBytes);
    });
    format.makeDrawable(bytes, SIZE);
    const slack = /5/.test(name) ? 4 : /32/.test(name) ? 1 : 0;
    COLORS.forEach((color, at) => {
      const pixel = [...bytes.subarray(at * 4, at * 4 + 3)];
      if (!format.isRedFirst) pixel.reverse();
      assert(pixel.every((it, index) => Math.abs(it - color[index]) <= slack), `${name} ${pixel}`);
      if (format.hasAlpha) assertEquals(bytes[at * 4 + 3], 255, name);
    });
  }
});

Deno.test("all RGB formats of wlroots' renderers are read, and no others", () => {
  const offered =
    `abgr16161616 abgr16161616f abgr2101010 abgr32323232f abgr8888 argb1555 argb2101010
    argb8888 bgr161616 bgr161616f bgr323232f bgr565 bgr888 bgra4444 bgra5551 bgra8888 bgrx4444
    bgrx5551 bgrx8888 rgb565 rgb888 rgba4444 rgba5551 rgba8888 rgbx4444 rgbx5551 rgbx8888
    xbgr16161616 xbgr16161616f xbgr2101010 xbgr8888 xrgb1555 xrgb2101010 xrgb8888`.split(/\s+/);
  assertEquals(offered.filter((name) => !PixelFormat.of(WlShmFormat[name])), []);
  const others = [WlShmFormat.nv12, WlShmFormat.r8, WlShmFormat.rgb888_a8, 0x1234];
  assertEquals(others.map(PixelFormat.of), [null, null, null, null]);
  assertEquals(others.map(nameOfFormat), ["nv12", "r8", "rgb888_a8", "0x1234"]);
});
