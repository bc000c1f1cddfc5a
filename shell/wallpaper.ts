import { DEFAULT_BAR, type WallpaperMode } from "../config/shell.ts";
import { WlShmFormat } from "../protocol/generated/wayland.ts";
import { reasonOf } from "../system/files.ts";
import { MissingLibraryError } from "../system/library.ts";
import type { ShellConfig, ShellOutput } from "../threads/shell_messages.ts";
import { UserError } from "../wm/language/user_error.ts";
import type { Color } from "../wm/model/settings.ts";
import { isCalled } from "../wm/model/views.ts";
import { Image } from "./drawing/pixbuf.ts";
import { paintColor, paintImage } from "./drawing/wallpaper_pixels.ts";
import { LayerSurface, type SurfaceHost } from "./layer_surface.ts";
import { PixelBuffer } from "./pixel_buffer.ts";

export interface Backdrop {
  path: string | null;
  mode: WallpaperMode;
  color: Color;
}

/** Null where nothing is set, which leaves the background to programs such as swaybg. */
export function backdropOf(config: ShellConfig, output: ShellOutput): Backdrop | null {
  const own = config.wallpaper.findLast((each) => isCalled(output, each.output));
  const path = (own?.image_path ?? config.wallpaper_image_path)?.absolute ?? null;
  const color = own?.background_color ?? config.background_color;
  if (path === null && color === null) return null;
  const mode = own?.mode ?? config.wallpaper_mode;
  return { path, mode, color: color ?? DEFAULT_BAR.background_color };
}

/** Decoding one image at a time bounds the memory that several outputs need. */
let queue: Promise<void> = Promise.resolve();

async function versionOf(path: string): Promise<string> {
  const info = await Deno.stat(path).catch(() => null);
  return `${info?.ino} ${info?.size} ${info?.ctime?.getTime()}`;
}

/** One output's background. */
export class Wallpaper {
  #layer: LayerSurface | null = null;
  #buffer: PixelBuffer | null = null;
  /** The settings, size and file that are, or will be, on screen. */
  #wanted = "";
  #drawn = "";
  #loads = 0;

  constructor(private host: SurfaceHost, private onFailure: (error: Error) => void) {}

  /** After a load of the config, a file that was replaced is drawn anew. */
  checkFile(): void {
    this.#loads++;
  }

  show(backdrop: Backdrop | null): void {
    if (!backdrop) return this.#clear();
    const layer = this.#layer ??= new LayerSurface(this.host, {
      name: "wallpaper",
      layer: "background",
      takesInput: false,
    });
    layer.place({ width: 0, height: 0, anchors: ["top", "right", "bottom", "left"], zone: -1 });
    layer.commit();
    if (!layer.size) return;
    const picture = JSON.stringify([backdrop, layer.size, layer.pixelSize]);
    const wanted = `${picture} ${this.#loads}`;
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    // The colour covers the wait for the first image, and brings river's word on the scale.
    if (!this.#buffer) this.#present(this.#plain(backdrop.color));
    const isCurrent = (): boolean =>
      wanted === this.#wanted && layer === this.#layer && !!layer.size;
    queue = queue.then(() => this.#draw(backdrop, picture, isCurrent)).catch(this.onFailure);
  }

  async #draw(backdrop: Backdrop, picture: string, isCurrent: () => boolean): Promise<void> {
    const drawn = `${picture} ${backdrop.path && await versionOf(backdrop.path)}`;
    if (!isCurrent() || drawn === this.#drawn) return;
    const buffer = await this.#render(backdrop);
    if (!isCurrent()) return buffer?.destroy();
    this.#drawn = buffer || !backdrop.path ? drawn : "";
    this.#present(buffer ?? this.#plain(backdrop.color));
    this.host.refresh();
  }

  async #render({ path, mode, color }: Backdrop): Promise<PixelBuffer | null> {
    if (path === null) return null;
    const size = this.#layer!.pixelSize;
    try {
      using image = await Image.load(path);
      const buffer = new PixelBuffer(this.host.globals.shm, size, WlShmFormat.xrgb8888);
      await paintImage(buffer.memory, size, image, mode, color);
      return buffer;
    } catch (error) {
      const failure = new UserError(`cannot show the wallpaper ${path}: ${reasonOf(error)}`);
      this.onFailure(error instanceof MissingLibraryError ? error : failure);
      return null;
    }
  }

  #plain(color: Color): PixelBuffer {
    const buffer = new PixelBuffer(
      this.host.globals.shm,
      { width: 1, height: 1 },
      WlShmFormat.xrgb8888,
    );
    paintColor(buffer.memory, color);
    return buffer;
  }

  #present(buffer: PixelBuffer): void {
    buffer.unmap();
    this.#layer!.attach(buffer);
    this.#layer!.commit();
    this.#buffer?.destroy();
    this.#buffer = buffer;
  }

  #clear(): void {
    this.#layer?.destroy();
    this.#buffer?.destroy();
    this.#layer = this.#buffer = null;
    this.#wanted = this.#drawn = "";
  }
}
