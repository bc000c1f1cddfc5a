import type { WlShm } from "../../protocol/generated/wayland.ts";
import type { Registry } from "../../wayland/registry.ts";
import { UserError } from "../../wm/language/user_error.ts";
import type { Size } from "../../wm/layouts/geometry.ts";
import type { Bitmap } from "../drawing/cairo.ts";
import { sameSize } from "../layer_surface.ts";
import { Capture, Capturer } from "./capture.ts";
import type { KeptPictures } from "./kept_pictures.ts";

/** River keeps buffers of full size for each session, so only this many stay open. */
const MOST_WATCHED = 24;
/** Between two frames of a watched window, and of any other, which is looked at in turn. */
const [WATCHED_MS, UNWATCHED_MS] = [40, 1000];
/** The least pause between two looks of that kind. */
const TURN_MS = 50;
/** River draws one first frame while the other is scaled. */
const AT_ONCE = 2;
/** A first frame that takes longer no longer holds up the others. */
const PATIENCE_MS = 250;
/** Once all have a picture, scaling takes at most this share of the time, and so do those looks. */
const DUTY = 0.2;

interface Subject {
  size: Size;
  bitmap: Bitmap | null;
  capture: Capture | null;
  isWatched: boolean;
  /** It has no picture of the right size, and river has not refused one. */
  isUrgent: boolean;
  /** When its session began, until the first frame. */
  startedAt: number | null;
  takenAt: number;
}

/** Keeps small pictures of windows up to date. They never leave this thread's memory. */
export class Pictures {
  #capturer: Capturer | null;
  #subjects = new Map<string, Subject>();
  #unreadable = new Set<string>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #telling: ReturnType<typeof setTimeout> | undefined;
  #toldAt = 0;
  #restsUntil = 0;
  #nextTurnAt = 0;

  constructor(
    private registry: Registry,
    shm: WlShm,
    private kept: KeptPictures,
    private onChange: () => void,
    private onFailure: (error: unknown) => void,
  ) {
    this.#capturer = Capturer.open(registry, shm, () => this.#advanceAt(0));
  }

  /** The live picture, once there is one. */
  get(id: string): Bitmap | null {
    return this.#subjects.get(id)?.bitmap ?? null;
  }

  /** The windows to capture, the most important first, with their sizes in device pixels. */
  want(sizes: [id: string, size: Size][]): void {
    const before = this.#subjects;
    this.#subjects = new Map(sizes.map(([id, size], index) => {
      const subject = before.get(id) ??
        { size, bitmap: null, capture: null, isUrgent: true, startedAt: null, takenAt: 0 };
      const isWatched = index < MOST_WATCHED;
      const isResized = !sameSize(size, subject.size);
      subject.isUrgent ||= isResized;
      // Only a new session gives a frame of a window that has not changed.
      if ((isResized || !isWatched) && subject.startedAt === null) this.#stop(subject);
      return [id, Object.assign(subject, { size, isWatched })];
    }));
    const unwanted = [...before].filter(([id]) => !this.#subjects.has(id));
    for (const [, subject] of unwanted) this.#stop(subject);
    this.kept.keep(unwanted.flatMap(([id, { bitmap }]) => bitmap ? [[id, bitmap]] : []));
    this.#advanceAt(0);
  }

  close(): void {
    this.want([]);
    clearTimeout(this.#timer);
    clearTimeout(this.#telling);
    this.#capturer?.close();
    this.#capturer = null;
  }

  /** Pictures that come in quick succession are painted together. */
  #tell(): void {
    this.#telling ??= setTimeout(() => {
      this.#telling = undefined;
      this.#toldAt = performance.now();
      this.onChange();
    }, Math.max(0, this.#toldAt + WATCHED_MS - performance.now()));
  }

  #stop(subject: Pick<Subject, "capture" | "startedAt">): void {
    subject.capture?.close();
    subject.capture = subject.startedAt = null;
  }

  #advanceAt(time: number): void {
    clearTimeout(this.#timer);
    if (time === Infinity || !this.#capturer) return;
    this.#timer = setTimeout(() => this.#advanceNow(), Math.max(0, time - performance.now()));
  }

  #advanceNow(): void {
    try {
      this.#advanceAt(this.#advance(performance.now()));
    } catch (error) {
      this.onFailure(error);
    }
    this.registry.connection.flush();
  }

  /** Asks for the frames that are due. Returns when to look again, unless a frame comes first. */
  #advance(now: number): number {
    const all = [...this.#subjects].filter(([id]) => !this.#unreadable.has(id));
    let starting = all.filter(([, it]) => (it.startedAt ?? -Infinity) + PATIENCE_MS > now).length;
    const hasKept = (id: string): number => this.kept.get(id) ? 1 : 0;
    for (const [id, subject] of all.toSorted(([a], [b]) => hasKept(a) - hasKept(b))) {
      if (starting >= AT_ONCE) break;
      if (subject.isUrgent && !subject.capture && this.#start(id, subject, now)) starting++;
    }
    if (starting > 0) return now + PATIENCE_MS;
    const dueAt = ({ capture, takenAt }: Subject): number =>
      capture
        ? Math.max(takenAt + WATCHED_MS, this.#restsUntil)
        : Math.max(takenAt + UNWATCHED_MS, this.#restsUntil, this.#nextTurnAt);
    const idle = all.filter(([, it]) => !it.isUrgent && !it.capture?.isWaiting)
      .sort(([, a], [, b]) => a.takenAt - b.takenAt);
    const [id, subject] = idle.find(([, it]) => dueAt(it) <= now) ?? [];
    if (!subject) return Math.min(...idle.map(([, it]) => dueAt(it)));
    if (subject.capture) subject.capture.request();
    else {
      subject.takenAt = now;
      this.#start(id!, subject, now);
    }
    // A window that has changed answers within this, and then the rest begins.
    return now + 8;
  }

  #start(id: string, subject: Subject, now: number): boolean {
    const session = this.#capturer!.startSession(id);
    if (!session) return false;
    const done = (): void => {
      const takenAt = performance.now();
      // A new session is much work for river, which serves no input meanwhile.
      if (subject.startedAt !== null) {
        this.#nextTurnAt = takenAt + Math.max(TURN_MS, (takenAt - now) / DUTY);
      }
      Object.assign(subject, { isUrgent: false, startedAt: null, takenAt });
      this.#advanceAt(0);
    };
    const failed = (): void => {
      done();
      this.#stop(subject);
    };
    subject.startedAt = now;
    subject.capture = new Capture(this.#capturer!, session, {
      frame: (shrink) => {
        const wasUrgent = subject.isUrgent;
        done();
        if (!subject.isWatched) this.#stop(subject);
        // River can begin the next while this one is scaled.
        if (wasUrgent) this.#advanceNow();
        const start = performance.now();
        const bitmap = shrink(subject.size);
        subject.bitmap?.close();
        subject.bitmap = bitmap;
        this.#restsUntil = start + (performance.now() - start) / DUTY;
        this.#tell();
      },
      failed,
      unreadable: (formats) => {
        this.#unreadable.add(id);
        failed();
        const names = formats.join(" or ");
        this.onFailure(
          new UserError(
            `river offers pictures of windows only as ${names}, which cress cannot read`,
          ),
        );
      },
    });
    return true;
  }
}
