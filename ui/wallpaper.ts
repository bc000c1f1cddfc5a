import { DEFAULT_BAR, type WallpaperMode } from "../config/ui.ts";
import { WlShmFormat } from "../protocol/generated/wayland.ts";
import { reasonOf } from "../system/files/files.ts";
import { MissingLibraryError } from "../system/native/library.ts";
import type { UiConfig, UiOutput } from "../threads/ui_messages.ts";
import { UserError } from "../wm/language/user_error.ts";
import type { Color } from "../wm/settings/settings.ts";
import { isCalled } from "../wm/state/outputs.ts";
import { Image } from "./drawing/pixbuf.ts";
import { paintColor, paintImage, paintVeil } from "./drawing/wallpaper_pixels.ts";
import { LayerSurface, type SurfaceHost } from "./layer_surface.ts";
import { isOtherWallpaperRunning } from "./other_wallpapers.ts";
import { PixelBuffer } from "./pixel_buffer.ts";

export interface Backdrop {
  path: string | null;
  mode: WallpaperMode;
  color: Color;
  /** It is only there for want of another program's. */
  givesWay: boolean;
}

/** Null where nothing is set, which leaves the background to programs such as swaybg. */
export function backdropOf(config: UiConfig, output: UiOutput): Backdrop | null {
  const own = config.wallpaper.findLast((each) => isCalled(output, each.output));
  const path = (own?.image_path ?? config.wallpaper_image_path)?.absolute ?? null;
  const color = own?.background_color ?? config.background_color;
  const mode = own?.mode ?? config.wallpaper_mode;
  if (path !== null || color !== null) {
    const behind = color ?? config.theme?.desktop_color ?? DEFAULT_BAR.background_color;
    return { path, mode, color: behind, givesWay: false };
  }
  const fallback = config.fallback_color;
  return fallback === null ? null : { path, mode, color: fallback, givesWay: true };
}

/** Decoding one image at a time bounds the memory that several outputs need. */
let queue: Promise<void> = Promise.resolve();

async function versionOf(path: string): Promise<string> {
  const info = await Deno.stat(path).catch(() => null);
  return `${info?.ino} ${info?.size} ${info?.ctime?.getTime()}`;
}

/** One monitor's background. */
export class Wallpaper {
  #layer: LayerSurface | null = null;
  #buffer: PixelBuffer | null = null;
  /** The settings, size and file that are, or will be, on screen. */
  #wanted = "";
  #drawn = "";
  #loads = 0;
  #givesWay = false;

  constructor(private host: SurfaceHost, private onFailure: (error: Error) => void) {}

  /** After a load of the config, a file that was replaced is drawn anew. */
  checkFile(): void {
    this.#loads++;
  }

  show(backdrop: Backdrop | null): void {
    // River would go on hiding what lies below a surface that was opaque once.
    if (backdrop?.givesWay && !this.#givesWay) this.#clear();
    if (!backdrop) return this.#clear();
    this.#givesWay = backdrop.givesWay;
    const layer = this.#layer ??= new LayerSurface(this.host, {
      name: "wallpaper",
      layer: "background",
      takesInput: false,
      isOfMonitor: true,
    });
    layer.place({ width: 0, height: 0, anchors: ["top", "right", "bottom", "left"], zone: -1 });
    layer.commit();
    if (!layer.size) return;
    const picture = JSON.stringify([backdrop, layer.size, layer.pixelSize]);
    const wanted = `${picture} ${this.#loads}`;
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    // The colour covers the wait for the first image, and brings river's word on the scale.
    if (!this.#buffer && !backdrop.givesWay) this.#present(this.#plain(backdrop.color));
    const isCurrent = (): boolean =>
      wanted === this.#wanted && layer === this.#layer && !!layer.size;
    const draw = (): Promise<void> =>
      backdrop.givesWay
        ? this.#drawFallback(backdrop.color, isCurrent)
        : this.#draw(backdrop, picture, isCurrent);
    queue = queue.then(draw).catch(this.onFailure);
  }

  /**
   * River has the surface by now, so a program that starts later lies above it. For one that is
   * older it stays clear, and one that is older and unknown still shows through.
   */
  async #drawFallback(color: Color, isCurrent: () => boolean): Promise<void> {
    const isWanted = !await isOtherWallpaperRunning();
    if (!isCurrent()) return;
    const buffer = new PixelBuffer(
      this.host.globals.shm,
      { width: 1, height: 1 },
      WlShmFormat.argb8888,
    );
    paintVeil(buffer.memory, isWanted ? color : 0);
    this.#drawn = "";
    this.#present(buffer);
    this.host.refresh();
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
